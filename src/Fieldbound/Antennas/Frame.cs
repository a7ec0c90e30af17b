using Fieldbound.Quantities;

namespace Fieldbound.Antennas;

/// <summary>An origin and three perpendicular unit axes.</summary>
internal readonly record struct Frame(Position Origin, Vector3D Right, Vector3D Forward, Vector3D Up)
{
    public static Frame World { get; } = Facing(default, default, default);

    /// <summary>The frame of an antenna. Tilt is a true rotation: the front goes down and the back goes up.</summary>
    public static Frame Facing(Position origin, Angle azimuth, Tilt tilt)
    {
        (double sinAzimuth, double cosAzimuth) = double.SinCosPi(azimuth.Degrees / 180);
        (double sinTilt, double cosTilt) = double.SinCosPi(tilt.DegreesDown / 180);
        return new Frame(
            origin,
            new Vector3D(cosAzimuth, -sinAzimuth, 0),
            new Vector3D(sinAzimuth * cosTilt, cosAzimuth * cosTilt, -sinTilt),
            new Vector3D(sinAzimuth * sinTilt, cosAzimuth * sinTilt, cosTilt)
        );
    }

    /// <summary>The frame whose polar axis, Up, is this one's Forward: a dish is symmetric about its beam.</summary>
    public Frame AboutForward() => new(Origin, Up, Right, Forward);

    /// <summary>Its mirror image in the plane z = 0.</summary>
    public Frame UpsideDown() =>
        new(Origin with { Z = -Origin.Z }, Right with { Z = -Right.Z }, Forward with { Z = -Forward.Z }, Up with { Z = -Up.Z });

    /// <summary>The same frame, in the axes of another.</summary>
    public Frame In(in Frame axes) =>
        new(default(Position) + axes.ToLocal(Origin), axes.ToLocal(Right), axes.ToLocal(Forward), axes.ToLocal(Up));

    public Vector3D ToLocal(Vector3D direction) => new(Right.Dot(direction), Forward.Dot(direction), Up.Dot(direction));

    public Vector3D ToLocal(Position point) => ToLocal(Vector3D.Between(Origin, point));

    public Position ToWorld(Vector3D local) => Origin + ((Right * local.X) + (Forward * local.Y) + (Up * local.Z));
}
