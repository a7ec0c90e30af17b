using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.NearField;

/// <summary>
/// <see cref="NearFieldModel"/> sampled for one antenna, as path loss in dB. <see cref="Turn"/> says how far each azimuth
/// lies between the table for the front and the one for the back.
/// </summary>
internal sealed class NearTables
{
    public const int RowsPerOctave = 14;
    public const int TurnRowsPerOctave = 4;

    /// <summary>log₂ 3: the far field takes over gradually, up to three times the range where it starts to.</summary>
    public const double HandoverOctaves = 1.584962500721156;

    /// <summary>Two cuts say little about the directions between them, so the margins stay for at least this many metres.</summary>
    private const double EarliestHandover = 30;

    /// <summary>Past the sector's edge a slanted dipole's second polarisation takes over, with a vertical shape of its own.</summary>
    private const double SectorEdgeDb = 6;

    /// <summary>So further horizontal loss counts only in part.</summary>
    private const double SideWeight = 0.75;
    private const double LossOffsetDb = -100;
    private const double LossStepDb = 1.0 / 200;

    public NearTables(ArrayShape shape)
    {
        FirstLog2R = Math.Log2(shape.Wavelength / 8);
        HandoverLog2R = Math.Log2(Math.Max(2 * shape.FarDistance * shape.Wavelength, EarliestHandover));
        double octaves = HandoverLog2R + HandoverOctaves - FirstLog2R;
        int columns = (180 * (int)Math.Clamp(Math.Ceiling(10 / shape.Beam.VerticalWidth), 1, 6)) + 1;
        Front = new SampleGrid((int)(octaves * RowsPerOctave) + 2, columns, LossOffsetDb, LossStepDb);
        Back = new SampleGrid(Front.Rows, columns, LossOffsetDb, LossStepDb);
        int turnColumns = (180 * (int)Math.Clamp(Math.Ceiling(24 / shape.Beam.HorizontalWidth), 1, 8)) + 1;
        Turn = new SampleGrid((int)(octaves * TurnRowsPerOctave) + 2, turnColumns, 0, 1.0 / ushort.MaxValue);

        double[] thetas = [.. Enumerable.Range(0, columns).Select(i => (180.0 * i / (columns - 1)) - 90)];
        NearFieldModel? model = shape.Beam == Beam.Isotropic ? null : new NearFieldModel(shape, thetas);
        FillLosses(shape, model, thetas);
        if (model?.BackDepthDb > 0)
        {
            FillTurn(shape, model.BackDepthDb);
        }
    }

    private NearTables(NearTables beam, NearTables[] covered, Spread spread)
    {
        (FirstLog2R, HandoverLog2R) = (beam.FirstLog2R, beam.HandoverLog2R);
        double step = 180.0 / (beam.Front.Columns - 1);
        Interval[] elevations = [.. Enumerable.Range(0, beam.Front.Columns).Select(i => spread.Elevations((i * step) - 90, step / 2))];
        Front = Lowered(beam.Front, (row, column) => covered.Min(each => each.Front.Least(row, each.Columns(elevations[column]))));
        Back = Lowered(beam.Back, (row, column) => covered.Min(each => each.Back.Least(row, each.Columns(elevations[column]))));

        // A rotation moves φ by twice as much at 60° of elevation. Steeper than that, the back hardly differs from the front.
        double turn = Math.Min(180, spread.Azimuth + (2 * spread.Rotation)) * (beam.Turn.Columns - 1) / 360;
        Turn = Lowered(beam.Turn, (row, column) => beam.Turn.LeastAround(row, Interval.Around(column, turn > 0 ? turn + 0.5 : 0)));

        static SampleGrid Lowered(SampleGrid like, Func<Interval, int, double> least)
        {
            SampleGrid grid = new(like.Rows, like.Columns, like.Offset, like.Step);
            for (int i = 0; i < grid.Rows * grid.Columns; i++)
            {
                (int row, int column) = Math.DivRem(i, grid.Columns);
                grid.Set(row, column, least(new Interval(row, row), column));
            }

            return grid;
        }
    }

    /// <summary>Rows by log₂ r, columns by θ.</summary>
    public SampleGrid Front { get; }

    /// <summary>Like <see cref="Front"/>, and nowhere with less loss.</summary>
    public SampleGrid Back { get; }

    /// <summary>From 0, in front, to 1, behind. Rows by log₂ ρ, columns by φ.</summary>
    public SampleGrid Turn { get; }

