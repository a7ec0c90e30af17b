using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>A closed surface that has the whole zone inside it.</summary>
/// <param name="Vertices">In the site's coordinates.</param>
/// <param name="Triangles">Three vertices each, anticlockwise seen from outside.</param>
internal sealed record ZoneMesh(Position[] Vertices, int[] Triangles)
{
    /// <param name="zone">The zone.</param>
    /// <param name="cells">The cells along each side. The surface lies up to about three of them outside the zone.</param>
    public static ZoneMesh Of(Zone zone, int cells) =>
        zone.Space.Own.Emissions[0].Source.Dish is null
            ? Around(new ZoneCells(zone.Space, zone.Space.Frame, zone.Reach.Box, (cells, cells, cells)))
            : ClosingIn(zone.Space, zone.Reach.Sphere, cells, cells);

    /// <summary>The same for a zone that has not been sized, which is quicker and looser.</summary>
    public static ZoneMesh Of(ZoneSpace space, int cells) => ClosingIn(space, space.OuterRadius, 5, cells);

    /// <summary>A slanted pencil beam would be lost in upright cells, so they follow the beam, and close in on it.</summary>
    private static ZoneMesh ClosingIn(ZoneSpace space, double radius, int trialCells, int cells)
    {
        Box extent = new(default, new Vector3D(radius, radius, radius));
        while (true)
        {
            ZoneCells grid = new(space, space.Own.Antenna.Facing, extent, (trialCells, trialCells, trialCells));
            (Vector3D before, extent) = (extent.Half, grid.Extent);
            if (extent.Half.X * extent.Half.Y * extent.Half.Z > 0.6 * before.X * before.Y * before.Z)
            {
                return Around(trialCells == cells ? grid : new ZoneCells(space, grid.Frame, extent, (cells, cells, cells)));
            }
        }
    }

    private static ZoneMesh Around(ZoneCells cells) =>
        SurfaceNet.Around(cells.Marked, cells.Counts, at => cells.Frame.ToWorld(cells.At(at.X, at.Y, at.Z)));
}
