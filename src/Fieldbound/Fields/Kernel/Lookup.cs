using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// Reads a <see cref="SampleGrid"/> for a whole block, in three passes: vectors work out where, a scalar loop copies the samples, and
/// vectors blend them. That is quicker than gather instructions, and needs none. A slot is a few columns of the block.
/// </summary>
internal static unsafe class Lookup<T>
    where T : struct, ILanes<T>
{
    private const int Index = 0;
    private const int Across = Column.Stride;
    private const int Down = 2 * Column.Stride;
    private const int Upper = 3 * Column.Stride;
    private const int Lower = 4 * Column.Stride;

    /// <summary>From the pairs in <see cref="Upper"/> and <see cref="Lower"/> to those on their right.</summary>
    private const int Next = 2 * Column.Stride;

    /// <summary>For a grid of one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Locate(float* slot, T column)
    {
        T left = T.Floor(column);
        T.StoreWhole(left, slot + Index);
        T.Store(column - left, slot + Across);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Locate(float* slot, T row, T column, float columns)
    {
        T top = T.Floor(row);
        T left = T.Floor(column);
        T.StoreWhole(T.MulAdd(top, columns, left), slot + Index);
        T.Store(column - left, slot + Across);
        T.Store(row - top, slot + Down);
    }

    /// <summary>The near tables from the least row that any lane holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NearRows RowsFrom(T rows, NearTables near) => near.From(float.ConvertToIntegerNative<int>(T.Least(rows)));

    /// <summary>Copies each located sample with its right-hand neighbour, and in a grid of several rows the two below them.</summary>
    /// <param name="block">Its vectors must all have been located.</param>
    /// <param name="grid">The samples.</param>
    /// <param name="located">The slot that says where.</param>
    /// <param name="target">The slot that takes them.</param>
    /// <param name="isLastRow">Whether the places are columns of the last row alone.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fetch(PointBlock block, SampleGrid grid, int located, int target, bool isLastRow = false)
    {
        uint* index = (uint*)block.Columns + located + Index;
        uint* into = (uint*)block.Columns + target;
        uint* end = index + block.Count;
        fixed (ushort* held = grid.Samples)
        {
            ushort* upper = held + (((isLastRow ? grid.Rows - 1 : 0) - grid.FirstStoredRow) * grid.Columns);
            for (; (isLastRow || grid.Rows == 1) && index < end; index += 4, into += 4)
            {
                Four(upper, index[0], index[1], index[2], index[3]).Store(into + Upper);
            }

            for (ushort* lower = upper + grid.Columns; index < end; index += 4, into += 4)
            {
                nuint a = index[0];
                nuint b = index[1];
                nuint c = index[2];
                nuint d = index[3];
                Four(upper, a, b, c, d).Store(into + Upper);
                Four(lower, a, b, c, d).Store(into + Lower);
            }
        }
    }

    /// <summary>Like <see cref="Fetch"/>, with three neighbours on the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FetchStretch(PointBlock block, SampleGrid grid, int located, int target)
    {
        uint* index = (uint*)block.Columns + located + Index;
        uint* into = (uint*)block.Columns + target;
        fixed (ushort* held = grid.Samples)
        {
            ushort* upper = held - (grid.FirstStoredRow * grid.Columns);
            ushort* lower = upper + grid.Columns;
            for (uint* end = index + block.Count; index < end; index += 4, into += 4)
            {
                nuint a = index[0];
                nuint b = index[1];
                nuint c = index[2];
                nuint d = index[3];
                FourStretches(upper, a, b, c, d, into + Upper);
                FourStretches(lower, a, b, c, d, into + Lower);
            }
        }
    }

    /// <summary>Adds a part of a fetched stretch, between its two rows, to each of four columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddStretch(float* located, float* fetched, T part, ref T first, ref T second, ref T third, ref T fourth)
    {
        T below = part * T.Load(located + Down);
        T above = part - below;
        first = T.MulAdd(T.First(fetched + Upper), above, T.MulAdd(T.First(fetched + Lower), below, first));
        second = T.MulAdd(T.Second(fetched + Upper), above, T.MulAdd(T.Second(fetched + Lower), below, second));
        third = T.MulAdd(T.First(fetched + Upper + Next), above, T.MulAdd(T.First(fetched + Lower + Next), below, third));
        fourth = T.MulAdd(T.Second(fetched + Upper + Next), above, T.MulAdd(T.Second(fetched + Lower + Next), below, fourth));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Linear(float* slot) => T.Between(slot + Upper, T.Load(slot + Across));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Bilinear(float* located, float* fetched) =>
        LaneMath<T>.Lerp(
            T.Between(fetched + Upper, T.Load(located + Across)),
            T.Between(fetched + Lower, T.Load(located + Across)),
            T.Load(located + Down)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Four(ushort* samples, nuint a, nuint b, nuint c, nuint d) =>
        Vector128.Create(*(uint*)(samples + a), *(uint*)(samples + b), *(uint*)(samples + c), *(uint*)(samples + d));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FourStretches(ushort* samples, nuint a, nuint b, nuint c, nuint d, uint* into)
    {
        const byte evenLanes = 0b10_00_10_00;
        const byte oddLanes = 0b11_01_11_01;
        Vector128<ulong> one = Vector128.Create(*(ulong*)(samples + a), *(ulong*)(samples + b));
        Vector128<ulong> other = Vector128.Create(*(ulong*)(samples + c), *(ulong*)(samples + d));
        if (Sse.IsSupported)
        {
            Sse.Shuffle(one.AsSingle(), other.AsSingle(), evenLanes).AsUInt32().Store(into);
            Sse.Shuffle(one.AsSingle(), other.AsSingle(), oddLanes).AsUInt32().Store(into + Next);
        }
        else
        {
            Vector128.Narrow(one, other).Store(into);
            Vector128.Narrow(one >>> 32, other >>> 32).Store(into + Next);
        }
    }
}
