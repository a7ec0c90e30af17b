using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Figures;

/// <summary>A framed plot with a legend under it. What is drawn is given in the axes' units, and cut to the frame.</summary>
internal sealed class Plot
{
    private const double Left = 72;
    private const double Top = 12;
    private const double Width = Drawing.Width - Left - 24;

    private readonly Language say;
    private readonly Axis across;
    private readonly Axis upward;
    private readonly double height;
    private double legendAt = double.PositiveInfinity;

    public Plot(Language say, Axis across, Axis upward, double height, bool hasAxes = true)
    {
        this.say = say;
        this.across = across;
        this.upward = upward;
        this.height = height;
        Drawing = new Drawing(Top + height + (hasAxes ? 46 : 6));
        if (hasAxes)
        {
            DrawAxes();
        }
    }

    public Drawing Drawing { get; }

    public Interval X => across.Range;

    public Interval Y => upward.Range;

    /// <summary>The frame, in page units.</summary>
    public (Interval X, Interval Y) Sheet => (new(Left, Left + Width), new(Top, Top + height));

    /// <summary>What the north arrow covers, in page units.</summary>
    public static (Interval X, Interval Y) NorthCorner => (new(Left + Width - 36, Left + Width), new(Top, Top + 53));

    /// <summary>One page unit, in a plot to scale.</summary>
    public double Dot => 2 * X.Half / Width;

    /// <summary>A plot in metres with one scale on both axes, which shows at least the given ranges. It has no axes if they have no titles.</summary>
    public static Plot ToScale(Language say, Axis x, Axis y, double tallest)
    {
        (Interval across, Interval upward, double height) = Fit(x.Range, y.Range, tallest);
        return new Plot(say, x with { Range = across }, y with { Range = upward }, height, hasAxes: x.Title.Length > 0);
    }

    /// <summary>The ranges and the height of a plot to scale that shows at least <paramref name="x"/> and <paramref name="y"/>.</summary>
    public static (Interval X, Interval Y, double Height) Fit(Interval x, Interval y, double tallest)
    {
        const double padding = 1.12;
        const double lowest = 140;
        double scale = Math.Min(Width / (2 * x.Half), tallest / (2 * y.Half)) / padding;
        double height = Math.Max(lowest, 2 * y.Half * scale * padding);
        return (Interval.Around(x.Middle, Width / scale / 2), Interval.Around(y.Middle, height / scale / 2), height);
    }

    public static (double X, double Y)[] Rectangle(Interval x, Interval y) =>
        [(x.Low, y.Low), (x.High, y.Low), (x.High, y.High), (x.Low, y.High), (x.Low, y.Low)];

    public bool Shows(double x, double y) => x > X.Low && x < X.High && y > Y.Low && y < Y.High;

    /// <summary>Draws, and says whether any of it lies within the frame.</summary>
    public bool Draw(Pen pen, params IEnumerable<(double X, double Y)[]> lines)
    {
        Interval x = new(Left, Left + Width);
        Interval y = new(Top, Top + height);
        (double X, double Y)[][] shown =
        [
            .. lines
                .Select(line => Array.ConvertAll(line, ToPage))
                .SelectMany(line => pen.Fill is null ? Clipping.Line(line, x, y) : Clipping.Ring(line, x, y)),
        ];
        Drawing.Shapes.AddRange(shown.Length > 0 ? [new Shape(shown, pen)] : []);
        return shown.Length > 0;
    }

    /// <summary>Figures that may overlap. As one shape, their overlap would be a hole. False if none is in view.</summary>
    public bool DrawEach(Pen pen, IEnumerable<IEnumerable<(double X, double Y)[]>> figures) =>
        figures.Aggregate(false, (isAnyShown, lines) => Draw(pen, lines) || isAnyShown);

