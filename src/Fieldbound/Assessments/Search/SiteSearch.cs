using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>Searches every region of a site, on all cores. The result does not depend on their number.</summary>
internal sealed class SiteSearch
{
    private const int RegionsPerSearch = 32;

    private readonly Dictionary<(LimitSet, ExposureGroup), ExposureField> fields = [];

    /// <exception cref="InputException">The site's data is incomplete or out of range.</exception>
    public SiteSearch(Site site, FieldOptions options)
    {
        site = Grounding.Of(site);
        Site = site;
        Options = options;
        Findings.Warn(FieldOf(options.Group).ModelWarnings);
        PlaceRules.Check(site, Findings);
        Findings.ThrowIfRefused();
        Radiator[] radiators = FieldOf(options.Group).Radiators;
        List<Region> spaces = Search.Regions.Of(site, options, radiators, bodyHeight: 0, Findings);
        Regions =
            options.AveragingFor(site) == Averaging.Peak
                ? spaces
                : BodyRegions.Of(spaces, Search.Regions.Of(site, options, radiators, Place.PersonHeight, Findings), region =>
                    FieldOf(region.Group, region.Limits)
                );
        Findings.Warn(
            spaces.Select(region => FieldOf(region.Group, region.Limits).Bodies).Distinct().SelectMany(bodies => bodies?.Warnings ?? [])
        );
    }

    public Site Site { get; }

    public FieldOptions Options { get; }

    public Findings Findings { get; } = new();

    public IReadOnlyList<Region> Regions { get; }

    /// <summary>Each region and antenna that are within λ/4 of each other.</summary>
    public IEnumerable<(Region Region, Radiator Radiator)> WithinReach =>
        from radiator in FieldOf(Options.Group).Radiators
        from region in Regions
        where region.Reaches(radiator)
        select (region, radiator);

    /// <summary>Not for use from several threads, until each field has been asked for once.</summary>
    public ExposureField FieldOf(ExposureGroup group, LimitSet? limits = null)
    {
        limits ??= Site.Limits;
        if (!fields.TryGetValue((limits, group), out ExposureField? field))
        {
            fields[(limits, group)] = field = new ExposureField(Site with { Limits = limits }, Options with { Group = group });
            Findings.Warn(
                field.ModelWarnings.Where(warning => fields.Count > 1 && warning.Code.StartsWith("limits-", StringComparison.Ordinal))
            );
        }

        return field;
    }

    /// <param name="goal">When to stop.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="advance">Is told of each fraction of the work as it is done.</param>
    /// <returns>A peak for each region, in their order.</returns>
    public Peak[] Run(Goal goal, CancellationToken cancellation, Action<double>? advance = null) =>
        Run(Regions, goal, cancellation, advance);

    /// <summary>The same for some of the regions.</summary>
    public Peak[] Run(IEnumerable<Region> regions, Goal goal, CancellationToken cancellation, Action<double>? advance = null)
    {
        Peak[] peaks = [.. regions.Select(region => new Peak(region, FieldOf(region.Group, region.Limits).Of(region.Measure)))];
        Run(peaks, goal, cancellation, advance);
        return peaks;
    }

    /// <summary>The same for regions under any fields. The results are left in their peaks.</summary>
    public static void Run(Peak[] peaks, Goal goal, CancellationToken cancellation, Action<double>? advance = null)
    {
        if (peaks.Length == 0)
        {
            return;
        }

        RegionSearch[] searches =
        [
            .. peaks
                .GroupBy(peak => (peak.Field, peak.Region.Shape.IsInverted))
                .SelectMany(alike => alike.Chunk(RegionsPerSearch))
                .Select(some => new RegionSearch(some, goal, cancellation)),
        ];
        Cores.ForEach(searches, search => search.TrySpots(), cancellation);
        double atSpots = peaks.Max(peak => peak.Ratio);
        Cores.ForEach(searches, search => search.Climb(atSpots), cancellation);
        double siteRatio = peaks.Max(peak => peak.Ratio);
        Cores.ForEach(
            peaks.Any(goal.IsMissedBy) ? [] : searches,
            search =>
            {
                search.Refine(siteRatio);
                advance?.Invoke(1.0 / searches.Length);
            },
            cancellation
        );
    }
}
