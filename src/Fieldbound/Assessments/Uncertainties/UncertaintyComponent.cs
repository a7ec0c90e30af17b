using Fieldbound.Input;

namespace Fieldbound.Assessments.Uncertainties;

/// <summary>How an error is spread within its half-width.</summary>
public enum Distribution
{
    /// <summary>The half-width holds 95% of it.</summary>
    Normal,

    /// <summary>Evenly, and never beyond.</summary>
    Rectangular,
}

/// <summary>One line of an <see cref="UncertaintyBudget"/>.</summary>
public sealed class UncertaintyComponent
{
    internal UncertaintyComponent(string id, Phrase name, Distribution distribution, double halfWidth, Phrase source)
    {
        Id = id;
        Words = (name, source);
        Distribution = distribution;
        HalfWidth = halfWidth;
        EffectDb = halfWidth;
    }

    /// <summary>One of power, loss, gain, position, tilt and model.</summary>
    public string Id { get; }

    /// <summary>What is uncertain, in English.</summary>
    public string Name => Words.Name.ToString();

    /// <summary>How far it may be off either way, in its <see cref="Unit"/>.</summary>
    public double HalfWidth { get; }

    /// <summary>dB, m or °.</summary>
    public string Unit { get; internal init; } = "dB";

    /// <summary>The most that being off by the half-width raises the exposure at the worst point.</summary>
    public double EffectDb { get; internal init; }

    /// <summary>How it is spread.</summary>
    public Distribution Distribution { get; }

    /// <summary>Turns the half-width into a standard deviation, as in ITU-T K.100, section 10.</summary>
    public double Divisor => Distribution == Distribution.Normal ? UncertaintyBudget.CoverageFactor : Math.Sqrt(3);

    /// <summary>Its standard uncertainty.</summary>
    public double StandardDb => EffectDb / Divisor;

    /// <summary>Where the half-width comes from.</summary>
    public string Source => Words.Source.ToString();

    internal (Phrase Name, Phrase Source) Words { get; }
}