    /// <summary>An upright line that marks a value, with its name near the top.</summary>
    public void Guide(double x, string name)
    {
        if (Draw(Pen.Guide, [(x, Y.Low), (x, Y.High)]))
        {
            Name(x, Y.High, name, 60);
        }
    }

    public void Cross(double x, double y) =>
        Drawing.Shapes.AddRange([CrossAt(ToPage((x, y))) with { Pen = Pen.Halo }, CrossAt(ToPage((x, y)))]);

    /// <summary>Puts text on a pale backing, as near to the point as the other labels allow. Where there is no room, it is left out.</summary>
    public void Name(double x, double y, string text, int longest = 24)
    {
        text = Wording.Shortened(text, longest);
        double half = Label.WidthOf(text) / 2;
        (double pageX, double pageY) = ToPage((x, y));
        pageX = Math.Clamp(pageX, Left + half + 3, Left + Width - half - 3);
        pageY = Math.Clamp(pageY + 4, Top + 14, Top + height - 5);
        if (
            ((int[])[0, 1, -1, 2, -2, 3, -3])
                .Select(shift => new Label(pageX, pageY + (14 * shift), text, Anchor.Middle))
                .FirstOrDefault(label => label.Y > Top + 12 && label.Y < Top + height - 3 && !Drawing.Labels.Exists(label.Overlaps)) is
            { } free
        )
        {
            Drawing.Shapes.Add(new Shape([Rectangle(Interval.Around(free.X, half + 1), new(free.Y - 10, free.Y + 3))], Pen.Backing));
            Drawing.Labels.Add(free);
        }
    }

    public void Legend(Pen pen, string text)
    {
        (double x, double y) = LegendEntry(text);
        Interval along = Interval.Around(x, 9);
        Drawing.Shapes.Add(
            pen == Pen.Marker
                ? CrossAt((x, y))
                : new Shape([pen.Fill is null ? [(along.Low, y), (along.High, y)] : Rectangle(along, Interval.Around(y, 5))], pen)
        );
    }

    /// <summary>Adds words to the legend, and gives the middle of their symbol, in page units.</summary>
    public (double X, double Y) LegendEntry(string text)
    {
        double length = 38 + Label.WidthOf(text);
        if (legendAt + length > Drawing.Width + 10)
        {
            NewLegendLine();
        }

        (double X, double Y) symbol = (legendAt + 9, Drawing.Height - 9);
        Drawing.Labels.Add(new Label(legendAt + 24, symbol.Y + 4, text));
        legendAt += length;
        return symbol;
    }

    public void ZoneLegend()
    {
        Legend(Pen.PublicZone, say["public zone"]);
        Legend(Pen.OccupationalZone, say["occupational zone"]);
    }

    /// <summary>A row of colours, each from the value at its left edge.</summary>
    public void ColourBar(string title, IReadOnlyList<(string Colour, string From)> classes)
    {
        NewLegendLine();
        Drawing.Labels.Add(new Label(Left, Drawing.Height - 4, title));
        Drawing.Height += 34;
        double step = Width / classes.Count;
        foreach ((int index, (string colour, string from)) in classes.Index())
        {
            Drawing.Shapes.Add(
                new Shape(
                    [Rectangle(new(Left + (index * step), Left + ((index + 1) * step)), new(Drawing.Height - 31, Drawing.Height - 19))],
                    new Pen("#555555", 0.5, colour)
                )
            );
            Drawing.Labels.Add(new Label(Left + (index * step), Drawing.Height - 5, from, Anchor.Middle));
        }

        legendAt = double.PositiveInfinity;
    }

    public void NorthArrow()
    {
        const double x = Left + Width - 22;
        const double y = Top + 24;
        Drawing.Shapes.Add(new Shape([Rectangle(Interval.Around(x, 13), new(y - 19, y + 28))], Pen.Backing));
        Drawing.Shapes.Add(
            new Shape(
                [
                    [(x, y), (x + 7, y + 24), (x, y + 18), (x - 7, y + 24)],
                ],
                Pen.Solid
            )
        );
        Drawing.Labels.Add(new Label(x, y - 6, say["N (north)"].Split(' ')[0], Anchor.Middle));
    }

