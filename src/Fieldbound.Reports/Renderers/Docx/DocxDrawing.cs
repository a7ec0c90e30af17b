using System.Xml.Linq;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using Fieldbound.Sites;
using static Fieldbound.Reports.Renderers.Docx.Markup;

namespace Fieldbound.Reports.Renderers.Docx;

/// <summary>Figures as groups of DrawingML shapes, which stay sharp and can be edited; and the logo as a picture.</summary>
/// <param name="relationshipOf">Puts a picture in the package, and gives its id there.</param>
internal sealed class DocxDrawing(Func<Logo, string> relationshipOf)
{
    private const int EmuPerPoint = 12700;
    private const double Scale = PageWidth / Drawing.Width;

    private int lastId;

    public XElement Of(Figure figure)
    {
        Drawing drawing = Levelled(figure.Drawing);
        (XElement Offset, XElement Extent) whole = Frame(0, 0, Drawing.Width, drawing.Height);

        // Word and LibreOffice fit a group to its members, so an empty shape holds it open.
        Shape sheet = new([Plot.Rectangle(new(0, Drawing.Width), new(0, drawing.Height))], new Pen(null));
        return Inline(
            whole.Extent,
            figure.Caption,
            new XElement(
                Wpg + "wgp",
                new XElement(Wpg + "cNvGrpSpPr"),
                new XElement(
                    Wpg + "grpSpPr",
                    new XElement(
                        A + "xfrm",
                        whole.Offset,
                        whole.Extent,
                        new XElement(A + "chOff", whole.Offset.Attributes()),
                        new XElement(A + "chExt", whole.Extent.Attributes())
                    )
                ),
                Of(sheet),
                figure.Drawing.Backdrop is { } backdrop ? Of(backdrop, drawing.Height - figure.Drawing.Height) : null,
                drawing.Shapes.Select(Of),
                drawing.Labels.Select(label => Of(label, Label.Size))
            )
        );
    }

    public XElement Of(Logo logo)
    {
        double fit = Math.Min(170.0 / logo.Width, 60.0 / logo.Height) / Scale;
        (XElement offset, XElement extent) = Frame(0, 0, logo.Width * fit, logo.Height * fit);
        return Inline(extent, "logo", Picture(logo, new XElement(A + "xfrm", offset, extent), crop: null));
    }

    private XElement Picture(Logo image, XElement transform, XElement? crop) =>
        new(
            Pic + "pic",
            new XElement(Pic + "nvPicPr", Identity(Pic + "cNvPr"), new XElement(Pic + "cNvPicPr")),
            new XElement(
                Pic + "blipFill",
                new XElement(A + "blip", new XAttribute(R + "embed", relationshipOf(image))),
                crop,
                new XElement(A + "stretch", new XElement(A + "fillRect"))
            ),
            new XElement(Pic + "spPr", transform, With(A + "prstGeom", ("prst", "rect")))
        );

    /// <summary>Text that is turned is left out, for the reason below.</summary>
    private XElement?[] Of(Backdrop backdrop, double down) =>
        [
            backdrop.Picture is { } picture ? Cropped(picture, backdrop, down) : null,
            .. backdrop
                .Texts.Where(text => Math.Abs(Math.IEEERemainder(text.Degrees, 360)) < 1)
                .Select(text => Of(new Label(text.X, text.Y + down, text.Text), text.Height, Backdrop.Ink)),
        ];

    /// <summary>Word crops a picture only along its own sides, so a turned one keeps the largest such part that fits in the frame.</summary>
    private XElement? Cropped(UnderlayPicture picture, Backdrop frame, double down)
    {
        (double sin, double cos) = double.SinCosPi(picture.Degrees / 180);
        (double halfAcross, double halfUp) = Math.Abs(cos) >= Math.Abs(sin) ? (frame.X.Half, frame.Y.Half) : (frame.Y.Half, frame.X.Half);
        double shrink = Math.Min(
            frame.X.Half / ((halfAcross * Math.Abs(cos)) + (halfUp * Math.Abs(sin))),
            frame.Y.Half / ((halfAcross * Math.Abs(sin)) + (halfUp * Math.Abs(cos)))
        );
        (double east, double south) = (frame.X.Middle - picture.X, frame.Y.Middle - picture.Y);
        Interval across = Within(Interval.Around((east * cos) + (south * sin), shrink * halfAcross), picture.Width);
        Interval up = Within(Interval.Around((east * sin) - (south * cos), shrink * halfUp), picture.Height);
        if (across.Half <= 0 || up.Half <= 0)
        {
            return null;
        }

        double x = picture.X + (across.Middle * cos) + (up.Middle * sin);
        double y = picture.Y + (across.Middle * sin) - (up.Middle * cos) + down;
        (XElement offset, XElement extent) = Frame(x - across.Half, y - up.Half, 2 * across.Half, 2 * up.Half);
        return Picture(
            picture.Image,
            With(A + "xfrm", ("rot", (int)(60_000 * ((picture.Degrees + 360) % 360)))).Holding(offset, extent),
            With(
                A + "srcRect",
                ("l", Part(across.Low / picture.Width)),
                ("t", Part(1 - (up.High / picture.Height))),
                ("r", Part(1 - (across.High / picture.Width))),
                ("b", Part(up.Low / picture.Height))
            )
        );

        static Interval Within(Interval span, double size) => new(Math.Clamp(span.Low, 0, size), Math.Clamp(span.High, 0, size));

        static int Part(double fraction) => (int)Math.Round(100_000 * fraction);
    }

