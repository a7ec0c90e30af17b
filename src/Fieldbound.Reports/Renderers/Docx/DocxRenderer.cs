using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Fieldbound.Input;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using Fieldbound.Sites;
using static Fieldbound.Reports.Renderers.Docx.Markup;

namespace Fieldbound.Reports.Renderers.Docx;

/// <summary>
/// Writes a document for Word. The Open XML SDK makes the package; the parts are plain XML, since loading the SDK's typed elements
/// would take longer than the assessment.
/// </summary>
internal static class DocxRenderer
{
    private const double LabelWidth = 120;

    public static byte[] Render(Document document)
    {
        using MemoryStream bytes = new();
        using (
            WordprocessingDocument package = WordprocessingDocument.Create(
                bytes,
                DocumentFormat.OpenXml.WordprocessingDocumentType.Document
            )
        )
        {
            (package.PackageProperties.Title, package.PackageProperties.Creator) = (
                Clean(Wording.Shortened(document.Title, 250)),
                Clean(Wording.Shortened(document.Author ?? "", 250))
            );
            MainDocumentPart main = package.AddMainDocumentPart();
            Dictionary<Logo, string> pictures = [];
            DocxDrawing drawings = new(picture =>
                pictures.TryGetValue(picture, out string? id) ? id : pictures[picture] = AddPicture(main, picture)
            );
            FooterPart footer = main.AddNewPart<FooterPart>();
            Save(
                footer,
                Root("ftr", Styled("Footer", document.Footer).Holding(Node("r", Node("tab")), Count("PAGE"), Run(" / "), Count("NUMPAGES")))
            );
            Save(main.AddNewPart<StyleDefinitionsPart>(), DocxStyles.Styles(document.LanguageCode));
            Save(main.AddNewPart<NumberingDefinitionsPart>(), DocxStyles.Numbering());
            Save(
                main.AddNewPart<DocumentSettingsPart>(),
                Root(
                    "settings",
                    Node(
                        "compat",
                        With(
                            W + "compatSetting",
                            ("name", "compatibilityMode"),
                            ("uri", "http://schemas.microsoft.com/office/word"),
                            ("val", 15)
                        )
                    )
                )
            );
            Save(
                main,
                Root(
                    "document",
                    Node(
                        "body",
                        document.Logo is { } logo ? Node("p", drawings.Of(logo)) : null,
                        Node(
                            "p",
                            Node("pPr", Set("pStyle", "Title")),
                            Run(document.Title, document.Title.Length > 80 ? Set("sz", 28) : null)
                        ),
                        Styled("Subtitle", document.Subtitle),
                        document.Blocks.Select(block => Of(block, drawings)),
                        Node(
                            "sectPr",
                            With(W + "footerReference", ("type", "default")).Holding(new XAttribute(R + "id", main.GetIdOfPart(footer))),
                            With(W + "pgSz", ("w", 11906), ("h", 16838)),
                            With(
                                W + "pgMar",
                                ("top", 1080),
                                ("right", 1080),
                                ("bottom", 1240),
                                ("left", 1080),
                                ("header", 600),
                                ("footer", 560),
                                ("gutter", 0)
                            )
                        )
                    )
                )
            );
        }

        return bytes.ToArray();
    }

    private static void Save(OpenXmlPart part, XElement content)
    {
        using Stream stream = part.GetStream(FileMode.Create, FileAccess.Write);
        content.Save(stream, SaveOptions.DisableFormatting);
    }

    private static string AddPicture(MainDocumentPart main, Logo logo)
    {
        ImagePart picture = main.AddImagePart(logo.IsPng ? ImagePartType.Png : ImagePartType.Jpeg);
        picture.FeedData(new MemoryStream(logo.Bytes));
        return main.GetIdOfPart(picture);
    }

    private static string BookmarkOf(Heading heading) => Invariant($"section{heading.Entry}");

    private static XElement Count(string field) => With(W + "fldSimple", ("instr", field)).Holding(Run("1"));

