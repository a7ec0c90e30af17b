using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Fields.Kernel;

namespace Fieldbound.Fields;

/// <summary>Replaces the inherited bounds of some boxes by their own: strongest antenna first, and only while that can change the answer.</summary>
internal sealed class Tightener(BoxLevel boxes)
{
    /// <summary>Antennas that together stay under this part of a level keep their parent's bound.</summary>
    private const double Negligible = 0.001;

    /// <summary>An antenna under this part of a level is tightened only on every third level.</summary>
    private const double Weak = 0.02;

    /// <summary>Covers a sum in single precision. A box that only seemed to be under its level would be halved for ever, and never tightened.</summary>
    private const double SumRounding = 1 + 1e-5;

    private readonly List<Open> undecided = [];
    private readonly Buckets<Stale> stale = new(boxes.Radiators.Length);
    private readonly double[] weakness = new double[boxes.Radiators.Length];

    private double Trust => boxes.IsThorough ? 0 : boxes.Trust;

    /// <param name="which">The boxes.</param>
    /// <param name="levels">The level of each, in their order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decide(ReadOnlySpan<int> which, ReadOnlySpan<double> levels)
    {
        undecided.Clear();
        stale.Clear();
        for (int i = 0; i < which.Length; i++)
        {
            Enter(which[i], levels[i]);
        }

        Span<int> order = CollectionsMarshal.AsSpan(stale.Filled);
        for (int i = 0; i < order.Length; i++)
        {
            weakness[i] = -Strength(stale[order[i]]);
        }

        weakness.AsSpan(0, order.Length).Sort(order);
        foreach (int antenna in order)
        {
            Advance(antenna);
        }
    }

    /// <summary>Lists a box's stale terms, if tightening them may bring it under its level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int box, double level)
    {
        ReadOnlySpan<Term> terms = boxes.Terms[box];
        float least = (float)(level * (boxes.IsThorough ? Negligible / boxes.Radiators.Length : Weak));
        Vector2 standing = default;
        Vector2 toTighten = default;
        foreach (ref readonly Term term in terms)
        {
            // Weights of 0 and 1 spare a branch that the processor cannot foresee.
            Vector2 sums = new(term.Heating, term.Stimulation);
            Vector2 ifStale = sums * (IsStale(term, least) ? 1 : 0);
            toTighten += ifStale;
            standing += sums - ifStale;
        }

        ref readonly GroupBound group = ref boxes.Terms.GroupOf(box);
        Open open = new(box, level, group.Heating + standing.X, group.Stimulation + standing.Y, toTighten.X, toTighten.Y);
        if (open.With(1) * SumRounding <= level || open.With(Trust) > level)
        {
            return;
        }

        int start = boxes.Terms.StartOf(box);
        for (int i = 0; i < terms.Length; i++)
        {
            if (IsStale(terms[i], least))
            {
                stale.Add(terms[i].Antenna, new Stale(undecided.Count, start + i));
            }
        }

        undecided.Add(open);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsStale(in Term term, float least) => !term.IsTight & ((term.Heating > least) | (term.Stimulation > 0));

    /// <summary>Judged by a sample of the antenna's boxes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Strength(ReadOnlySpan<Stale> own)
    {
        int stride = 1 + (own.Length / 16);
        double sum = 0;
        for (int i = 0; i < own.Length; i += stride)
        {
            sum += double.MinNative(boxes.Terms.All[own[i].Term].Part, undecided[own[i].Open].Level);
        }

        return sum * stride;
    }

    /// <summary>Tightens one antenna in the boxes that are still undecided.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(int antenna)
    {
        Span<Open> opens = CollectionsMarshal.AsSpan(undecided);
        Span<Stale> own = stale[antenna];
        int count = 0;
        foreach (Stale each in own)
        {
            own[count] = each;
            count += opens[each.Open].IsDecided ? 0 : 1;
        }

        Span<Term> terms = boxes.Terms.All;
        Span<int> batch = stackalloc int[PointBlock.Capacity];
        double trust = Trust;
        for (int start = 0; start < count; start += PointBlock.Capacity)
        {
            ReadOnlySpan<Stale> some = PointBlock.RunOf<Stale>(own[..count], start);
            for (int i = 0; i < some.Length; i++)
            {
                batch[i] = opens[some[i].Open].Box;
            }

            PointBlock block = boxes.BoundsOf(batch[..some.Length], antenna);
            for (int i = 0; i < some.Length; i++)
            {
                ref Open open = ref opens[some[i].Open];
                ref Term term = ref terms[some[i].Term];
                open.StaleHeating -= term.Heating;
                open.StaleStimulation -= term.Stimulation;
                term = Term.Tight(antenna, block.SumAt(i));
                open.Heating += term.Heating;
                open.Stimulation += term.Stimulation;

                // Taking a huge term from the running sum leaves it inexact, so a box counts as under its level only by the sum itself.
                open.IsDecided = open.With(trust) > open.Level || (open.With(1) <= open.Level && boxes.Bound(open.Box) <= open.Level);
            }
        }
    }

    /// <summary>A term that is to be tightened: its box among the undecided, and its place among all the terms.</summary>
    private readonly record struct Stale(int Open, int Term);

    /// <summary>A box with the sums of the bounds that stand, and of those still to be tightened. Fields, because this is the innermost loop.</summary>
    private struct Open(int box, double level, double heating, double stimulation, double staleHeating, double staleStimulation)
    {
        public int Box = box;
        public bool IsDecided;
        public double Level = level;
        public double Heating = heating;
        public double Stimulation = stimulation;
        public double StaleHeating = staleHeating;
        public double StaleStimulation = staleStimulation;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double With(double staleWeight) =>
            new ExposureSums(0, Heating + (staleWeight * StaleHeating), Stimulation + (staleWeight * StaleStimulation)).Ratio;
    }
}
