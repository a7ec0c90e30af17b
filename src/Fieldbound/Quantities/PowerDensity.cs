namespace Fieldbound.Quantities;

/// <summary>The strength of a field as a plane wave: S = E²/Z₀ = Z₀H², all rms.</summary>
public readonly record struct PowerDensity
{
    /// <summary>Z₀ in ohms, rounded to 120π as the exposure standards do.</summary>
    internal const double FreeSpaceImpedance = 120 * Math.PI;

    private PowerDensity(double wattsPerSquareMetre) => WattsPerSquareMetre = Require.NotNegative(wattsPerSquareMetre);

    /// <summary>S in W/m².</summary>
    public double WattsPerSquareMetre { get; }

    /// <summary>The equivalent E in V/m.</summary>
    public double VoltsPerMetre => Math.Sqrt(WattsPerSquareMetre * FreeSpaceImpedance);

    /// <summary>A field given as S.</summary>
    public static PowerDensity FromWattsPerSquareMetre(double wattsPerSquareMetre) => new(wattsPerSquareMetre);

    /// <summary>A field given as E.</summary>
    public static PowerDensity FromVoltsPerMetre(double voltsPerMetre) =>
        new(Require.NotNegative(voltsPerMetre) * voltsPerMetre / FreeSpaceImpedance);

    /// <summary>A field given as H.</summary>
    public static PowerDensity FromAmperesPerMetre(double amperesPerMetre) =>
        new(Require.NotNegative(amperesPerMetre) * amperesPerMetre * FreeSpaceImpedance);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{WattsPerSquareMetre:G4} W/m²");
}
