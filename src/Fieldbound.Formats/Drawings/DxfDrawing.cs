using System.Globalization;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Files;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Fieldbound.Formats.Drawings;

/// <summary>The lines and texts of an ASCII DXF's model space, in its own unit, with its blocks put in place. Hidden layers are left out.</summary>
internal sealed partial class DxfDrawing
{
    /// <summary>By their code in $INSUNITS.</summary>
    public static readonly (int Code, string Name, double Metres)[] Units =
    [
        (4, "mm", 0.001),
        (5, "cm", 0.01),
        (1, "in", 0.0254),
        (2, "ft", 0.3048),
        (6, "m", 1),
    ];

    private const int MostSteps = 500_000;
    private const int DeepestBlock = 16;

    /// <summary>Our judgement: a drawing of a roof or a site is so many metres across. Outside that, its stated unit is wrong.</summary>
    private static readonly Interval LikelyMetres = new(3, 3000);

    private readonly InputFile file;
    private readonly Dictionary<string, List<DxfEntity>> blocks = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> hiddenLayers = new(StringComparer.OrdinalIgnoreCase);
    private int steps;

    public DxfDrawing(InputFile file)
    {
        this.file = file;
        List<DxfEntity> model = [];
        List<DxfEntity>? open = null;
        foreach (DxfEntity entity in DxfEntity.AllOf(file))
        {
            string name = entity.Text(2)?.Trim() ?? "";
            open = entity.Kind switch
            {
                "SECTION" when name == "ENTITIES" => model,
                "BLOCK" => blocks[name] = [],
                "ENDBLK" or "ENDSEC" => null,
                _ => open,
            };
            open?.Add(entity);
            hiddenLayers.UnionWith(entity.Kind == "LAYER" && (entity.Number(62) < 0 || (int)entity.Number(70) % 2 == 1) ? [name] : []);
            if (entity.Groups.FindIndex(group => group.Value.Trim() == "$INSUNITS") is >= 0 and var i && i + 1 < entity.Groups.Count)
            {
                Unit = Units
                    .Where(unit => unit.Code == DxfEntity.NumberOf(entity.Groups[i + 1].Value))
                    .Cast<(int, string, double)?>()
                    .FirstOrDefault();
            }
        }

        Add(model.FindAll(entity => entity.Number(67) == 0), new AffineTransformation(), depth: 0);
        Interval east = Interval.Of(Lines.SelectMany(line => line).Select(at => at.X));
        Interval north = Interval.Of(Lines.SelectMany(line => line).Select(at => at.Y));
        Width =
            east.Half > 0
                ? 2 * east.Half
                : throw file.Refusal("The drawing has no lines in its model space.", "Export the model space, or a PNG.");
        Size = Math.Max(Width, 2 * north.Half);
    }

    public List<(double X, double Y)[]> Lines { get; } = [];

    public List<UnderlayText> Texts { get; } = [];

    /// <summary>The kinds of entity that are not drawn.</summary>
    public SortedSet<string> Skipped { get; } = new(StringComparer.Ordinal);

    public (int Code, string Name, double Metres)? Unit { get; }

    public double Width { get; }

    /// <summary>Its longer side.</summary>
    public double Size { get; }

    public bool IsLikelyIn(double metresPerUnit) => LikelyMetres.Contains(metresPerUnit * Size);

    private static (double X, double Y) Moved((double X, double Y) at, AffineTransformation place) =>
        place.Transform(new Coordinate(at.X, at.Y), new Coordinate()) is var moved ? (moved.X, moved.Y) : default;

    /// <summary>Without the codes for fonts, stacks and lines.</summary>
    private static string Plain(string text) =>
        Formatting()
            .Replace(
                Unicode()
                    .Replace(text, code =>
                        $"{(char)int.Parse(code.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}"
                    ),
                ""
            )
            .Replace("\\P", " ", StringComparison.Ordinal)
            .Replace("%%d", "°", StringComparison.OrdinalIgnoreCase)
            .Trim();

    [GeneratedRegex(@"\\U\+([0-9A-Fa-f]{4})")]
    private static partial Regex Unicode();

    [GeneratedRegex(@"\\[ACFHQTWfp][^;]*;|\\[LlOoKkS]|[{}]|%%[uUoO]", RegexOptions.NonBacktracking)]
    private static partial Regex Formatting();

    private static (double X, double Y)[]? LineOf(DxfEntity entity, IEnumerable<DxfEntity> following) =>
        entity.Kind switch
        {
            "LINE" => [entity.Start, entity.Point(11)],
            "LEADER" => entity.Points(10),
            "SOLID" or "TRACE" => [entity.Start, entity.Point(11), entity.Point(13), entity.Point(12), entity.Start],
            "CIRCLE" => DxfCurves.Ellipse(entity.Start, (entity.Number(40), 0), 1, 0, 0),
            "ARC" => DxfCurves.Ellipse(
                entity.Start,
                (entity.Number(40), 0),
                1,
                double.DegreesToRadians(entity.Number(50)),
                double.DegreesToRadians(entity.Number(51))
            ),
            "ELLIPSE" => DxfCurves.Ellipse(
                entity.Start,
                entity.Point(11),
                entity.Number(40) * Math.Sign(entity.Number(230, 1)),
                entity.Number(41),
                entity.Number(42)
            ),
            "SPLINE" => entity.Points(10) is [_, ..] points
                ? DxfCurves.Spline(points, [.. entity.Numbers(40)], (int)entity.Number(71))
                : entity.Points(11),
            "LWPOLYLINE" => DxfCurves.Polyline(CornersOf(entity), (int)entity.Number(70) % 2 == 1),
            "POLYLINE" => DxfCurves.Polyline(
                [.. following.TakeWhile(each => each.Kind == "VERTEX").SelectMany(CornersOf)],
                (int)entity.Number(70) % 2 == 1
            ),
            _ => null,
        };

