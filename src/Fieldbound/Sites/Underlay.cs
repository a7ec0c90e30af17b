namespace Fieldbound.Sites;

/// <summary>A drawing or a picture that lies under the plans, in the site's metres. It changes no result.</summary>
internal sealed record Underlay
{
    public IReadOnlyList<(double X, double Y)[]> Lines { get; init; } = [];

    public IReadOnlyList<UnderlayText> Texts { get; init; } = [];

    public UnderlayPicture? Picture { get; init; }
}

/// <summary>Text by its start, the height of its letters, and its angle anticlockwise from east.</summary>
internal sealed record UnderlayText(double X, double Y, double Height, double Degrees, string Text);

/// <summary>A picture by its lower left corner, its size, and the angle by which it is turned clockwise about that corner.</summary>
internal sealed record UnderlayPicture(Logo Image, double X, double Y, double Width, double Height, double Degrees);
