using Fieldbound.Fleets;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Figures;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>The summary of a screened register, in English.</summary>
internal sealed class FleetDocument(ScreenedRegister result)
{
    private const int MostListed = 25;

    private readonly IReadOnlyList<FleetRow> rows = result.Sites;

    /// <summary>Sites and rows by finding. They add up to the input's.</summary>
    public (string Name, int Sites, int Rows)[] Counts =>
        [
            .. Enum.GetValues<Finding>().Select(finding => CountOf(NameOf(finding), With(finding))),
            .. Enum.GetValues<Caveat>()
                .Where(caveat => caveat != Caveat.None && With(caveat).Any())
                .Select(caveat => CountOf(NameOf(caveat), With(caveat))),
            .. result.PassedOver > 0
                ? [("Passed over: remarks, repeated headers, rows that the map leaves out", 0, result.PassedOver)]
                : Array.Empty<(string, int, int)>(),
            ("Total", rows.Count, rows.Sum(row => row.Rows) + result.PassedOver),
        ];

    public Grid CountTable =>
        new(
            ["Finding", "Sites", "Rows"],
            [.. Counts.Select(count => (string[])[count.Name, Invariant($"{count.Sites}"), Invariant($"{count.Rows}")])],
            TextColumns: 1
        );

    public static string NameOf(Finding finding) =>
        finding switch
        {
            Finding.ExceedsOnStatedData => "Exceeds on its stated data",
            Finding.ExceedsOnAssumptions => "Exceeds only on our assumptions",
            Finding.BadData => "Inconclusive: bad data",
            Finding.Inconclusive => "Inconclusive: too close to call, or in doubt",
            _ => "Compliant",
        };

    public static string NameOf(Caveat caveat) =>
        caveat == Caveat.LikelyIndoor
            ? "Not compliant only through likely indoor systems"
            : "Not compliant only through placeholder heights";

    public Document Whole =>
        new(
            result.Inputs[0].Name,
            "Screening of a register for exposure to radio fields",
            [
                new Paragraph(
                    (
                        result.IsOnTerrain
                            ? "This is screening over terrain: people are 0 to 2 m above it, and roofs and balconies are not assessed. "
                            : "This is screening over flat ground: people are 0 to 2 m above it, and roofs, balconies and slopes are not assessed. "
                    )
                        + "It tells which sites to look at first. A site that is compliant here can still exceed the limit in a building nearby. "
                        + "The workbook has every site, with what had to be assumed for it."
                ),
                CountTable,
                .. FleetFigures.Map(rows),
                .. FleetFigures.Distribution(rows),
                .. Worst("Sites that exceed on their stated data", With(Finding.ExceedsOnStatedData)),
                .. Worst("Sites that exceed only on our assumptions", With(Finding.ExceedsOnAssumptions)),
                .. Worst("Kept apart: placeholder heights. Ask for the true height", With(Caveat.PlaceholderHeight)),
                .. Worst(
                    "Kept apart: likely indoor systems. Ask whether they are, and for the power at each antenna",
                    With(Caveat.LikelyIndoor)
                ),
                .. Worst("The highest of the other sites", With(Finding.Compliant, Finding.Inconclusive, Finding.BadData)),
                .. Listed("Sites with bad data", [.. rows.Where(row => row.Problems.Length > 0)], some => new Grid(
                    ["Site", "What is wrong"],
                    [.. some.Select(row => (string[])[row.SiteId, Wording.Shortened(row.Problems, 400)])],
                    2
                )),
                .. Listed(
                    "Sites whose verdict hangs on a doubt",
                    [.. rows.Where(row => row is { Finding: Finding.Inconclusive, Doubts.Length: > 0 })],
                    DoubtTable
                ),
                new Heading("Basis"),
                new Facts([.. result.Basis, ("Computed by", Product.NameAndVersion)]),
                .. result
                    .Inputs.Take(MostListed)
                    .Select(input => new Facts([
                        ("File", input.Name),
                        ("SHA-256", input.Sha256),
                        ("Read as", input.Reading.ToString()),
                        .. input.Columns.Count == 0
                            ? []
                            : new[]
                            {
                                (
                                    "Columns",
                                    string.Join("; ", input.Columns.Select(column => $"{column.Header} → {column.Meaning ?? "ignored"}"))
                                ),
                            },
                    ])),
            ]
        );

    private static Grid DoubtTable(IEnumerable<FleetRow> some) =>
        new(["Site", "Doubt"], [.. some.Select(row => (string[])[row.SiteId, Wording.Shortened(row.Doubts, 600)])], TextColumns: 2);

    private static Block[] Listed(string title, FleetRow[] all, Func<IEnumerable<FleetRow>, Grid> table) =>
        all.Length == 0
            ? []
            :
            [
                new Heading(all.Length > MostListed ? Invariant($"{title}: {MostListed} of {all.Length}") : title),
                table(all.Take(MostListed)),
            ];

    private static (string Name, int Sites, int Rows) CountOf(string name, IEnumerable<FleetRow> some) =>
        (name, some.Count(), some.Sum(row => row.Rows));

    /// <summary>A row with a caveat must not lift a site up a list of those to visit. Stations that share a worst point come by their shares of it.</summary>
    private static (double, double) Rank(FleetRow row) =>
        (row.Caveat == Caveat.None ? row.RatioWithoutCaveats ?? row.Peak!.Ratio : row.Peak!.Ratio, row.Peak!.OwnShare);

    private IEnumerable<FleetRow> With(params Finding[] findings) =>
        rows.Where(row => row.Caveat == Caveat.None && findings.Contains(row.Finding));

    private IEnumerable<FleetRow> With(Caveat caveat) => rows.Where(row => row.Caveat == caveat);

    private static Block[] Worst(string title, IEnumerable<FleetRow> sites) =>
        Listed(title, [.. sites.Where(row => row.Peak is not null).OrderByDescending(Rank)], some =>
            new Grid(
                [
                    "Site",
                    "Operator",
                    "Verdict",
                    "Top antenna",
                    "Times the limit",
                    "Without filled blanks",
                    "Without rows kept apart",
                    "Own share",
                    "Zone, m",
                    "Neighbours",
                ],
                [
                    .. some.Select(row =>
                        (string[])
                            [
                                Wording.Shortened(row.SiteId, 40),
                                Wording.Shortened(row.Operators, 14),
                                Names.Of(row.Verdict),
                                Wording.Shortened(row.Peak!.TopAntenna, 40),
                                Rounding.Significant(row.Peak.Ratio).ToString(),
                                row.StatedRatio is { } stated ? Rounding.Significant(stated).ToString() : "",
                                row.RatioWithoutCaveats is { } without ? Rounding.Significant(without).ToString() : "",
                                Invariant($"{100 * row.Peak.OwnShare:0}%"),
                                row.ZoneMetres is { } zone ? Invariant($"{Rounding.Up(zone, 1):0.0}") : "",
                                Invariant($"{row.Neighbours.Count}"),
                            ]
                    ),
                ],
                TextColumns: 4
            ).WithoutEmptyColumns()
        );
}
