using Fieldbound.Input;

namespace Fieldbound.Quantities;

/// <summary>The angle between a beam and the horizon, from 90° up to 90° down. The default value is level.</summary>
public readonly record struct Tilt : IWorded
{
    private Tilt(double degreesDown) => DegreesDown = Require.Between(degreesDown, -90, 90) + 0.0;

    /// <summary>Degrees below the horizon; negative above it.</summary>
    public double DegreesDown { get; }

    Phrase IWorded.Words => DegreesDown < 0 ? (Phrase)$"{-DegreesDown:0.##}° up" : $"{DegreesDown:0.##}° down";

    /// <summary>A beam that points <paramref name="degrees"/> below the horizon.</summary>
    public static Tilt Down(double degrees) => new(degrees);

    /// <summary>A beam that points <paramref name="degrees"/> above the horizon.</summary>
    public static Tilt Up(double degrees) => new(-degrees);

    /// <inheritdoc/>
    public override string ToString() => ((IWorded)this).Words.ToString();
}
