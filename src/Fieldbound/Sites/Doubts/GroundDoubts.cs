using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>A question about the ground.</summary>
/// <param name="Question">What is unclear.</param>
/// <param name="Other">Gives a site under the other reading, or null if nothing says what it would be.</param>
/// <param name="OnlyAdds">Whether that reading keeps every place of the one taken.</param>
internal sealed record GroundDoubt(Question Question, Func<Site, Site?> Other, bool OnlyAdds = false);

/// <summary>Finds the doubts that a site's terrain raises, and the altitudes of its buildings. docs/terrain.md lists them.</summary>
internal static class GroundDoubts
{
    /// <summary>Our judgement: cells wider than this many metres can miss a bank or a knoll.</summary>
    private const double CoarseMetres = 20;

    /// <summary>Our judgement of how much they can miss, for each metre of their side. It is 9 m for SRTM's coarser tiles.</summary>
    private const double MissedPerMetre = 0.1;

    private const int MostNamed = 5;

    /// <param name="site">It has been through <see cref="Grounding"/>.</param>
    public static IEnumerable<GroundDoubt> Of(Site site)
    {
        GroundDoubt?[] doubts = site.Terrain is { } terrain
            ?
            [
                .. UnknownGround.DoubtsOf(site),
                Coarse(terrain),
                Surface(site, terrain),
                Unit(terrain),
                Zeros(terrain),
                Picture(terrain),
                Altitudes(site),
                Hosts(site),
                Buried(site),
            ]
            : [UnevenGround.DoubtOf(site)];
        return doubts.OfType<GroundDoubt>();
    }

    /// <summary>How far the true ground may lie from a terrain's, in metres, for the size of its cells alone.</summary>
    public static double MissedMetres(Terrain terrain) => MissedPerMetre * terrain.CellMetres;

    private static GroundDoubt? Coarse(Terrain terrain)
    {
        double missed = Math.Round(MissedMetres(terrain), 1);
        Question question = new("terrain-coarse", Footing.Guess)
        {
            Cause = $"The cells of {terrain.Name} are {terrain.CellMetres:0} m wide, and can miss a bank or a knoll.",
            Taken = "the ground is smooth between them",
            Otherwise = $"around the antennas it is {missed} m higher",
            Remedy = "Give finer terrain.",
        };
        return terrain.CellMetres > CoarseMetres ? new GroundDoubt(question, site => Raised(site, missed)) : null;
    }

    /// <summary>The corners of each antenna's own cell stay, and so does the antenna.</summary>
    private static Site Raised(Site site, double metres)
    {
        (double Column, double Row)[] feet = [.. site.Antennas.Select(each => site.Terrain!.Map.ToGrid(each.Position.X, each.Position.Y))];
        return site with
        {
            Terrain = site.Terrain!.With(
                (column, row, altitude) =>
                    altitude + (Array.Exists(feet, foot => Math.Abs(column - foot.Column) < 1 && Math.Abs(row - foot.Row) < 1) ? 0 : metres)
            ),
        };
    }

    private static GroundDoubt? Surface(Site site, Terrain terrain)
    {
        Question question = new("terrain-surface", Footing.Guess)
        {
            Cause = $"{terrain.Name} has blocks with upright sides, as a surface model has.",
            Taken = "it is the bare ground",
            Otherwise = "it has the roofs in it, and heights would count from them",
            Remedy = "Give the model of the bare ground as terrain, and this one as the surface of the buildings.",
        };
        IEnumerable<Position> masts = site
            .Antennas.Select(antenna => antenna.Position)
            .DistinctBy(at => (Math.Round(at.X), Math.Round(at.Y)));
        return masts.Any(at => SurfaceSigns.AreAround(terrain, at.X, at.Y)) ? new GroundDoubt(question, _ => null) : null;
    }

