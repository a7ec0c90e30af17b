using System.Numerics;

namespace Fieldbound.Fields;

/// <summary>
/// Samples on a regular grid, bilinear between them, read at fractional row and column numbers. They are 16-bit and
/// rounded down, so that one 32-bit load fetches two neighbours and a loss is never rounded up.
/// </summary>
internal sealed class SampleGrid
{
    public SampleGrid(int rows, int columns, double offset, double step)
    {
        (Rows, Columns, Offset, Step) = (rows, columns, offset, step);

        // A spare row and sample let the last row and column be read with their neighbours, at a weight of 0.
        Samples = new ushort[((rows + 1) * columns) + 1];
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The value of a sample of 0.</summary>
    public double Offset { get; }

    /// <summary>The value that each count of a sample adds.</summary>
    public double Step { get; }

    public ushort[] Samples { get; }

    public void Set(int row, int column, double value)
    {
        double count = Math.Floor(((value - Offset) / Step) + 1e-6);
        if (!(count >= 0))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "The grid cannot hold so low a value.");
        }

        Samples[(row * Columns) + column] = (ushort)Math.Min(count, ushort.MaxValue);
    }

    public double At(double row, double column)
    {
        (row, column) = (Math.Clamp(row, 0, Rows - 1), Math.Clamp(column, 0, Columns - 1));
        int top = (int)row;
        return Offset + (Step * double.Lerp(InRow(top, column), InRow(top + 1, column), row - top));
    }

    /// <summary>A value that the grid does not fall below within a rectangle. It tends to the true least as the rectangle shrinks.</summary>
    public double Least(Interval rows, Interval columns)
    {
        (double from, double to) = (Math.Clamp(rows.Low, 0, Rows - 1), Math.Clamp(rows.High, 0, Rows - 1));
        (double left, double right) = (Math.Clamp(columns.Low, 0, Columns - 1), Math.Clamp(columns.High, 0, Columns - 1));
        int row = (int)from;
        double upper = LeastInRow(row, left, right);
        double least = to > row ? double.MaxValue : upper;
        for (; row < to && least > 0; row++)
        {
            double lower = LeastInRow(row + 1, left, right);
            double weight = lower > upper ? Math.Max(from - row, 0) : Math.Min(to - row, 1);
            least = Math.Min(least, upper + ((lower - upper) * weight));
            upper = lower;
        }

        return Offset + (Step * least);
    }

    /// <summary><see cref="Least"/> for a grid whose columns go once round a circle; <paramref name="columns"/> may run past either end.</summary>
    public double LeastAround(Interval rows, Interval columns)
    {
        int turn = Columns - 1;
        double least = Least(rows, columns);
        least = columns.Low < 0 ? Math.Min(least, Least(rows, new Interval(columns.Low + turn, turn))) : least;
        return columns.High > turn ? Math.Min(least, Least(rows, new Interval(0, columns.High - turn))) : least;
    }

    private double InRow(int row, double column)
    {
        int whole = (int)column;
        int index = (row * Columns) + whole;
        return Samples[index] + ((Samples[index + 1] - Samples[index]) * (column - whole));
    }

    private double LeastInRow(int row, double left, double right)
    {
        int next = (row * Columns) + (int)left + 1;
        int end = (row * Columns) + (int)right + 1;
        int least = int.MaxValue;
        if (end - next >= 2 * Vector<ushort>.Count)
        {
            Vector<ushort> lanes = new(Samples, end - Vector<ushort>.Count);
            for (; next + Vector<ushort>.Count < end; next += Vector<ushort>.Count)
            {
                lanes = Vector.Min(lanes, new Vector<ushort>(Samples, next));
            }

            for (int lane = 0; lane < Vector<ushort>.Count; lane++)
            {
                least = Math.Min(least, lanes[lane]);
            }

            next = end;
        }

        for (; next < end; next++)
        {
            least = Math.Min(least, Samples[next]);
        }

        return double.MinNative(least, double.MinNative(InRow(row, left), InRow(row, right)));
    }
}
