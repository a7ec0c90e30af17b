using Fieldbound.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Sites;

/// <summary>A point or some polygons seen from above, in metres east and north of the site's origin.</summary>
public sealed class Footprint
{
    private readonly Lazy<PlanShape> shape;

    internal Footprint(Geometry geometry, bool wasRepaired = false) =>
        (Geometry, WasRepaired, shape) = (geometry, wasRepaired, new(() => new PlanShape(geometry)));

    /// <summary>Whether the outline crossed itself, and now stands for everything that it enclosed.</summary>
    internal bool WasRepaired { get; }

    internal Geometry Geometry { get; }

    internal PlanShape Shape => shape.Value;

    /// <summary>Each polygon's closed rings, the outer one first.</summary>
    internal IEnumerable<(double X, double Y)[][]> Polygons => PolygonsOf(Geometry);

    /// <summary>Its outlines and holes alike.</summary>
    internal IEnumerable<(double X, double Y)[]> Rings => RingsOf(Geometry);

    /// <summary>Every side that has a length, with the inside to its left.</summary>
    internal IEnumerable<PlanShape.Edge> Sides =>
        from rings in Polygons
        from ring in rings.Select((ring, i) => Prisms.Wound(ring, isAnticlockwise: i == 0))
        from side in ring.Zip(ring.Skip(1))
        where side.First != side.Second
        select new PlanShape.Edge(side.First.X, side.First.Y, side.Second.X, side.Second.Y);

    /// <summary>A single spot.</summary>
    public static Footprint FromPoint(double x, double y) => new(new Point(Corner(x, y)));

    /// <summary>A polygon from its corners, in either direction. The first need not be repeated.</summary>
    public static Footprint FromCorners(IEnumerable<(double X, double Y)> corners) =>
        FromPolygons([
            [corners],
        ]);

    /// <summary>Several polygons, each an outer ring followed by its courtyards. An outline that crosses itself is repaired.</summary>
    /// <exception cref="ArgumentException">There is no polygon, or a ring has fewer than three corners.</exception>
    public static Footprint FromPolygons(IEnumerable<IEnumerable<IEnumerable<(double X, double Y)>>> polygons)
    {
        LinearRing[][] rings = [.. polygons.Select(polygon => polygon.Select(Ring).ToArray())];
        if (rings.Length == 0 || rings.Any(polygon => polygon.Length == 0))
        {
            throw new ArgumentException("A footprint needs at least one ring.", nameof(polygons));
        }

        MultiPolygon whole = new([.. rings.Select(polygon => new Polygon(polygon[0], polygon[1..]))]);
        if (whole.IsValid)
        {
            return new Footprint(whole);
        }

        // An outline with no area is kept as a thin strip, since people may still be along it.
        Geometry repaired = GeometryFixer.Fix(whole);
        return new Footprint(
            repaired.Area > 0
                ? repaired
                : new MultiPoint([.. whole.Coordinates.Select(corner => new Point(corner))]).ConvexHull().Buffer(0.01, 1),
            wasRepaired: true
        );
    }

    /// <inheritdoc cref="PlanShape.Contains"/>
    internal bool Contains(double x, double y) => Shape.East.Contains(x) && Shape.North.Contains(y) && Shape.Contains(x, y);

    /// <summary>A small house around some points, for a building whose outline is not known.</summary>
    internal static Footprint Around(IEnumerable<(double X, double Y)> points)
    {
        const double halfHouseMetres = 5;
        return new(
            new MultiPoint([.. points.Select(point => new Point(Corner(point.X, point.Y)))]).ConvexHull().Buffer(halfHouseMetres, 2)
        );
    }

    /// <summary>The polygons of what an overlay gives, without its stray lines and slivers. Null if there are none.</summary>
    internal static Footprint? OfAreas(Geometry geometry)
    {
        const double sliverSquareMetres = 1e-6;
        Polygon[] areas = [.. AreasOf(geometry).Where(polygon => polygon.Area > sliverSquareMetres)];
        return areas.Length == 0 ? null : new Footprint(new MultiPolygon(areas));
    }

    internal static IEnumerable<Polygon> AreasOf(Geometry geometry) =>
        PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().Where(polygon => !polygon.IsEmpty);

    internal static IEnumerable<(double X, double Y)[][]> PolygonsOf(Geometry geometry) =>
        from polygon in AreasOf(geometry)
        select polygon
            .Holes.Prepend(polygon.Shell)
            .Select(ring => Array.ConvertAll(ring.Coordinates, corner => (corner.X, corner.Y)))
            .ToArray();

    private static Coordinate Corner(double x, double y) =>
        new(
            Require.Between(x, -Position.MaxCoordinate, Position.MaxCoordinate),
            Require.Between(y, -Position.MaxCoordinate, Position.MaxCoordinate)
        );

    private static LinearRing Ring(IEnumerable<(double X, double Y)> corners)
    {
        Coordinate[] ring = [.. corners.Select(corner => Corner(corner.X, corner.Y))];
        return ring.Length < 3
            ? throw new ArgumentException("A ring needs at least three corners.", nameof(corners))
            : new LinearRing(ring.Length > 3 && ring[0].Equals2D(ring[^1]) ? ring : [.. ring, ring[0]]);
    }

    internal static IEnumerable<(double X, double Y)[]> RingsOf(Geometry geometry) => PolygonsOf(geometry).SelectMany(rings => rings);
}
