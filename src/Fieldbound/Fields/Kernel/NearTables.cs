using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Columns;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The near field of one panel, omni or Yagi as path loss in dB, with lengths in metres, over all of its ranges.
/// <see cref="SharesFrom"/> says how far each azimuth lies between the table for the front and the one for the back. All three are built
/// only as far in as they are read: the ground under a mast needs a quarter of their rows. Threads may share them.
/// </summary>
internal sealed class NearTables
{
    public const int ShareRowsPerOctave = BackShareTable.RowsPerOctave;

    /// <summary>The tables reach to the end of the handover, rounded up to so many octaves so that neighbouring bands share them.</summary>
    private const double ReachStep = 0.5;

    private readonly Lock gate = new();
    private readonly IReadOnlyList<ColumnShape> shapes;
    private readonly PointingRange pointing;
    private readonly double octaves;
    private readonly double bandOctaves;

    /// <summary>Turns a loss with lengths in wavelengths into one in metres, with the allowance.</summary>
    private readonly double shiftDb;
    private readonly BackShareTable shareTable;
    private volatile NearRows? built;
    private volatile SampleGrid? builtShares;

    /// <param name="shapes">The antenna at steps over its ranges.</param>
    /// <param name="wavelengths">Its range of λ in metres.</param>
    /// <param name="pointing">How far it may be turned, or steered from the nearest of those steps.</param>
    /// <param name="allowanceDb">What covers the values between the samples.</param>
    public NearTables(IReadOnlyList<ColumnShape> shapes, Interval wavelengths, PointingRange pointing, double allowanceDb)
    {
        FirstLog2R = Math.Log2(PlainField.NearestRange * wavelengths.High);
        Handover = Handover.After(shapes.Max(shape => shape.FarDistance) * wavelengths.High);
        this.shapes = shapes;
        this.pointing = pointing;
        shiftDb = (20 * Math.Log10(wavelengths.High)) - allowanceDb;
        bandOctaves = Math.Log2(wavelengths.High / wavelengths.Low);
        octaves = ReachStep * Math.Ceiling((Handover.Log2Start + Handover.Octaves + bandOctaves - FirstLog2R) / ReachStep);
        ElevationTables first = ElevationTables.Of(shapes[0], shapes[0], octaves);
        RowsPerOctave = first.RowsPerOctave;
        Rows = first.Rows;
        Columns = first.Columns;
        Bytes = first.Bytes;
        shareTable = BackShareTable.Of(shapes[0]);
        HasEvenShares = !shapes[0].Beam.IsMeasured;
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>Once every row is built.</summary>
    public long Bytes { get; }

    /// <summary>The first row that is built so far.</summary>
    public int FirstBuiltRow => built?.FirstRow ?? Rows;

    public int ShareRows => shareTable.Rows;

    public int ShareColumns => shareTable.Columns;

    public int RowsPerOctave { get; }

    /// <summary>From this row on, the shares stay the same.</summary>
    public int FirstSettledShareRow => shareTable.FirstSettledRow;

    /// <summary>Whether the shares are 0 in front, the same left and right, and never fall toward the back, as a reference pattern's.</summary>
    public bool HasEvenShares { get; }

    /// <summary>log₂ of the first row's range in metres, λ/8.</summary>
    public double FirstLog2R { get; }

    public Handover Handover { get; }

    /// <summary>The front and the back from a row on. A value is the same whichever rows were asked for before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NearRows From(int row) => built is { } rows && rows.FirstRow <= row ? rows : Build(row);

    /// <summary>From 0, in front, to 1, behind. Rows by log₂ ρ, columns by φ. It never falls from one row to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SampleGrid SharesFrom(int row) => builtShares is { } shares && shares.FirstRow <= row ? shares : BuildShares(row);

    public double Loss(double log2R, double log2Rho, double phi, double theta)
    {
        NearRows rows = From((int)Row(log2R));
        double front = rows.Front.At(Row(log2R), Column(theta));
        double back = rows.Back.At(Row(log2R), Column(theta));
        double shareRow = ShareRow(log2Rho, isInFront: phi == 0);
        return double.Lerp(front, back, SharesFrom((int)shareRow).At(shareRow, ShareColumn(phi)));
    }

    /// <summary>The loss grows with each of the three tables, so their least values at the nearest range give a loss that it does not fall below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LeastLoss(in PolarRange range)
    {
        Interval row = Interval.Around(Row(range.Log2R.Low), 0);
        NearRows rows = From((int)row.Low);
        Interval columns = new(Column(range.Theta.Low), Column(range.Theta.High));
        Interval shareRow = Interval.Around(ShareRow(range.Log2Rho.Low, isInFront: range.Phi.Contains(0)), 0);
        double share = SharesFrom((int)shareRow.Low)
            .LeastAround(shareRow, new Interval(ShareColumn(range.Phi.Low), ShareColumn(range.Phi.High)));
        double front = share < 1 ? rows.Front.Least(row, columns) : 0;
        double back = share > 0 ? rows.Back.Least(row, columns) : 0;
        return double.Lerp(front, back, share);
    }

    private static SampleGrid CoveringElevations(SampleGrid grid, PointingRange pointing)
    {
        if (pointing is { Rotation: 0, Steering: 0 })
        {
            return grid;
        }

        double step = 180.0 / (grid.Columns - 1);
        return LossGrids.OverPointings(grid, column =>
        {
            Interval elevations = pointing.Elevations((column * step) - 90, step / 2);
            return new Interval((elevations.Low + 90) / step, (elevations.High + 90) / step);
        });
    }

    /// <summary>A rotation moves φ by twice as much at 60° of elevation. Steeper than that, the back hardly differs from the front.</summary>
    private static SampleGrid CoveringAzimuths(SampleGrid shares, PointingRange pointing)
    {
        double degrees = Math.Min(180, pointing.Azimuth + (2 * pointing.Rotation));
        double reach = Math.Ceiling(degrees * (shares.Columns - 1) / 360);
        return reach == 0 ? shares : LossGrids.OverPointings(shares, column => Interval.Around(column, reach), isCircle: true);
    }

    private NearRows Build(int row)
    {
        lock (gate)
        {
            if (built is { } rows && rows.FirstRow <= row)
            {
                return rows;
            }

            NearRows[] each = Cores.Map(shapes, shape => ElevationTables.Of(shape, shapes[0], octaves).From(row), CancellationToken.None);
            return built = new NearRows(Covering([.. each.Select(one => one.Front)]), Covering([.. each.Select(one => one.Back)]));
        }
    }

    private SampleGrid BuildShares(int row)
    {
        lock (gate)
        {
            return builtShares is { } shares && shares.FirstRow <= row
                ? shares
                : builtShares = CoveringAzimuths(shareTable.From(row), pointing);
        }
    }

    private SampleGrid Covering(SampleGrid[] grids)
    {
        SampleGrid grid = grids is [var only] ? only : LossGrids.LeastOf(grids);
        grid = LossGrids.OverFrequencies(grid, (int)Math.Ceiling(bandOctaves * RowsPerOctave), BeamField.DbPerOctave / RowsPerOctave);
        return CoveringElevations(grid, pointing).Plus(shiftDb);
    }

    private double Row(double log2R) => Math.Clamp((log2R - FirstLog2R) * RowsPerOctave, 0, Rows - 1);

    private double Column(double theta) => (theta + 90) * (Columns - 1) / 180;

    /// <summary>Where the share is 0 in every row, the last one serves.</summary>
    private double ShareRow(double log2Rho, bool isInFront) =>
        isInFront && HasEvenShares ? ShareRows - 1 : Math.Clamp((log2Rho - FirstLog2R) * ShareRowsPerOctave, 0, ShareRows - 1);

    private double ShareColumn(double phi) => (phi + 180) * (ShareColumns - 1) / 360;
}
