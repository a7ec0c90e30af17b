using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// Reads the near tables for the boxes that span more columns than <see cref="Lookup{T}.FetchStretch"/> fetches. It only copies and compares
/// whole counts, box by box, and leaves the arithmetic to the vectors.
/// </summary>
internal static unsafe class WideSpans
{
    /// <summary>The pair of samples about a box's last column, in its row and in the one below.</summary>
    public const int UpperEnd = 0;
    public const int LowerEnd = Column.Stride;

    /// <summary>The least sample within the box in each of those rows, as a pair.</summary>
    public const int Least = 2 * Column.Stride;

    private const int InVector = 8;

    /// <param name="block">Its boxes are located in <see cref="Column.SlotA"/>, and have their <see cref="Column.Span"/>.</param>
    /// <param name="near">The tables.</param>
    /// <param name="fetchedSteps">The steps between the columns that are fetched already.</param>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fetch(PointBlock block, NearRows near, int fetchedSteps)
    {
        // Listing them first spares the processor a branch that it cannot foresee.
        int* wide = stackalloc int[PointBlock.Capacity];
        float* start = block.Columns;
        nint count = 0;
        float widestFetched = fetchedSteps;
        for (int box = 0, boxes = block.Count; box < boxes; box++)
        {
            wide[count] = box;
            count += start[Column.Span + box] > widestFetched ? 1 : 0;
        }

        int columns = near.Front.Columns;
        int firstHeld = near.Front.FirstStoredRow * columns;
        fixed (
            ushort* front = near.Front.Samples,
                back = near.Back.Samples
        )
        {
            for (nint i = 0; i < count; i++)
            {
                float* at = start + wide[i];
                int from = *(int*)(at + Column.SlotA) - firstHeld + fetchedSteps;
                int steps = float.ConvertToIntegerNative<int>(at[Column.Span]) - fetchedSteps;
                FetchOne(front + from, columns, steps, (int*)at + Column.WideFront);
                FetchOne(back + from, columns, steps, (int*)at + Column.WideBack);
            }
        }
    }

    /// <summary>The least of so many samples, and of those right below them. With none, each is the highest count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Upper, int Lower) LeastOfRows(ushort* upper, int columns, int count)
    {
        ushort* lower = upper + columns;
        Vector128<ushort> past = Vector128.GreaterThanOrEqual(Vector128<short>.Indices, Vector128.Create((short)count)).AsUInt16();
        Vector128<ushort> above = Vector128.Load(upper) | past;
        Vector128<ushort> below = Vector128.Load(lower) | past;
        nint column = count - InVector;
        if (Vector256.IsHardwareAccelerated && column > 2 * InVector)
        {
            Vector256<ushort> wideAbove = Vector256<ushort>.AllBitsSet;
            Vector256<ushort> wideBelow = wideAbove;
            for (column -= InVector; column > InVector; column -= 2 * InVector)
            {
                wideAbove = Vector256.Min(wideAbove, Vector256.Load(upper + column));
                wideBelow = Vector256.Min(wideBelow, Vector256.Load(lower + column));
            }

            wideAbove = Vector256.Min(wideAbove, Vector256.Load(upper + InVector));
            wideBelow = Vector256.Min(wideBelow, Vector256.Load(lower + InVector));
            above = Vector128.Min(above, Vector128.Min(wideAbove.GetLower(), wideAbove.GetUpper()));
            below = Vector128.Min(below, Vector128.Min(wideBelow.GetLower(), wideBelow.GetUpper()));
            return (Lowest(above), Lowest(below));
        }

        for (; column > 0; column -= InVector)
        {
            above = Vector128.Min(above, Vector128.Load(upper + column));
            below = Vector128.Min(below, Vector128.Load(lower + column));
        }

        return (Lowest(above), Lowest(below));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FetchOne(ushort* from, int columns, int steps, int* into)
    {
        (int upper, int lower) = LeastOfRows(from, columns, steps + 1);
        into[UpperEnd] = *(int*)(from + steps);
        into[LowerEnd] = *(int*)(from + steps + columns);
        into[Least] = upper | (lower << 16);
    }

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
