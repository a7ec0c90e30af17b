using System.IO.Compression;
using System.Text.Json.Nodes;
using Fieldbound.Tests.Web;

namespace Fieldbound.Tests.Formats;

/// <summary>The files in Data/outlines hold the same two buildings. GDAL wrote the shapefile and the GeoPackage from the GeoJSON.</summary>
public sealed class OutlineFormatTests : IDisposable
{
    private const string Here = "location: { latitude: 46.05, longitude: 14.5 }";

    private static readonly string[] Parts = ["town.dbf", "town.prj", "town.cpg", "town.shp"];

    private readonly Scratch scratch = new();

    public OutlineFormatTests()
    {
        foreach (string path in Directory.GetFiles(Repository.At("tests", "Fieldbound.Tests", "Data", "outlines")))
        {
            File.Copy(path, scratch.At(Path.GetFileName(path)));
        }

        using ZipArchive zip = ZipFile.Open(scratch.At("town.zip"), ZipArchiveMode.Create);
        Array.ForEach(Parts, part => zip.CreateEntryFromFile(scratch.At(part), "export/" + part.ToUpperInvariant()));
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("file: town.shp")]
    [InlineData("file: town.zip")]
    [InlineData("file: town.gpkg, layer: Houses")]
    [InlineData("file: town.osm")]
    public void Each_format_gives_the_buildings_of_the_GeoJSON(string entry)
    {
        IReadOnlyList<Building> plain = Read("file: town.geojson").Buildings;

        IReadOnlyList<Building> read = Read(entry + ", id_from: name").Buildings;

        Assert.Equal([("Šola", 21.5), ("Hiši", 9)], read.Select(building => (building.Id, building.HeightMetres)));
        Assert.All(plain.Zip(read), pair =>
            Assert.InRange(pair.First.Footprint.Geometry.SymmetricDifference(pair.Second.Footprint.Geometry).Area, 0, 1)
        );
    }

    /// <summary>The count, the area and its centre are GDAL's. Its OpenStreetMap driver leaves the building parts out, which are counted here too.</summary>
    [CorpusTheory]
    [InlineData("bdtopo_v3_lambert93.shp", 44.338435, 2.551933, 600, 0, 103417, 229.44, -117.39)]
    [InlineData("goteborg_buildings.shp", 57.707837, 11.961579, 137, 0, 108220, 164.27, -113.1)]
    [InlineData("prague_bubenec.gpkg", 50.104390, 14.405282, 144, 0, 43184, -173.42, -161.13)]
    [InlineData("osm_heights_overpass.osm", 48.821873, 2.367731, 20, 0, 38052, -145.9, -28.61)]
    [InlineData("osm_roofs_a.osm", 47.463273, 9.041587, 76, 11, 31559, -51.99, -69.5)]
    [InlineData("osm_roofs_b.osm", 48.737051, 11.180837, 562, 12, 132303, -139.2, -264.55)]
    public void A_real_file_agrees_with_GDAL(
        string name,
        double latitude,
        double longitude,
        int count,
        int parts,
        double area,
        double x,
        double y
    )
    {
        string path = Corpus.At("buildings", name);
        string[] partIds = parts == 0 ? [] : PartsOf(path);

        Site site = Read($"file: '{path}'", Invariant($"location: {{ latitude: {latitude}, longitude: {longitude} }}"));

        var outlines = site.Buildings.ExceptBy(partIds, building => building.Id).Select(building => building.Footprint.Geometry).ToList();
        double total = outlines.Sum(outline => outline.Area);
        Assert.Equal((count + parts, count), (site.Buildings.Count, outlines.Count));
        Close.To(area, total, 0.001);
        Assert.Equal(x, outlines.Sum(outline => outline.Area * outline.Centroid.X) / total, 0.1);
        Assert.Equal(y, outlines.Sum(outline => outline.Area * outline.Centroid.Y) / total, 0.1);

        static string[] PartsOf(string path) =>
            [
                .. from element in System.Xml.Linq.XDocument.Load(path).Root.Elements()
                where element.Elements("tag").All(tag => (string)tag.Attribute("k") != "building")
                select $"{element.Name}/{(string)element.Attribute("id")}",
            ];
    }

