using Fieldbound.Input;

namespace Fieldbound.Sites;

/// <summary>What a site's terrain must satisfy.</summary>
internal static class TerrainRules
{
    /// <summary>SRTM's coarser tiles have 93 m. A cell larger than this is larger than most sites.</summary>
    public const double CoarsestMetres = 100;

    private const int MostNamed = 5;

    /// <param name="site">It has been through <see cref="Grounding"/>.</param>
    /// <param name="findings">Where problems go.</param>
    public static void Check(Site site, Findings findings)
    {
        if (site.Terrain is not { } terrain)
        {
            return;
        }

        CheckCells(terrain.Name, terrain.CellMetres, findings);
        foreach (Antenna antenna in site.Antennas)
        {
            CheckAntenna(antenna, site, terrain, findings);
        }

        if (terrain.Voids.Count > 0)
        {
            findings.Warn(
                "terrain-no-data",
                $"{terrain.Name} has cells with no data around the site ({terrain.Voids.Count}). Each takes the height of the nearest ground, on the high side."
            );
        }

        string[] beyond =
        [
            .. site.Buildings.Where(each => !terrain.Covers(each.Footprint)).Select(each => each.Id),
            .. site.Places.Where(each => !each.HasExactHeights && !terrain.Covers(each.Footprint)).Select(each => each.Id),
        ];
        if (beyond.Length > 0)
        {
            findings.Warn(
                "beyond-terrain",
                $"{terrain.Name} does not give all the ground under these, so they stand on that of its nearest data: {Wording.Some(beyond, MostNamed)}."
            );
        }
    }

    public static void CheckCells(string name, double cellMetres, Findings findings)
    {
        if (cellMetres > CoarsestMetres)
        {
            findings.Refuse(
                new InputPlace(name),
                Invariant($"The cells are {cellMetres:0} m wide, which is too coarse for a site."),
                Invariant($"Give terrain with cells of at most {CoarsestMetres} m, and if you can, of 5 m or less.")
            );
        }
    }

    private static void CheckAntenna(Antenna antenna, Site site, Terrain terrain, Findings findings)
    {
        (double x, double y, _) = antenna.Position;
        string id = Wording.Quote(antenna.Id);
        if (!terrain.Extent.Contains(x, y))
        {
            findings.Refuse(
                new InputPlace(terrain.Name),
                Invariant(
                    $"The terrain does not cover the antenna {id}: it ends {terrain.Extent.Shape.DistanceToEdge(x, y):0} m before it."
                ),
                "Check the antenna's position and the terrain's coordinate system, or add the tile that is missing."
            );
        }
        else if (!terrain.Covers(Footprint.FromPoint(x, y)))
        {
            findings.Refuse(
                new InputPlace(terrain.Name),
                $"The terrain has no data under the antenna {id}.",
                "Fill its voids, as gdal_fillnodata does, or add the tile that is missing."
            );
        }
        else if (site.HeightOf(antenna.Centre) is < -1e-6 and var height)
        {
            findings.Refuse(
                SiteRules.PlaceOf(antenna, antenna.Bands[0], "height_m"),
                Invariant($"The antenna {id} lies {-height:0.#} m under the ground."),
                "Check its height, and that the terrain shows the bare ground."
            );
        }
    }
}
