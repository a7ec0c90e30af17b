using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// Sizes several zones by one branch and bound. Points found inside a zone push its sizes out. A zone leaves a box once the box cannot push
/// any of its sizes past their tolerance, or a bound shows that the box lies outside it. So no lobe is missed, however thin or detached.
/// </summary>
internal sealed class SharedSearch : IDisposable
{
    /// <summary>The estimated slack that a crowd's minor antennas may keep. It can only enlarge a zone: see docs/models.md, "Zones".</summary>
    private const double GroupTolerance = 0.01;

    /// <summary>A level with more bounds than this is searched in two halves, one after the other. That limits the memory.</summary>
    private const int MostTerms = 300_000;

    /// <summary>Each batch of probes moves the sizes out, which spares many of the next.</summary>
    private const int ProbesPerBatch = 256;

    private readonly IZoneSizing[] zones;
    private readonly Frame axes;
    private readonly Func<int, double>? leastRangeOf;
    private readonly Buckets<int> candidates;
    private readonly List<int> batch = [];
    private Level open;
    private long budget;

    /// <param name="zones">They share a field.</param>
    /// <param name="axes">The axes of the boxes.</param>
    /// <param name="leastRangeOf">For each antenna, a distance from it within which no point can push a size out.</param>
    public SharedSearch(IZoneSizing[] zones, Frame axes, Func<int, double>? leastRangeOf = null)
    {
        this.zones = zones;
        this.axes = axes;
        this.leastRangeOf = leastRangeOf;
        candidates = new Buckets<int>(zones.Length);
        open = NewLevel();
    }

    /// <summary>For a box, the edges that count as equally long when it is halved.</summary>
    public Func<Box, Vector3D> ProportionsOf { get; init; } = _ => new Vector3D(1, 1, 1);

    /// <param name="whole">Holds all the zones.</param>
    /// <param name="mostBoxes">The budget. The boxes that are left then count as inside.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>False if the budget ran out.</returns>
    public bool Run(Box whole, long mostBoxes, CancellationToken cancellation)
    {
        budget = mostBoxes;
        open.Boxes.Add(whole, axes.ToWorld(whole.Centre));
        open.Zones.AddRange(Enumerable.Range(0, zones.Length));
        open.Rows.Add((0, zones.Length));
        Stack<Level> waiting = [];
        Level spare = NewLevel();
        while (open.Boxes.Count > 0 || waiting.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            open = open.Boxes.Count > 0 ? open : waiting.Pop();
            budget -= open.Boxes.Count;
            List<int> reached = Reached();
            open.Boxes.KeepThoseOver(reached, _ => 1);
            if (open.Boxes.IsWorthSampling)
            {
                Probe(reached);
            }

            ReadOnlySpan<int> first = CollectionsMarshal.AsSpan(reached);
            if (open.Boxes.Terms.All.Length + open.Zones.Count > MostTerms && first.Length > 1)
            {
                waiting.Push(Divided(first[(first.Length / 2)..], NewLevel()));
                first = first[..(first.Length / 2)];
            }

            (open, spare) = (Divided(first, spare), open);
        }

        spare.Dispose();
        return budget >= 0;
    }

    public void Dispose() => open.Dispose();

    private Level NewLevel() =>
        new(
            new BoxLevel(zones[0].Space.Field.Radiators, axes)
            {
                GroupTolerance = GroupTolerance,
                Trust = BoxLevel.SearchTrust,
                LeastRangeOf = leastRangeOf,
            }
        );

    private Level Divided(ReadOnlySpan<int> which, Level next)
    {
        next.Clear();
        foreach (int box in which)
        {
            Divide(box, next, isOutOfBudget: budget < 0);
        }

        return next;
    }

