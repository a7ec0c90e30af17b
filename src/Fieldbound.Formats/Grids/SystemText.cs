using System.Globalization;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Tables;

namespace Fieldbound.Formats.Grids;

/// <summary>Reads a coordinate system as files name it: an EPSG code, as a URN or a URL too, or WKT in GDAL's or Esri's dialect.</summary>
internal static partial class SystemText
{
    /// <summary>The EPSG codes of these zones run on from here.</summary>
    private const int Etrs89UtmZoneZero = 25800;
    private const int DhdnGaussKruegerZoneZero = 31464;

    /// <summary>Null if it is not understood in full.</summary>
    public static ReferenceSystem? Parse(string text)
    {
        if (text.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
        {
            return ReferenceSystem.Wgs84;
        }

        ReferenceSystem? listed = CodeOf(text) is { } code ? Epsg.Find(code) : null;
        return listed ?? (WktNode.Parse(text) is { } root ? FromWkt(root) : null);
    }

    /// <summary>Of a compound URN, the first. Of WKT, that of the whole, or else of its horizontal part.</summary>
    public static int? CodeOf(string text)
    {
        if (WktNode.Parse(text) is { } root)
        {
            return new[] { root.Find("PROJCS", "PROJCRS", "GEOGCS", "GEOGCRS") ?? root }
                .SelectMany(system => system.Children)
                .Where(node => node is { Keyword: "AUTHORITY" or "ID", Values: ["EPSG", _, ..] })
                .Select(node => (int?)node.Number(1))
                .FirstOrDefault();
        }

        // The German surveying authorities (AdV) have names of their own, each with the number of a zone.
        if (GermanName().Match(text) is { Success: true } german)
        {
            int zone = int.Parse(german.Groups["zone"].Value, CultureInfo.InvariantCulture);
            return german.Groups["utm"].Success ? Etrs89UtmZoneZero + zone : DhdnGaussKruegerZoneZero + zone;
        }

        return Code().Match(text) is { Success: true } found ? int.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }

    private static ReferenceSystem? FromWkt(WktNode root)
    {
        WktNode? grid = root.Find("PROJCS");
        if (
            root.Find("GEOGCS") is not { } degrees
            || DatumOf(degrees) is not { } datum
            || degrees.Child("UNIT")?.Number(1) is not { } radians
        )
        {
            return null;
        }

        double angle = Math.Round(double.RadiansToDegrees(radians), 9);
        if (grid is null)
        {
            return new ReferenceSystem(degrees.Name, datum, null, angle);
        }

        bool isEastAndNorth = grid.Children.All(node => node is not { Keyword: "AXIS", Values: [_, not ("EAST" or "NORTH")] });
        return isEastAndNorth && grid.Child("UNIT")?.Number(1) is > 0 and var metres && ProjectionOf(grid, angle, metres) is { } projection
            ? new ReferenceSystem(grid.Name, datum, projection, metres)
            : null;
    }

    /// <summary>A shift that the file states comes before those that its datum's name gives.</summary>
    private static Datum? DatumOf(WktNode degrees)
    {
        if (degrees.Child("DATUM") is null && degrees.Child("AUTHORITY")?.Number(1) is { } code)
        {
            return Epsg.Find((int)code) is { Projection: null, Unit: 1 } listed ? listed.Datum : null;
        }

        if (
            degrees.Find("SPHEROID") is not { } spheroid
            || (spheroid.Number(1), spheroid.Number(2)) is not (> 0 and var radius, > 0 and var flattening)
        )
        {
            return null;
        }

        IReadOnlyList<DatumShift> shifts = degrees.Find("TOWGS84") is { } stated
            ? [new DatumShift([.. Enumerable.Range(0, DatumShift.ParameterCount).Select(i => stated.Number(i) ?? 0)])]
            : Epsg.ShiftsOf(degrees.Child("DATUM")?.Name ?? "");
        return new Datum(radius, flattening, degrees.Child("PRIMEM")?.Number(1) ?? 0, shifts);
    }

    private static Projection? ProjectionOf(WktNode grid, double angle, double metres)
    {
        ILookup<string, double?> stated = grid
            .Children.Where(node => node.Keyword == "PARAMETER")
            .ToLookup(node => TextKey.Of(node.Name), node => node.Number(1));
        double latitude = angle * Value("latitudeoforigin", "latitudeofcenter") ?? 0;
        double first = angle * Value("standardparallel1", "azimuth") ?? latitude;
        double second = angle * Value("standardparallel2", "rectifiedgridangle", "pseudostandardparallel1", "xyplanerotation") ?? first;
        ProjectionMethod? method = MethodOf(TextKey.Of(grid.Child("PROJECTION")?.Name ?? ""));

        // Esri's Krovak has x south and y west, unless it is mirrored and turned.
        bool isSouthAndWest = method == ProjectionMethod.Krovak && Value("xscale") > 0;
        return method is null || isSouthAndWest
            ? null
            : new Projection(
                method.Value,
                latitude,
                angle * Value("centralmeridian", "longitudeofcenter", "longitudeoforigin") ?? 0,
                Value("scalefactor") ?? 1,
                metres * Value("falseeasting") ?? 0,
                metres * Value("falsenorthing") ?? 0,
                first,
                second
            );

        double? Value(params string[] keys) => keys.SelectMany(key => stated[key]).FirstOrDefault();
    }

    private static ProjectionMethod? MethodOf(string key) =>
        key switch
        {
            "transversemercator" or "gausskruger" => ProjectionMethod.TransverseMercator,
            "lambertconformalconic" or "lambertconformalconic2sp" => ProjectionMethod.LambertTwoParallels,
            "lambertconformalconic1sp" => ProjectionMethod.LambertOneParallel,
            "obliquestereographic" or "doublestereographic" => ProjectionMethod.ObliqueStereographic,
            "hotineobliquemercatorazimuthcenter" or "rectifiedskeworthomorphiccenter" => ProjectionMethod.ObliqueMercatorFromCentre,
            "hotineobliquemercator" or "hotineobliquemercatorazimuthnaturalorigin" or "rectifiedskeworthomorphicnaturalorigin" =>
                ProjectionMethod.ObliqueMercatorFromEquator,
            "cassini" or "cassinisoldner" => ProjectionMethod.Cassini,
            "albers" or "albersconicequalarea" => ProjectionMethod.Albers,
            "lambertazimuthalequalarea" => ProjectionMethod.LambertAzimuthal,
            "krovak" => ProjectionMethod.Krovak,
            "mercatorauxiliarysphere" => ProjectionMethod.WebMercator,
            _ => null,
        };

    [GeneratedRegex(@"adv:crs:(?:ETRS89_(?<utm>UTM)(?<zone>3[123])|DE_DHDN_3GK(?<zone>[2-5]))")]
    private static partial Regex GermanName();

    [GeneratedRegex(@"(?:^|EPSG\D(?:.*?\D)??)([0-9]{4,6})(?:$|[,+&])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();
}
