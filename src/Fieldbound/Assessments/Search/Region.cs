using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>An upright prism where people can be, all of it under one set of limits.</summary>
/// <param name="Id">The ground, building or place that it is part of.</param>
/// <param name="Part">Which part.</param>
/// <param name="Shape">Its outline.</param>
/// <param name="Heights">Metres over the ground.</param>
/// <param name="Limits">The limits that hold in it.</param>
/// <param name="Group">Whose.</param>
internal sealed record Region(string Id, PlacePart Part, PlanShape Shape, Interval Heights, LimitSet Limits, ExposureGroup Group)
{
    /// <summary>The fraction of the power density that the walls let in.</summary>
    public double Transmission { get; init; } = 1;

    /// <summary>What is measured at its points. Those of a mean over a body are where the feet are.</summary>
    public Measure Measure { get; init; }

    public bool IsOfBuilding => Part is not (PlacePart.Ground or PlacePart.Place);

    /// <summary>For any region but the ground, which has no end.</summary>
    public Box Bounds =>
        new(new(Shape.East.Middle, Shape.North.Middle, Heights.Middle), new(Shape.East.Half, Shape.North.Half, Heights.Half));

    public Position Nearest(Position point)
    {
        (double x, double y) = Shape.Nearest(point.X, point.Y);
        return new Position(x, y, Math.Clamp(point.Z, Heights.Low, Heights.High));
    }

    /// <summary>Narrows the edges that cross a box to those that cross a part of it.</summary>
    /// <param name="part">The part.</param>
    /// <param name="edges">Those that cross the box. None means that the box lies wholly in the region.</param>
    /// <param name="probe">A point that lies in both the part and the region.</param>
    /// <returns>Null if the part lies outside the region.</returns>
    public PlanShape.Edge[]? Clip(in Box part, PlanShape.Edge[] edges, out Position probe)
    {
        (Vector3D centre, Vector3D half) = part;
        probe = new Position(centre.X, centre.Y, centre.Z);
        if (edges.Length == 0)
        {
            return edges;
        }

        Span<PlanShape.Edge> crossing = edges.Length <= 64 ? stackalloc PlanShape.Edge[edges.Length] : new PlanShape.Edge[edges.Length];
        int count = 0;
        foreach (PlanShape.Edge edge in edges)
        {
            if (edge.Within(centre, half) is var within && within.Low <= within.High)
            {
                (double x, double y) = edge.At(within.Middle);
                (probe, crossing[count++]) = (new Position(x, y, centre.Z), edge);
            }
        }

        return count == edges.Length ? edges
            : count > 0 ? crossing[..count].ToArray()
            : Shape.Contains(centre.X, centre.Y) ? []
            : null;
    }

    /// <summary>Whether a person here can come within λ/4 of the antenna. A miss by less than a millimetre counts.</summary>
    public bool Reaches(Radiator radiator)
    {
        (Position at, double reach) = (radiator.Frame.Origin, radiator.Body.Reach);
        (double low, double high) = (Math.Max(Heights.Low, at.Z - reach), Math.Min(Heights.High, at.Z + reach));
        int budget = 100_000;
        return low <= high && Within(new Box(new(at.X, at.Y, (low + high) / 2), new(reach, reach, (high - low) / 2)), Shape.Edges);

        bool Within(Box box, PlanShape.Edge[] parentEdges)
        {
            if (Clip(box, parentEdges, out Position probe) is not { } edges || !radiator.MayTouch(box, Antennas.Frame.World))
            {
                return false;
            }

            (Box first, Box second) = box.Split(new Vector3D(1, 1, 1));
            return radiator.Touches(probe) || box.LongestHalf < 3e-4 || budget-- < 0 || Within(first, edges) || Within(second, edges);
        }
    }
}
