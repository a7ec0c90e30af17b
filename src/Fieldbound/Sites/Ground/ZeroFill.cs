using System.Runtime.CompilerServices;

namespace Fieldbound.Sites;

/// <summary>
/// Finds cells that were filled with 0 for want of data, as gdalwarp does by default. The sea is 0 too, but a coast is seldom sheer all
/// along.
/// </summary>
internal static class ZeroFill
{
    // Both are our judgement. A step is sheer if it is also as high as a cell is wide.
    private const double LowestStepMetres = 3;
    private const double LeastSheerShare = 0.5;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsIn(Terrain terrain)
    {
        ReadOnlySpan<float> heights = terrain.Grid.Heights;
        int columns = terrain.Grid.Columns;
        double step = Math.Max(LowestStepMetres, terrain.CellMetres);
        int rim = 0;
        int sheer = 0;
        for (int cell = heights.Contains(0) ? 0 : heights.Length; cell < heights.Length - columns; cell++)
        {
            Count(heights[cell], heights[cell + columns]);
            Count(heights[cell], heights[(cell + 1) % columns == 0 ? cell : cell + 1]);
        }

        return sheer > LeastSheerShare * rim;

        void Count(float one, float other)
        {
            if (one == 0 != (other == 0))
            {
                rim++;
                sheer += Math.Abs(one - other) >= step ? 1 : 0;
            }
        }
    }

    /// <summary>The site with those cells taken for no data. If an antenna stands on them, they are only filled from their rim.</summary>
    public static Site TakenOut(Site site)
    {
        Terrain terrain = site.Terrain!;
        float[] altitudes = terrain.Grid.Heights.ToArray();
        if (!altitudes.AsSpan().ContainsAnyExcept(0))
        {
            return site;
        }

        altitudes.AsSpan().Replace(0, float.NaN);
        Terrain withVoids = new(altitudes, terrain.Grid.Columns, terrain.Map) { Name = terrain.Name };
        bool holdsAntennas = site.Antennas.All(each => withVoids.Covers(Footprint.FromPoint(each.Position.X, each.Position.Y)));
        return site with { Terrain = holdsAntennas ? withVoids : terrain with { Grid = withVoids.Grid } };
    }
}
