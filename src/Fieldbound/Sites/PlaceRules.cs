using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>What a site's buildings and places must satisfy.</summary>
internal static class PlaceRules
{
    public const string GroundId = "ground";
    public const double TallestMetres = 1000;

    /// <summary>If not one building is this near an antenna, in metres, they are somewhere else than the user thinks.</summary>
    public const double FarthestNearest = 2000;

    /// <summary>A ladder may end this many metres outside its roof.</summary>
    public const double FarthestEntryMetres = 0.5;

    private const double FarthestOfAll = 50_000;

    /// <summary>A bracket may hold an antenna this many metres outside the walls.</summary>
    private const double LongestBracket = 2;

    public static void Check(Site site, Findings findings)
    {
        HashSet<string> ids = [GroundId];
        foreach (Building building in site.Buildings)
        {
            CheckShared(building.Id, building.Footprint, building.Access, building.Limits);
            Refuse(
                building.HeightMetres is not (>= 0 and <= TallestMetres),
                building.Id,
                "The height must be from 0 to 1000 m.",
                "Give the roof's height over the ground."
            );
            Refuse(building.Levels < 1, building.Id, "There must be at least one level.", "Leave the levels out if they are unknown.");
            Refuse(
                building.Footprint.Shape.Edges.Length < 3,
                building.Id,
                "A building needs an outline.",
                "Give its corners, or make it a place."
            );
            foreach (Entry entry in building.Entries)
            {
                double off = building.Footprint.Geometry.Distance(new NetTopologySuite.Geometries.Point(entry.X, entry.Y));
                Refuse(
                    !(off <= FarthestEntryMetres),
                    building.Id,
                    Invariant($"The entry {Wording.Quote(entry.Id)} lies {off:0.#} m off the roof."),
                    "Give its x_m and y_m from the site's origin, on the roof or at its edge."
                );
            }

            WarnOfLevels(building.Id, building.HeightMetres, building.Levels, findings);
        }

        foreach (Antenna antenna in site.Antennas)
        {
            if (
                antenna.Roof?.Footprint.Shape.Nearest(antenna.Position.X, antenna.Position.Y) is var (x, y)
                && double.Hypot(x - antenna.Position.X, y - antenna.Position.Y) is > LongestBracket and var gap
            )
            {
                findings.Warn(
                    "off-its-roof",
                    $"{Wording.OneLine(antenna.Id)}: it is said to be on the roof of {Wording.OneLine(antenna.Roof.Id)}, but stands {gap:0.#} m outside that building. It is assessed where it stands; check its position."
                );
            }
        }

        foreach (Place place in site.Places.Concat(site.WorkAreas))
        {
            Refuse(
                place.OnRoofOf is not null && place.RoofIn(site)?.Footprint.Geometry.Intersects(place.Footprint.Geometry) != true,
                place.Id,
                $"It does not lie on a building {Wording.Quote(place.OnRoofOf ?? "")}.",
                "Check on_roof_of and its position."
            );
            CheckShared(place.Id, place.Footprint, place.Access, place.Limits);
            bool isAnyLevel = place.HasExactHeights && (site.Terrain is not null || site.GroundAltitudeMetres is not null);
            Interval allowed = isAnyLevel ? Interval.Around(0, 2 * Terrain.LandAltitudes.Half) : new(0, TallestMetres + Place.PersonHeight);
            Refuse(
                !(allowed.Contains(place.Heights.Low) && allowed.Contains(place.Heights.High) && place.Heights.Low <= place.Heights.High),
                place.Id,
                Invariant($"The heights must run upward, from {allowed.Low:0} to {(isAnyLevel ? allowed.High : TallestMetres):0} m."),
                "Give them over the ground. For a place downhill, give the site its terrain."
            );
        }

        if (
            site.Antennas.Count > 0
            && site.Buildings.Count > 0
            && site.Buildings.Min(building => Distance(site, building.Footprint)) is > FarthestNearest and < FarthestOfAll and var nearest
        )
        {
            findings.Refuse(
                default,
                Invariant($"The nearest building is {nearest / 1000:0.#} km from the antennas."),
                "Check the site's location, and the buildings' coordinates."
            );
        }

        void CheckShared(string id, Footprint footprint, Access access, LimitSet? limits)
        {
            Refuse(!ids.Add(id), id, "This id is taken.", $"Give each building and place its own; \"{GroundId}\" is reserved.");
            Refuse(
                site.Antennas.Count > 0 && Distance(site, footprint) >= FarthestOfAll,
                id,
                "It lies over 50 km from the antennas.",
                "Check for a swapped latitude and longitude, or another coordinate system."
            );
            Refuse(
                footprint.WasRepaired && access != Access.Public,
                id,
                "The outline crosses itself, so it is not clear what is closed to the public.",
                "Put its corners in order."
            );
            foreach (Antenna antenna in limits is null ? [] : site.Antennas)
            {
                foreach (Band band in antenna.Bands)
                {
                    SiteRules.CheckFrequency(band.Frequency, band.UpperFrequency, limits!, PlaceOf(id), findings);
                }
            }
        }

        void Refuse(bool isWrong, string id, string cause, string remedy)
        {
            if (isWrong)
            {
                findings.Refuse(PlaceOf(id), cause, remedy);
            }
        }
    }

    private static void WarnOfLevels(string id, double? height, double? levels, Findings findings)
    {
        if (HeightDoubt.Contradicts(height, levels))
        {
            findings.Warn(
                "height-against-levels",
                $"The building {Wording.OneLine(id)} is {height:0.#} m high, which is too low for its levels ({levels:0.#}). The height is used; a taller building would be more exposed."
            );
        }
    }

    /// <summary>Metres from the nearest antenna to the footprint's bounding rectangle.</summary>
    public static double Distance(Site site, Footprint footprint)
    {
        PlanShape shape = footprint.Shape;
        double least = double.PositiveInfinity;
        foreach (Antenna antenna in site.Antennas)
        {
            (double x, double y) = (
                Math.Max(0, Math.Abs(antenna.Position.X - shape.East.Middle) - shape.East.Half),
                Math.Max(0, Math.Abs(antenna.Position.Y - shape.North.Middle) - shape.North.Half)
            );
            least = Math.Min(least, (x * x) + (y * y));
        }

        return Math.Sqrt(least);
    }

    private static InputPlace PlaceOf(string id) => new(null, null, Wording.Quote(id));
}
