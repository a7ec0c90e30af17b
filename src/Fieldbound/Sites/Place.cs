using Fieldbound.Limits;

namespace Fieldbound.Sites;

/// <summary>
/// A named space, such as a balcony, a playground or a fenced yard. One that is closed or occupational is taken out of the
/// ground and of the buildings, but never out of another place.
/// </summary>
public sealed record Place
{
    /// <summary>How far a person reaches above the surface, in metres.</summary>
    public const double PersonHeight = 2;

    /// <summary>A name that no other place or building of the site has.</summary>
    public required string Id { get; init; }

    /// <summary>Its spot or outline.</summary>
    public required Footprint Footprint { get; init; }

    /// <summary>The lowest level that people stand on, in metres over the ground under them.</summary>
    public double FloorMetres { get; init; }

    /// <summary>The top of the space, in metres over the ground. Null is <see cref="PersonHeight"/> above the floor.</summary>
    public double? TopMetres { get; init; }

    /// <summary>Who can be here.</summary>
    public Access Access { get; init; }

    /// <summary>Limits that apply here in place of the site's.</summary>
    public LimitSet? Limits { get; init; }

    /// <summary>What a wall or a ceiling takes from the field on its way here. Plans and barriers do not count on it.</summary>
    public Quantities.Attenuation WallLoss { get; init; }

    /// <summary>The id of the building whose roof it lies on. Its heights then count from that roof, and it is cut out of that roof alone.</summary>
    public string? OnRoofOf { get; init; }

    internal Quantities.Interval Heights => new(FloorMetres, TopMetres ?? FloorMetres + PersonHeight);

    /// <summary>Whether its heights are those of a space such as a window, which tells nothing of where people stand.</summary>
    internal bool HasExactHeights { get; init; }

    /// <summary>What its heights count from. Null is z = 0. <see cref="Grounding"/> sets it.</summary>
    internal Relief? Base { get; init; }

    /// <summary>Whether it stands for ground whose height is not known, so that its reflection may be at its strongest anywhere.</summary>
    internal bool IsUnknownGround { get; init; }

    /// <summary>Whether a person stands in it from foot to head.</summary>
    internal bool IsStoodIn => !HasExactHeights && Math.Round(Heights.High - FloorMetres, 6) >= PersonHeight;

    /// <summary>The levels over the ground that people stand on: both ends of a range, and one for each metre between.</summary>
    internal IEnumerable<double> RaisedFloors
    {
        get
        {
            const int mostSteps = 100;
            double rise = Math.Round(Heights.High - PersonHeight - FloorMetres, 6);
            int steps = (int)Math.Min(Math.Ceiling(rise), mostSteps);
            return from step in Enumerable.Range(0, IsStoodIn ? steps + 1 : 0)
                let level = FloorMetres + (rise * step / Math.Max(steps, 1))
                where level > 0
                select level;
        }
    }

    internal Building? RoofIn(Site site) => OnRoofOf is null ? null : site.Buildings.FirstOrDefault(building => building.Id == OnRoofOf);

    internal LimitSet LimitsIn(Site site) => Limits ?? RoofIn(site)?.Limits ?? site.Limits;

    /// <summary>Its part over each face of its roof. What juts out of a roof that has only one face is kept.</summary>
    internal IEnumerable<(RoofFace Face, Footprint Outline)> PartsOn(Building roof) =>
        from face in roof.Faces
        let outline = roof.Shape is null ? Footprint
        : Footprint.Geometry.Area > 0 ? Footprint.OfAreas(Overlays.Within(Footprint.Geometry, face.Outline.Geometry))
        : face.Outline.Geometry.Intersects(Footprint.Geometry) ? Footprint
        : null
        where outline is not null
        select (face, outline);
}
