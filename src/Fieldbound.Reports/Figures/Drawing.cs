namespace Fieldbound.Reports.Figures;

/// <summary>A figure as shapes and labels, in page units with y down. Labels lie over shapes.</summary>
internal sealed class Drawing(double height)
{
    public const double Width = 720;

    public double Height { get; set; } = height;

    public Backdrop? Backdrop { get; set; }

    public List<Shape> Shapes { get; } = [];

    public List<Label> Labels { get; } = [];
}

/// <summary>Lines in one pen. With a fill they are rings, and one inside another is a hole.</summary>
internal sealed record Shape(IReadOnlyList<(double X, double Y)[]> Lines, Pen Pen);

/// <summary>Text on a baseline. An upright one reads from the bottom up.</summary>
internal sealed record Label(double X, double Y, string Text, Anchor Anchor = Anchor.Start, bool IsUpright = false)
{
    public const double Size = 11.5;

    public double Left => X - (WidthOf(Text) * (int)Anchor / 2);

    /// <summary>A generous estimate, since each format has its own font.</summary>
    public static double WidthOf(string text, double size = Size) =>
        size
        * text.Sum(c =>
            "iIjl.,:;'|!·() ".Contains(c, StringComparison.Ordinal) ? 0.32
            : "mwMW%…".Contains(c, StringComparison.Ordinal) || c > 0x2E00 ? 0.92
            : char.IsUpper(c) ? 0.7
            : 0.58
        );

    public bool Overlaps(Label other) =>
        !other.IsUpright
        && Math.Abs(other.Y - Y) < Size + 1
        && Left < other.Left + WidthOf(other.Text) + 3
        && other.Left < Left + WidthOf(Text) + 3;
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>Colours are #rrggbb, from the Okabe-Ito palette, which colour-blind readers can tell apart.</summary>
internal sealed record Pen(string? Stroke, double Width = 1, string? Fill = null, double FillOpacity = 1, double Dash = 0)
{
    public static Pen Ink { get; } = new("#1a1a1a", 1.2);

    public static Pen Thin { get; } = new("#1a1a1a", 0.7);

    public static Pen Solid { get; } = new("#1a1a1a", 1.2, "#1a1a1a");

    public static Pen GridLine { get; } = new("#e3e3e3", 0.6);

    public static Pen Frame { get; } = new("#888888", 0.8);

    public static Pen Guide { get; } = new("#555555", 0.9, Dash: 3);

    public static Pen Mast { get; } = new("#888888", 1.5);

    public static Pen Building { get; } = new("#555555", 0.8, "#d0d0d0", 0.7);

    public static Pen Place { get; } = new("#8e3c74", 1.6);

    public static Pen PublicZone { get; } = new("#b97f00", 1, "#e69f00", 0.35);

    public static Pen OccupationalZone { get; } = new("#7a2e00", 1.6, "#d55e00", 0.65);

    public static Pen ZoneBox { get; } = new("#8a6000", 0.9, Dash: 4);

    public static Pen People { get; } = new(null, 0, "#56b4e9", 0.35);

    public static Pen Marker { get; } = new("#000000", 2.2);

    public static Pen Halo { get; } = new("#ffffff", 5);

    public static Pen Backing { get; } = new(null, 0, "#ffffff", 0.8);

    public static Pen Curve { get; } = new("#0072b2", 2);

    public static Pen SecondCurve { get; } = new("#009e73", 1.6, Dash: 6);

    public static Pen Limit { get; } = new("#d55e00", 1.6);
}
