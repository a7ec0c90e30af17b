using Fieldbound.Antennas;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>One housing that radiates one or more bands.</summary>
public sealed record Antenna
{
    /// <summary>A name that no other antenna of the site has.</summary>
    public required string Id { get; init; }

    /// <summary>The antenna's centre. Z is its height over the ground under it.</summary>
    public required Position Position { get; init; }

    /// <summary>Where the front faces, clockwise from north.</summary>
    public Angle Azimuth { get; init; }

    /// <summary>The end of a range that runs clockwise from <see cref="Azimuth"/>. The result covers every azimuth in it, and zones face its middle.</summary>
    public Angle? AzimuthTo { get; init; }

    /// <summary>The tilt of the whole housing. An earth station's elevation is <see cref="Tilt.Up"/>.</summary>
    public Tilt MechanicalTilt { get; init; }

    /// <summary>The other end of a range of mechanical tilt. The result covers every tilt in it.</summary>
    public Tilt? MechanicalTiltTo { get; init; }

    /// <summary>The maker's name for it, for reports.</summary>
    public string? Model { get; init; }

    /// <summary>The pole or bracket that carries it, for reports.</summary>
    public string? Mount { get; init; }

    /// <summary>What the antenna radiates.</summary>
    public required IReadOnlyList<Band> Bands { get; init; }

    /// <summary>The building that its height was given over, if any.</summary>
    internal Building? Roof { get; init; }

    /// <summary>The z that its height counts from. <see cref="Grounding"/> sets it.</summary>
    internal double GroundZ { get; init; }

    /// <summary>Where it is, with the site's z in place of its height.</summary>
    internal Position Centre => Position with { Z = Position.Z + GroundZ };

    /// <summary>The height of its <see cref="Roof"/> where it stands. 0 if it has none.</summary>
    internal double RoofMetres => Roof?.HeightNear(Position.X, Position.Y) ?? 0;

    internal bool HasNoAzimuth { get; init; }

    /// <summary>The degrees that the range of azimuth spans: 350..10 spans 20.</summary>
    internal double AzimuthSpan =>
        (AzimuthTo ?? Azimuth).Degrees - Azimuth.Degrees is var span && span >= 0 ? Math.Min(span, 360) : ((span % 360) + 360) % 360;

    internal Angle MiddleAzimuth => OnCompass(Azimuth.Degrees + (AzimuthSpan / 2));

    /// <summary>The range of mechanical tilt, in degrees down.</summary>
    internal Interval Tilts => Interval.Between(MechanicalTilt.DegreesDown, (MechanicalTiltTo ?? MechanicalTilt).DegreesDown);

    /// <summary>The frame at the middle of the ranges.</summary>
    internal Frame Facing => Frame.Facing(Centre, MiddleAzimuth, Tilt.Down(Tilts.Middle));

    /// <summary>What the ranges add to <see cref="Facing"/>. Turning a tilted antenna about the vertical also swings its own axis.</summary>
    internal PointingRange PointingRange =>
        new(AzimuthSpan / 2, Tilts.Half + (2 * Math.Abs(Tilts.Middle) * double.SinPi(AzimuthSpan / 720)), 0);

    internal Phrase AzimuthText =>
        AzimuthSpan switch
        {
            0 => Phrase.Of(OnCompass(Azimuth.Degrees)),
            360 => "all round",
            _ => $"{OnCompass(Azimuth.Degrees)} to {OnCompass(Azimuth.Degrees + AzimuthSpan)}",
        };

    internal Phrase TiltText => Tilts.Half == 0 ? Phrase.Of(MechanicalTilt) : $"{MechanicalTilt} to {MechanicalTiltTo}";

    /// <summary>The antenna whose height was given over this building's roof.</summary>
    internal Antenna OnRoofOf(Building roof) =>
        this with
        {
            Roof = roof,
            Position = Position with { Z = Position.Z + roof.HeightNear(Position.X, Position.Y) },
        };

    /// <summary>The antenna with these doubts added to each band. Doubts with one id become one, with the readings of both.</summary>
    internal Antenna WithDoubts(IReadOnlyList<RowDoubt> doubts) =>
        doubts.Count == 0
            ? this
            : this with
            {
                Bands = [.. Bands.Select(band => band with { Doubts = RowDoubt.Merged([.. band.Doubts, .. doubts]) })],
            };

    /// <summary>The antenna as it has to be taken when nothing says where it points.</summary>
    internal Antenna InAnyDirection() =>
        Bands[0].DiameterMetres is null
            ? this with
            {
                Bands = [.. Bands.Select(band => band.WithoutShape())],
                AzimuthTo = null,
                MechanicalTiltTo = null,
            }
            : this with
            {
                Azimuth = default,
                AzimuthTo = Angle.FromDegrees(360),
                MechanicalTilt = Tilt.Up(90),
                MechanicalTiltTo = Tilt.Down(90),
            };

    /// <summary>From 0 to under 360.</summary>
    private static Angle OnCompass(double degrees) => Angle.FromDegrees(degrees - (360 * Math.Floor(degrees / 360)));
}
