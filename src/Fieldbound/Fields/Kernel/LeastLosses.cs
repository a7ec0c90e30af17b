using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The least of a table within each box of a block, one box at a time: for the tables that <see cref="LaneLosses{T}"/> has no short cut for.
/// </summary>
internal static unsafe class LeastLosses
{
    /// <summary>Finds how far each box lies toward the back at the least, for a horizontal cut of any shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void BackShares(PointBlock block, NearTables near)
    {
        // A box that holds the antenna's axis reads the first row.
        SampleGrid whole = near.SharesFrom(0);
        int columns = whole.Columns;
        float first = (float)near.FirstLog2R;
        float step = (float)whole.Step;
        float perPhi = (whole.Columns - 1) / 360f;
        float lastRow = whole.Rows - 1;
        fixed (ushort* shares = whole.Samples)
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at++)
            {
                float row = Within((MathF.Log2(at[Column.Rho]) - first) * NearTables.ShareRowsPerOctave, lastRow);
                at[Column.Behind] = step * Around(shares, columns, row, at[Column.FromBack] * perPhi, at[Column.HalfPhi] * perPhi);
            }
        }
    }

    /// <summary>Searches both tables of a planar array, and writes the sum of their least losses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Planar(PointBlock block, PlanarTables tables)
    {
        float step = (float)tables.Across.Step;
        float offset = (float)(tables.Across.Offset + tables.Down.Offset);
        fixed (
            ushort* across = tables.Across.Samples,
                down = tables.Down.Samples
        )
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at++)
            {
                float ofColumns = Least(across, tables.Across.Columns, at[Column.Row], at[Column.FirstAcross], at[Column.LastAcross]);
                float ofRows = Least(down, tables.Down.Columns, at[Column.Row], at[Column.FirstColumn], at[Column.LastColumn]);
                at[Column.Value] = ((ofColumns + ofRows) * step) + offset;
            }
        }
    }

    /// <summary>Writes <see cref="BeamTables.LeastLoss"/> to <see cref="Column.PatternLoss"/>, for each box that reaches past the handover's start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Patterns(PointBlock block, BeamTables far, float handover)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at++)
        {
            Interval phi = Interval.Around(at[Column.FromBack] - 180, at[Column.HalfPhi]);
            Interval theta = new(
                Within(at[Column.FromZenith] - at[Column.HalfTheta], 180) - 90,
                Within(at[Column.FromZenith] + at[Column.HalfTheta], 180) - 90
            );
            at[Column.PatternLoss] = at[Column.Log2Farthest] > handover ? (float)far.LeastLoss(phi, theta) : 0;
        }
    }

    /// <summary>The least count between two columns at a fractional row. It is no lower than the line between the two rows' least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(ushort* samples, int columns, float row, float from, float to)
    {
        int top = Whole(row);
        int left = Whole(from);
        int right = Whole(to);
        ushort* upper = samples + (top * columns);
        ushort* lower = upper + columns;

        // The lanes are the start and the end in the upper row, and then in the lower.
        Vector128<int> pairs = Vector128.Create(
            *(int*)(upper + left),
            *(int*)(upper + right),
            *(int*)(lower + left),
            *(int*)(lower + right)
        );
        Vector128<float> before = Vector128.ConvertToSingle(pairs & Vector128.Create(0xFFFF));
        Vector128<float> least =
            before
            + ((Vector128.ConvertToSingle(pairs >>> 16) - before) * Vector128.Create(from - left, to - right, from - left, to - right));

        (int above, int below) = WideSpans.LeastOfRows(upper + left + 1, columns, right - left);
        least = Vector128.MinNative(least, Vector128.ConvertToSingle(Vector128.Create(above, ushort.MaxValue, below, ushort.MaxValue)));
        least = Vector128.MinNative(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2)));
        return least[0] + ((least[2] - least[0]) * (row - top));
    }

    /// <summary>Like <see cref="Least"/>, for columns that go round a circle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Around(ushort* samples, int columns, float row, float centre, float half)
    {
        float from = centre - half;
        float to = centre + half;
        float turn = columns - 1;
        float least = Least(samples, columns, row, Within(from, turn), Within(to, turn));
        if (least > 0 && from < 0)
        {
            return float.MinNative(least, Least(samples, columns, row, Within(from + turn, turn), turn));
        }

        return least > 0 && to > turn ? float.MinNative(least, Least(samples, columns, row, 0, Within(to - turn, turn))) : least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Within(float value, float last) => float.MinNative(float.MaxNative(value, 0), last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Whole(float value) => float.ConvertToIntegerNative<int>(value);
}
