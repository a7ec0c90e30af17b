using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Documents;

/// <summary>How the value at the worst point is reached: each band's part of the sum, and the model's terms for those that add most.</summary>
internal sealed class WorkingSection(Language say)
{
    public IEnumerable<Block> Of(AssessmentExhibits exhibits)
    {
        Assessment assessment = exhibits.Assessment;
        PlaceResult worst = assessment.SiteVerdict.Worst;
        return
        [
            new Paragraph(
                say[
                    "Each band of each antenna gives a power density S. Each S is divided by the limit at its own frequency, and the quotients are added; the sum may be at most 1. The space where people can be is divided until an upper bound of that sum is known for every part of it, so the result does not depend on a grid of points."
                ]
            ),
            Symbols(exhibits),
            new Paragraph(say["The values at the worst point:"]),
            new ResultText(say).LimitThere(worst),
            new Grid(
                say.Each("Antenna", "MHz", "EIRP, W", "r, m", "Direct, W/m²", "S, W/m²", "Slim, W/m²", "Of the limit"),
                [.. assessment.Shares.Select(share => ShareRow(share, assessment.Options.HasSurfaces))],
                TextColumns: 1
            ).WithoutEmptyColumns(),
            .. Wall(worst.Breakdown.Transmission),
            .. exhibits.Workings.SelectMany(Terms),
        ];
    }

    private Facts Symbols(AssessmentExhibits exhibits)
    {
        bool hasStimulation = exhibits.Sources.Any(source => double.IsFinite(source.Limit.Stimulation));
        Phrase sum = hasStimulation
            ? (Phrase)"the larger of Σ S/Slim and the square of the sum for nerve stimulation, which adds the fields below 10 MHz"
            : "Σ S/Slim";
        return new Facts([
            ("EIRP", say["power × carriers × duty × power reduction × gain, less the loss"]),
            .. new BasisText(say).Lines(exhibits.Assessment),
            ("u", say[$"{exhibits.Assessment.Options.Reflection}"]),
            ("r", say["the distance from the antenna's centre"]),
            ("E", "√(120π·Σ S)"),
            (say["Of the limit"], say[sum]),
        ]);
    }

    private string[] ShareRow(SourceShare share, bool hasSurfaces) =>
        say.Each(
            Phrase.Of(share.AntennaId),
            $"{share.Frequency.Megahertz:0.###}",
            $"{share.Source.Eirp:G5}",
            $"{share.Range:0.00}",
            Phrase.Of(hasSurfaces ? Rounding.Significant(share.DirectDensity.WattsPerSquareMetre) : null),
            $"{Rounding.Significant(share.Density.WattsPerSquareMetre)}",
            $"{share.Source.Limit.Heating:0.####}",
            $"{Rounding.Percent(share.Ratio)}"
        );

    private IEnumerable<Block> Wall(double transmission) =>
        transmission < 1
            ?
            [
                new Paragraph(
                    say[
                        $"These values are behind a wall, which lets {transmission:G4} of the power through. The terms below are before it."
                    ]
                ),
            ]
            : [];

    private IEnumerable<Block> Terms(SourceWorking working) =>
        [
            new Heading(say[$"The terms for {working.Source.Label}"], 2),
            new Grid(say.Each("Symbol", "Meaning", "Formula", "Value"), [.. working.Terms.Select(TermRow)], TextColumns: 3),
        ];

    private string[] TermRow(FieldTerm term)
    {
        string space = term.Unit is "" or "°" ? "" : " ";
        return [term.Symbol, say[term.Words], say[(Phrase)term.Formula], say[$"{term.Value + 0.0:G4}{space}{term.Unit}"]];
    }
}
