using Fieldbound.Antennas;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Simplify;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Fields.Paths;

/// <summary>One flat face that reflects.</summary>
/// <param name="Surface">What it is part of.</param>
/// <param name="Plane">It lies along Right and Forward, and faces Up.</param>
/// <param name="Outline">Where it ends, in that plane.</param>
internal sealed record Reflector(ReflectingSurface Surface, Frame Plane, PlanShape Outline)
{
    /// <summary>The walls of so many buildings, the nearest, reflect to any distance. Every further one would slow each point down.</summary>
    public const int MostWithFarReach = 24;

    /// <summary>Our judgement: the others reflect across a street, fully to half of this many metres.</summary>
    public const double ShortReach = 20;

    /// <summary>Our judgement: around a person who stands on a spot, the floor runs on for this many metres.</summary>
    private const double FloorAroundSpot = 1;

    /// <summary>The distance from its plane at which its reflection has faded out.</summary>
    public double Reach { get; init; } = double.PositiveInfinity;

    /// <summary>Set for the ground where it is not flat. It then takes the place of the plane.</summary>
    public Ground? Terrain { get; init; }

    /// <summary>The ground, each face of each roof, each raised floor of a place, and each wall that has a material.</summary>
    public static List<Reflector> AllOf(Site site)
    {
        ReflectingSurface ground = new(PlaceRules.GroundId, SurfaceKind.Ground, site.GroundMaterial);
        HashSet<string> shortReaching = [.. WithShortReach(site).Select(building => building.Id)];
        List<Reflector> reflectors = [Level(ground, 0, PlanShape.Everywhere) with { Terrain = site.Ground }];
        foreach (Building building in site.Buildings.Where(building => building.Footprint.Geometry.Area > 0))
        {
            ReflectingSurface roof = new(building.Id, SurfaceKind.Roof, building.ReflectingRoof);
            reflectors.AddRange(building.Faces.Select(face => Roof(roof, building.Shape is null ? face : Smoothed(face))));
            reflectors.AddRange(
                WallsOf(building, site).Select(wall => shortReaching.Contains(building.Id) ? wall with { Reach = ShortReach } : wall)
            );
        }

        reflectors.AddRange(site.Places.SelectMany(place => FloorsOf(place, site)));
        return reflectors;
    }

    public static IEnumerable<Building> WithShortReach(Site site) =>
        site
            .Buildings.Where(building => building.WallMaterial is not null)
            .OrderBy(building => PlaceRules.Distance(site, building.Footprint))
            .ThenBy(building => building.Id, StringComparer.Ordinal)
            .Skip(MostWithFarReach);

    /// <summary>The outer faces, and the inner ones of a building that has an antenna inside it.</summary>
    private static IEnumerable<Reflector> WallsOf(Building building, Site site)
    {
        if (building is not { WallMaterial: not null, HeightMetres: > 0 })
        {
            return [];
        }

        ReflectingSurface walls = new(building.Id, SurfaceKind.Wall, building.WallMaterial);
        (PlanShape.Edge Side, Interval Heights)[] outer =
        [
            .. from wall in building.Walls
            let top = Math.Max(wall.Face.Plane.At(wall.Side.X, wall.Side.Y), wall.Face.Plane.At(wall.Side.EndX, wall.Side.EndY))
            where top > building.FootZ
            select (wall.Side, new Interval(building.FootZ, top)),
        ];
        IEnumerable<(PlanShape.Edge Side, Interval Heights)> inner = site.Antennas.Any(building.Holds)
            ? outer.Select(wall => (new PlanShape.Edge(wall.Side.EndX, wall.Side.EndY, wall.Side.X, wall.Side.Y), wall.Heights))
            : [];
        return outer.Concat(inner).Select(wall => Wall(walls, wall.Side, wall.Heights));
    }

    /// <summary>A place on a building's roof or inside it has no floor of its own in the open.</summary>
    private static IEnumerable<Reflector> FloorsOf(Place place, Site site)
    {
        Geometry outline = place.Footprint.Geometry;
        ReflectingSurface floor = new(place.Id, SurfaceKind.Floor, null);
        PlanShape shape = outline.Area > 0 ? place.Footprint.Shape : new PlanShape(outline.Buffer(FloorAroundSpot, quadrantSegments: 2));
        return from height in place.RaisedFloors
            let level = height + (place.Base?.Under(place.Footprint).Low ?? 0)
            where !site.Buildings.Any(building => building.Footprint.Geometry.Covers(outline) && RoofOver(building) >= level)
            select Level(floor, level, shape);

        double RoofOver(Building building) => building.BaseZ + building.HeightNear(outline.InteriorPoint.X, outline.InteriorPoint.Y);
    }

    /// <summary>A level of a roof from a raster has a side for each cell, and each side costs time. It reflects as a simpler outline around it.</summary>
    private static RoofFace Smoothed(RoofFace face)
    {
        const int mostSides = 40;
        const double widerMetres = 1;
        return face.Plane.IsLevel && face.Outline.Shape.Edges.Length > mostSides
            ? face with
            {
                Outline = new Footprint(
                    TopologyPreservingSimplifier.Simplify(
                        face.Outline.Geometry.Buffer(widerMetres, new BufferParameters { JoinStyle = JoinStyle.Mitre }),
                        widerMetres
                    )
                ),
            }
            : face;
    }

    private static Reflector Roof(ReflectingSurface surface, RoofFace face)
    {
        if (face.Plane.IsLevel)
        {
            return Level(surface, face.Plane.Through.Z, face.Outline.Shape);
        }

        Frame axes = face.Plane.Axes;
        Vector3D perEast = axes.ToLocal(new Vector3D(1, 0, face.Plane.RiseEast));
        Vector3D perNorth = axes.ToLocal(new Vector3D(0, 1, face.Plane.RiseNorth));
        AffineTransformation ontoPlane = AffineTransformation
            .TranslationInstance(-axes.Origin.X, -axes.Origin.Y)
            .Compose(new AffineTransformation(perEast.X, perNorth.X, 0, perEast.Y, perNorth.Y, 0));
        return new Reflector(surface, axes, new PlanShape(ontoPlane.Transform(face.Outline.Geometry)));
    }

    private static Reflector Level(ReflectingSurface surface, double height, PlanShape outline) =>
        new(surface, Frame.World with { Origin = new Position(0, 0, height) }, outline);

    /// <summary>The wall runs on under the ground as its own image, for the ray that strikes the ground too.</summary>
    private static Reflector Wall(ReflectingSurface surface, PlanShape.Edge side, Interval heights)
    {
        double length = double.Hypot(side.Dx, side.Dy);
        Vector3D along = new(side.Dx / length, side.Dy / length, 0);
        Vector3D outward = new(along.Y, -along.X, 0);
        Frame plane = new(new Position(side.X, side.Y, 0), along, Frame.World.Up, outward);
        Envelope face = new(0, length, (2 * heights.Low) - heights.High, heights.High);
        return new Reflector(surface, plane, new PlanShape(GeometryFactory.Default.ToGeometry(face)));
    }
}
