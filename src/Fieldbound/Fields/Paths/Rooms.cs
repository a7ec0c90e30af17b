using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Fields.Paths;

/// <summary>Part of a building's inside, and the least loss on the way to it from any antenna.</summary>
internal readonly record struct Rooms(Geometry Outline, Attenuation Loss)
{
    /// <summary>The whole inside, in one part or two.</summary>
    public static IEnumerable<Rooms> Of(Building building, BuildingLoss loss, Radiator[] radiators)
    {
        Geometry whole = building.Footprint.Geometry;
        if (
            loss.UnderRoof == loss.BehindWall
            || radiators.All(each => each.Frame.Origin.Z + each.Body.Reach <= building.BaseZ + building.LowestRoofMetres)
        )
        {
            return [new Rooms(whole, loss.BehindWall)];
        }

        if (loss.UnderRoof.Db < loss.BehindWall.Db)
        {
            return [new Rooms(whole, loss.UnderRoof)];
        }

        // An antenna on one level of a roof can look at the wall of another.
        Position[] antennas = [.. radiators.Select(radiator => radiator.Frame.Origin).Distinct()];
        if (building.Shape is not null || !antennas.All(at => building.Footprint.Shape.Contains(at.X, at.Y)))
        {
            return [new Rooms(whole, loss.BehindWall)];
        }

        // All antennas stand on the roof. Only a wing whose wall looks back at one of them is reached through that wall.
        Geometry[] behindWalls =
        [
            .. from at in antennas
            from side in building.Footprint.Sides
            where DistanceBefore(side, at) > Mirror.Skin
            select Behind(side, at, whole.EnvelopeInternal.Diameter),
        ];
        if (behindWalls.Length == 0)
        {
            return [new Rooms(whole, loss.UnderRoof)];
        }

        Geometry reached = OverlayNGRobust.Union(behindWalls);
        Rooms[] parts =
        [
            new(OverlayNGRobust.Overlay(whole, reached, SpatialFunction.Difference), loss.UnderRoof),
            new(OverlayNGRobust.Overlay(whole, reached, SpatialFunction.Intersection).Buffer(0), loss.BehindWall),
        ];
        return parts.Where(part => part.Outline.Area > 0);
    }

    /// <summary>Negative behind the side's line.</summary>
    private static double DistanceBefore(PlanShape.Edge side, Position at) =>
        (((at.X - side.X) * side.Dy) - ((at.Y - side.Y) * side.Dx)) / double.Hypot(side.Dx, side.Dy);

    /// <summary>What lies behind a side as seen from a point, to a depth at least.</summary>
    private static Polygon Behind(PlanShape.Edge side, Position from, double depth)
    {
        double scale = 1 + (depth / DistanceBefore(side, from));
        Coordinate start = new(side.X, side.Y);
        Coordinate end = new(side.EndX, side.EndY);
        return new Polygon(new LinearRing([start, end, Far(end), Far(start), start]));

        Coordinate Far(Coordinate corner) => new(from.X + ((corner.X - from.X) * scale), from.Y + ((corner.Y - from.Y) * scale));
    }
}