    /// <summary>log₂ of the first row's range in metres, λ/8.</summary>
    public double FirstLog2R { get; }

    public double HandoverLog2R { get; }

    /// <summary>Tables that cover several with the same wavelength and horizontal cut, wherever those may point.</summary>
    public static NearTables Covering(NearTables[] covered, Spread spread) => new(covered.MaxBy(each => each.HandoverLog2R)!, covered, spread);

    /// <summary>The weight of the far-field loss at a range.</summary>
    public double FarShare(double log2R) => Math.Clamp((log2R - HandoverLog2R) / HandoverOctaves, 0, 1);

    public double Loss(double log2R, double log2Rho, double phi, double theta) =>
        double.Lerp(Front.At(Row(log2R), Column(theta)), Back.At(Row(log2R), Column(theta)), Turn.At(TurnRow(log2Rho), TurnColumn(phi)));

    /// <summary>The loss grows with each of the three tables, so their least values give a loss that it does not fall below.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LeastLoss(in PolarRange range)
    {
        Interval rows = new(Row(range.Log2R.Low), Row(range.Log2R.High));
        Interval columns = Columns(range.Theta);
        double turn = Turn.LeastAround(
            new Interval(TurnRow(range.Log2Rho.Low), TurnRow(range.Log2Rho.High)),
            new Interval(TurnColumn(range.Phi.Low), TurnColumn(range.Phi.High)));
        return double.Lerp(turn < 1 ? Front.Least(rows, columns) : 0, turn > 0 ? Back.Least(rows, columns) : 0, turn);
    }

    /// <summary>With no pattern: the peak gain from the nearest part of the antenna, and a reactive rise within half a wavelength.</summary>
    private static double WithoutPattern(ArrayShape shape, double r, double theta)
    {
        (double sin, double cos) = double.SinCosPi(theta / 180);
        double clearance = Math.Max(0.125, double.Hypot(r * cos, Math.Max(0, Math.Abs(r * sin) - (shape.Housing / 2))));
        return Math.Max(1, 0.25 / (clearance * clearance)) / (clearance * clearance);
    }

    private double Row(double log2R) => (log2R - FirstLog2R) * RowsPerOctave;

    private double Column(double theta) => (theta + 90) * (Front.Columns - 1) / 180;

    private Interval Columns(Interval theta) => new(Column(theta.Low), Column(theta.High));

    private double TurnRow(double log2Rho) => (log2Rho - FirstLog2R) * TurnRowsPerOctave;

    private double TurnColumn(double phi) => (phi + 180) * (Turn.Columns - 1) / 360;

    private void FillLosses(ArrayShape shape, NearFieldModel? model, double[] thetas)
    {
        double toMetres = 20 * Math.Log10(shape.Wavelength);
        double[] inFront = new double[thetas.Length], behind = new double[thetas.Length];
        for (int row = 0; row < Front.Rows; row++)
        {
            double r = double.Exp2((double)row / RowsPerOctave) / 8;
            model?.Ring(r, inFront, behind);
            for (int column = 0; column < thetas.Length; column++)
            {
                if (model is null)
                {
                    inFront[column] = behind[column] = WithoutPattern(shape, r, thetas[column]);
                }

                Front.Set(row, column, toMetres - Decibels.FromRatio(inFront[column]));
                Back.Set(row, column, toMetres - Decibels.FromRatio(behind[column]));
            }
        }
    }

    /// <summary>Close up, the antenna's own width blurs its horizontal cut: each azimuth takes the best within the angle that it subtends.</summary>
    private void FillTurn(ArrayShape shape, double depthDb)
    {
        CutTable cut = BeamTables.Of(shape.Beam).Horizontal;
        double blur = 0.2 + (shape.Width > 1 ? 0.4 * shape.Width : 0);
        double step = 360.0 / (Turn.Columns - 1);
        for (int row = 0; row < Turn.Rows; row++)
        {
            double rho = double.Exp2((double)row / TurnRowsPerOctave) / 8;
            double reach = Math.Max(double.RadiansToDegrees(Math.Atan(blur / rho)), step / 2);
            for (int column = 0; column < Turn.Columns; column++)
            {
                double loss = cut.Least(Interval.Around((column * step) - 180, reach));
                Turn.Set(row, column, Math.Clamp(Math.Min(loss, SectorEdgeDb + (SideWeight * (loss - SectorEdgeDb))) / depthDb, 0, 1));
            }
        }
    }
}
