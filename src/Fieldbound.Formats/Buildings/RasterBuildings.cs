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

    private const double MostBuriedShare = 0.2;

    /// <summary>Named "block 1" and so on, from the nearest to the antennas.</summary>
    public static (Building[] Blocks, Building[] Possible) Read(HeightRaster raster, Site site, Findings findings)
    {
        double reach = Math.Max(LeastReadMetres, FieldReach.Of(site));
        Envelope area = RasterWindow.AntennasOf(site);
        area.ExpandBy(reach);
        RasterRoofs roofs = new(raster, site, area, findings);
        if (roofs.BuriedShare > MostBuriedShare)
        {
            throw raster.Mosaic.File.Refusal(
                "Much of the raster lies under the ground.",
                "If it holds metres over the ground, name it as heights. Otherwise check its unit, and the terrain's."
            );
        }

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
            $"{raster.Mosaic.Name}: whatever is {RasterRoofs.LowestMetres} m high or more is taken for a building. It is read to {roofs.ReachMetres:0} m from the antennas."
        );
        HashSet<string> taken = [.. site.Buildings.Select(each => each.Id), .. site.Places.Select(each => each.Id)];
        IEnumerable<string> ids = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(i => Invariant($"block {i}"))
            .Where(id => !taken.Contains(id));
        Point first = new(site.Antennas[0].Position.X, site.Antennas[0].Position.Y);
        return (
            [.. blocks.OrderBy(block => block.Outline.Geometry.Distance(first)).Zip(ids, (block, id) => block.As(id))],
            Unseen(raster, roofs, site)
        );
    }

    /// <summary>Under the other reading, a building of any height stands wherever the raster ends, or has a hole, within the field's reach.</summary>
    private static Building[] Unseen(HeightRaster raster, RasterRoofs roofs, Site site)
    {
        string name = raster.Mosaic.Name;
        Question question = new(Question.IdOf("unseen-buildings", name), Footing.Guess)
        {
            Cause = $"{name} ends or has no data where the field can still matter.",
            Taken = "no building stands there",
            Otherwise = "one stands there that reaches a beam",
            Remedy = "Fill the hole from another source.",
        };
        Geometry near = new MultiPoint([.. site.Antennas.Select(each => new Point(each.Position.X, each.Position.Y))]).Buffer(
            FieldReach.Of(site)
        );
        return roofs.UnseenIn(near) is { } unseen
            ?
            [
                new Building
                {
                    Id = DoubtedBuildings.UnseenPartOf(name),
                    Footprint = unseen,
                    HeightMetres = 0,
                    Doubt = new HeightDoubt(question, TakenMetres: 0, null),
                },
            ]
            : [];
    }
}
