using System.Text.RegularExpressions;
using Fieldbound.Formats.Grids;
using Fieldbound.Formats.Tables;

namespace Fieldbound.Formats.Rasters;

/// <summary>The ways in which a raster names the unit of its heights. Each gives that unit's metres, or null.</summary>
internal static partial class HeightUnits
{
    public const double Foot = 0.3048;
    private const double SurveyFoot = 1200.0 / 3937;

    public static double? OfName(string? name) =>
        TextKey.Of(name ?? "") switch
        {
            "m" or "metre" or "meter" or "metres" or "meters" => 1,
            "ft" or "foot" or "feet" or "internationalfoot" => Foot,
            "usft" or "ftus" or "footus" or "ussurveyfoot" or "ussurveyfeet" => SurveyFoot,
            "dm" or "decimetre" or "decimeter" => 0.1,
            "cm" or "centimetre" or "centimeter" => 0.01,
            "mm" or "millimetre" or "millimeter" => 0.001,
            _ => null,
        };

    /// <summary>By the EPSG code of a unit, or of a vertical system in feet: NAVD88, NGVD29 or the mean sea level.</summary>
    public static double? OfCode(int? code) =>
        code switch
        {
            9001 or 5703 => 1,
            9002 or 8228 or 8050 => Foot,
            9003 or 6360 or 5702 or 8052 => SurveyFoot,
            _ => null,
        };

    /// <summary>Of WKT with a vertical part, of a compound code such as 2263+6360, or of ArcInfo's older .prj.</summary>
    public static double? OfCrs(string? crs)
    {
        if (WktNode.Parse(crs ?? "")?.Find("VERT_CS", "VERTCS", "VERTCRS") is { } vertical)
        {
            return vertical.Find("UNIT", "LENGTHUNIT")?.Number(1);
        }

        Match named = VerticalPart().Match(crs ?? "");
        return int.TryParse(named.Groups["code"].Value, out int code) ? OfCode(code) : OfName(named.Groups["name"].Value);
    }

    [GeneratedRegex(@"\+(?:EPSG:)?(?<code>[0-9]{4})$|Zunits\s+(?<name>\w+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VerticalPart();
}
