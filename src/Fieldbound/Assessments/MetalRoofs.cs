using Fieldbound.Assessments.Search;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>Finds out whether the verdict rests on taking roofs of no named material for concrete.</summary>
internal static class MetalRoofs
{
    public const string Code = "metal-roof";

    private const int MostNamed = 5;

    /// <summary>Concrete returns at least 0.39 of a field, so metal raises no power density by more than 1/0.39².</summary>
    private const double MostGainOverConcrete = 6.6;

    /// <summary>Assesses the site again with those roofs of metal, and warns with that result if its verdict is graver.</summary>
    public static void Warn(SiteSearch search, SiteVerdict asConcrete, CancellationToken cancellation)
    {
        HashSet<string> near =
        [
            .. asConcrete.Places.Where(place => place.MaxRatioBound * MostGainOverConcrete > 1).Select(place => place.Id),
        ];
        if (asConcrete.VerdictAsRead == Verdict.Exceeded || near.Count == 0)
        {
            return;
        }

        HashSet<string> assumed = AssumedIn(search);
        if (assumed.Count == 0)
        {
            return;
        }

        Site metal = search.Site with
        {
            Buildings =
            [
                .. search.Site.Buildings.Select(each => each with { ReflectsAsMetal = each.ReflectsAsMetal || assumed.Contains(each.Id) }),
            ],
        };
        Goal decide = new() { Ceiling = 1 };
        SiteSearch trial = new(metal, search.Options);
        if (
            trial
                .Run(trial.Regions.Where(region => near.Contains(region.Id)), decide, cancellation)
                .All(peak => !decide.IsMissedBy(peak) && peak.Bound <= 1)
        )
        {
            return;
        }

        SiteVerdict asMetal = SiteVerdict.AsRead(metal, search.Options, cancellation);
        if (asMetal.VerdictAsRead != asConcrete.VerdictAsRead)
        {
            search.Findings.Warn(Code, Words(asMetal, assumed));
        }
    }

    /// <summary>A fix, or the headroom, takes a site right up to the limit.</summary>
    public static void WarnOfChanges(SiteSearch search)
    {
        if (AssumedIn(search).Count > 0)
        {
            search.Findings.Warn(
                "fix-on-concrete",
                "These answers take roofs with no roof_material for concrete, and may not hold if one is metal. Give the roof_material of the roofs near the antennas."
            );
        }
    }

    private static HashSet<string> AssumedIn(SiteSearch search) =>
        [
            .. from surface in search.FieldOf(search.Options.Group).Surfaces
            where surface is { Kind: SurfaceKind.Roof, IsMaterialAssumed: true }
            select surface.Id,
        ];

    private static Phrase Words(SiteVerdict asMetal, HashSet<string> assumed)
    {
        PlaceResult worst = asMetal.Worst;
        string[] struck =
        [
            .. worst.ReflectedBy.Where(each => each.Kind == SurfaceKind.Roof && assumed.Contains(each.Id)).Select(each => each.Id),
        ];
        string roofs = Wording.Some(struck.Length > 0 ? struck : [.. assumed], MostNamed);
        Phrase where = SiteVerdict.NameOf(worst.Id);
        return asMetal.VerdictAsRead == Verdict.Exceeded
            ? (Phrase)
                $"Roofs with no roof_material are taken to be concrete. If they are metal, the limit is exceeded: {Rounding.Percent(worst.MaxRatio)} at {where}. Give the roof_material of: {roofs}."
            : $"Roofs with no roof_material are taken to be concrete. If they are metal, the result is inconclusive: up to {Rounding.Percent(asMetal.Bound)} at {where}. Give the roof_material of: {roofs}.";
    }
}
