using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Zones;

/// <summary>Where a person who stands on some surface may be in a zone. It comes from the bounds, so it is never too small.</summary>
/// <param name="Surface">The id of the building whose roof it is, or of the ground.</param>
/// <param name="Level">The surface's z. Of one that slopes, its mean around the outline.</param>
/// <param name="Height">The same over the ground that its building stands on.</param>
/// <param name="Outline">Polygons in the site's coordinates.</param>
internal sealed record ZoneFootprint(string Surface, double Level, double Height, Geometry Outline)
{
    private const int CellsAcross = 40;
    private const int LayersOverLevel = 4;
    private const int LayersOverSlope = 32;

    /// <summary>On the ground, and on each roof that the zone comes within 2 m of.</summary>
    public static IEnumerable<ZoneFootprint> Of(Zone zone, IEnumerable<Building> buildings)
    {
        Position at = zone.Space.Frame.Origin;
        Envelope reach = new(
            at.X - zone.Reach.Cylinder,
            at.X + zone.Reach.Cylinder,
            at.Y - zone.Reach.Cylinder,
            at.Y + zone.Reach.Cylinder
        );
        IEnumerable<ZoneFootprint> roofs =
            from building in buildings
            where building.Footprint.Geometry.EnvelopeInternal.Intersects(reach)
            from face in building.Faces
            group (building.Id, building.BaseZ, face.Outline, face.Heights) by face.Plane into alike
            let heights = alike.Select(each => each.Heights).Aggregate((all, one) => all.With(one))
            let layer = On(zone, alike.Key.IsLevel ? null : alike.Key, heights)
            where !layer.IsEmpty
            from each in alike
            select Lying(
                each.Id,
                alike.Key,
                each.BaseZ,
                OverlayNGRobust.Overlay(layer, each.Outline.Geometry, SpatialFunction.Intersection)
            );
        Ground? ground = zone.Space.Field.Site.Ground;
        Interval groundHeights = ground?.Over(new(reach.MinX, reach.MaxX), new(reach.MinY, reach.MaxY)) ?? default;
        return roofs
            .Prepend(Lying(PlaceRules.GroundId, ground ?? (Relief)RoofPlane.Level(0), null, On(zone, ground, groundHeights)))
            .Where(footprint => footprint.Outline.Area > 0);
    }

    /// <summary>The whole zone seen from above.</summary>
    public static Geometry Shadow(Zone zone) => Between(zone, new(double.NegativeInfinity, double.PositiveInfinity), 10);

    private static ZoneFootprint Lying(string id, Relief surface, double? baseZ, Geometry outline)
    {
        bool isLevel = surface is RoofPlane { IsLevel: true } || outline.IsEmpty;
        double level = isLevel ? surface.At(0, 0) : outline.Coordinates.Average(corner => surface.At(corner.X, corner.Y));
        return new ZoneFootprint(id, level, level - baseZ ?? 0, outline);
    }

    /// <param name="zone">The zone.</param>
    /// <param name="slope">The surface, unless it is level.</param>
    /// <param name="heights">The z that the surface spans.</param>
    private static Geometry On(Zone zone, Relief? slope, Interval heights) =>
        Between(zone, new(heights.Low, heights.High + Place.PersonHeight), slope is null ? LayersOverLevel : LayersOverSlope, slope);

    /// <summary>Whether a person who stands on the slope can be in a cell.</summary>
    private static bool IsReachedFrom(Relief slope, ZoneCells cells, (int X, int Y, int Z) cell)
    {
        Box box = new Box(cells.At(cell.X + 0.5, cell.Y + 0.5, cell.Z + 0.5), cells.Size * 0.5).InWorld(cells.Frame);
        Interval under = slope.Over(box.East, box.North);
        return box.Heights.High >= under.Low && box.Heights.Low <= under.High + Place.PersonHeight;
    }

    private static Geometry Between(Zone zone, Interval heights, int layers, Relief? slope = null)
    {
        (Box whole, double centre) = (zone.Reach.Box, zone.Space.Frame.Origin.Z);
        Interval slab = new(Math.Max(heights.Low - centre, -zone.Reach.Below), Math.Min(heights.High - centre, zone.Reach.Above));
        if (slab.Low > slab.High)
        {
            return Polygon.Empty;
        }

        ZoneCells cells = new(
            zone.Space,
            zone.Space.Frame,
            new Box(whole.Centre with { Z = slab.Middle }, whole.Half with { Z = slab.Half }),
            (CellsAcross, CellsAcross, layers)
        );
        bool[,] isInside = new bool[CellsAcross + 1, CellsAcross + 1];
        foreach ((int x, int y, _) in cells.Marked.Where(cell => slope is null || IsReachedFrom(slope, cells, cell)))
        {
            isInside[x, y] = isInside[x + 1, y] = isInside[x, y + 1] = isInside[x + 1, y + 1] = true;
        }

        double[] steps = [.. Enumerable.Range(0, CellsAcross + 1).Select(i => (double)i)];
        return Contours
            .Trace(steps, steps, (x, y) => isInside[x, y] ? 1 : -1)
            .Select(ring =>
                Footprint
                    .FromCorners(
                        WithoutStraights(ring)
                            .Select(corner => cells.Frame.ToWorld(cells.At(corner.X, corner.Y, 0)))
                            .Select(point => (point.X, point.Y))
                    )
                    .Geometry
            )
            .DefaultIfEmpty(Polygon.Empty)
            .Aggregate((sum, ring) => OverlayNGRobust.Overlay(sum, ring, SpatialFunction.SymDifference));
    }

    /// <summary>The corners are whole or half numbers, so the test is exact.</summary>
    private static IEnumerable<(double X, double Y)> WithoutStraights((double X, double Y)[] ring)
    {
        (double X, double Y)[] distinct = [.. ring.Where((corner, i) => corner != ring[(i + 1) % ring.Length])];
        return distinct.Where(
            (b, i) =>
                (distinct[(i + distinct.Length - 1) % distinct.Length], distinct[(i + 1) % distinct.Length]) is var (a, c)
                && (b.X - a.X) * (c.Y - b.Y) != (b.Y - a.Y) * (c.X - b.X)
        );
    }
}
