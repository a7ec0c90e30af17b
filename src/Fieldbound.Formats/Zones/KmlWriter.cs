using System.Net;
using System.Xml;
using System.Xml.Linq;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Formats.Zones;

/// <summary>zones.kml. Each corner's height is over the ground under it, so the zones follow the viewer's own terrain.</summary>
internal static class KmlWriter
{
    /// <summary>KML spends 200 bytes on a triangle, so its meshes are coarse.</summary>
    private const int Cells = 9;

    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public static string Write(ZoneShapes shapes)
    {
        (GeoLocation origin, Assessments.Assessment assessment) = (shapes.Origin, shapes.Assessment);
        XElement document = Node(
            "Document",
            Name(assessment.Site.Name),
            Style("public", "59009fe6"),
            Style("occupational", "a6005ed5"),
            shapes
                .Each(zone => ZoneMesh.Of(zone, Cells))
                .GroupBy(each => each.Group)
                .Select(zones =>
                    Node(
                        "Folder",
                        Name($"{zones.Key} zones"),
                        zones.Select(each =>
                            Node(
                                "Placemark",
                                Name($"{each.Antenna} {each.Group}"),
                                Node("styleUrl", "#" + each.Group),
                                Node("MultiGeometry", each.Shape.Triangles.Chunk(3).Select(corners => Triangle(each.Shape, corners)))
                            )
                        )
                    )
                ),
            Node(
                "Folder",
                Name("points"),
                assessment.Site.Antennas.Select(antenna => Pin(antenna.Id, antenna.Centre)),
                Pin($"worst point: {Rounding.Percent(assessment.MaxRatio)} of the limit", assessment.WorstPoint)
            )
        );
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{Node("kml", document).ToString(SaveOptions.DisableFormatting)}\n";

        XElement Triangle(ZoneMesh mesh, int[] corners) =>
            Node(
                "Polygon",
                Node("altitudeMode", "relativeToGround"),
                Node("outerBoundaryIs", Node("LinearRing", Coordinates(corners.Append(corners[0]).Select(i => mesh.Vertices[i]))))
            );

        XElement Pin(string name, Position at) =>
            Node("Placemark", Name(name), Node("Point", Node("extrude", 1), Node("altitudeMode", "relativeToGround"), Coordinates([at])));

        XElement Coordinates(IEnumerable<Position> points) =>
            Node(
                "coordinates",
                string.Join(
                    ' ',
                    points.Select(point =>
                        origin.At(point.X, point.Y) is var (longitude, latitude)
                            ? Invariant($"{longitude:0.########},{latitude:0.########},{assessment.Site.HeightOf(point):0.###}")
                            : ""
                    )
                )
            );
    }

    private static XElement Node(string name, params object[] content) => new(Kml + name, content);

    /// <summary>Google Earth shows a name as HTML, so one that holds a tag is escaped once more.</summary>
    private static XElement Name(string text) =>
        Node(
            "name",
            string.Concat(
                Wording
                    .OneLine(text.Contains('<', StringComparison.Ordinal) ? WebUtility.HtmlEncode(text) : text)
                    .Where(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c))
            )
        );

    private static XElement Style(string id, string colour) =>
        Node("Style", new XAttribute("id", id), Node("PolyStyle", Node("color", colour), Node("outline", 0)));
}
