using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Plans;

/// <summary>Says where barriers are in the way of those who use a surface, or are not proved.</summary>
internal static class PlanWarnings
{
    /// <summary>Our judgement: a passage is at least this many metres wide.</summary>
    private const double PassageMetres = 0.6;

    /// <summary>A part that is cut off counts from this many square metres.</summary>
    private const double UsefulSquareMetres = 2;

    public static IReadOnlyList<string> Codes { get; } =
    ["barriers-under-doubt", "level-under-doubt", "entry-inside-barrier", "way-inside-barrier", "barrier-unproved"];

    public static void Warn(IEnumerable<SurfacePlan> plans, SiteVerdict verdict, Findings findings)
    {
        WarnOfUnknownLevels(verdict, findings);
        foreach (SurfacePlan plan in plans)
        {
            foreach (IGrouping<ExposureGroup, PlanBarrier> own in plan.Barriers.GroupBy(barrier => barrier.Group))
            {
                Warn(plan, own.Key, Overlays.Union(own.Select(barrier => barrier.Area)), findings);
            }

            if (
                plan.Barriers.Count > 0
                && verdict.Worst.Field.Surfaces.Any(each => each.Id == plan.Id && each.IsMaterialAssumed)
                && plan.Surface.Part == PlacePart.Roof
            )
            {
                findings.Warn(
                    "barriers-on-concrete",
                    $"The barriers take the roof of {plan.Id} for concrete, and are too small if it is metal. Give its roof_material."
                );
            }

            if (plan.Barriers.Count > 0 && verdict.Binding.Contains(null))
            {
                findings.Warn(
                    "barriers-under-doubt",
                    "The barriers hold only for the readings taken, because another reading cannot be computed."
                );
            }
        }
    }

    /// <summary>A plan is drawn at one level, and cannot cover a reading that puts the roof at another.</summary>
    private static void WarnOfUnknownLevels(SiteVerdict verdict, Findings findings)
    {
        Dictionary<string, double> taken = verdict.Worst.Field.Site.Buildings.ToDictionary(each => each.Id, each => each.HeightMetres);
        string[] moved =
        [
            .. from other in verdict.Binding.OfType<SiteVerdict>()
            let exposed = other.Places.Where(SurfacePlanner.MayExceedForPublic).Select(place => place.Id).ToHashSet()
            from building in other.Worst.Field.Site.Buildings
            where exposed.Contains(building.Id) && taken.GetValueOrDefault(building.Id, building.HeightMetres) != building.HeightMetres
            select building.Id,
        ];
        if (moved.Length > 0)
        {
            findings.Warn(
                "level-under-doubt",
                $"The height of these roofs is a guess, and at another they may need barriers that no plan shows: {Wording.Some([.. moved.Distinct()], 5)}."
            );
        }
    }

    private static void Warn(SurfacePlan plan, ExposureGroup group, Geometry closed, Findings findings)
    {
        Phrase name = SiteVerdict.NameOf(plan.Id);
        Phrase whose = LimitSet.WordFor(group);
        Point[] entries = [.. plan.Surface.Entries.Select(entry => new Point(entry.X, entry.Y))];
        Geometry open = Overlays.Without(plan.Walkable, closed);
        string[] inside =
        [
            .. plan
                .Surface.Entries.Where((_, i) => open.IsEmpty || open.Distance(entries[i]) > closed.Distance(entries[i]) + 1e-6)
                .Select(entry => entry.Id),
        ];
        if (inside.Length > 0)
        {
            findings.Warn(
                "entry-inside-barrier",
                $"{name}: these entries lie inside a barrier ({whose}): {Wording.Some(inside, 5)}. Keep them locked, or lower the power first."
            );
        }

        // Without entries, any one part may be the one that people reach.
        Polygon[] parts = PassableParts(open);
        Polygon[] before = PassableParts(plan.Walkable);
        bool isCut =
            entries.Length > inside.Length
                ? Array.Exists(parts, part => !HasEntry(part) && Array.Exists(before, whole => HasEntry(whole) && whole.Intersects(part)))
                : parts.Length > before.Length;
        if (isCut && plan.Surface.Part != PlacePart.Ground)
        {
            findings.Warn("way-inside-barrier", $"{name}: the only way to a part of it leads through a barrier ({whose}).");
        }

        if (plan.For(group).BoundOutsideBarriers > 1)
        {
            findings.Warn(
                "barrier-unproved",
                $"{name}: it could not be shown that the limit ({whose}) is kept outside the barriers. Close all of it."
            );
        }

        bool HasEntry(Polygon part) =>
            Array.Exists(entries, entry => part.Distance(entry) <= PlaceRules.FarthestEntryMetres + PassageMetres);
    }

    private static Polygon[] PassableParts(Geometry area) =>
        [
            .. Footprint
                .AreasOf(area.Buffer(-PassageMetres / 2, 2))
                .Where(part => part.Area + (part.Length * PassageMetres / 2) >= UsefulSquareMetres),
        ];
}
