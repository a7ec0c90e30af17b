using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>
/// The regions of a search under whole-body averaging. Where a body fits, its feet get a region for the mean, and the space keeps one for
/// the local peak. Elsewhere the peak is held to the whole-body level, as without averaging.
/// </summary>
internal static class BodyRegions
{
    /// <param name="spaces">Where any part of a person can be.</param>
    /// <param name="feet">Where the feet of a standing person can be.</param>
    /// <param name="fieldOf">Gives the whole field under a region's limits.</param>
    public static List<Region> Of(List<Region> spaces, List<Region> feet, Func<Region, ExposureField> fieldOf)
    {
        ILookup<(string, PlacePart), Region> standing = feet.ToLookup(region => (region.Id, region.Part));
        List<Region> regions = [];
        foreach (IGrouping<(string, PlacePart), Region> space in spaces.GroupBy(region => (region.Id, region.Part)))
        {
            Region[] own = [.. standing[space.Key]];
            ExposureField field = fieldOf(space.First());
            bool isAveraged = own.Length > 0 && field.Bodies!.Mean is not null && !own.Any(region => MeetsAntenna(region, field));
            regions.AddRange(isAveraged ? own.Select(region => region with { Measure = Measure.BodyMean }) : []);
            regions.AddRange(isAveraged ? space.Select(region => region with { Measure = Measure.LocalPeak }) : space);
        }

        return regions;
    }

    /// <summary>A mean cannot be taken through the space where no model holds.</summary>
    private static bool MeetsAntenna(Region feet, ExposureField field)
    {
        Region bodies = feet with { Heights = new Interval(feet.Heights.Low, feet.Heights.High + Place.PersonHeight), Headroom = 0 };
        return field.Radiators.Any(bodies.Reaches);
    }
}
