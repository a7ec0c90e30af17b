using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Columns;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// <see cref="AzimuthShape.BackShare"/> as a table. Rows run by log₂ ρ from λ/8 until it settles, and columns by φ. They are sampled only as far
/// in as they are read. Threads may share it.
/// </summary>
internal sealed class BackShareTable
{
    public const int RowsPerOctave = 6;

    /// <summary>A beam has at least this many columns across it, as long as that takes no more than four to a degree.</summary>
    private const double ColumnsInBeam = 24;
    private const int MostColumnFactor = 8;

    /// <summary>A reference pattern is smooth, so the sampling starts with stretches of so many columns.</summary>
    private const int ReferenceStride = 8;

    private static readonly Memo<(Cut Horizontal, double Width), BackShareTable> Known = new(CacheSizes.BackShares, table =>
        (long)table.Rows * table.Columns * sizeof(ushort)
    );

    private readonly Lock gate = new();
    private readonly AzimuthShape azimuths;
    private readonly bool isEven;

    /// <summary>The sampler works in decibels.</summary>
    private SampleGrid losses;

    /// <summary>Null before the first row is sampled, and after the last.</summary>
    private TableSampler? sampler;

    private BackShareTable(ColumnShape shape)
    {
        azimuths = new AzimuthShape(shape, Fitted.Values);
        isEven = !shape.Beam.IsMeasured;
        int factor = (int)Math.Clamp(Math.Ceiling(2 * ColumnsInBeam / shape.Beam.HorizontalWidth), isEven ? 1 : 2, MostColumnFactor);
        Columns = (180 * factor) + 1;
        Rows = (int)Math.Ceiling(Math.Log2(azimuths.SettledRho / PlainField.NearestRange) * RowsPerOctave) + 2;
        FirstSettledRow = azimuths.DepthDb == 0 ? 0 : Rows - 1;
        losses = NewLosses(firstRow: azimuths.DepthDb == 0 ? 0 : Rows);
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>From this row on, all are the same.</summary>
    public int FirstSettledRow { get; }

    public static BackShareTable Of(ColumnShape shape) => Known.Get((shape.Beam.Horizontal, shape.Width), _ => new BackShareTable(shape));

    /// <summary>The shares from a row on, or from an earlier one.</summary>
    public SampleGrid From(int row)
    {
        lock (gate)
        {
            if (losses.FirstRow > row)
            {
                Grow(row);
            }

            return losses.WithStep(1.0 / ushort.MaxValue);
        }
    }

    private SampleGrid NewLosses(int firstRow) => new(Rows, Columns, 0, azimuths.DepthDb / ushort.MaxValue, firstRow);

    /// <summary>Other threads may go on reading the rows so far. If memory runs out midway, the next call starts anew.</summary>
    private void Grow(int first)
    {
        (TableSampler inward, SampleGrid before) = (sampler ?? NewSampler(), losses);
        (sampler, losses) = (null, NewLosses(firstRow: Rows));
        SampleGrid grown = before.GrownTo(first, spareRows: Rows);
        inward.Fill(grown, null);
        for (int row = first; row < before.FirstRow; row++)
        {
            Close(grown.Row(row), isEven);
        }

        (sampler, losses) = (first > 0 ? inward : null, grown);
    }

    private TableSampler NewSampler()
    {
        RowSampler rowSampler = new(isEven ? (Columns / 2) + 1 : Columns, LossesIn)
        {
            ColumnStride = _ => _ => isEven ? ReferenceStride : 1,
            IsMirrored = isEven,
        };
        return new TableSampler(LossGrids.RowsToSample(Rows, _ => 1), rowSampler);
    }

    private Func<int, Vector2> LossesIn(int row)
    {
        double reach = azimuths.BlurDegrees(LossGrids.RangeOf(row, RowsPerOctave));
        return column => new Vector2((float)azimuths.LossDb((360.0 * column / (Columns - 1)) - 180, reach));
    }

    /// <summary>Both ends of a row are the same azimuth. An even row is also the same left and right, and never falls toward the back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Close(Span<ushort> row, bool isEven)
    {
        ushort least = ushort.MaxValue;
        for (int column = 0; column <= (isEven ? row.Length / 2 : 0); column++)
        {
            least = Math.Min(least, Math.Min(row[column], row[^(column + 1)]));
            row[column] = least;
            row[^(column + 1)] = least;
        }
    }
}
