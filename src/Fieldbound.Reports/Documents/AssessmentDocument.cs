using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>The report of an assessment.</summary>
internal sealed class AssessmentDocument(Language say, AssessmentExhibits exhibits)
{
    private readonly Assessment assessment = exhibits.Assessment;
    private readonly SiteViews views = exhibits.Views;
    private readonly ResultText text = new(say);
    private readonly FilingText filing = new(say);

    public Document Whole(DateOnly date)
    {
        Site site = assessment.Site;
        VerdictBanner verdict = text.Banner(assessment.SiteVerdict);
        SharedSections shared = new(say, site, date);
        return shared.Finish(
            say["Assessment of exposure to radio-frequency fields"],
            [
                .. shared.Cover(verdict, assessment.SiteVerdict, assessment, exhibits.Remedy),
                .. new PlanText(say).Body(views),
                new Heading(say["Where people can be"]),
                .. PeopleSection.Of(say, views),
                .. filing.BeforeAndAfter(assessment),
                .. filing.GivenValues(assessment.Comparison, withFigure: true),
                .. shared.Warnings(assessment.Warnings),
                .. shared.Measures(assessment.WorkersReach),
                .. shared.Conclusion(verdict, exhibits.Remedy),
                new Appendices(),
                .. new PlanText(say).Details(views),
                .. shared.TheSite(),
                new LimitText(say).Title(assessment.LimitSets),
                .. new LimitText(say).Section(site, assessment.LimitSets, assessment.Options.Group),
                new Heading(say["Sources and input data"]),
                .. new InputTables(say).Of(site, exhibits.Sources),
                .. PatternFigure.Of(say, exhibits.Patterns),
                new Heading(say["Method"]),
                .. new WorkingSection(say).Of(exhibits),
                .. exhibits.Profiles.Select(profile => DistanceFigure.Of(say, profile, site.Limits)),
                new Heading(say["Zones"]),
                .. Zones(),
                AxonometricFigure.Of(say, views.Zones.MaxBy(each => each.Zones.Public.WidthMetres * each.Zones.Public.FrontMetres)!),
                .. PlanFigures.Zones(say, views),
                .. SectorFigures.Of(say, views),
                .. filing.Budget(assessment.Uncertainty),
                .. shared.Assumptions(assessment.Assumptions),
                .. shared.Trace(),
            ]
        );
    }

    private IEnumerable<Block> Zones() =>
        [
            new ZoneText(say).WhoseLimits(assessment.Site),
            new Paragraph(
                say[
                    "The sizes are metres from each antenna's centre, under the summed field of all antennas. The box, the sphere and the upright cylinder each enclose the whole zone."
                ]
            ),
            new ZoneText(say).Sizes(assessment),
        ];
}
