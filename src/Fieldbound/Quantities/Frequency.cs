namespace Fieldbound.Quantities;

/// <summary>A radio frequency, above zero.</summary>
public readonly record struct Frequency
{
    private const double SpeedOfLightInMetresPerMicrosecond = 299.792458;

    private Frequency(double megahertz) => Megahertz = Require.Positive(megahertz);

    /// <summary>The frequency in MHz.</summary>
    public double Megahertz { get; }

    /// <summary>The wavelength in free space, in metres.</summary>
    public double WavelengthMetres => SpeedOfLightInMetresPerMicrosecond / Megahertz;

    /// <summary>A frequency given in MHz.</summary>
    public static Frequency FromMegahertz(double megahertz) => new(megahertz);

    /// <summary>A frequency given in GHz.</summary>
    public static Frequency FromGigahertz(double gigahertz) => new(gigahertz * 1000);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Megahertz:0.######} MHz");
}
