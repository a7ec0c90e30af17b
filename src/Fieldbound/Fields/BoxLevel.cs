using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;

namespace Fieldbound.Fields;

/// <summary>
/// One generation of boxes in a branch and bound. For each antenna a box holds the value at a probe point, and a bound that it
/// inherits from its parent. Bounds are the cost of a search, so one is worked out again only while it can change the answer.
/// </summary>
internal sealed class BoxLevel(Radiator[] radiators, Frame frame)
{
    private readonly List<Box> boxes = [];
    private readonly List<Position> probes = [];
    private readonly List<Term> bounds = [];
    private Term[] samples = [];

    public int Count => boxes.Count;

    public Box this[int box] => boxes[box];

    /// <summary>Adds a box about which nothing is known.</summary>
    public void Add(in Box box, Position probe)
    {
        probes.Add(probe);
        boxes.Add(box);
        bounds.AddRange(Enumerable.Repeat(new Term(1e30f, 0), radiators.Length));
    }

    /// <summary>Adds a part of a box of the generation before.</summary>
    public void Add(in Box part, Position probe, BoxLevel parents, int parent)
    {
        probes.Add(probe);
        boxes.Add(part);
        bounds.AddRange(parents.BoundsOf(parent));
    }

    public void Clear()
    {
        boxes.Clear();
        probes.Clear();
        bounds.Clear();
    }

    /// <summary>Runs the kernel on every box's probe.</summary>
    public void SampleProbes(bool onAllCores)
    {
        samples = samples.Length < bounds.Count ? new Term[bounds.Capacity] : samples;
        if (onAllCores)
        {
            PointBlock.ForEach(Count, Sample);
            return;
        }

        for (int start = 0; start < Count; start += PointBlock.Capacity)
        {
            Sample(PointBlock.OfThread, start, Math.Min(PointBlock.Capacity, Count - start));
        }
    }

    public Position ProbeOf(int box) => probes[box];

    public double PartAtProbe(int box, int antenna) => samples[(box * radiators.Length) + antenna].Part;

    public double RatioAtProbe(int box) => Ratio(samples.AsSpan(box * radiators.Length, radiators.Length));

    /// <summary>The bound on the summed ratio, as far as it has been tightened.</summary>
    public double Bound(int box) => Ratio(BoundsOf(box));

    /// <summary>Works out one antenna's bound for this box, and returns it as a <see cref="Load.Part"/>.</summary>
    public double Tighten(int box, int antenna)
    {
        Load load = radiators[antenna].UpperBound(boxes[box], frame);
        ref Term bound = ref BoundsOf(box)[antenna];
        bound = new Term(MathF.BitIncrement((float)load.Heating), load.Stimulation > 0 ? MathF.BitIncrement((float)load.Stimulation) : 0);
        return bound.Part;
    }

    /// <summary>False only if the summed ratio is at most <paramref name="level"/> all over the box.</summary>
    /// <param name="box">The box.</param>
    /// <param name="level">The ratio.</param>
    /// <param name="tightened">An antenna whose bound is already this box's own, or −1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MayPass(int box, double level, int tightened = -1)
    {
        // No bound is under the value at the probe. Tightening the loosest first makes the two sums meet soonest.
        Span<Term> bound = BoundsOf(box);
        Span<Term> least = radiators.Length <= 256 ? stackalloc Term[radiators.Length] : new Term[radiators.Length];
        samples.AsSpan(box * radiators.Length, radiators.Length).CopyTo(least);
        while (true)
        {
            if (tightened >= 0)
            {
                least[tightened] = bound[tightened];
            }

            bool mayPass = Ratio(bound) > level;
            if (!mayPass || Ratio(least) > level)
            {
                return mayPass;
            }

            tightened = Loosest(bound, least);
            if (tightened < 0)
            {
                return true;
            }

            Tighten(box, tightened);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Loosest(ReadOnlySpan<Term> bound, ReadOnlySpan<Term> least)
    {
        (int loosest, float widest) = (-1, 0);
        for (int i = 0; i < bound.Length; i++)
        {
            float slack = bound[i].Heating - least[i].Heating + (bound[i].Stimulation - least[i].Stimulation);
            (loosest, widest) = slack > widest ? (i, slack) : (loosest, widest);
        }

        return loosest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Ratio(ReadOnlySpan<Term> terms)
    {
        double heating = 0, stimulation = 0;
        foreach (Term term in terms)
        {
            heating += term.Heating;
            stimulation += term.Stimulation;
        }

        return double.MaxNative(heating, stimulation * stimulation);
    }

    private Span<Term> BoundsOf(int box) => CollectionsMarshal.AsSpan(bounds).Slice(box * radiators.Length, radiators.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(PointBlock block, int start, int count)
    {
        block.Start(CollectionsMarshal.AsSpan(probes).Slice(start, count));
        for (int antenna = 0; antenna < radiators.Length; antenna++)
        {
            block.ClearSums();
            block.Add(radiators[antenna]);
            for (int i = 0; i < count; i++)
            {
                Load load = block.SumAt(i);
                samples[((start + i) * radiators.Length) + antenna] = new Term((float)load.Heating, (float)load.Stimulation);
            }
        }
    }

    /// <summary>A <see cref="Load"/> in a third of the memory.</summary>
    private readonly record struct Term(float Heating, float Stimulation)
    {
        public float Part => Math.Max(Heating, Stimulation);
    }
}
