using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Fieldbound.Fields.NearField;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The fast form of <see cref="BeamField.UpperBound"/>: the least path loss in each box of a block. The near tables rise with r and
/// with ρ, so only the rows at the box's nearest point are searched.
/// </summary>
internal static unsafe class LeastLosses
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Near(PointBlock block, NearTables near)
    {
        (SampleGrid grid, SampleGrid turn) = (near.Front, near.Turn);
        (float first, float beyond) = ((float)near.FirstLog2R, (float)(near.HandoverLog2R + NearTables.HandoverOctaves));
        (float step, float offset, float turnStep) = ((float)grid.Step, (float)grid.Offset, (float)turn.Step);
        (int columns, int turnColumns) = (grid.Columns, turn.Columns);
        (float perTheta, float perPhi, float lastRow, float lastTurnRow) = ((columns - 1) / 180f, (turnColumns - 1) / 360f, grid.Rows - 1, turn.Rows - 1);
        fixed (ushort* front = grid.Samples, back = near.Back.Samples, turns = turn.Samples)
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at++)
            {
                if (at[Column.Log2R] > beyond + 1e-4f)
                {
                    continue;
                }

                float turnRow = Within((at[Column.Log2Rho] - first) * NearTables.TurnRowsPerOctave, lastTurnRow);
                float behind = turnStep * Around(turns, turnColumns, turnRow, at[Column.FromBack] * perPhi, at[Column.HalfPhi] * perPhi);
                float row = Within((at[Column.Log2R] - first) * NearTables.RowsPerOctave, lastRow);
                float from = Within((at[Column.FromZenith] - at[Column.HalfTheta]) * perTheta, columns - 1);
                float to = Within((at[Column.FromZenith] + at[Column.HalfTheta]) * perTheta, columns - 1);
                float count = behind < 1 ? (1 - behind) * Least(front, columns, row, from, to) : 0;
                count += behind > 0 ? behind * Least(back, columns, row, from, to) : 0;
                at[Column.Value] = (count * step) + offset;
            }
        }
    }

    /// <summary>Blends the far field in, wherever a box reaches it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Far(PointBlock block, BeamField field)
    {
        (float handover, float nearest) = ((float?)field.Near?.HandoverLog2R ?? -1000, (float)field.NearestLog2R);
        for (float* at = block.Columns, end = at + block.Count; at < end; at++)
        {
            float most = Within((at[Column.Log2Farthest] - handover) * (float)(1 / NearTables.HandoverOctaves), 1);
            if (most > 0)
            {
                float log2R = float.MaxNative(at[Column.Log2R], float.MaxNative(handover, nearest));
                float least = Within((at[Column.Log2R] - handover) * (float)(1 / NearTables.HandoverOctaves), 1);
                Interval theta = new(Within(at[Column.FromZenith] - at[Column.HalfTheta], 180) - 90, Within(at[Column.FromZenith] + at[Column.HalfTheta], 180) - 90);
                float far = ((float)BeamField.DbPerOctave * log2R)
                    + (float)field.Far.LeastLoss(Interval.Around(at[Column.FromBack] - 180, at[Column.HalfPhi]), theta);
                at[Column.Value] = least < 1 ? float.Lerp(at[Column.Value], far, far < at[Column.Value] ? most : least) : far;
            }
        }
    }

    /// <summary>The least count between two columns at a fractional row. It is no lower than the line between the two rows' least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(ushort* samples, int columns, float row, float from, float to)
    {
        (int top, int left, int right) = (Whole(row), Whole(from), Whole(to));
        ushort* upper = samples + (top * columns), lower = upper + columns;

        // The lanes are the start and the end in the upper row, and then in the lower.
        Vector128<int> pairs = Vector128.Create(*(int*)(upper + left), *(int*)(upper + right), *(int*)(lower + left), *(int*)(lower + right));
        Vector128<float> before = Vector128.ConvertToSingle(pairs & Vector128.Create(0xFFFF));
        Vector128<float> least = before + ((Vector128.ConvertToSingle(pairs >>> 16) - before) * Vector128.Create(from - left, to - right, from - left, to - right));

        Vector128<ushort> above = Vector128<ushort>.AllBitsSet, below = above;
        int column = left + 1;
        for (; column + 8 <= right; column += 8)
        {
            (above, below) = (Vector128.Min(above, Vector128.Load(upper + column)), Vector128.Min(below, Vector128.Load(lower + column)));
        }

        Vector128<ushort> past = Vector128.GreaterThan(Vector128<short>.Indices, Vector128.Create((short)(right - column))).AsUInt16();
        (above, below) = (Vector128.Min(above, Vector128.Load(upper + column) | past), Vector128.Min(below, Vector128.Load(lower + column) | past));
        least = Vector128.MinNative(least, Vector128.ConvertToSingle(Vector128.Create(Lowest(above), ushort.MaxValue, Lowest(below), ushort.MaxValue)));
        least = Vector128.MinNative(least, Vector128.Shuffle(least, Vector128.Create(1, 0, 3, 2)));
        return least[0] + ((least[2] - least[0]) * (row - top));
    }

    /// <summary>Like <see cref="Least"/>, for columns that go round a circle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Around(ushort* samples, int columns, float row, float centre, float half)
    {
        (float from, float to, float turn) = (centre - half, centre + half, columns - 1);
        float least = Least(samples, columns, row, Within(from, turn), Within(to, turn));
        return least > 0 && (from < 0 || to > turn)
            ? float.MinNative(least, Least(samples, columns, row, from < 0 ? Within(from + turn, turn) : 0, from < 0 ? turn : Within(to - turn, turn)))
            : least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Within(float value, float last) => float.MinNative(float.MaxNative(value, 0), last);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Whole(float value) => float.ConvertToIntegerNative<int>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lowest(Vector128<ushort> lanes)
    {
        if (Sse41.IsSupported)
        {
            return Sse41.MinHorizontal(lanes).ToScalar();
        }

        lanes = Vector128.Min(lanes, Vector128.Shuffle(lanes.AsUInt64(), Vector128.Create(1ul, 0)).AsUInt16());
        lanes = Vector128.Min(lanes, (lanes.AsUInt64() >>> 32).AsUInt16());
        return Vector128.Min(lanes, (lanes.AsUInt64() >>> 16).AsUInt16()).ToScalar();
    }
}
