using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Sites;

/// <summary>Buildings as triangles.</summary>
internal static class Prisms
{
    /// <summary>The walls and the roof: three corners each, anticlockwise seen from outside.</summary>
    public static Position[] Triangles(Building building)
    {
        double top = building.HeightMetres;
        IEnumerable<Position> walls =
            from side in building.Footprint.Sides
            from corner in new Position[]
            {
                new(side.X, side.Y, 0),
                new(side.EndX, side.EndY, 0),
                new(side.EndX, side.EndY, top),
                new(side.X, side.Y, 0),
                new(side.EndX, side.EndY, top),
                new(side.X, side.Y, top),
            }
            select corner;
        Geometry roof = PolygonTriangulator.Triangulate(building.Footprint.Geometry);
        return
        [
            .. walls,
            .. Footprint
                .PolygonsOf(roof)
                .SelectMany(triangle => Wound(triangle[0], isAnticlockwise: true).Take(3))
                .Select(corner => new Position(corner.X, corner.Y, top)),
        ];
    }

    /// <summary>A closed ring in the given sense.</summary>
    public static (double X, double Y)[] Wound((double X, double Y)[] ring, bool isAnticlockwise) =>
        ring.Zip(ring.Skip(1), (a, b) => (a.X - b.X) * (a.Y + b.Y - (2 * ring[0].Y))).Sum() > 0 == isAnticlockwise
            ? ring
            : [.. Enumerable.Reverse(ring)];
}
