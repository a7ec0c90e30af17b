using Fieldbound.Assessments;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Input;
using Fieldbound.Methods;
using Fieldbound.Methods.Parts;
using Fieldbound.Sites;

namespace Fieldbound.Exhibits;

/// <summary>All that the report of a national method shows, computed and ready to be laid out.</summary>
internal sealed class StudyExhibits
{
    /// <param name="assessed">The study and its verdict.</param>
    /// <param name="widenMap">Widens a window of the plan to the shape of the figure that will show it.</param>
    /// <param name="cancellation">Stops the work.</param>
    public StudyExhibits(AssessedStudy assessed, Func<PlanWindow, PlanWindow> widenMap, CancellationToken cancellation)
    {
        Study study = assessed.Study;
        Assessed = assessed;
        Sources = SourceResolver.Resolve(study.Site, study.Options.Group, new Findings());
        Patterns = PatternCuts.Of(Sources);
        Form = [.. study.Method.Form(study)];
        Law = [.. study.Method.Law(study)];
        Explanation = [.. study.Method.Explanation()];
        Results = [.. study.Method.Results(study, Sources.ToLookup(source => source.Antenna.Id))];
        if (assessed.Assessment is not { } assessment)
        {
            return;
        }

        Views = SiteViews.Of(assessment, widenMap, cancellation);
        if (assessed.Deciding!.Verdict != Verdict.Compliant)
        {
            Remedy = Remedy.Of(assessment.Site, assessed.DecidingOptions, null, cancellation);
        }
    }

    public AssessedStudy Assessed { get; }

    public IReadOnlyList<Source> Sources { get; }

    public IReadOnlyList<PatternCuts> Patterns { get; }

    public IReadOnlyList<ReportPart> Form { get; }

    public IReadOnlyList<ReportPart> Law { get; }

    public IReadOnlyList<ReportPart> Explanation { get; }

    public IReadOnlyList<ReportPart> Results { get; }

    /// <summary>By auto. Null where the antennas have no heights.</summary>
    public SiteViews? Views { get; }

    /// <summary>Null unless the site was assessed and does not comply.</summary>
    public Remedy? Remedy { get; }
}
