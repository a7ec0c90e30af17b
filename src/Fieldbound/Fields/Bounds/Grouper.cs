using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;

namespace Fieldbound.Fields;

/// <summary>
/// In a crowd, the bound of a distant or weak antenna hardly falls as a box shrinks. Such antennas share one bound, which a box's parts
/// inherit, and which is worked out anew only while it is too loose. So a box costs what its few near antennas cost.
/// </summary>
internal sealed class Grouper(BoxLevel boxes)
{
    /// <summary>So few antennas are not worth grouping.</summary>
    public const int FewAntennas = 24;

    /// <summary>A box keeps at most so many terms, and fewer where all the boxes would otherwise have more than <see cref="MostTermsInAll"/>.</summary>
    private const int MostTerms = 48;
    private const int FewestTerms = 4;
    private const int MostTermsInAll = 1_000_000;

    /// <summary>Our judgement: across a box that is a hundredth of its distance, an antenna's field changes by so many hundredths.</summary>
    private const float Steepness = 4;

    /// <summary>Without a tolerance, a group is bounded anew once its slack passes this part of the terms' own.</summary>
    private const float LoosestShare = 0.05f;

    /// <summary>Slacks are sorted by their power of two, down to so many below the level.</summary>
    private const int Octaves = 32;

    private readonly Vector3[] antennas = Array.ConvertAll(boxes.Radiators, each => Single(boxes.Axes.ToLocal(each.Frame.Origin)));

    /// <summary>A dish's pencil beam can cross a box of any size, so all of its bound counts as slack.</summary>
    private readonly float[] steepness = Array.ConvertAll(boxes.Radiators, each =>
        each.Emissions[0].Source.Dish is null ? Steepness : BoxTerms.Unknown
    );
    private readonly float[] slacks = new float[boxes.Radiators.Length];
    private readonly List<int> loose = [];
    private readonly List<double> looseLevels = [];
    private readonly Buckets<int> probed = new(boxes.Radiators.Length);

    /// <summary>Every antenna's bound in a block of boxes, box after box.</summary>
    [ThreadStatic]
    private static Term[]? everyTerm;

    /// <param name="which">The boxes, with their terms tightened.</param>
    /// <param name="levels">The level of each, in their order.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Regroup(ReadOnlySpan<int> which, ReadOnlySpan<double> levels)
    {
        loose.Clear();
        looseLevels.Clear();
        for (int i = 0; i < which.Length; i++)
        {
            int box = which[i];
            GroupBound group = boxes.Terms.GroupOf(box);
            bool isDue = boxes.IsThorough || group.Slack >= BoxTerms.Unknown;
            if (!isDue || boxes.Bound(box) <= levels[i])
            {
                continue;
            }

            // A tolerance is reached soonest by the large boxes, of which there are few.
            Span<Term> terms = boxes.Terms[box];
            double ofTerms = Math.Min(levels[i], Estimate(box, terms));
            if (!group.IsSettled && group.Slack > (boxes.GroupTolerance > 0 ? 0 : LoosestShare * ofTerms))
            {
                loose.Add(box);
                looseLevels.Add(levels[i]);
            }
            else
            {
                Demote(box, terms, group, levels[i]);
            }
        }

        for (int start = 0; start < loose.Count; start += PointBlock.Capacity)
        {
            BoundAnew(PointBlock.RunOf<int>(CollectionsMarshal.AsSpan(loose), start), CollectionsMarshal.AsSpan(looseLevels)[start..]);
        }
    }

    /// <summary>Takes the boxes whose probe is over a level, with a settled group counted at its bound. Returns those that hang on an unsettled one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] UnsettledProbes(ReadOnlySpan<int> which, double level, Action<int> take)
    {
        probed.Clear();
        for (int i = 0; i < which.Length; i++)
        {
            foreach (ref readonly Term term in boxes.Terms[which[i]])
            {
                probed.Add(term.Antenna, i);
            }
        }

        ExposureSums[] sums = new ExposureSums[which.Length];
        Span<int> batch = stackalloc int[PointBlock.Capacity];
        foreach (int antenna in probed.Filled)
        {
            for (int start = 0; start < probed[antenna].Length; start += PointBlock.Capacity)
            {
                ReadOnlySpan<int> some = PointBlock.RunOf<int>(probed[antenna], start);
                for (int i = 0; i < some.Length; i++)
                {
                    batch[i] = which[some[i]];
                }

                PointBlock block = boxes.AtProbes(batch[..some.Length]);
                block.Add(boxes.Radiators[antenna]);
                for (int i = 0; i < some.Length; i++)
                {
                    sums[some[i]] += block.SumAt(i);
                }
            }
        }

        List<int> unsettled = [];
        for (int i = 0; i < which.Length; i++)
        {
            GroupBound group = boxes.Terms.GroupOf(which[i]);
            bool mayBeOver = (sums[i] + new ExposureSums(0, group.Heating, group.Stimulation)).Ratio > level;
            if (sums[i].Ratio > level || (mayBeOver && group.IsSettled))
            {
                take(which[i]);
            }
            else if (mayBeOver)
            {
                unsettled.Add(which[i]);
            }
        }

        return [.. unsettled];
    }

