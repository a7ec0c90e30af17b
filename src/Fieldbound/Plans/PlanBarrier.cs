using Fieldbound.Limits;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Plans;

/// <summary>Encloses a part of a roof, a place or the ground where a group may not go. It comes from the bounds, and not from samples.</summary>
public sealed class PlanBarrier
{
    /// <summary>What lies this many metres outside a barrier is on it: that covers rounding along an edge.</summary>
    internal const double ClearMetres = 1e-5;

    /// <summary>A side that runs within this many metres of an edge or a wall needs no fence.</summary>
    private const double AlongEdgeMetres = 0.005;

    private const double ShortestRunMetres = 0.05;

    /// <param name="group">Who is kept out.</param>
    /// <param name="area">What it encloses.</param>
    /// <param name="open">What that group may still walk on.</param>
    internal PlanBarrier(ExposureGroup group, Polygon area, Geometry open)
    {
        Group = group;
        Area = area;
        Corners = Prisms.Wound([.. area.Shell.Coordinates.Select(corner => (corner.X, corner.Y))], isAnticlockwise: true)[..^1];
        Runs = [.. new Footprint(area).Sides.SelectMany(side => Facing(side, open))];
    }

    /// <summary>Who is kept out.</summary>
    public ExposureGroup Group { get; }

    /// <summary>At most 16, anticlockwise, in metres east and north of the site's origin.</summary>
    public IReadOnlyList<(double X, double Y)> Corners { get; }

    /// <summary>The length that has to be built. The sides along an edge, a wall or another barrier are not counted.</summary>
    public double LengthMetres => Runs.Sum(run => double.Hypot(run.Dx, run.Dy));

    internal Polygon Area { get; }

    /// <summary>The straight stretches to build, with the closed side to their left.</summary>
    internal IReadOnlyList<PlanShape.Edge> Runs { get; }

    /// <summary>The stretches of a side that have open ground before them.</summary>
    private static IEnumerable<PlanShape.Edge> Facing(PlanShape.Edge side, Geometry open)
    {
        double outward = AlongEdgeMetres / double.Hypot(side.Dx, side.Dy);
        double east = outward * side.Dy;
        double north = -outward * side.Dx;
        LineString before = new([new(side.X + east, side.Y + north), new(side.EndX + east, side.EndY + north)]);
        return from line in LinearComponentExtracter.GetLines(OverlayNGRobust.Overlay(before, open, SpatialFunction.Intersection))
            where line.Length >= ShortestRunMetres
            let ends = line.Coordinates.OrderBy(before.StartPoint.Coordinate.Distance).ToArray()
            select new PlanShape.Edge(ends[0].X - east, ends[0].Y - north, ends[^1].X - east, ends[^1].Y - north);
    }
}
