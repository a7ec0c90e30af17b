using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Signs;

namespace Fieldbound.Reports.Documents;

/// <summary>The plans, with their barriers, signs and work areas, for the report and the terminal alike.</summary>
internal sealed class PlanText(Language say)
{
    /// <summary>So many plans stand in the body of a report, and the rest in an appendix.</summary>
    private const int MostInBody = 3;

    public static Phrase NameOf(SurfacePlan plan) => plan.Surface.Part == PlacePart.Roof ? $"{plan.Id}, roof" : SiteVerdict.NameOf(plan.Id);

    public static Phrase OrdersOf(WorkPlan work) =>
        work.Orders.Count == 0
            ? "none"
            : Phrase.Join(
                ", ",
                work.Orders.Select(order =>
                    order.ReductionDb is { } db ? (Phrase)$"{order.AntennaId} down by {db} dB" : $"{order.AntennaId} off"
                )
            );

    public IEnumerable<Block> Body(SiteViews views)
    {
        Assessment assessment = views.Assessment;
        int unshown = assessment.Surfaces.Count(plan => plan.IsDrawn) - views.Sheets.Count;
        return
        [
            new Heading(say["Plans"]),
            .. views.Sheets.Take(MostInBody).Select(sheet => SurfaceFigure.Of(say, assessment.Site, sheet)),
            .. views.Sheets.Count > 0 ? Surfaces(assessment) : [],
            .. Undrawn(assessment),
            .. unshown > 0 ? [new Paragraph(say[$"Surfaces that are drawn only in plan.dxf: {unshown}."])] : Array.Empty<Block>(),
            .. Work(assessment),
        ];
    }

    /// <summary>The other plans, the setting out, and each operator's part.</summary>
    public IEnumerable<Block> Details(SiteViews views)
    {
        Block[] blocks =
        [
            .. views.Sheets.Skip(MostInBody).Select(sheet => SurfaceFigure.Of(say, views.Assessment.Site, sheet)),
            .. views.Sheets.Where(sheet => sheet.Setting.Runs.Count > 0).SelectMany(SettingOut),
            .. views.Sheets.SelectMany(sheet => sheet.Operators.Select(area => SurfaceFigure.Of(say, views.Assessment.Site, sheet, area))),
        ];
        return blocks.Length == 0 ? [] : [new Heading(say["Setting out, and further plans"]), .. blocks];
    }

    /// <summary>A row for each group on each surface that is drawn.</summary>
    public Block[] Surfaces(Assessment assessment) =>
        [
            new Grid(
                say.Each("Surface", "Limit", "Signs", "Of the limit", "Barriers, m", "Proved bound outside them"),
                [
                    .. from plan in assessment.Surfaces
                    where plan.IsDrawn
                    from whose in Enum.GetValues<ExposureGroup>()
                    select Row(plan, whose),
                ],
                TextColumns: 3
            ).WithoutEmptyColumns(),
            new Paragraph(
                say[
                    "A surface is judged here whoever may enter it. Where only trained workers can, its locked entry is the barrier for the public."
                ]
            ),
            .. assessment.Work.Count == 0 ? UnderGuesses(assessment) : [],
        ];

    public IEnumerable<Block> Work(Assessment assessment) =>
        assessment.Work.Count == 0
            ? []
            :
            [
                new Grid(
                    say.Each("Work area", "Before work begins", "z, m", "Of the workers' limit, at full power"),
                    [
                        .. assessment.Work.Select(work =>
                            say.Each(
                                Phrase.Of(work.Area.Id),
                                OrdersOf(work),
                                Hundredths(work.LevelMetres),
                                $"{Rounding.Percent(work.MaxRatio)}"
                            )
                        ),
                    ],
                    TextColumns: 2
                ),
                .. UnderGuesses(assessment),
            ];

    private static Phrase Hundredths(double metres) => $"{Math.Round(metres, 2) + 0.0:0.00}";

    private Block[] Undrawn(Assessment assessment)
    {
        const int mostNamed = 12;
        Phrase[] spots =
        [
            .. from plan in assessment.Surfaces
            where plan is { IsDrawn: false, Surface.IsFencedOff: false, Public.MaxRatio: >= SurfacePlan.ApproachedRatio }
            select (Phrase)$"{plan.Id} ({Rounding.Percent(plan.Public.MaxRatio)})",
        ];
        if (spots.Length > 0)
        {
            return
            [
                new Paragraph(
                    say[
                        $"These spots have no area to draw or fence, and reach half of the public limit or more: {Phrase.Some(spots, mostNamed)}."
                    ]
                ),
            ];
        }

        return assessment.Surfaces.Any(plan => plan.IsDrawn)
            ? []
            : [new Paragraph(say["No roof, place or patch of ground reaches half of the public limit, so none needs a barrier."])];
    }

    private Block[] UnderGuesses(Assessment assessment) =>
        assessment.SiteVerdict.Binding.Count == 0
            ? []
            :
            [
                new Paragraph(
                    say[
                        "Barriers and reductions also allow for the other reading of each open guess, unless it is about the height of their own roof. The percentages are for the readings taken."
                    ]
                ),
            ];

    private string[] Row(SurfacePlan plan, ExposureGroup whose)
    {
        SurfaceExposure exposure = whose == ExposureGroup.Public ? plan.Public : plan.Occupational;
        PlanBarrier[] barriers = [.. plan.Barriers.Where(barrier => barrier.Group == whose)];
        IEnumerable<Phrase> signs =
            from sign in plan.Signs
            where sign.Word >= SignWord.Caution == (whose == ExposureGroup.Occupational)
            group sign by sign.Word into alike
            select (Phrase)$"{alike.Count()} × {SignStyle.Of(alike.Key).Word}";
        double length = barriers.Sum(barrier => barrier.LengthMetres);
        return say.Each(
            NameOf(plan),
            LimitSet.WordFor(whose),
            Phrase.Join(", ", signs),
            $"{Rounding.Percent(exposure.MaxRatio)}",
            barriers.Length == 0 ? (Phrase)"none"
                : length == 0 ? (Phrase)"close all of it"
                : $"{Rounding.Up(length, 1):0.0}",
            barriers.Length > 0 && length == 0 ? Phrase.Of("–") : $"{Rounding.Percent(exposure.BoundOutsideBarriers)}"
        );
    }

    private IEnumerable<Block> SettingOut(PlanSheet sheet) =>
        [
            new Paragraph(
                say[
                    $"{NameOf(sheet.Plan)}: the runs of the barriers, in metres from O along a and b. The closed side is to the left of each."
                ]
            ),
            new Grid(
                say.Each("Run", "Limit", "From a", "From b", "To a", "To b", "Length"),
                [
                    .. sheet.Setting.Runs.Select(run =>
                        say.Each(
                            Phrase.Of(run.Number),
                            LimitSet.WordFor(run.Group),
                            Hundredths(run.From.A),
                            Hundredths(run.From.B),
                            Hundredths(run.To.A),
                            Hundredths(run.To.B),
                            Hundredths(run.LengthMetres)
                        )
                    ),
                ],
                TextColumns: 2
            ),
        ];
}
