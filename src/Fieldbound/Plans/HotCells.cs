using Fieldbound.Antennas;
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

    /// <summary>A column is cut into boxes this many cells high, at the finest.</summary>
    private const double FlattestCells = 0.5;

    private const double SmallestCellMetres = 0.06;

    /// <summary>A proof is loose if it marks more than this many times the sampled area, and that is large enough to matter.</summary>
    private const double LoosestProof = 1.2;
    private const double LeastTightSquareMetres = 15;

    private readonly Envelope area;
    private readonly double cell;
    private readonly int columns;
    private readonly int rows;
    private readonly bool[] marked;
    private readonly double level;

    /// <summary>A cell is marked once a box of this width in it cannot be proved.</summary>
    private readonly double finestMetres;

    private HotCells(Envelope area, int across, double level, int partsOfCell = 1)
    {
        this.area = area;
        this.level = level;
        cell = Math.Max(SmallestCellMetres, Math.Max(area.Width, area.Height) / across);
        finestMetres = 1.01 * cell / partsOfCell;
        columns = CellsPerSample * (int)Math.Max(1, Math.Ceiling(area.Width / cell / CellsPerSample));
        rows = CellsPerSample * (int)Math.Max(1, Math.Ceiling(area.Height / cell / CellsPerSample));
        marked = new bool[columns * rows];
    }

    /// <summary>The marked cells, in the site's metres.</summary>
    public Geometry Outline =>
        new AffineTransformation(cell, 0, area.MinX, 0, cell, area.MinY).Transform(
            CellShapes.Union(Enumerable.Range(0, marked.Length).Where(i => marked[i]).Select(i => (i % columns, i / columns)))
        );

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
            coarse.Prove(spaces, cancellation);
            area = coarse.Outline.EnvelopeInternal.Intersection(area);
        }

        if (area.IsNull)
        {
            return null;
        }

        HotCells fine = Proved(partsOfCell: 1);
        if (
            isTight
            && fine.marked.Count(each => each) * fine.cell * fine.cell > LoosestProof * fine.SampledArea
            && fine.SampledArea > LeastTightSquareMetres
        )
        {
            fine = Proved(partsOfCell: 4);
        }

        return fine.marked.Contains(true) ? fine : null;

        HotCells Proved(int partsOfCell)
        {
            HotCells cells = new(area, across, level, partsOfCell);
            cells.Sample(spaces);
            cells.Prove(spaces, cancellation);
            return cells;
        }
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

    /// <summary>From the top of each space to its foot.</summary>
    private void Sample(IReadOnlyList<(Region Region, ExposureField Field)> spaces)
    {
        int across = (columns / CellsPerSample) + 1;
        double step = CellsPerSample * cell;
        bool[] isHot = new bool[across * ((rows / CellsPerSample) + 1)];
        foreach ((Region region, ExposureField field) in spaces)
        {
            int[] open = [.. Enumerable.Range(0, isHot.Length).Where(node => region.Shape.Contains(X(node), Y(node)))];
            foreach (double part in region.Heights.Half > 0 ? (double[])[1, 0.875, 0.75, 0.625, 0.5, 0.25, 0] : [0])
            {
                open = Array.FindAll(open, node => !isHot[node]);
                Exposure[] values = field.Evaluate(Array.ConvertAll(open, node => At(region, node, part)));
                for (int i = 0; i < open.Length; i++)
                {
                    isHot[open[i]] = values[i].Ratio > level;
                }
            }
        }

        SampledArea = isHot.Count(each => each) * step * step;
        for (int i = 0; i < marked.Length; i++)
        {
            int node = (i / columns / CellsPerSample * across) + (i % columns / CellsPerSample);
            marked[i] = isHot[node] && isHot[node + 1] && isHot[node + across] && isHot[node + across + 1];
        }

        double X(int node) => area.MinX + (node % across * step);

        double Y(int node) => area.MinY + (node / across * step);

        Position At(Region region, int node, double part)
        {
            Interval heights = region.HeightsAt(X(node), Y(node));
            return new Position(X(node), Y(node), double.Lerp(heights.Low, heights.High, part));
        }
    }

    private void Prove(IReadOnlyList<(Region Region, ExposureField Field)> spaces, CancellationToken cancellation)
    {
        foreach (IGrouping<ExposureField, Region> alike in spaces.GroupBy(space => space.Field, space => space.Region))
        {
            Prove(alike.Key, [.. alike], cancellation);
        }
    }

    private void Prove(ExposureField field, Region[] regions, CancellationToken cancellation)
    {
        using BoxLevel first = new(field.Radiators, Frame.World);
        using BoxLevel second = new(field.Radiators, Frame.World);
        (BoxLevel open, BoxLevel next) = (first, second);
        List<Block> blocks = [];
        foreach (Region region in regions)
        {
            Block whole = new(region, region.Shape.Edges, 0, 0, columns, rows);
            Box box = region.Over(EastOf(whole), NorthOf(whole));
            if (region.Clip(ref box, whole.Edges, out Position probe) is { } edges)
            {
                open.Add(box, probe);
                blocks.Add(whole with { Edges = edges });
            }
        }

        Radiator[] within = Array.FindAll(field.Radiators, radiator => Array.Exists(regions, region => region.Reaches(radiator)));
        for (; open.Count > 0; (open, next) = (next, open))
        {
            cancellation.ThrowIfCancellationRequested();
            List<int> over = [.. Enumerable.Range(0, open.Count)];
            open.KeepThoseOver(over, _ => level);
            BoxLevel boxes = open;
            open.Sample([.. over.Where(i => blocks[i].IsCell && !marked[IndexOf(blocks[i])])], (i, ratio) =>
                marked[IndexOf(blocks[i])] |= ratio > level
            );
            next.Clear();
            List<Block> nextBlocks = [];
            foreach (int i in over.Union(Enumerable.Range(0, within.Length > 0 ? open.Count : 0).Where(i => MayTouch(boxes[i]))))
            {
                Divide(open, i, blocks[i], next, nextBlocks);
            }

            blocks = nextBlocks;
        }

        bool MayTouch(Box box) => Array.Exists(within, radiator => radiator.MayTouch(box, Frame.World));
    }

    private void Divide(BoxLevel boxes, int i, Block block, BoxLevel next, List<Block> nextBlocks)
    {
        Box box = boxes[i];
        if (IsMarked(block))
        {
            return;
        }

        // The field changes faster with height than across.
        double widest = block.IsCell ? 2 * Math.Max(box.Half.X, box.Half.Y) : cell * Math.Max(block.Columns, block.Rows);
        bool isTall = 2 * box.Half.Z > FlattestCells * Math.Max(widest, finestMetres);
        if (block.IsCell && !isTall && widest <= finestMetres)
        {
            marked[IndexOf(block)] = true;
            return;
        }

        Interval east = block.IsCell ? Interval.Around(box.Centre.X, box.Half.X) : EastOf(block);
        Interval north = block.IsCell ? Interval.Around(box.Centre.Y, box.Half.Y) : NorthOf(block);
        IEnumerable<(Block, Box)> halves =
            isTall ? Halves(box.Heights).Select(heights => (block, Box.Of(east, north, heights)))
            : !block.IsCell ? block.Halves().Select(half => (half, Box.Of(EastOf(half), NorthOf(half), box.Heights)))
            : east.Half >= north.Half ? Halves(east).Select(half => (block, Box.Of(half, north, box.Heights)))
            : Halves(north).Select(half => (block, Box.Of(east, half, box.Heights)));
        foreach ((Block half, Box whole) in halves)
        {
            Box part = whole;
            if (half.Region.Clip(ref part, half.Edges, out Position probe) is { } edges)
            {
                next.Add(part, probe, boxes, i);
                nextBlocks.Add(half with { Edges = edges });
            }
        }
    }

    private static Interval[] Halves(Interval span) => [new(span.Low, span.Middle), new(span.Middle, span.High)];

    private int IndexOf(Block block) => (block.Row * columns) + block.Column;

    private bool IsMarked(Block block)
    {
        for (int row = 0; row < block.Rows; row++)
        {
            if (marked.AsSpan(IndexOf(block) + (row * columns), block.Columns).Contains(false))
            {
                return false;
            }
        }

        return true;
    }

    private Interval EastOf(Block block) => (new Interval(block.Column, block.Column + block.Columns) * cell) + area.MinX;

    private Interval NorthOf(Block block) => (new Interval(block.Row, block.Row + block.Rows) * cell) + area.MinY;

    /// <summary>Some cells of a region, with the edges of its outline that cross them.</summary>
    private readonly record struct Block(Region Region, PlanShape.Edge[] Edges, int Column, int Row, int Columns, int Rows)
    {
        public bool IsCell => Columns == 1 && Rows == 1;

        public Block[] Halves() =>
            Columns >= Rows
                ? [this with { Columns = Columns / 2 }, this with { Column = Column + (Columns / 2), Columns = Columns - (Columns / 2) }]
                : [this with { Rows = Rows / 2 }, this with { Row = Row + (Rows / 2), Rows = Rows - (Rows / 2) }];
    }
}
