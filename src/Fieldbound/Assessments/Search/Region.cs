using System.Runtime.CompilerServices;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>A space with upright sides where people can be, all of it under one set of limits.</summary>
/// <param name="Id">The ground, building or place that it is part of.</param>
/// <param name="Part">Which part.</param>
/// <param name="Shape">Its outline.</param>
/// <param name="Heights">Metres over its <see cref="Base"/>.</param>
/// <param name="Limits">The limits that hold in it.</param>
/// <param name="Group">Whose.</param>
internal sealed record Region(string Id, PlacePart Part, PlanShape Shape, Interval Heights, LimitSet Limits, ExposureGroup Group)
{
    /// <summary>A box that misses the region by so many metres is kept.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The fraction of the power density that the walls let in.</summary>
    public double Transmission { get; init; } = 1;

    /// <summary>What is measured at its points. Those of a mean over a body are where the feet are.</summary>
    public Measure Measure { get; init; }

    /// <summary>The terrain or the pitched roof that it follows. Null is z = 0.</summary>
    public Relief? Base { get; init; }

    /// <summary>The underside of a pitched roof that cuts it off.</summary>
    public RoofPlane? Ceiling { get; init; }

    /// <summary>How far its points stay under that ceiling: the height of a body, if they are where the feet are.</summary>
    public double Headroom { get; init; }

    public bool IsOfBuilding => Part is not (PlacePart.Ground or PlacePart.Place);

    /// <summary>For any region but the ground, which has no end.</summary>
    public Box Bounds => Over(Shape.East, Shape.North);

    /// <summary>A box that holds the region over a rectangle.</summary>
    public Box Over(Interval east, Interval north) => Box.Of(east, north, HeightsOver(east, north));

    /// <summary>The z that it spans over a spot of its outline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval HeightsAt(double x, double y) =>
        Base is not null ? Heights + Base.At(x, y)
        : Ceiling is not null ? UnderCeiling(Ceiling.At(x, y))
        : Heights;

    public Position Nearest(Position point)
    {
        (double x, double y) = Shape.Nearest(point.X, point.Y);
        return Over(x, y, point.Z);
    }

    /// <summary>Where a step from one of its points ends. A level step keeps to the slope of the base or the ceiling.</summary>
    public Position Moved(Position from, Vector3D step)
    {
        (double x, double y) = Shape.Nearest(from.X + step.X, from.Y + step.Y);
        double rise = (Base ?? Ceiling) is { } slope ? slope.At(x, y) - slope.At(from.X, from.Y) : 0;
        return Over(x, y, from.Z + step.Z + rise);
    }

    /// <summary>Narrows a part of a box to the region's heights, and the edges that cross the box to those that cross the part.</summary>
    /// <param name="part">The part.</param>
    /// <param name="edges">Those that cross the box. None means that the box lies wholly within the outline.</param>
    /// <param name="probe">A point of the region that lies in the part, or right over or under it.</param>
    /// <returns>Null if the part lies outside the region.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlanShape.Edge[]? Clip(ref Box part, PlanShape.Edge[] edges, out Position probe)
    {
        PlanShape.Edge[]? crossing = ClipOnPlan(part, edges, out probe);
        if (crossing is null || (Base ?? Ceiling) is null)
        {
            return crossing;
        }

        Interval heights = HeightsOver(part.East, part.North);
        double low = Math.Max(heights.Low, part.Heights.Low);
        double high = Math.Min(heights.High, part.Heights.High);
        part = Box.Of(part.East, part.North, Interval.Between(low, high));
        probe = Over(probe.X, probe.Y, part.Centre.Z);
        return low <= high + Rounding ? crossing : null;
    }

    /// <summary>Whether a person here can come within λ/4 of the antenna. A miss by less than a millimetre counts.</summary>
    public bool Reaches(Radiator radiator)
    {
        (Position at, double reach) = (radiator.Frame.Origin, radiator.Body.Reach);
        Interval heights = HeightsOver(Interval.Around(at.X, reach), Interval.Around(at.Y, reach));
        (double low, double high) = (Math.Max(heights.Low, at.Z - reach), Math.Min(heights.High, at.Z + reach));
        int budget = 100_000;
        return low <= high && Within(new Box(new(at.X, at.Y, (low + high) / 2), new(reach, reach, (high - low) / 2)), Shape.Edges);

        bool Within(Box box, PlanShape.Edge[] parentEdges)
        {
            if (Clip(ref box, parentEdges, out Position probe) is not { } edges || !radiator.MayTouch(box, Antennas.Frame.World))
            {
                return false;
            }

            (Box first, Box second) = box.Split(new Vector3D(1, 1, 1));
            return radiator.Touches(probe) || box.LongestHalf < 3e-4 || budget-- < 0 || Within(first, edges) || Within(second, edges);
        }
    }

    private Interval HeightsOver(Interval east, Interval north) =>
        Base is not null ? Heights + Base.Over(east, north)
        : Ceiling is not null ? UnderCeiling(Ceiling.Over(east, north).High)
        : Heights;

    private Interval UnderCeiling(double z) => new(Heights.Low, Math.Clamp(z - Headroom, Heights.Low, Heights.High));

    /// <summary>Its point over a spot that is nearest to a z.</summary>
    private Position Over(double x, double y, double z)
    {
        Interval heights = HeightsAt(x, y);
        return new Position(x, y, Math.Clamp(z, heights.Low, heights.High));
    }

    private PlanShape.Edge[]? ClipOnPlan(in Box part, PlanShape.Edge[] edges, out Position probe)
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
}
