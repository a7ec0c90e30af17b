using Fieldbound.Antennas;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>One band of one antenna: a row of the antenna table. Give either <see cref="Power"/> or <see cref="RadiatedPower"/>.</summary>
public sealed record Band
{
    /// <summary>Data sheets round their gains to about this.</summary>
    private const double GainRoundingDb = 0.5;

    /// <summary>The downlink's share of the usual TDD patterns is from 0.543 (DDSUU) to 0.75 (DDDSU, rounded), and a little either way.</summary>
    private static readonly Interval DownlinkShares = new(0.5, 0.8);

    /// <summary>The usual overall factor for massive MIMO is 0.25, which is 0.75 for TDD times 0.32 for beamforming (IEC 62232).</summary>
    private static readonly Interval FactorsWithTdd = new(0.23, 0.27);

    /// <summary>Who transmits.</summary>
    public string? Operator { get; init; }

    /// <summary>Its part in a change to the site. Null counts as existing.</summary>
    public Stage? Stage { get; init; }

    /// <summary>The frequency, or the lower end of the range.</summary>
    public required Frequency Frequency { get; init; }

    /// <summary>The upper end of a range. The result covers the field and the limit at every frequency in it.</summary>
    public Frequency? UpperFrequency { get; init; }

    /// <summary>The transmitter's power for each carrier, before <see cref="Loss"/>.</summary>
    public Power? Power { get; init; }

    /// <summary>The ERP or EIRP of each carrier. Gain and loss are never applied to it again.</summary>
    public RadiatedPower? RadiatedPower { get; init; }

    /// <summary>How many carriers there are.</summary>
    public int Carriers { get; init; } = 1;

    /// <summary>The loss between transmitter and antenna.</summary>
    public Attenuation Loss { get; init; }

    /// <summary>The fraction of the averaging time that the band transmits: above 0, at most 1.</summary>
    public double Duty { get; init; } = 1;

    /// <summary>The time-averaged power factor of a beamforming antenna: above 0, at most 1.</summary>
    public double PowerReduction { get; init; } = 1;

    /// <summary>The peak gain. It overrides the pattern's.</summary>
    public Gain? Gain { get; init; }

    /// <summary>The electrical tilt. It is not applied to a <see cref="Pattern"/>, which holds its own.</summary>
    public Tilt? ElectricalTilt { get; init; }

    /// <summary>The other end of a range of electrical tilt. The result covers every tilt in it, with a pattern too.</summary>
    public Tilt? ElectricalTiltTo { get; init; }

    /// <summary>The maker's pattern. Without one, a reference pattern is built from the beamwidths.</summary>
    public AntennaPattern? Pattern { get; init; }

    /// <summary>Further patterns beside <see cref="Pattern"/>: other tilts, or other beams. The result covers all of them, each at full power.</summary>
    public IReadOnlyList<AntennaPattern> OtherPatterns { get; init; } = [];

    /// <summary>The horizontal half-power width; 360° for an omni.</summary>
    public Angle? HorizontalBeamwidth { get; init; }

    /// <summary>The vertical half-power width.</summary>
    public Angle? VerticalBeamwidth { get; init; }

    /// <summary>The gain of the side lobes, which replaces the reference pattern's floor.</summary>
    public Gain? SideLobeGain { get; init; }

    /// <summary>The front-to-back ratio, which replaces the reference pattern's floor behind the antenna.</summary>
    public Attenuation? FrontToBack { get; init; }

    /// <summary>The length of a panel or collinear, or the height of a planar array, in metres.</summary>
    public double? LengthMetres { get; init; }

    /// <summary>The diameter of a dish, in metres. It is what makes the antenna a dish.</summary>
    public double? DiameterMetres { get; init; }

    /// <summary>The aperture efficiency of a dish: above 0, at most 1.</summary>
    public double? Efficiency { get; init; }

    /// <summary>How the antenna is built. Null infers it from the other values.</summary>
    public AntennaKind? Kind { get; init; }

    /// <summary>How many columns of radiating elements a planar array has.</summary>
    public int? ArrayColumns { get; init; }

    /// <summary>How many rows of radiating elements a planar array has.</summary>
    public int? ArrayRows { get; init; }

    /// <summary>The width of a planar array, in metres. <see cref="LengthMetres"/> is its height.</summary>
    public double? WidthMetres { get; init; }

    /// <summary>The range of a planar array's beams, clockwise from its boresight and within 90° of it. The housing does not turn.</summary>
    public (Angle From, Angle To)? SteeringAzimuth { get; init; }

    /// <summary>The range of tilt of a planar array's beams, from its boresight.</summary>
    public (Tilt From, Tilt To)? SteeringTilt { get; init; }

