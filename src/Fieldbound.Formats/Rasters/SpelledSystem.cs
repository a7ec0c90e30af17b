namespace Fieldbound.Formats.Rasters;

/// <summary>A coordinate system that a GeoTIFF spells out key by key, because it has no code. The keys are those of OGC GeoTIFF 1.1.</summary>
internal static class SpelledSystem
{
    private const int GeographicKey = 2048;
    private const int DatumKey = 2050;
    private const int ProjectionKey = 3074;
    private const int MethodKey = 3075;
    private const int LinearUnitKey = 3076;
    private const int UserDefined = 32767;

    /// <summary>The EPSG codes of the older datums lie this far above those of their systems in degrees.</summary>
    private const int DatumOverSystem = 2000;

    private const int UtmNorthZoneZero = 16000;
    private const int UtmSouthZoneZero = 16100;

    /// <summary>Each parameter of WKT, and the keys that may hold it.</summary>
    private static readonly (string Name, int[] Keys)[] Parameters =
    [
        ("standard_parallel_1", [3078]),
        ("standard_parallel_2", [3079]),
        ("central_meridian", [3080, 3084, 3088]),
        ("latitude_of_origin", [3081, 3085, 3089]),
        ("false_easting", [3082, 3086]),
        ("false_northing", [3083, 3087]),
        ("scale_factor", [3092]),
    ];

    /// <summary>As WKT. A system that is not understood in full gets a name that no reader knows, unless it is plainly in metres.</summary>
    public static string? Of(IReadOnlyDictionary<int, int> keys, IReadOnlyDictionary<int, double> numbers)
    {
        double? unit = HeightUnits.OfCode(keys.GetValueOrDefault(LinearUnitKey));
        int? geographic =
            keys.GetValueOrDefault(GeographicKey) is > 0 and < UserDefined and var code ? code
            : keys.GetValueOrDefault(DatumKey) is >= 6100 and < 7000 and var datum ? datum - DatumOverSystem
            : null;
        return (geographic, unit, ProjectionOf(keys, numbers)) is (not null, not null, { } projection)
                ? Invariant(
                    $"""PROJCS["the file's own grid",GEOGCS["",AUTHORITY["EPSG","{geographic}"],UNIT["degree",{Math.PI / 180}]],{projection}UNIT["",{unit}]]"""
                )
            : unit == 1 ? null
            : "user-defined";
    }

    private static string? ProjectionOf(IReadOnlyDictionary<int, int> keys, IReadOnlyDictionary<int, double> numbers)
    {
        int conversion = keys.GetValueOrDefault(ProjectionKey);
        if (conversion is (> UtmNorthZoneZero and <= UtmNorthZoneZero + 60) or (> UtmSouthZoneZero and <= UtmSouthZoneZero + 60))
        {
            return HeightUnits.OfCode(keys.GetValueOrDefault(LinearUnitKey)) != 1
                ? null
                : Text(
                    "Transverse_Mercator",
                    [
                        ("central_meridian", (6 * (conversion % 100)) - 183),
                        ("scale_factor", 0.9996),
                        ("false_easting", 500_000),
                        ("false_northing", conversion > UtmSouthZoneZero ? 10_000_000 : 0),
                    ]
                );
        }

        string? method = keys.GetValueOrDefault(MethodKey) switch
        {
            1 => "Transverse_Mercator",
            8 => "Lambert_Conformal_Conic_2SP",
            9 => "Lambert_Conformal_Conic_1SP",
            10 => "Lambert_Azimuthal_Equal_Area",
            11 => "Albers_Conic_Equal_Area",
            16 => "Oblique_Stereographic",
            _ => null,
        };
        return method is null
            ? null
            : Text(
                method,
                from parameter in Parameters
                from key in parameter.Keys.Where(numbers.ContainsKey).Take(1)
                select (parameter.Name, numbers[key])
            );
    }

    private static string Text(string method, IEnumerable<(string Name, double Value)> parameters) =>
        $"PROJECTION[\"{method}\"]," + string.Concat(parameters.Select(each => Invariant($"PARAMETER[\"{each.Name}\",{each.Value}],")));
}
