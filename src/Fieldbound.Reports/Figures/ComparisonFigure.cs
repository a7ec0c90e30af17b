using Fieldbound.Assessments.Measurements;
using Fieldbound.Exhibits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Figures;

/// <summary>Each prediction against its given value. A point under the diagonal is underpredicted.</summary>
internal static class ComparisonFigure
{
    private const double Height = 300;
    private const double MarkSize = 3.5;
    private const int MostMarks = 3000;

    /// <summary>The axes reach this far under the highest value, and lower ones lie on their edge.</summary>
    private const double Depth = 1e-4;

    public static Figure Of(Language say, Comparison comparison)
    {
        ComparedPoint[] points = [.. comparison.Points.OrderBy(point => point.DifferenceDb).Take(MostMarks)];
        double[] all = [.. points.SelectMany(point => (double[])[point.Value.Density.VoltsPerMetre, point.Predicted.VoltsPerMetre])];
        double highest = Math.Max(all.Max(), Depth);
        AxisRange span = AxisRange.Decades(Math.Clamp(all.Min(), highest * Depth, highest), highest);
        Plot plot = new(say, Axis.Over(span, say["Given, V/m"]), Axis.Over(span, say["Predicted, V/m"]), Height);
        plot.Draw(Pen.Guide, [(span.Range.Low, span.Range.Low), (span.Range.High, span.Range.High)]);
        Pen covered = new("#0072b2", 1.4);
        Pen flagged = new("#7a2e00", 1, "#d55e00");
        foreach (ComparedPoint point in points)
        {
            (double x, double y) = plot.ToPage(
                (Math.Max(span.Range.Low, point.Value.Density.VoltsPerMetre), Math.Max(span.Range.Low, point.Predicted.VoltsPerMetre))
            );
            (double X, double Y)[] square = Plot.Rectangle(Interval.Around(x, MarkSize), Interval.Around(y, MarkSize));
            plot.Drawing.Shapes.Add(new Shape([square], point.IsUnderpredicted ? flagged : covered));
        }

        plot.Legend(Pen.Guide, say["equal"]);
        plot.Legend(flagged, say["above the prediction"]);
        return new Figure(plot.Drawing, say["Our prediction against each given value."]);
    }
}
