using Fieldbound.Input;
using Fieldbound.Methods;
using Fieldbound.Quantities;

namespace Fieldbound.Reports.Documents;

/// <summary>A national method's result for people to read.</summary>
internal static class StudyText
{
    public static IEnumerable<Block> Of(Study study, bool explain) =>
    [
        new Heading(study.Performed.Site.Name),
        new Facts(
        [
            ("Method", study.Title),
            .. study.Limits.Select(limits => ("Limits", $"{limits.Name} ({limits.Id}; status: {Names.Of(limits.Status)})")),
            ("Reflection", Invariant($"u = {study.Performed.Reflection}")),
            .. study.Performed.Site.Inputs.SelectMany(InputTables.NamedReading),
        ]),
        .. study.Antennas.Concat(study.Dishes).SelectMany(antenna => AntennaBlocks(antenna, explain)),
        .. study.SiteValues.Count == 0 ? [] : (Block[])[new Heading("Whole site"), .. Values(study.SiteValues, explain)],
        new Heading("Assumptions"),
        new Bullets([.. study.Assumptions.Select(notice => notice.Message)]),
    ];

    private static IEnumerable<Block> AntennaBlocks(AntennaStudy antenna, bool explain) =>
    [
        new Heading($"Antenna {antenna.Id}"),
        .. Values(antenna.Values, explain),
        new Facts(
        [
            .. antenna.Added.Count == 0 ? [] : new[] { ("Added", string.Join(", ", antenna.Added)) },
            .. antenna.LeftOut.GroupBy(other => other.Reason).Select(same => ("Left out", $"{string.Join(", ", same.Select(other => other.Id))}: {same.Key}")),
            ("By auto", string.Join("; ", antenna.SecondOpinions.Select(opinion => $"{opinion.Size} {Rounding.Metres(opinion.AutoMetres)} m{(opinion.MethodIsSmaller ? " (larger)" : "")}"))),
        ]),
    ];

    private static IEnumerable<Block> Values(IReadOnlyList<WorkedValue> values, bool explain) => explain
        ? values.Select(value => new Facts(
        [
            ("Result", $"{value.Symbol}: {value.Meaning}"),
            ("Formula", value.Formula),
            ("Values", value.Substitution),
            ("Gives", value.Value is { } exact ? Invariant($"{exact:G6} {value.Unit}") : Shown(value)),
            ("Source", value.Source),
            ("Valid", value.Validity),
        ]))
        : [new Grid(["Result", "Value", "Meaning"], [.. values.Where(value => value.Key is not null).Select(value => (string[])[value.Symbol, Shown(value), value.Meaning])], TextColumns: 3)];

    private static string Shown(WorkedValue value) => value switch
    {
        { IsMet: { } isMet } => isMet ? "yes" : "NO",
        { Value: null } => "none",
        { IsMargin: true, Value: { } margin } => Invariant($"{Rounding.Down(100 * margin, 0)}%"),
        { Unit: "m", Value: { } metres } => $"{Rounding.Metres(metres)} m",
        { Value: { } number } => $"{Rounding.Significant(number)} {value.Unit}",
    };
}
