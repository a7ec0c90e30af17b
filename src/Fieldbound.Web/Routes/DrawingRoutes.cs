using Fieldbound.Formats.Drawings;
using Fieldbound.Web.Schemas;

namespace Fieldbound.Web.Routes;

/// <summary>Gives the page a DXF as the report's reader sees it, so that both show the same.</summary>
internal static class DrawingRoutes
{
    public static void Map(RouteGroupBuilder api) =>
        api.MapPost("/drawing", (DrawingRequest request) => ReplyOf(request))
            .WithSummary("The lines, texts and closed outlines of a DXF, in its own unit.");

    private static DrawingReply ReplyOf(DrawingRequest request)
    {
        DxfDrawing drawing = new(Workbench.NewStore(new() { [request.Name] = request.Content }).Open(request.Name));
        return new DrawingReply(
            Lines: [.. drawing.Lines.Select(Flat)],
            Outlines: [.. DxfOutlines.Of(drawing).Select(Flat)],
            Texts: [.. drawing.Texts.Select(text => new DrawnText(text.X, text.Y, text.Height, text.Degrees, text.Text))],
            Units:
            [
                .. DxfDrawing.Units.Select(unit => new DrawingUnit(
                    unit.Name,
                    unit.Metres,
                    IsStated: unit == drawing.Unit,
                    IsLikely: drawing.IsLikelyIn(unit.Metres)
                )),
            ],
            Skipped: [.. drawing.Skipped]
        );

        static double[] Flat((double X, double Y)[] line) => [.. line.SelectMany(at => (double[])[at.X, at.Y])];
    }
}
