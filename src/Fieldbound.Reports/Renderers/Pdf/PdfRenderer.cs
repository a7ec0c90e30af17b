using Fieldbound.Input;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using Cell = Fieldbound.Reports.Renderers.Pdf.PdfFlow.Cell;

namespace Fieldbound.Reports.Renderers.Pdf;

/// <summary>Lays a document out as PDF.</summary>
internal sealed class PdfRenderer
{
    private const double Left = PdfFlow.Left;
    private const double Width = PdfFlow.Width;
    private const double Body = 9.5;
    private const double Small = 8.5;
    private const double LabelWidth = 120;
    private const double TableOpening = 100;

    /// <summary>Room for the verdict and the signature, which should not stand on a page alone.</summary>
    private const double ConclusionOpening = 220;

    private const double FigureScale = Width / Drawing.Width;
    private const string Grey = "#555555";
    private const string Navy = "#12395b";

    private readonly PdfDocument pdf;
    private readonly PdfFonts fonts = new();
    private readonly PdfFlow flow;

    /// <summary>Where each line of the contents ends.</summary>
    private (XGraphics Page, XPoint End)[] contents = [];

    private PdfRenderer(PdfDocument pdf) => (this.pdf, flow) = (pdf, new PdfFlow(pdf, fonts));

    public static byte[] Render(Document document)
    {
        using PdfDocument pdf = new() { Language = document.LanguageCode };
        (pdf.Info.Title, pdf.Info.Author, pdf.Info.Creator) = (
            Wording.OneLine(document.Title),
            Wording.OneLine(document.Author ?? ""),
            Product.NameAndVersion
        );
        pdf.Options.CompressContentStreams = true;
        PdfRenderer renderer = new(pdf);
        renderer.Cover(document);
        foreach ((int index, Block block) in document.Blocks.Index())
        {
            renderer.Write(block, document.Blocks.Skip(index + 1));
        }

        renderer.flow.Finish(document.Footer);
        using MemoryStream bytes = new();
        pdf.Save(bytes);
        return bytes.ToArray();
    }

    /// <summary>The room that a heading needs under it, so as not to end a page.</summary>
    private double Opening(IEnumerable<Block> following) =>
        following.FirstOrDefault() switch
        {
            Figure figure => (figure.Drawing.Height * FigureScale) + 50,
            VerdictBanner => ConclusionOpening,
            Heading => 40 + Opening(following.Skip(1)),
            Paragraph paragraph when following.Skip(1).FirstOrDefault() is Grid => flow.HeightOf(Body, new Cell(paragraph.Text))
                + TableOpening,
            _ => TableOpening,
        };

    private void Cover(Document document)
    {
        flow.NewPage();
        if (document.Logo is { } logo)
        {
            double scale = Math.Min(170.0 / logo.Width, 60.0 / logo.Height);
            PdfDrawing.Draw(
                flow.Page,
                logo,
                new XRect(Left, flow.Y, logo.Width * scale, logo.Height * scale),
                "The logo is of a kind that cannot be put in a PDF."
            );
            flow.Y += (logo.Height * scale) + 12;
        }

        flow.Row(document.Title.Length > 80 ? 15 : 24, new Cell(document.Title, IsBold: true, Colour: Navy));
        flow.Y += 8;
        flow.Row(13, new Cell(document.Subtitle, Colour: Grey));
        flow.Y += 14;
        flow.Rule(Navy, 1.5);
        flow.Y += 14;
    }

    private void Write(Block block, IEnumerable<Block> following)
    {
        switch (block)
        {
            case Heading heading:
                flow.Y += 9;
                flow.Need(27 + Opening(following));
                if (heading.Entry is { } entry)
                {
                    flow.NumberPage(contents[entry - 1], Small);
                }

                pdf.Outlines.Add(Wording.OneLine(heading.Text), pdf.Pages[pdf.PageCount - 1]);
                flow.Row(heading.Level == 1 ? 13 : 10.5, new Cell(heading.Text, IsBold: true, Colour: Navy));
                break;
            case Contents list:
                List(list);
                break;
            case Paragraph paragraph:
                flow.Need(following.FirstOrDefault() is Grid ? Opening(following.Prepend(block)) : 0);
                flow.Row(Body, new Cell(paragraph.Text));
                break;
            case Bullets bullets:
                Rows(bullets.Items.Select(item => new Cell[] { new("•", Left + 3, 10), new(item, Left + 14, Width - 14) }));
                break;
            case Facts facts:
                Rows(
                    facts.Items.Select(fact =>
                        new Cell[]
                        {
                            new(fact.Label, Left, LabelWidth - 8, Colour: Grey),
                            new(fact.Value, Left + LabelWidth, Width - LabelWidth),
                        }
                    )
                );
                break;
            case Grid grid:
                Table(grid);
                break;
            case VerdictBanner banner:
                Banner(banner);
                break;
            case Figure figure:
                flow.Need((figure.Drawing.Height * FigureScale) + flow.HeightOf(Small, new Cell(figure.Caption)) + 4);
                PdfDrawing.Draw(flow.Page, fonts, figure.Drawing, new XPoint(Left, flow.Y), FigureScale);
                flow.Y += (figure.Drawing.Height * FigureScale) + 3;
                flow.Row(Small, new Cell(figure.Caption, Colour: Grey));
                flow.Y += 4;
                break;
            case Signature signature:
                Sign(signature);
                break;
            case PageBreak:
                flow.NewPage();
                return;
        }

        flow.Y += 7;
    }

