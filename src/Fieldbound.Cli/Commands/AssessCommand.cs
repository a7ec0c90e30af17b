using System.CommandLine;
using System.Text;
using Fieldbound.Assessments;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Reports;
using Fieldbound.Reports.Documents;

namespace Fieldbound.Cli.Commands;

internal static class AssessCommand
{
    private const int MostSharesShown = 8;

    public static Command Create(Terminal terminal)
    {
        Command command = new("assess", """
            Gives the verdict, the worst point and each antenna's zones.
            Exit code: 0 compliant, 1 exceeded, 2 bad input, 3 inconclusive.

            Example:
              fieldbound assess site.yaml --out report --reflection 1.6
            """);
        SiteOptions site = new(command);
        Option<string> folder = new("--out") { HelpName = "DIR", Description = "Write result.json and report.html to this folder." };
        Option<OutputFormat?> format = Options.Format();
        command.Add(folder);
        command.Add(format);
        command.SetAction(parsed =>
        {
            Assessment assessment = Assessment.Of(site.ReadSite(parsed), site.FieldOptionsOf(parsed), terminal.Cancellation);
            string? target = parsed.GetValue(folder);
            (string Name, string Text)[] files = target is null ? [] : [("result.json", ResultFile.ToJson(assessment)), ("report.html", Report.ToHtml(assessment))];
            terminal.Cancellation.ThrowIfCancellationRequested();
            if (target is not null)
            {
                OutputFiles.Write(target, [.. files.Select(file => (file.Name, Encoding.UTF8.GetBytes(file.Text)))], overwrite: true);
            }

            if (parsed.GetValue(format) == OutputFormat.Json)
            {
                terminal.Output.Write(ResultFile.ToJson(assessment));
            }
            else
            {
                terminal.Print(Summary(assessment, files.Select(file => Path.Combine(target!, file.Name))));
            }

            terminal.Warn(assessment.Warnings);
            return assessment.Verdict switch
            {
                Verdict.Compliant => ExitCode.Done,
                Verdict.Exceeded => ExitCode.Exceeded,
                _ => ExitCode.Inconclusive,
            };
        });
        return command;
    }

    private static IEnumerable<Block> Summary(Assessment assessment, IEnumerable<string> written) =>
    [
        new Heading(assessment.Site.Name),
        new VerdictBanner(assessment.Verdict, ResultText.Word(assessment.Verdict), ResultText.Sentence(assessment)),
        new Heading("Worst point"),
        new Facts(ResultText.WorstPoint(assessment)),
        new Heading(assessment.Shares.Count > MostSharesShown ? Invariant($"The largest {MostSharesShown} of {assessment.Shares.Count} sources there") : "Sources there"),
        ResultText.Shares(assessment.Shares.Take(MostSharesShown)),
        new Heading("Zones, in metres from each antenna's centre"),
        ResultText.Zones(assessment),
        new Heading("Basis"),
        new Facts(
        [
            ("Model", Invariant($"{Names.Of(assessment.Options.Model)}, reflection factor {assessment.Options.Reflection}, attenuation capped at {assessment.Options.CapUnder(assessment.Site.Limits)}")),
            ("Limits", $"{assessment.Site.Limits.Name} (status: {Names.Of(assessment.Site.Limits.Status)})"),
            .. assessment.Site.Inputs.SelectMany(InputTables.NamedReading),
            ("Warnings", assessment.Warnings.Count == 0 ? "none" : Invariant($"{assessment.Warnings.Count}, on standard error")),
            .. written.Select(path => ("Written", path)),
        ]),
    ];
}
