using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>
/// The boxes of one level of a search, with their bounds. A box starts with its parent's, which hold for it too. A <see cref="Tightener"/>
/// makes them its own as far as that can change the answer, and in a crowd a <see cref="Grouper"/> bounds the minor antennas as one.
/// </summary>
/// <param name="radiators">The antennas.</param>
/// <param name="frame">The axes of the boxes.</param>
/// <param name="ceilings">For each band of each antenna, a direct value that it does not exceed at any point that counts.</param>
internal sealed class BoxLevel(Radiator[] radiators, Frame frame, float[][]? ceilings = null) : IDisposable
{
    /// <summary>The <see cref="Trust"/> of a search, which goes on until its bounds are tight. It sets only the speed.</summary>
    public const double SearchTrust = 0.92;

    /// <summary>It is less where the boxes that are left over are the result, as the cells of a plan or of a surface are.</summary>
    private const double CellTrust = 0.85;

    /// <summary>So many boxes are decided together. They lie near each other, so much the same antennas are strongest in them.</summary>
    private const int Slab = 2048;

    private readonly List<Box> boxes = SpareLists<Box>.Take();
    private readonly List<Position> probes = SpareLists<Position>.Take();
    private readonly double[] levels = new double[Slab];
    private RoofPlane?[]? overhead;

    public int Count => boxes.Count;

    public int Depth { get; private set; }

    public Radiator[] Radiators => radiators;

    public Frame Axes => frame;

    public BoxTerms Terms { get; } = new();

    /// <inheritdoc cref="PointBlock.IsFan"/>
    public bool IsFan { get; init; }

    /// <summary>Gives a box's <see cref="PointBlock.Overhead"/>. Null if no box has one.</summary>
    public Func<int, RoofPlane?>? OverheadOf { get; init; }

    /// <summary>Gives an antenna's <see cref="PointBlock.LeastRange"/>. It may grow during a search, but never shrink.</summary>
    public Func<int, double>? LeastRangeOf { get; init; }

    /// <summary>How much of an inherited bound is expected to outlast its tightening. A box that would pass its level even so is split as it is.</summary>
    public double Trust { get; init; } = CellTrust;

    /// <summary>The part of a box's level by which the bound of a crowd's minor antennas may stay over their field.</summary>
    public double GroupTolerance { get; init; }

    /// <summary>A box's centre lies close to its halves' centres, so among many boxes every other level is enough.</summary>
    public bool IsWorthSampling => Depth % 2 == 0 || Count < 32;

    /// <summary>Three levels halve a box along each of its edges. Every third one tightens all that it may, so that no bound stays loose.</summary>
    public bool IsThorough => Depth % 3 == 0;

    private bool IsCrowd => radiators.Length > Grouper.FewAntennas;

    private Tightener Tightener => field ??= new Tightener(this);

    private Grouper Grouper => field ??= new Grouper(this);

    public ref readonly Box this[int box] => ref CollectionsMarshal.AsSpan(boxes)[box];

