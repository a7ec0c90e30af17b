using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>The verdict on a site and on each of its places: an assessment without the zones.</summary>
internal sealed class Judgement
{
    private const int MostNamed = 5;

    /// <summary>Runs the search, and adds to its findings whatever keeps the verdict from being compliant.</summary>
    public Judgement(Site site, SiteSearch search, Goal goal, CancellationToken cancellation, Action<double>? advance = null)
    {
        Peak[] peaks = search.Run(goal, cancellation, advance);
        (Region Region, Radiator Radiator)[] close = [.. search.WithinReach];
        Dictionary<string, Building> buildings = site.Buildings.ToDictionary(building => building.Id);
        Places = [.. peaks.GroupBy(peak => peak.Region.Id)
            .Select(own => new PlaceResult([.. own], buildings.GetValueOrDefault(own.Key), close.Any(each => each.Region.Id == own.Key)))
            .OrderByDescending(place => place.MaxRatio)];
        Bound = Places.Max(place => place.MaxRatioBound);
        IsWithinReach = close.Length > 0;
        Verdict = Worst.MaxRatio > 1 ? Verdict.Exceeded : Bound > 1 || IsWithinReach ? Verdict.Inconclusive : Verdict.Compliant;
        foreach (IGrouping<Radiator, Region> near in close.GroupBy(each => each.Radiator, each => each.Region))
        {
            Phrase where = Phrase.Join(", ", near.Select(region => region.Id).Distinct().Take(MostNamed).Select(NameOf));
            search.Findings.Warn("within-reach", $"A person can come within a quarter wavelength ({Rounding.Up(near.Key.Body.Margin, 2):0.##} m) of {Wording.OneLine(near.Key.Antenna.Id)}, from: {where}. No model holds there: move the antenna, close the area, or measure.");
        }

        if (peaks.Any(peak => peak.RanOutOfBudget))
        {
            search.Findings.Warn("search-budget", "The search for the worst point ran out of its budget. Its bound holds, but may be higher than need be.");
        }

        if (Worst.MaxRatio <= 1 && Bound > 1)
        {
            search.Findings.Warn("too-close-to-call", $"The highest ratio lies between {Rounding.Down(Worst.MaxRatio, 4):0.0000} and {Rounding.Up(Bound, 4):0.0000}, which does not settle whether the limit is kept.");
        }
    }

    /// <summary>The worst first.</summary>
    public IReadOnlyList<PlaceResult> Places { get; }

    public PlaceResult Worst => Places[0];

    public double Bound { get; }

    public bool IsWithinReach { get; }

    public Verdict Verdict { get; }

    public static Judgement Of(Site site, FieldOptions options, CancellationToken cancellation) => new(site, new SiteSearch(site, options), Goal.Prove, cancellation);

    public static Phrase NameOf(string placeId) => placeId == PlaceRules.GroundId ? (Phrase)"the ground" : Phrase.Of(Wording.OneLine(placeId));
}
