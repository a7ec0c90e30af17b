using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Figures;
using Fieldbound.Zones;

namespace Fieldbound.Reports.Documents;

/// <summary>The contents of an assessment's report.</summary>
internal static class AssessmentDocument
{
    public static Document Of(Assessment assessment) => new(
        assessment.Site.Name,
        $"Assessment of exposure to radio-frequency fields · {Product.NameAndVersion}",
        [
            new VerdictBanner(assessment.Verdict, ResultText.Word(assessment.Verdict), ResultText.Sentence(assessment)),
            .. assessment.Warnings.Count == 0 ? [] : (Block[])[new Heading("Warnings"), List(assessment.Warnings)],
            new Heading("Worst point"),
            new Facts(ResultText.WorstPoint(assessment)),
            ResultText.Shares(assessment.Shares),
            new Heading("Zones"),
            new Paragraph(ResultText.ZoneNote),
            ResultText.Zones(assessment),
            .. ZoneFigures.Of(assessment),
            new Heading("Limits"),
            new Facts(ResultText.Limits(assessment.Site.Limits, assessment.Options.Group)),
            LimitsUsed(assessment),
            new Heading("Inputs"),
            .. InputTables.Of(assessment.Site, assessment.Field.Sources),
            new Heading("Assumptions"),
            List(assessment.Assumptions),
        ]);

    private static Bullets List(IEnumerable<Notice> notices) => new([.. notices.Select(notice => notice.Message)]);

    private static Grid LimitsUsed(Assessment assessment)
    {
        (Zone forPublic, Zone forWorkers) = (assessment.Antennas[0].Public, assessment.Antennas[0].Occupational);
        return new Grid(
            ["Band", "Public, W/m²", "Public, V/m", "Occupational, W/m²", "Occupational, V/m"],
            [
                .. forPublic.Space.Field.Sources.Zip(forWorkers.Space.Field.Sources)
                    .OrderBy(pair => pair.First.Frequency.Megahertz)
                    .DistinctBy(pair => pair.First.Band.FrequencyText)
                    .Select(pair => (string[])[pair.First.Band.FrequencyText, .. Levels(pair.First.Limit), .. Levels(pair.Second.Limit)]),
            ],
            TextColumns: 1);

        static string[] Levels(SourceLimit limit) =>
            [Invariant($"{limit.Alone(1):G4}"), Invariant($"{PowerDensity.FromWattsPerSquareMetre(limit.Alone(1)).VoltsPerMetre:G4}")];
    }
}
