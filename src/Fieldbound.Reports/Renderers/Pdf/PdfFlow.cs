using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Fieldbound.Reports.Renderers.Pdf;

/// <summary>Runs text down A4 pages, and starts a new one when it is full. Lengths are in points.</summary>
internal sealed class PdfFlow(PdfDocument pdf, PdfFonts fonts)
{
    public const double Left = 54;
    public const double Width = 595 - (2 * Left);
    public const double Leading = 1.38;
    private const double Top = 54;
    private const double Bottom = 842 - 62;

    private readonly List<XGraphics> pages = [];

    public XGraphics Page => pages[^1];

    public double Y { get; set; }

    public void NewPage()
    {
        PdfPage page = pdf.AddPage();
        page.Size = PdfSharp.PageSize.A4;
        pages.Add(XGraphics.FromPdfPage(page));
        Y = Top;
    }

    /// <summary>Starts a new page unless <paramref name="height"/> fits on this one, and says whether it did.</summary>
    public bool Need(double height)
    {
        bool isFull = Y + height > Bottom && Y > Top;
        if (isFull)
        {
            NewPage();
        }

        return isFull;
    }

    public double HeightOf(double size, params IReadOnlyList<Cell> cells) =>
        cells.Max(cell => fonts.Wrap(cell.Text, cell.Width / size, cell.IsBold).Count) * size * Leading;

    /// <summary>Writes cells side by side. They stay on one page unless they are taller than a quarter of it.</summary>
    public void Row(double size, params IReadOnlyList<Cell> cells)
    {
        List<string>[] lines = [.. cells.Select(cell => fonts.Wrap(cell.Text, cell.Width / size, cell.IsBold))];
        int count = lines.Max(each => each.Count);
        Need(Math.Min(180, count * size * Leading));
        for (int line = 0; line < count; line++, Y += size * Leading)
        {
            Need(size * Leading);
            foreach (
                (Cell cell, List<string> text) in cells.Zip(lines).Where(each => line < each.Second.Count && each.Second[line].Length > 0)
            )
            {
                double x = cell.X + (cell.IsRight ? cell.Width - (size * fonts.Width(text[line], cell.IsBold)) : 0);
                Page.DrawString(text[line], fonts[size, cell.IsBold], new XSolidBrush(PdfDrawing.Colour(cell.Colour)), x, Y + size);
            }
        }
    }

    /// <summary>Writes this page's number at the end of a line on an earlier page.</summary>
    public void NumberPage((XGraphics Page, XPoint End) line, double size)
    {
        string number = Invariant($"{pages.Count}");
        line.Page.DrawString(
            number,
            fonts[size, false],
            XBrushes.Black,
            line.End.X - (size * fonts.Width(number, false)),
            line.End.Y + size
        );
    }

    public void Rule(string colour, double thickness) =>
        Page.DrawLine(new XPen(PdfDrawing.Colour(colour), thickness), Left, Y, Left + Width, Y);

    /// <summary>Puts the footer and the number on each page.</summary>
    public void Finish(string footer)
    {
        foreach ((int index, XGraphics page) in pages.Index())
        {
            (XSolidBrush grey, string number) = (new(PdfDrawing.Colour("#555555")), Invariant($"{index + 1} / {pages.Count}"));
            page.DrawString(fonts.Wrap(footer, (Width - 50) / 8, false)[0], fonts[8, false], grey, Left, Bottom + 30);
            page.DrawString(number, fonts[8, false], grey, Left + Width - (8 * fonts.Width(number, false)), Bottom + 30);
            page.Dispose();
        }
    }

    internal sealed record Cell(
        string Text,
        double X = Left,
        double Width = Width,
        bool IsBold = false,
        bool IsRight = false,
        string Colour = "#1a1a1a"
    );
}
