namespace Fieldbound.Sites;

/// <summary>What the ground, a roof or a wall is made of. docs/surfaces.md gives what each reflects and lets through.</summary>
public enum SurfaceMaterial
{
    /// <summary>Medium dry ground.</summary>
    Soil,

    /// <summary>Wet ground.</summary>
    WetSoil,

    /// <summary>Reinforced concrete.</summary>
    Concrete,

    /// <summary>Sheet metal, or anything over a foil.</summary>
    Metal,

    /// <summary>Masonry.</summary>
    Brick,

    /// <summary>Timber.</summary>
    Wood,

    /// <summary>Roof tiles.</summary>
    Tiles,

    /// <summary>Uncoated glass.</summary>
    Glass,
}
