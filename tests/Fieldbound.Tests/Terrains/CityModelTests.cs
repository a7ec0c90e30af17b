using System.Text.Json.Nodes;
using System.Xml.Linq;
using Fieldbound.Formats.Buildings;

namespace Fieldbound.Tests.Terrains;

/// <summary>A gabled house from x = 20 to 30, with its foot at 500 m, its eaves at 506 and its ridge at 511, and a flat part of 3 m to its north.</summary>
public sealed class CityModelTests : IDisposable
{
    private static readonly double[][][] House =
    [
        [
            [20, -6, 500],
            [20, 6, 500],
            [30, 6, 500],
            [30, -6, 500],
        ],
        [
            [20, -6, 506],
            [25, -6, 511],
            [25, 6, 511],
        ],
        [
            [20, -6, 506],
            [25, 6, 511],
            [20, 6, 506],
        ],
        [
            [25, -6, 511],
            [30, -6, 506],
            [30, 6, 506],
            [25, 6, 511],
        ],
        [
            [20, -6, 500],
            [30, -6, 500],
            [30, -6, 506],
            [25, -6, 511],
            [20, -6, 506],
        ],
    ];

    private static readonly double[][][] Part =
    [
        [
            [20, 6, 503],
            [30, 6, 503],
            [30, 10, 503],
            [20, 10, 503],
        ],
        [
            [20, 10, 500],
            [20, 10, 503],
            [30, 10, 503],
            [30, 10, 500],
        ],
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("json")]
    [InlineData("jsonl")]
    [InlineData("gml")]
    public void Each_format_gives_the_roofs_of_a_building_and_its_part(string format)
    {
        Building house = Read(format == "gml" ? Gml(at => at) : Json(isSequence: format == "jsonl")).Buildings.Single();

        Assert.Equal(("house", 11, 500, 3), (house.Id, house.HeightMetres, house.BaseAltitude, house.Faces.Count()));
        Assert.Equal(160, house.Footprint.Geometry.Area, 0.001);
        Assert.Equal(
            [8, 9, 3],
            new[] { house.HeightNear(22, 0), house.HeightNear(27, 5), house.HeightNear(25, 8) }.Select(each => Math.Round(each, 6))
        );
    }

    [Fact]
    public void GML_in_degrees_may_have_the_latitude_first()
    {
        // At the equator a degree is 111,319.5 m east and 110,574.3 m north.
        string model = Gml(at => [at[1] / 110574.3, 10 + (at[0] / 111319.5), at[2]], "http://www.opengis.net/def/crs/EPSG/0/4326");

        Building house = Read(model, "location: { latitude: 0, longitude: 10 }").Buildings.Single();

        Assert.Equal(8, house.HeightNear(22, 0), 0.01);
    }

    [Fact]
    public void An_antenna_on_a_roof_counts_from_the_face_under_it()
    {
        Site site = Read(Json(isSequence: false), antenna: "x_m: 25, y_m: 8, on_roof_of: house, height_m: 4");

        Assert.Equal(7, site.Assess(Make.FarField).Antennas[0].Centre.Z, 0.001);
    }

    [Theory]
    [InlineData(499, 12, null)]
    [InlineData(503, 8, null)]
    [InlineData(470, 11, "building-altitudes")]
    [InlineData(1640, 11, "building-altitudes")]
    public void A_building_keeps_its_altitude_unless_the_terrain_contradicts_it(double ground, double ridge, string? doubt)
    {
        scratch.Write("t.asc", Hills.Grid((_, _) => ground));

        Site site = Read(Json(isSequence: false), "terrain: t.asc");

        Assert.Equal(ridge, site.Buildings.Single().TopZ, 0.001);
        Assert.Equal(doubt, site.Assess(Make.FarField).Doubts.SingleOrDefault()?.Id);
    }

    [Fact]
    public void Without_terrain_a_building_uphill_puts_the_flat_ground_in_doubt()
    {
        Assessment result = Read(Json(isSequence: false), "ground: { altitude_m: 475 }", "height_m: 30", watts: 8000).Assess(Make.FarField);

        Assert.Equal(36, result.Site.Buildings.Single().TopZ, 0.001);
        Assert.Equal("uneven-ground", result.Doubts.Single().Id);
    }

