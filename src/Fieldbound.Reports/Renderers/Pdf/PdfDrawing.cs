using Fieldbound.Input;
using Fieldbound.Reports.Figures;
using Fieldbound.Sites;
using PdfSharp.Drawing;

namespace Fieldbound.Reports.Renderers.Pdf;

/// <summary>A figure as PDF vectors.</summary>
internal static class PdfDrawing
{
    public static XColor Colour(string hex, double opacity = 1) =>
        Convert.FromHexString(hex.AsSpan(1)) is var rgb ? XColor.FromArgb((int)Math.Round(255 * opacity), rgb[0], rgb[1], rgb[2]) : default;

    public static void Draw(XGraphics page, PdfFonts fonts, Drawing drawing, XPoint corner, double scale)
    {
        XGraphicsState before = page.Save();
        page.TranslateTransform(corner.X, corner.Y);
        page.ScaleTransform(scale);
        if (drawing.Backdrop is { } backdrop)
        {
            Draw(page, fonts, backdrop);
        }

        drawing.Shapes.ForEach(shape => Draw(page, shape));
        foreach (Label label in drawing.Labels)
        {
            string text = fonts.Printable(label.Text);
            XGraphicsState upright = page.Save();
            page.TranslateTransform(label.X, label.Y);
            page.RotateTransform(label.IsUpright ? -90 : 0);

            // Characters written as their codes must not outgrow the room that the figure left for them.
            double size = Math.Min(Label.Size, Math.Floor(2.3 * Label.WidthOf(label.Text) / Math.Max(0.1, fonts.Width(text, false))) / 2);
            page.DrawString(
                text,
                fonts[Math.Max(1, size), false],
                XBrushes.Black,
                -fonts.Width(text, false) * size * (int)label.Anchor / 2,
                0
            );
            page.Restore(upright);
        }

        page.Restore(before);
    }

    /// <param name="page">Where to draw.</param>
    /// <param name="picture">A PNG or a JPEG.</param>
    /// <param name="box">What it fills.</param>
    /// <param name="cause">What to say if it cannot be drawn.</param>
    public static void Draw(XGraphics page, Logo picture, XRect box, string cause)
    {
        try
        {
            using XImage image = XImage.FromStream(
                new MemoryStream(picture.Bytes, 0, picture.Bytes.Length, writable: false, publiclyVisible: true)
            );
            page.DrawImage(image, box);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // PDFsharp's picture readers throw several kinds, the plain Exception among them.
            throw new InputException(default, cause, "Save it as an 8-bit PNG without interlacing, or as an RGB JPEG.");
        }
    }

    private static void Draw(XGraphics page, PdfFonts fonts, Backdrop backdrop)
    {
        if (backdrop.Picture is { } picture)
        {
            XGraphicsState whole = page.Save();
            page.IntersectClip(new XRect(backdrop.X.Low, backdrop.Y.Low, 2 * backdrop.X.Half, 2 * backdrop.Y.Half));
            page.TranslateTransform(picture.X, picture.Y);
            page.RotateTransform(picture.Degrees);
            Draw(
                page,
                picture.Image,
                new XRect(0, -picture.Height, picture.Width, picture.Height),
                "The underlay is of a kind that cannot be put in a PDF."
            );
            page.Restore(whole);
        }

        foreach (UnderlayText text in backdrop.Texts)
        {
            XGraphicsState level = page.Save();
            page.TranslateTransform(text.X, text.Y);
            page.RotateTransform(-text.Degrees);
            page.DrawString(
                fonts.Printable(text.Text),
                fonts[Math.Round(text.Height, 1), false],
                new XSolidBrush(Colour(Backdrop.Ink)),
                0,
                0
            );
            page.Restore(level);
        }
    }

    private static void Draw(XGraphics page, Shape shape)
    {
        Pen pen = shape.Pen;
        XPen? stroke = pen.Stroke is null ? null : new XPen(Colour(pen.Stroke), pen.Width) { LineJoin = XLineJoin.Round };
        if (pen.Dash > 0)
        {
            stroke!.DashPattern = [pen.Dash / pen.Width, pen.Dash / pen.Width];
        }

        XPoint[][] lines =
        [
            .. shape.Lines.Select(line => Array.ConvertAll(line, at => new XPoint(Math.Round(at.X, 1), Math.Round(at.Y, 1)))),
        ];
        if (pen.Fill is null)
        {
            Array.ForEach(lines, line => page.DrawLines(stroke!, line));
            return;
        }

        XGraphicsPath path = new() { FillMode = XFillMode.Alternate };
        Array.ForEach(lines, path.AddPolygon);
        page.DrawPath(stroke, new XSolidBrush(Colour(pen.Fill, pen.FillOpacity)), path);
    }
}
