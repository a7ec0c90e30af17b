using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Triangulate.Polygon;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Formats.Buildings;

/// <summary>Finds the roofs among the polygons of a city model's building: whatever is neither upright nor its underside.</summary>
internal static class CityRoofs
{
    /// <summary>A polygon that rises more than this many metres for each metre on the plan is a wall. It is 85°.</summary>
    private const double SteepestRoof = 11.5;

    /// <summary>A polygon lies in a plane if no corner is more than this many metres over or under it.</summary>
    private const double PlaneMetres = 0.03;

    /// <summary>A model that is lower than this many metres is only an outline.</summary>
    private const double LowestMetres = 0.5;

    /// <summary>Ground that no roof covers gets one at the top, unless it is a strip narrower than this many metres.</summary>
    private const double NarrowestMetres = 0.5;

    private const double SmallestSquareMetres = 1e-4;

    /// <summary>The outline of all that is not upright, or else the hull of the walls.</summary>
    public static Footprint OutlineOf(IReadOnlyList<CitySurface> surfaces) =>
        Union(surfaces.Where(surface => PlaneOf(surface.Rings[0]) is not null).Select(surface => PlanOf(surface.Rings)))
        ?? Hull(surfaces.SelectMany(surface => surface.Rings[0]));

    /// <param name="surfaces">In the site's metres, and in altitudes.</param>
    /// <returns>Null if they have no height.</returns>
    public static Solid? Of(IReadOnlyList<CitySurface> surfaces)
    {
        CitySurface[] solid = [.. surfaces.Where(surface => !surface.IsOutline)];
        Interval altitudes = AltitudesOf(solid);
        if (!(2 * altitudes.Half >= LowestMetres))
        {
            return null;
        }

        // A part with no height at the foot of the whole is only its floor.
        ILookup<bool, CitySurface[]> areFloors = surfaces
            .GroupBy(surface => surface.Part)
            .Select(part => part.ToArray())
            .ToLookup(part =>
                part[0].IsOutline || part.All(each => each.IsUnderside) || AltitudesOf(part).High < altitudes.Low + LowestMetres
            );
        List<RoofFace> faces = [.. areFloors[false].SelectMany(RoofsOf)];
        RoofFace[] lids = [.. areFloors[true].SelectMany(part => Lid(OutlineOf(part), faces, altitudes.High))];
        faces.AddRange(lids);
        return Union(faces.Select(face => face.Outline.Geometry)) is { } outline
            ? Solid.Of(outline, faces, altitudes.Low) with
            {
                Unseen = Union(lids.Select(lid => lid.Outline.Geometry)),
            }
            : null;
    }

    private static Interval AltitudesOf(IEnumerable<CitySurface> surfaces) =>
        Interval.Of(surfaces.SelectMany(surface => surface.Rings[0]).Select(corner => corner.Z));

    /// <summary>The roofs of one part, with a flat one wherever its own is missing.</summary>
    private static List<RoofFace> RoofsOf(CitySurface[] part)
    {
        Interval altitudes = AltitudesOf(part);
        ILookup<bool, CitySurface> areRoofs = part.ToLookup(surface =>
            !surface.IsUnderside && surface.Rings[0].Any(corner => corner.Z > altitudes.Low + PlaneMetres)
        );
        List<RoofFace> faces = [.. Merged(areRoofs[true].SelectMany(surface => Flat(surface.Rings)))];
        bool hasFloor = areRoofs[false].Any(surface => PlaneOf(surface.Rings[0]) is not null);
        faces.AddRange(Lid(OutlineOf(hasFloor ? [.. areRoofs[false]] : part), faces, altitudes.High));
        double highestRoof = faces.Max(face => face.Heights.High);
        Position[] overRoofs =
        [
            .. part.SelectMany(surface => surface.Rings[0]).Where(corner => corner.Z > highestRoof + Place.PersonHeight),
        ];
        faces.AddRange(overRoofs.Length == 0 ? [] : [new RoofFace(Hull(overRoofs), RoofPlane.Level(altitudes.High))]);
        return faces;
    }

