using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>A building's outline, height and roof, as a city model or a raster gives them.</summary>
/// <param name="Outline">Around all of its roofs.</param>
/// <param name="HeightMetres">From its base to its top.</param>
/// <param name="BaseAltitude">Null if only its height is known.</param>
/// <param name="Shape">Null for one flat roof.</param>
internal sealed record Solid(Footprint Outline, double HeightMetres, double? BaseAltitude, RoofShape? Shape)
{
    /// <summary>The part of its outline whose height nothing gives.</summary>
    public Footprint? Unseen { get; init; }

    /// <summary>The most by which a cell of its raster rises over the ground under that cell.</summary>
    public double HighestCellMetres { get; init; }

    /// <param name="outline">Covered by the faces.</param>
    /// <param name="faces">In altitudes, or in heights if there is no base.</param>
    /// <param name="baseAltitude">What its height counts from.</param>
    public static Solid Of(Footprint outline, IReadOnlyList<RoofFace> faces, double? baseAltitude)
    {
        RoofFace[] overBase = [.. faces.Select(face => face with { Plane = face.Plane.Raised(-baseAltitude ?? 0) })];
        double top = Math.Max(0, overBase.Max(face => face.Heights.High));
        return new Solid(outline, top, baseAltitude, overBase is [{ Plane.IsLevel: true }] ? null : new RoofShape(overBase, outline, top));
    }

    public Building As(string id) =>
        new()
        {
            Id = id,
            Footprint = Outline,
            HeightMetres = HeightMetres,
            BaseAltitude = BaseAltitude,
            Shape = Shape,
        };
}
