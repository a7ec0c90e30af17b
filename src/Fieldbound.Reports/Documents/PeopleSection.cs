using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Documents;

/// <summary>Where people can be: the plan, the worst point, the places, and who adds what.</summary>
internal static class PeopleSection
{
    private const int MostPlaces = 25;

    public static IEnumerable<Block> Of(Language say, SiteViews views)
    {
        Assessment assessment = views.Assessment;
        ResultText text = new(say);
        return
        [
            PlanFigures.Surroundings(say, views),
            new Heading(say["Worst point"], 2),
            text.WorstPoint(assessment.SiteVerdict),
            .. ProfileFigure.Of(say, assessment),
            .. text.Places(assessment.Places, MostPlaces),
            new Heading(say["Shares at the worst point"], 2),
            text.LimitThere(assessment.SiteVerdict.Worst),
            text.Operators(assessment.SiteVerdict.Worst.Breakdown),
            ShareFigure.Of(say, assessment.Shares),
        ];
    }
}
