using Fieldbound.Assessments;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Renderers;

namespace Fieldbound.Reports;

/// <summary>The report of an assessment.</summary>
public static class Report
{
    /// <summary>One self-contained HTML page: the verdict, the zones with their figures, the inputs and the assumptions.</summary>
    public static string ToHtml(Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        return HtmlRenderer.Render(AssessmentDocument.Of(assessment));
    }
}
