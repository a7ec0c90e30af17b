using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>The verdict on a site, its worst point, and its antennas' zones.</summary>
public sealed class Assessment
{
    internal Assessment(Site site, FieldOptions options, ExposureField field) => (Site, Options, Field) = (site, options, field);

    /// <summary>The site that was assessed.</summary>
    public Site Site { get; }

    /// <summary>The choices that it was assessed under.</summary>
    public FieldOptions Options { get; }

    /// <summary>The verdict for <see cref="FieldOptions.Group"/>.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>The ratio reached at <see cref="WorstPoint"/>. 1 is the limit.</summary>
    public double MaxRatio { get; internal init; }

    /// <summary>A ratio that the model passes nowhere that a person can be, at any distance, leaving aside the space within λ/4 of an antenna.</summary>
    public double MaxRatioBound { get; internal init; }

    /// <summary>The most exposed point found where a person can be.</summary>
    public Position WorstPoint { get; internal init; }

    /// <summary>The summed field at <see cref="WorstPoint"/>.</summary>
    public PowerDensity WorstDensity { get; internal init; }

    /// <summary>What each band adds at <see cref="WorstPoint"/>, largest first.</summary>
    public IReadOnlyList<SourceShare> Shares { get; internal init; } = [];

    /// <summary>The zones, in the order of the site's antennas.</summary>
    public IReadOnlyList<AntennaZones> Antennas { get; internal init; } = [];

    /// <summary>Doubts about this site's data and result, each settled on the safe side.</summary>
    public IReadOnlyList<Notice> Warnings { get; internal init; } = [];

    /// <summary>The conditions that the result rests on.</summary>
    public IReadOnlyList<Notice> Assumptions { get; internal init; } = [];

    internal ExposureField Field { get; }

    /// <summary>Assesses <paramref name="site"/> under its limits.</summary>
    /// <exception cref="InputException">The site's data is incomplete or out of range.</exception>
    public static Assessment Of(Site site, FieldOptions options, CancellationToken cancellation) => Assessor.Assess(site, options, cancellation);
}
