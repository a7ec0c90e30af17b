using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;
using NetTopologySuite.Geometries;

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
        IEnumerable<Phrase> names = areas.Select(region =>
            region.Part == PlacePart.Roof ? $"the roof of {region.Id}" : Phrase.Of(region.Id)
        );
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
        string id = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(i => Invariant($"fence {i}"))
            .First(name => site.Places.All(place => place.Id != name) && site.Buildings.All(building => building.Id != name));
        return new Place { Id = id, Footprint = Footprint.FromCorners([(west, south), (east, south), (east, north), (west, north)]) };
    }
}
