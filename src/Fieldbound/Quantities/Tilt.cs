namespace Fieldbound.Quantities;

/// <summary>The angle between a beam and the horizon, from 90° up to 90° down. The default value is level.</summary>
public readonly record struct Tilt
{
    private Tilt(double degreesDown) => DegreesDown = Require.Between(degreesDown, -90, 90) + 0.0;

    /// <summary>Degrees below the horizon; negative above it.</summary>
    public double DegreesDown { get; }

    /// <summary>A beam that points <paramref name="degrees"/> below the horizon.</summary>
    public static Tilt Down(double degrees) => new(degrees);

    /// <summary>A beam that points <paramref name="degrees"/> above the horizon.</summary>
    public static Tilt Up(double degrees) => new(-degrees);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Math.Abs(DegreesDown):0.##}° {(DegreesDown < 0 ? "up" : "down")}");
}
