using System.Numerics;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Columns;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// A <see cref="ColumnModel"/> as path loss in dB, in front and behind, with lengths in wavelengths. Rows run by log₂ r, and columns by θ.
/// They are most of an assessment's set-up. So antennas that differ only in band or horizontal width share them, and the rows are sampled
/// only as far in as they are read. Threads may share them.
/// </summary>
internal sealed class ElevationTables
{
    private const int UsualRowsPerOctave = 14;

    /// <summary>The fitted arrays of a pattern file ripple from one element to the next. Each so many wavelengths of array add that many rows.</summary>
    private const double LengthForRows = 5;
    private const int MostRowsPerOctave = 3 * UsualRowsPerOctave;

    /// <summary>A beam has at least this many columns across it, as long as that takes no more than six to a degree.</summary>
    private const double ColumnsInBeam = 10;
    private const int MostColumnsPerDegree = 6;

    /// <summary>Close up the field changes with distance, not with angle: samples this many wavelengths apart follow it.</summary>
    private const double FinestStep = 1.0 / 24;

    /// <summary>No stretch that is sampled is longer than this many degrees, or an octave over this.</summary>
    private const int WidestStretchDegrees = 8;
    private const int FewestRowsSampled = 3;

    /// <summary>Steeper than this a grating lobe may make a narrow ridge, so the stretches are half as long.</summary>
    private const double GratingLobeDegrees = 50;

    /// <summary>A search closes in on an antenna step by step, so the tables keep room for so many more.</summary>
    private const int SpareOctaves = 2;

    private static readonly Memo<(object Shape, int PerDegree, double Octaves), ElevationTables> Known = new(
        CacheSizes.ElevationTables,
        tables => tables.Bytes
    );

    private readonly Lock gate = new();
    private readonly ColumnShape shape;
    private readonly int perDegree;
    private readonly int rowFactor;
    private NearRows built;

    /// <summary>Null before the first row is sampled, and after the last.</summary>
    private TableSampler? sampler;

    private ElevationTables(ColumnShape shape, int perDegree, double octaves)
    {
        this.shape = shape;
        this.perDegree = perDegree;
        rowFactor = shape.Beam.IsMeasured ? (int)Math.Ceiling(shape.UniformLength / LengthForRows) : 1;
        RowsPerOctave = Math.Min(UsualRowsPerOctave * rowFactor, MostRowsPerOctave);
        Rows = (int)Math.Ceiling(octaves * RowsPerOctave) + 2;
        Columns = (180 * perDegree) + 1;
        built = Empty();
    }

    public int RowsPerOctave { get; }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>Once every row is sampled.</summary>
    public long Bytes => 2L * Rows * Columns * sizeof(ushort);

    /// <param name="shape">The antenna.</param>
    /// <param name="like">The same antenna at one tilt, which sets the columns for all its tilts.</param>
    /// <param name="octaves">How far the rows reach.</param>
    public static ElevationTables Of(ColumnShape shape, ColumnShape like, double octaves)
    {
        int perDegree = (int)Math.Clamp(Math.Ceiling(ColumnsInBeam / Math.Round(like.Beam.VerticalWidth, 1)), 1, MostColumnsPerDegree);
        return Known.Get((KeyOf(shape), perDegree, octaves), _ => new ElevationTables(shape, perDegree, octaves));
    }

    /// <summary>The tables from a row on, or from an earlier one.</summary>
    public NearRows From(int row)
    {
        lock (gate)
        {
            if (built.FirstRow > row)
            {
                Grow(row);
            }

            return built;
        }
    }

    /// <summary>All that the model reads. Of a reference pattern's horizontal cut, a panel reads only the loss at its back, up to a depth.</summary>
    private static object KeyOf(ColumnShape shape)
    {
        Beam beam = shape.Beam;
        double deepest = Math.Max(Fitted.Values.DeepestBackDb, PanelModel.StrayLoss(shape, Fitted.Values) + Fitted.Values.BackLobeMarginDb);
        bool readsWholeBeam = beam.IsMeasured || shape.Kinds.Yagi > 0 || shape.Kinds.Omni is > 0 and < 1 || beam == Beam.Isotropic;
        object pattern = readsWholeBeam ? beam : (beam.Vertical, Math.Min(beam.Horizontal.GreatestLoss, deepest));
        return (pattern, shape.Kinds, shape.Housing, shape.ShortfallDb, shape.IsLengthEstimated);
    }

