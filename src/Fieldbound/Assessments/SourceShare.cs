using Fieldbound.Quantities;

namespace Fieldbound.Assessments;

/// <summary>What one band of one antenna adds at a point.</summary>
public sealed class SourceShare
{
    internal SourceShare(string antennaId) => AntennaId = antennaId;

    /// <summary>The antenna's id.</summary>
    public string AntennaId { get; }

    /// <summary>The band's operator, if one is named.</summary>
    public string? Operator { get; internal init; }

    /// <summary>The frequency that the band was assessed at.</summary>
    public Frequency Frequency { get; internal init; }

    /// <summary>The band's own field.</summary>
    public PowerDensity Density { get; internal init; }

    /// <summary>Its part of the point's ratio. The parts add up to that ratio.</summary>
    public double Ratio { get; internal init; }

    /// <summary>Its fraction of the sum that decides. The fractions add up to 1.</summary>
    public double Share { get; internal init; }

    /// <summary>The values that give <see cref="Density"/>: S = u²·EIRP·10^(−A/10)/(4πr²). A is the model's loss, and the wall's.</summary>
    internal (Sites.Source Source, double Range, double LossDb) Working { get; init; }
}
