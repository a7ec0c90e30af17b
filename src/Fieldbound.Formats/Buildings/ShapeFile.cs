using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Dbf.Fields;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;
using NetTopologySuite.IO.Esri.Shp.Readers;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads an Esri shapefile: a .shp with the files of its name beside it, or a ZIP of them.</summary>
internal static class ShapeFile
{
    /// <summary>The files that belong to a .shp.</summary>
    public static readonly string[] Companions = [".dbf", ".prj", ".cpg", ".shx", ".sbn", ".sbx", ".qix", ".qmd", ".qpj"];

    private const string Shapes = ".shp";

    /// <summary>The number 9994, with which a .shp and its index both start.</summary>
    private static ReadOnlySpan<byte> Mark => [0, 0, 0x27, 0x0A];

    public static bool Knows(InputFile file) =>
        file.IsZip
            ? Archive.Read(file, zip => LayersIn(zip).Length > 0)
            : file.Bytes.AsSpan().StartsWith(Mark) && !file.Path.EndsWith(".shx", StringComparison.OrdinalIgnoreCase);

    public static FeatureFile Read(InputFile file, string? layer, Findings findings)
    {
        if (file.IsZip)
        {
            return Archive.Read(file, zip =>
            {
                string stem = FeatureFile.Layer(file, LayersIn(zip), layer);
                return Read(file, extension => Unpacked(zip, stem + extension), findings);
            });
        }

        List<InputFile> opened = [];
        return Read(file, extension => extension == Shapes ? file.Bytes : Beside(extension), findings) with { Companions = opened };

        byte[]? Beside(string extension)
        {
            string[] spellings =
            [
                Path.ChangeExtension(file.Path, extension),
                Path.ChangeExtension(file.Path, extension.ToUpperInvariant()),
            ];
            if (Array.Find(spellings, file.Store.Exists) is not { } path)
            {
                return null;
            }

            opened.Add(file.Store.Open(path));
            return opened[^1].Bytes;
        }
    }

    private static FeatureFile Read(InputFile file, Func<string, byte[]?> partOf, Findings findings)
    {
        List<GeoFeature> features = [];
        try
        {
            AddShapes(file, partOf(Shapes)!, features);
            if (partOf(".dbf") is { } table)
            {
                AddProperties(file, table, EncodingOf(partOf(".cpg")), features);
            }
            else
            {
                findings.Warn("no-dbf", $"{Path.GetFileName(file.Path)} has no .dbf beside it, so its buildings have no names or heights.");
            }
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw file.Refusal(
                "The shapefile is damaged or cut short, or holds 3D multipatches.",
                "Export the buildings' outlines as polygons again."
            );
        }

        string? system = partOf(".prj") is { } text ? DecodedText.Of(text)?.Text.Trim() : null;
        return new FeatureFile("Shapefile", features, string.IsNullOrEmpty(system) ? null : system);
    }

    private static void AddShapes(InputFile file, byte[] bytes, List<GeoFeature> features)
    {
        // The header gives the length in words of two bytes. The library would stop at an earlier end without a word.
        const int lengthAt = 24;
        if (2L * BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(lengthAt)) > bytes.Length)
        {
            throw new EndOfStreamException();
        }

        ShapefileReaderOptions options = new() { GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes };
        using MemoryStream stream = new(bytes, writable: false);
        using ShpReader shapes = Shp.OpenRead(stream, options);
        while (shapes.Read())
        {
            FeatureFile.Next(features, file).Add(shapes.Geometry);
        }
    }

    private static void AddProperties(InputFile file, byte[] bytes, Encoding? encoding, List<GeoFeature> features)
    {
        // The header gives its own length, and that of a row.
        const int headerLengthAt = 8;
        const int rowLengthAt = 10;
        using MemoryStream stream = new(bytes, writable: false);
        using DbfReader table = new(stream, encoding);
        if (table.RecordCount != features.Count)
        {
            throw file.Refusal(
                Invariant($"The .shp has {features.Count} shapes, but the .dbf has {table.RecordCount} rows."),
                "They are of different exports. Export the shapefile again."
            );
        }

        long rowLength = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(rowLengthAt));
        if (BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(headerLengthAt)) + (rowLength * features.Count) > bytes.Length)
        {
            throw new EndOfStreamException();
        }

        foreach (GeoFeature feature in features)
        {
            table.Read(out bool _);
            foreach (DbfField field in table.Fields)
            {
                feature.AddProperty(field.Name, Convert.ToString(field.Value, CultureInfo.InvariantCulture) ?? "");
            }
        }
    }

    /// <summary>A .cpg holds a name or the number of a code page. Null leaves it to the table's own header.</summary>
    private static Encoding? EncodingOf(byte[]? named)
    {
        const string iso = "8859";
        string name = Encoding.ASCII.GetString(named ?? []);
        string digits = string.Concat(name.Where(char.IsAsciiDigit));
        if (name.Contains("UTF", StringComparison.OrdinalIgnoreCase) || digits == "65001")
        {
            return Encoding.UTF8;
        }

        if (digits.StartsWith(iso, StringComparison.Ordinal))
        {
            return CodePagesEncodingProvider.Instance.GetEncoding($"iso-{iso}-{digits[iso.Length..]}") ?? Encoding.Latin1;
        }

        return ushort.TryParse(digits, CultureInfo.InvariantCulture, out ushort page) && page > 0
            ? CodePagesEncodingProvider.Instance.GetEncoding(page)
            : null;
    }

    /// <summary>Each .shp's path without its extension. macOS adds hidden twins.</summary>
    private static string[] LayersIn(ZipArchive zip) =>
        [
            .. from entry in zip.Entries
            where entry.Name.EndsWith(Shapes, StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith('.')
            select entry.FullName[..^Shapes.Length],
        ];

    private static byte[]? Unpacked(ZipArchive zip, string path)
    {
        using Stream? stream = zip.Entries.FirstOrDefault(entry => entry.FullName.Equals(path, StringComparison.OrdinalIgnoreCase))?.Open();
        return stream is null ? null : DiskStore.ReadAll(stream, path);
    }
}
