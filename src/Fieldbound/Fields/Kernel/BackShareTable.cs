using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Columns;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary><see cref="AzimuthShape.BackShare"/> as a table. Rows run by log₂ ρ from λ/8 until it settles, and columns by φ.</summary>
internal static class BackShareTable
{
    public const int RowsPerOctave = 6;

    /// <summary>A beam has at least this many columns across it, as long as that takes no more than four to a degree.</summary>
    private const double ColumnsInBeam = 24;
    private const int MostColumnFactor = 8;

    /// <summary>A reference pattern is smooth, so the sampling starts with stretches of so many columns.</summary>
    private const int ReferenceStride = 8;

    private static readonly Memo<(Cut Horizontal, double Width), SampleGrid> Known = new(CacheSizes.BackShares, shares => shares.Bytes);

    public static SampleGrid Of(ColumnShape shape) => Known.Get((shape.Beam.Horizontal, shape.Width), _ => Build(shape));

    private static SampleGrid Build(ColumnShape shape)
    {
        AzimuthShape azimuths = new(shape, Fitted.Values);
        int factor = (int)
            Math.Clamp(Math.Ceiling(2 * ColumnsInBeam / shape.Beam.HorizontalWidth), shape.Beam.IsMeasured ? 2 : 1, MostColumnFactor);
        int columns = (180 * factor) + 1;
        int rows = (int)Math.Ceiling(Math.Log2(azimuths.SettledRho / PlainField.NearestRange) * RowsPerOctave) + 2;
        SampleGrid shares = new(rows, columns, 0, 1.0 / ushort.MaxValue);
        if (azimuths.DepthDb == 0)
        {
            return shares;
        }

        // The sampler works in decibels.
        SampleGrid losses = new(rows, columns, 0, azimuths.DepthDb * shares.Step);
        bool isEven = !shape.Beam.IsMeasured;
        RowSampler sampler = new(isEven ? (columns / 2) + 1 : columns, LossesIn)
        {
            ColumnStride = _ => _ => isEven ? ReferenceStride : 1,
            IsMirrored = isEven,
        };
        new TableSampler(LossGrids.RowsToSample(rows, _ => 1), sampler).Fill(losses, null);
        losses.Samples.CopyTo(shares.Samples, 0);
        for (int row = 0; row < rows; row++)
        {
            Close(shares.Row(row), isEven);
        }

        return shares;

        Func<int, Vector2> LossesIn(int row)
        {
            double reach = azimuths.BlurDegrees(LossGrids.RangeOf(row, RowsPerOctave));
            return column => new Vector2((float)azimuths.LossDb((360.0 * column / (columns - 1)) - 180, reach));
        }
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
