using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Fixes;

/// <summary>What would make a site comply, or how much room a compliant one has.</summary>
public sealed class Remedy
{
    private const int MostAntennasTried = 4;
    private const double HighestRaise = 300;
    private const double LargestScale = 1e6;

    private Remedy(SiteVerdict siteVerdict) => SiteVerdict = siteVerdict;

    /// <summary>The verdict on the site as it is.</summary>
    public Verdict Verdict => SiteVerdict.Verdict;

    /// <summary>The largest factor on all powers that complies, to about 2%. Above 1 it is the headroom. Null if no power would do.</summary>
    public double? PowerScale { get; private set; }

    /// <summary>The least raise of all antennas that complies, in metres; 0 for a compliant site. Null if 300 m would not do.</summary>
    public double? RaiseMetres { get; private set; }

    /// <summary>Changes that each make the site comply, those that one party can take first, and then the mildest. A compliant site has none.</summary>
    public IReadOnlyList<FixOption> Options { get; private set; } = [];

    /// <summary>What could be read in two ways. Each option complies under the other reading of every guess too.</summary>
    public IReadOnlyList<Doubt> Doubts => SiteVerdict.Doubts;

    /// <summary>The doubts that decide, and then whatever else weakens the site's data or result.</summary>
    public IReadOnlyList<Notice> Warnings => SiteVerdict.Warnings;

    internal SiteVerdict SiteVerdict { get; }

    /// <summary>Looks for the changes, and tells <paramref name="progress"/> the fraction that is done, from any thread.</summary>
    /// <exception cref="InputException">The site's data is incomplete or out of range.</exception>
    public static Remedy Of(Site site, FieldOptions options, IProgress<double>? progress, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        SiteSearch search = new(site, options);
        SiteVerdict siteVerdict = SiteVerdict.Of(search, Goal.Prove, cancellation);
        string[] guesses = [.. siteVerdict.Doubts.Where(doubt => doubt is { IsGuess: true, IsConfirmed: false }).Select(doubt => doubt.Id)];
        if (!siteVerdict.Binding.All(Weighing.Complies))
        {
            search.Findings.Warn(
                "fix-under-doubt",
                $"A change counts only if it also holds under the other reading of: {string.Join(", ", guesses)}. Settle that first, and a milder one may do."
            );
        }

        if (siteVerdict.Comparison is not null)
        {
            search.Findings.Warn(
                "fix-and-measurements",
                "Measurements hold only for the site as it was measured. A change is judged without them, and none is offered while they speak against the site."
            );
            site = site with { Measurements = [] };
        }

        if (siteVerdict.Binding.Contains(null) || siteVerdict.Comparison?.Objection is not null)
        {
            return new Remedy(siteVerdict);
        }

        double allowed = siteVerdict.AllowedRatio;
        double unexplained = siteVerdict.Comparison?.UnexplainedRatio ?? 0;
        SiteVerdict[] readings = [siteVerdict, .. siteVerdict.Binding.OfType<SiteVerdict>()];
        (Region Region, Radiator Radiator)[] close = [.. search.WithinReach];
        Peak[] troubled =
        [
            .. readings
                .SelectMany(each => each.Places)
                .SelectMany(place => place.Peaks)
                .Where(peak => peak.Bound > allowed || peak.IsWithinReach),
        ];
        Tally tally = new(progress);

        List<Func<Trials, FixOption?>> attempts =
        [
            trials => siteVerdict.IsWithinReach ? null : PowerFor(site, (readings.Max(each => each.Bound) + unexplained) / allowed, trials),
        ];
        if (siteVerdict.Verdict != Verdict.Compliant)
        {
            attempts.Add(trials => trials.First(Raises(site, null, HighestRaise)));
            attempts.Add(trials =>
                Closures.Of(site, troubled, cancellation).Select(trials.Confirm).FirstOrDefault(option => option is not null)
            );
            Combinations combinations = new(search, troubled, cancellation);
            attempts.Add(trials => Combined(combinations, trials, locksDoors: false));
            attempts.Add(trials => Combined(combinations, trials, locksDoors: true));
            attempts.Add(trials =>
                combinations
                    .ByOneOperator()
                    .OrderBy(change => change.Burden)
                    .Select(trials.Confirm)
                    .FirstOrDefault(option => option is not null)
            );
            IEnumerable<string> culprits = close
                .Select(each => each.Radiator.Antenna.Id)
                .Concat(siteVerdict.Worst.Breakdown.ByAntenna.Where(sum => sum.Share > 0.05).Select(sum => sum.Key));
            attempts.AddRange(
                culprits
                    .Distinct()
                    .Take(MostAntennasTried)
                    .SelectMany(id => Attempts(site, site.Antennas.First(antenna => antenna.Id == id), search.FieldOf(options.Group)))
            );
        }

        FixOption?[] found = Cores.Map(
            attempts,
            attempt =>
            {
                FixOption? option = attempt(new Trials(site, options, troubled.Select(peak => peak.Region), cancellation, allowed));
                tally.Add(1.0 / attempts.Count);
                return option;
            },
            cancellation
        );
        if (siteVerdict.IsWithinReach)
        {
            search.Findings.Warn(
                "no-power-complies",
                "No power makes the site compliant, because a person can come too close to an antenna for any model."
            );
        }

        MetalRoofs.WarnOfChanges(search);
        bool complies = siteVerdict.Verdict == Verdict.Compliant;
        return new Remedy(siteVerdict)
        {
            PowerScale = complies ? Math.Max(1, found[0]?.Amount ?? 1) : found[0]?.Amount,
            RaiseMetres = complies ? 0 : found[1]?.Amount,
            Options = complies
                ? []
                :
                [
                    .. found
                        .OfType<FixOption>()
                        .DistinctBy(option => option.Description)
                        .OrderBy(option => (Math.Max(1, option.Change.OperatorsIn(site)), option.Change.Burden)),
                ],
        };
    }

