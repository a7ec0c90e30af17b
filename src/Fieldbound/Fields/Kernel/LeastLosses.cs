using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Fieldbound.Fields.Models;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The fast form of <see cref="BeamField.UpperBound"/>: the least path loss in each box of a block. The near tables rise with r and
/// with ρ, so only the rows at the box's nearest point are searched.
/// </summary>
internal static unsafe class LeastLosses
{
    /// <summary>How many steps between columns one vector of samples spans.</summary>
    private const int Steps = 7;

    /// <summary>Finds how far each box lies toward the back at the least, for a horizontal cut of any shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void BackShares(PointBlock block, NearTables near)
    {
        int columns = near.BackShares.Columns;
        float first = (float)near.FirstLog2R;
        float step = (float)near.BackShares.Step;
        float perPhi = (near.BackShares.Columns - 1) / 360f;
        float lastRow = near.BackShares.Rows - 1;
        fixed (ushort* shares = near.BackShares.Samples)
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at++)
            {
                float row = Within((MathF.Log2(at[Column.Rho]) - first) * NearTables.ShareRowsPerOctave, lastRow);
                at[Column.Behind] = step * Around(shares, columns, row, at[Column.FromBack] * perPhi, at[Column.HalfPhi] * perPhi);
            }
        }
    }

    /// <summary>Searches the row and the columns that the block holds for each box, if its <see cref="Column.Span"/> is at least so wide.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Near(PointBlock block, NearRows near, float leastSpan)
    {
        int columns = near.Front.Columns;
        float step = (float)near.Front.Step;
        float offset = (float)near.Front.Offset;

        // Listing them first spares the processor a branch that it cannot foresee.
        Span<int> wide = stackalloc int[PointBlock.Capacity];
        float* spans = block.Columns + Column.Span;
        int count = 0;
        for (int box = 0; box < block.Count; box++)
        {
            wide[count] = box;
            count += spans[box] >= leastSpan ? 1 : 0;
        }

        fixed (
            ushort* heldInFront = near.Front.Samples,
                heldBehind = near.Back.Samples
        )
        {
            ushort* front = heldInFront - (near.Front.FirstRow * columns);
            ushort* back = heldBehind - (near.Back.FirstRow * columns);
            foreach (int box in wide[..count])
            {
                float* at = block.Columns + box;
                float row = at[Column.Row];
                float from = at[Column.FirstColumn];
                float to = at[Column.LastColumn];
                float behind = at[Column.Behind];
                float least =
                    Vector256.IsHardwareAccelerated && to - from < 4 * Steps
                        ? Blended(front, back, columns, row, from, to, behind)
                        : float.Lerp(Least(front, columns, row, from, to), Least(back, columns, row, from, to), behind);
                at[Column.Value] = (least * step) + offset;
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

    /// <summary>Blends the far field in, wherever a box reaches it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Far(PointBlock block, BeamField field)
    {
        float handover = (float?)field.Near?.Handover.Log2Start ?? -1000;
        float nearest = (float)field.NearestLog2R;
        for (float* at = block.Columns, end = at + block.Count; at < end; at++)
        {
            float most = Within((at[Column.Log2Farthest] - handover) * (float)(1 / Handover.Octaves), 1);
            if (most > 0)
            {
                float log2R = float.MaxNative(at[Column.Log2R], float.MaxNative(handover, nearest));
                float least = Within((at[Column.Log2R] - handover) * (float)(1 / Handover.Octaves), 1);
                Interval theta = new(
                    Within(at[Column.FromZenith] - at[Column.HalfTheta], 180) - 90,
                    Within(at[Column.FromZenith] + at[Column.HalfTheta], 180) - 90
                );
                float far =
                    ((float)BeamField.DbPerOctave * log2R)
                    + (float)field.Far.LeastLoss(Interval.Around(at[Column.FromBack] - 180, at[Column.HalfPhi]), theta);
                at[Column.Value] = least < 1 ? float.Lerp(at[Column.Value], far, far < at[Column.Value] ? most : least) : far;
            }
        }
    }

    /// <summary>Blends the four rows first, and takes the least of that one line. Each lane is a step, and is least at one end of its part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Blended(ushort* front, ushort* back, int columns, float row, float from, float to, float behind)
    {
        int top = Whole(row);
        int left = Whole(from);
        int right = Whole(to);
        Vector256<float> down = Vector256.Create(row - top);
        Vector256<float> none = Vector256.Create(float.MaxValue);
        Vector256<float> least = none;
        Vector256<float> steps = Vector256<float>.Indices + Vector256.Create((float)left);
        for (int at = (top * columns) + left, last = at + right - left; at <= last; at += Steps, steps += Vector256.Create((float)Steps))
        {
            Vector256<float> line = Mix(
                Mix(Eight(front + at), Eight(front + at + columns), down),
                Mix(Eight(back + at), Eight(back + at + columns), down),
                Vector256.Create(behind)
            );
            Vector256<float> rise = Vector256.Shuffle(line, Vector256.Create(1, 2, 3, 4, 5, 6, 7, 7)) - line;
            Vector256<float> start = Vector256.MaxNative(Vector256.Create(from) - steps, default);
            Vector256<float> end = Vector256.MinNative(Vector256.Create(to) - steps, Vector256<float>.One);
            least = Vector256.MinNative(
                least,
                Vector256.ConditionalSelect(Vector256.LessThan(end, default), none, line + Vector256.MinNative(rise * start, rise * end))
            );
        }

        return Lanes256.Least(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Eight(ushort* samples) =>
        Vector256.ConvertToSingle(Vector256.WidenLower(Vector128.Load(samples).ToVector256Unsafe()).AsInt32());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Mix(Vector256<float> from, Vector256<float> to, Vector256<float> weight) =>
        Vector256.MultiplyAddEstimate(to - from, weight, from);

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

        Vector128<ushort> above = Vector128<ushort>.AllBitsSet;
        Vector128<ushort> below = above;
        int column = left + 1;
        for (; column + 8 <= right; column += 8)
        {
            above = Vector128.Min(above, Vector128.Load(upper + column));
            below = Vector128.Min(below, Vector128.Load(lower + column));
        }

        Vector128<ushort> past = Vector128.GreaterThan(Vector128<short>.Indices, Vector128.Create((short)(right - column))).AsUInt16();
        above = Vector128.Min(above, Vector128.Load(upper + column) | past);
        below = Vector128.Min(below, Vector128.Load(lower + column) | past);
        least = Vector128.MinNative(
            least,
            Vector128.ConvertToSingle(Vector128.Create(Lowest(above), ushort.MaxValue, Lowest(below), ushort.MaxValue))
        );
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
