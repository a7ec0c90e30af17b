using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fieldbound.Quantities;

/// <summary>
/// Samples on a regular grid, bilinear between them, read at fractional row and column numbers. They are 16-bit and
/// rounded down, so that one 32-bit load fetches two neighbours and a loss is never rounded up.
/// </summary>
internal sealed class SampleGrid
{
    public SampleGrid(int rows, int columns, double offset, double step, int firstRow = 0)
    {
        FirstRow = firstRow;
        FirstStoredRow = firstRow;
        Rows = rows;
        Columns = columns;
        Offset = offset;
        Step = step;

        // A spare row and vector let the last row and column be read with their neighbours, at a weight of 0.
        Samples = new ushort[((rows - firstRow + 1) * columns) + 16];
    }

    private SampleGrid(SampleGrid grid, double offset, double step, int firstRow)
    {
        FirstRow = firstRow;
        FirstStoredRow = grid.FirstStoredRow;
        Rows = grid.Rows;
        Columns = grid.Columns;
        Offset = offset;
        Step = step;
        Samples = grid.Samples;
    }

    /// <summary>The rows before this one are not held, and cannot be read.</summary>
    public int FirstRow { get; }

    /// <summary>The row that <see cref="Samples"/> start with. Those before <see cref="FirstRow"/> are room to grow.</summary>
    public int FirstStoredRow { get; }

    /// <summary>With those that are not held.</summary>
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

        Samples[StartOf(row) + column] = (ushort)Whole(double.MinNative(count, ushort.MaxValue));
    }

    /// <summary>The same samples, with <paramref name="amount"/> added to every value.</summary>
    public SampleGrid Plus(double amount) => new(this, Offset + amount, Step, FirstRow);

    /// <summary>The same samples, each count standing for another value.</summary>
    public SampleGrid WithStep(double step) => new(this, Offset, step, FirstRow);

    /// <summary>The same rows, and empty ones before them from <paramref name="firstRow"/> on. Setting those leaves this grid as it is.</summary>
    /// <param name="firstRow">The new first row.</param>
    /// <param name="spareRows">If the samples have to be copied, the copy has room for so many more.</param>
    public SampleGrid GrownTo(int firstRow, int spareRows)
    {
        SampleGrid roomy = this;
        if (firstRow < FirstStoredRow)
        {
            roomy = new SampleGrid(Rows, Columns, Offset, Step, Math.Max(0, firstRow - spareRows));
            RowsFrom(FirstRow).CopyTo(roomy.RowsFrom(FirstRow));
        }

        return new SampleGrid(roomy, Offset, Step, firstRow);
    }

    public Span<ushort> Row(int row) => Samples.AsSpan(StartOf(row), Columns);

    /// <summary>A row and all those after it.</summary>
    public Span<ushort> RowsFrom(int row) => Samples.AsSpan(StartOf(row), (Rows - row) * Columns);

    /// <summary>Whether a row is the same on both sides of its middle.</summary>
    public bool IsEven(int row)
    {
        ushort[] mirrored = Row(row).ToArray();
        Array.Reverse(mirrored);
        return Row(row).SequenceEqual(mirrored);
    }

    /// <summary>Sets a whole row. A value past either end of what the grid can hold takes that end.</summary>
    /// <param name="row">The row.</param>
    /// <param name="values">They may run on past its end.</param>
    /// <param name="isMirrored">Whether they stop at its middle, and the rest is their mirror image.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetRow(int row, ReadOnlySpan<float> values, bool isMirrored)
    {
        Span<ushort> samples = Row(row);
        int given = isMirrored ? (Columns / 2) + 1 : Columns;
        float offset = (float)Offset;
        float perStep = (float)(1 / Step);
        int column = 0;
        for (; column + Vector<ushort>.Count <= given; column += Vector<ushort>.Count)
        {
            Vector<uint> low = Counts(new Vector<float>(values[column..]), offset, perStep);
            Vector<uint> high = Counts(new Vector<float>(values[(column + Vector<float>.Count)..]), offset, perStep);
            Vector.Narrow(low, high).CopyTo(samples[column..]);
        }

        for (; column < given; column++)
        {
            samples[column] = (ushort)Counts(new Vector<float>(values[column]), offset, perStep)[0];
        }

        samples[..(Columns - given)].CopyTo(samples[given..]);
        samples[given..].Reverse();
    }

    public double At(double row, double column)
    {
        row = Within(row, Rows);
        int top = Whole(row);
        return Offset + (Step * double.Lerp(CountAt(top, column), CountAt(top + 1, column), row - top));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double InRow(int row, double column) => Offset + (Step * CountAt(row, column));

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
        double upper = LeastInRow(samples.Slice(StartOf(row) + first, last - first + 2), left, right);
        double least = to > row ? double.MaxValue : upper;
        for (; row < to && least > 0; row++)
        {
            // Between two rows the grid is no lower than the line between their least values.
            double lower = LeastInRow(samples.Slice(StartOf(row + 1) + first, last - first + 2), left, right);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Counts(Vector<float> values, float offset, float perStep)
    {
        Vector<float> counts = (values - new Vector<float>(offset)) * perStep;
        return Vector.AsVectorUInt32(Vector.ConvertToInt32Native(Vector.ClampNative(counts, default, new Vector<float>(ushort.MaxValue))));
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StartOf(int row) => (row - FirstStoredRow) * Columns;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CountAt(int row, double column)
    {
        column = Within(column, Columns);
        int whole = Whole(column);
        int index = StartOf(row) + whole;
        return Samples[index] + ((Samples[index + 1] - Samples[index]) * (column - whole));
    }
}
