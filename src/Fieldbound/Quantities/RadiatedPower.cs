namespace Fieldbound.Quantities;

/// <summary>Power radiated along the beam's axis. It already holds the antenna's gain and the feeder's loss.</summary>
public readonly record struct RadiatedPower
{
    private const double DipoleGain = 1.64;

    private RadiatedPower(Power eirp) => Eirp = eirp;

    /// <summary>The power that an isotropic radiator would need.</summary>
    public Power Eirp { get; }

    /// <summary>The power that a half-wave dipole would need: EIRP / 1.64.</summary>
    public Power Erp => Power.FromWatts(Eirp.Watts / DipoleGain);

    /// <summary>A radiated power stated against an isotropic radiator.</summary>
    public static RadiatedPower FromEirp(Power eirp) => new(eirp);

    /// <summary>A radiated power stated against a half-wave dipole.</summary>
    public static RadiatedPower FromErp(Power erp) => new(Power.FromWatts(erp.Watts * DipoleGain));

    /// <summary>What an antenna of <paramref name="gain"/> radiates when fed <paramref name="power"/> through <paramref name="loss"/>.</summary>
    public static RadiatedPower FromTransmitter(Power power, Gain gain, Attenuation loss) =>
        new(Power.FromWatts(power.Watts * loss.Transmission * gain.Linear));

    /// <inheritdoc/>
    public override string ToString() => $"{Eirp} EIRP";
}
