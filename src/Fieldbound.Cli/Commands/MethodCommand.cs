using System.CommandLine;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Methods;
using Fieldbound.Reports;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Cli.Commands;

/// <summary><c>method</c>, with a subcommand for each national method that offers only the options it reads.</summary>
internal sealed class MethodCommand
{
    private readonly Dictionary<NumberSetting, Option<double?>> numbers = [];
    private readonly Dictionary<MethodSetting, Option<string>> paths = [];
    private readonly Option<bool> explain = new("--explain")
    {
        Description = "Show each formula, the values put in, its source and where it holds.",
    };
    private readonly Option<OutputFormat?> format = Options.Format();
    private readonly NationalMethod method;
    private readonly Terminal terminal;
    private readonly SiteOptions siteOptions;
    private readonly OutputOptions output;

    private MethodCommand(Command command, NationalMethod method, Terminal terminal)
    {
        this.method = method;
        this.terminal = terminal;
        siteOptions = new SiteOptions(command, Invariant($"{method.UsualReflection}"), withBuildings: true);
        output = new OutputOptions(command, "Write result.json and the report to this folder.");
        foreach (MethodSetting setting in method.Settings)
        {
            AddOption(command, setting);
        }

        command.Add(explain);
        command.Add(format);
    }

    public static Command Create(Terminal terminal)
    {
        Command parent = new(
            "method",
            "Works a site through a national method, with auto as a second opinion.\n\nExample:\n  fieldbound method czech site.yaml --explain"
        );
        foreach (NationalMethod method in NationalMethod.All)
        {
            Command command = new(
                method.Name,
                $"{method.Summary}\n\nExample:\n  fieldbound method {method.Name} site.yaml {method.ExampleOptions}"
            );
            command.SetAction(new MethodCommand(command, method, terminal).Run);
            parent.Add(command);
        }

        return parent;
    }

    private void AddOption(Command command, MethodSetting setting)
    {
        if (setting is NumberSetting number)
        {
            Dimension dimension = number.IsAngle ? Dimension.Angle : Dimension.Length;
            numbers[number] = Options.Quantity(number.Option, number.Help, dimension, number.Range.Low, number.Range.High, number.Example);
            command.Add(numbers[number]);
        }
        else
        {
            paths[setting] = new Option<string>(setting.Option) { HelpName = "FILE", Description = setting.Help };
            command.Add(paths[setting]);
        }
    }

    private int Run(ParseResult parsed)
    {
        Findings findings = new();
        OutputOptions.Choice? files = findings.Attempt(() => output.Read(parsed));
        Study study = StudyOf(parsed, findings);
        AssessedStudy? assessed = null;
        string[] written = [];
        if (files!.Folder is not null)
        {
            (assessed, written) = terminal.WithProgress("Writing the report", _ => Write(study, files));
        }

        bool needsVerdict = AssessedStudy.IsNeededFor(study);
        assessed ??= needsVerdict ? AssessedStudy.Of(study, terminal.Cancellation) : null;
        if (parsed.GetValue(format) == OutputFormat.Json)
        {
            terminal.Print(assessed is null ? StudyJson.Of(study) : StudyJson.Of(assessed));
        }
        else
        {
            Block[] report = files.Folder is null
                ? []
                : [new Facts([("Report's verdict", Names.Of(assessed!.Verdict)), ("Written to", files.Folder!)])];
            Block[] banner =
                needsVerdict && assessed is { Objection: null, Deciding: { } deciding }
                    ? [new ResultText(Language.English).Banner(deciding)]
                    : [];
            terminal.Print([.. banner, .. new StudyText(Language.English).Summary(study, parsed.GetValue(explain)), .. report]);
        }

        terminal.Warn(study.Warnings);
        files.WarnOfLeftovers(written, terminal);
        return ExitCode.Done;
    }

    /// <exception cref="InputException">The input has problems. Those that <paramref name="findings"/> holds already come with them.</exception>
    private Study StudyOf(ParseResult parsed, Findings findings)
    {
        Site? site = findings.Attempt(() => siteOptions.ReadSite(parsed, heightIsOptional: !method.NeedsHeights));
        InputFile? sarFile = PathOf(parsed, MethodSetting.SarTable) is { } path ? findings.Attempt(() => FileStore.Disk.Open(path)) : null;
        MethodOptions options = OptionsOf(parsed, findings) with
        {
            SarTable = sarFile is null ? null : findings.Attempt(() => SarTableFile.Read(sarFile, findings)),
        };
        if (options.Group != default && !method.ReadsGroup)
        {
            findings.Refuse(
                new InputPlace(null, null, "--group"),
                $"The {method.Name} method fixes whose limits each of its results refers to.",
                "Leave the option out."
            );
        }

        findings.ThrowIfRefused();
        return Study.Of(method.Name, SarTableFile.Noted(site!, sarFile, findings), options, terminal.Cancellation);
    }

    private MethodOptions OptionsOf(ParseResult parsed, Findings findings)
    {
        FieldOptions field = siteOptions.FieldOptionsOf(parsed);
        if (field.Model != FieldModel.Auto)
        {
            findings.Warn(
                "model-not-used",
                $"--model is not used: a national method has its own model, and the second opinion is always auto."
            );
        }

        if (NumberOf(parsed, MethodSetting.OffAxis) is not null && NumberOf(parsed, MethodSetting.Distance) is null)
        {
            findings.Refuse(
                new InputPlace(null, null, MethodSetting.OffAxis.Option),
                "The angle belongs to a point, and no distance is given.",
                "Add --distance."
            );
        }

        MethodOptions options = new()
        {
            Group = field.Group,
            Reflection = siteOptions.ReflectionOf(parsed),
            MaxAttenuation = field.MaxAttenuation,
        };
        foreach (NumberSetting setting in numbers.Keys)
        {
            if (NumberOf(parsed, setting) is { } value)
            {
                options = setting.Apply(options, value);
            }
        }

        return options;
    }

    private double? NumberOf(ParseResult parsed, NumberSetting setting) =>
        numbers.TryGetValue(setting, out Option<double?>? option) ? parsed.GetValue(option) : null;

    private string? PathOf(ParseResult parsed, MethodSetting setting) =>
        paths.TryGetValue(setting, out Option<string>? option) ? parsed.GetValue(option) : null;

    private (AssessedStudy Assessed, string[] Paths) Write(Study study, OutputOptions.Choice files)
    {
        AssessedStudy assessed = AssessedStudy.Of(study, terminal.Cancellation);
        string[] written = files.Write(
            [OutputOptions.TextFile("result.json", () => Json.Text(StudyJson.Of(assessed)))],
            () => Report.Of(assessed, files.Wording, terminal.Cancellation),
            null,
            terminal.Cancellation
        );
        return (assessed, written);
    }
}
