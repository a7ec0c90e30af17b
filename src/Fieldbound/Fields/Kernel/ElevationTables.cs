using System.Numerics;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Columns;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// A <see cref="ColumnModel"/> as path loss in dB, in front and behind, with lengths in wavelengths. Rows run by log₂ r, and columns by θ.
/// They are most of an assessment's set-up, so antennas that differ only in band or horizontal width share them.
/// </summary>
internal sealed record ElevationTables(SampleGrid Front, SampleGrid Back, int RowsPerOctave)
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

    private static readonly Memo<(object Shape, int PerDegree, int Octaves), ElevationTables> Known = new(
        CacheSizes.ElevationTables,
        tables => tables.Front.Bytes + tables.Back.Bytes
    );

    /// <param name="shape">The antenna.</param>
    /// <param name="like">The same antenna at one tilt, which sets the columns for all its tilts.</param>
    /// <param name="octaves">How far the rows reach.</param>
    public static ElevationTables Of(ColumnShape shape, ColumnShape like, int octaves)
    {
        int perDegree = (int)Math.Clamp(Math.Ceiling(ColumnsInBeam / Math.Round(like.Beam.VerticalWidth, 1)), 1, MostColumnsPerDegree);
        return Known.Get((KeyOf(shape), perDegree, octaves), _ => Build(shape, perDegree, octaves));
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

    private static ElevationTables Build(ColumnShape shape, int perDegree, int octaves)
    {
        double width = shape.Beam.VerticalWidth;
        int columns = (180 * perDegree) + 1;
        int rowFactor = shape.Beam.IsMeasured ? (int)Math.Ceiling(shape.UniformLength / LengthForRows) : 1;
        int rowsPerOctave = Math.Min(UsualRowsPerOctave * rowFactor, MostRowsPerOctave);
        int rows = (octaves * rowsPerOctave) + 2;

        ColumnModel model = ColumnModel.Of(shape, Fitted.Values);
        (double Sin, double Cos)[] elevations = [.. Enumerable.Range(0, columns).Select(ElevationOf)];
        ElevationTables tables = new(LossGrids.New(rows, columns), LossGrids.New(rows, columns), rowsPerOctave);

        // A reference pattern without tilt is the same above and below.
        bool isMirrored = !shape.Beam.IsMeasured && Math.Abs(shape.Steering) < 1e-9;
        TableSampler sampler = new(isMirrored ? (columns / 2) + 1 : columns, LossesIn)
        {
            ColumnStride = ColumnStride,
            FinestStride = FinestStride,
            IsMirrored = isMirrored,
        };
        sampler.Fill(LossGrids.RowsToSample(rows, RowStride), tables.Front, tables.Back);
        return tables;

        Func<int, Vector2> LossesIn(int row)
        {
            double r = LossGrids.RangeOf(row, rowsPerOctave);
            return column =>
            {
                (double sin, double cos) = elevations[column];
                FrontAndBack densities = model.At(new ColumnPoint(r * cos, r * sin));
                Vector2 losses = new(LossGrids.LossOf(densities.Front), LossGrids.LossOf(densities.Back));
                return shape.IsPointSource ? losses : losses - new Vector2((float)Allowances.NearAxisDb(r * cos, sin));
            };
        }

        // A beam too narrow for the columns could pass between two of them, so those beside it are sampled on it.
        (double Sin, double Cos) ElevationOf(int column)
        {
            double theta = ((double)column / perDegree) - 90;
            double reach = width * perDegree < ColumnsInBeam - 1 ? 1.0 / perDegree : 0;
            return double.SinCosPi(Math.Clamp(shape.Beam.Tilt, theta - reach, theta + reach) / 180);
        }

        int FinestStride(int row)
        {
            double arc = LossGrids.RangeOf(row, rowsPerOctave) * Math.PI / (columns - 1);
            return (int)Math.Clamp(FinestStep / arc, 1, WidestStretchDegrees * perDegree / 4);
        }

        // A reference pattern has one lobe, and a file's are each as wide as its beam.
        int ColumnStride(int row, int column)
        {
            bool isSteep = Math.Abs(((double)column / perDegree) - 90) > GratingLobeDegrees;
            double widest = isSteep ? WidestStretchDegrees / 2 : WidestStretchDegrees;
            double degrees = Math.Min(widest, shape.Beam.IsMeasured ? width / 5 : width);
            return Math.Max(2 * FinestStride(row), (int)(degrees * perDegree));
        }

        // Past the array's own length the field changes ever more slowly with the range.
        int RowStride(int row)
        {
            double r = LossGrids.RangeOf(row, rowsPerOctave);
            double close = FinestStep / (r * Math.Log(2) / rowsPerOctave);
            double far = rowFactor * Math.Sqrt(r / shape.OverallLength);
            return (int)Math.Clamp(Math.Max(close, far), 1, rowsPerOctave / FewestRowsSampled);
        }
    }
}
