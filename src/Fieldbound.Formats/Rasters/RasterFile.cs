using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Rasters;

/// <summary>Opens a file of heights, whatever its format: one raster, or a ZIP of them.</summary>
/// <param name="Tiles">Its rasters.</param>
/// <param name="Readings">The file, and each one beside it that was read.</param>
internal sealed record RasterFile(IReadOnlyList<Raster> Tiles, IReadOnlyList<InputRecord> Readings)
{
    public const long LargestBytes = 16L << 30;

    private const int TellingBytes = 256;

    private static readonly string[] Extensions = [".tif", ".tiff", ".asc", ".hgt"];

    /// <summary>A tile in a ZIP is unpacked whole, so the last few are kept.</summary>
    private static readonly Memo<(string Hash, string Entry), byte[]> Unpacked = new(2);

    public static bool Knows(InputFile file) =>
        file.IsZip ? Archive.Read(file, zip => zip.Entries.Any(IsRaster)) : Reader(file.Path, file.Bytes) is not null;

    public static RasterFile Open(FileStore store, string path, InputPlace namedAt)
    {
        InputFile file = new(path, [], store);
        using Stream stream = store.OpenStream(path, namedAt);
        if (stream.Length > LargestBytes)
        {
            throw file.Refusal(Invariant($"The file is larger than {LargestBytes >> 30} GB."), "Cut it down to the site's surroundings.");
        }

        List<InputRecord> beside = [];
        byte[] start = StartOf(stream);
        if (new InputFile(path, start, store).IsZip)
        {
            return OfZip(store.Open(path, namedAt));
        }

        Raster raster = RasterOf(new RasterSource(file, stream.Length, () => store.OpenStream(path, namedAt), TextBeside), start);
        stream.Position = 0;
        string hash = Convert.ToHexStringLower(SHA256.HashData(stream));
        return new RasterFile([raster], [new InputRecord(Path.GetFileName(path), hash, ReadingOf([raster])), .. beside]);

        string? TextBeside(string extension)
        {
            string[] spellings = [Path.ChangeExtension(path, extension), Path.ChangeExtension(path, extension.ToUpperInvariant())];
            InputFile? companion = Array.Find(spellings, store.Exists) is { } found ? store.Open(found) : null;
            beside.AddRange(companion is null ? [] : [companion.Record($"part of {Path.GetFileName(path)}")]);
            return companion?.Text.Trim() is { Length: > 0 } text ? text : null;
        }
    }

    private static RasterFile OfZip(InputFile file)
    {
        string hash = file.Record("").Sha256;
        (string Name, long Length)[] entries = Archive.Read(file, zip =>
            zip.Entries.Where(IsRaster).Select(entry => (entry.FullName, entry.Length)).Order().ToArray()
        );
        Raster[] tiles = Array.ConvertAll(entries, entry =>
        {
            RasterSource source = new(
                new InputFile($"{file.Path}/{entry.Name}", [], file.Store),
                entry.Length,
                () => new MemoryStream(Unpacked.Get((hash, entry.Name), _ => BytesOf(entry.Name)!), writable: false),
                extension => BytesOf(Path.ChangeExtension(entry.Name, extension)) is { } text ? DecodedText.Of(text)?.Text.Trim() : null
            );
            return RasterOf(source, IsSrtm(entry.Name) ? [] : StartOf(source.Open()));
        });
        return tiles.Length > 0
            ? new RasterFile(tiles, [file.Record(ReadingOf(tiles))])
            : throw file.Refusal("The ZIP holds no raster.", "Give one with .tif, .asc or .hgt files.");

        byte[]? BytesOf(string name) =>
            Archive.Read(file, zip =>
                zip.Entries.FirstOrDefault(entry => entry.FullName.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found
                    ? DiskStore.ReadAll(found.Open(), file.Path)
                    : null
            );
    }

    /// <summary>macOS adds a hidden twin of each file to a ZIP.</summary>
    private static bool IsRaster(ZipArchiveEntry entry) =>
        Extensions.Contains(Path.GetExtension(entry.Name), StringComparer.OrdinalIgnoreCase) && !entry.Name.StartsWith('.');

    private static bool IsSrtm(string path) => path.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase);

    private static Phrase ReadingOf(Raster[] tiles) =>
        $"{tiles[0].Format}; cells: {tiles.Sum(tile => (long)tile.Layout.Columns * tile.Layout.Rows)}";

    private static byte[] StartOf(Stream stream)
    {
        byte[] start = new byte[TellingBytes];
        return start[..stream.ReadAtLeast(start, TellingBytes, throwOnEndOfStream: false)];
    }

    private static Func<RasterSource, Raster>? Reader(string path, byte[] bytes)
    {
        // Without a byte order mark, and without the zero bytes of UTF-16.
        string letters = Encoding.ASCII.GetString([.. bytes.Take(TellingBytes).Where(each => each is > 0 and < 128)]).TrimStart();
        return IsSrtm(path) ? source => new SrtmTile(source)
            : GeoTiff.Knows(bytes) ? source => new GeoTiff(source)
            : AsciiGrid.Knows(letters) ? source => new AsciiGrid(source)
            : null;
    }

    private static Raster RasterOf(RasterSource source, byte[] start)
    {
        Raster raster = Reader(source.File.Path, start)?.Invoke(source)
            ?? throw source.File.Refusal(
                "This is not a raster of heights.",
                "Give a GeoTIFF, an Esri ASCII grid or an SRTM .hgt, or a ZIP of them."
            );
        return raster.Layout.IsSound
            ? raster
            : throw source.File.Refusal("The raster's size, corner or cell size makes no sense.", "Export it again.");
    }
}
