using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Uncertainties;

/// <summary>The uncertainty of the exposure at the worst point, in the form of IEC 62232. docs/filing.md says what it leaves out.</summary>
public sealed class UncertaintyBudget
{
    /// <summary>Of a normal distribution, 95% lies within so many standard deviations.</summary>
    internal const double CoverageFactor = 1.96;

    /// <summary>How far auto lies above NEC-2 at the median: docs/validation.md, "Margin and spread".</summary>
    internal const double AutoMarginDb = 1.6;

    /// <summary>How far under that median its lowest 2.5% begin. Its errors upward are larger, and are safe.</summary>
    internal const double AutoSpreadDb = 0.9;

    /// <summary>A base station's tolerance on its rated output in normal conditions: 3GPP TS 36.104, section 6.2.1.</summary>
    private const double UsualPowerDb = 2;

    // These four are our judgement.
    private const double UsualLossDb = 0.5;
    private const double UsualGainDb = 1;
    private const double UsualPositionMetres = 0.3;
    private const double UsualTiltDegrees = 1;

    private readonly double bound;

    internal UncertaintyBudget(SiteVerdict siteVerdict, FieldOptions options)
    {
        PlaceResult worst = siteVerdict.Worst;
        Site site = worst.Field.Site;
        Tolerances stated = site.Tolerances;
        Phrase judged = "our judgement";
        Sensitivity sensitivity = new(worst);
        double metres = stated.PositionMetres ?? UsualPositionMetres;
        double degrees = stated.TiltDegrees ?? UsualTiltDegrees;
        bool isValidated = options.Model == FieldModel.Auto;
        Phrase ofModel = isValidated ? (Phrase)"our validation against NEC-2" : "not known for this model, and left out";
        bound = siteVerdict.Bound;
        ModelMarginDb = isValidated ? AutoMarginDb : 0;
        Components =
        [
            new(
                "power",
                "Transmitter power",
                Distribution.Rectangular,
                stated.PowerDb ?? UsualPowerDb,
                Source(stated.PowerDb, Phrase.FromData("3GPP TS 36.104, 6.2.1"))
            ),
            new("loss", "Feeder loss", Distribution.Normal, stated.LossDb ?? UsualLossDb, Source(stated.LossDb, judged)),
            new("gain", "Gain and pattern", Distribution.Normal, stated.GainDb ?? UsualGainDb, Source(stated.GainDb, judged)),
            new("position", "Antenna position", Distribution.Rectangular, metres, Source(stated.PositionMetres, judged))
            {
                Unit = "m",
                EffectDb = sensitivity.ToPosition(metres),
            },
            new("tilt", "Antenna tilt", Distribution.Rectangular, degrees, Source(stated.TiltDegrees, judged))
            {
                Unit = "°",
                EffectDb = sensitivity.ToTilt(degrees),
            },
            new(
                "model",
                "Spread of the model",
                Distribution.Normal,
                stated.ModelDb ?? (isValidated ? AutoSpreadDb : 0),
                Source(stated.ModelDb, ofModel)
            ),
        ];
        Rule = site.LimitSets.Where(limits => limits.AllowedUncertaintyDb is not null).MinBy(limits => limits.AllowedUncertaintyDb);

        static Phrase Source(double? given, Phrase usual) => given is null ? usual : "stated for this site";
    }

    /// <summary>Each is taken as independent of the others, and as the same for all antennas.</summary>
    public IReadOnlyList<UncertaintyComponent> Components { get; }

    /// <summary>The root of the sum of their squares.</summary>
    public double StandardDb => Math.Sqrt(Components.Sum(component => component.StandardDb * component.StandardDb));

    /// <summary>For 95%.</summary>
    public double ExpandedDb => CoverageFactor * StandardDb;

    /// <summary>How far the model's results lie above the truth on purpose. It is already in every ratio, and is no part of the spread.</summary>
    public double ModelMarginDb { get; }

    /// <summary>The site's proved bound at the upper end of the uncertainty: without the margin, and with the expanded spread.</summary>
    public double UpperRatio => bound * Decibels.ToRatio(ExpandedDb - ModelMarginDb);

    /// <summary>By how much a limit set's own rule lowers its limits. Null if no set of the site has one.</summary>
    public double? LimitLoweredDb => Rule?.AllowedUncertaintyDb is { } allowed ? Math.Max(0, ExpandedDb - ModelMarginDb - allowed) : null;

    /// <summary>The limit set that has such a rule.</summary>
    internal LimitSet? Rule { get; }

    /// <summary>The highest ratio that complies under that rule.</summary>
    internal double AllowedRatio => Decibels.ToRatio(-(LimitLoweredDb ?? 0));
}
