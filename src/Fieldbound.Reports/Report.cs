using System.Text;
using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Methods;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers;
using Fieldbound.Reports.Renderers.Docx;
using Fieldbound.Reports.Renderers.Pdf;

namespace Fieldbound.Reports;

/// <summary>A report, ready to be written in any of three formats. None needs a browser, an office suite or the network.</summary>
public sealed class Report
{
    private Report(Document document) => Document = document;

    internal Document Document { get; }

    /// <summary>The report of an assessment. For a site that does not comply, this also searches for what would fix it.</summary>
    public static Report Of(Assessment assessment, ReportOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        ArgumentNullException.ThrowIfNull(options);
        AssessmentExhibits exhibits = new(assessment, PlanFigures.WindowAround, cancellation);
        AssessmentDocument document = new(Language.Of(options.Language), exhibits);
        return new Report(document.Whole(options.DateFor(assessment.Site)));
    }

    /// <summary>The report of a national method. The site is also assessed, since a method gives distances and no verdict.</summary>
    public static Report Of(Study study, ReportOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(options);
        return Of(AssessedStudy.Of(study, cancellation), options, cancellation);
    }

    /// <summary>One self-contained page, which also prints.</summary>
    public string ToHtml() => HtmlRenderer.Render(Document);

    /// <summary>A4, with embedded fonts and page numbers.</summary>
    public byte[] ToPdf() => PdfRenderer.Render(Document);

    /// <summary>A Word document with real headings and tables.</summary>
    public byte[] ToDocx() => DocxRenderer.Render(Document);

    internal static Report Of(AssessedStudy assessed, ReportOptions options, CancellationToken cancellation)
    {
        StudyExhibits exhibits = new(assessed, PlanFigures.WindowAround, cancellation);
        StudyDocument document = new(Language.Of(options.StatedLanguage ?? assessed.Study.Method.UsualLanguage), exhibits);
        return new Report(document.Whole(options.DateFor(assessed.Study.Site)));
    }

    internal byte[] As(ReportFormat format) =>
        format switch
        {
            ReportFormat.Pdf => ToPdf(),
            ReportFormat.Docx => ToDocx(),
            _ => Encoding.UTF8.GetBytes(ToHtml()),
        };
}

/// <summary>Each name is also the file's extension.</summary>
internal enum ReportFormat
{
    Html,
    Pdf,
    Docx,
}
