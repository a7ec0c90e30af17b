using System.CommandLine;
using System.Text;
using Fieldbound.Fleets;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Registers;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;

namespace Fieldbound.Cli.Commands;

internal sealed class FleetCommand
{
    private readonly Argument<string> table = new("TABLE")
    {
        Description = "An antenna table with a site_id column: CSV, TSV, XLSX or XLS.",
    };
    private readonly Option<string> known = new("--register")
    {
        HelpName = string.Join('|', RegisterFile.KnownRegisters),
        Description = "Read the table as this register is published.",
    };
    private readonly Option<string> columns = Options.Columns();
    private readonly Option<string> sheet = Options.Sheet();
    private readonly Option<double?> within = Options.Quantity(
        "--within",
        "Stations this near are summed. Default: 50m.",
        Dimension.Length,
        0,
        RegisterRun.FarthestNeighbourMetres,
        "100m"
    );
    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "Also write CSV, GeoJSON, a workbook and an HTML summary here. The same command resumes a stopped run.",
    };
    private readonly Option<string> journalFile = new("--journal")
    {
        HelpName = "FILE",
        Description = "Keep finished rows here, to resume a stopped run without --out.",
    };
    private readonly Option<(int Index, int Count)?> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Do only part I of N. Count from 1 or from 0: part 0 is part N. With --out, fieldbound join puts the parts together.",
        CustomParser = ParseShard,
    };
    private readonly Option<string> export = new("--export")
    {
        HelpName = "SITE_ID",
        Description = "Print this site and its neighbours as a site file, and screen nothing.",
    };
    private readonly Option<string[]> terrain = Options.Terrain();
    private readonly Option<string[]> confirm = Options.Confirm();
    private readonly FieldChoices choices;
    private readonly Terminal terminal;

    private FleetCommand(Command command, Terminal terminal)
    {
        command.Add(table);
        Array.ForEach<Option>([known, columns, sheet, within, terrain, folder, journalFile, shard, export, confirm], command.Add);
        (choices, this.terminal) = (new FieldChoices(command), terminal);
    }

    public static Command Create(Terminal terminal)
    {
        Command command = new(
            "fleet",
            """
            Screens every site of a register, over flat ground or on terrain, and writes a CSV row for each.

            Examples:
              fieldbound fleet stations.csv --register anatel --out screening > sites.csv
              fieldbound fleet stations.csv --register anatel --export 972371 > site.yaml
            """
        );
        command.SetAction(new FleetCommand(command, terminal).Run);
        return command;
    }

    private static (int, int)? ParseShard(System.CommandLine.Parsing.ArgumentResult result)
    {
        if (
            result.Tokens[0].Value.Split('/') is [var first, var second]
            && ushort.TryParse(first, out ushort index)
            && ushort.TryParse(second, out ushort count)
            && count > 0
            && index <= count
        )
        {
            return (index == 0 ? count : index, count);
        }

        result.AddError(
            $"--shard: {Wording.Quote(result.Tokens[0].Value)} is not a part and a count, the first no larger than the second. For example: --shard 2/8"
        );
        return null;
    }

    private int Run(ParseResult parsed)
    {
        (LimitSet? chosen, InputFile? limitFile) = choices.LimitsOf(parsed);
        LimitSet limits = chosen ?? LimitSet.Default;
        (int part, int parts) = parsed.GetValue(shard) ?? (1, 1);
        ScreeningOptions options = new()
        {
            Register = parsed.GetValue(known),
            ColumnMap = parsed.GetValue(columns),
            Sheet = parsed.GetValue(sheet),
            Limits = limits,
            LimitFile = limitFile?.Record("limit set"),
            Field = choices.OptionsOf(parsed),
            Terrain = parsed.GetValue(terrain) ?? [],
            Confirmed = parsed.GetValue(confirm) ?? [],
            Part = part,
            Parts = parts,
        };
        options = options with { WithinMetres = parsed.GetValue(within) ?? options.WithinMetres };
        RegisterRun run = new(parsed.GetRequiredValue(table), options, terminal.Cancellation);
        Register register = run.Register;
        if (parsed.GetValue(export) is { } id)
        {
            string[] advice = choices.BesideSite(parsed) is [_, ..] beside
                ? [$"A site file does not hold these options, so give them to assess too: {string.Join(' ', beside)}"]
                : [];
            Export(
                StationExport.ToYaml(register, id, limitFile is null ? limits.Id : Path.GetFullPath(limitFile.Path), advice),
                id,
                parsed.GetValue(folder)
            );
            terminal.Warn(register.Warnings);
            Array.ForEach(advice, terminal.Warn);
            return ExitCode.Done;
        }

        Screen(run, parsed.GetValue(folder), parsed.GetValue(journalFile), isPart: parsed.GetValue(shard) is not null);
        return ExitCode.Done;
    }

    private void Screen(RegisterRun run, string? into, string? journalPath, bool isPart)
    {
        string? path = journalPath ?? (into is null ? null : Path.Combine(into, $"{run.FileName}.journal"));
        using Journal? journal = path is null ? null : run.OpenJournal(path);
        if (journal is { WasOfAnotherRun: true } or { Done.Count: > 0 })
        {
            terminal.Error.WriteLine(
                journal.WasOfAnotherRun
                    ? "The journal was for another table or other options, so the run starts afresh."
                    : Invariant($"Resuming: {journal.Done.Count} sites are done already.")
            );
        }

        ScreenedRegister result = terminal.WithProgress("Screening", progress =>
        {
            terminal.Output.Write(FleetTable.CsvHeader);
            return run.Screen(journal, row => terminal.Output.Write(FleetTable.CsvLine(row)), progress);
        });
        string[] written = into is null ? [] : FleetOutput.Write(result, into, isPart);
        journal?.Delete();
        if (into is not null && result.Part.Count > 1 && File.Exists(Path.Combine(into, "fleet.csv")))
        {
            terminal.Warn(
                $"fleet.csv and its map, workbook and summary are of an earlier run. Once all parts are done, run: fieldbound join {into}"
            );
        }

        FleetOutput.Summarise(result, written, terminal);
    }

    private void Export(string yaml, string id, string? into)
    {
        if (into is null)
        {
            terminal.Output.Write(yaml);
            return;
        }

        string name = $"site-{string.Concat(id.Take(100).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'))}.yaml";
        OutputFiles.Write(into, [(name, Encoding.UTF8.GetBytes(yaml))], overwrite: false);
        terminal.Output.WriteLine(Path.Combine(into, name));
    }
}
