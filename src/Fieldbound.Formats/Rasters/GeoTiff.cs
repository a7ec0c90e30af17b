using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using Fieldbound.Input;

namespace Fieldbound.Formats.Rasters;

/// <summary>A GeoTIFF with one band of heights. LibTiff decodes the strips or tiles that a range needs.</summary>
internal sealed class GeoTiff : Raster
{
    /// <summary>A strip or a tile is held whole while it is decoded.</summary>
    private const int LargestBlockBytes = 64 << 20;

    private const string Convert = "Convert it with gdal_translate -co TILED=YES -co COMPRESS=DEFLATE.";

    private static readonly Compression[] Lossless =
    [
        Compression.NONE,
        Compression.LZW,
        Compression.DEFLATE,
        Compression.ADOBE_DEFLATE,
        Compression.PACKBITS,
    ];

    private readonly SampleFormat kind;
    private readonly int sampleBytes;
    private readonly double? noData;
    private readonly double scale;
    private readonly double offset;

    static GeoTiff() => Tiff.SetErrorHandler(new Silence());

    public GeoTiff(RasterSource source)
        : base(source)
    {
        using Tiff tiff = Open();
        kind = (SampleFormat)Number(tiff, TiffTag.SAMPLEFORMAT);
        sampleBytes = Number(tiff, TiffTag.BITSPERSAMPLE) / 8;
        Check(tiff);
        GeoKeys keys = new(tiff);
        Sidecar sidecar = new(source);
        double[] placement = sidecar.Placement
            ?? keys.Placement
            ?? WorldFile()
            ?? throw File.Refusal("The TIFF does not say where it lies.", "Export it as a GeoTIFF, or put its .tfw beside it.");
        Layout = LayoutOf(Number(tiff, TiffTag.IMAGEWIDTH), Number(tiff, TiffTag.IMAGELENGTH), placement);
        Crs = sidecar.Crs ?? keys.Crs ?? source.TextBeside(".prj");
        HeightUnit = sidecar.HeightUnit ?? keys.HeightUnit ?? HeightUnits.OfCrs(Crs);
        noData = sidecar.NoData ?? keys.NoData;
        noData = kind == SampleFormat.IEEEFP && sampleBytes == sizeof(float) ? (float?)noData : noData;
        scale = sidecar.Scale ?? keys.Scale;
        offset = sidecar.Offset ?? keys.Offset;
        MayBePicture = sampleBytes == 1 && scale == 1 && offset == 0;
        CheckMask(tiff);
    }

    public override string Format => "GeoTIFF";

    /// <summary>In either byte order, and as BigTIFF too.</summary>
    public static bool Knows(ReadOnlySpan<byte> start) =>
        start is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    public override void Read(CellRange range, RowTaker take) =>
        Guarded(() =>
        {
            using Tiff tiff = Open();
            if (tiff.IsTiled())
            {
                ReadTiles(tiff, range, take);
            }
            else
            {
                ReadStrips(tiff, range, take);
            }

            return true;
        });

    private static int Number(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag) is [var value, ..] ? value.ToInt() : 0;

    private Tiff Open()
    {
        Stream stream = Source.Open();
        Tiff? tiff = Guarded(() => Tiff.ClientOpen("raster", "r", stream, new TiffStream()));
        if (tiff is null)
        {
            stream.Dispose();
        }

        return tiff ?? throw Damaged();
    }

