namespace Fieldbound.Quantities;

/// <summary>An antenna's gain. The default value is isotropic.</summary>
public readonly record struct Gain
{
    private const double DipoleDbi = 2.15;

    private Gain(double dbi) => Dbi = Require.Finite(dbi);

    /// <summary>Decibels over an isotropic radiator.</summary>
    public double Dbi { get; }

    /// <summary>Decibels over a half-wave dipole.</summary>
    public double Dbd => Dbi - DipoleDbi;

    /// <summary>The power ratio over an isotropic radiator.</summary>
    public double Linear => Decibels.ToRatio(Dbi);

    /// <summary>A gain given in decibels over an isotropic radiator.</summary>
    public static Gain FromDbi(double dbi) => new(dbi);

    /// <summary>A gain given in decibels over a half-wave dipole.</summary>
    public static Gain FromDbd(double dbd) => new(dbd + DipoleDbi);

    /// <summary>A gain given as a power ratio over an isotropic radiator.</summary>
    public static Gain FromLinear(double ratio) => new(Decibels.FromRatio(Require.Positive(ratio)));

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Dbi:0.##} dBi");
}
