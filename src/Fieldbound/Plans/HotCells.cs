using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Plans;

/// <summary>
/// The square cells of a plan in which a person may meet a ratio over some level. A cell is left unmarked only if the bounds prove that
/// nobody in it does, and that a model holds all over it.
/// </summary>
internal sealed class HotCells
{
    private const int CoarseCells = 16;

    /// <summary>Samples lie so many cells apart. A square of cells with a hot sample at each corner is marked without a proof.</summary>
    private const int CellsPerSample = 4;

    private const double SmallestCellMetres = 0.06;

    /// <summary>A proof is loose if it marks more than this many times the sampled area, and that is large enough to matter.</summary>
    private const double LoosestProof = 1.2;
    private const double LeastTightSquareMetres = 15;

    /// <summary>The parts of a space's height at which it is sampled, from its top to its foot.</summary>
    private static readonly double[] SampledHeights = [1, 0.875, 0.75, 0.625, 0.5, 0.25, 0];

    private readonly CellGrid grid;
    private readonly double level;

    private HotCells(Envelope area, int across, double level)
    {
        this.level = level;
        double cell = Math.Max(SmallestCellMetres, Math.Max(area.Width, area.Height) / across);
        grid = new CellGrid(area.MinX, area.MinY, cell, CellsIn(area.Width), CellsIn(area.Height));

        int CellsIn(double metres) => CellsPerSample * (int)Math.Max(1, Math.Ceiling(metres / cell / CellsPerSample));
    }

    /// <summary>The marked cells, in the site's metres.</summary>
    public Geometry Outline =>
        new AffineTransformation(grid.Cell, 0, grid.West, 0, grid.Cell, grid.South).Transform(CellShapes.Union(grid.Marked));

    /// <summary>The square metres in which the samples are over the level. It is an estimate, and leans low.</summary>
    public double SampledArea { get; private set; }

    /// <param name="spaces">Where people can be, each with the field of its measure.</param>
    /// <param name="level">The ratio.</param>
    /// <param name="across">The cells along the longer side of what is hot.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="isTight">Whether a loose proof is done again with smaller boxes.</param>
    /// <returns>Null if nothing is.</returns>
    public static HotCells? Of(
        IReadOnlyList<(Region Region, ExposureField Field)> spaces,
        double level,
        int across,
        CancellationToken cancellation,
        bool isTight = false
    )
    {
        Envelope area = spaces.Aggregate(new Envelope(), (all, space) => all.ExpandedBy(ExtentOf(space.Region, space.Field, level)));
        for (double before = double.PositiveInfinity; !area.IsNull && area.Diameter < before / 2; )
        {
            before = area.Diameter;
            HotCells coarse = new(area, CoarseCells, level);
            coarse.Prove(spaces, partsOfCell: 1, cancellation);
            area = coarse.grid.AroundMarked.Intersection(area);
        }

        if (area.IsNull)
        {
            return null;
        }

        HotCells fine = new(area, across, level);
        fine.Sample(spaces);
        fine.Prove(spaces, partsOfCell: 1, cancellation);
        if (isTight && fine.grid.MarkedArea > LoosestProof * fine.SampledArea && fine.SampledArea > LeastTightSquareMetres)
        {
            fine.grid.ReopenUnproved();
            fine.Prove(spaces, partsOfCell: 4, cancellation);
        }

        return fine.grid.MarkedArea > 0 ? fine : null;
    }

    private static Envelope ExtentOf(Region region, ExposureField field, double level)
    {
        if (!region.Shape.IsInverted)
        {
            return new Envelope(region.Shape.East.Low, region.Shape.East.High, region.Shape.North.Low, region.Shape.North.High);
        }

        double distance = field.Radiators.Max(radiator => radiator.Body.Reach);
        while (field.BoundBeyond(distance) > level && distance < Position.MaxCoordinate / 4)
        {
            distance *= 1.5;
        }

        Envelope around = new(field.Radiators.Select(radiator => new Coordinate(radiator.Frame.Origin.X, radiator.Frame.Origin.Y)));
        around.ExpandBy(distance);
        return around;
    }

