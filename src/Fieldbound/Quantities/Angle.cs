namespace Fieldbound.Quantities;

/// <summary>A plane angle: a beamwidth, or an azimuth clockwise from north. For tilt see <see cref="Tilt"/>.</summary>
public readonly record struct Angle
{
    private Angle(double degrees) => Degrees = Require.Finite(degrees);

    /// <summary>The angle in degrees.</summary>
    public double Degrees { get; }

    /// <summary>The angle in radians.</summary>
    public double Radians => double.DegreesToRadians(Degrees);

    /// <summary>An angle given in degrees.</summary>
    public static Angle FromDegrees(double degrees) => new(degrees);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Degrees:0.##}°");
}
