using System.Xml;
using System.Xml.Linq;
using Fieldbound.Formats.Buildings;

namespace Fieldbound.Formats.Rasters;

/// <summary>The .aux.xml that GDAL, QGIS and ArcGIS leave beside a raster. What it says comes before what the raster says, as in GDAL.</summary>
internal sealed class Sidecar
{
    public const string Extension = ".aux.xml";

    private readonly XElement? dataset;

    public Sidecar(RasterSource source)
    {
        if (source.TextBeside(Path.GetExtension(source.File.Path) + Extension) is not { } text)
        {
            return;
        }

        try
        {
            using XmlReader reader = XmlReader.Create(new StringReader(text), OsmXml.Plain);
            dataset = XElement.Load(reader);
        }
        catch (XmlException)
        {
            throw source.File.Refusal($"The {Extension} beside it is not valid XML.", "Export the raster again, or remove that file.");
        }
    }

    public string? Crs => dataset?.Element("SRS")?.Value.Trim() is { Length: > 0 } text ? text : null;

    /// <inheritdoc cref="GeoKeys.Placement"/>
    public double[]? Placement =>
        dataset?.Element("GeoTransform")?.Value.Split(',').Select(each => GeoKeys.NumberOf(each) ?? double.NaN).ToArray()
            is [var x, var a, var b, var y, var d, var e]
            ? [a, d, b, e, x + ((a + b) / 2), y + ((d + e) / 2)]
            : null;

    public double? NoData => GeoKeys.NumberOf(OfBand("NoDataValue"));

    public double? Scale => GeoKeys.NumberOf(OfBand("Scale"));

    public double? Offset => GeoKeys.NumberOf(OfBand("Offset"));

    public double? HeightUnit => HeightUnits.OfName(OfBand("UnitType"));

    private string? OfBand(string name) => dataset?.Element("PAMRasterBand")?.Element(name)?.Value;
}
