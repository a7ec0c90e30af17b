using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Renderers;

/// <summary>Renders a document as one HTML file that loads nothing and runs nothing.</summary>
internal static class HtmlRenderer
{
    private const int LongestUnbroken = 14;
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    public static string Render(Document document)
    {
        using StreamReader style = new(typeof(HtmlRenderer).Assembly.GetManifestResourceStream("report.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="{document.LanguageCode}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Text(document.Title)}</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            {LogoOf(document)}<h1>{Text(document.Title)}</h1>
            <p class="subtitle">{Text(document.Subtitle)}</p>
            {Each(document.Blocks, block => Html(block) + "\n")}</body>
            </html>

            """;
    }

    /// <summary>A figure as an SVG file of its own.</summary>
    public static string RenderSvg(Figure figure) =>
        Svg(figure).Replace("<svg ", "<svg xmlns=\"http://www.w3.org/2000/svg\" style=\"background: white\" ", StringComparison.Ordinal)
        + "\n";

    private static string LogoOf(Document document) =>
        document.Logo is { } logo ? $"<img class=\"logo\" alt=\"\" src=\"{DataOf(logo)}\">" : "";

    private static string Html(Block block) =>
        block switch
        {
            Heading { Entry: { } entry } heading => Invariant($"<h2 id=\"section-{entry}\">{Text(heading.Text)}</h2>"),
            Contents contents =>
                $"<nav>{Each(contents.Headings, heading => Invariant($"<a href=\"#section-{heading.Entry}\">{Text(heading.Text)}</a>"))}</nav>",
            Heading heading => Invariant($"<h{heading.Level + 1}>{Text(heading.Text)}</h{heading.Level + 1}>"),
            Paragraph paragraph => $"<p>{Text(paragraph.Text)}</p>",
            VerdictBanner banner =>
                $"<p class=\"verdict {Names.Of(banner.Verdict)}\" style=\"border-color: {banner.Colours.Edge}; background: {banner.Colours.Fill}\"><strong>{Text(banner.Word)}</strong>{Text(banner.Sentence)}</p>",
            Bullets bullets => $"<ul>{Each(bullets.Items, item => $"<li>{Text(item)}</li>")}</ul>",
            Facts facts => $"<dl>{Each(facts.Items, fact => $"<dt>{Text(fact.Label)}</dt><dd>{Text(fact.Value)}</dd>")}</dl>",
            Grid grid =>
                $"<div class=\"table\"><table><thead>{Row(grid, grid.Headers, "th")}</thead><tbody>{Each(grid.Rows, row => Row(grid, row, "td"))}</tbody></table></div>",
            Figure figure => $"<figure>{Svg(figure)}<figcaption>{Text(figure.Caption)}</figcaption></figure>",
            Signature signature =>
                $"<div class=\"signature\">{Each(signature.Lines, line => $"<div>{Text(line.Value)}<small>{Text(line.Label)}</small></div>")}</div>",
            PageBreak => "<div class=\"page-break\"></div>",
            _ => throw new ArgumentOutOfRangeException(nameof(block), block, "No HTML is defined for this block."),
        };

    private static string Row(Grid grid, IReadOnlyList<string> cells, string tag) =>
        $"<tr>{Each(cells.Index(), cell => $"<{tag} class=\"{(cell.Index >= grid.TextColumns ? "number" : cell.Item.Length <= LongestUnbroken ? "short" : "long")}\">{Text(cell.Item)}</{tag}>")}</tr>\n";

    private static string Svg(Figure figure)
    {
        Drawing drawing = figure.Drawing;
        return Invariant(
                $"<svg role=\"img\" aria-label=\"{Text(figure.Caption)}\" viewBox=\"0 0 {Drawing.Width:0} {drawing.Height:0}\" font-size=\"{Label.Size}\" font-family=\"Arial, Helvetica, sans-serif\" stroke-linejoin=\"round\">"
            )
            + (drawing.Backdrop is { } backdrop ? Svg(backdrop) : "")
            + Each(drawing.Shapes, Svg)
            + Each(drawing.Labels, Svg)
            + "</svg>";
    }

    /// <summary>The inner svg element cuts the picture to the frame.</summary>
    private static string Svg(Backdrop backdrop)
    {
        (Interval x, Interval y) = (backdrop.X, backdrop.Y);
        string image = backdrop.Picture is { } picture
            ? Invariant(
                $"<image transform=\"translate({picture.X - x.Low:0.##} {picture.Y - y.Low:0.##}) rotate({picture.Degrees})\" y=\"{-picture.Height:0.##}\" width=\"{picture.Width:0.##}\" height=\"{picture.Height:0.##}\" href=\"{DataOf(picture.Image)}\"/>"
            )
            : "";
        return Invariant($"<svg\nx=\"{x.Low}\" y=\"{y.Low}\" width=\"{2 * x.Half}\" height=\"{2 * y.Half:0.#}\">{image}</svg>")
            + Each(backdrop.Texts, text =>
                Invariant(
                    $"<text transform=\"translate({text.X:0.#} {text.Y:0.#}) rotate({-text.Degrees:0.#})\" font-size=\"{text.Height:0.#}\" fill=\"{Backdrop.Ink}\">{Text(text.Text)}</text>\n"
                )
            );
    }

    private static string DataOf(Logo picture) =>
        $"data:image/{(picture.IsPng ? "png" : "jpeg")};base64,{Convert.ToBase64String(picture.Bytes)}";

    private static string Svg(Shape shape)
    {
        Pen pen = shape.Pen;
        string path = Each(shape.Lines, line =>
            "M" + string.Join(' ', line.Select(point => Invariant($"{point.X:0.#},{point.Y:0.#}"))) + (pen.Fill is null ? "" : "Z")
        );
        string fill = pen.Fill is null
            ? "fill=\"none\""
            : Invariant($"fill=\"{pen.Fill}\" fill-opacity=\"{pen.FillOpacity}\" fill-rule=\"evenodd\"");
        string stroke = pen.Stroke is null ? "" : Invariant($" stroke=\"{pen.Stroke}\" stroke-width=\"{pen.Width}\"");
        return $"<path d=\"{path}\" {fill}{stroke}{(pen.Dash > 0 ? Invariant($" stroke-dasharray=\"{pen.Dash}\"") : "")}/>\n";
    }

    private static string Svg(Label label) =>
        Invariant(
            $"<text transform=\"translate({label.X:0.#} {label.Y:0.#}){(label.IsUpright ? " rotate(-90)" : "")}\" text-anchor=\"{Names.Of(label.Anchor)}\">{Text(label.Text)}</text>\n"
        );

    private static string Each<T>(IEnumerable<T> items, Func<T, string> render) => string.Concat(items.Select(render));

    private static string Text(string text) => Encoder.Encode(text);
}
