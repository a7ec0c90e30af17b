using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>On a site with no terrain, the altitudes of its buildings can show that the ground is not flat.</summary>
internal static class UnevenGround
{
    /// <summary>Feet that differ by no more than a person's height are level.</summary>
    private const double LevelMetres = Place.PersonHeight;

    private const int NodesAcross = 120;
    private const int MostBuildings = 400;
    private const double MarginMetres = 50;

    /// <summary>The altitude of the foot of the building that is nearest to the spot where z is 0. Null if no building has one.</summary>
    public static double? ZeroAltitudeOf(Site site)
    {
        (double x, double y) = Grounding.ZeroSpot(site);
        return site
            .Buildings.Where(building => building.BaseAltitude is not null)
            .MinBy(building => building.Footprint.Contains(x, y) ? 0 : building.Footprint.Shape.DistanceToEdge(x, y))
            ?.BaseAltitude;
    }

    public static GroundDoubt? DoubtOf(Site site)
    {
        if ((site.GroundAltitudeMetres ?? ZeroAltitudeOf(site)) is not { } zero || site.Buildings.All(each => each.BaseAltitude is null))
        {
            return null;
        }

        double reach = Math.Min(FieldReach.Of(site), PlaceRules.FarthestNearest);
        Building[] near =
        [
            .. site
                .Buildings.Where(building => building.BaseAltitude is not null && PlaceRules.Distance(site, building.Footprint) < reach)
                .OrderBy(building => PlaceRules.Distance(site, building.Footprint))
                .Take(MostBuildings),
        ];
        Interval feet = Interval.Of(near.Select(building => building.BaseAltitude!.Value - zero).Append(0));
        Question question = new("uneven-ground", Footing.Guess)
        {
            Cause =
                $"The site has no terrain, but by their altitudes its buildings stand from {feet.Low:0.#} to {feet.High:0.#} m over its ground.",
            Taken = "the ground is flat",
            Otherwise = "it runs from one building's foot to the next",
            Remedy = "Give the site its terrain.",
        };
        return feet.Farthest <= LevelMetres
            ? null
            : new GroundDoubt(question, each =>
                each with
                {
                    Terrain = Between(near, each),
                    GroundAltitudeMetres = zero,
                    KeepsAltitudes = true,
                }
            );
    }

    /// <summary>Shepard's interpolation, with the fourth power of the distance, so that the nearest building all but decides.</summary>
    private static Terrain Between(Building[] buildings, Site site)
    {
        Position[] feet = Array.ConvertAll(buildings, each => new Position(
            each.Footprint.Shape.East.Middle,
            each.Footprint.Shape.North.Middle,
            each.BaseAltitude!.Value
        ));
        Position[] all = [.. feet, .. site.Antennas.Select(antenna => antenna.Position)];
        Interval east = Interval.Of(all.Select(at => at.X));
        Interval north = Interval.Of(all.Select(at => at.Y));
        double half = Math.Max(east.Half, north.Half) + MarginMetres;
        double cell = 2 * half / (NodesAcross - 1);
        double west = east.Middle - half;
        double south = north.Middle - half;
        IEnumerable<int> nodes = Enumerable.Range(0, NodesAcross);
        double[][] altitudes = [.. nodes.Select(row => nodes.Select(column => At(west + (column * cell), south + (row * cell))).ToArray())];
        return Terrain.FromGrid(altitudes, west, south, cell);

        double At(double x, double y)
        {
            double weighted = 0;
            double weights = 0;
            foreach (Position foot in feet)
            {
                double squared = 1 + ((foot.X - x) * (foot.X - x)) + ((foot.Y - y) * (foot.Y - y));
                weighted += foot.Z / (squared * squared);
                weights += 1 / (squared * squared);
            }

            return Math.Clamp(weighted / weights, Terrain.LandAltitudes.Low, Terrain.LandAltitudes.High);
        }
    }
}
