using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Measurements;

/// <summary>A site's <see cref="Site.Measurements"/> beside our predictions. docs/filing.md gives the rules.</summary>
public sealed class Comparison
{
    /// <summary>Our judgement: beyond so many metres from every antenna, a point's coordinates are more likely wrong than right.</summary>
    private const double FarMetres = 1000;

    /// <summary>Our judgement: a listed point stands for a worst point within so many metres, the height of a person.</summary>
    private const double CoveredMetres = Place.PersonHeight;

    private const int MostNamed = 5;

    private readonly SiteVerdict siteVerdict;

    internal Comparison(SiteSearch search, SiteVerdict siteVerdict)
    {
        this.siteVerdict = siteVerdict;
        Site site = search.Site;
        MeasuredBands.Check(site, search.Findings);
        search.Findings.ThrowIfRefused();
        Points = [.. site.Measurements.Select(value => new ComparedPoint(value, search))];
        Spots = [.. MeasuredSpots.Of(Points, point => point.Value).Select(spot => new Spot(spot.Own, spot.Swept))];
        WorstUnlisted = siteVerdict
            .Places.SelectMany(place => place.Parts)
            .Where(part => site.Measurements.All(value => Vector3D.Between(value.Position, part.WorstPoint).Length > CoveredMetres))
            .MaxBy(part => part.MaxRatio);
        FarPoints = FarDoubt(site);
        Warn(site, search.Findings);
    }

    /// <summary>In the order of the measurements.</summary>
    public IReadOnlyList<ComparedPoint> Points { get; }

