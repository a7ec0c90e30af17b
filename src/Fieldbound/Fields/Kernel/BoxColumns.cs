using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>A block's points or boxes along the site's axes, a column for each coordinate. A vector may run on over leftovers, whose results nobody reads.</summary>
internal sealed class BoxColumns
{
    /// <summary>About a block. Items within it have much the same mirrors to try.</summary>
    private const double RunReachMetres = 32;

    public int Count { get; private set; }

    public double[] X { get; } = New();

    public double[] Y { get; } = New();

    public double[] Z { get; } = New();

    public double[] HalfX { get; } = New();

    public double[] HalfY { get; } = New();

    public double[] HalfZ { get; } = New();

    /// <summary>The items in their order, cut where they stop lying close together.</summary>
    public List<Run> Runs { get; } = [];

    public Box this[int i] => new(new(X[i], Y[i], Z[i]), new(HalfX[i], HalfY[i], HalfZ[i]));

    /// <summary>Takes one item's place. The runs are left as they were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int i, in Box item)
    {
        X[i] = item.Centre.X;
        Y[i] = item.Centre.Y;
        Z[i] = item.Centre.Z;
        HalfX[i] = item.Half.X;
        HalfY[i] = item.Half.Y;
        HalfZ[i] = item.Half.Z;
    }

    /// <summary>The items from a start up to an end.</summary>
    public Run RunOf(int start, int end) =>
        new(start, end, Box.Of(Extent(X, HalfX, start, end), Extent(Y, HalfY, start, end), Extent(Z, HalfZ, start, end)));

    public static double[] New() => new double[PointBlock.Capacity + Vector<double>.Count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<Box> items, in Frame axes)
    {
        Count = items.Length;
        for (int i = 0; i < items.Length; i++)
        {
            Set(i, items[i]);
        }

        if (axes != Frame.World)
        {
            Turn(X, Y, Z, axes);
            Turn(HalfX, HalfY, HalfZ, new Frame(default, axes.Right.Abs, axes.Forward.Abs, axes.Up.Abs));
        }

        FindRuns();
    }

    /// <summary><see cref="Frame.ToWorld"/>, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Turn(double[] xs, double[] ys, double[] zs, in Frame axes)
    {
        (Position origin, Vector3D right, Vector3D forward, Vector3D up) = axes;
        for (int i = 0; i < Count; i += Vector<double>.Count)
        {
            Vector<double> x = new(xs, i);
            Vector<double> y = new(ys, i);
            Vector<double> z = new(zs, i);
            (new Vector<double>(origin.X) + ((x * right.X) + (y * forward.X) + (z * up.X))).CopyTo(xs, i);
            (new Vector<double>(origin.Y) + ((x * right.Y) + (y * forward.Y) + (z * up.Y))).CopyTo(ys, i);
            (new Vector<double>(origin.Z) + ((x * right.Z) + (y * forward.Z) + (z * up.Z))).CopyTo(zs, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRuns()
    {
        Runs.Clear();
        for (int start = 0, end; start < Count; start = end)
        {
            double reach = RunReachMetres + HalfX[start] + HalfY[start];
            for (end = start + 1; end < Count && Math.Abs(X[end] - X[start]) < reach && Math.Abs(Y[end] - Y[start]) < reach; end++) { }

            Runs.Add(RunOf(start, end));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Interval Extent(double[] centres, double[] halves, int start, int end)
    {
        double low = centres[start];
        double high = low;
        for (int i = start; i < end; i++)
        {
            low = double.MinNative(low, centres[i] - halves[i]);
            high = double.MaxNative(high, centres[i] + halves[i]);
        }

        return new Interval(low, high);
    }

    /// <summary>The items from Start up to End, and a box that holds them.</summary>
    internal readonly record struct Run(int Start, int End, Box Around);
}
