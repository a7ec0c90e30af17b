using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Grids;
using Fieldbound.Quantities;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads the buildings of CityGML 1.0 to 3.0. Their namespaces differ, so elements are told by their local names.</summary>
internal sealed class CityGml(InputFile file)
{
    /// <summary>What lies inside a building, or is only drawn on it.</summary>
    private static readonly string[] Indoors =
    [
        "Room",
        "BuildingRoom",
        "Storey",
        "BuildingUnit",
        "BuildingFurniture",
        "IntBuildingInstallation",
        "appearance",
    ];

    private readonly List<GeoFeature> features = [];
    private readonly List<string> otherTypes = [];
    private readonly HashSet<string> systems = [];

    public static bool Knows(string start) => start.Contains("opengis.net/citygml", StringComparison.Ordinal);

    public FeatureFile Read()
    {
        try
        {
            using XmlReader reader = XmlReader.Create(new StringReader(file.Text), OsmXml.Plain);
            for (bool isMember = false; !reader.EOF; )
            {
                bool isElement = reader.NodeType == XmlNodeType.Element;
                if (isElement && (CityObjects.IsBuilding(reader.LocalName) || CityObjects.IsStructure(reader.LocalName)))
                {
                    Add((XElement)XNode.ReadFrom(reader));
                    isMember = false;
                    continue;
                }

                if (isElement)
                {
                    otherTypes.AddRange(isMember ? [reader.LocalName] : []);
                    isMember = reader.LocalName == "cityObjectMember";
                    AddSystem(reader.GetAttribute("srsName"));
                }

                reader.Read();
            }
        }
        catch (XmlException error)
        {
            throw file.Refusal(
                "This is not valid XML; it may be cut short, or use an entity.",
                "Export or fetch it again.",
                error.LineNumber
            );
        }

        return systems.DistinctBy(name => SystemText.CodeOf(name)).Count() <= 1
            ? new FeatureFile("CityGML", features, systems.FirstOrDefault()) { IsCityModel = true, OtherTypes = otherTypes }
            : throw file.Refusal("The file's parts name different coordinate systems.", "Export it in one.");
    }

    private static string NameOf(XElement element) => element.Name.LocalName;

    private static string? AttributeOf(XElement element, string name) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == name)?.Value;

    private static Position[] CornersOf(XElement ring)
    {
        XElement[] lists =
        [
            .. ring.Descendants()
                .Where(each => NameOf(each) is "posList" or "pos" or "coordinates" or "lowerCorner" or "upperCorner")
                .Where(each => !each.Ancestors().Any(outer => NameOf(outer) == "relativeGMLGeometry")),
        ];
        string? dimension = lists
            .Take(1)
            .AncestorsAndSelf()
            .Select(each => AttributeOf(each, "srsDimension"))
            .FirstOrDefault(text => text is not null);
        return
        [
            .. lists
                .SelectMany(list => list.Value.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
                .Select(word => double.TryParse(word, CultureInfo.InvariantCulture, out double value) ? value : double.NaN)
                .Chunk(dimension == "2" ? 2 : 3)
                .Select(corner =>
                    corner switch
                    {
                        [var x, var y, var z] => new Position(x, y, z),
                        [var x, var y] when dimension == "2" => new Position(x, y, 0),
                        _ => new Position(double.NaN, 0, 0),
                    }
                ),
        ];
    }

    private static (object Part, double Detail, CitySurface Surface) SurfaceOf(XElement polygon)
    {
        string? level = polygon.Ancestors().Select(NameOf).FirstOrDefault(name => name is ['l', 'o', 'd', >= '0' and <= '4', ..]);
        string? kind = polygon.Ancestors().Select(NameOf).FirstOrDefault(name => name is "GroundSurface" or "OuterCeilingSurface");
        Position[][] rings =
        [
            .. polygon.Elements().Where(each => NameOf(each) is "exterior" or "outerBoundaryIs").Select(CornersOf),
            .. polygon.Elements().Where(each => NameOf(each) is "interior" or "innerBoundaryIs").Select(CornersOf),
        ];
        XElement part = polygon.Ancestors().FirstOrDefault(each => CityObjects.IsBuilding(NameOf(each))) ?? polygon.Ancestors().Last();
        return (part, level is null ? 1 : level[3] - '0', new CitySurface(rings, kind));
    }

    private void AddSystem(string? name)
    {
        if (!string.IsNullOrWhiteSpace(name))
        {
            systems.Add(name.Trim());
        }
    }

    /// <summary>A solid mostly refers to the polygons of its boundary surfaces, which are all within the building.</summary>
    private void Add(XElement building)
    {
        GeoFeature feature = FeatureFile.Next(features, file);
        feature.AddProperty("id", AttributeOf(building, "id") ?? "");
        foreach (XElement property in building.Elements().Where(each => !each.HasElements))
        {
            feature.AddProperty(NameOf(property), property.Value);
        }

        foreach (XElement element in building.Descendants())
        {
            AddSystem(AttributeOf(element, "srsName"));
        }

        XElement[] polygons =
        [
            .. building
                .Descendants()
                .Where(each => NameOf(each) is "Polygon" or "PolygonPatch" or "Triangle" or "Rectangle")
                .Where(each => !each.Ancestors().Any(outer => Indoors.Contains(NameOf(outer)) || NameOf(outer) == "ImplicitGeometry")),
        ];
        CityObjects.Add(feature, polygons.Select(SurfaceOf));

        // One that is a template, or whose polygons lie elsewhere in the file, is known only by its points.
        if (polygons.Length == 0)
        {
            feature.AddDamaged(CornersOf(building).Where(at => GeoFeature.IsCoordinate(at.X + at.Y)).Select(at => (at.X, at.Y)));
        }

        if (CityObjects.IsStructure(NameOf(building)))
        {
            CityObjects.SetAside(feature);
        }
    }
}
