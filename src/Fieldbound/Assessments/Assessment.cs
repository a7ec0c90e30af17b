using Fieldbound.Assessments.Measurements;
using Fieldbound.Assessments.Search;
using Fieldbound.Assessments.Uncertainties;
using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>The verdict on a site, its worst point, and its antennas' zones.</summary>
public sealed class Assessment
{
    internal Assessment(Site site, FieldOptions options, ExposureField field, SiteVerdict siteVerdict)
    {
        Site = site;
        Options = options;
        Field = field;
        SiteVerdict = siteVerdict;
    }

    /// <summary>The site that was assessed.</summary>
    public Site Site { get; }

    /// <summary>The choices that it was assessed under.</summary>
    public FieldOptions Options { get; }

    /// <summary>The averaging that the options or the site ask for. <see cref="PlaceResult.Measure"/> says what each place got.</summary>
    public Averaging Averaging => Options.AveragingFor(Site);

    /// <inheritdoc cref="ExposureField.Surfaces"/>
    public IReadOnlyList<ReflectingSurface> Reflectors => Field.Surfaces;

    /// <summary>The verdict. Public space is held to the limits of <see cref="FieldOptions.Group"/>, and occupational space to the workers'.</summary>
    public Verdict Verdict => SiteVerdict.Verdict;

    /// <summary>The ratio reached at <see cref="WorstPoint"/>. 1 is the limit.</summary>
    public double MaxRatio => SiteVerdict.Worst.MaxRatio;

    /// <summary>A ratio that the model passes nowhere that a person can be, at any distance, leaving aside the space within λ/4 of an antenna.</summary>
    public double MaxRatioBound => SiteVerdict.Bound;

    /// <summary>The most exposed point found where a person can be.</summary>
    public Position WorstPoint => SiteVerdict.Worst.WorstPoint;

    /// <summary>The summed field at <see cref="WorstPoint"/>.</summary>
    public PowerDensity WorstDensity => SiteVerdict.Worst.WorstDensity;

    /// <summary>What each band adds at <see cref="WorstPoint"/>, largest first.</summary>
    public IReadOnlyList<SourceShare> Shares => SiteVerdict.Worst.Shares;

    /// <summary>The ground, and each building and place that is not wholly closed. The worst comes first.</summary>
    public IReadOnlyList<PlaceResult> Places => SiteVerdict.Places;

    /// <summary>The zones, in the order of the site's antennas.</summary>
    public IReadOnlyList<AntennaZones> Antennas { get; internal init; } = [];

    /// <summary>The ground, each roof and each named place, with its barriers and signs. The largest area over the limit comes first.</summary>
    public IReadOnlyList<SurfacePlan> Surfaces { get; internal init; } = [];

    /// <summary>What has to be turned down for each of <see cref="Site.WorkAreas"/>.</summary>
    public IReadOnlyList<WorkPlan> Work { get; internal init; } = [];

    /// <summary>The site before its change. Null if no band has a <see cref="Band.Stage"/>.</summary>
    public BeforeChange? Before { get; internal init; }

    /// <summary>The site's measurements beside our predictions. Null if it has none.</summary>
    public Comparison? Comparison => SiteVerdict.Comparison;

    /// <summary>The uncertainty at the worst point. It changes the verdict only under a limit set that has a rule for it.</summary>
    public UncertaintyBudget Uncertainty => SiteVerdict.Uncertainty;

    /// <summary>What could be read in two ways, each with the result under the other reading. Those that decide come first.</summary>
    public IReadOnlyList<Doubt> Doubts => SiteVerdict.Doubts;

    /// <summary>The doubts that decide, and then whatever else weakens this site's data or result.</summary>
    public IReadOnlyList<Notice> Warnings { get; internal init; } = [];

    /// <summary>The conditions that the result rests on.</summary>
    public IReadOnlyList<Notice> Assumptions { get; internal init; } = [];

    /// <summary>The conditions that losses by material set.</summary>
    internal IEnumerable<Notice> LossConditions => Assumptions.Where(notice => notice.Code == PathAssumptions.LossCode);

    internal ExposureField Field { get; }

    internal SiteVerdict SiteVerdict { get; }

    /// <summary>The site's limit set, and then that of each place.</summary>
    internal IEnumerable<LimitSet> LimitSets => Places.Select(place => place.Limits).Prepend(Site.Limits);

    /// <summary>How far the largest occupational zone reaches from its antenna's centre, in metres.</summary>
    internal double WorkersReach => Antennas.Max(zones => zones.Occupational.SphereRadiusMetres);

    /// <summary>Assesses <paramref name="site"/> under its limits.</summary>
    /// <exception cref="InputException">The site's data is incomplete or out of range.</exception>
    public static Assessment Of(Site site, FieldOptions options, CancellationToken cancellation) => Of(site, options, null, cancellation);

    /// <summary>Assesses <paramref name="site"/>, and tells <paramref name="progress"/> the fraction that is done, from any thread.</summary>
    /// <exception cref="InputException">The site's data is incomplete or out of range.</exception>
    public static Assessment Of(Site site, FieldOptions options, IProgress<double>? progress, CancellationToken cancellation) =>
        AssessmentBuilder.Build(site, options, Goal.Prove, progress, cancellation);
}
