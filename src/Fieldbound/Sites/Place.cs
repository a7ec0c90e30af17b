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

    /// <summary>The lowest level that people stand on, in metres over the ground.</summary>
    public double FloorMetres { get; init; }

    /// <summary>The top of the space, in metres over the ground. Null is <see cref="PersonHeight"/> above the floor.</summary>
    public double? TopMetres { get; init; }

    /// <summary>Who can be here.</summary>
    public Access Access { get; init; }

    /// <summary>Limits that apply here in place of the site's.</summary>
    public LimitSet? Limits { get; init; }

    internal Quantities.Interval Heights => new(FloorMetres, TopMetres ?? FloorMetres + PersonHeight);

    /// <summary>Whether it is an area that people stand on above the ground, such as a terrace, and not a spot or a range of heights.</summary>
    internal bool HasRaisedFloor =>
        FloorMetres > 0 && Math.Round(Heights.High - FloorMetres, 6) == PersonHeight && Footprint.Geometry.Area > 0;
}
