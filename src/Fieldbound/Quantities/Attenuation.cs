namespace Fieldbound.Quantities;

/// <summary>A loss of power. Positive decibels weaken the signal; a negative value cannot be made.</summary>
public readonly record struct Attenuation
{
    private Attenuation(double db) => Db = Require.NotNegative(db);

    /// <summary>The loss in decibels.</summary>
    public double Db { get; }

    /// <summary>The fraction of the power that is left.</summary>
    internal double Transmission => Decibels.ToRatio(-Db);

    /// <summary>A loss given in decibels.</summary>
    public static Attenuation FromDb(double db) => new(db);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Db:0.##} dB");
}