    [Theory]
    [InlineData("\"Z_MIN_SOL\":604.9,\"Z_MAX_TOIT\":615.4,\"HAUTEUR\":0", 10.5, null)]
    [InlineData("\"Z_MIN_SOL\":604.9,\"Z_MAX_TOIT\":615.4,\"HAUTEUR\":6", 6, 10.5)]
    [InlineData("\"b3_h_maaiveld\":-1.5,\"b3_h_max\":8", 9.5, null)]
    public void Altitudes_give_a_height_or_put_a_lower_one_in_doubt(string properties, double height, double? other)
    {
        scratch.Write(
            "b.geojson",
            File.ReadAllText(scratch.At("town.geojson")).Replace("\"height\":21.5", properties, StringComparison.Ordinal)
        );

        Site site = Read("file: b.geojson");

        Assert.Equal((height, other), (site.Buildings[0].HeightMetres, site.Buildings[0].Doubt?.OtherMetres));
        Assert.Contains(site.Warnings, warning => warning.Code == "z-ignored");
    }

    [Theory]
    [InlineData("\"measuredHe\":30,\"levels\":2", 30, false)]
    [InlineData("\"roof_heigh\":9,\"levels\":7", 30, false)]
    [InlineData("\"building_h\":30,\"levels\":2", 6, true)]
    [InlineData("\"building_l\":10,\"height\":6", 6, true)]
    [InlineData("\"levels\":2,\"other_tags\":\"\\\"height\\\"=>\"", 6, true)]
    public void What_a_shapefile_cut_short_is_read_or_is_a_doubt(string properties, double height, bool isDoubted)
    {
        scratch.Write(
            "b.geojson",
            File.ReadAllText(scratch.At("town.geojson")).Replace("\"height\":21.5", properties, StringComparison.Ordinal)
        );

        Building school = Read("file: b.geojson").Buildings[0];

        Assert.Equal((height, isDoubted), (school.HeightMetres, school.Doubt is not null));
    }

