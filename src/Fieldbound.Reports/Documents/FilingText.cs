using Fieldbound.Assessments;
using Fieldbound.Assessments.Measurements;
using Fieldbound.Assessments.Uncertainties;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Documents;

/// <summary>The state before a change, the given values and the uncertainty, for the report and the terminal alike.</summary>
internal sealed class FilingText(Language say)
{
    private const int MostPlaces = 25;
    private const int MostPoints = 200;

    public IEnumerable<Block> BeforeAndAfter(Assessment assessment)
    {
        if (assessment.Before is not { } before)
        {
            yield break;
        }

        (PlaceResult? Before, PlaceResult After)[] pairs = before.Pairs;
        yield return new Heading(say["Before and after the change"]);
        yield return new Paragraph(
            say[
                $"Before the change: {ResultText.Word(before.Verdict)}, at {Rounding.Percent(before.MaxRatio)} of the limit. All else in this report is for the site after it."
            ]
        );
        yield return new Grid(
            say.Each("Place", "Before", "After", "Before, of the limit", "After, of the limit", "Change, dB"),
            [.. pairs.Take(MostPlaces).Select(pair => Row(pair.Before, pair.After))],
            TextColumns: 3
        );
        if (pairs.Length > MostPlaces)
        {
            yield return new Paragraph(say[$"These are the highest {MostPlaces} of {pairs.Length}. The result file has them all."]);
        }
    }

    public IEnumerable<Block> GivenValues(Comparison? comparison, bool withFigure)
    {
        if (comparison is null)
        {
            yield break;
        }

        yield return new Heading(say["Given values beside our prediction"]);
        yield return new Facts([
            (say["Values"], say[$"{comparison.Points.Count}"]),
            (say["Median, predicted over given"], say[$"{comparison.MedianDb:+0.00;−0.00;0.00} dB"]),
            (say["Above our prediction"], say[$"{comparison.Underpredicted}"]),
            (say["Worst place left out"], say[Unlisted(comparison)]),
        ]);
        if (withFigure)
        {
            yield return ComparisonFigure.Of(say, comparison);
        }

        IEnumerable<ComparedPoint> shown =
            comparison.Points.Count > MostPoints ? comparison.Points.OrderByDescending(point => point.Ratio) : comparison.Points;
        yield return new Grid(
            say.Each(
                "Point",
                "Band",
                "Note",
                "x, m",
                "y, m",
                "z, m",
                "Given, V/m",
                "Predicted, V/m",
                "Difference, dB",
                "Given, of the limit"
            ),
            [.. shown.Take(MostPoints).Select(Row)],
            TextColumns: 3
        ).WithoutEmptyColumns();
        if (comparison.Points.Count > MostPoints)
        {
            yield return new Paragraph(
                say[$"These are the highest {MostPoints} of {comparison.Points.Count}. The result file has them all."]
            );
        }
    }

    public IEnumerable<Block> Budget(UncertaintyBudget budget) =>
        [
            new Heading(say["Uncertainty"]),
            new Paragraph(
                say[
                    "The budget has the form of IEC 62232, and is for the worst point. It leaves out scattering by objects that the site does not hold, and wrong input."
                ]
            ),
            new Grid(
                say.Each("Component", "Source", "Distribution", "Half-width", "Effect, dB", "Divisor", "Standard, dB"),
                [.. budget.Components.Select(Row)],
                TextColumns: 3
            ),
            new Facts([
                (say["Combined standard uncertainty"], say[$"{budget.StandardDb:0.00} dB"]),
                (say["Expanded to 95%"], say[$"{budget.ExpandedDb:0.00} dB"]),
                (say["Margin of the model"], say[$"{budget.ModelMarginDb:0.00} dB, which is already in every figure"]),
                (
                    say["Upper end"],
                    say[$"{Rounding.Percent(budget.UpperRatio)} of the limit: the bound, less the margin, plus the expanded uncertainty"]
                ),
            ]),
            new Paragraph(say[UseOf(budget)]),
        ];

    /// <summary>For the terminal.</summary>
    public string BudgetLine(UncertaintyBudget budget) =>
        Invariant($"±{budget.ExpandedDb:0.0} dB at 95%, beside the model's margin of {budget.ModelMarginDb:0.0} dB. {say[UseOf(budget)]}");

    private static Phrase UseOf(UncertaintyBudget budget) =>
        budget is { Rule: { } rule, LimitLoweredDb: { } lowered }
            ? (Phrase)
                $"{rule.Id} allows {rule.AllowedUncertaintyDb} dB, and lowers the limit by the rest: here by {lowered:0.00} dB. The verdict takes that into account."
            : "The verdict does not add the uncertainty.";

    private static Phrase Unlisted(Comparison comparison)
    {
        if (comparison.WorstUnlisted is not { WorstPoint: var at } place)
        {
            return "none";
        }

        Phrase found =
            $"{ResultText.NameOf(place)}: {Rounding.Significant(place.WorstDensity.VoltsPerMetre)} V/m at x = {Rounding.Tenths(at.X)} m, y = {Rounding.Tenths(at.Y)} m, z = {Rounding.Tenths(at.Z)} m.";
        return comparison.IsUnlistedWorse ? $"{found} That is worse than any listed point." : found;
    }

    private string[] Row(PlaceResult? before, PlaceResult after) =>
        say.Each(
            ResultText.NameOf(after),
            ResultText.Word(before?.Verdict ?? Verdict.Compliant),
            ResultText.Word(after.Verdict),
            Phrase.Of(Rounding.Percent(before?.MaxRatio ?? 0)),
            Phrase.Of(Rounding.Percent(after.MaxRatio)),
            before?.MaxRatio > 0 && after.MaxRatio > 0
                ? $"{Decibels.FromRatio(after.MaxRatio / before.MaxRatio):+0.0;−0.0;0.0}"
                : Phrase.Of("–")
        );

    private string[] Row(ComparedPoint point) =>
        say.Each(
            Phrase.Of(point.Value.Id),
            point.Value is { Frequency: { } low, UpperFrequency: { } high }
                ? Phrase.Of(new NumberText(Invariant($"{low.Megahertz:0.######}-{high}")))
                : Phrase.Of(point.Value.Frequency),
            point.IsUnderpredicted ? "above the prediction" : Phrase.Of(""),
            $"{point.Value.Position.X:0.##}",
            $"{point.Value.Position.Y:0.##}",
            $"{point.Value.Position.Z:0.##}",
            Phrase.Of(Rounding.Significant(point.Value.Density.VoltsPerMetre)),
            Phrase.Of(Rounding.Significant(point.Predicted.VoltsPerMetre)),
            $"{point.DifferenceDb:+0.00;−0.00;0.00}",
            Phrase.Of(Rounding.Percent(point.Ratio))
        );

    private string[] Row(UncertaintyComponent component) =>
        say.Each(
            component.Words.Name,
            component.Words.Source,
            component.Distribution == Distribution.Normal ? (Phrase)"normal" : "rectangular",
            $"±{component.HalfWidth} {component.Unit}",
            $"{component.EffectDb:0.00}",
            $"{component.Divisor:0.00}",
            $"{component.StandardDb:0.00}"
        );
}
