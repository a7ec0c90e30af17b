using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// <see cref="MirrorLanes"/> and <see cref="RaySums"/> where flat ground is the only mirror, as in a register. Every item then has one ray,
/// which comes from the antenna's image.
/// </summary>
internal static unsafe class LaneGround<T>
    where T : struct, ILanes<T>
{
    /// <summary>Covers the rounding of a box's height in single precision.</summary>
    private const float Padding = 1 + 1e-6f;

    /// <summary>Finds each item's weight and least grazing angle. The block's axes are upright.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Weigh(PointBlock block, Mirror ground, Position antenna)
    {
        Frame axes = block.Axes;
        Vector3D foot = axes.ToLocal(antenna with { Z = ground.Origin.Z });
        PointBlock.Split(foot.X, out float footX, out float restX);
        PointBlock.Split(foot.Y, out float footY, out float restY);
        PointBlock.Split(foot.Z, out float footZ, out float restZ);
        float source = (float)ground.Source.Z;
        float size = block.HasBoxes ? Padding : 0;
        bool isFan = block.IsFan;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T x = T.Load(at + Column.X) - footX + (T.Load(at + Column.XRest) - restX);
            T y = T.Load(at + Column.Y) - footY + (T.Load(at + Column.YRest) - restY);
            if (isFan)
            {
                T turnSine = T.Load(at + Column.TurnSine);
                T turnCosine = T.Load(at + Column.TurnCosine);
                (x, y) = ((x * turnCosine) - (y * turnSine), T.MulAdd(x, turnSine, y * turnCosine));
            }

            x = T.MulAdd(T.Load(at + Column.HalfX), size, T.Abs(x));
            y = T.MulAdd(T.Load(at + Column.HalfY), size, T.Abs(y));
            T height = T.Load(at + Column.Z) - footZ + (T.Load(at + Column.ZRest) - restZ);
            T half = T.Load(at + Column.HalfZ) * size;
            T rise = T.Max(height - half, 0f) + source;
            T sine = rise / T.Max(T.Sqrt(T.MulAdd(x, x, T.MulAdd(y, y, rise * rise))), (float)Mirror.Skin);
            T.Store(T.IfLess(height + half, (float)-Mirror.Skin, 0f, 1f), at + Column.GroundWeight);
            Lookup<T>.Locate(at + Column.GroundSlot, LaneMath<T>.Clamp(sine, 1f) * FresnelTable.Steps);
        }
    }

    /// <summary>Turns one band's direct values in the block into (√S_direct + |Γ|·√S_image)².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(PointBlock block, SampleGrid coefficients, float* atImages)
    {
        Lookup<T>.Fetch(block, coefficients, Column.GroundSlot, Column.GroundSlot);
        float step = (float)coefficients.Step;
        float rounding = block.HasBoxes ? RaySums.BoundRounding : 1;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count, atImages += T.Count)
        {
            T gamma = Lookup<T>.Linear(at + Column.GroundSlot) * step * T.Load(at + Column.GroundWeight);
            T field = T.MulAdd(gamma, T.Sqrt(T.Load(atImages)), T.Sqrt(T.Load(at + Column.Value)));
            T.Store(field * field * rounding, at + Column.Value);
        }
    }
}
