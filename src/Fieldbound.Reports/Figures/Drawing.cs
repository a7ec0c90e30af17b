namespace Fieldbound.Reports.Figures;

/// <summary>A figure as shapes and labels on a page, with y running down.</summary>
internal sealed class Drawing(double width, double height)
{
    public double Width => width;

    public double Height => height;

    public List<Shape> Shapes { get; } = [];

    public List<Label> Labels { get; } = [];
}

/// <summary>Lines through points. With a fill they are closed rings, and a ring inside another is a hole.</summary>
internal sealed record Shape(IReadOnlyList<(double X, double Y)[]> Lines, Pen Pen);

internal sealed record Label(double X, double Y, string Text, Anchor Anchor = Anchor.Start, bool IsUpright = false);

internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>Colours are from the Okabe-Ito set, which colour-blind readers can tell apart; line styles differ too.</summary>
internal sealed record Pen(string? Stroke, double Width = 1, string? Fill = null, double FillOpacity = 1, double Dash = 0)
{
    public static Pen Ink { get; } = new("#1a1a1a", 1.2);

    public static Pen Solid { get; } = new("#1a1a1a", 1.2, "#1a1a1a");

    public static Pen GridLine { get; } = new("#e3e3e3", 0.6);

    public static Pen Frame { get; } = new("#888888", 0.8);

    public static Pen Mast { get; } = new("#888888", 1.5);

    public static Pen PublicZone { get; } = new("#b97f00", 1, "#e69f00", 0.35);

    public static Pen OccupationalZone { get; } = new("#7a2e00", 1.6, "#d55e00", 0.65);

    public static Pen ZoneBox { get; } = new("#8a6000", 0.9, Dash: 4);

    public static Pen People { get; } = new(null, 0, "#56b4e9", 0.35);

    public static Pen Marker { get; } = new("#0072b2", 2);
}
