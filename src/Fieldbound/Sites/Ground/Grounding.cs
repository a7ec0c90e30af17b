using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>
/// Stands a site's antennas, buildings and places on its ground. They keep their heights, and each learns the z that its height counts
/// from. docs/terrain.md, "What stands where", gives the rules.
/// </summary>
internal static class Grounding
{
    /// <summary>Our judgement: a city model's walls may start two storeys under the ground, or a person's height over it.</summary>
    private const double DeepestCellarMetres = 6;
    private const double HighestPlinthMetres = 2;

    /// <summary>It may be applied again to its own result, after any change.</summary>
    public static Site Of(Site site)
    {
        if (site is { Terrain: null, GroundAltitudeMetres: null, Ground: null } && !IsAnythingLifted(site))
        {
            return site;
        }

        double? zero = site.GroundAltitudeMetres ?? ZeroOfTerrain(site);
        Ground? ground = site.Terrain is null ? null : new Ground(site.Terrain, zero!.Value);
        site = site with { GroundAltitudeMetres = zero, Ground = ground == site.Ground ? site.Ground : ground };
        Building[] hosts = [.. site.Buildings.Where(building => site.Antennas.Any(building.Carries))];
        site = site with { Buildings = [.. site.Buildings.Select(building => Stood(building, site, hosts))] };
        return site with
        {
            Antennas = [.. site.Antennas.Select(antenna => antenna with { GroundZ = GroundOf(antenna, site) })],
            Places = [.. site.Places.Select(place => place with { Base = BaseOf(place, site) })],
            WorkAreas = [.. site.WorkAreas.Select(place => place with { Base = BaseOf(place, site) })],
        };
    }

    /// <summary>Where z is 0: the origin of a site with a location, and otherwise under the antenna whose id sorts first.</summary>
    public static (double X, double Y) ZeroSpot(Site site) =>
        site.Location is null && site.Antennas.MinBy(antenna => antenna.Id, StringComparer.Ordinal) is { Position: var first }
            ? (first.X, first.Y)
            : default;

    private static double? ZeroOfTerrain(Site site)
    {
        (double x, double y) = ZeroSpot(site);
        return site.Terrain?.AltitudeAt(x, y);
    }

    private static bool IsAnythingLifted(Site site) =>
        site.Antennas.Any(antenna => antenna.GroundZ != 0)
        || site.Buildings.Any(building => building.BaseZ != 0 || building.FootZ != 0)
        || site.Places.Concat(site.WorkAreas).Any(place => place.Base is not null || place.OnRoofOf is not null);

    private static Building Stood(Building building, Site site, Building[] hosts)
    {
        Interval around = site.Ground?.Around(building.Footprint) ?? default;
        double? own = OwnBase(building, site, around);
        double baseZ = own ?? HostsBase(building, site, hosts) ?? around.High;
        if (site.Ground is { } ground && building.LeastTopAltitude - ground.ZeroAltitude - building.HeightMetres is { } underItsRoof)
        {
            baseZ = Math.Max(baseZ, underItsRoof);
        }

        return building with
        {
            BaseZ = baseZ,
            FootZ = site.Ground is null ? baseZ : Math.Min(around.Low, baseZ),
            StandsOnTerrain = site.Ground is not null && own is null && building.BaseAltitude is not null,
        };
    }

    /// <summary>The z of the altitude that its file gives. Null if there is none, or the terrain contradicts it.</summary>
    private static double? OwnBase(Building building, Site site, Interval around)
    {
        double? own = building.BaseAltitude - site.GroundAltitudeMetres;
        if (own is not { } z || site.Terrain is not { } terrain)
        {
            return own;
        }

        double missed = GroundDoubts.MissedMetres(terrain);
        bool isBuried = z + building.HeightMetres < around.Low - missed;
        bool agrees = z >= around.Low - DeepestCellarMetres - missed && z <= around.High + HighestPlinthMetres + missed;
        return (!isBuried && (agrees || site.KeepsAltitudes)) || !terrain.Covers(building.Footprint) ? own : null;
    }

    /// <summary>A roof and the antennas on it count from the same ground, and so does a stair house on that roof.</summary>
    private static double? HostsBase(Building building, Site site, Building[] hosts)
    {
        Building? host = hosts
            .Where(each => each.Id == building.Id || Covers(each, building.Footprint))
            .MaxBy(each => each.Footprint.Geometry.Area);
        if (host is null)
        {
            return null;
        }

        Interval around = site.Ground?.Around(host.Footprint) ?? default;
        return OwnBase(host, site, around)
            ?? (site.HostsStandHigh ? Math.Max(around.High, UnderAntennas(host, site)) : UnderAntennas(host, site));
    }

    private static double UnderAntennas(Building host, Site site) =>
        site.Antennas.Where(host.Carries).Max(antenna => site.GroundAt(antenna.Position.X, antenna.Position.Y));

    /// <summary>How much higher a building would stand, if its height counted from the highest ground at its walls.</summary>
    public static double RiseOf(Building building, Site site) =>
        site.Ground is { } ground && (building.BaseAltitude is null || building.StandsOnTerrain) && site.Antennas.Any(building.Carries)
            ? Math.Max(0, ground.Around(building.Footprint).High - UnderAntennas(building, site))
            : 0;

    /// <summary>Without terrain, the only ground known under an antenna is that of the building which it stands on.</summary>
    private static double GroundOf(Antenna antenna, Site site)
    {
        Building? under =
            antenna.Roof is { } roof ? site.Buildings.FirstOrDefault(building => building.Id == roof.Id)
            : site.Ground is null ? site.Buildings.Where(building => building.Carries(antenna)).MinBy(building => building.BaseZ)
            : null;
        IEnumerable<double> rises = site
            .Buildings.Where(building => site.HostsStandHigh && building.Carries(antenna))
            .Select(host => RiseOf(host, site));
        return under?.BaseZ ?? site.GroundAt(antenna.Position.X, antenna.Position.Y) + rises.DefaultIfEmpty().Max();
    }

    /// <summary>A place follows the ground, unless it lies on a roof.</summary>
    private static Relief? BaseOf(Place place, Site site)
    {
        if (place.RoofIn(site) is { } roof)
        {
            NetTopologySuite.Geometries.Point middle = place.Footprint.Geometry.InteriorPoint;
            return RoofPlane.Level(roof.BaseZ + roof.HeightNear(middle.X, middle.Y));
        }

        if (place.HasExactHeights)
        {
            return null;
        }

        Building? under = site
            .Buildings.Where(building => (site.Ground is null || IsAtRoof(building)) && Covers(building, place.Footprint))
            .MaxBy(building => building.Footprint.Geometry.Area);
        return under is null ? site.Ground : RoofPlane.Level(under.BaseZ);

        bool IsAtRoof(Building building) => place.FloorMetres > 0 && place.Heights.High > building.LowestRoofMetres;
    }

    /// <summary>By a point inside it, so that a terrace may jut out a little.</summary>
    private static bool Covers(Building building, Footprint other) =>
        building.Footprint.Geometry.EnvelopeInternal.Intersects(other.Geometry.EnvelopeInternal)
        && other.Geometry.Area <= building.Footprint.Geometry.Area
        && building.Footprint.Geometry.Covers(other.Geometry.InteriorPoint);
}
