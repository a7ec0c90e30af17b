using System.Text.Json.Nodes;
using Fieldbound.Tests.Web;

namespace Fieldbound.Tests.Terrains;

/// <summary>A source of 1000/r² W/m², 22 m over a slope that rises 45° to the east. Heads come within 20/√2 m of it, at half the limit.</summary>
public sealed class TerrainEverywhereTests : IDisposable
{
    private const string Table = "site_id,latitude,longitude,height_m,frequency_mhz,eirp_w\nS,0,0.01,22,2100,12566.4\n";

    private readonly Scratch scratch = new();

    public TerrainEverywhereTests()
    {
        // At the equator a degree east is 111,319.5 m.
        scratch.Write("slope.asc", Hills.Grid((x, _) => 900 + (111319.5 * x), reach: 0.005, cell: 0.0001, east: 0.01));
        scratch.Write("a.csv", Table);
    }

    public void Dispose() => scratch.Dispose();

    private string[] Options => [scratch.At("a.csv"), "--terrain", scratch.At("slope.asc"), "--model", "far-field"];

    [Fact]
    public void The_result_the_report_and_the_exports_follow_the_ground()
    {
        JsonNode result = Run.JsonOf("assess", [.. Options, "--out", scratch.At("out")]);
        JsonNode worst = JsonNode.Parse(File.ReadAllText(scratch.At("out/zones.geojson")))["features"].AsArray()[^1]["properties"];

        Close.To(0.5, (double)result["max_ratio"], 0.002);
        Assert.Equal(900, (double)result["ground_altitude_m"], 0.01);
        Assert.Equal((2, 12), (Math.Round((double)worst["height_m"], 1), Math.Round((double)worst["z_m"])));
        Assert.Contains(",2</coordinates></Point>", File.ReadAllText(scratch.At("out/zones.kml")), StringComparison.Ordinal);
        Assert.Contains(SharpGLTF.Schema2.ModelRoot.Load(scratch.At("out/zones.glb")).LogicalMeshes, mesh => mesh.Name == "ground");
        Assert.Contains("The terrain from the antenna", File.ReadAllText(scratch.At("out/report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Fix_and_field_take_the_terrain()
    {
        Run field = Run.Of(["field", .. Options, "--points", scratch.Write("p.csv", "x_m,y_m,z_m\n50,0,1.5\n")]);

        Assert.InRange((double)Run.JsonOf("fix", Options)["power_scale"], 1.9, 2);
        Assert.Contains("lie under the terrain", field.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_method_gives_the_verdict_on_the_terrain()
    {
        scratch.Write("a.csv", Table.Replace("12566.4", "40000"));

        Assert.Equal("exceeded", (string)Run.JsonOf("method slovenian", Options[..3])["verdict"]);
    }

    [Fact]
    public void A_register_is_screened_on_it_and_a_site_off_it_is_not_called_compliant()
    {
        scratch.Write("a.csv", Table + "T,0.5,0.5,22,2100,10\n");

        string[][] rows = [.. Run.Of(["fleet", .. Options]).Output.Split('\n').Select(line => line.Split(','))];
        string exported = scratch.Write("s.yaml", Run.Of(["fleet", .. Options, "--export", "S"]).Output);

        Close.To(0.5, System.Xml.XmlConvert.ToDouble(rows[1][Array.IndexOf(rows[0], "max_ratio")]), 0.002);
        Assert.Equal("inconclusive", rows[2][Array.IndexOf(rows[0], "verdict")]);
        Close.To(0.5, SiteFile.Read(exported).Assess(Make.FarField).MaxRatio, 0.002);
    }

    [Fact]
    public async Task A_dropped_raster_becomes_the_pages_terrain()
    {
        await using Served served = await Served.StartAsync();
        string[] dropped = ["a.csv", "slope.asc"];
        var files = dropped.ToDictionary(name => name, name => File.ReadAllBytes(scratch.At(name)));

        JsonNode imported = await served.PostAsync("import", new { draft = new { site = new { }, files }, dropped });
        JsonNode result = await served.PostAsync("assess", Served.DraftOf(imported));
        JsonNode scene = await served.PostAsync("scene", Served.DraftOf(imported));

        Assert.Equal((double)Run.JsonOf("assess", Options[..3])["max_ratio"], (double)result["max_ratio"]);
        float southWest = BitConverter.ToSingle(Convert.FromBase64String((string)scene["ground"]["heights"]));
        Assert.Equal(-(double)scene["ground"]["half_m"], southWest, 0.05);
    }
}
