namespace Fieldbound.Sites;

/// <summary>One flat or sloping part of a roof.</summary>
/// <param name="Outline">Seen from above.</param>
/// <param name="Plane">That it lies in.</param>
internal sealed record RoofFace(Footprint Outline, RoofPlane Plane)
{
    public Quantities.Interval Heights => Plane.Under(Outline);
}

/// <summary>A roof that is pitched, or has several levels. Its faces cover the building's outline.</summary>
/// <param name="Faces">In metres over the building's base.</param>
/// <param name="Outline">The outline that it was made for.</param>
/// <param name="TopMetres">The height that it was made for. Once the building has another outline or height, its roof is flat.</param>
internal sealed record RoofShape(IReadOnlyList<RoofFace> Faces, Footprint Outline, double TopMetres)
{
    /// <summary>What lies beyond a side of a face is looked for this many metres out.</summary>
    private const double BeyondSideMetres = 0.1;

    /// <summary>A step down of more than this many metres is a wall, and not a ridge or a valley.</summary>
    private const double LeastWallMetres = 0.3;

    /// <summary>The highest face over a spot. Null beside the building.</summary>
    public double? HeightAt(double x, double y) =>
        Faces.Where(face => face.Outline.Shape.Contains(x, y)).Max(face => (double?)face.Plane.At(x, y));

    /// <summary>The height of the nearest point of the roof, for a spot that may lie beside it.</summary>
    public double HeightNear(double x, double y)
    {
        return HeightAt(x, y) ?? Faces.Select(NearestOf).MinBy(each => each.Distance).Height;

        (double Distance, double Height) NearestOf(RoofFace face)
        {
            (double atX, double atY) = face.Outline.Shape.Nearest(x, y);
            return (double.Hypot(atX - x, atY - y), face.Plane.At(atX, atY));
        }
    }

    /// <summary>Whether a wall drops from this side of a face, to the ground or to a lower roof.</summary>
    public bool HasWallAt(RoofFace face, PlanShape.Edge side)
    {
        double outward = BeyondSideMetres / double.Hypot(side.Dx, side.Dy);
        return Array.Exists([0.1, 0.5, 0.9], fraction =>
        {
            (double x, double y) = side.At(fraction);
            return !(HeightAt(x + (outward * side.Dy), y - (outward * side.Dx)) > face.Plane.At(x, y) - LeastWallMetres);
        });
    }
}
