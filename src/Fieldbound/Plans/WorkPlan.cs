using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Plans;

/// <summary>What has to be done to one antenna.</summary>
/// <param name="AntennaId">The antenna.</param>
/// <param name="ReductionDb">By how much all its bands are turned down. Null if it has to be off.</param>
public sealed record PowerOrder(string AntennaId, int? ReductionDb);

/// <summary>What keeps trained workers in one work area within their limit.</summary>
public sealed class WorkPlan
{
    private WorkPlan(Place area, double level, double maxRatio, IReadOnlyList<PowerOrder> orders)
    {
        Area = area;
        LevelMetres = level;
        MaxRatio = maxRatio;
        Orders = orders;
    }

    /// <summary>The work area.</summary>
    public Place Area { get; }

    /// <summary>The z that the workers stand at.</summary>
    public double LevelMetres { get; }

    /// <summary>The highest ratio there against the workers' limit, at full power.</summary>
    public double MaxRatio { get; }

    /// <summary>Together these are proved to be enough. None if the work can go on at full power.</summary>
    public IReadOnlyList<PowerOrder> Orders { get; }

    /// <param name="area">One of the site's work areas.</param>
    /// <param name="readings">The site under the readings taken, and then under each other one. Null is one that cannot be computed.</param>
    /// <param name="cancellation">Stops the work.</param>
    internal static WorkPlan Of(Place area, IReadOnlyList<SiteSearch?> readings, CancellationToken cancellation)
    {
        Site site = readings[0]!.Site;
        double level = WalkingSurface.Of(area, site).Level;
        RefuseIndoors(area, level, site);
        (Region Region, ExposureField Field)[][] spaces = [.. readings.OfType<SiteSearch>().Select(SpacesIn)];
        Peak[] peaks = [.. spaces[0].Select(space => new Peak(space.Region, space.Field))];
        SiteSearch.Run(peaks, Goal.Prove, cancellation);

        // Another reading can part an antenna's bands, and adds to its id then.
        string[] ids = [.. site.Antennas.Select(antenna => antenna.Id)];
        Dictionary<string, int> cuts = (
            readings.Contains(null)
                ? null
                : PowerCuts.For([.. spaces.SelectMany(each => each)], source => IdOf(source.Antenna.Id), cancellation)
        ) ?? ids.ToDictionary(id => id, _ => PowerCuts.DeepestDb + 1);
        return new WorkPlan(
            area,
            level,
            peaks.Select(peak => peak.Ratio).Append(0).Max(),
            [.. ids.Where(cuts.ContainsKey).Select(id => new PowerOrder(id, cuts[id] > PowerCuts.DeepestDb ? null : cuts[id]))]
        );

        string IdOf(string own) => ids.Where(id => own.StartsWith(id, StringComparison.Ordinal)).MaxBy(id => id.Length)!;

        (Region, ExposureField)[] SpacesIn(SiteSearch search)
        {
            WalkingSurface surface = WalkingSurface.Of(search.Site.WorkAreas.First(each => each.Id == area.Id), search.Site);
            ExposureField field = search.FieldOf(ExposureGroup.Occupational, surface.Limits);
            return SurfacePlanner.SpacesOf(surface, field, ExposureGroup.Occupational);
        }
    }

    /// <summary>Such an area was most likely meant to lie on that roof, where the field is far higher.</summary>
    private static void RefuseIndoors(Place area, double level, Site site)
    {
        const double slackMetres = 0.5;
        NetTopologySuite.Geometries.Point middle = area.Footprint.Geometry.InteriorPoint;
        if (
            site
                .Buildings.Where(building =>
                    building.Footprint.Contains(middle.X, middle.Y)
                    && level < building.BaseZ + building.HeightNear(middle.X, middle.Y) - slackMetres
                    && building.Id != area.OnRoofOf
                )
                .MaxBy(building => building.TopZ) is
            { } around
        )
        {
            throw new InputException(
                default,
                $"The work area {Wording.Quote(area.Id)} lies inside {Wording.Quote(around.Id)}, under its roof.",
                $"Give it on_roof_of: {Wording.OneLine(around.Id)}, or move it."
            );
        }
    }
}
