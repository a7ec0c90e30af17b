using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>Joins rows into antennas, and places those given by latitude and longitude.</summary>
internal static class SiteAssembler
{
    /// <summary>Further from the origin than this, in metres, a position is a mistake, and the ground no longer flat.</summary>
    private const double FarthestAntenna = 50_000;

    private const int MostNamed = 10;

    public static (List<Antenna> Antennas, GeoLocation? Origin) Assemble(
        IReadOnlyList<AntennaRow> rows,
        GeoLocation? origin,
        Findings findings
    )
    {
        // The first antenna by id, so that the order of the rows does not move the origin.
        if (
            origin is null
            && rows.Where(row => row.Location is not null).MinBy(row => row.Antenna.Id, StringComparer.Ordinal) is { } anchor
        )
        {
            origin = anchor.Location;
            foreach (AntennaRow row in rows.Where(row => row.Location is null))
            {
                row.Record.Refuse(
                    Field.Latitude,
                    "Other rows have a latitude and longitude, and this one has none.",
                    "Give them here too, or give the site a location."
                );
            }
        }

        int sites = rows.Select(row => row.SiteId).OfType<string>().Distinct().Count();
        if (sites > 1)
        {
            findings.WarnOfTable(
                "several-sites",
                $"The table has {sites} different values of site_id. All their antennas are summed as one site."
            );
        }

        string[] unaimed =
        [
            .. rows.Where(row => row.Antenna is { HasNoAzimuth: true, Bands: [{ IsDirectional: true }] })
                .Select(row => row.Antenna.Id)
                .Distinct(),
        ];
        if (unaimed.Length > 0)
        {
            findings.Warn(
                "no-azimuth",
                $"{Wording.Some(unaimed, MostNamed)}: no azimuth is given, so it is taken to face north. Its zone holds only for that direction."
            );
        }

        IReadOnlyList<AntennaRow> placed = BlankPositions.Marked([.. rows.Select(row => Placed(row, origin))]);
        return ([.. placed.GroupBy(row => row.Antenna.Id).Select(same => Join([.. same]))], origin);
    }

    /// <summary>The antennas, with the roof's height added to those whose own is counted from one.</summary>
    public static List<Antenna> OnRoofs(Site site, IReadOnlyList<AntennaRow> rows)
    {
        Dictionary<string, Building> roofs = [];
        foreach (AntennaRow row in rows.Where(row => row.Record.Has(Field.Roof)))
        {
            string id = row.Record.Text(Field.Roof)!;
            if (site.Buildings.FirstOrDefault(building => building.Id == id) is { } host)
            {
                roofs[row.Antenna.Id] = host;
                continue;
            }

            row.Record.Refuse(
                Field.Roof,
                $"There is no building {Wording.Quote(id)}.",
                "Name one of the site's buildings, or leave this out and give the height over the ground."
            );
        }

        return [.. site.Antennas.Select(antenna => roofs.TryGetValue(antenna.Id, out Building? roof) ? antenna.OnRoofOf(roof) : antenna)];
    }

    private static AntennaRow Placed(AntennaRow row, GeoLocation? origin)
    {
        if ((origin, row.Location) is not ({ } from, { } to))
        {
            return row;
        }

        (double east, double north) = from.OffsetTo(to);
        if (double.Hypot(east, north) > FarthestAntenna)
        {
            row.Record.Refuse(
                Field.Latitude,
                Invariant($"The antenna lies {double.Hypot(east, north) / 1000:0} km from the site's origin."),
                "Check for a swapped latitude and longitude, or assess it as a site of its own."
            );
        }

        return row with
        {
            Antenna = row.Antenna with { Position = new Position(east, north, row.Antenna.Position.Z) },
        };
    }

    private static Antenna Join(AntennaRow[] rows)
    {
        Antenna first = rows[0].Antenna;
        foreach (AntennaRow row in rows.Skip(1))
        {
            Antenna other = row.Antenna;
            Field? differing =
                other.Position.X != first.Position.X ? (row.Location is null ? Field.X : Field.Longitude)
                : other.Position.Y != first.Position.Y ? (row.Location is null ? Field.Y : Field.Latitude)
                : row.Altitude != rows[0].Altitude ? Field.Altitude
                : other.Position.Z != first.Position.Z ? Field.Height
                : (other.Azimuth.Degrees - first.Azimuth.Degrees) % 360 != 0 || other.AzimuthSpan != first.AzimuthSpan ? Field.Azimuth
                : row.Record.Text(Field.Roof) != rows[0].Record.Text(Field.Roof) ? Field.Roof
                : other.Tilts != first.Tilts ? Field.MechanicalTilt
                : null;
            if (differing is not null)
            {
                row.Record.Refuse(
                    differing,
                    Invariant(
                        $"Rows with the id {Wording.Quote(first.Id)} are one antenna, but this one's {differing.Name} differs from row {rows[0].Record.Place.Row}."
                    ),
                    "Make them agree, or give the row an id of its own."
                );
            }
        }

        return first with
        {
            Model = rows.Select(row => row.Antenna.Model).FirstOrDefault(model => model is not null),
            Bands = [.. rows.Select(row => row.Antenna.Bands[0])],
        };
    }
}
