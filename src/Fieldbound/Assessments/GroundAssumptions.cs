using Fieldbound.Assessments.Search;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>States what an assessment takes people to stand on.</summary>
internal static class GroundAssumptions
{
    public static IEnumerable<Notice> Of(SiteSearch search)
    {
        Site site = search.Site;
        yield return new Notice("people", People(site));
        if (site.Ground is not { Terrain: var terrain } ground)
        {
            yield break;
        }

        yield return new Notice(
            "terrain",
            $"The ground is that of {terrain.Name}, with cells of {terrain.CellMetres:0.#} m, and z = 0 lies {ground.ZeroAltitude:0.0} m above the sea. The terrain shields nothing."
        );
        double toEdge = site.Antennas.Min(antenna => terrain.Extent.Shape.DistanceToEdge(antenna.Position.X, antenna.Position.Y));
        double beyond = search.FieldOf(search.Options.Group).BoundBeyond(toEdge);
        yield return new Notice(
            "terrain-edge",
            $"The terrain is used to at least {Rounding.Down(toEdge, 0):0} m from the antennas. Past its edge the ground runs on level; at any other height, exposure there is at most {Rounding.Percent(beyond)} of the limit."
        );
        if (site.Buildings.Any(building => building.BaseAltitude is null || building.StandsOnTerrain))
        {
            yield return new Notice(
                "buildings-on-slope",
                "A building's height counts from the highest ground at its walls, or from the ground under the antennas on it. Its rooms reach down to the lowest."
            );
        }
    }

    private static Phrase People(Site site) =>
        (site.Ground is not null, site.Buildings.Count + site.Places.Count > 0) switch
        {
            (false, false) => (Phrase)
                "People are taken to be anywhere from 0 to 2 m above flat ground. No buildings or places are given, so roofs, balconies and slopes are not assessed.",
            (true, false) =>
                "People are taken to be anywhere from 0 to 2 m above the terrain. No buildings or places are given, so roofs and balconies are not assessed.",
            (false, true) =>
                "People are taken to be anywhere from 0 to 2 m above flat ground and the roofs, on each floor and at each facade, and in the named places, unless these are closed. Balconies that jut out, and slopes, count only where they are named.",
            _ =>
                "People are taken to be anywhere from 0 to 2 m above the terrain and the roofs, on each floor and at each facade, and in the named places, unless these are closed. Balconies that jut out count only where they are named.",
        };
}
