using Fieldbound.Antennas;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Fields.Paths;

/// <summary>One flat face that reflects.</summary>
/// <param name="Surface">What it is part of.</param>
/// <param name="Plane">It lies along Right and Forward, and faces Up.</param>
/// <param name="Outline">Where it ends, in that plane.</param>
internal sealed record Reflector(ReflectingSurface Surface, Frame Plane, PlanShape Outline)
{
    /// <summary>The ground, each roof, each raised floor of a place, and each wall that has a material.</summary>
    public static List<Reflector> AllOf(Site site)
    {
        ReflectingSurface ground = new(PlaceRules.GroundId, SurfaceKind.Ground, site.GroundMaterial);
        List<Reflector> reflectors = [Level(ground, 0, PlanShape.Everywhere)];
        foreach (Building building in site.Buildings.Where(building => building.Footprint.Geometry.Area > 0))
        {
            ReflectingSurface roof = new(
                building.Id,
                SurfaceKind.Roof,
                building.ReflectsAsMetal ? SurfaceMaterial.Metal : building.RoofMaterial
            );
            reflectors.Add(Level(roof, building.HeightMetres, building.Footprint.Shape));
            if (building is { WallMaterial: not null, HeightMetres: > 0 })
            {
                ReflectingSurface walls = new(building.Id, SurfaceKind.Wall, building.WallMaterial);
                reflectors.AddRange(building.Footprint.Sides.Select(side => Wall(walls, side, building.HeightMetres)));
            }
        }

        reflectors.AddRange(
            from place in site.Places
            where place.HasRaisedFloor && !site.Buildings.Any(building => Covers(building, place))
            select Level(new ReflectingSurface(place.Id, SurfaceKind.Floor, null), place.FloorMetres, place.Footprint.Shape)
        );
        return reflectors;
    }

    /// <summary>Whether the place lies on the building's roof or inside it, and so has no floor of its own in the open.</summary>
    private static bool Covers(Building building, Place place) =>
        building.HeightMetres >= place.FloorMetres && building.Footprint.Geometry.Covers(place.Footprint.Geometry);

    private static Reflector Level(ReflectingSurface surface, double height, PlanShape outline) =>
        new(surface, Frame.World with { Origin = new Position(0, 0, height) }, outline);

    /// <summary>The wall runs on under the ground as its own image, for the ray that strikes the ground too.</summary>
    private static Reflector Wall(ReflectingSurface surface, PlanShape.Edge side, double height)
    {
        double length = double.Hypot(side.Dx, side.Dy);
        Vector3D along = new(side.Dx / length, side.Dy / length, 0);
        Vector3D outward = new(along.Y, -along.X, 0);
        Frame plane = new(new Position(side.X, side.Y, 0), along, Frame.World.Up, outward);
        return new Reflector(surface, plane, new PlanShape(GeometryFactory.Default.ToGeometry(new Envelope(0, length, -height, height))));
    }
}
