namespace Fieldbound.Tests.Terrains;

/// <summary>On ground at 300 m stands a hall of 6 m, from x = 9 to 29, with a tower of 20 m on its eastern part.</summary>
public sealed class RasterRoofTests : IDisposable
{
    private readonly Scratch scratch = new();

    public RasterRoofTests()
    {
        scratch.Write("ground.asc", Hills.Grid((_, _) => 300, cell: 2));
        scratch.Write("surface.asc", Hills.Grid((x, y) => 300 + Height(x, y), cell: 2));
        scratch.Write("heights.asc", Hills.Grid(Height, cell: 2));
        scratch.Write("cut.asc", Hills.Grid((x, y) => x > 20 ? double.NaN : Height(x, y), cell: 2));
        scratch.Write(
            "hall.geojson",
            """{"features":[{"id":"hall","geometry":{"type":"Polygon","coordinates":[[[9,-5],[29,-5],[29,5],[9,5],[9,-5]]]}}]}"""
        );
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("{ file: hall.geojson, surface: surface.asc }", true)]
    [InlineData("{ file: hall.geojson, heights: heights.asc }", true)]
    [InlineData("{ file: hall.geojson, heights: heights.asc }", false)]
    [InlineData("{ surface: surface.asc }", true)]
    [InlineData("heights.asc", true)]
    [InlineData("heights.asc", false)]
    public void A_raster_gives_the_levels_of_a_roof(string entry, bool hasTerrain)
    {
        Site site = Read(entry, hasTerrain);
        Building hall = site.Buildings.Single();

        Assert.Equal((20, 6, 20), (hall.TopZ, hall.HeightNear(12, 0), hall.HeightNear(26, 0)));
        Assert.Equal(200, hall.Footprint.Geometry.Area, 0.001);
        Assert.Empty(site.Assess(Make.FarField).Doubts);
    }

    [Fact]
    public void What_the_raster_does_not_show_may_be_of_any_height()
    {
        Doubt doubt = Read("{ file: hall.geojson, heights: cut.asc }", hasTerrain: false).Assess(Make.FarField).Doubts.Single();

        Close.To(1000 / (4 * Math.PI * 21 * 21 * 10), doubt.MaxRatioOtherwise, 0.01);
    }

    [Theory]
    [InlineData("cut.asc", "unseen-buildings-cut-asc")]
    [InlineData("{ file: low.geojson, heights: heights.asc }", "higher-in-raster-low-geojson")]
    public void A_hole_in_the_raster_and_a_height_that_it_contradicts_are_doubts(string entry, string doubt)
    {
        scratch.Write(
            "low.geojson",
            File.ReadAllText(scratch.At("hall.geojson")).Replace("\"id\"", "\"properties\":{\"height\":6},\"id\"")
        );

        Assert.Equal(doubt, Read(entry, hasTerrain: false).Assess(Make.FarField).Doubts.Single().Id);
    }

    [Fact]
    public void An_antenna_counts_from_the_cell_under_it()
    {
        scratch.Write("heights.asc", Hills.Grid((x, y) => Height(x, y) > 0 ? 10 + ((x - 10) / 10) : 0, cell: 2));
        const string site = """
            version: 1
            antennas: [{ x_m: 14, on_roof_of: hall, height_m: 5, frequency_mhz: 2100, eirp_w: 1 }]
            buildings: { file: hall.geojson, heights: heights.asc }
            """;

        Assert.Equal(15.4, scratch.Read(site, "site.yaml").Antennas[0].Centre.Z, 0.001);
    }

    [Theory]
    [InlineData("{ surface: heights.asc }", true, "lies under the ground")]
    [InlineData("{ surface: surface.asc }", false, "only against the bare ground")]
    [InlineData("surface.asc", true, "seems to hold altitudes")]
    public void A_raster_of_the_wrong_kind_is_refused(string entry, bool hasTerrain, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(entry, hasTerrain)).Problems[0].Cause, StringComparison.Ordinal);

    /// <summary>The highest cell of the surface model within each outline, as gdal_rasterize marks them.</summary>
    [CorpusFact]
    public void Goteborgs_roofs_agree_with_GDAL()
    {
        (int Number, double Top)[] tops =
        [
            (89, 25.998),
            (119, 23.459),
            (129, 22.024),
            (12, 21.227),
            (13, 58.070),
            (87, 23.717),
            (26, 26.725),
        ];

        Site site = scratch.Read(
            $$"""
            version: 1
            antennas: [{ latitude: 57.707176, longitude: 11.963717, height_m: 32, frequency_mhz: 1800, eirp_w: 3000 }]
            terrain: '{{Corpus.At("terrain", "goteborg_dem_epsg3007.tif")}}'
            buildings: { file: '{{Corpus.At("buildings", "goteborg_buildings.shp")}}', surface: '{{Corpus.At(
                "terrain",
                "goteborg_dsm_epsg3007.tif"
            )}}' }
            """,
            "site.yaml"
        );

        Assert.All(tops, each => Assert.Equal(each.Top, site.Buildings[each.Number - 1].TopZ + site.GroundAltitudeMetres.Value, 0.01));
    }

    private static double Height(double x, double y) =>
        x is < 9 or > 29 || Math.Abs(y) > 5 ? 0
        : x > 21 ? 20
        : 6;

    private Site Read(string entry, bool hasTerrain) =>
        scratch.Read(
            $"version: 1\nantennas: [{{ height_m: 60, frequency_mhz: 2100, eirp_w: 1000 }}]\nbuildings: [{entry}]\n{(hasTerrain ? "terrain: ground.asc" : "")}",
            "site.yaml"
        );
}
