using System.Runtime.CompilerServices;
using Fieldbound.Fields.Models;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The least path loss in each box of a block, a vector of boxes at a time. The near tables rise with r and with ρ, so only the rows at a
/// box's nearest point are searched. A pattern that does not just fall from its beam is left to <see cref="LeastLosses"/>.
/// </summary>
internal static unsafe class LaneLosses<T>
    where T : struct, ILanes<T>
{
    /// <summary>The steps between the four columns that one load fetches.</summary>
    private const int Steps = 3;

    /// <summary>The block holds each box's row and columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Near(PointBlock block, NearTables near)
    {
        float columns = near.Columns;
        float beyond = (float)(near.Handover.Log2Start + Handover.Octaves) + 1e-4f;
        T nearest = float.MaxValue;
        T widest = 0f;
        T innermost = float.MaxValue;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T from = T.Load(at + Column.FirstColumn);
            T span = T.IfLess(beyond, T.Load(at + Column.Log2R), 0f, T.Load(at + Column.LastColumn) - T.Floor(from));
            Lookup<T>.Locate(at + Column.SlotA, T.Load(at + Column.Row), from, columns);
            T.Store(span, at + Column.Span);
            innermost = T.Min(innermost, T.Load(at + Column.Row));
            nearest = T.Min(nearest, T.Load(at + Column.Log2R));
            widest = T.Max(widest, span);
        }

        if (T.Least(nearest) > beyond)
        {
            return;
        }

        NearRows rows = Lookup<T>.RowsFrom(innermost, near);
        Lookup<T>.FetchStretch(block, rows.Front, Column.SlotA, Column.SlotA);
        Lookup<T>.FetchStretch(block, rows.Back, Column.SlotA, Column.SlotB);
        LeastOfStretches(block, rows);
        if (T.AnyLess(Steps, widest))
        {
            WideSpans.Fetch(block, rows, Steps);
            LeastOfWideSpans(block, rows);
        }
    }

    /// <summary>Blends the far field in, wherever a box reaches it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Far(PointBlock block, BeamField field)
    {
        float handover = (float?)field.Near?.Handover.Log2Start ?? -1000;
        T farthest = float.MinValue;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            farthest = T.Max(farthest, T.Load(at + Column.Log2Farthest));
        }

        if (!T.AnyLess(handover, farthest))
        {
            return;
        }

        if (!field.Far.FallsFromBeam)
        {
            LeastLosses.Patterns(block, field.Far, handover);
        }
        else if (field.Far.Sphere is { } sphere)
        {
            SphereLoss(block, sphere, field.Far.ValleyRow);
        }
        else
        {
            PatternLoss(block, field.Far);
        }

        Blend(block, handover, float.Max(handover, (float)field.NearestLog2R));
    }

    /// <summary>Between columns the table is straight, so it is least at an end of the box or at a column within it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LeastOfStretches(PointBlock block, NearRows near)
    {
        float step = (float)near.Front.Step;
        float offset = (float)near.Front.Offset;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T first = 0f;
            T second = 0f;
            T third = 0f;
            T fourth = 0f;
            T behind = T.Load(at + Column.Behind);
            Lookup<T>.AddStretch(at + Column.SlotA, at + Column.SlotA, 1f - behind, ref first, ref second, ref third, ref fourth);
            Lookup<T>.AddStretch(at + Column.SlotA, at + Column.SlotB, behind, ref first, ref second, ref third, ref fourth);

            T from = T.Load(at + Column.FirstColumn);
            T span = T.Load(at + Column.Span);
            T atStart = T.MulAdd(second - first, from - T.Floor(from), first);
            T afterOne = T.MulAdd(second - first, T.Min(span, 1f), first);
            T afterTwo = T.MulAdd(third - second, LaneMath<T>.Clamp(span - 1f, 1f), afterOne);
            T afterThree = T.MulAdd(fourth - third, LaneMath<T>.Clamp(span - 2f, 1f), afterTwo);
            T.Store(T.MulAdd(T.Min(T.Min(atStart, afterOne), T.Min(afterTwo, afterThree)), step, offset), at + Column.Value);
        }
    }

    /// <summary>Lowers the least of a wide box's first steps to that of its other columns, and of its far end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LeastOfWideSpans(PointBlock block, NearRows near)
    {
        float step = (float)near.Front.Step;
        float offset = (float)near.Front.Offset;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T row = T.Load(at + Column.Row);
            T span = T.Load(at + Column.Span);
            T down = row - T.Floor(row);
            T across = span - T.Floor(span);
            T behind = T.Load(at + Column.Behind);
            float* front = at + Column.WideFront;
            float* back = at + Column.WideBack;
            T atEnd = LaneMath<T>.Lerp(AtEnd(front, across, down), AtEnd(back, across, down), behind);
            T within = LaneMath<T>.Lerp(T.Between(front + WideSpans.Least, down), T.Between(back + WideSpans.Least, down), behind);
            T first = T.Load(at + Column.Value);
            T.Store(T.IfLess(Steps, span, T.Min(first, T.MulAdd(T.Min(atEnd, within), step, offset)), first), at + Column.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AtEnd(float* fetched, T across, T down) =>
        LaneMath<T>.Lerp(T.Between(fetched + WideSpans.UpperEnd, across), T.Between(fetched + WideSpans.LowerEnd, across), down);

    /// <summary>The same as <see cref="PatternLoss"/>, for a table by θ and φ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SphereLoss(PointBlock block, SampleGrid sphere, float valleyRow)
    {
        float lastRow = sphere.Rows - 1;
        float lastColumn = sphere.Columns - 1;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T offBeam = T.Max(T.Abs(T.Load(at + Column.FromBack) - 180f) - T.Load(at + Column.HalfPhi), 0f);
            T top = (T.Load(at + Column.FromZenith) - T.Load(at + Column.HalfTheta)) * (lastRow / 180);
            T bottom = (T.Load(at + Column.FromZenith) + T.Load(at + Column.HalfTheta)) * (lastRow / 180);
            T row = LaneMath<T>.Clamp(T.Min(T.Max(top, valleyRow), bottom), lastRow);
            Lookup<T>.Locate(at + Column.SlotA, row, LaneMath<T>.Clamp((offBeam + 180f) * (lastColumn / 360), lastColumn), lastColumn + 1);
        }

        Lookup<T>.Fetch(block, sphere, Column.SlotA, Column.SlotA);
        float step = (float)sphere.Step;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T.Store(Lookup<T>.Bilinear(at + Column.SlotA, at + Column.SlotA) * step, at + Column.PatternLoss);
        }
    }

    /// <summary>Writes <see cref="BeamTables.LeastLoss"/> to <see cref="Column.PatternLoss"/>. Each cut is least at the angle nearest to the beam.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PatternLoss(PointBlock block, BeamTables far)
    {
        CutTable horizontal = far.Horizontal;
        CutTable vertical = far.Vertical;
        float perPhi = horizontal.PerDegree;
        float perTheta = vertical.PerDegree;
        float lastPhi = horizontal.Grid.Columns - 1;
        float lastTheta = vertical.Grid.Columns - 1;
        float valley = vertical.Valley;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T offBeam = T.Max(T.Abs(T.Load(at + Column.FromBack) - 180f) - T.Load(at + Column.HalfPhi), 0f);
            T top = (T.Load(at + Column.FromZenith) - T.Load(at + Column.HalfTheta)) * perTheta;
            T bottom = (T.Load(at + Column.FromZenith) + T.Load(at + Column.HalfTheta)) * perTheta;
            Lookup<T>.Locate(at + Column.SlotA, LaneMath<T>.Clamp((offBeam + 180f) * perPhi, lastPhi));
            Lookup<T>.Locate(at + Column.SlotB, LaneMath<T>.Clamp(T.Min(T.Max(top, valley), bottom), lastTheta));
        }

        Lookup<T>.Fetch(block, horizontal.Grid, Column.SlotA, Column.SlotA);
        Lookup<T>.Fetch(block, vertical.Grid, Column.SlotB, Column.SlotB);
        if (Combine(block, far, (float)-horizontal.ExcessDb, isFirst: true))
        {
            TowardBack(block, far);
        }
    }

    /// <summary>Where the vertical floor is deeper than the back lobe, the sum is least at the azimuth that is farthest from the beam.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TowardBack(PointBlock block, BeamTables far)
    {
        float perPhi = far.Horizontal.PerDegree;
        float lastPhi = far.Horizontal.Grid.Columns - 1;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T offBeam = T.Abs(T.Load(at + Column.FromBack) - 180f) + T.Load(at + Column.HalfPhi);
            Lookup<T>.Locate(at + Column.SlotA, LaneMath<T>.Clamp((offBeam + 180f) * perPhi, lastPhi));
        }

        Lookup<T>.Fetch(block, far.Horizontal.Grid, Column.SlotA, Column.SlotA);
        Combine(block, far, (float)far.Horizontal.ErrorDb, isFirst: false);
    }

    /// <returns>Whether the sum falls toward the back in some box.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Combine(PointBlock block, BeamTables far, float horizontalShiftDb, bool isFirst)
    {
        float step = (float)CutTable.ResolutionDb;
        float verticalShiftDb = (float)-far.Vertical.ExcessDb;
        float coupling = (float)far.Beam.Coupling;
        T deepest = 0f;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T across = T.MulAdd(Lookup<T>.Linear(at + Column.SlotA), step, horizontalShiftDb);
            T down = T.MulAdd(Lookup<T>.Linear(at + Column.SlotB), step, verticalShiftDb);
            T loss = T.MulAdd(T.MulAdd(across, -coupling, 1f), down, across);
            T before = T.Load(at + Column.PatternLoss);

            // A box's result must not hang on which others share its block.
            T.Store(isFirst ? loss : T.IfLess(1f, down * coupling, T.Min(loss, before), before), at + Column.PatternLoss);
            deepest = T.Max(deepest, down);
        }

        return T.AnyLess(1f, deepest * coupling);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Blend(PointBlock block, float handover, float nearest)
    {
        const float perOctave = (float)(1 / Handover.Octaves);
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T log2R = T.Load(at + Column.Log2R);
            T near = T.Load(at + Column.Value);
            T far = T.MulAdd(T.Max(log2R, nearest), (float)BeamField.DbPerOctave, T.Load(at + Column.PatternLoss));
            T least = LaneMath<T>.Clamp((log2R - handover) * perOctave, 1f);
            T most = LaneMath<T>.Clamp((T.Load(at + Column.Log2Farthest) - handover) * perOctave, 1f);
            T.Store(T.IfLess(least, 1f, LaneMath<T>.Lerp(near, far, T.IfLess(far, near, most, least)), far), at + Column.Value);
        }
    }
}
