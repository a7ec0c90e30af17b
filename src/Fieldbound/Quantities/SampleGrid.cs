using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fieldbound.Quantities;

/// <summary>
/// Samples on a regular grid, bilinear between them, read at fractional row and column numbers. They are 16-bit and
/// rounded down, so that one 32-bit load fetches two neighbours and a loss is never rounded up.
/// </summary>
internal sealed class SampleGrid
{
    public SampleGrid(int rows, int columns, double offset, double step)
    {
        Rows = rows;
        Columns = columns;
        Offset = offset;
        Step = step;

        // A spare row and vector let the last row and column be read with their neighbours, at a weight of 0.
        Samples = new ushort[((rows + 1) * columns) + 16];
    }

    private SampleGrid(SampleGrid grid, double offset)
    {
        Rows = grid.Rows;
        Columns = grid.Columns;
        Offset = offset;
        Step = grid.Step;
        Samples = grid.Samples;
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The value of a sample of 0.</summary>
    public double Offset { get; }

    /// <summary>The value that each count of a sample adds.</summary>
    public double Step { get; }

    public ushort[] Samples { get; }

    public long Bytes => Samples.LongLength * sizeof(ushort);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int row, int column, double value)
    {
        double count = Math.Floor(((value - Offset) / Step) + 1e-6);
        if (!(count >= 0))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "The grid cannot hold so low a value.");
        }

        Samples[(row * Columns) + column] = (ushort)Math.Min(count, ushort.MaxValue);
    }

    /// <summary>The same samples, with <paramref name="amount"/> added to every value.</summary>
    public SampleGrid Plus(double amount) => new(this, Offset + amount);

    public Span<ushort> Row(int row) => Samples.AsSpan(row * Columns, Columns);

    /// <summary>Sets a whole row. A value past either end of what the grid can hold takes that end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetRow(int row, ReadOnlySpan<float> values)
    {
        Span<ushort> samples = Row(row);
        float offset = (float)Offset;
        float perStep = (float)(1 / Step);
        for (int column = 0; column < samples.Length; column++)
        {
            float count = float.ClampNative((values[column] - offset) * perStep, 0, ushort.MaxValue);
            samples[column] = (ushort)float.ConvertToIntegerNative<int>(count);
        }
    }

    /// <summary>The row from which on all rows are equal.</summary>
    public int FirstRowLikeTheLast()
    {
        int row = Rows - 1;
        for (; row > 0 && Samples.AsSpan((row - 1) * Columns, Columns).SequenceEqual(Samples.AsSpan(row * Columns, Columns)); row--) { }

        return row;
    }

    public double At(double row, double column)
    {
        row = Math.Clamp(row, 0, Rows - 1);
        column = Math.Clamp(column, 0, Columns - 1);
        int top = (int)row;
        return Offset + (Step * double.Lerp(InRow(top, column), InRow(top + 1, column), row - top));
    }

    /// <summary>A value that the grid does not fall below within a rectangle. It tends to the true least as the rectangle shrinks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Least(Interval rows, Interval columns)
    {
        double from = Within(rows.Low, Rows);
        double to = Within(rows.High, Rows);
        double left = Within(columns.Low, Columns);
        double right = Within(columns.High, Columns);
        int first = Whole(left);
        int last = Whole(right);
        left = left - first;
        right = right - last;
        ReadOnlySpan<ushort> samples = Samples;
        int row = Whole(from);
        double upper = LeastInRow(samples.Slice((row * Columns) + first, last - first + 2), left, right);
        double least = to > row ? double.MaxValue : upper;
        for (; row < to && least > 0; row++)
        {
            // Between two rows the grid is no lower than the line between their least values.
            double lower = LeastInRow(samples.Slice(((row + 1) * Columns) + first, last - first + 2), left, right);
            double rise = lower - upper;
            least = double.MinNative(
                least,
                upper + double.MinNative(rise * double.MaxNative(from - row, 0), rise * double.MinNative(to - row, 1))
            );
            upper = lower;
        }

        return Offset + (Step * least);
    }

    /// <summary><see cref="Least"/> for a grid whose columns go once round a circle; <paramref name="columns"/> may run past either end.</summary>
    public double LeastAround(Interval rows, Interval columns)
    {
        int turn = Columns - 1;
        if (columns.High - columns.Low >= turn)
        {
            return Least(rows, new Interval(0, turn));
        }

        double least = Least(rows, columns);
        least = columns.Low < 0 ? Math.Min(least, Least(rows, new Interval(columns.Low + turn, turn))) : least;
        return columns.High > turn ? Math.Min(least, Least(rows, new Interval(0, columns.High - turn))) : least;
    }

    private static double Within(double index, int count) => double.MinNative(double.MaxNative(index, 0), count - 1);

    private static int Whole(double index) => double.ConvertToIntegerNative<int>(index);

    /// <summary>The least over a stretch that starts between the first two samples and ends between the last two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeastInRow(ReadOnlySpan<ushort> stretch, double start, double end)
    {
        double ends = double.MinNative(stretch[0] + ((stretch[1] - stretch[0]) * start), stretch[^2] + ((stretch[^1] - stretch[^2]) * end));
        ReadOnlySpan<ushort> inner = stretch[1..^1];
        if (inner.Length < Vector128<ushort>.Count)
        {
            foreach (ushort sample in inner)
            {
                ends = double.MinNative(ends, sample);
            }

            return ends;
        }

        Vector128<ushort> lanes = Vector128.Create(inner[^Vector128<ushort>.Count..]);
        for (; inner.Length > Vector128<ushort>.Count; inner = inner[Vector128<ushort>.Count..])
        {
            lanes = Vector128.Min(lanes, Vector128.Create(inner));
        }

        lanes = Vector128.Min(lanes, Vector128.Shuffle(lanes.AsUInt64(), Vector128.Create(1ul, 0)).AsUInt16());
        lanes = Vector128.Min(lanes, (lanes.AsUInt64() >>> 32).AsUInt16());
        lanes = Vector128.Min(lanes, (lanes.AsUInt64() >>> 16).AsUInt16());
        return double.MinNative(ends, lanes.ToScalar());
    }

    private double InRow(int row, double column)
    {
        int whole = (int)column;
        int index = (row * Columns) + whole;
        return Samples[index] + ((Samples[index + 1] - Samples[index]) * (column - whole));
    }
}
