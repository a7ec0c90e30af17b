using Fieldbound.Input;

namespace Fieldbound.Sites;

/// <summary>The materials that each kind of surface may have. The first is the one taken where none is named; a wall then has none.</summary>
internal static class Materials
{
    public static IReadOnlyList<SurfaceMaterial> OfGround { get; } =
    [SurfaceMaterial.Soil, SurfaceMaterial.WetSoil, SurfaceMaterial.Concrete, SurfaceMaterial.Metal];

    public static IReadOnlyList<SurfaceMaterial> OfRoof { get; } =
    [SurfaceMaterial.Concrete, SurfaceMaterial.Metal, SurfaceMaterial.Wood, SurfaceMaterial.Tiles];

    public static IReadOnlyList<SurfaceMaterial> OfWall { get; } =
    [SurfaceMaterial.Concrete, SurfaceMaterial.Metal, SurfaceMaterial.Brick, SurfaceMaterial.Wood, SurfaceMaterial.Glass];

    /// <exception cref="ArgumentOutOfRangeException">The material is not one of <paramref name="known"/>.</exception>
    public static SurfaceMaterial? OneOf(IReadOnlyList<SurfaceMaterial> known, SurfaceMaterial? value) =>
        value is not { } material || known.Contains(material)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, $"The material must be one of: {string.Join(", ", known)}.");

    public static Phrase WordFor(SurfaceMaterial material) =>
        material switch
        {
            SurfaceMaterial.Soil => (Phrase)"soil",
            SurfaceMaterial.WetSoil => "wet soil",
            SurfaceMaterial.Concrete => "concrete",
            SurfaceMaterial.Metal => "metal",
            SurfaceMaterial.Brick => "brick",
            SurfaceMaterial.Wood => "wood",
            SurfaceMaterial.Tiles => "tiles",
            _ => "glass",
        };
}
