namespace Fieldbound.Sites;

/// <summary>Tells a surface model, which has the buildings in it, from bare ground: it has blocks with a wall on every side.</summary>
internal static class SurfaceSigns
{
    // All of these are our judgement. Göteborg's two models are their test.
    private const double LookedAtMetres = 150;
    private const double LowestWallMetres = 3;

    /// <summary>A wall rises at least so many metres for each metre on the plan.</summary>
    private const double LeastWallSlope = 1.2;
    private const double WidestBlockMetres = 100;

    /// <summary>Bare ground has less than this part of its cells on such blocks.</summary>
    private const double LeastBlockShare = 0.02;

    /// <summary>Whether a spot lies on such a block, or many lie around it.</summary>
    public static bool AreAround(Terrain terrain, double x, double y)
    {
        HeightGrid grid = terrain.Grid;
        (double column, double row) = terrain.Map.ToGrid(x, y);
        int middleColumn = (int)Math.Clamp(Math.Round(column), 0, grid.Columns - 1);
        int middleRow = (int)Math.Clamp(Math.Round(row), 0, grid.Rows - 1);
        int reach = (int)Math.Ceiling(LookedAtMetres / terrain.CellMetres);
        int left = Math.Max(0, middleColumn - reach);
        int top = Math.Max(0, middleRow - reach);
        int columns = Math.Min(grid.Columns - 1, middleColumn + reach) - left + 1;
        int rows = Math.Min(grid.Rows - 1, middleRow + reach) - top + 1;
        int corner = (top * grid.Columns) + left;
        bool[][] alongRows = [.. Enumerable.Range(0, rows).Select(i => OnBlocks(terrain, corner + (i * grid.Columns), 1, columns))];
        bool[][] alongColumns = [.. Enumerable.Range(0, columns).Select(i => OnBlocks(terrain, corner + i, grid.Columns, rows))];
        int count = Enumerable.Range(0, rows * columns).Count(cell => IsOnBlock(cell % columns, cell / columns));
        return IsOnBlock(middleColumn - left, middleRow - top) || count >= LeastBlockShare * rows * columns;

        bool IsOnBlock(int i, int j) => alongRows[j][i] && alongColumns[i][j];
    }

    /// <summary>Which cells of a line lie between a wall up and a wall down.</summary>
    private static bool[] OnBlocks(Terrain terrain, int first, int step, int count)
    {
        ReadOnlySpan<float> heights = terrain.Grid.Heights;
        double wall = Math.Max(LowestWallMetres, LeastWallSlope * terrain.CellMetres);
        bool[] isOnBlock = new bool[count];
        int? wallUp = null;
        for (int i = 1; i < count; i++)
        {
            double rise = heights[first + (i * step)] - heights[first + ((i - 1) * step)];
            if (rise >= wall)
            {
                wallUp ??= i;
            }
            else if (rise <= -wall && wallUp is { } start)
            {
                isOnBlock.AsSpan(start..i).Fill((i - start) * terrain.CellMetres <= WidestBlockMetres);
                wallUp = null;
            }
        }

        return isOnBlock;
    }
}
