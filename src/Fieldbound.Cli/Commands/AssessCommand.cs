using System.CommandLine;
using Fieldbound.Assessments;
using Fieldbound.Formats;
using Fieldbound.Input;
using Fieldbound.Reports;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Cli.Commands;

internal static class AssessCommand
{
    private const int MostShown = 8;

    public static Command Create(Terminal terminal)
    {
        Command command = new(
            "assess",
            """
            Gives the verdict, the worst point of each building and place, and each antenna's zones.
            Exit code: 0 compliant, 1 exceeded, 2 bad input, 3 inconclusive.

            Example:
              fieldbound assess site.yaml --buildings town.geojson --out report --report pdf,docx
            """
        );
        SiteOptions siteOptions = new(command, withBuildings: true);
        OutputOptions output = new(command, "Write result.json, the report, the plan, the signs and the zones' files to this folder.");
        Option<OutputFormat?> format = Options.Format();
        command.Add(format);
        command.SetAction(parsed =>
        {
            Findings findings = new();
            OutputOptions.Choice? files = findings.Attempt(() => output.Read(parsed));
            Site? site = findings.Attempt(() => siteOptions.ReadSite(parsed));
            findings.ThrowIfRefused();

            Assessment assessment = terminal.WithProgress("Assessing", progress =>
                Assessment.Of(site!, siteOptions.FieldOptionsOf(parsed), progress, terminal.Cancellation)
            );
            string[] written = files!.Folder is null
                ? []
                : terminal.WithProgress("Writing", progress => Write(assessment, files, progress, terminal.Cancellation));
            if (parsed.GetValue(format) == OutputFormat.Json)
            {
                terminal.Output.Write(ResultFile.ToJson(assessment));
            }
            else
            {
                terminal.Print(Summary(assessment, written));
            }

            terminal.Warn(assessment.Warnings);
            files.WarnOfLeftovers(written, terminal);
            return assessment.Verdict switch
            {
                Verdict.Compliant => ExitCode.Done,
                Verdict.Exceeded => ExitCode.Exceeded,
                _ => ExitCode.Inconclusive,
            };
        });
        return command;
    }

    private static string[] Write(
        Assessment assessment,
        OutputOptions.Choice files,
        IProgress<double>? progress,
        CancellationToken cancellation
    )
    {
        (string Name, Func<byte[]> Make)[] maps = assessment.Site.Location is null
            ? []
            :
            [
                OutputOptions.TextFile("zones.geojson", () => ZoneFiles.ToGeoJson(assessment, cancellation)),
                OutputOptions.TextFile("zones.kml", () => ZoneFiles.ToKml(assessment, cancellation)),
            ];
        return files.Write(
            [
                ("zones.glb", () => ZoneFiles.ToGlb(assessment, cancellation)),
                .. maps,
                OutputOptions.TextFile("plan.dxf", () => PlanFile.ToDxf(assessment)),
                .. SignFile.IsNeeded(assessment)
                    ? [("signs.pdf", () => SignFile.ToPdf(assessment, files.Wording))]
                    : Array.Empty<(string, Func<byte[]>)>(),
                OutputOptions.TextFile("result.json", () => ResultFile.ToJson(assessment)),
            ],
            () => Report.Of(assessment, files.Wording, cancellation),
            progress,
            cancellation
        );
    }

    private static IEnumerable<Block> Summary(Assessment assessment, string[] written)
    {
        Site site = assessment.Site;
        ResultText text = new(Language.English);
        PlanText plans = new(Language.English);
        FilingText filing = new(Language.English);
        ZoneText zones = new(Language.English);
        return
        [
            new Heading(site.Name),
            text.Banner(assessment.SiteVerdict),
            .. text.DecidingDoubts(assessment.SiteVerdict),
            new Heading("Worst point"),
            text.WorstPoint(assessment.SiteVerdict),
            new Heading(
                assessment.Shares.Count > MostShown
                    ? Invariant($"The largest {MostShown} of {assessment.Shares.Count} sources there")
                    : "Sources there"
            ),
            text.LimitThere(assessment.SiteVerdict.Worst),
            text.Sources(assessment.Shares.Take(MostShown)),
            .. assessment.Places.Count > 1 ? text.Places(assessment.Places, MostShown).Prepend(new Heading("Buildings and places")) : [],
            .. filing.BeforeAndAfter(assessment),
            .. filing.GivenValues(assessment.Comparison, withFigure: false),
            .. assessment.Surfaces.Any(plan => plan.IsDrawn) ? plans.Surfaces(assessment).Prepend(new Heading("Barriers and signs")) : [],
            .. plans.Work(assessment),
            new Heading("Zones, in metres from each antenna's centre"),
            zones.WhoseLimits(site),
            zones.Sizes(assessment),
            new Heading("Basis"),
            new Facts([
                ("Model", assessment.Options.Describe(site.Limits)),
                .. new BasisText(Language.English).Lines(assessment),
                ("Uncertainty", filing.BudgetLine(assessment.Uncertainty)),
                .. assessment.LossConditions.Select(condition => ("Condition", condition.Message)),
                ("Limits", $"{site.Limits.Name} (status: {site.Limits.Standing})"),
                .. site.Inputs.SelectMany(new InputTables(Language.English).NamedReading),
                .. assessment.Doubts.Where(doubt => doubt.IsConfirmed).Select(doubt => ("Confirmed", doubt.Message)),
                ("Warnings", assessment.Warnings.Count == 0 ? "none" : Invariant($"{assessment.Warnings.Count}, on standard error")),
                .. written.Select(path => ("Written", path)),
            ]),
        ];
    }
}
