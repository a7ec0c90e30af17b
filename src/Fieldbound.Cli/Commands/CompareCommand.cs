using System.CommandLine;
using Fieldbound.Assessments;
using Fieldbound.Assessments.Measurements;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Results;
using Fieldbound.Input;
using Fieldbound.Reports;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        Command command = new(
            "compare",
            """
            Compares values at points, measured or filed, with our prediction, and names the worst place that they leave out.

            Example:
              fieldbound compare site.yaml --values measured.csv --out report
            """
        );
        SiteOptions siteOptions = new(command, withBuildings: true);
        Option<string> values = new("--values")
        {
            HelpName = "FILE",
            Description =
                "A table with x_m, y_m, z_m and e_v_m, and optionally frequency_mhz and factor. Default: the site's measurements.",
        };
        Option<string> unit = new("--unit") { HelpName = "V/m", Description = "The unit of the values that state none." };
        OutputOptions output = new(command, "Write result.json, and the report with the comparison and its plot, to this folder.");
        Option<OutputFormat?> format = Options.Format();
        Array.ForEach<Option>([values, unit, format], command.Add);
        command.SetAction(parsed =>
        {
            Findings findings = new();
            OutputOptions.Choice? files = findings.Attempt(() => output.Read(parsed));
            Site? read = findings.Attempt(() => siteOptions.ReadSite(parsed));
            findings.ThrowIfRefused();
            Site site = parsed.GetValue(values) is { } path ? MeasurementFile.AddTo(read!, path, parsed.GetValue(unit)) : read!;

            FieldOptions options = siteOptions.FieldOptionsOf(parsed);
            Comparison comparison = terminal.WithProgress("Comparing", _ => Comparison.Of(site, options, terminal.Cancellation));
            string[] written = files!.Folder is null
                ? []
                : files.Write(
                    [OutputOptions.TextFile("result.json", () => Json.Text(FilingJson.Of(site, comparison)))],
                    () => Report.Of(Assessment.Of(site, options, terminal.Cancellation), files.Wording, terminal.Cancellation),
                    null,
                    terminal.Cancellation
                );
            if (parsed.GetValue(format) == OutputFormat.Json)
            {
                terminal.Print(FilingJson.Of(site, comparison));
            }
            else
            {
                terminal.Print([
                    new Heading(site.Name),
                    new ResultText(Language.English).Banner(comparison.SiteVerdict),
                    .. new FilingText(Language.English).GivenValues(comparison, withFigure: false),
                    new Facts([("Model", options.Describe(site.Limits)), .. written.Select(each => ("Written", each))]),
                ]);
            }

            terminal.Warn(comparison.Warnings);
            files.WarnOfLeftovers(written, terminal);
            return ExitCode.Done;
        });
        return command;
    }
}
