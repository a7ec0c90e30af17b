using Fieldbound.Fleets;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Patterns;
using Fieldbound.Formats.Sites;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Registers;

/// <summary>Turns a station's rows into antennas. A row that cannot be used becomes one of its problems. Threads may share it.</summary>
internal sealed class StationReader(Listings listings, InputFile file, DecimalMarks marks, LimitSet limits, IReadOnlyList<RowDoubt> ofTable)
{
    /// <summary>Rows of one station that lie further apart than this, in metres, have a wrong position or a wrong id.</summary>
    private const double Widest = 5000;

    private readonly bool hasLocations = Array.Exists(listings.Uses, use => use.Field == Field.Latitude);
    private readonly bool hasIds = Array.Exists(listings.Uses, use => use.Field == Field.Id);

    /// <summary>Registers write 0, 0 for a position that nobody has entered.</summary>
    public GeoLocation? SpotOf(Row row) =>
        RecordOf(row, new Findings()) is var record
        && (record.Coordinate(Field.Latitude), record.Coordinate(Field.Longitude)) is ({ } latitude, { } longitude) and not (0, 0)
            ? GeoLocation.FromDegrees(latitude, longitude)
            : null;

    public Station Read(Listing listing)
    {
        (List<string> problems, List<string> notes, SortedSet<string> operators) = ([.. listing.Problems], [], new(StringComparer.Ordinal));
        GeoLocation? origin = listing.Spots is [var first, ..] ? first : null;
        List<AntennaRow> rows = [];
        foreach (Row row in listing.Rows.Select(index => listings.Packed[index]))
        {
            (Findings findings, Blanks blanks) = (new(), new(row, listings.Uses));
            Record record = RecordOf(row, findings);
            operators.UnionWith(record.Text(Field.Operator) is { } name ? [name] : []);
            if (Antenna(record, findings) is { } read && Placed(read, origin, blanks.Notes) is { } placed)
            {
                rows.Add(
                    read with
                    {
                        Antenna = Caveats.Marked(blanks.Widen(placed), record, blanks.LacksHeight, blanks.Notes).WithDoubts(ofTable),
                    }
                );
                notes.AddRange([.. blanks.Notes, .. findings.Warnings.Select(warning => warning.Code.Replace('-', ' ')).Distinct()]);
            }

            problems.AddRange(findings.Problems.Select(problem => Describe(problem, row)).Distinct());
        }

        if (origin is null && listing.Rows.Count > 0)
        {
            (hasLocations ? problems : notes).Add(
                hasLocations
                    ? "The site has no position, so its neighbours are unknown. Give its latitude and longitude."
                    : "no position: assessed alone"
            );
        }

        List<Antenna> antennas = Join(listing.Id, [.. BlankPositions.Marked(rows).Select(row => row.Antenna)], notes);
        return new Station(listing.Id, listing.RowCount, origin, antennas)
        {
            Operators = string.Join("; ", operators),
            Assumed =
            [
                .. notes
                    .CountBy(note => note)
                    .OrderBy(each => each.Key, StringComparer.Ordinal)
                    .Select(each => each.Value > 1 ? Invariant($"{each.Key} ({each.Value} rows)") : each.Key),
            ],
            Problems = problems,
        };
    }

    /// <summary>Opens the pattern files that the row names.</summary>
    public void LoadPatterns(Row row) => Antenna(RecordOf(row, new Findings()), new Findings());

    private static string Describe(InputProblem problem, Row row) =>
        problem.Place.IsTable
            ? Invariant($"row {row.Number}, column {problem.Column}: {problem.Cause} {problem.Remedy}")
            : Invariant($"row {row.Number}: {problem}");

    private static Antenna? Placed(AntennaRow row, GeoLocation? origin, List<string> notes)
    {
        if (origin is not { } from || row.Location is not { } to || to == default)
        {
            notes.AddRange(origin is null ? [] : ["no position: at the site's other rows"]);
            return row.Antenna;
        }

        (double east, double north) = from.OffsetTo(to);
        if (double.Hypot(east, north) > Widest)
        {
            row.Record.Refuse(
                Field.Latitude,
                Invariant($"The row lies {double.Hypot(east, north) / 1000:0} km from others of its site."),
                "Correct its position, or its site_id."
            );
            return null;
        }

        return row.Antenna with
        {
            Position = new Position(east, north, row.Antenna.Position.Z),
        };
    }

    private Record RecordOf(Row row, Findings findings) =>
        new(row, listings.Uses, marks, new InputPlace(file.Path, row.Number, null, IsTable: true), findings);

    private AntennaRow? Antenna(Record record, Findings findings)
    {
        if (record.Has(Field.Roof))
        {
            record.Refuse(Field.Roof, "A register is screened without buildings.", "Give the height over the ground.");
        }

        if (record.Has(Field.Altitude))
        {
            record.Refuse(Field.Altitude, "A register is screened by heights, and not by altitudes.", "Give height_m.");
        }

        AntennaRow? read = AntennaRow.Read(
            record,
            limits,
            heightIsOptional: false,
            band => new PatternLibrary(file.Store, [], findings).WithPatterns(band, record, record.MapOf(Field.Pattern) ?? file),
            findings
        );
        return findings.ProblemCount > 0 ? null : read;
    }

    /// <summary>Rows that stand and point alike are one antenna, unless their ids differ. Rows that are wholly alike are carriers of one band.</summary>
    private List<Antenna> Join(string station, List<Antenna> rows, List<string> notes)
    {
        IEnumerable<Antenna[]> housings = rows.GroupBy(row =>
                (
                    hasIds ? row.Id : "",
                    (row.Position.X, row.Position.Y, row.Position.Z),
                    (((row.Azimuth.Degrees % 360) + 360) % 360, row.AzimuthSpan),
                    (row.Tilts.Low, row.Tilts.High),
                    row.Bands[0].DiameterMetres is null
                )
            )
            .OrderBy(same => same.Key.Item1, StringComparer.Ordinal)
            .ThenBy(same => same.Key)
            .Select(same => same.ToArray());
        HashSet<string> taken = [];
        return
        [
            .. housings.Select(
                (same, i) =>
                    same[0] with
                    {
                        Id = IdOf(same[0], i),
                        Azimuth = same.MinBy(row => row.Azimuth.Degrees)!.Azimuth,
                        AzimuthTo = same.MinBy(row => row.Azimuth.Degrees)!.AzimuthTo,
                        Bands = [.. BandsOf(same)],
                    }
            ),
        ];

        string IdOf(Antenna antenna, int index) =>
            hasIds && taken.Add(antenna.Id)
                ? $"{station}/{antenna.Id}"
                : Invariant($"{station}/{(hasIds ? antenna.Id + "#" : "")}{index + 1}");

        IEnumerable<Band> BandsOf(Antenna[] same)
        {
            foreach (
                IGrouping<Band, Band> twins in same.Select(row => row.Bands[0])
                    .GroupBy(band => band with { Origin = default })
                    .OrderBy(twins => (twins.Key.Frequency.Megahertz, twins.Key.Gain?.Dbi, twins.Key.Power?.Watts))
            )
            {
                notes.AddRange(Enumerable.Repeat("repeated row counted as a carrier", twins.Count() - 1));
                foreach (Band[] some in twins.Chunk(Math.Max(1, (int)Field.Carriers.High / twins.Key.Carriers)))
                {
                    yield return some[0] with
                    {
                        Carriers = some[0].Carriers * some.Length,
                    };
                }
            }
        }
    }
}
