using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using BitMiracle.LibTiff.Classic;

namespace Fieldbound.Formats.Rasters;

/// <summary>What makes a TIFF a GeoTIFF: the tags and keys of OGC GeoTIFF 1.1, and the two tags that GDAL adds.</summary>
internal sealed partial class GeoKeys
{
    private const int PixelScaleTag = 33550;
    private const int TiePointTag = 33922;
    private const int TransformationTag = 34264;
    private const int DirectoryTag = 34735;
    private const int NumbersTag = 34736;
    private const int TextsTag = 34737;
    private const int GdalMetadataTag = 42112;
    private const int GdalNoDataTag = 42113;

    private const int ModelTypeKey = 1024;
    private const int RasterTypeKey = 1025;
    private const int GeographicKey = 2048;
    private const int ProjectedKey = 3072;
    private const int VerticalKey = 4096;
    private const int VerticalUnitKey = 4099;

    private const int GeographicModel = 2;
    private const int PixelIsPoint = 2;
    private const int UserDefined = 32767;

    private readonly Tiff tiff;
    private readonly Dictionary<int, int> keys = [];
    private readonly Dictionary<int, double> numbers = [];
    private readonly string metadata;

    public GeoKeys(Tiff tiff)
    {
        this.tiff = tiff;
        double[] stored = ValuesOf<double>(NumbersTag);
        metadata = TextOf(GdalMetadataTag);

        // After a header, each key is four numbers: its id, the tag that holds its value or else 0, a count, and the value.
        foreach (ushort[] key in ValuesOf<ushort>(DirectoryTag).Chunk(4).Skip(1))
        {
            if (key is [var id, 0, _, var value])
            {
                keys[id] = value;
            }
            else if (key is [var ofNumber, NumbersTag, 1, var index] && index < stored.Length)
            {
                numbers[ofNumber] = stored[index];
            }
        }
    }

    /// <summary>An EPSG code, the WKT that Esri's software leaves, or WKT of the system that the keys spell out.</summary>
    public string? Crs
    {
        get
        {
            int code = keys.GetValueOrDefault(keys.GetValueOrDefault(ModelTypeKey) == GeographicModel ? GeographicKey : ProjectedKey);
            return code is > 0 and < UserDefined ? Invariant($"EPSG:{code}")
                : EsriText().Match(TextOf(TextsTag)) is { Success: true } text ? text.Groups[1].Value
                : code == UserDefined ? SpelledSystem.Of(keys, numbers)
                : null;
        }
    }

    public double? HeightUnit =>
        HeightUnits.OfName(Item("unittype"))
        ?? HeightUnits.OfCode(keys.GetValueOrDefault(VerticalUnitKey))
        ?? HeightUnits.OfCode(keys.GetValueOrDefault(VerticalKey));

    public double? NoData => NumberOf(TextOf(GdalNoDataTag));

    /// <summary>A height is its cell times this, plus <see cref="Offset"/>.</summary>
    public double Scale => NumberOf(Item("scale")) ?? 1;

    public double Offset => NumberOf(Item("offset")) ?? 0;

    /// <summary>As the six numbers of a world file, which has the first cell's centre. Null if the tags do not place it.</summary>
    public double[]? Placement
    {
        get
        {
            double half = keys.GetValueOrDefault(RasterTypeKey) == PixelIsPoint ? 0 : 0.5;
            if (ValuesOf<double>(TransformationTag) is [var a, var b, _, var x, var d, var e, _, var y, ..])
            {
                return [a, d, b, e, x + (half * (a + b)), y + (half * (d + e))];
            }

            return
                (ValuesOf<double>(PixelScaleTag), ValuesOf<double>(TiePointTag))
                    is ([var dx, var dy, ..], [var i, var j, _, var east, var north, ..])
                ? [dx, 0, 0, -dy, east + ((half - i) * dx), north - ((half - j) * dy)]
                : null;
        }
    }

    public static double? NumberOf(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    [GeneratedRegex(@"ESRI PE String = ([^|]+)")]
    private static partial Regex EsriText();

    [GeneratedRegex("""<Item [^>]*role="(?<role>\w+)"[^>]*>(?<value>[^<]*)<""", RegexOptions.NonBacktracking)]
    private static partial Regex MetadataItem();

    private string? Item(string role) =>
        MetadataItem().Matches(metadata).FirstOrDefault(item => item.Groups["role"].Value == role)?.Groups["value"].Value;

    private string TextOf(int tag) => Encoding.UTF8.GetString(ValuesOf<byte>(tag)).TrimEnd('\0');

    /// <summary>LibTiff gives a tag that it does not know as its count and its values.</summary>
    private T[] ValuesOf<T>(int tag)
        where T : struct => tiff.GetField((TiffTag)tag) is [.., var values] ? MemoryMarshal.Cast<byte, T>(values.GetBytes()).ToArray() : [];
}
