using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>
/// The boxes of one level of a search, each with a bound for each antenna. A box starts with its parent's bounds, which hold for it
/// too. They are tightened in batches, strongest antenna first, and only while that can change the answer.
/// </summary>
/// <param name="radiators">The antennas.</param>
/// <param name="frame">The axes of the boxes.</param>
/// <param name="ceilings">For each band of each antenna, a direct value that it does not exceed at any point that counts.</param>
internal sealed class BoxLevel(Radiator[] radiators, Frame frame, float[][]? ceilings = null) : IDisposable
{
    /// <summary>Antennas that together stay under this part of a level keep their parent's bound.</summary>
    private const double Negligible = 0.001;

    /// <summary>An antenna under this part of a level is tightened only on every third level.</summary>
    private const double Weak = 0.02;

    private readonly List<Box> boxes = SpareLists<Box>.Take();
    private readonly List<Position> probes = SpareLists<Position>.Take();
    private readonly List<Term> bounds = SpareLists<Term>.Take();

    /// <summary>Which of the bounds are the box's own, and not its parent's.</summary>
    private readonly List<bool> areTight = SpareLists<bool>.Take();
    private readonly List<Open> undecided = SpareLists<Open>.Take();
    private readonly List<int> batch = [];
    private readonly List<float> sampledParts = [];

    private RoofPlane?[]? overhead;
    private int depth;

    public int Count => boxes.Count;

    /// <summary>Gives a box's <see cref="PointBlock.Overhead"/>. Null if no box has one.</summary>
    public Func<int, RoofPlane?>? OverheadOf { get; init; }

    /// <summary>A box's centre lies close to its halves' centres, so among many boxes every other level is enough.</summary>
    public bool IsWorthSampling => depth % 2 == 0 || Count < 32;

    public Box this[int box] => boxes[box];

    /// <summary>
    /// How much of an inherited bound is expected to outlast its tightening. A box that would pass its level even so is split as it is.
    /// Every third level expects nothing, so that no bound stays loose.
    /// </summary>
    private double Trust => depth % 3 == 0 ? 0 : 0.85;

    /// <summary>Adds a box that has no parent. Its probe is the point that stands for it.</summary>
    public void Add(in Box box, Position probe)
    {
        probes.Add(probe);
        boxes.Add(box);
        bounds.AddRange(Enumerable.Repeat(new Term(1e9f * 1e9f, 0), radiators.Length));
        AddLoose();
    }

    public void Add(in Box part, Position probe, BoxLevel parents, int parent)
    {
        probes.Add(probe);
        boxes.Add(part);
        depth = parents.depth + 1;
        bounds.AddRange(parents.BoundsOf(parent));
        AddLoose();
    }

    public void Clear()
    {
        boxes.Clear();
        probes.Clear();
        bounds.Clear();
        areTight.Clear();
    }

    public void Dispose()
    {
        SpareLists<Box>.Give(boxes);
        SpareLists<Position>.Give(probes);
        SpareLists<Term>.Give(bounds);
        SpareLists<bool>.Give(areTight);
        SpareLists<Open>.Give(undecided);
    }

    public Position ProbeOf(int box) => probes[box];

    /// <summary>A ratio that no point of the box passes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bound(int box) => Total(box).Ratio;

    /// <summary>A bound on one antenna's part of the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PartBound(int box, int antenna) => float.MaxNative(BoundsOf(box)[antenna].Heating, BoundsOf(box)[antenna].Stimulation);

    /// <summary>Replaces one antenna's bound, in each of the given boxes, by that of the box itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tighten(ReadOnlySpan<int> which, int antenna)
    {
        PointBlock block = PointBlock.OfThread;
        for (; which.Length > 0; which = which[block.Count..])
        {
            ReadOnlySpan<int> some = which[..Math.Min(which.Length, PointBlock.Capacity)];
            for (int i = 0; OverheadOf is not null && i < some.Length; i++)
            {
                (overhead ??= new RoofPlane?[PointBlock.Capacity])[i] = OverheadOf(some[i]);
            }

            block.Bound(CollectionsMarshal.AsSpan(boxes), some, frame, radiators[antenna], ceilings?[antenna], overhead);
            for (int i = 0; i < block.Count; i++)
            {
                ExposureSums sums = block.SumAt(i);
                areTight[(which[i] * radiators.Length) + antenna] = true;
                BoundsOf(which[i])[antenna] = new Term((float)(sums.Heating * (1 + 1e-6)), (float)(sums.Stimulation * (1 + 1e-6)));
            }
        }
    }

    /// <summary>Keeps in <paramref name="which"/> the boxes in which the ratio may pass the box's level.</summary>
    /// <param name="which">The boxes to decide.</param>
    /// <param name="levelOf">Gives a box's level.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepThoseOver(List<int> which, Func<int, double> levelOf)
    {
        undecided.Clear();
        foreach (int box in which)
        {
            ExposureSums all = Total(box);
            Open open = new() { Box = box, Level = levelOf(box) };
            ReadOnlySpan<Term> terms = BoundsOf(box);
            ReadOnlySpan<bool> tight = CollectionsMarshal.AsSpan(areTight).Slice(box * terms.Length, terms.Length);
            for (int antenna = 0; antenna < terms.Length; antenna++)
            {
                (open.Heating, open.Stimulation) = tight[antenna]
                    ? (open.Heating + terms[antenna].Heating, open.Stimulation + terms[antenna].Stimulation)
                    : (open.Heating, open.Stimulation);
            }

            open.StaleHeating = all.Heating - open.Heating;
            open.StaleStimulation = all.Stimulation - open.Stimulation;
            if (all.Ratio > open.Level && open.With(Trust) <= open.Level)
            {
                undecided.Add(open);
            }
        }

        foreach (int antenna in undecided.Count == 0 ? [] : StrongestFirst())
        {
            if (undecided.Count > 0)
            {
                Advance(antenna);
            }
        }

        which.RemoveAll(box => Bound(box) <= levelOf(box));
    }

