using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// Sizes a zone by branch and bound. Points found inside it push the sizes out; a box is dropped once it cannot push any
/// size past its tolerance, or its bound shows that it lies outside. So no lobe is missed, however thin or detached.
/// Antennas that stand together and face along the same axes have much the same zone, and share one search.
/// </summary>
internal sealed class ZoneSearch : IDisposable
{
    private const int MostBoxesPerZone = 1_000_000;
    private const int MostSharing = 16;

    /// <summary>Antennas stand together if they lie in one square of this size, in metres.</summary>
    private const double Together = 100;

    /// <summary>Each batch of probes moves the sizes out, which spares many of the next.</summary>
    private const int ProbesPerBatch = 128;

    private readonly ZoneSizing[] zones;
    private readonly Frame axes;
    private readonly List<int> batch = [];
    private BoxLevel open;
    private BoxLevel next;

    private ZoneSearch(ZoneSpace[] spaces)
    {
        axes = spaces[0].Frame;
        zones = Array.ConvertAll(spaces, space => new ZoneSizing(space, axes));
        open = new BoxLevel(spaces[0].Field.Radiators, axes);
        next = new BoxLevel(spaces[0].Field.Radiators, axes);
    }

    /// <summary>The zone of each antenna, in the order of the field's radiators.</summary>
    public static Zone[] FindAll(ExposureField field, CancellationToken cancellation, Action<double>? advance = null)
    {
        Position first = field.Radiators[0].Frame.Origin;
        ZoneSpace[][] groups =
        [
            .. field
                .Radiators.Select(radiator => new ZoneSpace(field, radiator))
                .GroupBy(space => SharingKey(space, first))
                .SelectMany(alike => alike.Chunk(MostSharing)),
        ];
        Zone[][] found = Cores.Map(
            groups,
            group =>
            {
                using ZoneSearch search = new(group);
                Zone[] zones = search.Run(cancellation);
                advance?.Invoke((double)group.Length / field.Radiators.Length);
                return zones;
            },
            cancellation
        );
        return [.. found.SelectMany(zones => zones).OrderBy(zone => zone.Space.Index)];
    }

    public void Dispose()
    {
        open.Dispose();
        next.Dispose();
    }

    /// <summary>A dish needs boxes of its own shape, and shares with none.</summary>
    private static (int Dish, double Azimuth, double East, double North) SharingKey(ZoneSpace space, Position first) =>
        (
            space.Own.Emissions[0].Source.Dish is null ? -1 : space.Index,
            ((space.Own.Antenna.MiddleAzimuth.Degrees % 90) + 90) % 90,
            Math.Round((space.Frame.Origin.X - first.X) / Together) + 0.0,
            Math.Round((space.Frame.Origin.Y - first.Y) / Together) + 0.0
        );

    private Zone[] Run(CancellationToken cancellation)
    {
        double radius = zones.Max(zone => zone.Space.OuterRadius + Vector3D.Between(axes.Origin, zone.Space.Frame.Origin).Length);
        open.Add(new Box(default, new Vector3D(radius, radius, radius)), axes.Origin);
        int budget = MostBoxesPerZone * zones.Length;
        for (; open.Count > 0; (open, next) = (next, open))
        {
            cancellation.ThrowIfCancellationRequested();
            budget -= open.Count;
            List<int> reached = Reached();
            if (open.IsWorthSampling)
            {
                Probe(reached);
            }

            next.Clear();
            reached.ForEach(box => Divide(box, isOutOfBudget: budget < 0));
        }

        return Array.ConvertAll(zones, zone => zone.ToZone(isTight: budget >= 0));
    }

    /// <summary>The boxes that may hold a point of some zone, past its present sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Reached()
    {
        bool[] isReached = new bool[open.Count];
        foreach (ZoneSizing zone in zones)
        {
            batch.Clear();
            for (int box = 0; box < open.Count; box++)
            {
                if (!isReached[box] && zone.IsOpenIn(open, box, open[box]))
                {
                    batch.Add(box);
                }
            }

            open.Tighten(CollectionsMarshal.AsSpan(batch), zone.Space.Index);
            foreach (int box in batch)
            {
                isReached[box] = open.PartBound(box, zone.Space.Index) >= zone.Space.Threshold;
            }
        }

        List<int> reached = [.. Enumerable.Range(0, open.Count).Where(box => isReached[box])];
        open.KeepThoseOver(reached, _ => 1);
        return reached;
    }

    /// <summary>Samples the centres that would push a size out. Each batch takes boxes from all over the level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Probe(List<int> reached)
    {
        int batches = 1 + (reached.Count / ProbesPerBatch);
        for (int first = 0; first < batches; first++)
        {
            batch.Clear();
            for (int i = first; i < reached.Count; i += batches)
            {
                if (IsWorthProbing(reached[i]))
                {
                    batch.Add(reached[i]);
                }
            }

            open.Sample(CollectionsMarshal.AsSpan(batch), Take);
        }

        void Take(int box, double ratio, ReadOnlySpan<float> parts)
        {
            foreach (ZoneSizing zone in ratio > 1 ? zones : [])
            {
                if (parts[zone.Space.Index] >= zone.Space.Threshold)
                {
                    zone.TakeCentreOf(open[box]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(int index, bool isOutOfBudget)
    {
        Box box = open[index];
        foreach (ZoneSizing zone in zones)
        {
            if ((isOutOfBudget || zone.IsTooSmallToSplit(box)) && zone.IsOpenIn(open, index, box))
            {
                zone.TakeUndecided(box);
            }
        }

        (Box low, Box high) = box.Split(Proportions(zones[0].Space, box));
        foreach (Box half in (ReadOnlySpan<Box>)[low, high])
        {
            if (IsAnyOpenIn(index, half))
            {
                next.Add(half, axes.ToWorld(half.Centre), open, index);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWorthProbing(int box)
    {
        foreach (ZoneSizing zone in zones)
        {
            if (zone.IsWorthProbing(open, box))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAnyOpenIn(int box, in Box part)
    {
        foreach (ZoneSizing zone in zones)
        {
            if (zone.IsOpenIn(open, box, part))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Boxes are a little flat beside a panel, and as slender as the beam far out along a dish's.</summary>
    private static Vector3D Proportions(ZoneSpace space, in Box box)
    {
        double across =
            space.Own.Emissions[0].Source.Dish is { } dish && space.Own.Antenna.PointingRange == default
                ? 2 * dish.Diameter
                : double.PositiveInfinity;
        if (double.IsInfinity(across))
        {
            double flatness = Math.Clamp(
                Math.Sqrt((box.Centre.X * box.Centre.X) + (box.Centre.Y * box.Centre.Y)) / (Math.Abs(box.Centre.Z) + 1e-9),
                1,
                1.5
            );
            return new Vector3D(flatness, flatness, 1);
        }

        return new Vector3D(1, Math.Max(1, Math.Abs(box.Centre.Y) / across), Math.Max(1, Math.Abs(box.Centre.Z) / across));
    }
}