    [Fact]
    public void A_GeoPackage_with_edits_beside_it_is_refused()
    {
        scratch.Write("town.gpkg-wal", "edits");

        Assert.Contains("-wal file", Refusal("file: town.gpkg, layer: houses"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3912, false)]
    [InlineData(3794, true)]
    public void A_system_that_contradicts_the_files_own_is_said_to(int crs, bool warns) =>
        Assert.Equal(warns, Read($"file: town.shp, crs: {crs}").Warnings.Any(warning => warning.Code == "crs-replaced"));

    [Fact]
    public void No_building_of_OpenStreetMap_is_lost_for_a_wrong_role_or_a_missing_outline()
    {
        string whole = File.ReadAllText(scratch.At("town.osm"));
        const string way = "<way id=\"9\">@<nd ref=\"99\"/><tag k=\"building\" v=\"yes\"/></way></osm>";
        scratch.Write("role.osm", whole.Replace("ref=\"5\" role=\"outer\"", "ref=\"5\" role=\"inner\"", StringComparison.Ordinal));
        scratch.Write(
            "centre.osm",
            whole.Replace(
                "</osm>",
                way.Replace("@", "<center lon=\"14.5\" lat=\"46.0501\"/>", StringComparison.Ordinal),
                StringComparison.Ordinal
            )
        );
        scratch.Write("nowhere.osm", whole.Replace("</osm>", way, StringComparison.Ordinal));

        Assert.Equal(2, Read("file: role.osm").Buildings[1].Footprint.Geometry.NumGeometries);
        Assert.Equal("way/9", Read("file: centre.osm").PossibleBuildings.Single().Id);
        Assert.Contains("where the building way/9 stands", Refusal("file: nowhere.osm"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_shapefile_without_its_system_is_refused_until_one_is_named()
    {
        File.Delete(scratch.At("town.prj"));

        Assert.Contains("give its EPSG code as crs", Refusal("file: town.shp"), StringComparison.Ordinal);
        Assert.InRange(Read("file: town.shp, crs: 3912").Buildings[0].Footprint.Geometry.Centroid.X, 30.5, 31.5);
    }

    [Fact]
    public void A_shapefile_without_its_table_has_heights_in_doubt()
    {
        File.Delete(scratch.At("town.dbf"));

        Site site = Read("file: town.shp");

        Assert.All(site.Buildings, building => Assert.NotNull(building.Doubt));
        Assert.Contains(site.Warnings, warning => warning.Code == "no-dbf");
    }

    [Fact]
    public void A_way_that_lacks_a_node_may_still_be_a_building()
    {
        scratch.Write(
            "b.osm",
            string.Join(
                '\n',
                File.ReadLines(scratch.At("town.osm")).Where(line => !line.Contains("<node id=\"4\"", StringComparison.Ordinal))
            )
        );

        Site site = Read("file: b.osm");

        Assert.Equal(("relation/2", "relation/1"), (site.Buildings.Single().Id, site.PossibleBuildings.Single().Id));
        Assert.True(site.PossibleBuildings[0].Footprint.Shape.Contains(-80, 0));
    }

    [Fact]
    public void XML_resolves_no_entity()
    {
        string outside = scratch.Write("outside.txt", "a name from outside");
        string text = File.ReadAllText(scratch.At("town.osm"))
            .Replace(
                "<osm version=\"0.6\">",
                $"<!DOCTYPE osm [<!ENTITY e SYSTEM \"{new Uri(outside)}\">]><osm version=\"0.6\"><note>&e;</note>",
                StringComparison.Ordinal
            );
        scratch.Write("b.osm", text);

        Assert.Contains("not valid XML", Refusal("file: b.osm"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("file: town.gpkg", "several layers that may hold outlines: houses, plots")]
    [InlineData("file: town.gpkg, layer: house", "houses")]
    [InlineData("file: town.dbf", "not a file of buildings")]
    [InlineData("file: town.shp, crs: Gauss", "\"Gauss\" is unknown")]
    public void What_cannot_be_read_gets_its_cause(string entry, string cause) =>
        Assert.Contains(cause, Refusal(entry), StringComparison.Ordinal);

    [Theory]
    [InlineData("town.shp", "town.shp")]
    [InlineData("town.dbf", "town.shp")]
    [InlineData("town.zip", "town.zip")]
    [InlineData("town.osm", "town.osm")]
    [InlineData("town.gpkg", "town.gpkg, layer: houses")]
    public void A_file_that_is_cut_short_is_refused_and_one_that_is_damaged_causes_no_fault(string damaged, string entry)
    {
        byte[] whole = File.ReadAllBytes(scratch.At(damaged));
        Dice dice = new(1);
        for (int trial = 0; trial < 40; trial++)
        {
            scratch.Write(damaged, whole[..(int)dice.Between(0, 0.9 * whole.Length)]);
            Assert.Throws<InputException>(() => Read("file: " + entry));

            byte[] changed = [.. whole];
            changed[(int)dice.Between(0, whole.Length)] ^= (byte)dice.Between(1, 256);
            scratch.Write(damaged, changed);
            Assert.True(Record.Exception(() => Read("file: " + entry)) is null or InputException);
        }
    }

    [Fact]
    public void On_a_site_with_no_location_the_angle_to_true_north_is_given()
    {
        // Krovak's north lies 7.8° west of true north in Prague (from two points of gdaltransform).
        scratch.Write(
            "b.geojson",
            """{"crs":"EPSG:5514","features":[{"geometry":{"type":"Polygon","coordinates":[[[-742000,-1044000],[-742010,-1044000],[-742010,-1044010]]]}}]}"""
        );

        Site site = scratch.Read(
            "version: 1\nantennas: [{ x_m: -742000, y_m: -1044020, height_m: 9, frequency_mhz: 900, eirp_w: 1 }]\nbuildings: b.geojson",
            "site.yaml"
        );

        Assert.Contains(site.Warnings, warning => warning.Message.EndsWith("from true north, add 7.8°.", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("town.dbf town.prj town.cpg town.shp")]
    [InlineData("town.zip")]
    [InlineData("town.osm")]
    public async Task Dropped_files_give_the_page_their_buildings(string names)
    {
        await using Served served = await Served.StartAsync();
        string[] dropped = names.Split(' ');
        var site = new
        {
            version = 1,
            location = new { latitude = 46.05, longitude = 14.5 },
            antennas = new[]
            {
                new
                {
                    height_m = 30,
                    frequency_mhz = 900,
                    eirp_w = 9,
                },
            },
        };
        var files = dropped.ToDictionary(name => name, name => File.ReadAllBytes(scratch.At(name)));

        JsonNode imported = await served.PostAsync("import", new { draft = new { site, files }, dropped });

        Assert.Equal(3, (await served.PostAsync("assess", Served.DraftOf(imported)))["places"].AsArray().Count);
    }

    private Site Read(string entry, string location = Here) =>
        scratch.Read(
            $"version: 1\n{location}\nantennas: [{{ height_m: 30, frequency_mhz: 900, eirp_w: 100 }}]\nbuildings: [{{ {entry} }}]",
            "site.yaml"
        );

    private string Refusal(string entry) =>
        Assert.Throws<InputException>(() => Read(entry)).Problems.Select(problem => $"{problem.Cause} {problem.Remedy}").First();
}