    /// <summary>LibreOffice does not turn text within a group, so the upright title of an axis goes on a line above the plot.</summary>
    private static Drawing Levelled(Drawing drawing)
    {
        double line = drawing.Labels.Exists(label => label is { IsUpright: true, Text.Length: > 0 }) ? Label.Size : 0;
        Drawing levelled = new(drawing.Height + line);
        levelled.Shapes.AddRange(
            drawing.Shapes.Select(shape =>
                shape with
                {
                    Lines = [.. shape.Lines.Select(points => Array.ConvertAll(points, at => (at.X, at.Y + line)))],
                }
            )
        );
        levelled.Labels.AddRange(
            drawing.Labels.Select(label => label.IsUpright ? new Label(label.X, Label.Size, label.Text) : label with { Y = label.Y + line })
        );
        return levelled;
    }

    private static long Emu(double units) => (long)Math.Round(units * Scale * EmuPerPoint);

    private static (XElement Offset, XElement Extent) Frame(double x, double y, double width, double height) =>
        (With(A + "off", ("x", Emu(x)), ("y", Emu(y))), With(A + "ext", ("cx", Emu(width)), ("cy", Emu(height))));

    private static XElement Paint(string? colour, double opacity = 1) =>
        colour is null
            ? new XElement(A + "noFill")
            : new XElement(
                A + "solidFill",
                With(A + "srgbClr", ("val", colour[1..].ToUpperInvariant()))
                    .Holding(opacity < 1 ? With(A + "alpha", ("val", (int)(opacity * 100_000))) : null)
            );

    private XElement Identity(XName name) => With(name, ("id", ++lastId), ("name", Invariant($"Shape {lastId}")));

    private XElement Inline(XElement extent, string description, XElement graphic) =>
        Node(
            "r",
            Node(
                "drawing",
                new XElement(
                    Wp + "inline",
                    new XElement(Wp + "extent", extent.Attributes()),
                    Identity(Wp + "docPr").Holding(new XAttribute("descr", Clean(description))),
                    new XElement(A + "graphic", With(A + "graphicData", ("uri", graphic.Name.NamespaceName)).Holding(graphic))
                )
            )
        );

    private XElement Of(Shape shape)
    {
        (double X, double Y)[] all = [.. shape.Lines.SelectMany(line => line)];
        (double left, double top, Pen pen) = (all.Min(at => at.X), all.Min(at => at.Y), shape.Pen);
        (double width, double height) = (Math.Max(0.1, all.Max(at => at.X) - left), Math.Max(0.1, all.Max(at => at.Y) - top));
        (XElement offset, XElement extent) = Frame(left, top, width, height);
        XElement path = With(A + "path", ("w", Tenths(width)), ("h", Tenths(height)), ("fill", pen.Fill is null ? "none" : "norm"))
            .Holding(
                shape.Lines.Select(line =>
                    new object?[]
                    {
                        line.Select(
                            (at, i) =>
                                new XElement(
                                    A + (i == 0 ? "moveTo" : "lnTo"),
                                    With(A + "pt", ("x", Tenths(at.X - left)), ("y", Tenths(at.Y - top)))
                                )
                        ),
                        pen.Fill is null ? null : new XElement(A + "close"),
                    }
                )
            );
        return new XElement(
            Wps + "wsp",
            Identity(Wps + "cNvPr"),
            new XElement(Wps + "cNvSpPr"),
            new XElement(
                Wps + "spPr",
                new XElement(A + "xfrm", offset, extent),
                new XElement(A + "custGeom", new XElement(A + "pathLst", path)),
                Paint(pen.Fill, pen.FillOpacity),
                With(A + "ln", ("w", Emu(pen.Width)))
                    .Holding(
                        Paint(pen.Stroke),
                        pen.Dash > 0 ? With(A + "prstDash", ("val", pen.Dash > 4 ? "dash" : "sysDash")) : null,
                        new XElement(A + "round")
                    )
            ),
            new XElement(Wps + "bodyPr")
        );

        static long Tenths(double units) => (long)Math.Round(10 * units);
    }

    private XElement Of(Label label, double size, string? colour = null)
    {
        double tall = 1.35 * size;
        double length = (1.1 * Label.WidthOf(label.Text, size)) + 6,
            before = length * (int)label.Anchor / 2;
        (double left, double right) = (Math.Max(0, label.X - before), Math.Min(Drawing.Width, label.X - before + length));
        (XElement offset, XElement extent) = Frame(left, label.Y - (0.95 * size), right - left, tall);
        XElement text = Node(
            "p",
            Node(
                "pPr",
                With(W + "spacing", ("after", 0), ("line", 240), ("lineRule", "auto")),
                Set(
                    "jc",
                    label.Anchor switch
                    {
                        Anchor.Start => "left",
                        Anchor.Middle => "center",
                        _ => "right",
                    }
                )
            ),
            Run(label.Text, colour is null ? null : Set("color", colour[1..]), Set("sz", (int)(2 * size * Scale)))
        );
        return new XElement(
            Wps + "wsp",
            Identity(Wps + "cNvPr"),
            With(Wps + "cNvSpPr", ("txBox", 1)),
            new XElement(
                Wps + "spPr",
                new XElement(A + "xfrm", offset, extent),
                With(A + "prstGeom", ("prst", "rect")),
                Paint(null),
                new XElement(A + "ln", Paint(null))
            ),
            new XElement(Wps + "txbx", Node("txbxContent", text)),
            With(Wps + "bodyPr", ("wrap", "square"), ("lIns", 0), ("tIns", 0), ("rIns", 0), ("bIns", 0))
        );
    }
}
