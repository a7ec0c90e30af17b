using Fieldbound.Assessments;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>What every report has around its calculation: the cover, the doubts, the measures, the conclusion and the signature.</summary>
internal sealed class SharedSections(Language say, Site site, DateOnly date)
{
    private const int MostDoubtsOnCover = 3;

    /// <summary>Numbers the headings and the figures, and wraps the blocks up.</summary>
    public Document Finish(string subtitle, IEnumerable<Block> blocks) =>
        new(site.Name, subtitle, WithContents([.. Numbered(blocks)]))
        {
            LanguageCode = say.Code,
            Logo = site.Report.Logo,
            Author = site.Report.Author,
            Date = date,
        };

    public IEnumerable<Block> Cover(VerdictBanner verdict, SiteVerdict? siteVerdict, Assessment? assessment, Remedy? remedy) =>
        [
            Given(
                ("Operator", OperatorNames()),
                ("Site reference", site.Report.Reference),
                ("Address", site.Report.Address),
                ("Date", say.Date(date)),
                ("Prepared by", site.Report.Author),
                ("Company", site.Report.Company)
            ),
            verdict,
            .. new ResultText(say).DecidingDoubts(siteVerdict, MostDoubtsOnCover),
            .. assessment is null ? [] : new CoverText(say, assessment).Of(remedy),
            new PageBreak(),
            new Heading(say["Contents"], Heading.Unnumbered),
            new Contents([]),
        ];

    public IEnumerable<Block> TheSite() =>
        [
            new Heading(say["The site"]),
            Given(
                ("Name", site.Name),
                ("Operator", OperatorNames()),
                ("Site reference", site.Report.Reference),
                ("Address", site.Report.Address),
                ("Structure", site.Report.Structure),
                (
                    "Origin, WGS 84",
                    site.Location is { } origin ? $"{Sexagesimal(origin.Latitude, "NS")}; {Sexagesimal(origin.Longitude, "EW")}" : null
                )
            ),
            .. Paragraphs(site.Report.Description),
            new Paragraph(
                say[
                    "This report finds, by calculation, where the site's antennas can expose people to radio-frequency fields above the limits, and whether anyone can be there."
                ]
            ),
        ];

    public IEnumerable<Block> Assumptions(IEnumerable<Notice> assumptions) =>
        [new Heading(say["Assumptions and defaults"]), List(assumptions)];

    public IEnumerable<Block> Warnings(IEnumerable<Notice> warnings) =>
        [new Heading(say["Warnings"]), warnings.Any() ? List(warnings) : new Paragraph(say["There are no warnings."])];

    /// <summary>The measures for workers, and the site's particulars.</summary>
    /// <param name="workersReach">How far the largest occupational zone reaches, if it is known.</param>
    public IEnumerable<Block> Measures(double? workersReach) =>
        [
            new Heading(say["Measures for workers"]),
            new Bullets(
                say.Each([
                    "Keep the public out of the public zones, and mark each way into them.",
                    "Only workers who have been told of the risk may enter a public zone. Keep this report where they can read it.",
                    "Nobody may enter an occupational zone while its antennas transmit. Have the operators switch off or reduce the power first.",
                    .. workersReach is { } metres
                        ? [$"The largest occupational zone reaches {Rounding.Metres(metres)} m from its antenna's centre."]
                        : Array.Empty<Phrase>(),
                    "Assess the site again after any change of its antennas, their power, or the buildings around it.",
                ])
            ),
            new Heading(say["Particulars of the site"]),
            .. site.Report.Remarks is null ? [new Paragraph(say["None are stated."])] : Paragraphs(site.Report.Remarks),
        ];

    public IEnumerable<Block> Conclusion(VerdictBanner verdict, Remedy? remedy, params IEnumerable<Block> more) =>
        [
            new Heading(say["Conclusion"]),
            verdict,
            new Paragraph(
                say[
                    verdict.Verdict switch
                    {
                        Verdict.Compliant => (Phrase)
                            "Under the stated assumptions the site meets the limits wherever people were taken to be.",
                        Verdict.Exceeded => "The site breaks the limits. It has to be changed, or people kept from the places concerned.",
                        _ => "This report is no proof of compliance. Remove the cause of the doubt, or measure the field.",
                    }
                ]
            ),
            .. more,
            .. remedy is null ? [] : new RemedyText(say).Options(remedy),
            new Signature([
                (say["Prepared by"], string.Join(", ", new[] { site.Report.Author, site.Report.Company }.OfType<string>())),
                (say["Date"], say.Date(date)),
                (say["Signature"], ""),
            ]),
        ];

    public IEnumerable<Block> Trace() => [new Heading(say["Files and program"]), .. new InputTables(say).Trace(site)];

    private static Block[] WithContents(Block[] blocks) =>
        Array.ConvertAll(blocks, block =>
            block is Contents ? new Contents([.. blocks.OfType<Heading>().Where(heading => heading.Entry is not null)]) : block
        );

    private static IEnumerable<Block> Paragraphs(string? text) =>
        (text ?? "")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => new Paragraph(line));

    private IEnumerable<Block> Numbered(IEnumerable<Block> blocks)
    {
        int section = 0;
        int? lastOfBody = null;
        int part = 0;
        int figure = 0;
        string number = "";
        foreach (Block block in blocks)
        {
            switch (block)
            {
                case Appendices:
                    lastOfBody = section;
                    yield return new PageBreak();
                    break;
                case Heading { Level: 1 } heading:
                    section++;
                    part = 0;
                    number = lastOfBody is { } last ? $"{(char)('A' + section - last - 1)}" : Invariant($"{section}");
                    string title = lastOfBody is null ? number : say[$"Appendix {number}"];
                    yield return heading with
                    {
                        Text = $"{title}  {heading.Text}",
                        Entry = section,
                    };
                    break;
                case Heading { Level: 2 } heading:
                    part++;
                    yield return heading with
                    {
                        Text = Invariant($"{number}.{part}  {heading.Text}"),
                    };
                    break;
                case Heading heading:
                    yield return heading with
                    {
                        Level = 2,
                    };
                    break;
                case Figure drawn:
                    figure++;
                    yield return drawn with
                    {
                        Caption = say[$"Figure {figure}. {drawn.Caption}"],
                    };
                    break;
                default:
                    yield return block;
                    break;
            }
        }
    }

    private Bullets List(IEnumerable<Notice> notices) => new([.. notices.Select(notice => say[notice.Words]).Distinct()]);

    private string OperatorNames() =>
        site.Report.Operator
        ?? string.Join(", ", site.Antennas.SelectMany(antenna => antenna.Bands).Select(band => band.Operator).OfType<string>().Distinct());

    private Facts Given(params (Phrase Label, string? Value)[] facts) =>
        new([.. facts.Where(fact => fact.Value?.Length > 0).Select(fact => (say[fact.Label], fact.Value!))]);

    private string Sexagesimal(double degrees, string sides)
    {
        long hundredths = (long)Math.Round(Math.Abs(degrees) * 360_000);
        return say[$"{hundredths / 360_000}°{hundredths / 6000 % 60:00}′{hundredths % 6000 / 100.0:00.00}″ {sides[degrees < 0 ? 1 : 0]}"];
    }
}
