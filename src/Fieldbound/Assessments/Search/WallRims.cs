using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>
/// The corners and the tops of the walls that reflect. Right on such a line both of its faces count in full, and nowhere beside it. No
/// bound over a box that holds the line falls below that value, so the search has to try the line itself.
/// </summary>
internal sealed class WallRims
{
    /// <summary>A larger box is halved anyway.</summary>
    private const double LargestHalfMetres = 0.5;

    private readonly (PlanShape.Edge Side, double Height)[] walls;

    /// <param name="field">Has the walls.</param>
    /// <param name="regions">Only the walls that may touch these are kept.</param>
    public WallRims(ExposureField field, Region[] regions) =>
        walls = [
            .. field
                .Radiators.SelectMany(radiator => radiator.Reflections?.Walls.All ?? [])
                .Select(mirror => mirror.AsWall)
                .Distinct()
                .Where(wall => Array.Exists(regions, region => region.Shape.IsInverted || Crosses(wall.Side, region.Bounds))),
        ];

    /// <summary>A point of the box on a corner, or else on a top. Null if it has none, or is still large.</summary>
    public Position? In(in Box box)
    {
        Position? onTop = null;
        foreach ((PlanShape.Edge side, double height) in box.LongestHalf <= LargestHalfMetres ? walls : [])
        {
            Interval within = side.Within(box.Centre, box.Half);
            if (within.Low > within.High || box.Centre.Z - box.Half.Z > height + Mirror.Skin)
            {
                continue;
            }

            bool holdsTop = box.Centre.Z + box.Half.Z >= height - Mirror.Skin;
            double z = holdsTop ? height : box.Centre.Z;
            if (within.Low == 0 || within.High == 1)
            {
                return within.Low == 0 ? new Position(side.X, side.Y, z) : new Position(side.EndX, side.EndY, z);
            }

            (double x, double y) = side.At(within.Middle);
            onTop = holdsTop ? new Position(x, y, z) : onTop;
        }

        return onTop;
    }

    private static bool Crosses(PlanShape.Edge side, Box box) =>
        side.Within(box.Centre, box.Half) is var within && within.Low <= within.High;
}
