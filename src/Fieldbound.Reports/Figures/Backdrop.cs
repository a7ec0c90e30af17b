using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>The picture and the text of an underlay, in page units. They lie beneath a drawing's shapes.</summary>
/// <param name="X">The frame to which the picture is cut.</param>
/// <param name="Y">The same, downward.</param>
/// <param name="Picture">By its lower left corner.</param>
/// <param name="Texts">Only those that lie within the frame and can be read.</param>
internal sealed record Backdrop(Interval X, Interval Y, UnderlayPicture? Picture, IReadOnlyList<UnderlayText> Texts)
{
    public const string Ink = "#9a9a9a";

    private const double SmallestLetters = 3;

    /// <summary>The height of a capital letter over the size of its font.</summary>
    private const double CapitalHeight = 0.72;

    private static readonly Pen Lines = new(Ink, 0.4);

    public static void Draw(Plot plot, Underlay? underlay)
    {
        if (underlay is null)
        {
            return;
        }

        plot.Draw(Lines, underlay.Lines);
        plot.Drawing.Backdrop = new Backdrop(
            plot.Sheet.X,
            plot.Sheet.Y,
            underlay.Picture is { } picture ? OnPage(picture) : null,
            [.. underlay.Texts.Where(IsShown).Select(TextOnPage)]
        );

        UnderlayPicture OnPage(UnderlayPicture picture)
        {
            (double x, double y) = plot.ToPage((picture.X, picture.Y));
            return new UnderlayPicture(picture.Image, x, y, picture.Width / plot.Dot, picture.Height / plot.Dot, picture.Degrees);
        }

        UnderlayText TextOnPage(UnderlayText text)
        {
            (double x, double y) = plot.ToPage((text.X, text.Y));
            return new UnderlayText(x, y, text.Height / plot.Dot / CapitalHeight, text.Degrees, Wording.OneLine(text.Text));
        }

        bool IsShown(UnderlayText text)
        {
            (double sin, double cos) = double.SinCosPi(text.Degrees / 180);
            double length = Label.WidthOf(text.Text, text.Height / CapitalHeight);
            return text.Height >= SmallestLetters * CapitalHeight * plot.Dot
                && plot.Shows(text.X, text.Y)
                && plot.Shows(text.X + (length * cos), text.Y + (length * sin));
        }
    }
}
