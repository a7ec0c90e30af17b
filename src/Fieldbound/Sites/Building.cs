using Fieldbound.Limits;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>An upright block, standing on the ground. It casts no shadow on anything else.</summary>
public sealed record Building
{
    internal const double StoreyMetres = 3;

    /// <summary>A name that no other building or place of the site has.</summary>
    public required string Id { get; init; }

    /// <summary>Its outline.</summary>
    public required Footprint Footprint { get; init; }

    /// <summary>The height of the roof's top over the ground, in metres. On a slope, over the highest ground at its walls.</summary>
    public required double HeightMetres { get; init; }

    /// <summary>The number of floors. With it, people reach 2 m above the top floor; without it, up to the roof.</summary>
    public int? Levels { get; init; }

    /// <summary>Who can be on its floors and at its facade.</summary>
    public Access Access { get; init; }

    /// <summary>Who can be on the roof. Null takes <see cref="Access"/>.</summary>
    public Access? RoofAccess { get; init; }

    /// <summary>
    /// The least loss from outside to inside, through walls, windows or roof. The facade and the roof get none. Once it is set, even to
    /// 0 dB, it takes the place of the materials' losses.
    /// </summary>
    public Attenuation WallLoss
    {
        get => StatedWallLoss ?? default;
        init => StatedWallLoss = value;
    }

    /// <summary>Concrete, metal, wood or tiles. Null reflects as concrete, and gives the rooms under it no loss.</summary>
    public SurfaceMaterial? RoofMaterial
    {
        get;
        init => field = Materials.OneOf(Materials.OfRoof, value);
    }

    /// <summary>Concrete, metal, brick, wood or glass. Null reflects nothing, and gives the rooms behind it no loss.</summary>
    public SurfaceMaterial? WallMaterial
    {
        get;
        init => field = Materials.OneOf(Materials.OfWall, value);
    }

    /// <summary>Limits that apply here in place of the site's.</summary>
    public LimitSet? Limits { get; init; }

    /// <summary>The doors, hatches and ladders to its roof. Each gets a sign.</summary>
    public IReadOnlyList<Entry> Entries { get; init; } = [];

    internal Attenuation? StatedWallLoss { get; init; }

    /// <summary>Whether a roof with no material reflects as metal, without the loss: a map says so, or it is asked what that would change.</summary>
    internal bool ReflectsAsMetal { get; init; }

    /// <summary>Null if nothing says what it is.</summary>
    internal SurfaceMaterial? ReflectingRoof => RoofMaterial ?? (ReflectsAsMetal ? SurfaceMaterial.Metal : null);

    /// <summary>What its reader could take in two ways.</summary>
    internal HeightDoubt? Doubt { get; init; }

    /// <summary>The altitude that its height counts from, if its file gives one.</summary>
    internal double? BaseAltitude { get; init; }

    /// <summary>The highest Z of its outline. That may be its roof's altitude or its foot's, so on terrain it can only raise the roof.</summary>
    internal double? LeastTopAltitude { get; init; }

    /// <summary>Whether <see cref="BaseAltitude"/> is set aside, because the terrain contradicts it. <see cref="Grounding"/> sets it.</summary>
    internal bool StandsOnTerrain { get; init; }

    /// <summary>The z that its height counts from. <see cref="Grounding"/> sets it.</summary>
    internal double BaseZ { get; init; }

    /// <summary>The z that its rooms reach down to.</summary>
    internal double FootZ { get; init; }

    internal double TopZ => BaseZ + HeightMetres;

    /// <summary>Null for a roof that is flat, on one level.</summary>
    internal RoofShape? Shape
    {
        get => field?.TopMetres == HeightMetres && field.Outline == Footprint ? field : null;
        init;
    }

    /// <summary>The parts of its roof, in the site's z.</summary>
    internal IEnumerable<RoofFace> Faces =>
        Shape?.Faces.Select(face => face with { Plane = face.Plane.Raised(BaseZ) }) ?? [new RoofFace(Footprint, RoofPlane.Level(TopZ))];

    /// <summary>Each side that a wall drops from, with the face over it, in the site's z.</summary>
    internal IEnumerable<(PlanShape.Edge Side, RoofFace Face)> Walls =>
        from face in Faces
        from side in face.Outline.Sides
        where Shape?.HasWallAt(face with { Plane = face.Plane.Raised(-BaseZ) }, side) != false
        select (side, face);

    internal double LowestRoofMetres => Shape?.Faces.Min(face => face.Heights.Low) ?? HeightMetres;

    internal double FloorHeight => HeightMetres / Levels ?? StoreyMetres;

    /// <summary>The roof's height at a spot, or at its nearest point.</summary>
    internal double HeightNear(double x, double y) => Shape?.HeightNear(x, y) ?? HeightMetres;

    /// <summary>Whether the antenna stands within its outline, or is said to be on its roof.</summary>
    internal bool Carries(Antenna antenna) => antenna.Roof?.Id == Id || Footprint.Contains(antenna.Position.X, antenna.Position.Y);

    /// <summary>Whether the antenna's centre is inside it.</summary>
    internal bool Holds(Antenna antenna) =>
        Footprint.Contains(antenna.Position.X, antenna.Position.Y)
        && antenna.Centre.Z < BaseZ + HeightNear(antenna.Position.X, antenna.Position.Y);
}
