using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Fields.Models;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>Tables of path loss in dB whose rows run by log₂ r from λ/8, and how they are widened to cover a range.</summary>
internal static class LossGrids
{
    /// <summary>Sixteen bits hold from −100 to 227 dB in these steps.</summary>
    private const double OffsetDb = -100;
    private const double StepDb = 1.0 / 200;

    public static SampleGrid New(int rows, int columns, int firstRow = 0) => new(rows, columns, OffsetDb, StepDb, firstRow);

    /// <summary>An empty table with the same rows and columns.</summary>
    public static SampleGrid Like(SampleGrid grid) => new(grid.Rows, grid.Columns, grid.Offset, grid.Step, grid.FirstRow);

    /// <summary>A row's range in wavelengths.</summary>
    public static double RangeOf(double row, int rowsPerOctave) => PlainField.NearestRange * double.Exp2(row / rowsPerOctave);

    public static float LossOf(double density) => (float)(-10 / Math.Log(10)) * MathF.Log((float)density);

    /// <summary>The rows to sample, from the first to the last, each so many after the one before.</summary>
    public static List<int> RowsToSample(int rows, Func<int, int> stride)
    {
        List<int> sampled = [0];
        while (sampled[^1] < rows - 1)
        {
            sampled.Add(Math.Min(rows - 1, sampled[^1] + stride(sampled[^1])));
        }

        return sampled;
    }

    /// <summary>
    /// The table for the longest wavelength of a range, lowered to cover the others. At a shorter one a point lies more wavelengths out, so
    /// it reads a later row, less the spreading that those rows add. Past the last row the loss is taken as pure spreading.
    /// </summary>
    /// <param name="grid">The table.</param>
    /// <param name="rows">How many rows the range spans.</param>
    /// <param name="spreadingDb">The loss that each row adds in the far field.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SampleGrid OverFrequencies(SampleGrid grid, int rows, double spreadingDb)
    {
        if (rows == 0)
        {
            return grid;
        }

        SampleGrid covering = Like(grid);
        for (int row = grid.Rows - 1; row >= grid.FirstRow; row--)
        {
            Span<ushort> least = covering.Row(row);
            grid.Row(row).CopyTo(least);
            for (int later = 1; later <= rows && row + later < grid.Rows; later++)
            {
                LowerTo(least, grid.Row(row + later), (ushort)Math.Min(ushort.MaxValue, Math.Ceiling(later * spreadingDb / grid.Step)));
            }

            LowerTo(least, covering.Row(Math.Min(row + 1, grid.Rows - 1)), 0);
        }

        return covering;
    }

    /// <summary>The least of several tables, over the rows that all of them have.</summary>
    public static SampleGrid LeastOf(IReadOnlyList<SampleGrid> grids)
    {
        SampleGrid least = New(grids.Min(grid => grid.Rows), grids[0].Columns, grids.Max(grid => grid.FirstRow));
        Span<ushort> samples = least.RowsFrom(least.FirstRow);
        samples.Fill(ushort.MaxValue);
        foreach (SampleGrid grid in grids)
        {
            LowerTo(samples, grid.RowsFrom(least.FirstRow), 0);
        }

        return least;
    }

    /// <summary>Each column takes the least of the columns that a range of pointing may bring there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SampleGrid OverPointings(SampleGrid grid, Func<int, Interval> columnsOf, bool isCircle = false)
    {
        SampleGrid covering = Like(grid);
        Interval[] spans = [.. Enumerable.Range(0, grid.Columns).Select(columnsOf)];
        for (int row = grid.FirstRow; row < grid.Rows; row++)
        {
            Interval only = new(row, row);
            for (int column = 0; column < grid.Columns; column++)
            {
                covering.Set(row, column, isCircle ? grid.LeastAround(only, spans[column]) : grid.Least(only, spans[column]));
            }
        }

        return covering;
    }

    /// <summary>Lowers each sample to the other's, less so many counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LowerTo(Span<ushort> samples, ReadOnlySpan<ushort> others, ushort counts)
    {
        int i = 0;
        for (; i + Vector<ushort>.Count <= samples.Length; i += Vector<ushort>.Count)
        {
            Vector<ushort> lowered = Vector.SubtractSaturate(new Vector<ushort>(others[i..]), new Vector<ushort>(counts));
            Vector.Min(new Vector<ushort>(samples[i..]), lowered).CopyTo(samples[i..]);
        }

        for (; i < samples.Length; i++)
        {
            samples[i] = (ushort)Math.Min(samples[i], Math.Max(0, others[i] - counts));
        }
    }
}
