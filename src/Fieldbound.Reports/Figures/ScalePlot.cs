using Fieldbound.Quantities;

namespace Fieldbound.Reports.Figures;

/// <summary>A drawing in metres with the same scale on both axes, a grid, and a legend underneath.</summary>
internal sealed class ScalePlot
{
    private const double PageWidth = 720;
    private const double Left = 62;
    private const double Top = 12;
    private const double PlotWidth = PageWidth - Left - 14;
    private const double UnderPlot = 74;
    private const double CharacterWidth = 6.2;

    private readonly double scale;
    private readonly double plotHeight;
    private double legendAt = Left;

    /// <summary>Shows at least the given ranges, and widens one of them to fill the page.</summary>
    public ScalePlot(Interval x, Interval y, double tallest, string xTitle, string yTitle)
    {
        const double padding = 1.12;
        scale = Math.Min(PlotWidth / (x.High - x.Low), tallest / (y.High - y.Low)) / padding;
        plotHeight = Math.Max(140, (y.High - y.Low) * scale * padding);
        X = Interval.Around((x.Low + x.High) / 2, PlotWidth / scale / 2);
        Y = Interval.Around((y.Low + y.High) / 2, plotHeight / scale / 2);
        Drawing = new Drawing(PageWidth, Top + plotHeight + UnderPlot);
        DrawAxes(xTitle, yTitle);
    }

    public Drawing Drawing { get; }

    public Interval X { get; }

    public Interval Y { get; }

    /// <summary>The metres that one unit of the page stands for.</summary>
    public double Dot => 1 / scale;

    public static (double X, double Y)[] Rectangle(Interval x, Interval y) =>
        [(x.Low, y.Low), (x.High, y.Low), (x.High, y.High), (x.Low, y.High), (x.Low, y.Low)];

    public bool Shows(double x, double y) => x > X.Low && x < X.High && y > Y.Low && y < Y.High;

    public void Draw(Pen pen, params IEnumerable<(double X, double Y)[]> lines) =>
        Drawing.Shapes.Add(new Shape([.. lines.Select(line => Array.ConvertAll(line, ToPage))], pen));

    public void Cross(double x, double y) => Drawing.Shapes.Add(CrossAt(ToPage((x, y))));

    /// <summary>Writes a name near a point: inside the plot, shortened, and moved down until it is clear of the other labels.</summary>
    public void Name(double x, double y, string text)
    {
        text = text.Length > 24 ? text[..(char.IsHighSurrogate(text[22]) ? 22 : 23)] + "…" : text;
        double half = text.Length * CharacterWidth / 2;
        (double pageX, double pageY) = ToPage((x, y));
        pageX = Math.Clamp(pageX, Left + half + 2, Left + PlotWidth - half - 2);
        pageY = Math.Clamp(pageY + 4, Top + 12, Top + plotHeight - 4);
        while (Drawing.Labels.Exists(other => other.Anchor == Anchor.Middle && Math.Abs(other.Y - pageY) < 12
            && Math.Abs(other.X - pageX) < half + (other.Text.Length * CharacterWidth / 2) + 2))
        {
            pageY += 12;
        }

        Drawing.Labels.Add(new Label(pageX, pageY, text, Anchor.Middle));
    }

    public void Legend(Pen pen, string text)
    {
        double y = Top + plotHeight + UnderPlot - 14;
        Drawing.Shapes.Add(pen == Pen.Marker ? CrossAt((legendAt + 9, y)) : new Shape([Rectangle(new(legendAt, legendAt + 18), Interval.Around(y, 5))], pen));
        Drawing.Labels.Add(new Label(legendAt + 24, y + 4, text));
        legendAt += 40 + (text.Length * CharacterWidth);
    }

    public void NorthArrow()
    {
        (double x, double y) = (Left + PlotWidth - 22, Top + 24);
        Drawing.Shapes.Add(new Shape([[(x, y), (x + 7, y + 24), (x, y + 18), (x - 7, y + 24)]], Pen.Solid));
        Drawing.Labels.Add(new Label(x, y - 6, "N", Anchor.Middle));
    }

    private static Shape CrossAt((double X, double Y) at) =>
        new([[(at.X - 5, at.Y - 5), (at.X + 5, at.Y + 5)], [(at.X - 5, at.Y + 5), (at.X + 5, at.Y - 5)]], Pen.Marker);

    private static IEnumerable<double> Ticks(Interval range, double step)
    {
        double first = Math.Ceiling(range.Low / step);
        return Enumerable.Range(0, (int)(Math.Floor(range.High / step) - first) + 1).Select(i => ((first + i) * step) + 0.0);
    }

    private (double X, double Y) ToPage((double X, double Y) metres) => (Left + ((metres.X - X.Low) * scale), Top + ((Y.High - metres.Y) * scale));

    private void DrawAxes(string xTitle, string yTitle)
    {
        double least = (X.Farthest > 1e4 ? 64 : 38) / scale;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = power * ((int[])[1, 2, 5, 10]).First(factor => factor * power >= least);
        foreach (double x in Ticks(X, step))
        {
            Draw(Pen.GridLine, [(x, Y.Low), (x, Y.High)]);
            Drawing.Labels.Add(new Label(ToPage((x, 0)).X, Top + plotHeight + 16, Invariant($"{x:0.###}"), Anchor.Middle));
        }

        foreach (double y in Ticks(Y, step))
        {
            Draw(Pen.GridLine, [(X.Low, y), (X.High, y)]);
            Drawing.Labels.Add(new Label(Left - 6, ToPage((0, y)).Y + 4, Invariant($"{y:0.###}"), Anchor.End));
        }

        Draw(Pen.Frame, Rectangle(X, Y));
        Drawing.Labels.Add(new Label(Left + (PlotWidth / 2), Top + plotHeight + 36, xTitle, Anchor.Middle));
        Drawing.Labels.Add(new Label(11, Top + (plotHeight / 2), yTitle, Anchor.Middle, IsUpright: true));
    }
}