    private static Vector3 Single(Vector3D vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BoundAnew(ReadOnlySpan<int> some, ReadOnlySpan<double> levels)
    {
        int count = antennas.Length;
        everyTerm = everyTerm?.Length >= count * some.Length ? everyTerm : new Term[count * PointBlock.Capacity];
        Span<Term> terms = everyTerm;
        PointBlock block = boxes.BlockOf(some);
        for (int antenna = 0; antenna < count; antenna++)
        {
            block.ClearSums();
            boxes.AddBounds(block, antenna);
            for (int i = 0; i < some.Length; i++)
            {
                terms[(i * count) + antenna] = Term.Tight(antenna, block.SumAt(i));
            }
        }

        for (int i = 0; i < some.Length; i++)
        {
            Estimate(some[i], terms.Slice(i * count, count));
            Demote(some[i], terms.Slice(i * count, count), default, levels[i]);
        }
    }

    /// <summary>Writes the slack of each term, and returns their sum. An inherited term is taken to come from a box twice the size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Estimate(int box, ReadOnlySpan<Term> terms)
    {
        Vector3 centre = Single(boxes[box].Centre);
        float reach = (float)boxes[box].Half.Length;
        float sum = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            float change = steepness[terms[i].Antenna] * reach / (Vector3.Distance(centre, antennas[terms[i].Antenna]) + 1e-6f);
            slacks[i] = terms[i].Part * (terms[i].IsTight ? float.MinNative(1, change) : 1);
            sum += terms[i].Part * float.MinNative(1, change);
        }

        return sum;
    }

    /// <summary>Moves the terms with the least slack to the group: as many as the tolerance has room for, and more if too many would be left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Demote(int box, Span<Term> terms, GroupBound group, double level)
    {
        int lowest = Math.ILogB(Math.Max(level, float.Epsilon)) - Octaves;
        Span<int> counts = stackalloc int[2 * Octaves];
        Span<float> sums = stackalloc float[2 * Octaves];
        for (int i = 0; i < terms.Length; i++)
        {
            counts[OctaveOf(slacks[i], lowest)]++;
            sums[OctaveOf(slacks[i], lowest)] += slacks[i];
        }

        // A group settles within half the tolerance, and takes half of what is left each time. More antennas fit in it as the boxes shrink.
        double tolerated = boxes.GroupTolerance * level / (group.IsSettled ? 1 : 2);
        double room = (tolerated - group.Slack) / 2;
        int most = group.IsSettled ? MostTerms : Math.Clamp(MostTermsInAll / (2 * boxes.Count), FewestTerms, MostTerms);
        int firstKept = 0;
        for (int left = terms.Length; firstKept < counts.Length && (left > most || sums[firstKept] <= room); firstKept++)
        {
            left -= counts[firstKept];
            room -= sums[firstKept];
        }

        (double heating, double stimulation, float slack) = group;
        int kept = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            if (OctaveOf(slacks[i], lowest) >= firstKept)
            {
                terms[kept++] = terms[i];
                continue;
            }

            heating += terms[i].Heating;
            stimulation += terms[i].Stimulation;
            slack += slacks[i];
        }

        boxes.Terms.Replace(
            box,
            terms[..kept],
            new GroupBound(heating, stimulation, slack) { IsSettled = boxes.GroupTolerance > 0 && slack <= tolerated }
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OctaveOf(float slack, int lowest) =>
        Math.Clamp((BitConverter.SingleToInt32Bits(slack) >> 23) - 127 - lowest, 0, (2 * Octaves) - 1);
}
