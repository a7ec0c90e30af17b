using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>
/// Heights at the nodes of a grid, bilinear between them, read at fractional column and row numbers. Past its edge it runs on at the
/// edge's heights. Threads may share it.
/// </summary>
internal sealed class HeightGrid
{
    /// <summary>A rectangle over more nodes than this, in either direction, is bounded by blocks of nodes.</summary>
    private const int MostNodesRead = 5;

    private readonly float[] heights;

    /// <summary>The least and the greatest height in each block of 2 × 2 nodes, of 4 × 4, and so on.</summary>
    private readonly Blocks[] pyramid;

    /// <param name="heights">Row after row. None may be missing.</param>
    /// <param name="columns">At least 2, as the rows are.</param>
    public HeightGrid(float[] heights, int columns)
    {
        this.heights = heights;
        Columns = columns;
        Rows = heights.Length / columns;
        List<Blocks> levels = [new Blocks(heights, heights, columns, Rows)];
        while (levels[^1].Columns > 1 || levels[^1].Rows > 1)
        {
            levels.Add(levels[^1].Halved());
        }

        pyramid = [.. levels];
    }

    public int Columns { get; }

    public int Rows { get; }

    public ReadOnlySpan<float> Heights => heights;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double column, double row) => InGrid(Within(column, Columns), Within(row, Rows));

    /// <summary>Holds every height in a rectangle. It is exact for one that is no larger than a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Interval Over(Interval columns, Interval rows)
    {
        double left = Within(columns.Low, Columns);
        double right = Within(columns.High, Columns);
        double top = Within(rows.Low, Rows);
        double bottom = Within(rows.High, Rows);
        return right - left <= 1 && bottom - top <= 1
            ? OverPartsOfCells(left, right, top, bottom)
            : OverNodes(Whole(left), Whole(Math.Ceiling(right)), Whole(top), Whole(Math.Ceiling(bottom)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Within(double index, int count) => double.MinNative(double.MaxNative(index, 0), count - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Whole(double index) => double.ConvertToIntegerNative<int>(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double InGrid(double column, double row)
    {
        int left = Math.Min(Whole(column), Columns - 2);
        int top = Math.Min(Whole(row), Rows - 2);
        int node = (top * Columns) + left;
        double across = column - left;
        double upper = heights[node] + (across * ((double)heights[node + 1] - heights[node]));
        double lower = heights[node + Columns] + (across * ((double)heights[node + Columns + 1] - heights[node + Columns]));
        return upper + ((row - top) * (lower - upper));
    }

    /// <summary>Within one cell, a bilinear surface is highest and lowest at the corners of any rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Interval OverPartsOfCells(double left, double right, double top, double bottom)
    {
        double low = double.PositiveInfinity;
        double high = double.NegativeInfinity;
        for (double row = top; ; row = double.MinNative(Math.Floor(row) + 1, bottom))
        {
            for (double column = left; ; column = double.MinNative(Math.Floor(column) + 1, right))
            {
                double height = InGrid(column, row);
                low = double.MinNative(low, height);
                high = double.MaxNative(high, height);
                if (column >= right)
                {
                    break;
                }
            }

            if (row >= bottom)
            {
                return new Interval(low, high);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Interval OverNodes(int left, int right, int top, int bottom)
    {
        int level = 0;
        while ((right >> level) - (left >> level) >= MostNodesRead || (bottom >> level) - (top >> level) >= MostNodesRead)
        {
            level++;
        }

        Blocks blocks = pyramid[level];
        float low = float.PositiveInfinity;
        float high = float.NegativeInfinity;
        for (int row = top >> level; row <= bottom >> level; row++)
        {
            int start = row * blocks.Columns;
            for (int block = start + (left >> level); block <= start + (right >> level); block++)
            {
                low = float.MinNative(low, blocks.Lows[block]);
                high = float.MaxNative(high, blocks.Highs[block]);
            }
        }

        return new Interval(low, high);
    }

    private sealed record Blocks(float[] Lows, float[] Highs, int Columns, int Rows)
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Blocks Halved()
        {
            int columns = (Columns + 1) / 2;
            int rows = (Rows + 1) / 2;
            Blocks halved = new(new float[columns * rows], new float[columns * rows], columns, rows);
            for (int row = 0; row < rows; row++)
            {
                int upper = 2 * row * Columns;
                int lower = Math.Min((2 * row) + 1, Rows - 1) * Columns;
                for (int column = 0; column < columns; column++)
                {
                    int left = 2 * column;
                    int right = Math.Min(left + 1, Columns - 1);
                    halved.Lows[(row * columns) + column] = float.MinNative(
                        float.MinNative(Lows[upper + left], Lows[upper + right]),
                        float.MinNative(Lows[lower + left], Lows[lower + right])
                    );
                    halved.Highs[(row * columns) + column] = float.MaxNative(
                        float.MaxNative(Highs[upper + left], Highs[upper + right]),
                        float.MaxNative(Highs[lower + left], Highs[lower + right])
                    );
                }
            }

            return halved;
        }
    }
}