    private static FixOption? Combined(Combinations combinations, Trials trials, bool locksDoors) =>
        (locksDoors && !combinations.HasPublicRoof ? [] : combinations.ForRooms(trials))
            .Select(first => combinations.WithAccess(first, locksDoors))
            .OfType<Change>()
            .Select(trials.Confirm)
            .FirstOrDefault(option => option is not null);

    /// <summary>Every ratio is linear in power, so the first scale nearly always holds. More power can carry the field past a terrain's edge.</summary>
    private static FixOption? PowerFor(Site site, double bound, Trials trials)
    {
        const double step = 0.98;
        IEnumerable<double> lower = Enumerable
            .Range(3, int.MaxValue - 3)
            .Select(i => Math.Pow(step, i) * Math.Min(1, LargestScale * bound))
            .TakeWhile(margin => margin > bound);
        return trials.First(Scales(bound, [0.995, 0.98, 0.96]))
            ?? (site.Terrain is null ? null : trials.FirstByHalving([.. Scales(bound, lower)]));
    }

    /// <summary>The scales that bring a bound to these parts of the limit. Each has three digits.</summary>
    private static IEnumerable<Change> Scales(double bound, IEnumerable<double> margins) =>
        from margin in margins
        let scale = Math.Min(margin / bound, LargestScale)
        select new Change(
            FixKind.Power,
            null,
            double.Parse(
                Invariant($"{Rounding.Down(scale, 2 - (int)Math.Floor(Math.Log10(scale))):G3}"),
                System.Globalization.CultureInfo.InvariantCulture
            )
        );

    /// <summary>Raising can move a beam onto a building, so every step is tried in turn: 0.1 m, and 1% above 10 m.</summary>
    private static IEnumerable<Change> Raises(Site site, string? id, double highest)
    {
        for (
            int tenths = 1;
            tenths <= 10 * Math.Min(highest, PlaceRules.TallestMetres - site.Antennas.Max(antenna => antenna.Position.Z));
            tenths += Math.Max(1, tenths / 100)
        )
        {
            yield return new Change(FixKind.Raise, id, tenths / 10.0);
        }
    }

    private static IEnumerable<Func<Trials, FixOption?>> Attempts(Site site, Antenna antenna, ExposureField field)
    {
        Source[] sources = [.. field.Sources.Where(source => source.Antenna.Id == antenna.Id)];
        if (site.Antennas.Count > 1)
        {
            yield return trials =>
                trials.FirstByHalving([
                    .. Enumerable.Range(1, 99).Select(cut => new Change(FixKind.Power, antenna.Id, (100 - cut) / 100.0)),
                ]);
            yield return trials => trials.First(Raises(site, antenna.Id, 10));
        }

        // A link has to point at its far end. A range of azimuth would need new tables at each step.
        if (sources[0].Dish is null && antenna.AzimuthSpan == 0 && sources.Any(source => !source.Beam.IsOmni))
        {
            double tilt = antenna.Tilts.High + sources.Max(source => source.Beam.Tilt + source.Beams[0].Steering);
            yield return trials =>
                trials.First(
                    Enumerable.Range(1, Math.Max(0, (int)Math.Round(tilt))).Select(degrees => new Change(FixKind.Tilt, antenna.Id, degrees))
                );
            yield return trials =>
                trials.First(
                    from step in Enumerable.Range(1, 18)
                    from sense in (int[])[1, -1]
                    select new Change(FixKind.Turn, antenna.Id, 5 * step * sense)
                );
        }
    }
}