    private static IEnumerable<XElement> Of(Block block, DocxDrawing drawings) =>
        block switch
        {
            Heading { Entry: { } entry } heading =>
            [
                Styled("Heading1", heading.Text)
                    .Holding(
                        With(W + "bookmarkStart", ("id", entry), ("name", BookmarkOf(heading))),
                        With(W + "bookmarkEnd", ("id", entry))
                    ),
            ],
            Contents contents => contents.Headings.Select(heading =>
                Node(
                    "p",
                    Node("pPr", Set("pStyle", "TableText")),
                    With(W + "hyperlink", ("anchor", BookmarkOf(heading))).Holding(Run(heading.Text))
                )
            ),
            Heading heading => [Styled(Invariant($"Heading{heading.Level}"), heading.Text)],
            Paragraph paragraph => [Styled("Normal", paragraph.Text)],
            Bullets bullets => bullets.Items.Select(item => Styled("ListBullet", item)),
            VerdictBanner banner => Table(
                [PageWidth],
                null,
                [
                    Row(
                        Cell(
                            PageWidth,
                            [Node("tcBorders", Border("left", banner.Colours.Edge, 48)), Shade(banner.Colours.Fill)],
                            Indented(Run(banner.Word, Node("b"), Set("sz", 26)), 140, 40),
                            Indented(Run(banner.Sentence, Set("sz", 21)), 0, 140)
                        )
                    ),
                ]
            ),
            Facts facts => Table(
                [LabelWidth, PageWidth - LabelWidth],
                null,
                facts.Items.Select(fact =>
                    Row(
                        Cell(LabelWidth, [], Text(Run(fact.Label, Set("color", "555555")))),
                        Cell(PageWidth - LabelWidth, [], Text(Run(fact.Value)))
                    )
                )
            ),
            Grid grid => Of(grid),
            Figure figure =>
            [
                Node(
                    "p",
                    Node("pPr", Node("keepNext"), With(W + "spacing", ("after", 0), ("line", 240), ("lineRule", "auto"))),
                    drawings.Of(figure)
                ),
                Styled("Caption", figure.Caption),
            ],
            Signature signature => Of(signature),
            PageBreak => [Node("p", Node("r", With(W + "br", ("type", "page"))))],
            _ => throw new ArgumentOutOfRangeException(nameof(block), block, "No markup is defined for this block."),
        };

    private static XElement[] Of(Grid grid)
    {
        ColumnLayout layout = ColumnLayout.Of(grid, PageWidth, (text, isBold) => Label.WidthOf(text, isBold ? 1.08 : 1));
        return Table(
            layout.Widths,
            Node("tblBorders", Border("bottom", "DDDDDD", 4), Border("insideH", "DDDDDD", 4)),
            grid.Rows.Prepend(grid.Headers)
                .Select(
                    (texts, row) =>
                        Node(
                            "tr",
                            Node("trPr", Node("cantSplit"), row == 0 ? Node("tblHeader") : null),
                            texts.Select(
                                (text, i) =>
                                    Cell(
                                        layout.Widths[i],
                                        row == 0 ? [Shade("EEF2F6")] : [],
                                        Text(
                                            Run(text, row == 0 ? Node("b") : null, Set("sz", (int)(2 * layout.Size))),
                                            row == 0 ? Node("keepNext") : null,
                                            i >= grid.TextColumns ? Set("jc", "right") : null
                                        )
                                    )
                            )
                        )
                )
        );
    }

    private static XElement[] Of(Signature signature)
    {
        const double gap = 20;
        double width = ((PageWidth + gap) / signature.Lines.Count) - gap;
        return Table(
            [.. signature.Lines.SelectMany(_ => new[] { width, gap }).SkipLast(1)],
            null,
            [
                Spaced(line =>
                    Cell(width, [Set("vAlign", "bottom")], Text(Run(line.Value), Node("keepNext"), With(W + "spacing", ("before", 700))))
                ),
                Spaced(line =>
                    Cell(
                        width,
                        [Node("tcBorders", Border("top", "000000", 4))],
                        Text(Run(line.Label, Set("color", "555555"), Set("sz", 17)))
                    )
                ),
            ]
        );

        XElement Spaced(Func<(string Label, string Value), XElement> cell) =>
            Row([.. signature.Lines.SelectMany(line => new[] { cell(line), Cell(gap, [], Text(Run(""))) }).SkipLast(1)]);
    }

    private static XElement Text(XElement run, params XElement?[] looks) => Node("p", Node("pPr", Set("pStyle", "TableText"), looks), run);

    private static XElement Indented(XElement run, int before, int after) =>
        Text(run, With(W + "spacing", ("before", before), ("after", after)), With(W + "ind", ("left", 200)));

    private static XElement Width(string name, double points) => With(W + name, ("w", (int)(20 * points)), ("type", "dxa"));

    private static XElement Cell(double width, XElement[] looks, params XElement[] paragraphs) =>
        Node("tc", Node("tcPr", Width("tcW", width), looks), paragraphs);

    private static XElement Row(params XElement[] cells) => Node("tr", Node("trPr", Node("cantSplit")), cells);

    /// <summary>The paragraph after it keeps two tables from merging.</summary>
    private static XElement[] Table(double[] widths, XElement? borders, IEnumerable<XElement> rows) =>
        [
            Node(
                "tbl",
                Node(
                    "tblPr",
                    Width("tblW", PageWidth),
                    borders,
                    With(W + "tblLayout", ("type", "fixed")),
                    Node("tblCellMar", Width("left", ColumnLayout.Padding), Width("right", ColumnLayout.Padding))
                ),
                Node("tblGrid", widths.Select(width => With(W + "gridCol", ("w", (int)(20 * width))))),
                rows
            ),
            Styled("TableGap", ""),
        ];
}
