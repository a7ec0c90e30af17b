using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Input;
using Fieldbound.Methods;
using Fieldbound.Quantities;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>The report of a national method.</summary>
internal sealed class StudyDocument(Language say, StudyExhibits exhibits)
{
    private readonly AssessedStudy assessed = exhibits.Assessed;
    private readonly Study study = exhibits.Assessed.Study;
    private readonly StudyText text = new(say);

    public Document Whole(DateOnly date)
    {
        Site site = study.Site;
        Assessment? assessment = assessed.Assessment;
        SharedSections shared = new(say, site, date);
        PartLayout layout = new(say, site);
        VerdictBanner verdict = new(assessed.Verdict, say[ResultText.Word(assessed.Verdict)], say[VerdictSentence()]);
        FilingText filing = new(say);
        Block[] closing =
        [
            .. shared.Warnings(assessed.Warnings),
            .. shared.Measures(assessment?.WorkersReach),
            .. shared.Conclusion(verdict, exhibits.Remedy, FailedChecks()),
        ];
        bool hasForm = exhibits.Form.Count > 0;
        return shared.Finish(
            say[study.Method.Title],
            [
                .. shared.Cover(verdict, assessed.Deciding, assessment, exhibits.Remedy),
                .. hasForm ? [.. layout.Of(exhibits.Form), .. closing, new Appendices()] : Array.Empty<Block>(),
                .. shared.TheSite(),
                new Heading(say["Legal basis and limits"]),
                .. layout.Of(exhibits.Law),
                .. new LimitText(say).Section(site, [.. study.Limits, .. assessment?.LimitSets ?? []], study.Options.Group),
                new Heading(say["Sources and input data"]),
                .. new InputTables(say).Of(site, exhibits.Sources),
                .. PatternFigure.Of(say, exhibits.Patterns),
                new Heading(say["Method"]),
                .. layout.Of(exhibits.Explanation),
                new Paragraph(
                    say[
                        $"P is the mean power at the antenna's input, G its gain, Slim or Elim the limit at its frequency, and u the factor for reflections. Here u = {study.Reflection}."
                    ]
                ),
                .. text.Formulas([
                    .. study.AntennasAndDishes.SelectMany(antenna => antenna.Values),
                    .. study.Places.SelectMany(place => place.Values),
                    .. study.SiteValues,
                ]),
                new Heading(say["Results"]),
                new Paragraph(say["Distances and exposure are rounded up, and margins down. The working below has six digits."]),
                .. layout.Of(exhibits.Results),
                .. Working(),
                .. People(),
                .. exhibits.Views is { Sheets.Count: > 0 } views
                    ? [.. new PlanText(say).Body(views), .. new PlanText(say).Details(views)]
                    : Array.Empty<Block>(),
                .. assessment is null ? [] : filing.BeforeAndAfter(assessment),
                .. filing.GivenValues(assessment?.Comparison, withFigure: true),
                .. assessment is null ? [] : filing.Budget(assessment.Uncertainty),
                .. shared.Assumptions([.. study.Assumptions, .. assessment?.Assumptions ?? []]),
                .. hasForm ? [] : closing,
                .. shared.Trace(),
            ]
        );
    }

    private Phrase VerdictSentence()
    {
        if (assessed.Objection is var (_, words))
        {
            return words;
        }

        if (assessed.Deciding is not { } deciding)
        {
            return "The antennas have no heights, so this study gives distances only, and cannot say whether people stay beyond them.";
        }

        if (deciding.Verdict == Verdict.Compliant && assessed.Verdict != Verdict.Compliant)
        {
            return "No point where people can be was found above the limit, but a check that the method requires is not met.";
        }

        Phrase sentence = ResultText.Sentence(deciding);
        return assessed.Verdict == Verdict.Compliant && study.OwnLimitKept is { } kept ? Phrase.Join(" ", [kept, sentence]) : sentence;
    }

    private IEnumerable<Block> Working()
    {
        yield return new Heading(say["Working"]);
        foreach (AntennaStudy antenna in study.AntennasAndDishes)
        {
            yield return new Heading(say[$"Antenna {antenna.Id}"], 2);
            yield return text.Substituted(antenna.Values);
            yield return text.Company(antenna);
        }

        foreach (PlaceStudy place in study.Places)
        {
            yield return new Heading(place.Id, 2);
            yield return text.Substituted(place.Values);
        }

        if (study.SiteValues.Count > 0)
        {
            yield return new Heading(say["Whole site"], 2);
            yield return text.Substituted(study.SiteValues);
        }
    }

    private IEnumerable<Block> People()
    {
        if (exhibits.Views is not { } views)
        {
            return [];
        }

        ZoneText zones = new(say);
        return
        [
            new Heading(say["Where people can be"]),
            new Paragraph(
                say[
                    $"The method gives distances. To see whether anyone comes within them, the field was also computed wherever people can be, against {study.Site.Limits.Id}. By the method's own field model it is nowhere above {Rounding.Percent(assessed.ByMethod!.Bound)} of the limit. The figures below are by the model auto, which also holds near an antenna. The verdict takes the graver of the two."
                ]
            ),
            .. PeopleSection.Of(say, views),
            new Heading(say["Zones by the model auto"], 2),
            zones.WhoseLimits(views.Assessment.Site),
            zones.Sizes(views.Assessment),
            .. SectorFigures.Of(say, views),
        ];
    }

    private IEnumerable<Block> FailedChecks()
    {
        string[] failures =
        [
            .. assessed.FailedChecks.Select(failed => say[$"{failed.Antenna} fails the check {failed.Check.Term.Symbol}."]),
        ];
        return failures.Length == 0 ? [] : [new Bullets(failures)];
    }
}
