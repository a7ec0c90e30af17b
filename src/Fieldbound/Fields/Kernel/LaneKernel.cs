using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.NearField;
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
        if (field.Far.Sphere is { } sphere)
        {
            SphereLoss(block, sphere, (float)field.NearestLog2R);
        }
        else
        {
            FarLoss(block, field);
        }

        if (field.Near is { } near)
        {
            NearLoss(block, near);
        }

        ToDensity(block, field, 0);
    }

    public override void AimAtBoxes(PointBlock block, in Frame frame)
    {
        Aim(block, frame);
        LaneBounds<T>.Extents(block, Single(frame.ToLocal(Frame.World.Right)), Single(frame.ToLocal(Frame.World.Forward)), Single(frame.ToLocal(Frame.World.Up)));
        LaneBounds<T>.Ranges(block);

        static Vector3 Single(Vector3D axis) => new((float)axis.X, (float)axis.Y, (float)axis.Z);
    }

    public override void FillBounds(PointBlock block, BeamField field)
    {
        if (field.Near is { } near)
        {
            LaneBounds<T>.Locate(block, near);
            LeastLosses.Near(block, near);
        }

        LeastLosses.Far(block, field);
        ToDensity(block, field, (float)BeamField.KernelErrorDb);
    }

    /// <summary>Subtracts the antenna's position in two parts, so that map coordinates keep their millimetres in single precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rotate(PointBlock block, in Frame frame)
    {
        Position o = frame.Origin;
        (float ox, float oy, float oz) = ((float)o.X, (float)o.Y, (float)o.Z);
        (float restX, float restY, float restZ) = ((float)(o.X - ox), (float)(o.Y - oy), (float)(o.Z - oz));
        (float rx, float ry, float rz) = ((float)frame.Right.X, (float)frame.Right.Y, (float)frame.Right.Z);
        (float fx, float fy, float fz) = ((float)frame.Forward.X, (float)frame.Forward.Y, (float)frame.Forward.Z);
        (float ux, float uy, float uz) = ((float)frame.Up.X, (float)frame.Up.Y, (float)frame.Up.Z);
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
            T theta = LaneMath<T>.AtanDegrees(T.Abs(z), T.Sqrt(rho2));
            T.Store(T.IfLess(r2 * (float)(Polar.OnAxis * Polar.OnAxis), rho2, phi, 0f) + 180f, at + Column.FromBack);
            T.Store(T.IfLess(z, 0f, 90f + theta, 90f - theta), at + Column.FromZenith);
            T.Store(LaneMath<T>.Log2(r2) * 0.5f, at + Column.Log2R);
            T.Store(LaneMath<T>.Log2(rho2) * 0.5f, at + Column.Log2Rho);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FarLoss(PointBlock block, BeamField field)
    {
        (CutTable horizontal, CutTable vertical) = (field.Far.Horizontal, field.Far.Vertical);
        (float perPhi, float lastPhi) = (horizontal.PerDegree, horizontal.Grid.Columns - 1);
        (float perTheta, float lastTheta) = (vertical.PerDegree, vertical.Grid.Columns - 1);
        (float step, float coupling, float nearest) = ((float)vertical.Grid.Step, (float)-field.Far.Beam.Coupling, (float)field.NearestLog2R);
        float neededFrom = (float?)field.Near?.HandoverLog2R ?? float.MinValue;
        fixed (ushort* h = horizontal.Grid.Samples, v = vertical.Grid.Samples)
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
            {
                T log2R = T.Max(T.Load(at + Column.Log2R), nearest);
                T loss = log2R * DbPerOctave;
                if (T.AnyLess(neededFrom, log2R))
                {
                    T across = LaneMath<T>.Linear(h, LaneMath<T>.Clamp(T.Load(at + Column.FromBack) * perPhi, lastPhi)) * step;
                    T down = LaneMath<T>.Linear(v, LaneMath<T>.Clamp(T.Load(at + Column.FromZenith) * perTheta, lastTheta)) * step;
                    loss += T.MulAdd(T.MulAdd(across, coupling, 1f), down, across);
                }

                T.Store(loss, at + Column.Value);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SphereLoss(PointBlock block, SampleGrid sphere, float nearest)
    {
        (float lastRow, float lastColumn, float step) = (sphere.Rows - 1, sphere.Columns - 1, (float)sphere.Step);
        fixed (ushort* samples = sphere.Samples)
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
            {
                T row = LaneMath<T>.Clamp(T.Load(at + Column.FromZenith) * (lastRow / 180), lastRow);
                T column = LaneMath<T>.Clamp(T.Load(at + Column.FromBack) * (lastColumn / 360), lastColumn);
                T.Store(T.MulAdd(LaneMath<T>.Bilinear(samples, sphere.Columns, row, column), step, T.Max(T.Load(at + Column.Log2R), nearest) * DbPerOctave), at + Column.Value);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void NearLoss(PointBlock block, NearTables near)
    {
        (SampleGrid grid, SampleGrid turn) = (near.Front, near.Turn);
        (float first, float handover) = ((float)near.FirstLog2R, (float)near.HandoverLog2R);
        (float lastRow, float lastColumn, float perTheta) = (grid.Rows - 1, grid.Columns - 1, (grid.Columns - 1) / 180f);
        (float lastTurnRow, float lastTurnColumn, float perPhi) = (turn.Rows - 1, turn.Columns - 1, (turn.Columns - 1) / 360f);
        (float step, float offset, float turnStep) = ((float)grid.Step, (float)grid.Offset, (float)turn.Step);
        (int columns, int turnColumns) = (grid.Columns, turn.Columns);
        fixed (ushort* front = grid.Samples, back = near.Back.Samples, turns = turn.Samples)
        {
            for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
            {
                T log2R = T.Load(at + Column.Log2R);
                T farShare = LaneMath<T>.Clamp((log2R - handover) * (float)(1 / NearTables.HandoverOctaves), 1f);
                if (!T.AnyLess(farShare, 1f))
                {
                    continue;
                }

                T row = LaneMath<T>.Clamp((log2R - first) * NearTables.RowsPerOctave, lastRow);
                T column = LaneMath<T>.Clamp(T.Load(at + Column.FromZenith) * perTheta, lastColumn);
                T turnRow = LaneMath<T>.Clamp((T.Load(at + Column.Log2Rho) - first) * NearTables.TurnRowsPerOctave, lastTurnRow);
                T turnColumn = LaneMath<T>.Clamp(T.Load(at + Column.FromBack) * perPhi, lastTurnColumn);
                T behind = LaneMath<T>.Bilinear(turns, turnColumns, turnRow, turnColumn) * turnStep;
                T count = LaneMath<T>.Lerp(LaneMath<T>.Bilinear(front, columns, row, column), LaneMath<T>.Bilinear(back, columns, row, column), behind);

                // Written so that a share of 1 leaves the far-field loss exactly as it is.
                T.Store(LaneMath<T>.Lerp(T.Load(at + Column.Value), T.MulAdd(count, step, offset), 1f - farShare), at + Column.Value);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ToDensity(PointBlock block, BeamField field, float marginDb)
    {
        (float cap, float nearest) = ((float)field.CapDb, (float)field.NearestLog2R);
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T loss = T.Min(T.Load(at + Column.Value), T.MulAdd(T.Max(T.Load(at + Column.Log2R), nearest), DbPerOctave, cap));
            T.Store(LaneMath<T>.Exp2((loss - marginDb) * (-2 / DbPerOctave)) * (1 / (4 * MathF.PI)), at + Column.Value);
        }
    }
}
