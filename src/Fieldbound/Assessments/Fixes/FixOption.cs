using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Fixes;

/// <summary>One change that makes the site comply by itself. The changed site has been assessed.</summary>
public sealed class FixOption
{
    internal const string AppliedCode = "fix-applied";

    internal FixOption(Change change, Site site, SiteVerdict siteVerdict)
    {
        Change = change;
        Site = site;
        MaxRatio = siteVerdict.Worst.MaxRatio;
        MaxRatioBound = siteVerdict.Bound;
        Highest = siteVerdict.Places.SelectMany(place => place.Parts).MaxBy(part => part.MaxRatioBound)!;
    }

    /// <summary>What is changed.</summary>
    public FixKind Kind => Change.Kind;

    /// <summary>The antenna that is changed. Null if all are, or none.</summary>
    public string? AntennaId => Change.AntennaId;

    /// <summary>The operator whose power is changed, for <see cref="FixKind.OperatorPower"/>.</summary>
    public string? Operator => Change.Operator;

    /// <summary>A factor, degrees or metres, as <see cref="Kind"/> says. 0 where areas are changed.</summary>
    public double Amount => Change.Amount;

    /// <summary>The change in an English sentence.</summary>
    public string Description => Change.Words.ToString();

    /// <summary>The site with the change made.</summary>
    public Site Site { get; }

    /// <summary>The changed site's highest ratio.</summary>
    public double MaxRatio { get; }

    /// <summary>The changed site's bound, which is at most 1.</summary>
    public double MaxRatioBound { get; }

    internal Change Change { get; }

    /// <summary>The place that the bound is for.</summary>
    internal PlaceResult Highest { get; }

    /// <summary>The changed site with a note of the change, so that its report does not pass it off as what stands today.</summary>
    internal Site Noted =>
        Site with
        {
            Warnings =
            [
                .. Site.Warnings,
                new Notice(AppliedCode, $"This change is already in the figures, and has still to be made at the site: {Change.Words}")
                {
                    OutlastsTable = true,
                },
            ],
        };
}
