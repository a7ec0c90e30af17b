using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>The legal basis: each limit set, its standing, and its levels at the site's bands.</summary>
internal sealed class LimitText(Language say)
{
    public Heading Title(IEnumerable<LimitSet> sets) =>
        new(say[sets.All(limits => limits.IsGuideline) ? (Phrase)"Limits" : "Legal basis and limits"]);

    public (string Label, string Value)[] About(LimitSet limits, ExposureGroup group) =>
        [
            (say["Limit set"], say[$"{Phrase.FromData(limits.Name)} ({limits.Id})"]),
            (say["Source"], say[Phrase.FromData(limits.Citation)]),
            (say["Dates"], say[Phrase.FromData(limits.Dates)]),
            .. limits.EndedOn is { } day ? [(say["Repealed on"], say.Date(day))] : Array.Empty<(string, string)>(),
            (say["Status"], say[StatusOf(limits)]),
            (say["Averaging"], say[Phrase.FromData(limits.Table(group).Averaging)]),
            .. limits.Notes.Select(note => (say["Note"], say[Phrase.FromData(note)])),
        ];

    public IEnumerable<Block> Section(Site site, IEnumerable<LimitSet> sets, ExposureGroup group) =>
        [
            new Paragraph(
                say[
                    "The public limit protects everyone. The occupational limit applies only to workers who have been told of the risk and trained to avoid it. Keeping to the reference levels below ensures that the basic restrictions on absorbed power are kept too."
                ]
            ),
            .. sets.Distinct().SelectMany(limits => (Block[])[new Facts(About(limits, group)), AtBands(site, limits)]),
        ];

    /// <summary>The set's rows of S and E from 10 MHz up, as formulas in f.</summary>
    public Grid Rows(LimitSet limits) =>
        new(
            say.Each("Limit", "f, MHz", "S, W/m²", "E, V/m"),
            [
                .. from kind in Enum.GetValues<ExposureGroup>()
                from row in limits.Table(kind).Rows
                where row.ToMhz > 10
                select say.Each(LimitSet.WordFor(kind), $"{row.FromMhz} – {row.ToMhz}", $"{row.S}", $"{row.E}"),
            ],
            TextColumns: 2
        );

    private static Phrase StatusOf(LimitSet limits) =>
        limits.Status switch
        {
            LimitStatus.Law when limits.IsGuideline => "guideline: checked against its text",
            LimitStatus.Secondary when limits.IsGuideline => "guideline: checked against others' transcriptions or use",
            LimitStatus.Law => (Phrase)"law: checked against a legal text",
            LimitStatus.Secondary => "secondary: checked against others' transcriptions or use",
            _ => "unverified: not checked against any source",
        };

    private Grid AtBands(Site site, LimitSet limits)
    {
        Band[] bands = [.. site.Antennas.SelectMany(antenna => antenna.Bands).OrderBy(band => band.Frequency.Megahertz)];
        SourceLimit[] forPublic = BandLimits.Levels(limits.Table(ExposureGroup.Public), bands);
        SourceLimit[] forWorkers = BandLimits.Levels(limits.Table(ExposureGroup.Occupational), bands);
        IEnumerable<string[]> rows = bands.Select(
            (band, i) => (string[])[say.Show(band.FrequencyText), .. Levels(forPublic[i]), .. Levels(forWorkers[i])]
        );
        return new Grid(
            say.Each("Band", "Public, W/m²", "Public, V/m", "Occupational, W/m²", "Occupational, V/m"),
            [.. rows.DistinctBy(row => (row[0], row[1]))],
            TextColumns: 1
        );

        string[] Levels(SourceLimit limit)
        {
            double density = limit.Alone(1);
            return say.Each($"{density:0.####}", $"{PowerDensity.FromWattsPerSquareMetre(density).VoltsPerMetre:0.##}");
        }
    }
}