    private NearRows Empty() => new(LossGrids.New(Rows, Columns, Rows), LossGrids.New(Rows, Columns, Rows));

    /// <summary>Other threads may go on reading the rows so far. If memory runs out midway, the next call starts anew.</summary>
    private void Grow(int row)
    {
        (TableSampler inward, NearRows before) = (sampler ?? NewSampler(), built);
        (sampler, built) = (null, Empty());
        int first = inward.FirstRowFor(row);
        int spare = SpareOctaves * RowsPerOctave;
        NearRows grown = new(before.Front.GrownTo(first, spare), before.Back.GrownTo(first, spare));
        inward.Fill(grown.Front, grown.Back);
        (sampler, built) = (first > 0 ? inward : null, grown);
    }

    private TableSampler NewSampler()
    {
        ColumnModel model = ColumnModel.Of(shape, Fitted.Values);
        (double Sin, double Cos)[] elevations = [.. Enumerable.Range(0, Columns).Select(ElevationOf)];
        bool isPointSource = shape.IsPointSource;

        // A reference pattern without tilt is the same above and below.
        bool isMirrored = !shape.Beam.IsMeasured && Math.Abs(shape.Steering) < 1e-9;
        RowSampler rowSampler = new(isMirrored ? (Columns / 2) + 1 : Columns, LossesIn)
        {
            ColumnStride = ColumnStride,
            FinestStride = FinestStride,
            IsMirrored = isMirrored,
        };
        return new TableSampler(LossGrids.RowsToSample(Rows, RowStride), rowSampler);

        Func<int, Vector2> LossesIn(int row)
        {
            double r = LossGrids.RangeOf(row, RowsPerOctave);
            return column =>
            {
                (double sin, double cos) = elevations[column];
                FrontAndBack densities = model.At(new ColumnPoint(r * cos, r * sin));
                Vector2 losses = new(LossGrids.LossOf(densities.Front), LossGrids.LossOf(densities.Back));
                return isPointSource ? losses : losses - new Vector2((float)Allowances.NearAxisDb(r * cos, sin));
            };
        }
    }

    /// <summary>A beam too narrow for the columns could pass between two of them, so those beside it are sampled on it.</summary>
    private (double Sin, double Cos) ElevationOf(int column)
    {
        double theta = ((double)column / perDegree) - 90;
        double reach = shape.Beam.VerticalWidth * perDegree < ColumnsInBeam - 1 ? 1.0 / perDegree : 0;
        return double.SinCosPi(Math.Clamp(shape.Beam.Tilt, theta - reach, theta + reach) / 180);
    }

    private int FinestStride(int row)
    {
        double arc = LossGrids.RangeOf(row, RowsPerOctave) * Math.PI / (Columns - 1);
        return (int)Math.Clamp(FinestStep / arc, 1, WidestStretchDegrees * perDegree / 4);
    }

    /// <summary>A reference pattern has one lobe, and a file's are each as wide as its beam.</summary>
    private Func<int, int> ColumnStride(int row)
    {
        double lobe = shape.Beam.IsMeasured ? shape.Beam.VerticalWidth / 5 : shape.Beam.VerticalWidth;
        int least = 2 * FinestStride(row);
        int level = Math.Max(least, (int)(Math.Min(WidestStretchDegrees, lobe) * perDegree));
        int steep = Math.Max(least, (int)(Math.Min(WidestStretchDegrees / 2, lobe) * perDegree));
        return column => Math.Abs(column - (90 * perDegree)) > GratingLobeDegrees * perDegree ? steep : level;
    }

    /// <summary>Past the array's own length the field changes ever more slowly with the range.</summary>
    private int RowStride(int row)
    {
        double r = LossGrids.RangeOf(row, RowsPerOctave);
        double close = FinestStep / (r * Math.Log(2) / RowsPerOctave);
        double far = rowFactor * Math.Sqrt(r / shape.OverallLength);
        return (int)Math.Clamp(Math.Max(close, far), 1, RowsPerOctave / FewestRowsSampled);
    }
}
