using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Apertures;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>The kernel's loops. Each is short, so that the compiler inlines all of it, and none allocates.</summary>
internal sealed unsafe class LaneKernel<T> : FieldKernel
    where T : struct, ILanes<T>
{
    private const float DbPerOctave = (float)BeamField.DbPerOctave;

    public override int Bits => T.Count * 32;

    public override void Aim(PointBlock block, in Frame frame)
    {
        Rotate(block, frame);
        ToPolar(block);
    }

    public override void Fill(PointBlock block, BeamField field)
    {
        (bool isAnyNear, bool isAnyFar) = field.Near is { } tables ? Spans(block, (float)tables.Handover.Log2Start) : (false, true);
        if (!isAnyFar)
        {
            block.Values.Clear();
        }
        else if (field.Far.Sphere is { } sphere)
        {
            SphereLoss(block, sphere, (float)field.NearestLog2R);
        }
        else
        {
            FarLoss(block, field);
        }

        if (isAnyNear)
        {
            LaneBackShare<T>.Fill(block, field.Near!, Column.FromBack);
            NearLoss(block, field.Near!);
        }

        ToDensity(block, field, 0);
    }

    public override void TurnBoxes(PointBlock block) => LaneBounds<T>.Turn(block);

    public override void AimAtBoxes(PointBlock block, in Frame frame)
    {
        Aim(block, frame);
        LaneBounds<T>.Extents(
            block,
            Single(frame.ToLocal(Frame.World.Right)),
            Single(frame.ToLocal(Frame.World.Forward)),
            Single(frame.ToLocal(Frame.World.Up))
        );
        LaneBounds<T>.Ranges(block);

        static Vector3 Single(Vector3D axis) => new((float)axis.X, (float)axis.Y, (float)axis.Z);
    }

    public override void FillBounds(PointBlock block, BeamField field)
    {
        if (field.Near is { } near)
        {
            LaneBounds<T>.Locate(block, near);
            LaneLosses<T>.Near(block, near);
        }

        LaneLosses<T>.Far(block, field);
        ToDensity(block, field, (float)BeamField.KernelErrorDb);
    }

    public override void Fill(PointBlock block, PlanarField field) => LanePlanar<T>.Fill(block, field);

    public override void FillBounds(PointBlock block, PlanarField field) => LanePlanar<T>.FillBounds(block, field);

    public override void Fill(PointBlock block, DishField field) => LaneDish<T>.Fill(block, field);

    public override void WeighGround(PointBlock block, Mirror ground, Position antenna) => LaneGround<T>.Weigh(block, ground, antenna);

    public override void AddGround(PointBlock block, SampleGrid coefficients, ReadOnlySpan<float> atImages)
    {
        fixed (float* values = atImages)
        {
            LaneGround<T>.Add(block, coefficients, values);
        }
    }

    /// <summary>Subtracts the antenna's position in two parts, so that map coordinates keep their millimetres in single precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rotate(PointBlock block, in Frame frame)
    {
        Position o = frame.Origin;
        float ox = (float)o.X;
        float oy = (float)o.Y;
        float oz = (float)o.Z;
        float restX = (float)(o.X - ox);
        float restY = (float)(o.Y - oy);
        float restZ = (float)(o.Z - oz);
        float rx = (float)frame.Right.X;
        float ry = (float)frame.Right.Y;
        float rz = (float)frame.Right.Z;
        float fx = (float)frame.Forward.X;
        float fy = (float)frame.Forward.Y;
        float fz = (float)frame.Forward.Z;
        float ux = (float)frame.Up.X;
        float uy = (float)frame.Up.Y;
        float uz = (float)frame.Up.Z;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T x = T.Load(at + Column.X) - ox + (T.Load(at + Column.XRest) - restX);
            T y = T.Load(at + Column.Y) - oy + (T.Load(at + Column.YRest) - restY);
            T z = T.Load(at + Column.Z) - oz + (T.Load(at + Column.ZRest) - restZ);
            T.Store(T.MulAdd(x, rx, T.MulAdd(y, ry, z * rz)), at + Column.Right);
            T.Store(T.MulAdd(x, fx, T.MulAdd(y, fy, z * fz)), at + Column.Forward);
            T.Store(T.MulAdd(x, ux, T.MulAdd(y, uy, z * uz)), at + Column.Up);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ToPolar(PointBlock block)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T x = T.Load(at + Column.Right);
            T y = T.Load(at + Column.Forward);
            T z = T.Load(at + Column.Up);
            T rho2 = T.MulAdd(x, x, y * y);
            T r2 = T.MulAdd(z, z, rho2);
            T phi = LaneMath<T>.AtanDegrees(T.Abs(x), T.Abs(y));
            phi = T.IfLess(y, 0f, 180f - phi, phi);
            phi = T.IfLess(x, 0f, 0f - phi, phi);
            T rho = T.Sqrt(rho2);
            T theta = LaneMath<T>.AtanDegrees(T.Abs(z), rho);
            T.Store(T.IfLess(r2 * (float)(Polar.OnAxis * Polar.OnAxis), rho2, phi, 0f) + 180f, at + Column.FromBack);
            T.Store(T.IfLess(z, 0f, 90f + theta, 90f - theta), at + Column.FromZenith);
            T.Store(LaneMath<T>.Log2(r2) * 0.5f, at + Column.Log2R);
            T.Store(rho, at + Column.Rho);
        }
    }

    /// <summary>Whether any point needs the near tables, and whether any needs the far field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (bool IsAnyNear, bool IsAnyFar) Spans(PointBlock block, float handover)
    {
        T nearest = float.MaxValue;
        T farthest = float.MinValue;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            nearest = T.Min(nearest, T.Load(at + Column.Log2R));
            farthest = T.Max(farthest, T.Load(at + Column.Log2R));
        }

        return (T.AnyLess(nearest, handover + (float)Handover.Octaves + 1e-4f), T.AnyLess(handover, farthest));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FarLoss(PointBlock block, BeamField field)
    {
        CutTable horizontal = field.Far.Horizontal;
        CutTable vertical = field.Far.Vertical;
        T perPhi = (float)horizontal.PerDegree;
        T lastPhi = horizontal.Grid.Columns - 1f;
        T perTheta = (float)vertical.PerDegree;
        T lastTheta = vertical.Grid.Columns - 1f;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            Lookup<T>.Locate(at + Column.SlotA, LaneMath<T>.Clamp(T.Load(at + Column.FromBack) * perPhi, lastPhi));
            Lookup<T>.Locate(at + Column.SlotB, LaneMath<T>.Clamp(T.Load(at + Column.FromZenith) * perTheta, lastTheta));
        }

        Lookup<T>.Fetch(block, horizontal.Grid, Column.SlotA, Column.SlotA);
        Lookup<T>.Fetch(block, vertical.Grid, Column.SlotB, Column.SlotB);
        T step = (float)vertical.Grid.Step;
        T coupling = (float)-field.Far.Beam.Coupling;
        T nearest = (float)field.NearestLog2R;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T across = Lookup<T>.Linear(at + Column.SlotA) * step;
            T loss = T.MulAdd(T.MulAdd(across, coupling, 1f), Lookup<T>.Linear(at + Column.SlotB) * step, across);
            T.Store(T.MulAdd(T.Max(T.Load(at + Column.Log2R), nearest), DbPerOctave, loss), at + Column.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SphereLoss(PointBlock block, SampleGrid sphere, float nearest)
    {
        float lastRow = sphere.Rows - 1;
        float lastColumn = sphere.Columns - 1;
        float step = (float)sphere.Step;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T row = LaneMath<T>.Clamp(T.Load(at + Column.FromZenith) * (lastRow / 180), lastRow);
            Lookup<T>.Locate(
                at + Column.SlotA,
                row,
                LaneMath<T>.Clamp(T.Load(at + Column.FromBack) * (lastColumn / 360), lastColumn),
                lastColumn + 1
            );
        }

        Lookup<T>.Fetch(block, sphere, Column.SlotA, Column.SlotA);
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T.Store(
                T.MulAdd(
                    Lookup<T>.Bilinear(at + Column.SlotA, at + Column.SlotA),
                    step,
                    T.Max(T.Load(at + Column.Log2R), nearest) * DbPerOctave
                ),
                at + Column.Value
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void NearLoss(PointBlock block, NearTables near)
    {
        float first = (float)near.FirstLog2R;
        float handover = (float)near.Handover.Log2Start;
        float lastRow = near.Rows - 1;
        float lastColumn = near.Columns - 1;
        float perTheta = (near.Columns - 1) / 180f;
        float columns = near.Columns;
        float rowsPerOctave = near.RowsPerOctave;
        float beyond = handover + (float)Handover.Octaves + 1e-4f;
        T innermost = lastRow;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            // Points that are wholly in the far field all read the last row, which stays in the cache.
            T log2R = T.Load(at + Column.Log2R);
            T row = T.IfLess(log2R, beyond, LaneMath<T>.Clamp((log2R - first) * rowsPerOctave, lastRow), lastRow);
            Lookup<T>.Locate(at + Column.SlotA, row, LaneMath<T>.Clamp(T.Load(at + Column.FromZenith) * perTheta, lastColumn), columns);
            innermost = T.Min(innermost, row);
        }

        NearRows rows = Lookup<T>.RowsFrom(innermost, near);
        Lookup<T>.Fetch(block, rows.Front, Column.SlotA, Column.SlotA);
        Lookup<T>.Fetch(block, rows.Back, Column.SlotA, Column.SlotB);
        float step = (float)rows.Front.Step;
        float offset = (float)rows.Front.Offset;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T farShare = LaneMath<T>.Clamp((T.Load(at + Column.Log2R) - handover) * (float)(1 / Handover.Octaves), 1f);
            T count = LaneMath<T>.Lerp(
                Lookup<T>.Bilinear(at + Column.SlotA, at + Column.SlotA),
                Lookup<T>.Bilinear(at + Column.SlotA, at + Column.SlotB),
                T.Load(at + Column.Behind)
            );

            // Written so that a share of 0 or 1 gives that loss exactly, whatever the block's other points need.
            T.Store(T.MulAdd(T.Load(at + Column.Value), farShare, T.MulAdd(count, step, offset) * (1f - farShare)), at + Column.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ToDensity(PointBlock block, BeamField field, float marginDb)
    {
        float cap = (float)field.CapDb;
        float nearest = (float)field.NearestLog2R;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T loss = T.Min(T.Load(at + Column.Value), T.MulAdd(T.Max(T.Load(at + Column.Log2R), nearest), DbPerOctave, cap));
            T.Store(LaneMath<T>.Exp2((loss - marginDb) * (-2 / DbPerOctave)) * (1 / (4 * MathF.PI)), at + Column.Value);
        }
    }
}
