using System.Runtime.CompilerServices;
using Fieldbound.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Fieldbound.Sites;

/// <summary>A figure seen from above as plain edges, for the few tests that a search makes millions of times. Its edges belong to it.</summary>
internal sealed class PlanShape
{
    private readonly bool hasArea;

    /// <param name="geometry">Polygons, or else lines or a point.</param>
    /// <param name="isInverted">Whether the shape is all of the plane around those polygons.</param>
    public PlanShape(Geometry geometry, bool isInverted = false)
    {
        hasArea = geometry.Dimension == Dimension.Surface;
        List<Edge> edges = geometry is Point point ? [new Edge(point.X, point.Y, point.X, point.Y)] : [];
        foreach (Coordinate[] line in LinearComponentExtracter.GetLines(geometry).Select(line => line.Coordinates))
        {
            edges.AddRange(line.Zip(line.Skip(1), (from, to) => new Edge(from.X, from.Y, to.X, to.Y)));
        }

        Envelope bounds = geometry.EnvelopeInternal;
        (Edges, IsInverted, East, North) = ([.. edges], isInverted, new(bounds.MinX, bounds.MaxX), new(bounds.MinY, bounds.MaxY));
    }

    private PlanShape() => (Edges, IsInverted) = ([], true);

    public static PlanShape Everywhere { get; } = new();

    public Edge[] Edges { get; }

    public bool IsInverted { get; }

    /// <summary>The extent of the edges.</summary>
    public Interval East { get; }

    /// <inheritdoc cref="East"/>
    public Interval North { get; }

    /// <summary>On an edge the answer may be either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Contains(double x, double y)
    {
        bool isInside = IsInverted;
        foreach (ref readonly Edge edge in hasArea ? Edges.AsSpan() : [])
        {
            isInside ^= edge.Y > y != edge.EndY > y && x < edge.X + (edge.Dx * (y - edge.Y) / edge.Dy);
        }

        return isInside;
    }

    /// <summary>The point itself if it lies in the shape, and else the nearest that does.</summary>
    public (double X, double Y) Nearest(double x, double y) => Contains(x, y) ? (x, y) : NearestOnEdge(x, y);

    /// <summary>From inside or outside. Infinite if there is no edge.</summary>
    public double DistanceToEdge(double x, double y)
    {
        (double atX, double atY) = NearestOnEdge(x, y);
        return Edges.Length == 0 ? double.PositiveInfinity : double.Hypot(atX - x, atY - y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double X, double Y) NearestOnEdge(double x, double y)
    {
        ((double X, double Y) nearest, double least) = (default, double.PositiveInfinity);
        foreach (ref readonly Edge edge in Edges.AsSpan())
        {
            double length2 = (edge.Dx * edge.Dx) + (edge.Dy * edge.Dy);
            (double atX, double atY) = edge.At(
                length2 > 0 ? Math.Clamp((((x - edge.X) * edge.Dx) + ((y - edge.Y) * edge.Dy)) / length2, 0, 1) : 0
            );
            double distance2 = ((atX - x) * (atX - x)) + ((atY - y) * (atY - y));
            (nearest, least) = distance2 < least ? ((atX, atY), distance2) : (nearest, least);
        }

        return nearest;
    }

    internal readonly record struct Edge(double X, double Y, double EndX, double EndY)
    {
        /// <summary>Covers rounding, so that an edge along a rectangle's side counts as within it.</summary>
        private const double Slack = 1e-7;

        public double Dx => EndX - X;

        public double Dy => EndY - Y;

        public (double X, double Y) At(double fraction) => (X + (fraction * Dx), Y + (fraction * Dy));

        /// <summary>The fractions of the edge that lie within a rectangle. Low is above High if there are none.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Interval Within(Vector3D centre, Vector3D half)
        {
            (Interval a, Interval b) = (Slab(centre.X - X, half.X + Slack, Dx), Slab(centre.Y - Y, half.Y + Slack, Dy));
            return new Interval(double.MaxNative(0, double.MaxNative(a.Low, b.Low)), double.MinNative(1, double.MinNative(a.High, b.High)));

            static Interval Slab(double middle, double half, double step) =>
                step != 0 ? Interval.Around(middle / step, half / Math.Abs(step))
                : Math.Abs(middle) <= half ? new(0, 1)
                : new(2, -1);
        }
    }
}
