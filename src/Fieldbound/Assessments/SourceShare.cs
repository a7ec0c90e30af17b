using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>What one band of one antenna adds at a point.</summary>
public sealed class SourceShare
{
    private readonly Radiator radiator;
    private readonly Emission emission;
    private readonly Position point;

    internal SourceShare(Radiator radiator, Emission emission, Position point, BandValue value)
    {
        this.radiator = radiator;
        this.emission = emission;
        this.point = point;
        Value = value;
    }

    /// <summary>The antenna's id.</summary>
    public string AntennaId => Source.Antenna.Id;

    /// <summary>The band's operator, if one is named.</summary>
    public string? Operator => Source.Band.Operator;

    /// <summary>The frequency that the band was assessed at.</summary>
    public Frequency Frequency => Source.Frequency;

    /// <summary>The band's own field.</summary>
    public PowerDensity Density { get; internal init; }

    /// <summary>The part of <see cref="Density"/> that comes straight from the antenna. The rest is what the surfaces add.</summary>
    public PowerDensity DirectDensity { get; internal init; }

    /// <summary>Its part of the point's ratio. The parts add up to that ratio.</summary>
    public double Ratio { get; internal init; }

    /// <summary>Its fraction of the sum that decides. The fractions add up to 1.</summary>
    public double Share { get; internal init; }

    internal Source Source => emission.Source;

    internal BandValue Value { get; }

    /// <summary>The distance from the antenna's centre, in metres.</summary>
    internal double Range => radiator.See(point with { Z = point.Z + Value.Lift }).R;

    /// <summary>The terms of the band's field at the point, before any wall.</summary>
    public SourceWorking Explain() => new(radiator, emission, point, Value);
}
