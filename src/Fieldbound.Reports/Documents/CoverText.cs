using Fieldbound.Assessments;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>What stands under the verdict on page 1: the conditions that it rests on, and what has to be done.</summary>
internal sealed class CoverText(Language say, Assessment assessment)
{
    private const int MostNamed = 6;
    private const int MostSurfaces = 3;

    private readonly Site site = assessment.Site;

    public IEnumerable<Block> Of(Remedy? remedy) =>
        [
            new Heading(say["Conditions"], Heading.Unnumbered),
            new Bullets(say.Each([.. Conditions()])),
            new Heading(say["Actions"], Heading.Unnumbered),
            new Bullets(say.Each([.. Actions(remedy)])),
        ];

    private static Phrase Named(IEnumerable<Phrase> names) => Phrase.Some([.. names], MostNamed);

    private IEnumerable<Phrase> Conditions()
    {
        foreach (Notice fix in site.Warnings.Where(warning => warning.Code == FixOption.AppliedCode))
        {
            yield return fix.Words;
        }

        yield return site.Ground is null
            ? (Phrase)"The ground is flat, and there are no antennas, buildings or raised places but those listed."
            : "There are no antennas, buildings or raised places but those listed.";
        if (assessment.Options.Group == ExposureGroup.Occupational)
        {
            yield return "Only trained workers come to the site and its surroundings.";
        }

        if (Restricted(Access.Occupational) is [_, ..] forWorkers)
        {
            yield return $"Only trained workers can get to: {Named(forWorkers)}.";
        }

        if (Restricted(Access.Closed) is [_, ..] closed)
        {
            yield return $"Nobody can get to these while the antennas transmit: {Named(closed)}.";
        }

        if (AntennasWith(band => band.PowerReduction < 1 || band.Duty < 1) is [_, ..] reduced)
        {
            yield return $"These antennas keep to their stated duty or power reduction: {Named(reduced)}.";
        }

        Phrase[] unnamed =
        [
            .. site
                .Buildings.Where(building => assessment.Reflectors.Any(each => each.Id == building.Id && each.IsMaterialAssumed))
                .Select(building => Phrase.Of(building.Id)),
        ];
        if (unnamed.Length > 0)
        {
            yield return $"These roofs are taken for concrete. Over metal the field is higher: {Named(unnamed)}.";
        }

        Phrase[] shielding =
        [
            .. site
                .Buildings.Where(building => building.StatedWallLoss?.Db > 0)
                .Select(building => (Phrase)$"{building.Id} ({building.WallLoss.Db} dB)"),
            .. site.Places.Where(place => place.WallLoss.Db > 0).Select(place => (Phrase)$"{place.Id} ({place.WallLoss.Db} dB)"),
        ];
        if (shielding.Length > 0)
        {
            yield return $"The roofs and walls of these take off the field indoors no less than is stated: {Named(shielding)}.";
        }

        foreach (Notice loss in assessment.LossConditions)
        {
            yield return loss.Words;
        }

        if (!assessment.Options.HasSurfaces)
        {
            yield return $"The field is that of the model {Names.Of(assessment.Options.Model)}, with a factor of {assessment.Options.Reflection} in place of the reflections of each surface.";
        }

        if (assessment.Doubts.Count(doubt => doubt.IsConfirmed) is > 0 and var confirmed)
        {
            yield return $"Readings of the input that the author has confirmed: {confirmed}.";
        }
    }

    private Phrase[] AntennasWith(Func<Band, bool> isSo) =>
        [.. site.Antennas.Where(antenna => antenna.Bands.Any(isSo)).Select(antenna => Phrase.Of(antenna.Id))];

    private Phrase[] Restricted(Access access) =>
        [
            .. site.Buildings.Where(building => building.Access == access).Select(building => Phrase.Of(building.Id)),
            .. site
                .Buildings.Where(building => building.Access != access && building.RoofAccess == access)
                .Select(building => (Phrase)$"the roof of {building.Id}"),
            .. site.Places.Where(place => place.Access == access).Select(place => Phrase.Of(place.Id)),
        ];

    private IEnumerable<Phrase> Actions(Remedy? remedy)
    {
        if (remedy?.Options is [var lightest, ..])
        {
            yield return $"The lightest change that brings the site within the limits: {lightest.Change.Words}";
            if (lightest.Change.Steps.Any(step => step.Kind is FixKind.Power or FixKind.OperatorPower or FixKind.Raise))
            {
                yield return "The plans do not show that change. Assess the changed site to get its own.";
            }
        }
        else if (assessment.Verdict != Verdict.Compliant)
        {
            yield return "Settle what the warnings name, or change the site, and assess it again.";
        }

        SurfacePlan[] signed = [.. assessment.Surfaces.Where(plan => plan.Signs.Count > 0)];
        foreach (SurfacePlan plan in signed.Take(MostSurfaces))
        {
            yield return $"{PlanText.NameOf(plan)}, with the antennas as they are. For the public: {BarrierOf(plan, ExposureGroup.Public)}. For workers: {BarrierOf(plan, ExposureGroup.Occupational)}. Signs on the plan: {plan.Signs.Count}.";
        }

        if (signed.Any(plan => plan.Surface is { Part: PlacePart.Roof, Entries.Count: 0 }))
        {
            yield return "Where the plan shows no entry, put that roof's gravest sign on each door, hatch and ladder.";
        }

        if (signed.Length > MostSurfaces)
        {
            yield return $"Further surfaces that need barriers or signs, under Plans: {signed.Length - MostSurfaces}.";
        }

        Notice[] ofPlans = [.. assessment.Warnings.Where(warning => PlanWarnings.Codes.Contains(warning.Code))];
        foreach (Notice warning in ofPlans.Take(MostSurfaces))
        {
            yield return warning.Words;
        }

        if (ofPlans.Length > MostSurfaces)
        {
            yield return $"Further warnings about barriers, under Warnings: {ofPlans.Length - MostSurfaces}.";
        }

        if (assessment.Work.Where(work => work.Orders.Count > 0).Select(work => Phrase.Of(work.Area.Id)).ToArray() is [_, ..] areas)
        {
            yield return $"Have the power reduced, as listed under Plans, before work in: {Named(areas)}.";
        }

        yield return "Assess the site again after any change of its antennas, their power, or the buildings around it.";
    }

    private static Phrase BarrierOf(SurfacePlan plan, ExposureGroup group) =>
        plan.Barriers.Where(barrier => barrier.Group == group).Select(barrier => barrier.LengthMetres).ToArray() switch
        {
            [] => (Phrase)"no barrier",
            var lengths when lengths.Sum() == 0 => "close all of it",
            var lengths => $"{Rounding.Up(lengths.Sum(), 1):0.0} m of barrier",
        };
}