    /// <summary>Leaves each box the zones whose antenna may have its part of the sum there. Returns the boxes that have one left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Reached()
    {
        Span<(int Start, int Count)> rows = CollectionsMarshal.AsSpan(open.Rows);
        candidates.Clear();
        for (int box = 0; box < rows.Length; box++)
        {
            foreach (int zone in open.ZonesOf(box))
            {
                candidates.Add(zone, box);
            }

            rows[box].Count = 0;
        }

        foreach (int zone in candidates.Filled)
        {
            ZoneSpace space = zones[zone].Space;
            foreach (int box in candidates[zone][..open.Boxes.KeepThoseReached(candidates[zone], space.Index, space.Threshold)])
            {
                open.Zones[rows[box].Start + rows[box].Count++] = zone;
            }
        }

        List<int> reached = new(rows.Length);
        for (int box = 0; box < rows.Length; box++)
        {
            if (rows[box].Count > 0)
            {
                reached.Add(box);
            }
        }

        return reached;
    }

    /// <summary>Samples the centres that would push a size out. Each batch takes boxes from all over the level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Probe(List<int> reached)
    {
        int batches = 1 + (reached.Count / (ProbesPerBatch * (1 + (zones.Length / 8))));
        for (int first = 0; first < batches; first++)
        {
            candidates.Clear();
            for (int i = first; i < reached.Count; i += batches)
            {
                foreach (int zone in open.ZonesOf(reached[i]))
                {
                    if (zones[zone].IsWorthProbing(open.Boxes[reached[i]]))
                    {
                        candidates.Add(zone, reached[i]);
                    }
                }
            }

            TakeProbesInside();
        }
    }

    /// <summary>Each antenna's own part comes first, since it is quicker than the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeProbesInside()
    {
        List<(int Box, int Zone)> reached = [];
        foreach (int zone in candidates.Filled)
        {
            ZoneSpace space = zones[zone].Space;
            foreach (int box in candidates[zone][..open.Boxes.KeepProbesReached(candidates[zone], space.Index, space.Threshold)])
            {
                reached.Add((box, zone));
            }
        }

        batch.Clear();
        reached.ForEach(each => batch.Add(each.Box));
        batch.Sort();
        HashSet<int> over = [];
        open.Boxes.ForProbesOver([.. batch.Distinct()], 1, box => over.Add(box));
        foreach ((int box, int zone) in reached)
        {
            if (over.Contains(box))
            {
                zones[zone].TakeCentreOf(open.Boxes[box]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(int index, Level next, bool isOutOfBudget)
    {
        Box box = open.Boxes[index];
        ReadOnlySpan<int> own = open.ZonesOf(index);
        foreach (int zone in own)
        {
            if ((isOutOfBudget || zones[zone].IsTooSmallToSplit(box)) && zones[zone].IsOpenIn(box))
            {
                zones[zone].TakeUndecided(box);
            }
        }

        (Box low, Box high) = box.Split(ProportionsOf(box));
        foreach (Box half in (ReadOnlySpan<Box>)[low, high])
        {
            int start = next.Zones.Count;
            foreach (int zone in own)
            {
                if (!isOutOfBudget && !zones[zone].IsTooSmallToSplit(box) && zones[zone].IsOpenIn(half))
                {
                    next.Zones.Add(zone);
                }
            }

            if (next.Zones.Count > start)
            {
                next.Rows.Add((start, next.Zones.Count - start));
                next.Boxes.Add(half, axes.ToWorld(half.Centre), open.Boxes, index);
            }
        }
    }

    /// <summary>The boxes of one size, each with the zones that are still open in it.</summary>
    private sealed class Level(BoxLevel boxes) : IDisposable
    {
        public BoxLevel Boxes => boxes;

        public List<int> Zones { get; } = [];

        /// <summary>Each box's stretch of <see cref="Zones"/>.</summary>
        public List<(int Start, int Count)> Rows { get; } = [];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<int> ZonesOf(int box) => CollectionsMarshal.AsSpan(Zones).Slice(Rows[box].Start, Rows[box].Count);

        public void Clear()
        {
            Boxes.Clear();
            Zones.Clear();
            Rows.Clear();
        }

        public void Dispose() => Boxes.Dispose();
    }
}
