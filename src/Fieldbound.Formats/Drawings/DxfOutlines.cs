using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;

namespace Fieldbound.Formats.Drawings;

/// <summary>The closed outlines of a drawing, any of which may be a roof.</summary>
internal static class DxfOutlines
{
    /// <summary>Ends that lie within about this part of the drawing's size are one corner.</summary>
    private const double Closeness = 1e-6;

    /// <summary>Its closed polylines, and its lines that join up in a ring. The largest comes first, and none repeats its first corner.</summary>
    public static (double X, double Y)[][] Of(DxfDrawing drawing)
    {
        PrecisionModel grid = new(Math.Pow(10, -Math.Floor(Math.Log10(Closeness * drawing.Size))));
        LineString[] lines =
        [
            .. drawing.Lines.Select(line => new LineString(
                Array.ConvertAll(line, at => new Coordinate(grid.MakePrecise(at.X), grid.MakePrecise(at.Y)))
            )),
        ];
        LineMerger merger = new();
        merger.Add(lines.Where(line => !line.IsClosed).Select(line => line.Normalized()).Distinct());
        return
        [
            .. from line in lines.Concat(merger.GetMergedLineStrings().Cast<LineString>())
            let corners = CoordinateArrays.RemoveRepeatedPoints(line.Coordinates)
            where line.IsClosed && corners.Length > 3
            let area = new Polygon(new LinearRing(corners))
            where area.IsValid
            orderby area.Area descending
            select Array.ConvertAll(corners[..^1], corner => (corner.X, corner.Y)),
        ];
    }
}