    [Theory]
    [InlineData(2, 25, 0, 25)]
    [InlineData(0, 60, 0, 11)]
    public void A_part_with_no_roof_of_its_own_gets_one_at_the_top(int detail, double x, double y, double height)
    {
        Position[] floor = [new(x - 2, y - 2, 505), new(x + 2, y - 2, 505), new(x + 2, y + 2, 505), new(x - 2, y + 2, 505)];
        Position[] wall = [floor[0], floor[1], floor[1] with { Z = 525 }, floor[0] with { Z = 525 }];
        Position[][] rings = detail == 0 ? [floor] : [floor, wall];
        CitySurface[] surfaces =
        [
            .. House.Select(ring => new CitySurface([Array.ConvertAll(ring, at => new Position(at[0], at[1], at[2]))], null)
            {
                Part = "house",
            }),
            .. rings.Select(ring => new CitySurface([ring], null) { Part = "tower", IsOutline = detail == 0 }),
        ];

        Solid solid = CityRoofs.Of(surfaces);

        Assert.Equal(height, solid.Shape.HeightAt(x, y));
        Assert.Equal(detail == 0 ? 16 : 0, solid.Unseen?.Geometry.Area ?? 0, 0.001);
    }

    [Fact]
    public void A_bridge_is_a_doubt_and_a_road_is_named()
    {
        JsonNode model = JsonNode.Parse(Json(isSequence: false));
        JsonNode deck = model["CityObjects"]["part"].DeepClone();
        deck.AsObject().Remove("parents");
        deck["type"] = "Bridge";
        model["CityObjects"]["deck"] = deck;
        model["CityObjects"]["lane"] = new JsonObject { ["type"] = "Road" };

        Assessment result = Read(model.ToJsonString()).Assess(Make.FarField);

        Assert.Equal("structures-model", result.Doubts.Single().Id);
        Assert.Contains(result.Warnings, warning => warning.Message.EndsWith("Road (1).", StringComparison.Ordinal));
    }

    [Fact]
    public void No_outside_entity_is_resolved_and_a_cut_file_is_refused()
    {
        string outside = scratch.Write("outside.txt", "a name from outside");
        string gml = Gml(at => at);
        string[] faulty =
        [
            $"<!DOCTYPE CityModel [<!ENTITY e SYSTEM \"{new Uri(outside)}\">]>"
                + gml.Replace("<b:consists", "<g:name>&e;</g:name><b:consists"),
            gml[..^40],
            Json(isSequence: false)[..^40],
            Json(isSequence: true).Split('\n')[1],
        ];

        Assert.All(faulty, text => Assert.Throws<InputException>(() => Read(text)));
    }

    /// <summary>Against each building's own vertices, read here without the product.</summary>
    [CorpusTheory]
    [InlineData("zurich_lod2.city.json", 49)]
    [InlineData("rotterdam_lod2.city.json", 16)]
    [InlineData("delft_lod1_with_terrain.city.json", 160)]
    [InlineData("3dbag_multi_lod.city.json", 10)]
    [InlineData("3dbag_b2.city.jsonl", 2)]
    [InlineData("essen_lod2_citygml1.gml", 50)]
    [InlineData("lod2_citygml3.gml", 100)]
    public void A_real_model_has_the_extent_and_the_altitudes_of_its_vertices(string name, int count)
    {
        string path = Corpus.At("buildings", name);
        ILookup<string, double[]> vertices = name.EndsWith(".gml", StringComparison.Ordinal) ? VerticesOfGml(path) : VerticesOfJson(path);
        double[] first = vertices.First().First();

        Site site = Read(File.ReadAllText(path), antenna: Invariant($"x_m: {first[0]}, y_m: {first[1]}, height_m: 60"));

        Assert.Equal(count, site.Buildings.Count);
        Assert.All(site.Buildings, building =>
        {
            Interval[] own = [.. Enumerable.Range(0, 3).Select(axis => Interval.Of(vertices[building.Id].Select(vertex => vertex[axis])))];
            PlanShape shape = building.Footprint.Shape;
            Assert.All(own.Zip([shape.East, shape.North]), pair =>
                Assert.InRange((pair.First - pair.Second.Middle).Farthest - pair.Second.Half, -0.25, 0.25)
            );
            Assert.Equal(own[2].Low, building.BaseAltitude.Value, 0.001);
            Assert.Equal(own[2].High, building.BaseAltitude.Value + building.HeightMetres, 0.1);
        });
    }

