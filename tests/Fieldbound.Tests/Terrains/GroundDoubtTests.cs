using Fieldbound.Assessments.Fixes;

namespace Fieldbound.Tests.Terrains;

/// <summary>The source gives 10,000/r² W/m², so it reaches the limit at 31.6 m in free space.</summary>
public sealed class GroundDoubtTests : IDisposable
{
    private const string Source = "frequency_mhz: 2100, eirp_w: 125664";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(24, Verdict.Inconclusive)]
    [InlineData(100, Verdict.Compliant)]
    public void Terrain_that_ends_is_a_doubt_while_the_field_can_matter(double reach, Verdict verdict)
    {
        Assessment result = Assess(Hills.Grid((_, _) => 50, reach));

        Assert.Equal(verdict, result.Verdict);
        Close.To(
            1000 / Math.Pow(Math.Min(reach + 2, 58), 2),
            result.Doubts.Single(doubt => doubt.Id == "terrain-ends").MaxRatioOtherwise,
            0.01
        );
    }

    [Fact]
    public void Terrain_that_is_wide_enough_raises_no_doubt_and_a_confirmed_one_decides_nothing()
    {
        Assert.Empty(Assess(Hills.Grid((_, _) => 50, reach: 400)).Doubts);
        Assert.Equal(Verdict.Compliant, Assess(Hills.Grid((_, _) => 50, reach: 24), "confirm: [terrain-ends]").Verdict);
    }

    [Fact]
    public void The_headroom_stops_where_the_field_would_pass_the_terrains_edge()
    {
        Site site = Surfaces.Scenery.Beacon(200) with { Terrain = Hills.Of((_, _) => 50, reach: 40) };

        Remedy remedy = Remedy.Of(site, Make.FarField, null, CancellationToken.None);

        Assert.InRange(remedy.PowerScale.Value, 0.9 * 10 * 42 * 42, 10 * 42 * 42);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-32768)]
    [InlineData(0)]
    public void A_hole_near_the_antenna_is_a_doubt_however_it_is_marked(double mark)
    {
        Assessment result = Assess(Hills.Grid((x, y) => x is > 10 and < 60 && Math.Abs(y) < 30 ? mark : 700, reach: 400));

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Assert.Equal("terrain-voids", result.Doubts.Single().Id);
        Assert.Equal(700, result.Site.Terrain.AltitudeAt(30, 0));
    }

    [Theory]
    [InlineData(36, Verdict.Inconclusive)]
    [InlineData(45, Verdict.Compliant)]
    public void Coarse_cells_may_hide_higher_ground(double height, Verdict verdict)
    {
        // Beyond the antenna's own cell the slope may be 3 m higher. Its heads are (H − 2)/√2 from the source, or (H − 5)/√2.
        string grid = Hills.Grid((x, _) => 900 + x, reach: 420, cell: 30);

        Assessment result = Assess(grid, height: height + 12);

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal("terrain-coarse", result.Doubts.Single().Id);
    }

    [Fact]
    public void Lowland_that_drops_sheer_to_0_may_have_no_data_there_but_a_beach_is_the_sea()
    {
        Assert.Equal(Verdict.Inconclusive, Assess(Hills.Grid((x, _) => x > 10 ? 0 : 40, reach: 400)).Verdict);
        Assert.Empty(Assess(Hills.Grid((x, _) => Math.Max(0, 2 - (x / 10)), reach: 400)).Doubts);
    }

    [Fact]
    public void A_weak_antenna_at_the_low_end_of_a_roof_does_not_lower_that_roof_unnoticed()
    {
        // From its highest ground the roof is at z = 15 + 20, and heads on it are 20 m aside and 23 m under the source.
        scratch.Write("t.asc", Hills.Grid((x, _) => 500 + (0.25 * x), reach: 400));
        const string site = $$"""
            version: 1
            terrain: t.asc
            antennas: [{ id: A, height_m: 60, {{Source}} }, { id: B, x_m: 20.4, on_roof_of: hall, height_m: 9, frequency_mhz: 2100, eirp_w: 0.01 }]
            buildings: [{ id: hall, polygon: [[20, -5], [60, -5], [60, 5], [20, 5]], height_m: 20 }]
            """;

        Assessment result = scratch.Read(site, "site.yaml").Assess(Make.FarField);

        Assert.Equal(Verdict.Inconclusive, result.Verdict);
        Close.To(1000.0 / ((20 * 20) + (23 * 23)), result.Doubts.Single().MaxRatioOtherwise, 0.002);
    }

    [Fact]
    public void A_surface_model_is_told_from_a_cliff()
    {
        Assert.Equal(
            "terrain-surface",
            Assess(Hills.Grid((x, y) => Math.Abs(x) + Math.Abs(y) < 20 ? 70 : 50, reach: 400)).Doubts.Single().Id
        );
        Assert.Empty(Assess(Hills.Grid((x, _) => x > 80 ? 70 : 50, reach: 400)).Doubts);
    }

    [CorpusTheory]
    [InlineData("goteborg_dem_epsg3007.tif", 147837, 6398670, false)]
    [InlineData("goteborg_dsm_epsg3007.tif", 147837, 6398670, true)]
    [InlineData("bilbao_dem.tif", 501000, 4795500, false)]
    [InlineData("bilbao_building_heights.tif", 501000, 4795500, true)]
    [InlineData("austria_avaPfa.asc", 167950, 364250, false)]
    public void Real_surface_models_are_told_from_real_ground(string name, int x, int y, bool isSurface)
    {
        Site site = scratch.Read(
            Invariant($"version: 1\nterrain: '{Corpus.At("terrain", name)}'\nantennas: [{{ x_m: {x}, y_m: {y}, height_m: 30, {Source} }}]"),
            "site.yaml"
        );

        Assert.Equal(isSurface, new Readings(site).Questions.Any(question => question.Id == "terrain-surface"));
    }

    [Fact]
    public void A_grid_in_feet_has_its_heights_in_doubt_until_their_unit_is_given()
    {
        // The antenna stands at 985,000 ft east and 200,000 ft north in New York's grid (gdaltransform).
        scratch.Write("t.asc", Hills.Grid((_, _) => 100, reach: 2000, cell: 20, east: 985000, north: 200000));
        string site =
            $"version: 1\nantennas: [{{ latitude: 40.71563, longitude: -73.99729, height_m: 60, {Source} }}]\nterrain: {{ file: t.asc, crs: 'EPSG:2263'";

        Site guessed = scratch.Read(site + " }", "site.yaml");
        Site stated = scratch.Read(site + ", unit: m }", "site.yaml");

        Assert.Equal(30.48, guessed.GroundAltitudeMetres.Value, 0.001);
        Assert.Equal("terrain-unit", guessed.Assess(Make.FarField).Doubts.Single().Id);
        Assert.Equal(100, stated.GroundAltitudeMetres);
        Assert.Empty(stated.Assess(Make.FarField).Doubts);
    }

    [Fact]
    public void A_place_may_lie_below_the_origin_but_one_under_the_terrain_is_a_doubt()
    {
        string slope = Hills.Grid((x, _) => 500 + x, reach: 400);

        Assessment downhill = Assess(slope, "places: [{ id: P, x_m: -30, y_m: 0, z_m: -28 }]");
        Assessment buried = Assess(slope, "places: [{ id: P, x_m: 25, y_m: 0, z_m: 20 }]");

        Close.To(1000.0 / ((30 * 30) + (88 * 88)), downhill.Places.Single(place => place.Id == "P").MaxRatio, 0.001);
        Assert.Empty(downhill.Doubts);
        Assert.Equal(Verdict.Inconclusive, buried.Verdict);
    }

    [Theory]
    [InlineData("terrain: t.asc", "x_m,altitude_m\n0,530\n20,530", new[] { 30.0, 10 })]
    [InlineData("terrain: t.asc", "x_m,height_m,altitude_m\n0,12,\n20,,545", new[] { 12.0, 25 })]
    [InlineData("ground: { altitude_m: 1200 }", "x_m,altitude_m\n0,1230\n20,1241.5", new[] { 30.0, 41.5 })]
    [InlineData("", "x_m,height_m,altitude_m\n0,12,480\n20,15,480", new[] { 12.0, 15 })]
    public void An_altitude_stands_in_for_a_missing_height(string ground, string table, double[] heights) =>
        Assert.Equal(heights, ReadTable(ground, table).Antennas.Select(antenna => antenna.Position.Z));

    [Theory]
    [InlineData("terrain: t.asc", "x_m,altitude_m\n0,530\n40,530", "lies 10 m under the ground")]
    [InlineData("", "x_m,altitude_m\n0,530", "the ground's is not known")]
    [InlineData("terrain: t.asc\nground: { altitude_m: 152 }", "x_m,height_m\n0,30", "has the ground there at 500 m")]
    public void An_altitude_that_cannot_be_right_is_refused(string ground, string table, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => ReadTable(ground, table)).Problems[0].Cause, StringComparison.Ordinal);

    private Site ReadTable(string ground, string table)
    {
        scratch.Write("t.asc", Hills.Grid((x, _) => 500 + x));
        scratch.Write(
            "a.csv",
            string.Join('\n', table.Split('\n').Select((line, i) => line + (i == 0 ? ",frequency_mhz,eirp_w" : ",900,10")))
        );
        return scratch.Read($"version: 1\nantennas: a.csv\n{ground}", "site.yaml");
    }

    private Assessment Assess(string grid, string more = "", double height = 60)
    {
        scratch.Write("t.asc", grid);
        return scratch
            .Read(Invariant($"version: 1\nterrain: t.asc\nantennas: [{{ height_m: {height}, {Source} }}]\n{more}"), "site.yaml")
            .Assess(Make.FarField);
    }
}
