using Fieldbound.Quantities;
using NetTopologySuite.Triangulate.Polygon;

namespace Fieldbound.Sites;

/// <summary>Buildings as triangles.</summary>
internal static class Prisms
{
    /// <summary>The walls and the roof: three corners each, anticlockwise seen from outside.</summary>
    public static Position[] Triangles(Building building) => [.. Walls(building), .. Roofs(building)];

    public static IEnumerable<Position> Walls(Building building) =>
        from wall in building.Walls
        let start = new Position(wall.Side.X, wall.Side.Y, building.FootZ)
        let end = new Position(wall.Side.EndX, wall.Side.EndY, building.FootZ)
        let overStart = On(wall.Face, start.X, start.Y)
        let overEnd = On(wall.Face, end.X, end.Y)
        from corner in new[] { start, end, overEnd, start, overEnd, overStart }
        select corner;

    public static IEnumerable<Position> Roofs(Building building) =>
        from face in building.Faces
        from triangle in Footprint.PolygonsOf(PolygonTriangulator.Triangulate(face.Outline.Geometry))
        from corner in Wound(triangle[0], isAnticlockwise: true).Take(3)
        select On(face, corner.X, corner.Y);

    /// <summary>The sides of each face of the roof, and the foot and one corner of each wall: two ends each.</summary>
    public static IEnumerable<Position> Edges(Building building) =>
        [
            .. from face in building.Faces
            from side in face.Outline.Sides
            from end in new[] { On(face, side.X, side.Y), On(face, side.EndX, side.EndY) }
            select end,
            .. from wall in building.Walls
            let start = new Position(wall.Side.X, wall.Side.Y, building.FootZ)
            from end in new[] { start, start with { X = wall.Side.EndX, Y = wall.Side.EndY }, start, On(wall.Face, start.X, start.Y) }
            select end,
        ];

    /// <summary>A closed ring in the given sense.</summary>
    public static (double X, double Y)[] Wound((double X, double Y)[] ring, bool isAnticlockwise) =>
        ring.Zip(ring.Skip(1), (a, b) => (a.X - b.X) * (a.Y + b.Y - (2 * ring[0].Y))).Sum() > 0 == isAnticlockwise
            ? ring
            : [.. Enumerable.Reverse(ring)];

    private static Position On(RoofFace face, double x, double y) => new(x, y, face.Plane.At(x, y));
}