    /// <summary>LibTiff meets a damaged file with exceptions of many kinds.</summary>
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw Damaged();
        }
    }

    private InputException Damaged() =>
        File.Refusal("The TIFF is damaged or cut short, or is a big-endian BigTIFF.", "Fetch it again, or copy it with gdal_translate.");

    private void Check(Tiff tiff)
    {
        if (Number(tiff, TiffTag.SAMPLESPERPIXEL) != 1 || Number(tiff, TiffTag.PHOTOMETRIC) == (int)Photometric.PALETTE)
        {
            throw File.Refusal("The TIFF has colours or several bands, as a picture has.", "Give one with a single band of heights.");
        }

        Compression compression = (Compression)Number(tiff, TiffTag.COMPRESSION);
        if (!Lossless.Contains(compression))
        {
            throw File.Refusal($"The TIFF's compression ({compression}) is not read; none, deflate, LZW and PackBits are.", Convert);
        }

        bool isWhole = kind is SampleFormat.INT or SampleFormat.UINT && sampleBytes is 1 or 2 or 4;
        if (Number(tiff, TiffTag.BITSPERSAMPLE) % 8 != 0 || !(isWhole || (kind == SampleFormat.IEEEFP && sampleBytes is 4 or 8)))
        {
            throw File.Refusal("The TIFF's kind of number is not read.", "Convert it with gdal_translate -ot Float32.");
        }

        double decoded = tiff.IsTiled()
            ? (double)Number(tiff, TiffTag.TILEWIDTH) * Number(tiff, TiffTag.TILELENGTH)
            : Number(tiff, TiffTag.IMAGEWIDTH);
        if (
            decoded * sampleBytes > LargestBlockBytes
            || Enumerable.Range(0, tiff.NumberOfStrips()).Any(i => tiff.RawStripSize(i) > LargestBlockBytes)
        )
        {
            throw File.Refusal(Invariant($"The TIFF is stored in pieces of more than {LargestBlockBytes >> 20} MB."), Convert);
        }
    }

    /// <summary>Under a mask, the cells with no data would be read as 0.</summary>
    private void CheckMask(Tiff tiff)
    {
        const int mostOverviews = 64;
        bool hasMask = File.Store.Exists(File.Path + ".msk");
        for (int i = 0; i < mostOverviews && Guarded(tiff.ReadDirectory); i++)
        {
            hasMask |= ((FileType)Number(tiff, TiffTag.SUBFILETYPE)).HasFlag(FileType.MASK);
        }

        if (hasMask && noData is null)
        {
            throw File.Refusal("The TIFF marks its missing cells with a mask.", "Give them a value with gdalwarp -dstnodata -9999.");
        }
    }

    private double[]? WorldFile() =>
        Source.TextBeside(".tfw")?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is { Length: 6 } words
            ? Array.ConvertAll(words, word => GeoKeys.NumberOf(word.Replace(',', '.')) ?? double.NaN)
            : null;

    private void ReadTiles(Tiff tiff, CellRange range, RowTaker take)
    {
        int width = Number(tiff, TiffTag.TILEWIDTH);
        int height = Number(tiff, TiffTag.TILELENGTH);
        byte[] bytes = new byte[width * height * sampleBytes];
        float[] cells = new float[width];
        for (int top = range.Top / height * height; top < range.Bottom; top += height)
        {
            for (int left = range.Left / width * width; left < range.Right; left += width)
            {
                // A sparse file leaves out the tiles that have no data.
                int tile = tiff.ComputeTile(left, top, 0, 0);
                if (tiff.RawStripSize(tile) <= 0)
                {
                    continue;
                }

                if (tiff.ReadEncodedTile(tile, bytes, 0, bytes.Length) < 0)
                {
                    throw Damaged();
                }

                CellRange part = range.Within(new CellRange(left, top, width, height));
                for (int row = part.Top; row < part.Bottom; row++)
                {
                    int first = ((row - top) * width) + part.Left - left;
                    take(part.Left, row, Decoded(bytes.AsSpan(first * sampleBytes), cells.AsSpan(0, part.Columns)));
                }
            }
        }
    }

    /// <summary>Row by row from the start of a strip, so that a tall one is never held decoded.</summary>
    private void ReadStrips(Tiff tiff, CellRange range, RowTaker take)
    {
        int height = Number(tiff, TiffTag.ROWSPERSTRIP) is > 0 and var rows ? rows : Layout.Rows;
        byte[] bytes = new byte[Layout.Columns * sampleBytes];
        float[] cells = new float[range.Columns];
        for (int row = range.Top / height * height; row < range.Bottom; row++)
        {
            if (tiff.RawStripSize(row / height) <= 0)
            {
                continue;
            }

            if (!tiff.ReadScanline(bytes, row))
            {
                throw Damaged();
            }

            if (row >= range.Top)
            {
                take(range.Left, row, Decoded(bytes.AsSpan(range.Left * sampleBytes), cells));
            }
        }
    }

    /// <summary>LibTiff has put the bytes into this machine's order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<float> Decoded(ReadOnlySpan<byte> bytes, Span<float> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            ReadOnlySpan<byte> sample = bytes[(i * sampleBytes)..];
            double value = (kind, sampleBytes) switch
            {
                (SampleFormat.IEEEFP, 4) => MemoryMarshal.Read<float>(sample),
                (SampleFormat.IEEEFP, _) => MemoryMarshal.Read<double>(sample),
                (SampleFormat.INT, 1) => (sbyte)sample[0],
                (SampleFormat.INT, 2) => MemoryMarshal.Read<short>(sample),
                (SampleFormat.INT, _) => MemoryMarshal.Read<int>(sample),
                (_, 1) => sample[0],
                (_, 2) => MemoryMarshal.Read<ushort>(sample),
                _ => (double)MemoryMarshal.Read<uint>(sample),
            };
            cells[i] = value == noData ? float.NaN : (float)((value * scale) + offset);
        }

        return cells;
    }

    /// <summary>LibTiff would write to the console. Its failures show in what it returns.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
