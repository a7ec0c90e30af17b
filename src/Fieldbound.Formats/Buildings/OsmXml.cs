using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads the buildings and building parts of OpenStreetMap XML, as the website, JOSM and Overpass write it.</summary>
internal sealed class OsmXml
{
    /// <summary>No entity is resolved, inside the file or outside.</summary>
    public static readonly XmlReaderSettings Plain = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    private readonly Dictionary<string, Coordinate> nodes = [];
    private readonly Dictionary<string, Corner[]> ways = [];

    /// <summary>Overpass may write the nodes last, so outlines are put together only at the end.</summary>
    private readonly Dictionary<string, XElement> buildings = [];

    public static bool Knows(string start) =>
        start.Contains("<osm ", StringComparison.Ordinal) || start.Contains("<osm>", StringComparison.Ordinal);

    public static FeatureFile Read(InputFile file)
    {
        OsmXml map = new();
        try
        {
            using XmlReader reader = XmlReader.Create(new StringReader(file.Text), Plain);
            reader.ReadStartElement();
            while (!reader.EOF)
            {
                if (reader.NodeType == XmlNodeType.Element)
                {
                    map.Take(file, (XElement)XNode.ReadFrom(reader));
                }
                else
                {
                    reader.Read();
                }
            }
        }
        catch (XmlException error)
        {
            throw file.Refusal("This is not valid XML; it may be cut short.", "Fetch the map's data again.", error.LineNumber);
        }

        List<GeoFeature> features = [];
        foreach ((string id, XElement building) in map.buildings)
        {
            GeoFeature feature = FeatureFile.Next(features, file);
            map.Fill(feature, id, building);
            if (feature.Polygons.Count + feature.LoosePoints.Count == 0)
            {
                throw file.Refusal(
                    $"The file does not say where the building {Wording.OneLine(id)} stands.",
                    "Fetch the buildings with their nodes. In Overpass, end the query with out geom."
                );
            }
        }

        return new FeatureFile("OpenStreetMap", features, "EPSG:4326");
    }

    private static string TextOf(XElement element, string attribute) => element.Attribute(attribute)?.Value ?? "";

    private static Coordinate? PlaceOf(XElement element, string lon = "lon", string lat = "lat") =>
        double.TryParse(TextOf(element, lon), CultureInfo.InvariantCulture, out double longitude)
        && double.TryParse(TextOf(element, lat), CultureInfo.InvariantCulture, out double latitude)
            ? new Coordinate(longitude, latitude)
            : null;

    /// <summary>The centre, or the corners of the bounds, which Overpass may give in place of an outline.</summary>
    private static IEnumerable<Coordinate?> RoughPlaceOf(XElement building) =>
        [
            .. building.Elements("center").Select(centre => PlaceOf(centre)),
            .. from bounds in building.Elements("bounds")
            from lon in (string[])["minlon", "maxlon"]
            from lat in (string[])["minlat", "maxlat"]
            select PlaceOf(bounds, lon, lat),
        ];

    /// <summary>Our judgement: what the file lacks of a building lies within 0.001° of latitude, about 110 m, of what it has.</summary>
    private static IEnumerable<(double X, double Y)> Around(Coordinate known)
    {
        const double north = 0.001;
        double east = north / double.CosPi(known.Y / 180);
        return from x in (double[])[-east, east] from y in (double[])[-north, north] select (known.X + x, known.Y + y);
    }

    private static Corner[] CornersOf(XElement way) =>
        [.. way.Elements("nd").Select(node => new Corner(TextOf(node, "ref"), PlaceOf(node)))];

    private static bool HasTag(XElement element, string key) =>
        element.Elements("tag").Any(tag => TextOf(tag, "k") == key && TextOf(tag, "v") != "no");

    /// <summary>Joins ways end to end. Null if some of them do not close.</summary>
    private static Polygon[]? RingsOf(IEnumerable<Coordinate?[]> lines)
    {
        LineMerger merger = new();
        foreach (Coordinate?[] line in lines)
        {
            if (line.Length < 2 || line.Contains(null))
            {
                return null;
            }

            merger.Add(new LineString([.. line.OfType<Coordinate>()]));
        }

        Coordinate[][] rings = [.. merger.GetMergedLineStrings().Select(line => line.Coordinates)];
        return Array.TrueForAll(rings, ring => ring.Length > 3 && ring[0].Equals2D(ring[^1]))
            ? Array.ConvertAll(rings, ring => new Polygon(new LinearRing(ring)))
            : null;
    }

    private void Take(InputFile file, XElement element)
    {
        string kind = element.Name.LocalName;
        string id = TextOf(element, "id");
        if (kind == "remark" && element.Value.Contains("error", StringComparison.OrdinalIgnoreCase))
        {
            throw file.Refusal("Overpass gave up before it had written all of this file.", "Fetch a smaller area.");
        }

        if (TextOf(element, "action") == "delete" || TextOf(element, "visible") == "false")
        {
            return;
        }

        if (kind == "node" && PlaceOf(element) is { } place)
        {
            nodes[id] = place;
        }
        else if (kind == "way")
        {
            ways[id] = CornersOf(element);
        }

        if (HasTag(element, "building") || HasTag(element, "building:part"))
        {
            buildings[$"{kind}/{id}"] = element;
        }
    }

    private void Fill(GeoFeature feature, string id, XElement building)
    {
        feature.AddProperty("id", id);
        foreach (XElement tag in building.Elements("tag"))
        {
            feature.AddProperty(TextOf(tag, "k"), TextOf(tag, "v"));
        }

        if (PlaceOf(building) is { } point)
        {
            feature.Add(new Point(point));
            return;
        }

        ILookup<bool, Coordinate?[]> areInner = (
            building.Name == "way" ? [building] : building.Elements("member").Where(member => TextOf(member, "type") == "way")
        ).ToLookup(way => TextOf(way, "role") == "inner", LineOf);
        if (RingsOf(areInner[false]) is not { Length: > 0 } outlines)
        {
            IEnumerable<Coordinate?> known = areInner.SelectMany(lines => lines).SelectMany(line => line).Concat(RoughPlaceOf(building));
            feature.AddDamaged(known.OfType<Coordinate>().SelectMany(Around));
            return;
        }

        // A broken courtyard is left out, which only makes the building larger. One that lies in no outline is a part with the wrong role.
        Polygon[] courtyards = RingsOf(areInner[true]) ?? [];
        foreach (Polygon outline in outlines)
        {
            feature.Add(new Polygon(outline.Shell, [.. courtyards.Where(yard => Holds(outline, yard)).Select(yard => yard.Shell)]));
        }

        Array.ForEach(Array.FindAll(courtyards, yard => !Array.Exists(outlines, outline => Holds(outline, yard))), feature.Add);

        static bool Holds(Polygon outline, Polygon yard) => GeoFeature.Encloses(outline.Shell, yard.Shell);
    }

    /// <summary>Of a way, or of a relation's member. A corner that the file lacks is null.</summary>
    private Coordinate?[] LineOf(XElement way)
    {
        Corner[] corners = CornersOf(way) is { Length: > 0 } own ? own : ways.GetValueOrDefault(TextOf(way, "ref"), []);
        return Array.ConvertAll(corners, corner => corner.Place ?? nodes.GetValueOrDefault(corner.Node));
    }

    /// <summary>A node's id, and its place if the way gives that itself.</summary>
    private readonly record struct Corner(string Node, Coordinate? Place);
}
