using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Plans;

/// <summary>
/// A surface's barriers as a builder measures them from a corner O: a along the longest edge, and b square to it, inward. On the ground,
/// O is the site's origin, a runs east and b north.
/// </summary>
internal sealed class SettingOut
{
    private SettingOut(SurfacePlan plan, (double X, double Y) corner, (double X, double Y) along)
    {
        Corner = corner;
        Along = along;
        Runs =
        [
            .. plan
                .Barriers.SelectMany(barrier => barrier.Runs.Select(edge => (barrier.Group, Edge: edge)))
                .Select(
                    (run, i) =>
                        new Run(i + 1, run.Group, run.Edge, Measured(run.Edge.X, run.Edge.Y), Measured(run.Edge.EndX, run.Edge.EndY))
                ),
        ];
        (double A, double B)[] corners =
        [
            .. (plan.Surface.Outline?.Geometry ?? GroundOf(plan)).Coordinates.Select(at => Measured(at.X, at.Y)),
        ];
        ExtentA = Interval.Of(corners.Select(at => at.A));
        ExtentB = Interval.Of(corners.Select(at => at.B));
    }

    /// <summary>O, in the site's metres.</summary>
    public (double X, double Y) Corner { get; }

    /// <summary>The direction of a, with a length of 1.</summary>
    public (double X, double Y) Along { get; }

    public IReadOnlyList<Run> Runs { get; }

    public Interval ExtentA { get; }

    public Interval ExtentB { get; }

    public static SettingOut Of(SurfacePlan plan)
    {
        if (plan.Surface.Outline is not { } outline)
        {
            return new SettingOut(plan, (0, 0), (1, 0));
        }

        LineString shell = Footprint.AreasOf(outline.Geometry).MaxBy(part => part.Area)!.Shell;
        (double X, double Y)[] ring = Prisms.Wound([.. shell.Coordinates.Select(at => (at.X, at.Y))], isAnticlockwise: true);

        // Of edges that are as long, to a decimetre, the southern one is taken.
        PlanShape.Edge edge = ring.Zip(ring.Skip(1), (from, to) => new PlanShape.Edge(from.X, from.Y, to.X, to.Y))
            .MaxBy(each => (Math.Round(double.Hypot(each.Dx, each.Dy), 1), -each.At(0.5).Y));
        double length = double.Hypot(edge.Dx, edge.Dy);
        return new SettingOut(plan, (edge.X, edge.Y), (edge.Dx / length, edge.Dy / length));
    }

    public (double X, double Y) OnPlan(double a, double b) =>
        (Corner.X + (a * Along.X) - (b * Along.Y), Corner.Y + (a * Along.Y) + (b * Along.X));

    private static Geometry GroundOf(SurfacePlan plan)
    {
        const double marginMetres = 2;
        return plan.Barriers.Count == 0
            ? plan.Walkable
            : Overlays.Union(plan.Barriers.Select(barrier => barrier.Area)).Envelope.Buffer(marginMetres, 1);
    }

    private (double A, double B) Measured(double x, double y) =>
        (((x - Corner.X) * Along.X) + ((y - Corner.Y) * Along.Y), ((y - Corner.Y) * Along.X) - ((x - Corner.X) * Along.Y));

    /// <summary>A straight stretch of a barrier, with the number that it has on the plan.</summary>
    internal sealed record Run(int Number, ExposureGroup Group, PlanShape.Edge Edge, (double A, double B) From, (double A, double B) To)
    {
        public double LengthMetres => double.Hypot(Edge.Dx, Edge.Dy);
    }
}
