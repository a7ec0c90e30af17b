using Fieldbound.Fields.Kernel;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>A site's field as a standing person meets it: the mean over the body, and the peak over it against the local levels.</summary>
internal sealed class BodyAveraging
{
    private const int MostNamed = 10;

    private readonly LimitSet limits;
    private readonly LimitTable localLevels;

    /// <param name="peak">The field at points.</param>
    /// <param name="limits">The set that it is held to.</param>
    /// <param name="group">Whose levels.</param>
    public BodyAveraging(ExposureField peak, LimitSet limits, ExposureGroup group)
    {
        this.limits = limits;
        Scheme = limits.Table(group).Body ?? BodyScheme.Usual;
        localLevels = Scheme.Local ?? LimitSet.BuiltIn(BodyScheme.UsualLocalId).Table(group);
        Peak = peak;
        Local = peak.As(Measure.LocalPeak, radiator => radiator.With(AgainstLocalLevel, stance: null));
        Mean = peak.Sources.Any(IsAveraged) ? peak.As(Measure.BodyMean, OverBody) : null;
        Findings findings = new();
        Warn(isSchemeStated: limits.Table(group).Body is not null, findings);
        Warnings = findings.Warnings;
    }

    public BodyScheme Scheme { get; }

    /// <summary>What may not be averaged.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    public ExposureField Peak { get; }

    /// <summary>At each point, the mean over a person who stands there. Null if no band may be averaged.</summary>
    public ExposureField? Mean { get; }

    /// <summary>At each point, the ratio to the local levels. A band that may not be averaged keeps the set's own level.</summary>
    public ExposureField Local { get; }

    /// <summary>For a person on each point: the mean power density, and the worse of the mean's ratio and the peak's.</summary>
    public void Evaluate(PointBlock block, ReadOnlySpan<Position> feet, Span<Exposure> results)
    {
        results[..feet.Length].Clear();
        Mean?.Evaluate(block, feet, results);
        Span<Position> points = stackalloc Position[feet.Length];
        Span<Exposure> there = stackalloc Exposure[feet.Length];
        foreach (double height in Stance.PeakHeights)
        {
            for (int i = 0; i < feet.Length; i++)
            {
                points[i] = feet[i] with { Z = feet[i].Z + height };
            }

            Local.Evaluate(block, points, there);
            for (int i = 0; i < feet.Length; i++)
            {
                double density = results[i].Density.WattsPerSquareMetre;
                double highest = Math.Max(density, there[i].Density.WattsPerSquareMetre);
                results[i] = new Exposure(
                    new ExposureSums(Mean is null ? highest : density, Math.Max(results[i].Ratio, there[i].Ratio), 0)
                );
            }
        }
    }

    /// <summary>The measure that gives a person's ratio, and the point that it is taken at.</summary>
    public (ExposureField Field, Position At) Deciding(Position feet)
    {
        Position highest = Stance.PeakHeights.Select(height => feet with { Z = feet.Z + height }).MaxBy(point => Local.At(point).Ratio);
        return Mean?.At(feet).Ratio >= Local.At(highest).Ratio ? (Mean, feet) : (Mean is null ? Peak : Local, highest);
    }

    private bool IsAveraged(Source source) =>
        source.Band.HighestFrequency.Megahertz < Scheme.BelowMhz
        && localLevels.Covers(source.Band.Frequency)
        && localLevels.Covers(source.Band.HighestFrequency);

    /// <summary>Nerves are stimulated by the field where it is, so that sum is left to <see cref="Local"/>.</summary>
    private Radiator OverBody(Radiator radiator) =>
        radiator.With(
            emission => emission.Against(emission.Source.Limit with { Stimulation = double.PositiveInfinity }, IsAveraged(emission.Source)),
            Stance.Of(Scheme, needsPeak: !radiator.Emissions.All(emission => IsAveraged(emission.Source)))
        );

    /// <summary>A pulse limit is not averaged either: it holds at each point of the body.</summary>
    private Emission AgainstLocalLevel(Emission emission)
    {
        if (!IsAveraged(emission.Source))
        {
            return emission;
        }

        (SourceLimit own, Band band) = (emission.Source.Limit, emission.Source.Band);
        double local = localLevels.StrictestIn(band.Frequency, band.HighestFrequency).Heating;
        double pulse = own.Heating * Math.Max(1, own.PulseFactor * band.Duty);
        return emission.Against(own with { Heating = Math.Min(local, pulse) }, isAveraged: false);
    }

    private void Warn(bool isSchemeStated, Findings findings)
    {
        Phrase[] atPeak = [.. Peak.Sources.Where(source => !IsAveraged(source)).Select(source => source.Label)];
        if (Scheme.BelowMhz == 0)
        {
            findings.Warn("no-averaging", $"{limits.Id} does not provide for a mean over the body, so the peak is used.");
        }
        else if (atPeak.Length > 0)
        {
            findings.Warn(
                "no-averaging",
                $"{limits.Id} does not provide for a mean over the body at these frequencies, so each counts with its peak: {Phrase.Some(atPeak, MostNamed)}."
            );
        }

        if (!isSchemeStated && Mean is not null)
        {
            findings.Warn(
                "averaging-unstated",
                $"{limits.Id} does not say whether a mean over the body is allowed. The result holds only if it is."
            );
        }
    }
}
