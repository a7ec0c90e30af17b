using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>The values that the ground, buildings and places of a site file share.</summary>
internal static class YamlParts
{
    /// <summary>Corners, rings of corners, or polygons of rings: the depth of the lists tells which.</summary>
    public static Footprint? OutlineOf(YamlValue polygon, Findings findings)
    {
        int before = findings.ProblemCount;
        IEnumerable<IReadOnlyList<YamlValue>> polygons = Depth(polygon) switch
        {
            <= 2 =>
            [
                [polygon],
            ],
            3 => [polygon.Items()],
            _ => polygon.Items().Select(each => each.Items()),
        };
        (double X, double Y)[][][] corners =
        [
            .. polygons.Select(rings => rings.Select(ring => ring.Items().Select(Corner).ToArray()).ToArray()),
        ];
        if (findings.ProblemCount == before && corners.Any(rings => rings.Length == 0 || rings.Any(ring => ring.Length < 3)))
        {
            findings.Refuse(polygon.Place, "A polygon needs at least three corners.", "Write them as [[0, 0], [10, 0], [10, 8]].");
        }

        if (
            findings.ProblemCount == before
            && corners[0][0].Max(corner => double.Hypot(corner.X - corners[0][0][0].X, corner.Y - corners[0][0][0].Y)) is > 0 and < 0.02
        )
        {
            findings.Refuse(
                polygon.Place,
                "The polygon is under 2 cm across, so its corners seem to be degrees.",
                "Give metres from the site's origin, or put it in a GeoJSON file."
            );
        }

        return findings.ProblemCount == before ? Footprint.FromPolygons(corners) : null;

        static int Depth(YamlValue value) => value.IsList ? 1 + (value.Items() is [var first, ..] ? Depth(first) : 0) : 0;

        (double X, double Y) Corner(YamlValue pair)
        {
            if (pair.IsList && pair.Items() is [var x, var y])
            {
                return (x.Number(-1e8, 1e8) ?? 0, y.Number(-1e8, 1e8) ?? 0);
            }

            findings.Refuse(pair.Place, "A corner is two numbers.", "Write it as [x, y], in metres east and north, with decimal points.");
            return default;
        }
    }

    public static string IdOf(YamlValue item, string kind) =>
        (item["id"] ?? item["name"])?.Text() ?? Invariant($"{kind} at line {item.Place.Row}");

    public static SurfaceMaterial? MaterialOf(YamlValue? value, IReadOnlyList<SurfaceMaterial> known, Findings findings)
    {
        if (value?.Text() is not { } text)
        {
            return null;
        }

        if (Names.Parse<SurfaceMaterial>(text.Trim().Replace(' ', '-').Replace('_', '-')) is { } material && known.Contains(material))
        {
            return material;
        }

        string names = string.Join(", ", known.Select(Names.Of));
        findings.Refuse(value.Place, $"{Wording.Quote(text)} is not a known material for this surface.", $"Use one of: {names}.");
        return null;
    }

    public static Access? AccessOf(YamlValue? value) => Names.Parse<Access>(value?.Choice(Names.All<Access>()));
}