    /// <summary>A flat roof over what some faces leave open of an outline. None if that is only strips.</summary>
    private static RoofFace[] Lid(Footprint outline, List<RoofFace> faces, double altitude)
    {
        Geometry covered = Union(faces.Select(face => face.Outline.Geometry))?.Geometry ?? Polygon.Empty;
        Geometry open = OverlayNGRobust.Overlay(outline.Geometry, covered, SpatialFunction.Difference);
        return Union(Footprint.AreasOf(open).Where(part => faces.Count == 0 || !part.Buffer(-NarrowestMetres / 2).IsEmpty)) is { } roofless
            ? [new RoofFace(roofless, RoofPlane.Level(altitude))]
            : [];
    }

    private static Footprint Hull(IEnumerable<Position> corners)
    {
        const double thinnestMetres = 0.01;
        return new Footprint(new MultiPoint([.. corners.Select(at => new Point(at.X, at.Y))]).ConvexHull().Buffer(thinnestMetres, 1));
    }

    private static Footprint? Union(IEnumerable<Geometry> parts) =>
        parts.ToArray() is [_, ..] all ? Footprint.OfAreas(all.Length == 1 ? all[0] : OverlayNGRobust.Union(all)) : null;

    private static Geometry PlanOf(Position[][] rings) =>
        Footprint.FromPolygons([rings.Select(ring => ring.Select(corner => (corner.X, corner.Y)))]).Geometry;

    /// <summary>By Newell's method. Null for a ring that is upright, or has no area.</summary>
    private static RoofPlane? PlaneOf(Position[] ring)
    {
        Vector3D twiceArea = default;
        for (int i = 2; i < ring.Length; i++)
        {
            twiceArea += Vector3D.Between(ring[0], ring[i - 1]).Cross(Vector3D.Between(ring[0], ring[i]));
        }

        if (
            Math.Abs(twiceArea.Z) < 2 * SmallestSquareMetres
            || double.Hypot(twiceArea.X, twiceArea.Y) > SteepestRoof * Math.Abs(twiceArea.Z)
        )
        {
            return null;
        }

        Interval heights = Interval.Of(ring.Select(corner => corner.Z));
        Position middle = new(ring.Average(corner => corner.X), ring.Average(corner => corner.Y), ring.Average(corner => corner.Z));
        return 2 * heights.Half <= PlaneMetres
            ? RoofPlane.Level(heights.High)
            : new RoofPlane(middle, -twiceArea.X / twiceArea.Z, -twiceArea.Y / twiceArea.Z);
    }

    private static bool LiesIn(RoofPlane plane, Position[] ring) =>
        Array.TrueForAll(ring, at => Math.Abs(plane.At(at.X, at.Y) - at.Z) <= PlaneMetres);

    /// <summary>The polygon with its plane, or its triangles if it is warped.</summary>
    private static IEnumerable<(Geometry Plan, RoofPlane Plane, Position[] Ring)> Flat(Position[][] rings)
    {
        if (PlaneOf(rings[0]) is not { } plane)
        {
            return [];
        }

        Geometry plan = PlanOf(rings);
        Position[] corners = [.. rings.SelectMany(ring => ring)];
        return LiesIn(plane, rings[0])
            ? [(plan, plane, rings[0])]
            : from triangle in Footprint.AreasOf(PolygonTriangulator.Triangulate(plan))
            let ring = Array.ConvertAll(triangle.Coordinates[..3], Lifted)
            let own = PlaneOf(ring) ?? RoofPlane.Level(ring.Max(corner => corner.Z))
            select ((Geometry)triangle, own, ring);

        Position Lifted(Coordinate at) => new(at.X, at.Y, corners.MinBy(corner => double.Hypot(corner.X - at.X, corner.Y - at.Y)).Z);
    }

    /// <summary>Polygons in one plane become one face, as the triangles of a flat roof do.</summary>
    private static IEnumerable<RoofFace> Merged(IEnumerable<(Geometry Plan, RoofPlane Plane, Position[] Ring)> pieces)
    {
        List<(RoofPlane Plane, List<Geometry> Plans)> planes = [];
        foreach ((Geometry plan, RoofPlane plane, Position[] ring) in pieces.OrderByDescending(piece => piece.Plan.Area))
        {
            if (planes.FindIndex(each => LiesIn(each.Plane, ring)) is >= 0 and var found)
            {
                planes[found].Plans.Add(plan);
            }
            else
            {
                planes.Add((plane, [plan]));
            }
        }

        return from each in planes
            let outline = Union(each.Plans)
            where outline is not null
            select new RoofFace(outline, each.Plane);
    }
}
