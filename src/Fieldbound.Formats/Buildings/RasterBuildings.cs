using Fieldbound.Formats.Rasters;
using Fieldbound.Input;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Formats.Buildings;

/// <summary>Buildings from a raster alone, where there are no outlines.</summary>
internal static class RasterBuildings
{
    private const double LeastReadMetres = 200;
    private const int MostBlocks = 20_000;

    /// <summary>Even a dense town has streets. A raster with less open ground than this holds altitudes.</summary>
    private const double LeastOpenShare = 0.05;

    /// <summary>Named "block 1" and so on, from the nearest to the antennas.</summary>
    public static Building[] Read(HeightRaster raster, Site site, Findings findings)
    {
        double reach = Math.Max(LeastReadMetres, FieldReach.Of(site));
        Envelope area = RasterWindow.AntennasOf(site);
        area.ExpandBy(reach);
        RasterRoofs roofs = new(raster, site, area, findings);
        if (roofs.OpenShare < LeastOpenShare)
        {
            throw raster.Mosaic.File.Refusal(
                raster.IsSurface
                    ? "The surface lies over the terrain everywhere."
                    : "The raster has no open ground, so it seems to hold altitudes.",
                raster.IsSurface
                    ? "Check that both count in metres, and from the same sea level."
                    : "Name a surface model as { surface: NAME } among the buildings, and the bare ground as terrain."
            );
        }

        Solid[] blocks = [.. roofs.Blocks().Take(MostBlocks + 1)];
        if (blocks.Length > MostBlocks)
        {
            throw raster.Mosaic.File.Refusal(
                Invariant($"There are more than {MostBlocks} blocks around the site."),
                "Give their outlines as file, beside the raster."
            );
        }

        findings.Warn(
            "raster-blocks",
            $"{raster.Mosaic.Name}: whatever is {RasterRoofs.LowestMetres} m high or more is taken for a building, and a cell with no data for open ground. It is read to {roofs.ReachMetres:0} m from the antennas."
        );
        HashSet<string> taken = [.. site.Buildings.Select(each => each.Id), .. site.Places.Select(each => each.Id)];
        IEnumerable<string> ids = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(i => Invariant($"block {i}"))
            .Where(id => !taken.Contains(id));
        Point first = new(site.Antennas[0].Position.X, site.Antennas[0].Position.Y);
        return [.. blocks.OrderBy(block => block.Outline.Geometry.Distance(first)).Zip(ids, (block, id) => block.As(id))];
    }
}
