using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Fieldbound.Sites;

/// <summary>The cells of a raster that have no data.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Deep">Covers those too far from any data for their height to be told, in the coordinates of <see cref="CellShapes.Union"/>.</param>
internal sealed record Voids(int Count, Geometry Deep)
{
    /// <summary>Our judgement: within this many metres of known ground, no hill can hide.</summary>
    public const double ShallowMetres = 5;

    /// <summary>Deep cells are gathered into so many blocks along the raster's longer side, at most.</summary>
    private const int MostBlocks = 256;

    /// <summary>Fills the cells that are NaN, ring by ring from the rim, each with the highest of its neighbours in the ring before.</summary>
    /// <param name="heights">Row after row, with at least one that is known.</param>
    /// <param name="columns">In a row.</param>
    /// <param name="cellMetres">The side of a cell.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Voids Fill(float[] heights, int columns, double cellMetres)
    {
        int block = 1 + (Math.Max(columns, heights.Length / columns) / MostBlocks);
        List<int> ring = [];
        for (int cell = 0; cell < heights.Length; cell++)
        {
            if (float.IsNaN(heights[cell]) && float.IsFinite(HighestAround(cell)))
            {
                ring.Add(cell);
            }
        }

        int count = 0;
        HashSet<(int, int)> deep = [];
        for (int depth = 1; ring.Count > 0; depth++)
        {
            float[] filled = [.. ring.Select(HighestAround)];
            for (int i = 0; i < filled.Length; i++)
            {
                heights[ring[i]] = filled[i];
                if (depth * cellMetres > ShallowMetres)
                {
                    deep.Add((ring[i] % columns / block, ring[i] / columns / block));
                }
            }

            count += ring.Count;
            ring = NextRing(ring);
        }

        return new Voids(count, AffineTransformation.ScaleInstance(block, block).Transform(CellShapes.Union(deep)));

        // A cell that waits in the next ring is marked as infinitely low, so that it is taken once and lends no height.
        List<int> NextRing(List<int> last)
        {
            List<int> next = [];
            foreach (int cell in last)
            {
                for (int side = 0; side < 4; side++)
                {
                    int neighbour = Beside(cell, side);
                    if (float.IsNaN(heights[neighbour]))
                    {
                        heights[neighbour] = float.NegativeInfinity;
                        next.Add(neighbour);
                    }
                }
            }

            return next;
        }

        float HighestAround(int cell)
        {
            float highest = float.NegativeInfinity;
            for (int side = 0; side < 4; side++)
            {
                highest = float.MaxNumber(highest, heights[Beside(cell, side)]);
            }

            return highest;
        }

        // At the raster's edge it is the cell itself.
        int Beside(int cell, int side) =>
            side switch
            {
                0 when cell % columns > 0 => cell - 1,
                1 when cell % columns < columns - 1 => cell + 1,
                2 when cell >= columns => cell - columns,
                3 when cell + columns < heights.Length => cell + columns,
                _ => cell,
            };
    }
}
