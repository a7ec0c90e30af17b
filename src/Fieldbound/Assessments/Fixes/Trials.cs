using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Fixes;

/// <summary>Tries changes to a site. Most fail where the last one did, so those regions are sampled before anything is proved.</summary>
internal sealed class Trials(
    Site site,
    FieldOptions options,
    IEnumerable<Region> troubled,
    CancellationToken cancellation,
    double allowedRatio = 1
)
{
    private const int MostRemembered = 6;

    private readonly Goal decide = new() { Ceiling = 0.995 * allowedRatio, Budget = 200_000 };

    private readonly List<Region> suspects = [.. troubled.Take(MostRemembered)];

    /// <summary>The first of the changes that complies.</summary>
    public FixOption? First(IEnumerable<Change> changes) =>
        changes.Where(MayComply).Select(Confirm).FirstOrDefault(option => option is not null);

    /// <summary>The same for changes in an order where all that follow a complying one comply too.</summary>
    public FixOption? FirstByHalving(IReadOnlyList<Change> changes)
    {
        int fails = -1;
        int passes = changes.Count;
        for (int probe = passes - 1; passes - fails > 1; probe = (fails + passes) / 2)
        {
            if (MayComply(changes[probe]))
            {
                passes = probe;
            }
            else
            {
                fails = probe;
            }
        }

        return First(changes.Skip(passes));
    }

    /// <summary>Assesses the changed site in full.</summary>
    public FixOption? Confirm(Change change)
    {
        Site changed = change.ApplyTo(site);
        return SiteVerdict.Of(changed, options, cancellation) is { Verdict: Verdict.Compliant } siteVerdict
            ? new FixOption(change, changed, siteVerdict)
            : null;
    }

    /// <summary>Whether sampling finds nothing over the limit in some regions, after a change.</summary>
    public bool MayClear(Change change, IEnumerable<Region> regions) => Passes(change.ApplyTo(site), regions);

    private bool MayComply(Change change)
    {
        Site changed = change.ApplyTo(site);
        Site?[] readings = [changed, .. new Readings(changed).Binding];
        return Array.TrueForAll(readings, reading => reading is not null && Passes(reading, suspects))
            && Array.TrueForAll(readings, reading => PassesSearch(reading!));
    }

    private bool Passes(Site changed, IEnumerable<Region> regions)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (IGrouping<object, Region> alike in regions.GroupBy(region => (object)(region.Limits, region.Group)))
        {
            ExposureField field = new(changed with { Limits = alike.First().Limits }, options with { Group = alike.First().Group });
            Peak[] sampled = [.. alike.Select(region => new Peak(region, field.Of(LenientMeasure(region))))];
            new Climber(sampled).Seed();
            if (sampled.Any(peak => decide.IsMissedBy(peak) || field.Radiators.Any(peak.Region.Reaches)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A change may let a body be averaged where it could not be, so only the local peak is sure to hold there.</summary>
    private static Measure LenientMeasure(Region region) => region.Measure == Measure.Peak ? Measure.LocalPeak : region.Measure;

    private bool PassesSearch(Site changed)
    {
        SiteSearch search = new(changed, options);
        Region? culprit = search.WithinReach.FirstOrDefault().Region
            ?? search
                .Run(decide, cancellation)
                .Where(peak => decide.IsMissedBy(peak) || peak.Bound > decide.Ceiling)
                .MaxBy(peak => peak.Ratio)
                ?.Region;
        if (
            culprit is not null
            && !suspects.Exists(region =>
                (region.Id, region.Part, region.Heights, region.Measure) == (culprit.Id, culprit.Part, culprit.Heights, culprit.Measure)
            )
        )
        {
            suspects.Insert(0, culprit);
            suspects.RemoveRange(Math.Min(MostRemembered, suspects.Count), Math.Max(0, suspects.Count - MostRemembered));
        }

        return culprit is null;
    }
}
