using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Plans;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers.Pdf;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Fieldbound.Reports.Signs;

/// <summary>signs.pdf: an A4 page for each kind of sign that the plans call for. Lengths are in points.</summary>
internal sealed class SignSheets(Language say, XGraphics page, PdfFonts fonts)
{
    private const double Left = 30;
    private const double Width = 595 - (2 * Left);
    private const double Middle = Left + (Width / 2);
    private const double SymbolY = 290;
    private const string Black = "#000000";

    public static byte[] Render(Language say, Assessment assessment)
    {
        using PdfDocument pdf = new() { Language = say.Code };
        pdf.Info.Title = Wording.OneLine(assessment.Site.Name);
        pdf.Info.Creator = Product.NameAndVersion;
        PdfFonts fonts = new();
        IEnumerable<IGrouping<(SignWord Word, bool ForbidsEntry, SignScheme Scheme), SurfacePlan>> kinds = assessment
            .Surfaces.SelectMany(plan => plan.Signs.Select(sign => (Plan: plan, sign.Word, sign.ForbidsEntry)))
            .GroupBy(each => (each.Word, each.ForbidsEntry, Scheme: SignScheme.For(each.Plan.Surface.Limits)), each => each.Plan)
            .OrderBy(kind => kind.Key.Word);
        foreach (IGrouping<(SignWord Word, bool ForbidsEntry, SignScheme Scheme), SurfacePlan> kind in kinds)
        {
            PdfPage sheet = pdf.AddPage();
            sheet.Size = PdfSharp.PageSize.A4;
            using XGraphics page = XGraphics.FromPdfPage(sheet);
            SignSheets signs = new(say, page, fonts);
            SignStyle style = SignStyle.Of(kind.Key.Word);
            signs.Face(kind.Key.ForbidsEntry ? style.ForbiddingEntry : style, kind.Key.Scheme.Symbols[kind.Key.Word], assessment);
            Phrase where = Phrase.Some([.. kind.Distinct().Select(PlanText.NameOf)], 4);
            signs.Write(say[$"Copies: {kind.Count()}. For: {where}. After {kind.Key.Scheme.Name}."], 800, 26, 8, Black, isBold: false);
        }

        using MemoryStream bytes = new();
        pdf.Save(bytes);
        return bytes.ToArray();
    }

    private static XSolidBrush Paint(string colour) => new(PdfDrawing.Colour(colour));

    private static XPen Stroke(string colour, double width) => new(PdfDrawing.Colour(colour), width) { LineJoin = XLineJoin.Round };

    private void Face(SignStyle style, SignSymbol[] symbols, Assessment assessment)
    {
        const double symbolPitch = 250;
        page.DrawRectangle(Paint(style.Colour), Left, 30, Width, 120);
        page.DrawRectangle(Stroke(Black, 3), Left, 30, Width, 760);
        string word = say[style.Word];
        Write(word, 30, 120, Math.Floor(Math.Min(76, (Width - 50) / fonts.Width(word, true))), style.Ink, isBold: true);
        foreach ((int index, SignSymbol symbol) in symbols.Index())
        {
            Draw(symbol, Middle + (symbolPitch * (index - ((symbols.Length - 1) / 2.0))));
        }

        Write(say[style.Hazard], 410, 150, 25, Black, isBold: true);
        Write(say[style.Conduct], 565, 110, 23, Black, isBold: false);
        page.DrawLine(Stroke(Black, 1), Left, 685, Left + Width, 685);
        Write(say[$"Contact: {assessment.Site.Report.Contact ?? new string('_', 30)}"], 690, 62, 20, Black, isBold: true);
        Write(assessment.Site.Report.Reference ?? assessment.Site.Name, 752, 32, 13, Black, isBold: false);
    }

    /// <summary>Centred in a strip, and smaller if it would not fit.</summary>
    private void Write(string text, double top, double height, double size, string colour, bool isBold)
    {
        const double leading = 1.25;
        List<string> lines = fonts.Wrap(text, (Width - 40) / size, isBold);
        if (lines.Count * size * leading > height && size > 4)
        {
            Write(text, top, height, size - 1, colour, isBold);
            return;
        }

        double first = top + ((height - (lines.Count * size * leading)) / 2) + size;
        foreach ((int index, string line) in lines.Index())
        {
            page.DrawString(
                line,
                fonts[size, isBold],
                Paint(colour),
                Middle - (size * fonts.Width(line, isBold) / 2),
                first + (index * size * leading)
            );
        }
    }

    private void Draw(SignSymbol symbol, double x)
    {
        const double radius = 92;
        const string red = "#c8102e";
        switch (symbol)
        {
            case SignSymbol.Mandatory:
                page.DrawEllipse(Paint("#005eb8"), x - radius, SymbolY - radius, 2 * radius, 2 * radius);
                page.DrawRoundedRectangle(XBrushes.White, x - 12, SymbolY - 62, 24, 88, 20, 20);
                page.DrawEllipse(XBrushes.White, x - 14, SymbolY + 38, 28, 28);
                break;
            case SignSymbol.Prohibition:
                page.DrawEllipse(Stroke(red, 19), x - radius + 9, SymbolY - radius + 9, (2 * radius) - 18, (2 * radius) - 18);
                page.DrawLine(Stroke(red, 16), x - 58, SymbolY - 58, x + 58, SymbolY + 58);
                break;
            default:
                DrawWaves(x, symbol == SignSymbol.WavesInYellow ? "#ffd100" : "#ffffff");
                break;
        }
    }

    private void DrawWaves(double x, string ground)
    {
        const double tip = SymbolY + 22;
        XPoint[] triangle = Array.ConvertAll(SignStyle.Polygon((x, SymbolY + 28), 124, corners: 3), at => new XPoint(at.X, at.Y));
        page.DrawPolygon(Stroke(Black, 11), Paint(ground), triangle, XFillMode.Alternate);
        page.DrawPolygon(
            XBrushes.Black,
            [new XPoint(x, tip), new XPoint(x + 12, tip + 56), new XPoint(x - 12, tip + 56)],
            XFillMode.Alternate
        );
        page.DrawEllipse(XBrushes.Black, x - 7, tip - 7, 14, 14);
        foreach (double radius in (double[])[17, 29, 41])
        {
            page.DrawArc(Stroke(Black, 5), x - radius, tip - radius, 2 * radius, 2 * radius, -45, 90);
            page.DrawArc(Stroke(Black, 5), x - radius, tip - radius, 2 * radius, 2 * radius, 135, 90);
        }
    }
}
