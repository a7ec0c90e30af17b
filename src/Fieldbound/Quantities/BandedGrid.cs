using System.Runtime.CompilerServices;

namespace Fieldbound.Quantities;

/// <summary>
/// Finds the least of a finished <see cref="SampleGrid"/> over many rows without reading them all. Its rows are halved into bands, again and
/// again. It knows the least of each column in each band, and passes over the bands that cannot hold a lower value.
/// </summary>
internal sealed class BandedGrid
{
    /// <summary>The narrowest bands have so many steps from row to row.</summary>
    private const int LeastSteps = 6;

    /// <summary>So few rows are quicker read than searched.</summary>
    private const int FewRows = 16;

    private readonly SampleGrid grid;

    /// <summary>A row for each band. Band 1 is the whole grid, and the halves of band n are 2n and 2n + 1. They share the row between them.</summary>
    private readonly SampleGrid bands;

    /// <summary>The number of the narrowest bands, which is also that of the first of them.</summary>
    private readonly int narrowest;

    public BandedGrid(SampleGrid grid)
    {
        this.grid = grid;
        narrowest = (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)((grid.Rows - 1) / LeastSteps) + 1);
        bands = new SampleGrid(2 * narrowest, grid.Columns, grid.Offset, grid.Step);
        bands.Samples.AsSpan().Fill(ushort.MaxValue);
        for (int band = bands.Rows - 1; band > 1; band--)
        {
            int first = (band - narrowest) * LeastSteps;
            for (int row = first; band >= narrowest && row <= Math.Min(first + LeastSteps, grid.Rows - 1); row++)
            {
                LowerTo(bands.Row(band), grid.Row(row));
            }

            LowerTo(bands.Row(band / 2), bands.Row(band));
        }
    }

    /// <summary>The same as <see cref="SampleGrid.LeastAround"/>.</summary>
    public double LeastAround(Interval rows, Interval columns)
    {
        Interval within = new(Math.Max(rows.Low, 0), Math.Min(rows.High, grid.Rows - 1));
        return within.High - within.Low > FewRows
            ? Search(band: 1, new Interval(0, narrowest * LeastSteps), within, columns, double.MaxValue)
            : grid.LeastAround(rows, columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LowerTo(Span<ushort> least, ReadOnlySpan<ushort> row)
    {
        for (int column = 0; column < least.Length; column++)
        {
            least[column] = Math.Min(least[column], row[column]);
        }
    }

    /// <summary>The lesser of <paramref name="least"/> and the least within a band, which covers the rows of <paramref name="span"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Search(int band, Interval span, Interval rows, Interval columns, double least)
    {
        if (band >= narrowest)
        {
            return Math.Min(least, grid.LeastAround(new Interval(Math.Max(span.Low, rows.Low), Math.Min(span.High, rows.High)), columns));
        }

        (int Band, Interval Span) first = (2 * band, new Interval(span.Low, span.Middle));
        (int Band, Interval Span) second = ((2 * band) + 1, new Interval(span.Middle, span.High));
        if (rows.High <= span.Middle || rows.Low >= span.Middle)
        {
            (int only, Interval ofOnly) = rows.High <= span.Middle ? first : second;
            return Search(only, ofOnly, rows, columns, least);
        }

        double firstFloor = bands.LeastAround(Interval.Around(first.Band, 0), columns);
        double secondFloor = bands.LeastAround(Interval.Around(second.Band, 0), columns);
        if (secondFloor < firstFloor)
        {
            (first, second) = (second, first);
        }

        least = Math.Min(firstFloor, secondFloor) < least ? Search(first.Band, first.Span, rows, columns, least) : least;
        return Math.Max(firstFloor, secondFloor) < least ? Search(second.Band, second.Span, rows, columns, least) : least;
    }
}
