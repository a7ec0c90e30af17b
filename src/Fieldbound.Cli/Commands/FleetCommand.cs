using System.CommandLine;
using System.Text;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Registers;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;

namespace Fieldbound.Cli.Commands;

internal sealed class FleetCommand
{
    private const double UsualWithin = 50;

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
        5000,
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
        Description = "Do only part I of N. Count from 1 or from 0: part 0 is part N.",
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
        Register register = new(
            parsed.GetRequiredValue(table),
            MapOf(parsed),
            parsed.GetValue(sheet),
            limits,
            parsed.GetValue(within) ?? UsualWithin,
            parsed.GetValue(confirm) ?? [],
            terminal.Cancellation,
            parsed.GetValue(terrain)
        );
        if (parsed.GetValue(export) is { } id)
        {
            string[] advice = choices.BesideSite(parsed) is [_, ..] options
                ? [$"A site file does not hold these options, so give them to assess too: {string.Join(' ', options)}"]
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

        FleetJob job = new(register, choices.OptionsOf(parsed), limitFile?.Record("limit set"), parsed.GetValue(shard) ?? (1, 1));
        job.Run(terminal, parsed.GetValue(folder), parsed.GetValue(journalFile));
        return ExitCode.Done;
    }

    private ColumnMap? MapOf(ParseResult parsed) =>
        (parsed.GetValue(known), parsed.GetValue(columns)) switch
        {
            (null, null) => null,
            ({ } name, null) => RegisterFile.MapOf(name, new InputPlace(null, null, known.Name)),
            (null, { } path) => ColumnMap.Read(FileStore.Disk, path, default, Field.OfAntennas, isForRegister: true),
            _ => throw new InputException(
                new InputPlace(null, null, known.Name),
                "A register has its own column map, and another is named.",
                "Keep --register or --columns."
            ),
        };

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