    /// <summary>Calls <paramref name="take"/> with each box, the ratio at its probe, and each antenna's part of that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(ReadOnlySpan<int> which, Action<int, double, ReadOnlySpan<float>> take)
    {
        PointBlock block = PointBlock.OfThread;
        Span<Position> points = stackalloc Position[Math.Min(which.Length, PointBlock.Capacity)];
        Span<ExposureSums> before = stackalloc ExposureSums[points.Length];
        CollectionsMarshal.SetCount(sampledParts, points.Length * radiators.Length);
        Span<float> parts = CollectionsMarshal.AsSpan(sampledParts);
        for (; which.Length > 0; which = which[points.Length..])
        {
            points = points[..Math.Min(which.Length, points.Length)];
            for (int i = 0; i < points.Length; i++)
            {
                points[i] = probes[which[i]];
            }

            block.Start(points);
            before.Clear();
            for (int antenna = 0; antenna < radiators.Length; antenna++)
            {
                block.Add(radiators[antenna]);
                for (int i = 0; i < points.Length; i++)
                {
                    ExposureSums after = block.SumAt(i);
                    parts[(i * radiators.Length) + antenna] = (float)
                        double.MaxNative(after.Heating - before[i].Heating, after.Stimulation - before[i].Stimulation);
                    before[i] = after;
                }
            }

            for (int i = 0; i < points.Length; i++)
            {
                take(which[i], before[i].Ratio, parts.Slice(i * radiators.Length, radiators.Length));
            }
        }
    }

    private void AddLoose()
    {
        CollectionsMarshal.SetCount(areTight, bounds.Count);
        CollectionsMarshal.AsSpan(areTight)[^radiators.Length..].Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Term> BoundsOf(int box) => CollectionsMarshal.AsSpan(bounds).Slice(box * radiators.Length, radiators.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ExposureSums Total(int box)
    {
        double heating = 0;
        double stimulation = 0;
        foreach (Term term in BoundsOf(box))
        {
            heating += term.Heating;
            stimulation += term.Stimulation;
        }

        return new ExposureSums(0, heating, stimulation);
    }

    /// <summary>Judged by a sample of the undecided boxes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] StrongestFirst()
    {
        double[] weakness = new double[radiators.Length];
        int[] order = new int[radiators.Length];
        for (int antenna = 0; antenna < order.Length; antenna++)
        {
            order[antenna] = antenna;
            for (int i = 0; i < undecided.Count; i += 1 + (undecided.Count / 32))
            {
                weakness[antenna] -= double.MinNative(PartBound(undecided[i].Box, antenna), undecided[i].Level);
            }
        }

        Array.Sort(weakness, order);
        return order;
    }

    /// <summary>Tightens one antenna, and drops the boxes that this decides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(int antenna)
    {
        Span<Open> opens = CollectionsMarshal.AsSpan(undecided);
        double least = Trust == 0 ? Negligible / radiators.Length : Weak;
        batch.Clear();
        foreach (ref Open open in opens)
        {
            open.WasTight = areTight[(open.Box * radiators.Length) + antenna];
            if (open.WasTight)
            {
                continue;
            }

            Term stale = BoundsOf(open.Box)[antenna];
            open.StaleHeating = open.StaleHeating - stale.Heating;
            open.StaleStimulation = open.StaleStimulation - stale.Stimulation;
            if (stale.Stimulation > 0 || stale.Heating > least * open.Level)
            {
                batch.Add(open.Box);
            }
        }

        Tighten(CollectionsMarshal.AsSpan(batch), antenna);
        int kept = 0;
        double trust = Trust;
        foreach (ref Open open in opens)
        {
            Term fresh = open.WasTight ? default : BoundsOf(open.Box)[antenna];
            open.Heating = open.Heating + fresh.Heating;
            open.Stimulation = open.Stimulation + fresh.Stimulation;

            // Taking a huge term from the running sum leaves it inexact, so a box counts as under its level only by the sum itself.
            if (open.With(trust) <= open.Level && (open.With(1) > open.Level || Bound(open.Box) > open.Level))
            {
                opens[kept++] = open;
            }
        }

        CollectionsMarshal.SetCount(undecided, kept);
    }

    private readonly record struct Term(float Heating, float Stimulation);

    /// <summary>A box with the sums of its tightened bounds and of its inherited ones. Fields, because this is the innermost loop.</summary>
    private struct Open
    {
        public int Box;
        public bool WasTight;
        public double Level,
            Heating,
            Stimulation,
            StaleHeating,
            StaleStimulation;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double With(double staleWeight) =>
            double.MaxNative(
                Heating + (staleWeight * StaleHeating),
                (Stimulation + (staleWeight * StaleStimulation)) * (Stimulation + (staleWeight * StaleStimulation))
            );
    }
}