    /// <summary>A person of 2 m, standing at the point.</summary>
    public void Person(double x, double y)
    {
        (double X, double Y)[] half =
        [
            (0, 0.85),
            (0.06, 0),
            (0.21, 0),
            (0.19, 1.35),
            (0.26, 0.9),
            (0.33, 0.92),
            (0.26, 1.62),
            (0.06, 1.7),
            (0.13, 1.82),
            (0.11, 1.94),
            (0, 2),
        ];
        Draw(
            new Pen("#0072b2", 0.6, "#0072b2"),
            [.. half.Select(at => (x + at.X, y + at.Y)), .. Enumerable.Reverse(half).Select(at => (x - at.X, y + at.Y))]
        );
    }

    /// <summary>A line between two points, with a tick at each end.</summary>
    public void Dimension((double X, double Y) from, (double X, double Y) to) =>
        Draw(
            Pen.Thin,
            [
                [from, to],
                .. new[] { from, to }.Select(end =>
                    new[] { (end.X - (3 * Dot), end.Y - (3 * Dot)), (end.X + (3 * Dot), end.Y + (3 * Dot)) }
                ),
            ]
        );

    /// <summary>The same, with its size on it.</summary>
    public void Dimension((double X, double Y) from, (double X, double Y) to, string text)
    {
        Dimension(from, to);
        double run = Math.Abs(to.X - from.X);
        double rise = Math.Abs(to.Y - from.Y);
        bool isSteep = rise > run / 2;
        int outward = from.X < X.Middle ? -1 : 1;
        double aside = isSteep ? outward * ((Label.WidthOf(text) / 2) + 7 + (6 * run / rise)) * Dot : 0;
        Name(
            ((from.X + to.X) / 2) + aside,
            ((from.Y + to.Y) / 2) - (isSteep ? 0 : (11 + (Label.WidthOf(text) / 2 * rise / Math.Max(run, 1e-9))) * Dot),
            text,
            50
        );
    }

    private static Shape CrossAt((double X, double Y) at) =>
        new(
            [
                [(at.X - 5, at.Y - 5), (at.X + 5, at.Y + 5)],
                [(at.X - 5, at.Y + 5), (at.X + 5, at.Y - 5)],
            ],
            Pen.Marker
        );

    private void NewLegendLine()
    {
        legendAt = Left;
        Drawing.Height += 18;
    }

    public (double X, double Y) ToPage((double X, double Y) value) =>
        (Left + (across.Fraction(value.X) * Width), Top + ((1 - upward.Fraction(value.Y)) * height));

    private void DrawAxes()
    {
        double[] xs = [.. across.Ticks(Width)];
        double[] ys = upward.Title.Length == 0 ? [] : [.. upward.Ticks(height)];
        Draw(Pen.GridLine, [.. xs.Select(x => new[] { (x, Y.Low), (x, Y.High) }), .. ys.Select(y => new[] { (X.Low, y), (X.High, y) })]);
        Draw(Pen.Frame, Rectangle(X, Y));
        Drawing.Labels.AddRange(xs.Select(x => new Label(ToPage((x, Y.Low)).X, Top + height + 17, say[$"{x:0.#######}"], Anchor.Middle)));
        Drawing.Labels.AddRange(
            ys.Select(y => new Label(
                Left - 6,
                ToPage((X.Low, y)).Y + 4,
                say[$"{Math.Round(y - upward.Zero, 7) + 0.0:0.#######}"],
                Anchor.End
            ))
        );
        Drawing.Labels.Add(new Label(Left + (Width / 2), Top + height + 36, across.Title, Anchor.Middle));
        Drawing.Labels.Add(new Label(12, Top + (height / 2), upward.Title, Anchor.Middle, IsUpright: true));
    }
}
