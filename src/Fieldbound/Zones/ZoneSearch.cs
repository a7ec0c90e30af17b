using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>Finds the zone of each antenna. Antennas that stand together have their zones in the same space, and share one search.</summary>
internal static class ZoneSearch
{
    private const int MostBoxesPerZone = 1_000_000;

    /// <summary>A larger crowd is taken in parts, which fill more cores.</summary>
    private const int MostSharing = 128;

    /// <summary>Antennas stand together if they lie in one square of this size, in metres.</summary>
    private const double Together = 250;

    /// <summary>A box is at most so many times as wide as it is tall. It sets only the speed.</summary>
    private const double Flattest = 3;

    /// <summary>The zone of each antenna, in the order of the field's radiators.</summary>
    public static Zone[] FindAll(ExposureField field, CancellationToken cancellation, Action<double>? advance = null)
    {
        field.CompleteTables(cancellation);
        ZoneSpace[] spaces = ZoneSpace.AllOf(field);
        double west = spaces.Min(space => space.Frame.Origin.X);
        double south = spaces.Min(space => space.Frame.Origin.Y);
        ZoneSpace[][] groups = [.. spaces.GroupBy(space => SharingKey(space, west, south)).SelectMany(InParts)];
        Zone[][] found = Cores.Map(
            groups,
            group =>
            {
                Zone[] zones = Find(group, cancellation);
                advance?.Invoke((double)group.Length / spaces.Length);
                return zones;
            },
            cancellation
        );
        return [.. found.SelectMany(zones => zones).OrderBy(zone => zone.Space.Index)];
    }

    /// <summary>A dish needs boxes of its own shape, and shares with none.</summary>
    private static (int Dish, int East, int North) SharingKey(ZoneSpace space, double west, double south) =>
        (
            space.Own.Emissions[0].Source.Dish is null ? -1 : space.Index,
            (int)((space.Frame.Origin.X - west) / Together),
            (int)((space.Frame.Origin.Y - south) / Together)
        );

    /// <summary>Strips of equal count, from west to east.</summary>
    private static IEnumerable<ZoneSpace[]> InParts(IEnumerable<ZoneSpace> together)
    {
        ZoneSpace[] all = [.. together];
        int parts = (all.Length + MostSharing - 1) / MostSharing;
        return parts == 1 ? [all] : all.OrderBy(space => space.Frame.Origin.X).Chunk((all.Length + parts - 1) / parts);
    }

    private static Zone[] Find(ZoneSpace[] spaces, CancellationToken cancellation)
    {
        Frame axes = spaces[0].Frame;
        ZoneSizing[] zones = Array.ConvertAll(spaces, space => new ZoneSizing(space, axes));
        double radius = spaces.Max(space => space.OuterRadius + Vector3D.Between(axes.Origin, space.Frame.Origin).Length);
        using SharedSearch search = new([.. zones], axes) { ProportionsOf = ProportionsFor(spaces[0]) };
        bool isTight = search.Run(
            new Box(default, new Vector3D(radius, radius, radius)),
            (long)MostBoxesPerZone * zones.Length,
            cancellation
        );
        return Array.ConvertAll(zones, zone => zone.ToZone(isTight));
    }

    /// <summary>Boxes are flat beside a panel, and as slender as the beam far out along a dish's.</summary>
    private static Func<Box, Vector3D> ProportionsFor(ZoneSpace space)
    {
        if (space.Own.Emissions[0].Source.Dish is { } dish && space.Own.Antenna.PointingRange == default)
        {
            double across = 2 * dish.Diameter;
            return box => new Vector3D(1, Math.Max(1, Math.Abs(box.Centre.Y) / across), Math.Max(1, Math.Abs(box.Centre.Z) / across));
        }

        return box =>
        {
            double level = Math.Sqrt((box.Centre.X * box.Centre.X) + (box.Centre.Y * box.Centre.Y));
            double flatness = Math.Clamp(level / (Math.Abs(box.Centre.Z) + 1e-9), 1, Flattest);
            return new Vector3D(flatness, flatness, 1);
        };
    }
}
