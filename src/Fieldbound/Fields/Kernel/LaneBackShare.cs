using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>Reads <see cref="NearTables.SharesFrom"/> for a block.</summary>
internal static unsafe class LaneBackShare<T>
    where T : struct, ILanes<T>
{
    /// <summary>Metres, beyond the last row of any table.</summary>
    private const float Far = 1e12f;

    /// <summary>Writes how far each point lies toward the back to <see cref="Column.Behind"/>.</summary>
    /// <param name="block">Its points are aimed.</param>
    /// <param name="near">The tables.</param>
    /// <param name="fromBack">The column that holds φ + 180°.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(PointBlock block, NearTables near, int fromBack)
    {
        // Straight in front an even share is 0 in every row, so the last one serves.
        float inFront = near.HasEvenShares ? float.Epsilon : 0;
        T nearest = Far;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T rho = T.IfLess(T.Abs(T.Load(at + fromBack) - 180f), inFront, Far, T.Load(at + Column.Rho));
            T.Store(rho, at + Column.ShareRho);
            nearest = T.Min(nearest, rho);
        }

        // A few wavelengths out the rows no longer change, and one is enough.
        float first = (float)near.FirstLog2R;
        float lastRow = near.ShareRows - 1;
        float lastColumn = near.ShareColumns - 1;
        float perPhi = lastColumn / 360;
        bool isOneRow = !T.AnyLess(RowAt(nearest, first, lastRow), near.FirstSettledShareRow);
        T innermost = lastRow;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T column = LaneMath<T>.Clamp(T.Load(at + fromBack) * perPhi, lastColumn);
            if (isOneRow)
            {
                Lookup<T>.Locate(at + Column.SlotA, column);
            }
            else
            {
                T row = RowAt(T.Load(at + Column.ShareRho), first, lastRow);
                Lookup<T>.Locate(at + Column.SlotA, row, column, lastColumn + 1);
                innermost = T.Min(innermost, row);
            }
        }

        SampleGrid shares = near.SharesFrom(float.ConvertToIntegerNative<int>(T.Least(innermost)));
        Lookup<T>.Fetch(block, shares, Column.SlotA, Column.SlotA, isOneRow);
        float step = (float)shares.Step;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T.Store(
                (isOneRow ? Lookup<T>.Linear(at + Column.SlotA) : Lookup<T>.Bilinear(at + Column.SlotA, at + Column.SlotA)) * step,
                at + Column.Behind
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T RowAt(T rho, float firstLog2, float lastRow) =>
        LaneMath<T>.Clamp((LaneMath<T>.Log2(rho) - firstLog2) * NearTables.ShareRowsPerOctave, lastRow);
}
