using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Plans;

/// <summary>Marks each open cell of a grid unless the bounds prove that nobody in it meets a ratio over the level, and that a model holds all over it.</summary>
/// <param name="grid">The cells.</param>
/// <param name="field">That of the regions' measure.</param>
/// <param name="level">The ratio.</param>
/// <param name="partsOfCell">A cell is marked once a box that is this many times narrower cannot be proved.</param>
internal sealed class CellProof(CellGrid grid, ExposureField field, double level, int partsOfCell)
{
    /// <summary>A column is cut into boxes this many cells high, at the finest. The field changes faster with height than across.</summary>
    private const double FlattestCells = 0.5;

    private readonly double finestMetres = 1.01 * grid.Cell / partsOfCell;
    private List<Block> blocks = [];
    private List<Block> nextBlocks = [];

    public void Run(Region[] regions, CancellationToken cancellation)
    {
        using BoxLevel first = new(field.Radiators, Frame.World);
        using BoxLevel second = new(field.Radiators, Frame.World);
        (BoxLevel open, BoxLevel next) = (first, second);
        foreach (Region region in regions)
        {
            Box box = region.Over(grid.EastOf(grid.Whole), grid.NorthOf(grid.Whole));
            if (region.Clip(ref box, region.Shape.Edges, out Position probe) is { } edges)
            {
                open.Add(box, probe);
                blocks.Add(new Block(region, edges, grid.Whole, MayTouch: true));
            }
        }

        Radiator[] within = Array.FindAll(field.Radiators, radiator => Array.Exists(regions, region => region.Reaches(radiator)));
        for (; open.Count > 0; (open, next, blocks, nextBlocks) = (next, open, nextBlocks, blocks))
        {
            cancellation.ThrowIfCancellationRequested();
            List<int> over = [.. Enumerable.Range(0, open.Count)];
            open.KeepThoseOver(over, _ => level);
            if (open.IsWorthSampling)
            {
                open.Sample([.. over.FindAll(i => blocks[i].Cells.IsCell && grid.IsAnyOpen(blocks[i].Cells))], TakeProbe);
            }

            DivideAll(open, next, within);
        }
    }

    private static bool MayTouch(Radiator[] radiators, in Box box)
    {
        foreach (Radiator radiator in radiators)
        {
            if (radiator.MayTouch(box, Frame.World))
            {
                return true;
            }
        }

        return false;
    }

    private void TakeProbe(int box, double ratio)
    {
        if (ratio > level)
        {
            grid.MarkHot(blocks[box].Cells.Column, blocks[box].Cells.Row);
        }
    }

    /// <param name="open">The boxes.</param>
    /// <param name="next">Takes their halves.</param>
    /// <param name="within">The antennas that a person can come within λ/4 of.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DivideAll(BoxLevel open, BoxLevel next, Radiator[] within)
    {
        next.Clear();
        nextBlocks.Clear();
        Span<Block> all = CollectionsMarshal.AsSpan(blocks);
        for (int i = 0; i < all.Length; i++)
        {
            Block block = all[i] with { MayTouch = all[i].MayTouch && MayTouch(within, open[i]) };
            if ((block.MayTouch || !(open.Bound(i) <= level)) && grid.IsAnyOpen(block.Cells))
            {
                Divide(open, i, block, next);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(BoxLevel open, int i, in Block block, BoxLevel next)
    {
        Box box = open[i];
        CellGrid.Patch cells = block.Cells;
        double widest = cells.IsCell ? 2 * Math.Max(box.Half.X, box.Half.Y) : grid.Cell * Math.Max(cells.Columns, cells.Rows);
        bool isTall = 2 * box.Half.Z > FlattestCells * Math.Max(widest, finestMetres);
        if (cells.IsCell && !isTall && widest <= finestMetres)
        {
            grid.MarkUnproved(cells.Column, cells.Row);
        }
        else if (isTall || cells.IsCell)
        {
            const double never = double.PositiveInfinity;
            (Box low, Box high) = box.Split(isTall ? new Vector3D(never, never, 1) : new Vector3D(1, 1, never));
            Add(low, block, next, open, i);
            Add(high, block, next, open, i);
        }
        else
        {
            (CellGrid.Patch one, CellGrid.Patch other) = cells.Halves();
            Add(Box.Of(grid.EastOf(one), grid.NorthOf(one), box.Heights), block with { Cells = one }, next, open, i);
            Add(Box.Of(grid.EastOf(other), grid.NorthOf(other), box.Heights), block with { Cells = other }, next, open, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Box part, in Block block, BoxLevel next, BoxLevel open, int parent)
    {
        if (grid.IsAnyOpen(block.Cells) && block.Region.Clip(ref part, block.Edges, out Position probe) is { } edges)
        {
            next.Add(part, probe, open, parent);
            nextBlocks.Add(block with { Edges = edges });
        }
    }

    /// <summary>Some cells of a region, with the edges of its outline that cross them, and whether they may lie where no model holds.</summary>
    private readonly record struct Block(Region Region, PlanShape.Edge[] Edges, CellGrid.Patch Cells, bool MayTouch);
}