    /// <summary>Adds a box that has no parent. Its probe is the point that stands for it.</summary>
    public void Add(in Box box, Position probe)
    {
        probes.Add(probe);
        boxes.Add(box);
        Terms.Add(
            [
                .. Enumerable
                    .Range(0, IsCrowd ? 0 : radiators.Length)
                    .Select(i => new Term { Antenna = (ushort)i, Heating = BoxTerms.Unknown }),
            ],
            IsCrowd ? new GroupBound(BoxTerms.Unknown, 0, BoxTerms.Unknown) : default
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Box part, Position probe, BoxLevel parents, int parent)
    {
        probes.Add(probe);
        boxes.Add(part);
        Depth = parents.Depth + 1;
        Terms.Add(parents.Terms[parent], parents.Terms.GroupOf(parent));
    }

    public void Clear()
    {
        boxes.Clear();
        probes.Clear();
        Terms.Clear();
    }

    public void Dispose()
    {
        SpareLists<Box>.Give(boxes);
        SpareLists<Position>.Give(probes);
        Terms.Dispose();
    }

    public Position ProbeOf(int box) => probes[box];

    /// <summary>A ratio that no point of the box passes.</summary>
    public double Bound(int box) => Terms.Ratio(box);

    /// <summary>Bounds one antenna in at most a block of the boxes. The block's sums are then in their order.</summary>
    public PointBlock BoundsOf(ReadOnlySpan<int> some, int antenna)
    {
        PointBlock block = BlockOf(some);
        AddBounds(block, antenna);
        return block;
    }

    /// <summary>The thread's block, started on at most a block of the boxes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PointBlock BlockOf(ReadOnlySpan<int> some)
    {
        for (int i = 0; OverheadOf is not null && i < some.Length; i++)
        {
            (overhead ??= new RoofPlane?[PointBlock.Capacity])[i] = OverheadOf(some[i]);
        }

        PointBlock block = PointBlock.OfThread;
        block.Start(CollectionsMarshal.AsSpan(boxes), some, frame, IsFan);
        block.Overhead = overhead;
        return block;
    }

    /// <summary>Adds one antenna's bounds to the sums of a block from <see cref="BlockOf"/>.</summary>
    public void AddBounds(PointBlock block, int antenna)
    {
        block.LeastRange = LeastRangeOf?.Invoke(antenna) ?? 0;
        block.Add(radiators[antenna], ceilings?[antenna]);
    }

    /// <summary>The thread's block, started on the probes of at most a block of the boxes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PointBlock AtProbes(ReadOnlySpan<int> some)
    {
        PointBlock block = PointBlock.OfThread;
        block.Start(CollectionsMarshal.AsSpan(probes), some);
        return block;
    }

    /// <summary>Moves to the start of <paramref name="which"/> the boxes in which one antenna's part may reach a threshold, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int KeepThoseReached(Span<int> which, int antenna, double threshold)
    {
        int kept = 0;
        for (int start = 0; start < which.Length; start += PointBlock.Capacity)
        {
            PointBlock block = BoundsOf(PointBlock.RunOf(which, start), antenna);
            for (int i = 0; i < block.Count; i++)
            {
                Term term = Term.Tight(antenna, block.SumAt(i));
                Terms.Update(which[start + i], term);
                which[kept] = which[start + i];
                kept += term.Part >= threshold ? 1 : 0;
            }
        }

        return kept;
    }

    /// <summary>The same for those at whose probe it does reach the threshold, and with the others' bounds may pass the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int KeepProbesReached(Span<int> which, int antenna, double threshold)
    {
        int kept = 0;
        for (int start = 0; start < which.Length; start += PointBlock.Capacity)
        {
            PointBlock block = AtProbes(PointBlock.RunOf(which, start));
            block.Add(radiators[antenna]);
            for (int i = 0; i < block.Count; i++)
            {
                int box = which[start + i];
                which[kept] = box;
                kept += block.SumAt(i).Part >= threshold && Terms.RatioWith(box, Term.Tight(antenna, block.SumAt(i))) > 1 ? 1 : 0;
            }
        }

        return kept;
    }

    /// <summary>Keeps in <paramref name="which"/> the boxes in which the ratio may pass the box's level.</summary>
    /// <param name="which">The boxes to decide.</param>
    /// <param name="levelOf">Gives a box's level.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepThoseOver(List<int> which, Func<int, double> levelOf)
    {
        Span<int> all = CollectionsMarshal.AsSpan(which);
        int kept = 0;
        for (int start = 0; start < all.Length; start += Slab)
        {
            Span<int> some = all.Slice(start, Math.Min(Slab, all.Length - start));
            for (int i = 0; i < some.Length; i++)
            {
                levels[i] = levelOf(some[i]);
            }

            Tightener.Decide(some, levels);
            if (IsCrowd)
            {
                Grouper.Regroup(some, levels);
            }

            for (int i = 0; i < some.Length; i++)
            {
                all[kept] = some[i];
                kept += Bound(some[i]) <= levels[i] ? 0 : 1;
            }
        }

        CollectionsMarshal.SetCount(which, kept);
    }

    /// <summary>Calls <paramref name="take"/> with each box, and the ratio at its probe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(ReadOnlySpan<int> which, Action<int, double> take)
    {
        Span<double> ratios = stackalloc double[Math.Min(which.Length, PointBlock.Capacity)];
        for (int start = 0; start < which.Length; start += PointBlock.Capacity)
        {
            ReadOnlySpan<int> some = PointBlock.RunOf(which, start);
            PointBlock block = AtProbes(some);
            foreach (Radiator radiator in radiators)
            {
                block.Add(radiator);
            }

            for (int i = 0; i < some.Length; i++)
            {
                ratios[i] = block.SumAt(i).Ratio;
            }

            for (int i = 0; i < some.Length; i++)
            {
                take(some[i], ratios[i]);
            }
        }
    }

    /// <summary>Calls <paramref name="take"/> with each box whose probe is over a level, to within <see cref="GroupTolerance"/>.</summary>
    public void ForProbesOver(ReadOnlySpan<int> which, double level, Action<int> take) =>
        Sample(IsCrowd ? Grouper.UnsettledProbes(which, level, take) : which, (box, ratio) =>
        {
            if (ratio > level)
            {
                take(box);
            }
        });
}
