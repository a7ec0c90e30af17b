using System.Text.Json.Nodes;
using Fieldbound.Tests.Web;
using static Fieldbound.Tests.Surfaces.Scenery;

namespace Fieldbound.Tests.Surfaces;

public sealed class MaterialTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(null, 2100, 0)]
    [InlineData(SurfaceMaterial.Concrete, 2100, 15)]
    [InlineData(SurfaceMaterial.Concrete, 900, 13)]
    [InlineData(SurfaceMaterial.Concrete, 100, 0)]
    [InlineData(SurfaceMaterial.Metal, 2100, 20)]
    [InlineData(SurfaceMaterial.Tiles, 2100, 1)]
    public void A_named_roof_shelters_the_rooms_under_it_on_a_stated_condition(SurfaceMaterial? roof, double megahertz, double db)
    {
        Assessment result = Beacon(23, megahertz).With(Host(40, roof) with { RoofAccess = Access.Closed }).Assess();

        // The ceiling lies 3 m under the antenna, and the ground's image, of at most 0.7 of the field, 43 m under the ceiling.
        // A place that is not the worst may be reached 20% short of its highest value.
        double inRooms = result.Places.SelectMany(place => place.Peaks).Single(peak => peak.Region.Part == PlacePart.Inside).Ratio;
        double limit = Math.Clamp(megahertz / 200, 2, 10);
        Assert.InRange(inRooms * limit * Math.Pow(10, db / 10), 0.8 / 9, Math.Pow((1 / 3.0) + (0.7 / 43), 2));
        Assert.Equal(db > 0, result.Assumptions.Any(notice => notice.Code == "material-loss"));
    }

    [Theory]
    [InlineData(SurfaceMaterial.Glass, 0)]
    [InlineData(SurfaceMaterial.Brick, 4)]
    [InlineData(SurfaceMaterial.Concrete, 15)]
    public void A_named_wall_shelters_the_rooms_but_not_the_facade(SurfaceMaterial walls, double db)
    {
        Site site = Beacon(10).With(Towns.Block("flats", 10, -5, 10, 20) with { WallMaterial = walls });

        PlaceResult flats = site.Assess().Places.Single(place => place.Id == "flats");

        Assert.Equal(PlacePart.Facade, flats.Part);
        Close.To(Math.Pow(10, -db / 10), flats.Peaks.Single(peak => peak.Region.Part == PlacePart.Inside).Region.Transmission, 1e-9);
    }

    [Fact]
    public void A_roof_gives_no_loss_to_rooms_that_an_antenna_reaches_through_their_windows()
    {
        Assessment result = Beacon(25).With(Towns.Block("flats", 10, -5, 10, 20) with { RoofMaterial = SurfaceMaterial.Metal }).Assess();

        Assert.All(result.Places.SelectMany(place => place.Peaks), peak => Assert.Equal(1, peak.Region.Transmission));
        Assert.Contains(result.Assumptions, notice => notice.Code == "material-no-loss");
    }

    /// <summary>At head height the direct field is 0.57 of the limit. Concrete makes that 0.78, and metal 0.57·(1 + 3/7)² = 1.16.</summary>
    [Theory]
    [InlineData("", 0, true)]
    [InlineData("roof_material: concrete", 0, false)]
    [InlineData("roof_material: Metal", 1, false)]
    public void A_verdict_that_rests_on_the_default_roof_warns_with_the_result_for_metal(string material, int code, bool warns)
    {
        Run run = Run.Of("assess", Roof(material));

        Assert.Equal(code, run.Code);
        Assert.Equal(warns, run.Error.Contains("If they are metal, the limit is exceeded: 117%", StringComparison.Ordinal));
    }

    [Fact]
    public void The_result_gives_the_surfaces_and_both_parts_of_the_field()
    {
        JsonNode result = Run.JsonOf("assess", Roof("roof_material: metal", "ground: { material: wet soil }"));

        Close.To(645 / (4 * Math.PI * 9), (double)result["direct_w_m2"], 0.005);
        Close.To(645 / (4 * Math.PI) * (Math.Pow((1 / 3.0) + (1 / 7.0), 2) - (1 / 9.0)), (double)result["reflected_w_m2"], 0.005);
        Assert.Equal(["wet-soil", "metal"], result["reflectors"].AsArray().Select(each => (string)each["material"]));
        Assert.Equal(("host", "peak"), ((string)result["reflected_by"][0]["id"], (string)result["averaging"]));
    }

    [Theory]
    [InlineData("roof_material: glass", "", "concrete, metal, wood, tiles")]
    [InlineData("wall_material: steel", "", "concrete, metal, brick, wood, glass")]
    [InlineData("", "ground: { material: asphalt }", "soil, wet-soil, concrete, metal")]
    public void An_unknown_material_gets_the_list_of_known_ones(string ofBuilding, string ofSite, string known)
    {
        Run run = Run.Of("assess", Roof(ofBuilding, ofSite));

        Assert.Equal(2, run.Code);
        Assert.Contains($"Use one of: {known}.", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--reflection", "1")]
    [InlineData("--model", "far-field")]
    public void Without_surfaces_a_material_is_said_to_be_unused(string option, string value)
    {
        JsonNode result = Run.JsonOf("assess", Roof("roof_material: metal"), option, value);

        Close.To(0.57, (double)result["max_ratio"], 0.005);
        Assert.Contains("materials that the site names are not used", result["warnings"].ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_fix_and_the_zones_count_the_reflection()
    {
        string site = Roof("roof_material: metal");

        // On the roof itself the image doubles the field, so the zone of 2.27 m in free space grows by less than that.
        Assert.InRange((double)Run.JsonOf("assess", site)["antennas"][0]["zones"]["public"]["below_m"], 3.3, 5.1);
        Close.To(1 / 1.164, (double)Run.JsonOf("fix", site)["power_scale"], 0.025);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("roof_material: concrete", false)]
    public void A_fix_says_that_it_rests_on_the_default_roof(string material, bool warns) =>
        Assert.Equal(warns, Run.Of("fix", Roof(material)).Error.Contains("may not hold if one is metal", StringComparison.Ordinal));

    [Fact]
    public void A_roof_that_a_map_calls_metal_reflects_so_and_gives_no_loss()
    {
        string table = scratch.Write("a.csv", "height_m,frequency_mhz,eirp_w\n25,2100,645\n");
        string map = scratch.Write(
            "b.geojson",
            """{"type":"Feature","properties":{"height":20,"roof:material":"metal_sheet"},"geometry":{"type":"Polygon","coordinates":[[[-9,-9],[9,-9],[9,9],[-9,9]]]}}"""
        );

        JsonNode result = Run.JsonOf("assess", table, "--buildings", map);

        Close.To(1.164, (double)result["max_ratio"], 0.005);
        Assert.DoesNotContain("takes 20 dB", result["assumptions"].ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_API_keeps_a_sites_materials_and_averaging()
    {
        string site = Roof("roof_material: metal", "averaging: body\nground: concrete");
        await using Served served = await Served.StartAsync(site);

        JsonNode result = await served.PostAsync("assess", Served.DraftOf(await served.GetAsync("site")));

        Assert.Equal(("compliant", "body-mean"), ((string)result["verdict"], (string)result["measure"]));
        Assert.Equal((double)Run.JsonOf("assess", site)["max_ratio"], (double)result["max_ratio"]);
    }

    private string Roof(string ofBuilding, string ofSite = "") =>
        scratch.Write(
            "roof.yaml",
            $$"""
            version: 1
            {{ofSite}}
            antennas:
              - { id: A, height_m: 25, frequency_mhz: 2100, eirp_w: 645 }
            buildings:
              - id: host
                height_m: 20
                polygon: [[-9, -9], [9, -9], [9, 9], [-9, 9]]
                {{ofBuilding}}
            """
        );
}
