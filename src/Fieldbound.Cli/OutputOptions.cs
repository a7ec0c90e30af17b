using System.CommandLine;
using System.Text;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Reports;

namespace Fieldbound.Cli;

/// <summary>The options that say which files a command writes, and how its report is worded.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> folder = new("--out") { HelpName = "DIR" };
    private readonly Option<string> formats = new("--report")
    {
        HelpName = "html,pdf,docx",
        Description = "The report's formats. HTML is always written.",
    };
    private readonly Option<string> language = new("--language")
    {
        HelpName = string.Join('|', ReportOptions.Languages),
        Description = "The report's language. Default: en, or that of a method's form.",
    };
    private readonly Option<string> date = new("--date")
    {
        HelpName = "2026-04-30",
        Description = "The report's date. Default: the site file's, or today.",
    };

    public OutputOptions(Command command, string description)
    {
        folder.Description = description;
        Array.ForEach([folder, formats, language, date], command.Add);
    }

    public static (string Name, Func<byte[]> Make) TextFile(string name, Func<string> make) => (name, () => Encoding.UTF8.GetBytes(make()));

    public Choice Read(ParseResult parsed)
    {
        Findings findings = new();
        string[] names = parsed.GetValue(formats)?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
        foreach (string unknown in names.Where(name => Names.Parse<ReportFormat>(name) is null))
        {
            findings.Refuse(PlaceOf(formats), $"{Wording.Quote(unknown)} is unknown.", Wording.Suggest(unknown, Names.All<ReportFormat>()));
        }

        if (names.Length > 0 && parsed.GetValue(folder) is null)
        {
            findings.Refuse(PlaceOf(formats), "There is no folder to write the report to.", "Add --out DIR.");
        }

        DateOnly? day = parsed.GetValue(date) is { } text ? YamlValue.DateOf(text, PlaceOf(date), findings) : null;
        ReportOptions? wording = findings.Attempt(() =>
            parsed.GetValue(language) is { } code ? new ReportOptions { Language = code, Date = day } : new ReportOptions { Date = day }
        );
        findings.ThrowIfRefused();
        return new Choice(
            parsed.GetValue(folder),
            [.. names.Select(name => Names.Parse<ReportFormat>(name)!.Value).Prepend(ReportFormat.Html).Distinct()],
            wording!
        );

        static InputPlace PlaceOf(Option option) => new(null, null, option.Name);
    }

    internal sealed record Choice(string? Folder, ReportFormat[] Formats, ReportOptions Wording)
    {
        /// <summary>Files that an earlier run may have left.</summary>
        private static readonly string[] Occasional =
        [
            .. Enum.GetValues<ReportFormat>().Select(NameOf),
            "zones.glb",
            "zones.geojson",
            "zones.kml",
            "plan.dxf",
            "signs.pdf",
        ];

        /// <summary>An old report beside a new one could be filed in its place. It may also have been edited, so it is not deleted.</summary>
        public void WarnOfLeftovers(string[] written, Terminal terminal)
        {
            string[] left = Folder is null
                ? []
                : [.. Occasional.Select(name => Path.Combine(Folder, name)).Where(File.Exists).Except(written)];
            if (left.Length > 0)
            {
                terminal.Warn(
                    $"These files are from an earlier run, and may show another site or verdict: {string.Join(", ", left)}. Delete them, or write them again."
                );
            }
        }

        /// <summary>Makes every file, and only then writes them all. Returns their paths.</summary>
        public string[] Write(
            IEnumerable<(string Name, Func<byte[]> Make)> others,
            Func<Report> compose,
            IProgress<double>? progress,
            CancellationToken cancellation
        )
        {
            Lazy<Report> report = new(compose);
            (string Name, Func<byte[]> Make)[] reports =
            [
                .. Formats.Select(format => (NameOf(format), (Func<byte[]>)(() => report.Value.As(format)))),
            ];

            // The other files are made while the report is composed, which its second and third format have to wait for.
            (string Name, Func<byte[]> Make)[] files = [reports[0], .. others, .. reports[1..]];
            Tally tally = new(progress);
            (string Name, byte[] Content)[] made = Cores.Map(
                files,
                file =>
                {
                    byte[] content = file.Make();
                    tally.Add(1.0 / files.Length);
                    return (file.Name, content);
                },
                cancellation
            );
            cancellation.ThrowIfCancellationRequested();
            OutputFiles.Write(Folder!, made, overwrite: true);
            return [.. made.Select(file => Path.Combine(Folder!, file.Name)).Order(StringComparer.Ordinal)];
        }

        private static string NameOf(ReportFormat format) => $"report.{Names.Of(format)}";
    }
}
