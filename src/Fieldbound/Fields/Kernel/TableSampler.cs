using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// Fills two tables from sampled rows, so that reading between them stays on the safe side: each row is lowered by as much as the rows
/// beside it say that the model could sag there. No loss falls from one row to the next, which the bounds rely on. It works from the last
/// row inward and can stop at any, with the same values either way. docs/validation.md, "The kernel against the plain model", measures the result.
/// </summary>
/// <param name="rows">The rows to sample, in order, with the tables' first and last. Those between are interpolated.</param>
/// <param name="sampler">Samples one of them.</param>
internal sealed class TableSampler(IReadOnlyList<int> rows, RowSampler sampler)
{
    /// <summary>A row's sag depends on so many sampled rows to either side.</summary>
    private const int Neighbours = 2;

    /// <summary>Each is kept while a row that is still to be written needs it.</summary>
    private readonly float[]?[] sampled = new float[rows.Count][];

    /// <summary>The place among the sampled rows of the innermost that is written, and its losses.</summary>
    private int written = rows.Count;
    private float[]? innermost;

    /// <summary>Rows that are done with, to be used again.</summary>
    private readonly Stack<float[]> spare = [];

    /// <summary>The row from which on the tables are written once <paramref name="row"/> is.</summary>
    public int FirstRowFor(int row) => rows.Last(each => each <= row);

    /// <summary>Writes the rows that are missing, from the tables' <see cref="SampleGrid.FirstRow"/> on.</summary>
    /// <param name="first">Takes the first loss.</param>
    /// <param name="second">Takes the second, and nowhere less than the first.</param>
    public void Fill(SampleGrid first, SampleGrid? second)
    {
        float[] between = NewRow();
        while (written > 0 && rows[written - 1] >= first.FirstRow)
        {
            int i = written - 1;
            float[] losses = Lowered(i);
            int span = innermost is null ? 1 : rows[written] - rows[i];
            for (int step = 0; step < span; step++)
            {
                Interpolate(losses, innermost ?? losses, (float)step / span, between);
                first.SetRow(rows[i] + step, between, sampler.IsMirrored);
                second?.SetRow(rows[i] + step, between.AsSpan(between.Length / 2), sampler.IsMirrored);
            }

            Release(ref innermost);
            (written, innermost) = (i, losses);
            if (i + Neighbours < sampled.Length)
            {
                Release(ref sampled[i + Neighbours]);
            }
        }

        spare.Clear();
    }

    /// <summary>As <see cref="RowSampler.Sag"/>, for a vector of columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Sag(Vector<float> slopeBefore, Vector<float> slope, Vector<float> slopeAfter, float length)
    {
        Vector<float> a = Vector.MaxNative(slope - slopeBefore, default);
        Vector<float> b = Vector.MaxNative(slopeAfter - slope, default);
        Vector<float> meeting = a * b / (a + b + new Vector<float>(1e-9f));
        return length * Vector.MaxNative(meeting, Vector.MaxNative(a, b) * RowSampler.SagBesideOtherBend);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Interpolate(float[] from, float[] to, float weight, float[] between)
    {
        for (int i = 0, j = from.Length / 2; j < from.Length; i += Vector<float>.Count, j += Vector<float>.Count)
        {
            Vector<float> first = Vector.Lerp(new Vector<float>(from, i), new Vector<float>(to, i), new Vector<float>(weight));
            Vector<float> second = Vector.Lerp(new Vector<float>(from, j), new Vector<float>(to, j), new Vector<float>(weight));
            first.CopyTo(between, i);
            Vector.MaxNative(first, second).CopyTo(between, j);
        }
    }

    /// <summary>A sampled row, less the larger sag of the stretches on its two sides, and held under the row after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Lowered(int i)
    {
        float[] own = Sampled(i);
        if (rows.Count == 1)
        {
            return own;
        }

        Stretch secondInward = StretchAfter(i - 2);
        Stretch inward = StretchAfter(i - 1);
        Stretch outward = StretchAfter(i);
        Stretch secondOutward = StretchAfter(i + 1);
        float inwardLength = i > 0 ? inward.Length : 0;
        float outwardLength = i < rows.Count - 1 ? outward.Length : 0;
        float[] lowered = NewRow();
        for (int at = 0; at < own.Length; at += Vector<float>.Count)
        {
            Vector<float> slopeInward = inward.Slope(at);
            Vector<float> slopeOutward = outward.Slope(at);
            Vector<float> sagInward = Sag(secondInward.Slope(at), slopeInward, slopeOutward, inwardLength);
            Vector<float> sagOutward = Sag(slopeInward, slopeOutward, secondOutward.Slope(at), outwardLength);
            Vector<float> losses = new Vector<float>(own, at) - Vector.MaxNative(sagInward, sagOutward);
            (innermost is null ? losses : Vector.MinNative(losses, new Vector<float>(innermost, at))).CopyTo(lowered, at);
        }

        return lowered;
    }

    /// <summary>Past either end, the stretch at that end.</summary>
    private Stretch StretchAfter(int i)
    {
        i = Math.Clamp(i, 0, rows.Count - 2);
        return new Stretch(Sampled(i), Sampled(i + 1), rows[i + 1] - rows[i]);
    }

    private float[] Sampled(int i) => sampled[i] ??= sampler.Sample(rows[i], NewRow());

    private float[] NewRow() => spare.TryPop(out float[]? row) ? row : new float[sampler.Length];

    private void Release(ref float[]? row)
    {
        if (row is not null)
        {
            spare.Push(row);
            row = null;
        }
    }

    private readonly record struct Stretch(float[] From, float[] To, float Length)
    {
        private readonly float perRow = 1 / Length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> Slope(int at) => (new Vector<float>(To, at) - new Vector<float>(From, at)) * perRow;
    }
}
