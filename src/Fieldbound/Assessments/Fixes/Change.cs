using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Fixes;

/// <summary>A change to one antenna, to all of them, or to who may enter some areas.</summary>
internal sealed record Change(FixKind Kind, string? AntennaId, double Amount)
{
    /// <summary>The buildings whose roof is changed, and the named places.</summary>
    public IReadOnlyList<string> Areas { get; init; } = [];

    /// <summary>A new place that takes part of the ground.</summary>
    public Place? Fence { get; init; }

    /// <summary>The new places that barriers enclose, each with its own access.</summary>
    public IReadOnlyList<Place> Enclosed { get; init; } = [];

    public string? Operator { get; init; }

    /// <summary>The parts of a combined change.</summary>
    public IReadOnlyList<Change> Steps { get; init; } = [];

    /// <summary>Its parts, or else itself.</summary>
    public IReadOnlyList<Change> Parts => Kind == FixKind.Combined ? Steps : [this];

    public Access Access => Kind == FixKind.Close ? Access.Closed : Access.Occupational;

    /// <summary>The order of the options. 3 dB of power, 2° of tilt, 15° of azimuth and 1.5 m of height weigh the same; changing one operator's antennas twice that, and every antenna three times.</summary>
    public double Burden =>
        Kind switch
        {
            FixKind.Restrict => 1,
            FixKind.Close => 2,
            FixKind.Barriers => 1,
            FixKind.OperatorPower => 2 * -Decibels.FromRatio(Amount) / 3,
            FixKind.Combined => Steps.Sum(step => step.Burden),
            _ => (AntennaId is null ? 3 : 1)
                * Kind switch
                {
                    FixKind.Power => -Decibels.FromRatio(Amount) / 3,
                    FixKind.Tilt => Amount / 2,
                    FixKind.Turn => Math.Abs(Amount) / 15,
                    _ => Amount / 1.5,
                },
        };

    public Phrase Words =>
        (Kind, AntennaId) switch
        {
            (FixKind.Power, null) => (Phrase)$"Lower the power of all antennas to {100 * Amount:0.####}%.",
            (FixKind.Power, _) => $"Lower the power of {AntennaId} to {100 * Amount:0.####}%.",
            (FixKind.Raise, null) => $"Raise all antennas by {Amount:0.0} m.",
            (FixKind.Raise, _) => $"Raise {AntennaId} by {Amount:0.0} m.",
            (FixKind.Tilt, _) => $"Tilt {AntennaId} up by {Amount}°, mechanically.",
            (FixKind.Turn, _) when Amount > 0 => $"Turn {AntennaId} by {Amount}° clockwise.",
            (FixKind.Turn, _) => $"Turn {AntennaId} by {-Amount}° anticlockwise.",
            (FixKind.OperatorPower, _) => $"Lower the power of {Operator} to {100 * Amount:0.####}%.",
            (FixKind.Barriers, _) => $"Put up barriers: {AreaWords}.",
            (FixKind.Combined, _) => Phrase.Join(
                " ",
                Steps
                    .GroupBy(step => (step.Kind, step.Amount))
                    .Select(alike =>
                        alike.Key.Kind == FixKind.Power
                            ? (alike.First() with { AntennaId = string.Join(", ", alike.Select(step => step.AntennaId)) }).Words
                            : Phrase.Join(" ", alike.Select(step => step.Words))
                    )
            ),
            (FixKind.Restrict, _) => $"Admit only trained workers to: {AreaWords}.",
            _ => $"Close off to everyone: {AreaWords}.",
        };

    public Phrase AreaWords { get; init; } = "";

    /// <summary>The operators who have to act.</summary>
    public int OperatorsIn(Site site) =>
        Parts
            .Where(part => part.Kind is not (FixKind.Restrict or FixKind.Close or FixKind.Barriers))
            .SelectMany(part =>
                part.Operator is { } name
                    ? [name]
                    : site
                        .Antennas.Where(antenna => (part.AntennaId ?? antenna.Id) == antenna.Id)
                        .SelectMany(antenna => antenna.Bands)
                        .Select(band => band.Operator)
            )
            .Distinct()
            .Count();

    public Site ApplyTo(Site site) =>
        Kind switch
        {
            FixKind.Combined => Steps.Aggregate(site, (changed, step) => step.ApplyTo(changed)),
            FixKind.Barriers => site with { Places = [.. site.Places, .. Enclosed] },
            _ => Applied(site),
        };

    private Site Applied(Site site) =>
        Kind is FixKind.Restrict or FixKind.Close
            ? site with
            {
                Buildings =
                [
                    .. site.Buildings.Select(building => Areas.Contains(building.Id) ? building with { RoofAccess = Access } : building),
                ],
                Places =
                [
                    .. site.Places.Select(place => Areas.Contains(place.Id) ? place with { Access = Access } : place),
                    .. Fence is null ? [] : new[] { Fence with { Access = Access } },
                ],
            }
            : site with
            {
                Antennas = [.. site.Antennas.Select(antenna => (AntennaId ?? antenna.Id) == antenna.Id ? ApplyTo(antenna) : antenna)],
            };

    private Antenna ApplyTo(Antenna antenna) =>
        Kind switch
        {
            FixKind.Power => antenna with { Bands = [.. antenna.Bands.Select(Scaled)] },
            FixKind.OperatorPower => antenna with
            {
                Bands = [.. antenna.Bands.Select(band => band.Operator == Operator ? Scaled(band) : band)],
            },
            FixKind.Raise => antenna with { Position = antenna.Position with { Z = Tidy(antenna.Position.Z + Amount) } },
            FixKind.Tilt => antenna with
            {
                MechanicalTilt = Lessened(antenna.MechanicalTilt),
                MechanicalTiltTo = antenna.MechanicalTiltTo is { } to ? Lessened(to) : null,
            },
            _ => antenna with { Azimuth = Turned(antenna.Azimuth), AzimuthTo = antenna.AzimuthTo is { } to ? Turned(to) : null },
        };

    /// <summary>Keeps 16.9 + 0.3 from being written as 17.199999999999996.</summary>
    private static double Tidy(double value) => Math.Round(value, 9);

    private double Scale(double watts) =>
        double.Parse(Invariant($"{watts * Amount:G12}"), System.Globalization.CultureInfo.InvariantCulture);

    private Band Scaled(Band band) =>
        band with
        {
            Power = band.Power is { } fed ? Power.FromWatts(Scale(fed.Watts)) : null,
            RadiatedPower = band.RadiatedPower is { } radiated ? RadiatedPower.FromEirp(Power.FromWatts(Scale(radiated.Eirp.Watts))) : null,
        };

    private Tilt Lessened(Tilt tilt) => Tilt.Down(Math.Max(-90, Tidy(tilt.DegreesDown - Amount)));

    private Angle Turned(Angle azimuth) => Angle.FromDegrees(Tidy((((azimuth.Degrees + Amount) % 360) + 360) % 360));
}
