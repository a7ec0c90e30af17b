using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// Sizes a zone by branch and bound. Points found inside it push the sizes out; a box is dropped once it cannot push any
/// size past its tolerance, or its bound shows that it lies outside. So no lobe is missed, however thin or detached.
/// </summary>
internal static class ZoneSearch
{
    private const int MostBoxes = 1_000_000;
    private const int PointsPerRay = 64;

    /// <summary>The zone of each antenna, in the order of the field's radiators.</summary>
    public static Zone[] FindAll(ExposureField field, CancellationToken cancellation)
    {
        Zone[] zones = new Zone[field.Radiators.Length];
        ParallelOptions options = new() { CancellationToken = cancellation };
        Parallel.For(0, zones.Length, options, i => zones[i] = Find(new ZoneSpace(field, field.Radiators[i]), cancellation));
        return zones;
    }

    private static Zone Find(ZoneSpace space, CancellationToken cancellation)
    {
        double radius = space.OuterRadius;
        ZoneReach found = Including(space.BodyReach, space, AlongBeams(space, radius), out _);
        ZoneReach unsettled = default;
        List<Box> open = [new Box(default, new Vector3D(radius, radius, radius))];
        int budget = MostBoxes;
        while (open.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            budget -= open.Count;
            found = Including(found, space, [.. open.Select(box => box.Centre)], out double[] levels);
            ZoneReach settled = found.WithTolerance().Including(unsettled);

            // Boxes take the zone's own proportions, so that a pencil beam is not cut into cubes.
            Vector3D units = new(settled.Side, (settled.Front + settled.Back) / 2, (settled.Above + settled.Below) / 2);
            List<Box> next = [];
            for (int i = 0; i < open.Count; i++)
            {
                Box box = open[i];
                if (settled.Holds(ZoneReach.Of(box)) || (levels[i] < 1 && !space.MayReach(box)))
                {
                    continue;
                }

                if (budget < 0 || box.LongestHalf < found.Resolution / 8)
                {
                    unsettled = unsettled.Including(ZoneReach.Of(box));
                    continue;
                }

                (Box low, Box high) = box.Split(units);
                next.Add(low);
                next.Add(high);
            }

            open = next;
        }

        return new Zone(space, found.WithTolerance().Including(unsettled), isTight: budget >= 0);
    }

    private static ZoneReach Including(ZoneReach reach, ZoneSpace space, Vector3D[] points, out double[] levels)
    {
        levels = new double[points.Length];
        space.Levels(points, levels);
        for (int i = 0; i < points.Length; i++)
        {
            reach = levels[i] >= 1 ? reach.Including(ZoneReach.Of(new Box(points[i], default))) : reach;
        }

        return reach;
    }

    /// <summary>Points along each band's beam, for a first idea of the zone's proportions.</summary>
    private static Vector3D[] AlongBeams(ZoneSpace space, double radius) =>
    [
        .. from emission in space.Own.Emissions
           let down = Math.Clamp(space.Own.Antenna.MechanicalTilt.DegreesDown + emission.Source.Beam.Tilt, -90, 90)
           from step in Enumerable.Range(0, PointsPerRay)
           select Frame.Facing(default, default, Tilt.Down(down)).Forward * (radius * Math.Pow(0.93, step)),
    ];
}
