using System.Numerics;
using System.Runtime.CompilerServices;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// Samples a pair of losses from a plain model along one row of a table, more closely where they bend. Each stretch between two samples is
/// lowered by as much as the slopes beside it say that the model could sag there.
/// </summary>
/// <param name="columns">How many are sampled.</param>
/// <param name="lossesIn">For a row, the two losses in dB against the column.</param>
internal sealed class RowSampler(int columns, Func<int, Func<int, Vector2>> lossesIn)
{
    /// <summary>Beside a bend the other way, a stretch may sag by this part of the larger rise of its slope.</summary>
    public const float SagBesideOtherBend = 1f / 3;

    /// <summary>A stretch of columns is halved while the line of a neighbour would miss its far end by more than this, in dB.</summary>
    private const float StraightDb = 0.2f;

    /// <summary>The floats in the widest vector.</summary>
    private const int Lanes = 16;

    /// <summary>For a row and a column that is sampled: how far on the next one lies, at the most.</summary>
    public required Func<int, Func<int, int>> ColumnStride { get; init; }

    /// <summary>Where a row's columns are so close that the model cannot change between them, only every so many are sampled.</summary>
    public Func<int, int> FinestStride { get; init; } = _ => 1;

    /// <summary>Whether the tables go on past the last sampled column, as its mirror image.</summary>
    public bool IsMirrored { get; init; }

    /// <summary>That of a sampled row: the first losses and then the second, each half in whole vectors and with one to spare.</summary>
    public int Length { get; } = 2 * Lanes * (((columns + Lanes - 1) / Lanes) + 1);

    /// <summary>
    /// How far the model may lie under a straight stretch, from the rise of the slope at its two ends. If the loss bends one way only, it
    /// stays above the two neighbouring lines, which meet length·a·b/(a + b) under the stretch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Sag(Vector2 slopeBefore, Vector2 slope, Vector2 slopeAfter, float length)
    {
        Vector2 a = Vector2.MaxNative(slope - slopeBefore, default);
        Vector2 b = Vector2.MaxNative(slopeAfter - slope, default);
        Vector2 meeting = a * b / (a + b + new Vector2(1e-9f));
        return length * Vector2.MaxNative(meeting, Vector2.MaxNative(a, b) * SagBesideOtherBend);
    }

    /// <summary>Writes a row to <paramref name="losses"/>, and returns that.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Sample(int row, float[] losses)
    {
        Func<int, Vector2> lossesAt = lossesIn(row);
        Func<int, int> stride = ColumnStride(row);
        int finest = FinestStride(row);
        Span<Node> nodes = stackalloc Node[columns];
        int last = columns - 1;
        nodes[0].Losses = lossesAt(0);
        nodes[0].Before = 0;
        for (int column = 0; column < last; column = nodes[column].After)
        {
            int next = Math.Min(last, column + stride(column));
            nodes[next].Losses = lossesAt(next);
            Join(nodes, column, next);
        }

        while (Refine(nodes, lossesAt, finest)) { }

        Span<float> firsts = losses.AsSpan(0, Length / 2);
        Span<float> seconds = losses.AsSpan(Length / 2);
        Vector2 atEnd = nodes[0].Losses;
        for (int start = 0; start < last; start = nodes[start].After)
        {
            ref Node node = ref nodes[start];
            int length = node.After - start;
            Vector2 from = node.Losses - Sag(nodes[node.Before].Slope, node.Slope, SlopeAfter(nodes, node), length);
            WriteLine(firsts[start..], from.X, node.Slope.X, length);
            WriteLine(seconds[start..], from.Y, node.Slope.Y, length);

            // A sampled column belongs to the stretches on both sides.
            firsts[start] = float.MinNative(atEnd.X, from.X);
            seconds[start] = float.MinNative(atEnd.Y, from.Y);
            atEnd = from + (node.Slope * length);
        }

        return losses;
    }

    /// <summary>It runs on to the end of its last vector, which the next stretch overwrites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLine(Span<float> losses, float from, float slope, int length)
    {
        for (int step = 0; step <= length; step += Vector<float>.Count)
        {
            (new Vector<float>(from) + ((Vector<float>.Indices + new Vector<float>(step)) * slope)).CopyTo(losses[step..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Join(Span<Node> nodes, int start, int end)
    {
        nodes[start].After = end;
        nodes[start].IsStraight = false;
        nodes[start].Slope = (nodes[end].Losses - nodes[start].Losses) / (end - start);
        nodes[end].Before = start;
    }

    /// <summary>That of the next stretch. Past the end, that of the last one, or of its mirror image.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector2 SlopeAfter(Span<Node> nodes, in Node node) =>
        node.After < columns - 1 ? nodes[node.After].Slope
        : IsMirrored ? -node.Slope
        : node.Slope;

    /// <summary>Halves each stretch beside which the losses bend. False if there was none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Refine(Span<Node> nodes, Func<int, Vector2> lossesAt, int finest)
    {
        bool isAnyHalved = false;
        for (int start = 0, end; start < columns - 1; start = end)
        {
            ref Node node = ref nodes[start];
            end = node.After;
            if (node.IsStraight | (end - start < 2 * finest))
            {
                continue;
            }

            Vector2 bend = Vector2.MaxNative(
                Vector2.Abs(node.Slope - nodes[node.Before].Slope),
                Vector2.Abs(SlopeAfter(nodes, node) - node.Slope)
            );
            node.IsStraight = !((end - start) * float.MaxNative(bend.X, bend.Y) > StraightDb);
            if (!node.IsStraight)
            {
                int middle = (start + end) / 2;
                nodes[middle].Losses = lossesAt(middle);
                Join(nodes, start, middle);
                Join(nodes, middle, end);
                nodes[node.Before].IsStraight = false;
                nodes[end].IsStraight = false;
                isAnyHalved = true;
            }
        }

        return isAnyHalved;
    }

    /// <summary>A column that is sampled, with the sampled ones before and after it, and the slope of the stretch that it starts.</summary>
    private struct Node
    {
        public Vector2 Losses;
        public Vector2 Slope;
        public int Before;
        public int After;

        /// <summary>Whether that stretch was found straight enough, and its neighbours have not changed since.</summary>
        public bool IsStraight;
    }
}
