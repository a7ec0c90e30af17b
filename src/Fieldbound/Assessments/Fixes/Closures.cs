using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace Fieldbound.Assessments.Fixes;

/// <summary>Works out which areas would have to be closed. The floors of a building are never among them: people live there.</summary>
internal static class Closures
{
    private const double FenceMargin = 0.5;

    /// <summary>First for all but workers, then for everyone.</summary>
    public static Change[] Of(Site site, Peak[] troubled, CancellationToken cancellation)
    {
        if (troubled.Any(peak => peak.Region.Part is PlacePart.Inside or PlacePart.Facade))
        {
            return [];
        }

        Region[] areas =
        [
            .. troubled.Select(peak => peak.Region).Where(region => region.Part != PlacePart.Ground).DistinctBy(region => region.Id),
        ];
        Place? fence = FenceFor(
            site,
            troubled.Where(peak => peak.Region.Part == PlacePart.Ground).Select(peak => peak.Field).DistinctBy(field => field.Measure),
            cancellation
        );
        IEnumerable<Phrase> names = areas.Select(NameOf);
        if (fence is { Footprint.Shape: var shape })
        {
            names = names.Append(
                $"the ground from x = {shape.East.Low} to {shape.East.High} m and y = {shape.North.Low} to {shape.North.High} m"
            );
        }

        Change restrict = new(FixKind.Restrict, null, 0)
        {
            Areas = [.. areas.Select(region => region.Id)],
            Fence = fence,
            AreaWords = Phrase.Join(", ", names),
        };
        return areas.Length == 0 && fence is null ? [] : [restrict, restrict with { Kind = FixKind.Close }];
    }

    /// <summary>Restricts or closes whole roofs and places. None if there are none.</summary>
    public static Change[] Whole(FixKind kind, Region[] areas) =>
        areas.Length == 0
            ? []
            :
            [
                new Change(kind, null, 0)
                {
                    Areas = [.. areas.Select(region => region.Id)],
                    AreaWords = Phrase.Join(", ", areas.Select(NameOf)),
                },
            ];

    /// <summary>What barriers enclose, as places: closed within the workers', and for trained workers between those and the public's.</summary>
    public static Change[] Barriers(Site site, IEnumerable<(WalkingSurface Surface, PlanBarrier[] Barriers)> fenced)
    {
        // The places reach a little past the barriers, so that no sliver of a roof is left along its edge.
        const double pastEdgeMetres = 0.002;
        List<Place> places = [];
        List<Phrase> words = [];
        foreach ((WalkingSurface surface, PlanBarrier[] barriers) in fenced.Where(each => each.Barriers.Length > 0))
        {
            Geometry closed = AreaOf(ExposureGroup.Occupational);
            foreach (
                (Geometry area, Access access) in new[]
                {
                    (closed, Access.Closed),
                    (Overlays.Without(AreaOf(ExposureGroup.Public), closed), Access.Occupational),
                }
            )
            {
                if (Footprint.OfAreas(area) is { } outline)
                {
                    string id = FreeId(site, "barrier", places);
                    places.Add(
                        new Place
                        {
                            Id = id,
                            Footprint = outline,
                            Access = access,
                            OnRoofOf = surface.Part == PlacePart.Roof ? surface.Id : null,
                        }
                    );
                }
            }

            Phrase name = surface.Part == PlacePart.Roof ? $"the roof of {surface.Id}" : SiteVerdict.NameOf(surface.Id);
            words.Add(
                $"{name} ({Rounding.Up(barriers.Sum(barrier => barrier.LengthMetres), 0)} m, {Rounding.Up(Overlays.Union(barriers.Select(each => each.Area)).Area, 0)} m²)"
            );

            // What lies inside a building that stands on the surface goes with the barrier beside it.
            Geometry AreaOf(ExposureGroup group)
            {
                Geometry own = Overlays.Union(barriers.Where(barrier => barrier.Group == group).Select(barrier => barrier.Area));
                Geometry walls = own.IsEmpty ? own : surface.WallsIn(site, own.EnvelopeInternal);
                return Overlays.Union([own, walls]).Buffer(pastEdgeMetres, new BufferParameters { JoinStyle = JoinStyle.Mitre });
            }
        }

        return places.Count == 0 ? [] : [new Change(FixKind.Barriers, null, 0) { Enclosed = places, AreaWords = Phrase.Join(", ", words) }];
    }

    private static Phrase NameOf(Region region) => region.Part == PlacePart.Roof ? $"the roof of {region.Id}" : Phrase.Of(region.Id);

    private static string FreeId(Site site, string kind, List<Place> added) =>
        Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(i => Invariant($"{kind} {i}"))
            .First(name =>
                site.Places.Concat(site.WorkAreas).Concat(added).All(place => place.Id != name)
                && site.Buildings.All(building => building.Id != name)
            );

    /// <summary>A rectangle on whole metres around every zone's footprint.</summary>
    private static Place? FenceFor(Site site, IEnumerable<ExposureField> fields, CancellationToken cancellation)
    {
        Envelope around = new();
        IEnumerable<Zone> zones = fields.SelectMany(field => ZoneSearch.FindAll(field, cancellation));
        foreach (ZoneFootprint footprint in zones.SelectMany(zone => ZoneFootprint.Of(zone, [])))
        {
            around.ExpandToInclude(footprint.Outline.EnvelopeInternal);
        }

        if (around.IsNull)
        {
            return null;
        }

        around.ExpandBy(FenceMargin);
        (double west, double east, double south, double north) = (
            Rounding.Down(around.MinX, 0),
            Rounding.Up(around.MaxX, 0),
            Rounding.Down(around.MinY, 0),
            Rounding.Up(around.MaxY, 0)
        );
        string id = FreeId(site, "fence", []);
        return new Place { Id = id, Footprint = Footprint.FromCorners([(west, south), (east, south), (east, north), (west, north)]) };
    }
}
