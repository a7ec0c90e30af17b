namespace Fieldbound.Quantities;

/// <summary>An rms power, zero or more. For ERP and EIRP see <see cref="RadiatedPower"/>.</summary>
public readonly record struct Power
{
    private Power(double watts) => Watts = Require.NotNegative(watts);

    /// <summary>The power in watts.</summary>
    public double Watts { get; }

    /// <summary>The power in decibels over a milliwatt.</summary>
    public double Dbm => Decibels.FromRatio(Watts) + 30;

    /// <summary>A power given in watts.</summary>
    public static Power FromWatts(double watts) => new(watts);

    /// <summary>A power given in decibels over a milliwatt.</summary>
    public static Power FromDbm(double dbm) => new(Decibels.ToRatio(Require.Finite(dbm) - 30));

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Watts:G6} W");
}