    private static List<(double X, double Y, double Bulge)> CornersOf(DxfEntity entity)
    {
        List<(double X, double Y, double Bulge)> corners = [];
        foreach ((int code, string text) in entity.Groups)
        {
            double value = DxfEntity.NumberOf(text);
            corners.AddRange(code == 10 ? [(value, 0, 0)] : []);
            if (corners.Count > 0 && code is 20 or 42)
            {
                corners[^1] = code == 20 ? corners[^1] with { Y = value } : corners[^1] with { Bulge = value };
            }
        }

        return corners;
    }

    private void Add(List<DxfEntity> entities, AffineTransformation outer, int depth)
    {
        for (int i = 0; i < entities.Count; i++)
        {
            DxfEntity entity = entities[i];
            if (++steps > MostSteps || depth > DeepestBlock)
            {
                throw file.Refusal(
                    Invariant($"The drawing has more than {MostSteps} entities, or a block within itself."),
                    "Export only the roof."
                );
            }

            if (hiddenLayers.Contains(entity.Text(8)?.Trim() ?? ""))
            {
                continue;
            }

            // A flat entity that faces down has its x mirrored.
            bool isMirrored =
                entity.Number(230, 1) < 0 && entity.Kind is not ("LINE" or "ELLIPSE" or "SPLINE" or "MTEXT" or "LEADER" or "DIMENSION");
            AffineTransformation place = isMirrored ? AffineTransformation.ScaleInstance(-1, 1).Compose(outer) : outer;
            if (LineOf(entity, entities.Skip(i + 1)) is { } line)
            {
                Lines.AddRange(line.Length > 1 ? [Array.ConvertAll(line, at => Moved(at, place))] : []);
            }
            else if (entity.Kind is "INSERT" or "DIMENSION")
            {
                AddBlock(entity, place, depth);
            }
            else if (entity.Kind is "TEXT" or "MTEXT" or "ATTRIB")
            {
                AddText(entity, place);
            }
            else if (entity.Kind is not ("SECTION" or "BLOCK" or "VERTEX" or "SEQEND" or "ATTDEF" or "POINT" or "VIEWPORT"))
            {
                Skipped.Add(entity.Kind);
            }
        }
    }

    /// <summary>A dimension's block is already in place.</summary>
    private void AddBlock(DxfEntity insert, AffineTransformation outer, int depth)
    {
        if (!blocks.TryGetValue(insert.Text(2)?.Trim() ?? "", out List<DxfEntity>? block))
        {
            Skipped.Add(insert.Kind);
            return;
        }

        if (insert.Kind == "DIMENSION")
        {
            Add(block, outer, depth + 1);
            return;
        }

        for (int column = 0; column < Math.Max(1, insert.Number(70)); column++)
        {
            for (int row = 0; row < Math.Max(1, insert.Number(71)); row++)
            {
                AffineTransformation place = AffineTransformation
                    .TranslationInstance(-block[0].Start.X, -block[0].Start.Y)
                    .Scale(insert.Number(41, 1), insert.Number(42, 1))
                    .Translate(column * insert.Number(44), row * insert.Number(45))
                    .Rotate(double.DegreesToRadians(insert.Number(50)))
                    .Translate(insert.Start.X, insert.Start.Y);
                Add(block, place.Compose(outer), depth + 1);
            }
        }
    }

    private void AddText(DxfEntity entity, AffineTransformation place)
    {
        string text = Plain(
            string.Concat(entity.Groups.Where(group => group.Code == 3 && entity.Kind == "MTEXT").Select(group => group.Value))
                + entity.Text(1)
        );
        bool hasDirection = entity.Kind == "MTEXT" && entity.Text(11) is not null;
        (double sin, double cos) = Math.SinCos(
            hasDirection ? Math.Atan2(entity.Number(21), entity.Number(11)) : double.DegreesToRadians(entity.Number(50))
        );
        (double x, double y) = Moved(entity.Start, place);
        (double endX, double endY) = Moved((entity.Start.X + (cos * entity.Number(40)), entity.Start.Y + (sin * entity.Number(40))), place);
        UnderlayText placed = new(x, y, double.Hypot(endX - x, endY - y), double.RadiansToDegrees(Math.Atan2(endY - y, endX - x)), text);
        Texts.AddRange(text.Length > 0 ? [placed] : []);
    }
}
