using System.Text;

namespace Fieldbound.Tests.Formats;

public sealed class BuildingsTests : IDisposable
{
    private const string Square =
        """{"type":"Polygon","coordinates":[[[14.501,46.05],[14.5012,46.05],[14.5012,46.0501],[14.501,46.0501],[14.501,46.05]]]}""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("\"height\":12.5", 12.5, null)]
    [InlineData("\"height\":\"12 m\"", 12, null)]
    [InlineData("\"HEIGHT\":\"7,5\"", 7.5, null)]
    [InlineData("\"height\":\"40'\"", 12.192, null)]
    [InlineData("\"building:levels\":\"5\"", 15, "height-from-levels")]
    [InlineData("\"height\":3,\"building:levels\":6", 3, "height-against-levels")]
    [InlineData("\"HEIGHT\":null", 12, "height-assumed")]
    [InlineData("\"height\":0", 12, "height-assumed")]
    public void A_height_is_read_as_people_write_it(string property, double metres, string? warning)
    {
        Site site = Read(Collection(property, Square));

        Close.To(metres, site.Buildings.Single().HeightMetres, 1e-9);
        Assert.Equal(warning, site.Warnings.Select(each => each.Code).SingleOrDefault());
    }

    /// <summary>The projected corners are from GDAL 3.6's gdaltransform, for the point at the given latitude and longitude.</summary>
    [Theory]
    [InlineData(32633, 46.05, 14.5, 461318.75, 5099724.37, 0.05)]
    [InlineData(32725, -5.8, -35.2, 256380.94, 9358430.96, 0.05)]
    [InlineData(25833, 50.08, 14.42, 458502.24, 5547686.62, 0.05)]
    [InlineData(2056, 46.2, 6.14, 2499760.95, 1117336.10, 1)]
    [InlineData(2100, 37.98, 23.73, 476138.59, 4203342.44, 1)]
    [InlineData(2154, 47.21, -1.55, 355796.06, 6688775.90, 0.05)]
    [InlineData(2180, 52.23, 21.01, 637231.09, 486786.39, 0.05)]
    [InlineData(3794, 46.05, 14.5, 461307.14, 101254.90, 0.05)]
    [InlineData(3812, 50.85, 4.35, 648679.02, 671067.06, 0.05)]
    [InlineData(3857, 46.05, 14.5, 1614132.62, 5788365.38, 0.05)]
    [InlineData(5514, 49.95, 14.31, -752802.47, -1057064.57, 3)]
    [InlineData(6870, 41.33, 19.82, 484931.45, 4577237.77, 0.05)]
    public void A_projected_corner_lands_where_GDAL_puts_it(int epsg, double latitude, double longitude, double x, double y, double metres)
    {
        string polygon = Invariant(
            $$"""{"type":"Polygon","coordinates":[[[{{x}},{{y}},3],[{{x + 90}},{{y}},3],[{{x + 90}},{{y + 90}},3],[{{x}},{{y}},3]]]}"""
        );
        string crs = Invariant($$$""" "crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::{{{epsg}}}"}},""");

        Footprint outline = Read(Collection("\"height\":9", polygon, crs), latitude, longitude).Buildings.Single().Footprint;

        Assert.InRange(outline.Geometry.Coordinates.Min(corner => double.Hypot(corner.X, corner.Y)), 0, metres);
    }

    [Theory]
    [InlineData(
        "\"height\":9",
        """{"type":"Polygon","coordinates":[[[46.05,14.501],[46.05,14.5012],[46.0501,14.5012],[46.05,14.501]]]}""",
        "",
        "swapped"
    )]
    [InlineData("\"height\":9", Square, """ "crs":{"type":"name","properties":{"name":"EPSG:99999"}},""", "99999")]
    [InlineData(
        "\"height\":9",
        """{"type":"Polygon","coordinates":[[[461000,101000],[461010,101000],[461010,101010],[461000,101000]]]}""",
        "",
        "crs"
    )]
    [InlineData("\"height\":9", """{"type":"Point","coordinates":[14.5,46.05]}""", "", "no polygon")]
    public void What_cannot_be_placed_or_measured_is_refused(string property, string geometry, string crs, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Read(Collection(property, geometry, crs))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_damaged_file_gives_buildings_or_a_named_error()
    {
        (Random random, byte[] whole) = (
            new(5),
            Encoding.UTF8.GetBytes(
                Collection("\"height\":\"9 m\"", Square, """ "crs":{"type":"name","properties":{"name":"EPSG:4326"}},""")
            )
        );
        int refused = 0;
        for (int round = 0; round < 400; round++)
        {
            byte[] bytes = round % 5 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            for (int i = 0; round % 5 > 0 && i < 2; i++)
            {
                bytes[random.Next(bytes.Length)] = "[]{},:\"0-9e. x"u8[random.Next(14)];
            }

            Exception error = Record.Exception(() =>
                Assert.All(Read(Encoding.UTF8.GetString(bytes)).Buildings, building => Assert.True(building.Footprint.Geometry.Area > 0))
            );
            Assert.True(error is null or InputException, $"{Encoding.UTF8.GetString(bytes)}: {error}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 399);
    }

    [Fact]
    public void An_antenna_on_a_roof_counts_its_height_from_there() =>
        Assert.Equal(18 + 8, SiteFile.Read(Run.Example("rooftop/site.yaml")).Antennas[0].Position.Z);

    [CorpusTheory]
    [InlineData("buildings_kawasaki_wgs84.geojson", 35.5338, 139.6988, 1374)]
    [InlineData("buildings_nantes_lambert93_3d.geojson", 47.21084, -1.52971, 1543)]
    [InlineData("buildings_osm_lambert93_small.geojson", 47.62014, -2.91939, 152)]
    public void A_site_is_assessed_among_real_buildings(string file, double latitude, double longitude, int count)
    {
        Run run = Run.Of("assess", SiteAt(latitude, longitude), "--buildings", Corpus.At("buildings", file), "--format", "json");

        Assert.Equal(count + 1, run.Json["places"].AsArray().Count);
        Assert.Equal("building", (string)run.Json["places"][0]["kind"]);
        Assert.InRange((double)run.Json["max_ratio_bound"] / (double)run.Json["max_ratio"], 1, 1.02);
    }

    private static string Collection(string property, string geometry, string crs = "") =>
        $$"""{"type":"FeatureCollection",{{crs}}"features":[{"type":"Feature","properties":{ {{property}} },"geometry":{{geometry}} }]}""";

    private string SiteAt(double latitude, double longitude) =>
        scratch.Write(
            "site.yaml",
            Invariant(
                $$"""
                version: 1
                location: { latitude: {{latitude}}, longitude: {{longitude}} }
                antennas:
                  - { id: A, height_m: 40, azimuth_deg: 30, mechanical_tilt_deg: 6, frequency_mhz: 900, power_w: 80, gain_dbi: 17, h_beamwidth_deg: 65, v_beamwidth_deg: 8, length_m: 2 }
                """
            )
        );

    private Site Read(string geoJson, double latitude = 46.05, double longitude = 14.5) =>
        SiteFile.Read(SiteAt(latitude, longitude), new SiteReadOptions { Buildings = scratch.Write("town.geojson", geoJson) });
}
