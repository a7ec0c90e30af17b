using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Signs;

namespace Fieldbound.Reports;

/// <summary>Writes the signs that an assessment's plans call for.</summary>
public static class SignFile
{
    /// <summary>Whether any surface has a sign.</summary>
    public static bool IsNeeded(Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        return assessment.Surfaces.Any(plan => plan.Signs.Count > 0);
    }

    /// <summary>An A4 page for each kind of sign, in the report's language.</summary>
    /// <exception cref="InputException">The site needs no sign.</exception>
    public static byte[] ToPdf(Assessment assessment, ReportOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return IsNeeded(assessment)
            ? SignSheets.Render(Language.Of(options.Language), assessment)
            : throw new InputException(
                default,
                "The site needs no sign: no surface is over a limit.",
                "For a sign at a roof's door, give the building its entries."
            );
    }
}