    private static GroundDoubt? Unit(Terrain terrain)
    {
        Question question = new("terrain-unit", Footing.Guess)
        {
            Cause = $"The grid of {terrain.Name} counts in feet, and nothing gives the unit of its heights.",
            Taken = "they are feet",
            Otherwise = "they are metres",
            Remedy = "Give unit beside the file's name in the site file.",
        };
        return terrain.OtherUnit is { } factor
            ? new GroundDoubt(question, site =>
                site with
                {
                    Terrain = site.Terrain!.With((_, _, altitude) => altitude * factor),
                    GroundAltitudeMetres = site.GroundAltitudeMetres * factor,
                }
            )
            : null;
    }

    private static GroundDoubt? Altitudes(Site site)
    {
        string[] ids = [.. site.Buildings.Where(building => building.StandsOnTerrain).Select(building => building.Id)];
        Question question = new("building-altitudes", Footing.Guess)
        {
            Cause = $"The altitudes of these buildings disagree with the terrain: {Wording.Some(ids, MostNamed)}.",
            Taken = "they stand on the terrain",
            Otherwise = "their own altitudes are right",
            Remedy = "Check that both count in metres, and from the same sea level.",
        };
        return ids.Length == 0 ? null : new GroundDoubt(question, each => each with { KeepsAltitudes = true });
    }

    private static GroundDoubt? Hosts(Site site)
    {
        const double noticeableMetres = 0.5;
        string[] ids = [.. site.Buildings.Where(each => Grounding.RiseOf(each, site) > noticeableMetres).Select(each => each.Id)];
        Question question = new("roof-level", Footing.Guess)
        {
            Cause = $"These buildings carry antennas, and stand on a slope: {Wording.Some(ids, MostNamed)}.",
            Taken = "their height counts from the ground under those antennas",
            Otherwise = "it counts from the highest ground at their walls",
            Remedy = "Give the roof's height over the ground under those antennas.",
        };
        return ids.Length == 0 ? null : new GroundDoubt(question, each => each with { HostsStandHigh = true });
    }

    private static GroundDoubt? Zeros(Terrain terrain)
    {
        Question question = new("terrain-zeros", Footing.Guess)
        {
            Cause = $"{terrain.Name} drops sheer to cells of exactly 0.",
            Taken = "they are at sea level",
            Otherwise = "they have no data",
            Remedy = "Fill the hole from another source.",
        };
        return terrain.HasZeroFill ? new GroundDoubt(question, ZeroFill.TakenOut) : null;
    }

    private static GroundDoubt? Picture(Terrain terrain)
    {
        Question question = new("terrain-picture", Footing.Guess)
        {
            Cause = $"The cells of {terrain.Name} have 8 bits, as those of a shaded relief have.",
            Taken = "they are metres",
            Otherwise = "they are shades of grey",
            Remedy = "Give the model of the bare ground.",
        };
        return terrain.MayBePicture ? new GroundDoubt(question, _ => null) : null;
    }

    private static GroundDoubt? Buried(Site site)
    {
        string[] ids =
        [
            .. from place in site.Places
            where place is { HasExactHeights: true, Access: not Access.Closed }
            where place.Heights.High < site.Ground!.Under(place.Footprint).Low - MissedMetres(site.Terrain!)
            select place.Id,
        ];
        Question question = new("place-under-ground", Footing.Guess)
        {
            Cause = $"The z_m of these places lies under the terrain: {Wording.Some(ids, MostNamed)}.",
            Taken = "it counts from the ground at the origin",
            Otherwise = "it counts from the ground under them",
            Remedy = "If so, give height_m in its place.",
        };
        return ids.Length == 0
            ? null
            : new GroundDoubt(question, each =>
                each with
                {
                    Places = [.. each.Places.Select(place => ids.Contains(place.Id) ? OnGround(place) : place)],
                }
            );

        static Place OnGround(Place place) =>
            place with
            {
                HasExactHeights = false,
                FloorMetres = Math.Max(0, place.FloorMetres),
                TopMetres = Math.Max(Place.PersonHeight, place.Heights.High),
            };
    }
}
