using Fieldbound.Limits;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>An upright block with a flat roof, standing on the ground. It casts no shadow on anything else.</summary>
public sealed record Building
{
    internal const double StoreyMetres = 3;

    /// <summary>A name that no other building or place of the site has.</summary>
    public required string Id { get; init; }

    /// <summary>Its outline.</summary>
    public required Footprint Footprint { get; init; }

    /// <summary>The roof's height over the ground, in metres.</summary>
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

    internal Attenuation? StatedWallLoss { get; init; }

    /// <summary>Whether a roof with no material reflects as metal, without the loss: a map says so, or it is asked what that would change.</summary>
    internal bool ReflectsAsMetal { get; init; }

    /// <summary>Null if nothing says what it is.</summary>
    internal SurfaceMaterial? ReflectingRoof => RoofMaterial ?? (ReflectsAsMetal ? SurfaceMaterial.Metal : null);

    /// <summary>What its reader could take in two ways.</summary>
    internal HeightDoubt? Doubt { get; init; }

    internal double FloorHeight => HeightMetres / Levels ?? StoreyMetres;

    /// <summary>Whether the antenna's centre is inside it.</summary>
    internal bool Holds(Antenna antenna) =>
        antenna.Position.Z < HeightMetres && Footprint.Shape.Contains(antenna.Position.X, antenna.Position.Y);
}
