using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Sites;

/// <summary>Where a terrain ends or has a hole while the field could still matter. Under the other reading, people are at any height there.</summary>
internal static class UnknownGround
{
    private const string EndsId = "terrain-ends";
    private const string VoidsId = "terrain-voids";

    /// <summary>The places that stand for it are named after their doubt.</summary>
    public static bool IsId(string placeId) => placeId.StartsWith("(terrain-", StringComparison.Ordinal);

    public static IEnumerable<GroundDoubt> DoubtsOf(Site site)
    {
        Terrain terrain = site.Terrain!;
        if (NearestTo(site, EndsId) is { } toEdge)
        {
            Question ends = new(EndsId, Footing.Guess)
            {
                Cause = $"{terrain.Name} ends {toEdge:0} m from an antenna, where the field can still matter.",
                Taken = "the ground runs on at the height of that edge",
                Otherwise = "it rises or falls into a beam",
                Remedy = $"Give terrain that reaches {Math.Ceiling(FieldReach.Of(site)):0} m around the antennas.",
            };
            yield return new GroundDoubt(ends, each => With(each, EndsId), OnlyAdds: true);
        }

        if (NearestTo(site, VoidsId) is { } toHole)
        {
            Question voids = new(VoidsId, Footing.Guess)
            {
                Cause = $"{terrain.Name} has a hole with no data {toHole:0} m from an antenna, where the field can still matter.",
                Taken = "the ground there is as high as its rim",
                Otherwise = "it rises or falls into a beam",
                Remedy = "Fill the hole from another source.",
            };
            yield return new GroundDoubt(voids, each => With(each, VoidsId), OnlyAdds: true);
        }
    }

    /// <summary>
    /// Another reading, such as a higher power, may carry the field past the edge of a terrain that was wide enough. This adds the
    /// unknown ground to it, for each kind that the user was not asked about.
    /// </summary>
    public static Site WhereUnasked(Site reading, IEnumerable<string> asked) =>
        new[] { EndsId, VoidsId }.Except(asked, StringComparer.OrdinalIgnoreCase).Aggregate(reading, With);

    private static double? NearestTo(Site site, string id) =>
        AreaOf(site, id, FieldReach.Of(site)) is { } area
            ? site.Antennas.Min(antenna => area.Geometry.Distance(new Point(antenna.Position.X, antenna.Position.Y)))
            : null;

    /// <summary>The part within the field's reach. Null if there is none.</summary>
    private static Footprint? AreaOf(Site site, string id, double reach)
    {
        const int quadrantSegments = 4;
        double aroundCircle = reach / Math.Cos(Math.PI / 4 / quadrantSegments);
        Geometry near = new MultiPoint([.. site.Antennas.Select(antenna => new Point(antenna.Position.X, antenna.Position.Y))])
            .ConvexHull()
            .Buffer(aroundCircle, quadrantSegments);
        Terrain terrain = site.Terrain!;
        return Footprint.OfAreas(
            id == EndsId
                ? OverlayNGRobust.Overlay(near, terrain.Extent.Geometry, SpatialFunction.Difference)
                : OverlayNGRobust.Overlay(near, terrain.Holes, SpatialFunction.Intersection)
        );
    }

    private static Site With(Site site, string id)
    {
        site = Grounding.Of(site);

        // A reading that breaks a rule is refused when it is assessed.
        if (new Findings().Attempt(() => (object)FieldReach.Of(site)) is not double reach || AreaOf(site, id, reach) is not { } area)
        {
            return site;
        }

        Interval antennas = Interval.Of(site.Antennas.Select(antenna => antenna.Centre.Z));
        Interval heights = (antennas + Interval.Around(0, reach)).Within(2 * Terrain.LandAltitudes.Half);
        IEnumerable<(Footprint Outline, LimitSet? Limits)> withOwnLimits =
            from each in site.Buildings.Select(b => (b.Footprint, b.Limits)).Concat(site.Places.Select(p => (p.Footprint, p.Limits)))
            where each.Limits is not null && each.Footprint.Geometry.Intersects(area.Geometry)
            select each;
        IEnumerable<Place> unknown = withOwnLimits
            .Prepend((Outline: area, Limits: null))
            .Select(
                (each, i) =>
                    new Place
                    {
                        Id = i == 0 ? $"({id})" : Invariant($"({id} {i})"),
                        Footprint = each.Outline,
                        FloorMetres = heights.Low,
                        TopMetres = heights.High,
                        HasExactHeights = true,
                        IsUnknownGround = true,
                        Limits = each.Limits,
                    }
            );
        return site with { Places = [.. site.Places, .. unknown] };
    }
}