    private static ILookup<string, double[]> VerticesOfGml(string path) =>
        (
            from building in XDocument.Load(path).Descendants().Where(each => each.Name.LocalName == "Building")
            from ring in building.Descendants().Where(each => each.Name.LocalName == "LinearRing")
            from vertex in string.Join(' ', ring.Elements().Select(each => each.Value))
                .Split((char[])null, StringSplitOptions.RemoveEmptyEntries)
                .Select(System.Xml.XmlConvert.ToDouble)
                .Chunk(3)
            select (building.Attributes().First(each => each.Name.LocalName == "id").Value, vertex)
        ).ToLookup(each => each.Value, each => each.vertex);

    private static ILookup<string, double[]> VerticesOfJson(string path)
    {
        JsonNode[] roots =
        [
            .. (path.EndsWith('l') ? File.ReadAllLines(path) : [File.ReadAllText(path)]).Select(text => JsonNode.Parse(text)),
        ];
        JsonNode transform = roots[0]["transform"];
        return (
            from root in roots
            from item in root["CityObjects"].AsObject()
            from finest in (item.Value["geometry"]?.AsArray() ?? [])
                .Where(each => each["lod"].ToString() != "0")
                .OrderBy(each => each["lod"].ToString())
                .TakeLast(1)
            from index in Leaves(finest["boundaries"])
            let vertex = Enumerable
                .Range(0, 3)
                .Select(i => ((double)root["vertices"][index][i] * (double)transform["scale"][i]) + (double)transform["translate"][i])
            select (Id: (string)item.Value["parents"]?[0] ?? item.Key, Vertex: vertex.ToArray())
        ).ToLookup(each => each.Id, each => each.Vertex);

        static IEnumerable<int> Leaves(JsonNode node) => node is JsonArray list ? list.SelectMany(Leaves) : [(int)node];
    }

    private static string Json(bool isSequence)
    {
        int next = 0;
        string objects = $$"""
            "CityObjects": { "house": { "type": "Building", "children": ["part"], "geometry": [{{Geometry(
                House
            )}}] }, "part": { "type": "BuildingPart", "parents": ["house"], "geometry": [{{Geometry(Part)}}] } },
            """;
        string vertices = string.Join(
            ',',
            House.Concat(Part).SelectMany(ring => ring).Select(at => Invariant($"[{100 * at[0]},{100 * at[1]},{100 * (at[2] - 400)}]"))
        );
        const string header =
            """{ "type": "CityJSON", "version": "2.0", "transform": { "scale": [0.01, 0.01, 0.01], "translate": [0, 0, 400] },""";
        return isSequence
            ? $$"""{{header}} "CityObjects": {}, "vertices": [] }{{"\n"}}{ "type": "CityJSONFeature", {{objects}} "vertices": [{{vertices}}] }"""
            : $$"""{{header}} {{objects}} "vertices": [{{vertices}}] }""";

        string Geometry(double[][][] rings) =>
            $$"""{ "type": "Solid", "lod": "2.2", "boundaries": [[{{string.Join(',', rings.Select(ring => $"[[{string.Join(',', ring.Select(_ => next++))}]]"))}}]] }""";
    }

    private static string Gml(Func<double[], double[]> place, string system = "")
    {
        return $"""
            <CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:b="http://www.opengis.net/citygml/building/2.0" xmlns:g="http://www.opengis.net/gml">
            <cityObjectMember><b:Building g:id="house">{Surfaces(House)}<b:consistsOfBuildingPart><b:BuildingPart>{Surfaces(
                Part
            )}</b:BuildingPart>
            </b:consistsOfBuildingPart></b:Building></cityObjectMember></CityModel>
            """;

        string Surfaces(double[][][] rings) =>
            $"<b:lod2MultiSurface><g:MultiSurface srsName=\"{system}\">{string.Concat(rings.Select(Polygon))}</g:MultiSurface></b:lod2MultiSurface>";

        string Polygon(double[][] ring) =>
            "<g:surfaceMember><g:Polygon><g:exterior><g:LinearRing><g:posList>"
            + string.Join(' ', ring.Append(ring[0]).SelectMany(place).Select(System.Xml.XmlConvert.ToString))
            + "</g:posList></g:LinearRing></g:exterior></g:Polygon></g:surfaceMember>";
    }

    private Site Read(string model, string more = "", string antenna = "height_m: 30", int watts = 100)
    {
        scratch.Write("model", model);
        return scratch.Read(
            Invariant($"version: 1\nbuildings: model\nantennas: [{{ {antenna}, frequency_mhz: 2100, eirp_w: {watts} }}]\n{more}"),
            "site.yaml"
        );
    }
}
