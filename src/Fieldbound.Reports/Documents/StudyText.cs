using Fieldbound.Input;
using Fieldbound.Methods;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>A national method's results and working, for the terminal and the report.</summary>
internal sealed class StudyText(Language say)
{
    /// <summary>What the command prints.</summary>
    public IEnumerable<Block> Summary(Study study, bool explain) =>
        [
            new Heading(study.Site.Name),
            new Facts([
                ("Method", study.Title),
                .. study.Limits.Select(limits => ("Limits", $"{limits.Name} ({limits.Id}; status: {limits.Standing})")),
                ("Reflection", Invariant($"u = {study.Reflection}")),
                .. study.Site.Inputs.SelectMany(new InputTables(say).NamedReading),
            ]),
            .. study.AntennasAndDishes.SelectMany(antenna =>
                (Block[])[new Heading($"Antenna {antenna.Id}"), .. Values(antenna.Values, explain), Company(antenna)]
            ),
            .. study.Places.SelectMany(place => Values(place.Values, explain).Prepend(new Heading($"Place {place.Id}"))),
            .. study.SiteValues.Count == 0 ? [] : (Block[])[new Heading("Whole site"), .. Values(study.SiteValues, explain)],
            new Heading("Assumptions"),
            new Bullets([.. study.Assumptions.Select(notice => notice.Message)]),
        ];

    /// <summary>A row for each antenna, and a column for each of <paramref name="keys"/>.</summary>
    public Grid Results(Site site, IReadOnlyList<AntennaStudy> antennas, string[] keys) =>
        new Grid(
            [
                .. say.Each("Antenna", "Type", "Mounted on"),
                .. keys.Select(key => antennas[0][key].Term)
                    .Select(term => say[term.Unit.Length == 0 ? term.Symbol : $"{term.Symbol} ({term.Unit})"]),
            ],
            [
                .. from study in antennas
                join antenna in site.Antennas on study.Id equals antenna.Id
                select (string[])
                    [study.Id, antenna.Model ?? "", antenna.Mount ?? "", .. keys.Select(key => say[Shown(study[key], withUnit: false)])],
            ],
            TextColumns: 3
        ).WithoutEmptyColumns();

    /// <summary>Each formula once, under its source and validity.</summary>
    public IEnumerable<Block> Formulas(IEnumerable<WorkedValue> values) =>
        from value in values.DistinctBy(value => (value.Symbol, value.Meaning, value.Formula))
        group value by (value.Source, value.Validity) into basis
        from block in (Block[])
            [
                new Paragraph(say[$"{basis.First().Words.Source}. Validity: {basis.First().Words.Validity}"]),
                new Grid(
                    say.Each("Symbol", "Meaning", "Formula"),
                    [.. basis.Select(value => say.Each(value.Term.Symbol, value.Term.Meaning, value.Words.Formula))],
                    TextColumns: 3
                ),
            ]
        select block;

    public Grid Substituted(IEnumerable<WorkedValue> values) =>
        new(
            say.Each("Symbol", "Values put in", "Result"),
            [.. values.Select(value => (string[])[say[value.Term.Symbol], say.Worked(value.Words.Substitution), say.Worked(Exact(value))])],
            TextColumns: 2
        );

    /// <summary>Which antennas were added to this one, and what auto finds.</summary>
    public Facts Company(AntennaStudy antenna) =>
        new([
            .. antenna.Added.Count == 0 ? [] : new[] { (say["Added"], string.Join(", ", antenna.Added)) },
            .. antenna
                .Omitted.GroupBy(other => say[other.Reason])
                .Select(same => (say["Left out"], $"{string.Join(", ", same.Select(other => other.Id))}: {same.Key}")),
            .. antenna.SecondOpinions.Count == 0
                ? []
                : new[] { (say["By auto"], say[Phrase.Join("; ", antenna.SecondOpinions.Select(WordsFor))]) },
        ]);

    private static Phrase WordsFor(SecondOpinion opinion) =>
        opinion.MethodIsSmaller
            ? (Phrase)$"{opinion.Name} {Rounding.Metres(opinion.AutoMetres)} m (larger)"
            : $"{opinion.Name} {Rounding.Metres(opinion.AutoMetres)} m";

    private static Phrase Exact(WorkedValue value) =>
        value.Value is { } exact ? (Phrase)$"{exact:G6} {value.Unit}" : Shown(value, withUnit: true);

    private static Phrase Shown(WorkedValue value, bool withUnit) =>
        value switch
        {
            { IsMet: false, Term.IsFlag: true } => "no",
            { IsMet: { } isMet } => isMet ? (Phrase)"yes" : "NO",
            { Value: null } => "none",
            { Term.IsMargin: true, Value: { } margin } => $"{Rounding.Down(100 * margin, 0)}%",
            { Value: { } number } =>
                $"{(value.Unit == "m" ? Rounding.Metres(number) : Rounding.Significant(number))}{(withUnit ? " " + value.Unit : "")}",
        };

    private IEnumerable<Block> Values(IReadOnlyList<WorkedValue> values, bool explain) =>
        explain
            ? values.Select(value => new Facts([
                ("Result", $"{value.Symbol}: {value.Meaning}"),
                ("Formula", value.Formula),
                ("Values", value.Substitution),
                ("Gives", say[Exact(value)]),
                ("Source", value.Source),
                ("Valid", value.Validity),
            ]))
            :
            [
                new Grid(
                    ["Result", "Value", "Meaning"],
                    [
                        .. values
                            .Where(value => value.Key is not null)
                            .Select(value => (string[])[value.Symbol, say[Shown(value, withUnit: true)], value.Meaning]),
                    ],
                    TextColumns: 3
                ),
            ];
}
