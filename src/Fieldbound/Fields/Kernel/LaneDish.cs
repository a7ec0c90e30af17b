using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models.Apertures;

namespace Fieldbound.Fields.Kernel;

/// <summary>The vectorised form of <see cref="DishField"/>, formula for formula. A box takes its nearest range and its least angle.</summary>
internal static unsafe class LaneDish<T>
    where T : struct, ILanes<T>
{
    private const float OctavesPerDb = (float)(2 / BeamField.DbPerOctave);

    /// <summary>The columns that hold r, and the least and the greatest angle from the beam's tube.</summary>
    private const int Range = Column.Row;
    private const int Nearest = Column.FirstColumn;
    private const int Farthest = Column.LastColumn;

    /// <summary>Writes the field at each point of an aimed block, or a bound over each box.</summary>
    public static void Fill(PointBlock block, DishField field)
    {
        Ranges(block);
        OffBeam(block, field, Nearest, side: -1);
        if (field.Pattern.Reference is { } reference)
        {
            ReferenceLoss(block, reference);
        }
        else
        {
            MeasuredLoss(block, field);
        }

        Density(block, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Ranges(PointBlock block)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T rho = T.Load(at + Column.Rho);
            T up = T.Load(at + Column.Up);
            T r = block.HasBoxes ? LaneMath<T>.Exp2(T.Load(at + Column.Log2R)) : T.Sqrt(T.MulAdd(rho, rho, up * up));
            T.Store(T.Max(r, (float)SourceField.ShortestRange), at + Range);
        }
    }

    /// <summary>ψ′ at one side of each box: −1 toward the beam and at its nearest, or 1 away from it and at its farthest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OffBeam(PointBlock block, DishField field, int target, float side)
    {
        float diameter = (float)field.Dish.Diameter;
        float spans = block.HasBoxes ? side : 0;
        (float slope, float atCentre) = NearShareOf(field);
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T r = spans > 0 ? LaneMath<T>.Exp2(T.Load(at + Column.Log2Farthest)) : T.Load(at + Range);
            T rim = LaneMath<T>.AtanDegrees(diameter, T.Sqrt(T.Max((r - diameter) * (r + diameter), 0f)));
            T psi = T.MulAdd(T.Load(at + Column.HalfTheta), spans, T.Load(at + Column.FromZenith));
            T share = LaneMath<T>.Clamp(T.MulAdd(r, slope, atCentre), 1f);
            T.Store(T.Max(T.Min(psi, 180f) - (share * rim), 0f), at + target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReferenceLoss(PointBlock block, DishReference reference)
    {
        const float perOctave = (float)(-DishReference.EnvelopeDbPerDecade * BeamField.DbPerOctave / 20);
        float mainLobe = (float)reference.MainLobe;
        float firstSideLobe = (float)reference.FirstSideLobeDbi;
        float excess = (float)reference.SmallDishExcessDb;
        float gain = (float)reference.GainDbi;
        float deepest = (float)reference.DeepestDb;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T psi = T.Load(at + Nearest);
            T slope = T.MulAdd(LaneMath<T>.Log2(psi), perOctave, (float)DishReference.EnvelopeAtOneDegreeDbi);
            T sideLobes = T.Min(T.Max(slope, (float)DishReference.EnvelopeFloorDbi) + excess, firstSideLobe);
            T.Store(LaneMath<T>.Clamp(T.Min(psi * psi * mainLobe, gain - sideLobes), deepest), at + Column.Value);
        }
    }

    /// <summary>A maker's cut has samples at any angles, and is read item by item.</summary>
    private static void MeasuredLoss(PointBlock block, DishField field)
    {
        OffBeam(block, field, Farthest, side: 1);
        for (float* at = block.Columns, end = at + block.Count; at < end; at++)
        {
            at[Column.Value] = (float)(
                block.HasBoxes ? field.Pattern.LeastLoss(at[Nearest], Math.Max(at[Nearest], at[Farthest])) : field.Pattern.Loss(at[Nearest])
            );
        }
    }

    /// <summary>Turns the pattern's loss into the field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Density(PointBlock block, DishField field)
    {
        float near = (float)field.NearDensity;
        float nearEnd = (float)field.Dish.NearFieldEnd;
        float farStart = (float)field.Dish.FarFieldStart;
        float spillReach = (float)(DishField.SpillDiameters * field.Dish.Diameter);
        float rounding = block.HasBoxes ? (float)DishField.BoundRounding : 1;
        (float slope, float atCentre) = NearShareOf(field);
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T r = T.Load(at + Range);
            T inverse = 1f / r;
            T far = inverse * inverse * (1 / (4 * MathF.PI));
            T shape = LaneMath<T>.Exp2(T.Load(at + Column.Value) * -OctavesPerDb);
            T share = LaneMath<T>.Clamp(T.MulAdd(r, slope, atCentre), 1f);

            T step = share * (near / (float)DishField.FarOverNear) * Fall(inverse * farStart, (float)DishField.StepExponent);
            T axis = T.IfLess(farStart, r, T.Max(far, step), T.Min(inverse * nearEnd, 1f) * near);
            T spill = share * (near * (float)DishField.SpillOver) * Fall(inverse * spillReach, (float)DishField.SpillExponent);
            T ceiling = T.Max(axis, T.Min(far, near));
            T close = T.Max(spill, T.Min(ceiling, shape * T.Max(axis, far)));
            T.Store(T.IfLess(0f, share, close, far * shape) * rounding, at + Column.Value);
        }
    }

    /// <summary>A ratio to a power, and no more than 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fall(T ratio, float exponent) => LaneMath<T>.Exp2(T.Min(LaneMath<T>.Log2(ratio), 0f) * exponent);

    /// <summary>The weight of the near-field terms as a line over r. It is 1 at R_ff.</summary>
    private static (float Slope, float AtCentre) NearShareOf(DishField field) =>
        field.HasNearField
            ? (
                (float)(-1 / (field.Dish.FarFieldStart * (DishField.HandoverEnd - 1))),
                (float)(DishField.HandoverEnd / (DishField.HandoverEnd - 1))
            )
            : default;
}
