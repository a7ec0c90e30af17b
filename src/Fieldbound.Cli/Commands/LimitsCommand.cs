using System.CommandLine;
using System.Text.Json.Nodes;
using Fieldbound.Formats;
using Fieldbound.Formats.Results;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Cli.Commands;

internal static class LimitsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string?> id = new("ID")
        {
            Description = "A built-in set or your own YAML file. Without it, the sets are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<double?> frequency = Options.Frequency();
        Option<ExposureGroup?> group = Options.Group();
        Option<OutputFormat?> format = Options.Format();
        Command command = new(
            "limits",
            """
            Lists the limit sets, prints one, or gives its levels at a frequency.

            Example:
              fieldbound limits icnirp-1998 --frequency 900MHz --group occupational
            """
        )
        {
            id,
            frequency,
            group,
            format,
        };
        command.SetAction(parsed =>
        {
            bool asJson = parsed.GetValue(format) == OutputFormat.Json;
            LimitSet? set = parsed.GetValue(id) is { } name ? LimitFile.Read(name) : null;
            if (parsed.GetValue(frequency) is { } megahertz)
            {
                Levels(
                    terminal,
                    set ?? LimitSet.Default,
                    Frequency.FromMegahertz(megahertz),
                    parsed.GetValue(group) ?? ExposureGroup.Public,
                    asJson
                );
            }
            else if (set is not null)
            {
                Whole(terminal, set, parsed.GetValue(group) is { } only ? [only] : Enum.GetValues<ExposureGroup>(), asJson);
            }
            else
            {
                List(terminal, asJson);
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static void List(Terminal terminal, bool asJson)
    {
        LimitSet[] sets = [.. LimitSet.BuiltInIds.Select(LimitSet.BuiltIn)];
        if (asJson)
        {
            terminal.Print(new JsonObject { ["sets"] = Json.Array(sets, set => Json.Of(set, ExposureGroup.Public)) });
            return;
        }

        terminal.Print(
            new Grid(["Id", "Status", "Name"], [.. sets.Select(set => (string[])[set.Id, set.Standing, set.Name])], TextColumns: 3)
        );
    }

    private static void Levels(Terminal terminal, LimitSet set, Frequency frequency, ExposureGroup group, bool asJson)
    {
        ReferenceLevels levels = set.LevelsAt(frequency, group);
        Findings findings = new();
        set.WarnOfDoubts(group, [set.Table(group).RowAt(frequency.Megahertz)], findings);
        if (asJson)
        {
            terminal.Print(
                new JsonObject
                {
                    ["s_w_m2"] = levels.WattsPerSquareMetre,
                    ["e_v_m"] = levels.VoltsPerMetre,
                    ["h_a_m"] = levels.AmperesPerMetre,
                    ["governing_w_m2"] = levels.Governing.WattsPerSquareMetre,
                    ["frequency_mhz"] = frequency.Megahertz,
                    ["group"] = Names.Of(group),
                    ["limits"] = Json.Of(set, group),
                    ["warnings"] = Json.Of(findings.Warnings),
                }
            );
        }
        else
        {
            terminal.Print(
                new Heading($"{Names.Of(group)} levels at {frequency}"),
                new Facts([
                    ("S", Level(levels.WattsPerSquareMetre, "W/m²")),
                    ("E", Level(levels.VoltsPerMetre, "V/m")),
                    ("H", Level(levels.AmperesPerMetre, "A/m")),
                    .. new LimitText(Language.English).About(set, group),
                ])
            );
        }

        terminal.Warn(findings.Warnings);

        static string Level(double? value, string unit) => value is null ? "none in this set" : Invariant($"{value:G5} {unit}");
    }

    private static void Whole(Terminal terminal, LimitSet set, ExposureGroup[] groups, bool asJson)
    {
        Findings findings = new();
        Array.ForEach(groups, group => set.WarnOfDoubts(group, set.Table(group).Rows, findings));
        if (asJson)
        {
            JsonObject whole = Json.Of(set, groups[0]);
            Array.ForEach(groups, group => whole[Names.Of(group)] = JsonOf(set.Table(group)));
            whole["warnings"] = Json.Of(findings.Warnings);
            terminal.Print(whole);
        }
        else
        {
            terminal.Print([
                new Facts(new LimitText(Language.English).About(set, groups[0])),
                .. groups.SelectMany(group => BlocksOf(group, set.Table(group))),
            ]);
        }

        terminal.Warn(findings.Warnings);
    }

    private static IEnumerable<Block> BlocksOf(ExposureGroup group, LimitTable table) =>
        [
            new Heading($"{Names.Of(group)}, f in MHz; averaging: {table.Averaging}"),
            new Grid(
                ["MHz", "E, V/m", "H, A/m", "S, W/m²", "Remark"],
                [
                    .. table.Rows.Select(row => Cells(row, Remark(row))),
                    .. table.Stimulation is { } linear ? [Cells(linear, "stimulation sum, linear in the field")] : Array.Empty<string[]>(),
                ],
                TextColumns: 5
            ),
            .. RulesOf(table).Select(rule => new Paragraph(rule)),
        ];

    private static IEnumerable<string> RulesOf(LimitTable table) =>
        new[]
        {
            table.Pulse is var (range, factor)
                ? Invariant($"From {range.Low} to {Math.Min(range.High, table.ToMhz)} MHz, a pulse may reach {factor} times S.")
                : null,
            table.LeastPowerReduction is { } least ? Invariant($"No duty is applied, and no power reduction below {least}.") : null,
            table.ForDishes is { } other ? $"Dishes are held to {other.BorrowedFrom}." : null,
            table.Body is { } body ? RuleOf(body) : null,
        }.OfType<string>();

    private static string RuleOf(BodyScheme body)
    {
        string range = double.IsFinite(body.BelowMhz) ? Invariant($", below {body.BelowMhz} MHz") : "";
        string local = body.Local is null ? BodyScheme.UsualLocalId : body.Local.BorrowedFrom ?? "this set";
        return body.BelowMhz == 0
            ? "No mean over a body is taken."
            : Invariant(
                $"A mean over a body may be taken from {body.FromMetres} to {body.ToMetres} m{range}, with the local levels of {local} for its peak."
            );
    }

    private static string[] Cells(LimitRow row, string remark) =>
        [Invariant($"{row.FromMhz}-{row.ToMhz}"), $"{row.E}", $"{row.H}", $"{row.S}", remark];

    private static string Remark(LimitRow row) =>
        string.Join(
            "; ",
            new[]
            {
                row.HeatingE is { } e ? $"heating sum: E/({e})" : null,
                row.HeatingH is { } h ? $"heating sum: H/({h})" : null,
                row.AddsEAndH ? "E and H terms add" : null,
                row.IsUnverified ? "unverified" : null,
            }.OfType<string>()
        );

    private static JsonObject JsonOf(LimitTable table) =>
        new()
        {
            ["averaging"] = table.Averaging,
            ["borrowed_from"] = table.BorrowedFrom,
            ["levels"] = Json.Array(table.Rows, JsonOf),
            ["stimulation"] = table.Stimulation is { } row ? JsonOf(row) : null,
            ["mixed_e_v_m"] = table.MixedE,
            ["rules"] = Json.Array(RulesOf(table), rule => rule),
        };

    private static JsonObject JsonOf(LimitRow row) =>
        new()
        {
            ["from_mhz"] = row.FromMhz,
            ["to_mhz"] = row.ToMhz,
            ["e_formula"] = row.E?.ToString(),
            ["h_formula"] = row.H?.ToString(),
            ["s_formula"] = row.S?.ToString(),
            ["remark"] = Remark(row),
        };
}
