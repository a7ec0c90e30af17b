using System.Numerics;
using System.Runtime.CompilerServices;

namespace Fieldbound.Fields.Kernel;

/// <summary>The vectorised form of <see cref="PolarRange.Of"/>: the ranges and angles that each box of a block spans.</summary>
internal static unsafe class LaneBounds<T>
    where T : struct, ILanes<T>
{
    /// <summary>Covers the rounding of single precision, here and in the kernel that samples the field.</summary>
    private const float Padding = 3e-6f;
    private const float Degrees = 57.29578f;

    /// <summary>Finds the bearing of each box's edges: that of its centre in a fan, and else none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Turn(PointBlock block)
    {
        float leastDistance = block.IsFan ? 0 : float.PositiveInfinity;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T x = T.Load(at + Column.X);
            T y = T.Load(at + Column.Y);
            T distance = T.Sqrt(T.MulAdd(x, x, y * y));
            T inverse = 1f / distance;
            T.Store(T.IfLess(leastDistance, distance, x * inverse, 0f), at + Column.TurnSine);
            T.Store(T.IfLess(leastDistance, distance, y * inverse, 1f), at + Column.TurnCosine);
        }
    }

    /// <summary>The block holds the boxes' centres in the antenna's frame. The vectors are the block's axes in that frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Extents(PointBlock block, Vector3 a, Vector3 b, Vector3 d)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T x = T.Load(at + Column.Right);
            T y = T.Load(at + Column.Forward);
            T z = T.Load(at + Column.Up);
            T rho2 = T.MulAdd(x, x, y * y);
            T rho = T.Sqrt(rho2);
            T r = T.Sqrt(T.MulAdd(z, z, rho2));

            // On the axis any direction serves as the outward one, and at the centre as the radial one.
            T.Store(T.IfLess(rho, 1e-12f, 0f, x / rho), at + Column.SinPhi);
            T.Store(T.IfLess(rho, 1e-12f, 1f, y / rho), at + Column.CosPhi);
            T.Store(T.IfLess(r, 1e-12f, 0f, z / r), at + Column.Rise);
            T.Store(T.IfLess(r, 1e-12f, 1f, rho / r), at + Column.Level);
            T.Store(rho, at + Column.Rho);
            T.Store(r, at + Column.Log2R);

            T pad = (r + T.Load(at + Column.HalfX) + T.Load(at + Column.HalfY) + T.Load(at + Column.HalfZ)) * Padding;
            T.Store(pad, at + Column.Pad);
            T.Store(pad, at + Column.Outward);
            T.Store(pad, at + Column.Sideways);
            T.Store(pad, at + Column.Radial);
            T.Store(pad, at + Column.Across);
            T.Store(0f, at + Column.Nearest2);
            T.Store(0f, at + Column.Farthest2);
        }

        AddEdge(block, Column.HalfX, a, -b);
        AddEdge(block, Column.HalfY, b, a);
        AddEdge(block, Column.HalfZ, d);
    }

    /// <summary>Turns the extents into the least ρ, the least and greatest r, and the half-spans of φ and θ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Ranges(PointBlock block)
    {
        float least2 = (float)(block.LeastRange * block.LeastRange * (1 - Padding));
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T rho = T.Load(at + Column.Rho);
            T outward = T.Load(at + Column.Outward);
            T sideways = T.Load(at + Column.Sideways);
            T leastRho = T.Max(rho - outward, 0f);
            T leastAhead = T.Load(at + Column.Log2R) - T.Load(at + Column.Radial);
            T farthest2 = T.Load(at + Column.Farthest2);

            // x stands in for atan(x), which it never falls below. Going round the axis adds the curve to ρ.
            T slope = sideways / T.Max(leastRho, 1e-20f);
            T curve = T.IfLess(0f, leastRho, sideways * T.Min(slope * 0.5f, 1f), T.MulAdd(outward - rho, 2f, sideways));
            T turn = T.MulAdd(curve, T.Abs(T.Load(at + Column.Rise)), T.Load(at + Column.Across)) * Degrees / T.Max(leastAhead, 1e-20f);
            T.Store(
                T.IfLess(farthest2 * (float)(4 * Polar.OnAxis * Polar.OnAxis), leastRho * leastRho, T.Min(slope * Degrees, 90.001f), 360f),
                at + Column.HalfPhi
            );
            T.Store(T.Min(turn, 180f), at + Column.HalfTheta);
            T.Store(LaneMath<T>.Log2(T.Max(T.Load(at + Column.Nearest2), least2)) * 0.5f, at + Column.Log2R);
            T.Store(LaneMath<T>.Log2(farthest2) * 0.5f, at + Column.Log2Farthest);
            T.Store(leastRho, at + Column.Rho);
        }
    }

    /// <summary>Turns the ranges into a row and columns of the near tables, and finds how far each box lies toward the back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Locate(PointBlock block, NearTables near)
    {
        float first = (float)near.FirstLog2R;
        float lastRow = near.Rows - 1;
        float lastColumn = near.Columns - 1;
        float rowsPerOctave = near.RowsPerOctave;
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T.Store(LaneMath<T>.Clamp((T.Load(at + Column.Log2R) - first) * rowsPerOctave, lastRow), at + Column.Row);
            T.Store(
                LaneMath<T>.Clamp((T.Load(at + Column.FromZenith) - T.Load(at + Column.HalfTheta)) * (lastColumn / 180), lastColumn),
                at + Column.FirstColumn
            );
            T.Store(
                LaneMath<T>.Clamp((T.Load(at + Column.FromZenith) + T.Load(at + Column.HalfTheta)) * (lastColumn / 180), lastColumn),
                at + Column.LastColumn
            );
        }

        if (near.HasEvenShares)
        {
            EvenShares(block, near);
        }
        else
        {
            LeastLosses.BackShares(block, near);
        }
    }

    /// <summary>Such a table is least at the azimuth that is nearest to the front.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void EvenShares(PointBlock block, NearTables near)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T.Store(T.Max(T.Abs(T.Load(at + Column.FromBack) - 180f) - T.Load(at + Column.HalfPhi), 0f) + 180f, at + Column.Behind);
        }

        LaneBackShare<T>.Fill(block, near, Column.Behind);
    }

    /// <summary>Adds one of the level edges, which runs along one vector in a box that is not turned, and along another after a quarter turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddEdge(PointBlock block, int half, Vector3 unturned, Vector3 turned)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            T sine = T.Load(at + Column.TurnSine);
            T cosine = T.Load(at + Column.TurnCosine);
            T x = T.MulAdd(cosine, unturned.X, sine * turned.X);
            T y = T.MulAdd(cosine, unturned.Y, sine * turned.Y);
            T z = T.MulAdd(cosine, unturned.Z, sine * turned.Z);
            AddEdge(at, T.Load(at + half), x, y, z);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddEdge(PointBlock block, int half, Vector3 upright)
    {
        for (float* at = block.Columns, end = at + block.Count; at < end; at += T.Count)
        {
            AddEdge(at, T.Load(at + half), upright.X, upright.Y, upright.Z);
        }
    }

    /// <summary>Widens the extents by a half-edge that runs along (x, y, z).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddEdge(float* at, T half, T x, T y, T z)
    {
        T sin = T.Load(at + Column.SinPhi);
        T cos = T.Load(at + Column.CosPhi);
        T outward = T.MulAdd(sin, x, cos * y);
        T radial = T.MulAdd(outward, T.Load(at + Column.Level), T.Load(at + Column.Rise) * z);
        Widen(at + Column.Outward, outward, half);
        Widen(at + Column.Sideways, (cos * x) - (sin * y), half);
        Widen(at + Column.Radial, radial, half);
        Widen(at + Column.Across, (T.Load(at + Column.Level) * z) - (outward * T.Load(at + Column.Rise)), half);

        // How far the antenna lies from the box's centre along this edge.
        T offset = T.Abs(radial) * T.Load(at + Column.Log2R);
        T reach = half + T.Load(at + Column.Pad);
        T toNearFace = T.Max(offset - reach, 0f);
        T toFarFace = offset + reach;
        T.Store(T.MulAdd(toNearFace, toNearFace, T.Load(at + Column.Nearest2)), at + Column.Nearest2);
        T.Store(T.MulAdd(toFarFace, toFarFace, T.Load(at + Column.Farthest2)), at + Column.Farthest2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widen(float* extent, T cosine, T half) => T.Store(T.MulAdd(T.Abs(cosine), half, T.Load(extent)), extent);
}
