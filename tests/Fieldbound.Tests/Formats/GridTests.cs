using System.Globalization;
using Fieldbound.Formats.Grids;

namespace Fieldbound.Tests.Formats;

/// <summary>Coordinate systems against GDAL.</summary>
public class GridTests
{
    /// <summary>For these GDAL has a national correction grid, or takes another of the datum's many shifts. Ours is stated to be good to 3 m.</summary>
    private static readonly string[] Corrected = ["Berlin", "ED50-degrees", "France-NTF", "Germany-DHDN", "Switzerland-1903"];

    private static readonly Dictionary<string, string[]> Rows = File.ReadLines(
            Repository.At("tests", "Fieldbound.Tests", "Data", "grids.tsv")
        )
        .Skip(1)
        .Select(line => line.Split('\t'))
        .ToDictionary(cells => cells[1]);

    public static TheoryData<string> Names => [.. Rows.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_grid_lands_where_GDAL_puts_it_by_its_code_and_by_its_WKT(string name)
    {
        string[] row = Rows[name];
        double[] numbers = Array.ConvertAll(row[2..6], cell => double.Parse(cell, CultureInfo.InvariantCulture));
        GeoLocation place = GeoLocation.FromDegrees(numbers[1], numbers[0]);

        Assert.All([$"EPSG:{row[0]}", row[6]], text =>
        {
            ReferenceSystem system = SystemText.Parse(text);
            (double longitude, double latitude) = system.ToDegrees(system.Datum.ShiftAt(place))(numbers[2], numbers[3]);
            (double east, double north) = place.OffsetTo(GeoLocation.FromDegrees(latitude, longitude));
            Assert.InRange(double.Hypot(east, north), 0, Corrected.Contains(name) ? 3 : 0.5);
        });
    }

    [Theory]
    [InlineData("2056", 2056)]
    [InlineData("urn:ogc:def:crs:EPSG::25832", 25832)]
    [InlineData("urn:ogc:def:crs:EPSG:6.12:3068", 3068)]
    [InlineData("urn:ogc:def:crs,crs:EPSG:6.12:3068,crs:EPSG:6.12:5783", 3068)]
    [InlineData("https://www.opengis.net/def/crs/EPSG/0/7415", 7415)]
    [InlineData("EPSG:25832+7837", 25832)]
    [InlineData(
        """COMPD_CS["a",PROJCS["b",GEOGCS["c",AUTHORITY["EPSG","4289"]],AUTHORITY["EPSG","28992"]],AUTHORITY["EPSG","7415"]]""",
        28992
    )]
    [InlineData("""PROJCRS["a",BASEGEOGCRS["b",ID["EPSG",4150]],ID["EPSG",2056]]""", 2056)]
    [InlineData("""PROJCS["own",GEOGCS["c",AUTHORITY["EPSG","4289"]]]""", null)]
    [InlineData("ESRI:102067", null)]
    public void A_code_is_found_however_it_is_written(string text, int? code) => Assert.Equal(code, SystemText.CodeOf(text));

    /// <summary>TWD67 has no shift in the dataset, and Israel's of 2012 is 78 m from WGS 84 on the same ellipsoid.</summary>
    [Theory]
    [InlineData(3828, 25, 121.5)]
    [InlineData(6991, 32.08, 34.78)]
    [InlineData(27700, 46.05, 14.5)]
    public void No_shift_is_guessed(int code, double latitude, double longitude) =>
        Assert.Null(Epsg.Find(code).Datum.ShiftAt(GeoLocation.FromDegrees(latitude, longitude)));

    /// <summary>The Greek grid is on the satellites' ellipsoid, and 300 m from WGS 84.</summary>
    [Fact]
    public void A_datum_with_no_name_is_not_taken_for_WGS_84()
    {
        string wkt = Rows["Greece"][6].Replace("D_GGRS_1987", "D_Unknown_based_on_GRS80_ellipsoid", StringComparison.Ordinal);

        Assert.Null(SystemText.Parse(wkt).Datum.ShiftAt(GeoLocation.FromDegrees(37.98, 23.73)));
    }

    [Fact]
    public void The_Greek_shift_serves_Kastellorizo() =>
        Assert.Equal(-199.87, Epsg.Find(2100).Datum.ShiftAt(GeoLocation.FromDegrees(36.15, 29.59)).Parameters[0]);

    [Fact]
    public void WKT_that_is_cut_short_or_of_an_unknown_method_is_not_understood()
    {
        string wkt = Rows["Slovenia"][6];

        Assert.All(Enumerable.Range(0, wkt.Length), length => Assert.Null(SystemText.Parse(wkt[..length])));
        Assert.Null(SystemText.Parse(wkt.Replace("Transverse_Mercator", "Bonne", StringComparison.Ordinal)));
    }
}