    /// <summary>Of the differences, predicted over given. Null if there are none.</summary>
    public double? MedianDb =>
        Points.Select(point => point.DifferenceDb).OfType<double>().Order().ToArray() is [_, ..] sorted
            ? (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2
            : null;

    /// <summary>How many given values are above our prediction.</summary>
    public int Underpredicted => Points.Count(point => point.IsUnderpredicted);

    /// <summary>The worst place whose worst point is over 2 m from every listed one. Null if the list has them all.</summary>
    public PlaceResult? WorstUnlisted { get; }

    /// <summary>Whether we predict more of the limit there than at any listed point.</summary>
    public bool IsUnlistedWorse => WorstUnlisted?.MaxRatio > Spots.Max(spot => spot.PredictedRatio);

    /// <summary>The site's verdict, which takes these values into account.</summary>
    public Verdict Verdict => siteVerdict.Verdict;

    /// <summary>The site's doubts, and any about these points.</summary>
    public IReadOnlyList<Doubt> Doubts => siteVerdict.Doubts;

    /// <summary>Whatever weakens the comparison, or the site's data or result.</summary>
    public IReadOnlyList<Notice> Warnings => siteVerdict.Warnings;

    internal SiteVerdict SiteVerdict => siteVerdict;

    internal Doubt? FarPoints { get; }

    /// <summary>The places that hold a value which may be over the limit.</summary>
    internal IEnumerable<string> TroubledPlaces => Spots.Where(spot => spot.Ratios.High > 1).SelectMany(spot => spot.First.PlaceIds);

    /// <summary>The largest part of the limit that was given at one point.</summary>
    internal double HighestRatio => Spots.Max(spot => spot.GivenRatio);

    /// <summary>The largest part of the limit that was measured and not predicted. A missing source could add it anywhere.</summary>
    internal double UnexplainedRatio => Spots.Max(spot => spot.UnexplainedRatio);

    /// <summary>What the values say against compliance, and in which words. Null if they say nothing.</summary>
    internal (Verdict Verdict, Phrase Words)? Objection
    {
        get
        {
            Spot highest = Spots.MaxBy(spot => (spot.IsSurelyOver, spot.Ratios.High))!;
            string id = Wording.OneLine(highest.First.Value.Id);
            if (highest.IsSurelyOver)
            {
                return (Verdict.Exceeded, $"A given value is {Rounding.Percent(highest.Ratios.Low)} of the limit or more: {id}.");
            }

            if (highest.Ratios.High > 1)
            {
                return (
                    Verdict.Inconclusive,
                    $"A given value may be over the limit, at up to {Rounding.Percent(highest.Ratios.High)}: {id}. Measure each band, and check who can be there."
                );
            }

            if (Spots.Where(spot => spot.Refutes(siteVerdict.Bound)).MaxBy(spot => spot.GivenRatio) is { } refuting)
            {
                return (
                    Verdict.Inconclusive,
                    $"A given value is {Rounding.Percent(refuting.GivenRatio)} of the limit, more than the listed antennas explain: {Wording.OneLine(refuting.First.Value.Id)}. Add the missing source, or check the value."
                );
            }

            return UnexplainedRatio > 0 && siteVerdict.Bound + UnexplainedRatio > 1
                ? (
                    Verdict.Inconclusive,
                    $"A given value is above our prediction by {Rounding.Percent(UnexplainedRatio)} of the limit. As much again at the worst point would exceed it."
                )
                : null;
        }
    }

    private Spot[] Spots { get; }

    /// <summary>Compares the site's measurements with its field, and searches it for the worst place that they leave out.</summary>
    /// <exception cref="InputException">The site has no measurements, one is of a band that it lacks, or its data is incomplete.</exception>
    public static Comparison Of(Site site, FieldOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        return site.Measurements.Count == 0
            ? throw new InputException(default, "There are no values to compare.", "Give a table with x_m, y_m, z_m and e_v_m.")
            : SiteVerdict.Of(site, options, cancellation).Comparison!;
    }

    private static string NamesOf(IEnumerable<Measurement> values) =>
        Wording.Some([.. values.Select(value => value.Id).Distinct()], MostNamed);

    private static Doubt? FarDoubt(Site site)
    {
        Measurement[] far =
        [
            .. site.Measurements.Where(value =>
                site.Antennas.All(antenna => Vector3D.Between(antenna.Centre, value.Position).Length > FarMetres)
            ),
        ];
        Question question = new("far-points", Footing.Documented)
        {
            Cause = $"These values lie over {FarMetres} m from every antenna: {NamesOf(far)}.",
            Taken = "they were taken there",
            Otherwise = "their coordinates count from another origin",
            Remedy = "Give metres from the site's origin.",
        };
        bool isConfirmed = site.Confirmed.Contains(question.Id, StringComparer.OrdinalIgnoreCase);
        return far.Length == 0 ? null : new Doubt(question, null) { IsConfirmed = isConfirmed, Decides = !isConfirmed };
    }

    private void Warn(Site site, Findings findings)
    {
        if (Underpredicted > 0)
        {
            string names = NamesOf(
                Points.Where(point => point.IsUnderpredicted).OrderBy(point => point.DifferenceDb).Select(point => point.Value)
            );
            findings.Warn("underpredicted", $"These given values are above our prediction, so a source may be missing: {names}.");
        }

        if (site.HasStages)
        {
            findings.Warn("measured-before", "The given values are compared with the site after its change.");
        }
    }

    /// <summary>The values at one point. Those within a sweep of it count towards the most that it may have.</summary>
    private sealed class Spot(ComparedPoint[] points, ComparedPoint[] swept)
    {
        public ComparedPoint First => points[0];

        public Interval Ratios { get; } = new(Total(points, point => point.Ratios.Low), Total(swept, point => point.Ratios.High));

        /// <summary>Two carriers of one band have the same prediction, which counts once.</summary>
        public double PredictedRatio =>
            points
                .GroupBy(point => point.Value.Frequency is null)
                .Max(alike => alike.DistinctBy(point => point.Bands).Sum(point => point.PredictedRatio));

        public double GivenRatio => Total(points, point => point.Ratio);

        /// <summary>Band by band, or of the sum if that is more.</summary>
        public double UnexplainedRatio => Math.Max(Total(points, Unexplained), Ratios.Low - PredictedRatio);

        public bool IsSurelyOver => Ratios.Low > 1 && First.PlaceIds.Count > 0;

        /// <summary>Whether it matters, and is above the proved bound, or the bound would pass the limit if it were as far off.</summary>
        public bool Refutes(double bound) =>
            GivenRatio > Shares.ResponsibleRatio
            && UnexplainedRatio > 0
            && (GivenRatio > bound || bound * (PredictedRatio + UnexplainedRatio) > PredictedRatio);

        private static double Unexplained(ComparedPoint point) =>
            point.IsUnderpredicted
                ? point.Ratio * (1 - (point.Predicted.WattsPerSquareMetre / point.Value.Density.WattsPerSquareMetre))
                : 0;

        private static double Total(ComparedPoint[] values, Func<ComparedPoint, double> ratio) =>
            MeasuredSpots.Total(values, point => point.Value, ratio);
    }
}