    /// <summary>Marks the squares that are hot all round, and in those that are partly so, the cells that are hot at the same height.</summary>
    private void Sample(IReadOnlyList<(Region Region, ExposureField Field)> spaces)
    {
        int across = (grid.Columns / CellsPerSample) + 1;
        double step = CellsPerSample * grid.Cell;
        Layer?[] hotIn = new Layer?[across * ((grid.Rows / CellsPerSample) + 1)];
        foreach ((Region region, ExposureField field) in spaces)
        {
            int[] open = [.. Enumerable.Range(0, hotIn.Length).Where(node => region.Shape.Contains(X(node), Y(node)))];
            foreach (double part in region.Heights.Half > 0 ? SampledHeights : [0])
            {
                Layer layer = new(region, field, part);
                open = Array.FindAll(open, node => hotIn[node] is null);
                Exposure[] values = field.Evaluate(Array.ConvertAll(open, node => layer.At(X(node), Y(node))));
                for (int i = 0; i < open.Length; i++)
                {
                    hotIn[open[i]] = values[i].Ratio > level ? layer : null;
                }
            }
        }

        SampledArea = hotIn.Count(layer => layer is not null) * step * step;
        for (int row = 0; row < grid.Rows; row++)
        {
            for (int column = 0; column < grid.Columns; column++)
            {
                int node = (row / CellsPerSample * across) + (column / CellsPerSample);
                ReadOnlySpan<Layer?> corners = [hotIn[node], hotIn[node + 1], hotIn[node + across], hotIn[node + across + 1]];
                if (corners is [not null, not null, not null, not null])
                {
                    grid.MarkHot(column, row);
                }
                else
                {
                    (corners[0] ?? corners[1] ?? corners[2] ?? corners[3])?.Cells.Add(new CellGrid.Patch(column, row, 1, 1));
                }
            }
        }

        foreach (Layer layer in hotIn.OfType<Layer>().Distinct())
        {
            SampleCells(layer);
        }

        double X(int node) => grid.West + (node % across * step);

        double Y(int node) => grid.South + (node / across * step);
    }

    /// <summary>At the point of each that is nearest to its middle, if the space reaches into it.</summary>
    private void SampleCells(Layer layer)
    {
        List<CellGrid.Patch> reached = [];
        List<Position> points = [];
        foreach (CellGrid.Patch cell in layer.Cells)
        {
            (double x, double y) = layer.Region.Shape.Nearest(grid.EastOf(cell).Middle, grid.NorthOf(cell).Middle);
            if (grid.EastOf(cell).Contains(x) && grid.NorthOf(cell).Contains(y))
            {
                reached.Add(cell);
                points.Add(layer.At(x, y));
            }
        }

        Exposure[] values = layer.Field.Evaluate([.. points]);
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i].Ratio > level)
            {
                grid.MarkHot(reached[i].Column, reached[i].Row);
            }
        }
    }

    private void Prove(IReadOnlyList<(Region Region, ExposureField Field)> spaces, int partsOfCell, CancellationToken cancellation)
    {
        foreach (IGrouping<ExposureField, Region> alike in spaces.GroupBy(space => space.Field, space => space.Region))
        {
            new CellProof(grid, alike.Key, level, partsOfCell).Run([.. alike], cancellation);
        }
    }

    /// <summary>A space at one part of its height, with the cells that are to be sampled there.</summary>
    private sealed class Layer(Region region, ExposureField exposure, double part)
    {
        public Region Region => region;

        public ExposureField Field => exposure;

        public List<CellGrid.Patch> Cells { get; } = [];

        public Position At(double x, double y)
        {
            Interval heights = region.HeightsAt(x, y);
            return new Position(x, y, double.Lerp(heights.Low, heights.High, part));
        }
    }
}
