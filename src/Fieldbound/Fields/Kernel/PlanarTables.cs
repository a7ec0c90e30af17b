using System.Numerics;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Planar;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// A <see cref="PlanarModel"/> as three losses in dB whose sum is the path loss, with lengths in metres, over all of its ranges. The columns
/// of each table run over one direction cosine from −1 to 1. The two tables for the axes each hold half of the spreading.
/// </summary>
internal sealed class PlanarTables
{
    public const int RowsPerOctave = 14;

    /// <summary>A beam is 1/L wide in the direction cosine, and has this many columns across it.</summary>
    private const int ColumnsInBeam = 32;
    private const int FewestColumns = 256;
    private const int MostColumns = 4096;
    private const int ElementColumns = 1025;

    /// <summary>Past this direction cosine, a small step in it is a large one in angle.</summary>
    private const double SteepCosine = 0.88;

    /// <summary>Once the beam has formed, one row in this many is sampled.</summary>
    private const int FarStride = 3;

    private static readonly Memo<(PlanarArray, Interval, PointingRange, bool), PlanarTables> Known = new(CacheSizes.PlanarTables, tables =>
        tables.Across.Bytes + tables.Down.Bytes
    );

    private readonly PlanarModel model;
    private readonly Interval wavelengths;
    private readonly Handover? handover;
    private readonly int rows;

    private PlanarTables(PlanarArray array, Interval wavelengths, PointingRange pointing, bool hasNearField)
    {
        this.wavelengths = wavelengths;
        model = new PlanarModel(array, Fitted.Values);
        FirstLog2R = Math.Log2(PlainField.NearestRange * wavelengths.High);
        Handover blend = Handover.After(model.FarDistance * wavelengths.High);
        handover = hasNearField ? blend : null;
        rows = (int)Math.Ceiling((blend.Log2Start + Handover.Octaves - FirstLog2R) * RowsPerOctave) + BandRows + FarStride + 2;

        // A turn by some angle changes no angle from an axis by more than that. One about the upright axis leaves θ as it is.
        double anyTurn = pointing.Azimuth + pointing.Rotation;
        Across = Turned(Sampled(model.Across, marginDb: 0), anyTurn);
        Down = Turned(
            Sampled(model.Down, model.MarginDb + Allowances.PlanarDb + Allowances.ForRanges(wavelengths, pointing)),
            pointing.Rotation
        );
        Element = Turned(SampledElement(), anyTurn);
    }

    /// <summary>Rows by log₂ r from λ/8, columns by x/r. The loss never falls from one row to the next.</summary>
    public SampleGrid Across { get; }

    /// <summary>The same by −z/r.</summary>
    public SampleGrid Down { get; }

    /// <summary>One row by y/r. The loss never grows from one column to the next.</summary>
    public SampleGrid Element { get; }

    /// <summary>log₂ of the first row's range in metres.</summary>
    public double FirstLog2R { get; }

    /// <summary>Past the last row only the spreading grows.</summary>
    public double LastLog2R => FirstLog2R + ((rows - 1.0) / RowsPerOctave);

    private int BandRows => (int)Math.Ceiling(Math.Log2(wavelengths.High / wavelengths.Low) * RowsPerOctave);

    public static PlanarTables Of(PlanarArray array, Interval wavelengths, PointingRange pointing, bool hasNearField) =>
        Known.Get((array, wavelengths, pointing, hasNearField), _ => new PlanarTables(array, wavelengths, pointing, hasNearField));

    public static double ColumnOf(SampleGrid grid, double cosine) => (cosine + 1) * (grid.Columns - 1) / 2;

    private static double CosineOf(int column, int columns) => (2.0 * column / (columns - 1)) - 1;

    private static float FarLoss(SteeredAxis axis, double cosine) =>
        Math.Max(0, LossGrids.LossOf(axis.Factor(PlanarModel.Endless, cosine)) - (float)Allowances.PlanarFarDb);

    private static SampleGrid Turned(SampleGrid grid, double degrees)
    {
        if (degrees == 0)
        {
            return grid;
        }

        // Each column also covers its neighbours, so that reading between two of them stays on the safe side.
        return LossGrids.OverPointings(grid, column => new Interval(Moved(column - 1, -degrees), Moved(column + 1, degrees)));

        double Moved(int column, double by)
        {
            double angle = (180 * double.AsinPi(Math.Clamp(CosineOf(column, grid.Columns), -1, 1))) + by;
            return ColumnOf(grid, double.SinPi(Math.Clamp(angle, -90, 90) / 180));
        }
    }

    /// <summary>The blend into the far field is one of decibels, so each axis takes its own part of it.</summary>
    private SampleGrid Sampled(SteeredAxis axis, double marginDb)
    {
        int columns = (int)Math.Clamp(2 * Math.Ceiling(ColumnsInBeam * axis.Aperture), FewestColumns, MostColumns) + 1;
        float[] far = [.. Enumerable.Range(0, columns).Select(column => FarLoss(axis, CosineOf(column, columns)))];
        SampleGrid grid = LossGrids.New(rows, columns);
        int stride = (int)Math.Clamp(columns / (6 * axis.Aperture), 1, 16);
        RowSampler sampler = new(columns, LossesIn) { ColumnStride = row => column => ColumnStride(row, column) };
        new TableSampler(LossGrids.RowsToSample(rows, RowStride), sampler).Fill(grid, null);
        return LossGrids.OverFrequencies(grid, BandRows, BeamField.DbPerOctave / 2 / RowsPerOctave);

        // The far field has less allowance, so there every column is sampled.
        int ColumnStride(int row, int column)
        {
            bool isSteep = Math.Abs(CosineOf(column + (stride / 2), columns)) > SteepCosine;
            int close = isSteep ? Math.Min(stride, 2) : stride;
            return FarShare(row + FarStride) > 0 ? 1 : close;
        }

        int RowStride(int row) => LossGrids.RangeOf(row, RowsPerOctave) > model.FarDistance ? FarStride : 1;

        Func<int, Vector2> LossesIn(int row)
        {
            double r = LossGrids.RangeOf(row, RowsPerOctave);
            float spreading = (float)Decibels.FromRatio(r * wavelengths.High);
            float farShare = FarShare(row);
            return column =>
            {
                float near = farShare < 1 ? LossGrids.LossOf(axis.Factor(r, CosineOf(column, columns))) - (float)marginDb : 0;
                return new Vector2(spreading + float.Lerp(near, far[column], farShare));
            };
        }
    }

    /// <summary>Over a range of frequency, the near field lasts for the most wavelengths at the shortest one.</summary>
    private float FarShare(int row) => (float)(handover?.FarShare(Math.Log2(LossGrids.RangeOf(row, RowsPerOctave) * wavelengths.Low)) ?? 1);

    private SampleGrid SampledElement()
    {
        SampleGrid grid = LossGrids.New(1, ElementColumns);
        new TableSampler([0], new RowSampler(ElementColumns, _ => Losses) { ColumnStride = _ => _ => 1 }).Fill(grid, null);
        Span<ushort> samples = grid.Row(0);
        for (int column = 1; column < samples.Length; column++)
        {
            samples[column] = Math.Min(samples[column], samples[column - 1]);
        }

        return grid;

        Vector2 Losses(int column) => new(LossGrids.LossOf(model.ElementGain(CosineOf(column, ElementColumns))));
    }
}
