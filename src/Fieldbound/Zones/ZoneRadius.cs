using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Zones;

/// <summary>The radius of the largest of several zones: <see cref="ZoneSearch"/> for the sphere alone, and far quicker.</summary>
internal static class ZoneRadius
{
    public const double Tolerance = 0.1;

    private const double LeastTolerance = 0.1;
    private const int MostBoxes = 200_000;
    private const int Samples = 128;

    /// <summary>A distance from its own antenna that no zone of <paramref name="antennas"/> passes. One search serves them all.</summary>
    public static double Of(ExposureField field, IEnumerable<Radiator> antennas, CancellationToken cancellation)
    {
        Own[] owns =
        [
            .. antennas.Select(antenna => new ZoneSpace(field, antenna)).Select(space => new Own(space, space.Index, space.OuterRadius)),
        ];
        double found = owns.Max(own => AlongBeam(own.Space, own.Outer)),
            unsettled = 0;
        using BoxLevel first = new(field.Radiators, Frame.World);
        using BoxLevel second = new(field.Radiators, Frame.World);
        (BoxLevel open, BoxLevel next) = (first, second);
        open.Add(Around(owns), default);
        for (int budget = MostBoxes; open.Count > 0; (open, next) = (next, open))
        {
            cancellation.ThrowIfCancellationRequested();
            budget -= open.Count;
            List<int> reached = [.. Enumerable.Range(0, open.Count)];
            KeepThoseBeyond(owns, open, reached, Math.Max(Widened(found), unsettled));
            open.KeepThoseOver(reached, _ => 1);
            found = open.IsWorthSampling ? Sampled(owns, open, reached, found) : found;
            double settled = Math.Max(Widened(found), unsettled);
            next.Clear();
            foreach (int i in reached)
            {
                if (budget < 0 || open[i].LongestHalf < LeastTolerance / 16)
                {
                    unsettled = Math.Max(unsettled, Farthest(owns, open, i, open[i]));
                    continue;
                }

                (Box low, Box high) = open[i].Split(new Vector3D(1, 1, 1));
                foreach (Box half in (ReadOnlySpan<Box>)[low, high])
                {
                    if (Farthest(owns, open, i, half) > settled)
                    {
                        next.Add(half, default(Position) + half.Centre, open, i);
                    }
                }
            }
        }

        return Math.Max(Widened(found), unsettled);
    }

    private static Box Around(Own[] owns)
    {
        (Interval x, Interval y, Interval z) = (Along(at => at.X), Along(at => at.Y), Along(at => at.Z));
        return new Box(new(x.Middle, y.Middle, z.Middle), new(x.Half, y.Half, z.Half));

        Interval Along(Func<Position, double> axis) =>
            new(owns.Min(own => axis(own.At) - own.Outer), owns.Max(own => axis(own.At) + own.Outer));
    }

    /// <summary>Keeps the boxes in which an antenna may have its part of the sum, further from it than <paramref name="settled"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void KeepThoseBeyond(Own[] owns, BoxLevel boxes, List<int> which, double settled)
    {
        List<int> beyond = new(which.Count);
        foreach (Own own in owns)
        {
            beyond.Clear();
            foreach (int box in which)
            {
                if (boxes.PartBound(box, own.Index) >= own.Space.Threshold && own.FarthestSquared(boxes[box]) > settled * settled)
                {
                    beyond.Add(box);
                }
            }

            boxes.Tighten(CollectionsMarshal.AsSpan(beyond), own.Index);
        }

        which.RemoveAll(box => Farthest(owns, boxes, box, boxes[box]) <= settled);
    }

    /// <summary>How far a part of a box reaches from any of the antennas whose zone it may hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Farthest(Own[] owns, BoxLevel boxes, int box, in Box part)
    {
        double square = 0;
        foreach (Own own in owns)
        {
            if (boxes.PartBound(box, own.Index) >= own.Space.Threshold)
            {
                square = double.MaxNative(square, own.FarthestSquared(part));
            }
        }

        return Math.Sqrt(square);
    }

    /// <summary>Only a centre that would push the radius out is worth sampling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sampled(Own[] owns, BoxLevel boxes, List<int> reached, double found)
    {
        List<int> beyond = [];
        foreach (Own own in owns)
        {
            beyond.Clear();
            foreach (int box in reached)
            {
                if (boxes.PartBound(box, own.Index) >= own.Space.Threshold && Vector3D.Between(own.At, boxes.ProbeOf(box)).Length > found)
                {
                    beyond.Add(box);
                }
            }

            own.Space.ForProbesInside(boxes, beyond, box => found = Math.Max(found, Vector3D.Between(own.At, boxes.ProbeOf(box)).Length));
        }

        return found;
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
        for (; first < Samples && levels[first] <= 1; first++) { }

        return Math.Max(space.Own.Body.Reach, first < Samples ? points[first].Length : 0);
    }

    private sealed record Own(ZoneSpace Space, int Index, double Outer)
    {
        public Position At { get; } = Space.Frame.Origin;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double FarthestSquared(in Box box)
        {
            (double x, double y, double z) = (
                Math.Abs(box.Centre.X - At.X) + box.Half.X,
                Math.Abs(box.Centre.Y - At.Y) + box.Half.Y,
                Math.Abs(box.Centre.Z - At.Z) + box.Half.Z
            );
            return (x * x) + (y * y) + (z * z);
        }
    }
}
