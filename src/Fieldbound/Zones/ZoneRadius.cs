using System.Runtime.CompilerServices;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Zones;

/// <summary>The radius of the largest of several zones: <see cref="ZoneSearch"/> for the sphere alone, and far quicker.</summary>
internal static class ZoneRadius
{
    public const double Tolerance = 0.05;

    private const double LeastTolerance = 0.05;
    private const int MostBoxes = 200_000;
    private const int Samples = 128;

    /// <summary>A distance from its own antenna that no zone of <paramref name="antennas"/> passes.</summary>
    public static double Of(ExposureField field, IEnumerable<Radiator> antennas, CancellationToken cancellation)
    {
        (ZoneSpace Space, double Outer)[] spaces = [.. antennas.Select(antenna => new ZoneSpace(field, antenna)).Select(space => (space, space.OuterRadius))];
        (double found, double unsettled) = (0, 0);
        foreach ((ZoneSpace space, double outer) in spaces)
        {
            found = Math.Max(found, AlongBeam(space, outer));
        }

        foreach ((ZoneSpace space, double outer) in spaces)
        {
            cancellation.ThrowIfCancellationRequested();
            Refine(space, outer, ref found, ref unsettled);
        }

        return Math.Max(Widened(found), unsettled);
    }

    private static double Widened(double radius) => radius + Math.Max(LeastTolerance, Tolerance * radius);

    /// <summary>The farthest point of the zone is most often on the beam's axis, and knowing it early spares most boxes.</summary>
    private static double AlongBeam(ZoneSpace space, double outer)
    {
        Antenna antenna = space.Own.Antenna;
        (double sin, double cos) = double.SinCosPi((antenna.Tilts.Middle + space.Own.Emissions[0].Source.Beam.Tilt) / 180);
        Span<Vector3D> points = stackalloc Vector3D[Samples];
        Span<double> levels = stackalloc double[Samples];
        for ((int i, double r) = (0, outer); i < Samples; i++, r *= 0.98)
        {
            points[i] = new Vector3D(0, r * cos, -r * sin);
        }

        space.Levels(points, levels);
        int first = 0;
        for (; first < Samples && levels[first] <= 1; first++)
        {
        }

        return Math.Max(space.Own.Body.Reach, first < Samples ? points[first].Length : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Refine(ZoneSpace space, double outer, ref double found, ref double unsettled)
    {
        if (outer <= Widened(found))
        {
            return;
        }

        BoxLevel open = new(space.Field.Radiators, space.Frame), next = new(space.Field.Radiators, space.Frame);
        open.Add(new Box(default, new Vector3D(outer, outer, outer)), space.Frame.Origin);
        for (int budget = MostBoxes; open.Count > 0; (open, next) = (next, open))
        {
            budget -= open.Count;
            (BoxLevel level, double farthest) = (open, found);
            List<int> reached = [.. Enumerable.Range(0, open.Count)];
            space.KeepThoseReached(open, reached);
            space.ForProbesInside(open, reached.FindAll(i => level[i].Centre.Length > farthest), i => farthest = Math.Max(farthest, level[i].Centre.Length));
            found = farthest;
            double settled = Math.Max(Widened(found), unsettled);
            next.Clear();
            foreach (int i in reached)
            {
                Box box = open[i];
                if (budget < 0 || box.LongestHalf < LeastTolerance / 16)
                {
                    unsettled = Math.Max(unsettled, ZoneReach.Of(box).Sphere);
                    continue;
                }

                (Box low, Box high) = box.Split(ZoneSearch.Proportions(space, box));
                foreach (Box half in (ReadOnlySpan<Box>)[low, high])
                {
                    if (ZoneReach.Of(half).Sphere > settled)
                    {
                        next.Add(half, space.Frame.ToWorld(half.Centre), open, i);
                    }
                }
            }
        }
    }
}