    /// <summary>In two columns. Each page's number is written when its heading is reached.</summary>
    private void List(Contents list)
    {
        const double pitch = (Width + 20) / 2;
        int rows = (list.Headings.Count + 1) / 2;
        contents = new (XGraphics, XPoint)[list.Headings.Count];
        for (int row = 0; row < rows; row++)
        {
            int[] entries = [.. new[] { row, row + rows }.Where(i => i < contents.Length)];
            Array.ForEach(entries, i => contents[i] = (flow.Page, new XPoint(Left + ((i / rows) * pitch) + pitch - 20, flow.Y)));
            flow.Row(Small, [.. entries.Select(i => new Cell(list.Headings[i].Text, Left + ((i / rows) * pitch), pitch - 38))]);
            flow.Rule("#dddddd", 0.4);
            flow.Y += 1;
        }
    }

    private void Rows(IEnumerable<Cell[]> rows)
    {
        foreach (Cell[] row in rows)
        {
            flow.Row(Body, row);
            flow.Y += 2;
        }
    }

    private void Table(Grid grid)
    {
        ColumnLayout layout = ColumnLayout.Of(grid, Width, (text, isBold) => fonts.Width(fonts.Printable(text), isBold));
        Cell[] header = Cells(grid.Headers, isBold: true);
        foreach ((int index, IReadOnlyList<string> row) in grid.Rows.Index())
        {
            Cell[] cells = Cells(row, isBold: false);
            if (
                flow.Need(Math.Min(180, flow.HeightOf(layout.Size, cells)) + 5 + (index == 0 ? flow.HeightOf(layout.Size, header) + 35 : 0))
                || index == 0
            )
            {
                flow.Page.DrawRectangle(
                    new XSolidBrush(PdfDrawing.Colour("#eef2f6")),
                    Left,
                    flow.Y,
                    Width,
                    flow.HeightOf(layout.Size, header) + 4
                );
                Line(header, "#888888");
            }

            Line(cells, "#dddddd");
        }

        flow.Y += 3;

        Cell[] Cells(IReadOnlyList<string> texts, bool isBold) =>
            [
                .. texts.Select(
                    (text, i) =>
                        new Cell(
                            text,
                            Left + layout.Widths[..i].Sum() + ColumnLayout.Padding,
                            layout.Widths[i] - (2 * ColumnLayout.Padding),
                            isBold,
                            i >= grid.TextColumns
                        )
                ),
            ];

        void Line(Cell[] cells, string rule)
        {
            flow.Y += 2;
            flow.Row(layout.Size, cells);
            flow.Y += 2;
            flow.Rule(rule, 0.5);
        }
    }

    private void Banner(VerdictBanner banner)
    {
        (Cell word, Cell sentence) = (new(banner.Word, Left + 16, Width - 26, IsBold: true), new(banner.Sentence, Left + 16, Width - 26));
        double height = flow.HeightOf(13, word) + flow.HeightOf(10.5, sentence) + 18;
        flow.Y += 6;
        flow.Need(height);
        flow.Page.DrawRectangle(new XSolidBrush(PdfDrawing.Colour(banner.Colours.Fill)), Left, flow.Y, Width, height);
        flow.Page.DrawRectangle(new XSolidBrush(PdfDrawing.Colour(banner.Colours.Edge)), Left, flow.Y, 6, height);
        flow.Y += 9;
        flow.Row(13, word);
        flow.Row(10.5, sentence);
        flow.Y += 12;
    }

    private void Sign(Signature signature)
    {
        double pitch = (Width + 20) / signature.Lines.Count;
        Cell[] values = [.. signature.Lines.Select((line, i) => new Cell(line.Value, Left + (i * pitch), pitch - 20))];
        flow.Need(flow.HeightOf(Body, values) + 60);
        flow.Y += 36;
        flow.Row(Body, values);
        flow.Y += 3;
        Array.ForEach(values, cell => flow.Page.DrawLine(new XPen(XColors.Black, 0.6), cell.X, flow.Y, cell.X + cell.Width, flow.Y));
        flow.Y += 2;
        flow.Row(Small, [.. values.Select((cell, i) => cell with { Text = signature.Lines[i].Label, Colour = Grey })]);
    }
}