    /// <summary>The row that the band was read from.</summary>
    internal InputPlace Origin { get; init; }

    internal Certainty Certainty { get; init; }

    internal Caveat Caveat { get; init; }

    /// <summary>What its reader could take in two ways.</summary>
    internal IReadOnlyList<RowDoubt> Doubts { get; init; } = [];

    internal Frequency HighestFrequency => UpperFrequency ?? Frequency;

    /// <summary>A range of steering makes an antenna a planar array, whatever it is called. Rows and columns do so unless it has a kind.</summary>
    internal bool IsPlanar =>
        DiameterMetres is null && (Kind == AntennaKind.Planar || IsSteered || this is { Kind: null, ArrayColumns: > 1, ArrayRows: > 1 });

    /// <summary>The stated range of the beams, in degrees clockwise.</summary>
    internal Interval? SteeringAzimuths => SteeringAzimuth is var (from, to) ? Interval.Between(from.Degrees, to.Degrees) : null;

    /// <summary>The stated range of the beams, in degrees down.</summary>
    internal Interval? SteeringTilts => SteeringTilt is var (from, to) ? Interval.Between(from.DegreesDown, to.DegreesDown) : null;

    internal bool IsSteered => SteeringAzimuths?.Farthest > 0 || SteeringTilts?.Farthest > 0;

    internal bool MayCountTddTwice => DownlinkShares.Contains(Duty) && FactorsWithTdd.Contains(PowerReduction);

    internal bool IsDirectional =>
        DiameterMetres is not null || IsPlanar || (Pattern?.HorizontalBeamwidth ?? HorizontalBeamwidth)?.Degrees < 360;

    /// <summary>The stated electrical tilt, if none of the patterns has it.</summary>
    internal Tilt? TiltAgainstPatterns =>
        this is { Pattern: not null, DiameterMetres: null, ElectricalTilt: { } tilt, ElectricalTilts.Half: 0 }
        && Patterns.All(pattern => !pattern.HasTilt(tilt))
            ? tilt
            : null;

    /// <summary>How far the stated gain lowers the EIRP against the patterns' own, if that is more than rounding.</summary>
    internal double? GainBelowPatternDb =>
        this is { Power: not null, Gain: { } stated, Patterns: [{ Gain: { } highest }, ..] } && highest.Dbi - stated.Dbi > GainRoundingDb
            ? highest.Dbi - stated.Dbi
            : null;

    /// <summary>How the patterns were asked for, so that the band can be written out again.</summary>
    internal (string[] Paths, bool Mirror, double? Turn)? NamedPatterns { get; init; }

    /// <summary>Every pattern, the one with the highest gain first.</summary>
    internal IReadOnlyList<AntennaPattern> Patterns =>
        Pattern is null ? [] : [.. OtherPatterns.Prepend(Pattern).OfType<AntennaPattern>().OrderByDescending(pattern => pattern.Gain?.Dbi)];

    /// <summary>The stated gain, or the highest of the patterns'.</summary>
    internal Gain? PeakGain => Gain ?? (Patterns is [var highest, ..] ? highest.Gain : null);

    /// <summary>The range of electrical tilt, in degrees down; 0 if none is given.</summary>
    internal Interval ElectricalTilts =>
        Interval.Between(ElectricalTilt?.DegreesDown ?? 0, (ElectricalTiltTo ?? ElectricalTilt)?.DegreesDown ?? 0);

    internal NumberText FrequencyText =>
        new(
            UpperFrequency is { } upper && upper != Frequency ? Invariant($"{Frequency.Megahertz:0.######}-{upper}") : Frequency.ToString()
        );

    /// <summary>The band with its peak gain in every direction.</summary>
    internal Band WithoutShape() =>
        this with
        {
            Gain = PeakGain,
            LengthMetres = LengthMetres ?? Patterns.Max(pattern => pattern.LengthMetres),
            Pattern = null,
            OtherPatterns = [],
            NamedPatterns = null,
            HorizontalBeamwidth = null,
            VerticalBeamwidth = null,
            ElectricalTilt = null,
            ElectricalTiltTo = null,
            SideLobeGain = null,
            FrontToBack = null,
            Kind = null,
            ArrayColumns = null,
            ArrayRows = null,
            SteeringAzimuth = null,
            SteeringTilt = null,
        };

    /// <summary>Whether a pattern measured at <paramref name="other"/> belongs to this band: within 20% of it.</summary>
    internal bool IsNear(Frequency other) =>
        other.Megahertz >= Frequency.Megahertz / 1.2 && other.Megahertz <= (UpperFrequency ?? Frequency).Megahertz * 1.2;
}
