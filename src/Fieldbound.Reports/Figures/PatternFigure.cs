using Fieldbound.Antennas;
using Fieldbound.Reports.Documents;

namespace Fieldbound.Reports.Figures;

/// <summary>The two cuts of some patterns as the models use them, on polar axes.</summary>
internal static class PatternFigure
{
    private const double Radius = 135;
    private const double CentreY = 200;
    private const double DepthDb = 40;
    private const int MostNamed = 6;

    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    public static Figure Of(IReadOnlyList<AntennaPattern> patterns)
    {
        int legendLines = Math.Min(patterns.Count, MostNamed + 1);
        Drawing drawing = new(720, 385 + (16 * legendLines));

        // Seen from above the front is at the top; from the side it is to the right, and positive angles go down.
        Draw(drawing, 180, "Horizontal, from above", 0, patterns.Select(pattern => pattern.Horizontal), angle => Invariant($"{angle}°"));
        Draw(drawing, 540, "Vertical, from the side", 90, patterns.Select(pattern => pattern.Vertical), angle => angle switch { 0 => "front", 90 => "down", 180 => "back", 270 => "up", _ => Invariant($"{angle}°") });
        for (int i = 0; i < legendLines; i++)
        {
            double y = 385 + (16 * i);
            string name = patterns[i].Name.Length > 80 ? patterns[i].Name[..79] + "…" : patterns[i].Name;
            drawing.Shapes.Add(new Shape([[(45, y - 4), (75, y - 4)]], PenOf(i)));
            drawing.Labels.Add(new Label(83, y, i < MostNamed ? $"{name}{(patterns[i].Gain is { } gain ? $", {gain}" : "")}" : Invariant($"{patterns.Count - MostNamed} more")));
        }

        return new Figure(drawing, "The horizontal and the vertical cut, in dB below the peak.");
    }

    private static Pen PenOf(int index) => index < MostNamed ? new Pen(Colours[index], 1.5, Dash: index * 2) : new Pen("#999999", 0.6);

    private static void Draw(Drawing drawing, double centreX, string title, double turn, IEnumerable<Cut> cuts, Func<int, string> angleName)
    {
        drawing.Labels.Add(new Label(centreX, 22, title, Anchor.Middle));
        for (int loss = 0; loss < DepthDb; loss += 10)
        {
            int ring = loss;
            drawing.Shapes.Add(new Shape([[.. Enumerable.Range(0, 121).Select(i => At(3 * i, ring))]], loss == 0 ? Pen.Frame : Pen.GridLine));
            drawing.Labels.Add(new Label(At(255 - turn, loss).X + 2, At(255 - turn, loss).Y, loss == 0 ? "0 dB" : Invariant($"−{loss}")));
        }

        for (int angle = 0; angle < 360; angle += 30)
        {
            drawing.Shapes.Add(new Shape([[At(angle, DepthDb), At(angle, 0)]], Pen.GridLine));
            drawing.Labels.Add(new Label(At(angle, -5.5).X, At(angle, -5.5).Y + 4, angleName(angle), Anchor.Middle));
        }

        foreach ((int index, Cut cut) in cuts.Index().Reverse())
        {
            double peak = cut.LeastLoss;
            IEnumerable<double> angles = cut.Angles.Union(Enumerable.Range(-180, 361).Select(angle => (double)angle)).Order();
            drawing.Shapes.Add(new Shape([[.. angles.Select(angle => At(angle, Math.Min(DepthDb, cut.At(angle) - peak)))]], PenOf(index)));
        }

        (double X, double Y) At(double angle, double loss)
        {
            (double sin, double cos) = double.SinCosPi((angle + turn) / 180);
            double r = Radius * (1 - (loss / DepthDb));
            return (centreX + (r * sin), CentreY - (r * cos));
        }
    }
}
