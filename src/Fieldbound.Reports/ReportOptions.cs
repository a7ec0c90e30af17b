using Fieldbound.Sites;

namespace Fieldbound.Reports;

/// <summary>How a report is worded and dated.</summary>
public sealed record ReportOptions
{
    /// <summary>The codes that <see cref="Language"/> takes.</summary>
    public static IReadOnlyList<string> Languages => Reports.Languages.Language.Codes;

    /// <summary>The language's code, such as <c>cs</c>. Unless it is set, a report is in <c>en</c>, or in the language of its method's form.</summary>
    /// <exception cref="Input.InputException">There is no such language.</exception>
    public string Language
    {
        get => StatedLanguage ?? "en";
        init => StatedLanguage = Reports.Languages.Language.Of(value).Code;
    }

    /// <summary>The date on the report. The default is the site file's, or else today.</summary>
    public DateOnly? Date { get; init; }

    internal string? StatedLanguage { get; private init; }

    internal DateOnly DateFor(Site site) => Date ?? site.Report.Date ?? DateOnly.FromDateTime(DateTime.Now);
}
