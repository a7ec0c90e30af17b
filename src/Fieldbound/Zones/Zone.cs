namespace Fieldbound.Zones;

/// <summary>
/// Three shapes that each enclose the space where one antenna brings the summed field over the limit, and the space within
/// λ/4 of it. Sizes are from the antenna's centre. The box is upright and faces the antenna's azimuth, whatever the tilt.
/// </summary>
public sealed class Zone
{
    internal Zone(ZoneSpace space, ZoneReach reach, ZoneReach attained, bool isTight) =>
        (Space, Reach, Attained, IsTight) = (space, reach, attained, isTight);

    /// <summary>How far the box reaches along the azimuth.</summary>
    public double FrontMetres => Reach.Front;

    /// <summary>How far the box reaches against the azimuth.</summary>
    public double BackMetres => Reach.Back;

    /// <summary>The box's full width, half of it to each side.</summary>
    public double WidthMetres => 2 * Reach.Side;

    /// <summary>How far the box and the cylinder reach up.</summary>
    public double AboveMetres => Reach.Above;

    /// <summary>How far the box and the cylinder reach down. The ground does not cut them off.</summary>
    public double BelowMetres => Reach.Below;

    /// <summary>The radius of the sphere about the antenna's centre.</summary>
    public double SphereRadiusMetres => Reach.Sphere;

    /// <summary>The radius of the upright cylinder through the antenna's centre.</summary>
    public double CylinderRadiusMetres => Reach.Cylinder;

    internal ZoneSpace Space { get; }

    internal ZoneReach Reach { get; }

    /// <summary>How far points that are surely in the zone reach. <see cref="Reach"/> adds the search's tolerance to it.</summary>
    internal ZoneReach Attained { get; }

    /// <summary>False if the search ran out of its budget, which leaves the sizes enclosing but larger than need be.</summary>
    internal bool IsTight { get; }
}
