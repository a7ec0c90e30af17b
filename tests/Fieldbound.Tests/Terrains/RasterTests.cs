using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Fieldbound.Tests.Terrains;

/// <summary>
/// GDAL wrote the files in Data/terrain: 40 × 36 cells of 10 m in EPSG:25833, from (400000, 5100360). Column c of row r is at
/// 200 + c + 2r + (c·r mod 3) m, and cell (35, 30) has no data. The spelled-out grid has its origin 1000 m further east.
/// </summary>
public sealed class RasterTests : IDisposable
{
    private const string InGrid = "x_m: 400105, y_m: 5100255,";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("int16-plain")]
    [InlineData("int16-lzw-2-big-endian")]
    [InlineData("int32-deflate-2-tiles")]
    [InlineData("float32-deflate-3")]
    [InlineData("float32-lzw-3-tiles")]
    [InlineData("float64-deflate-3-bigtiff")]
    [InlineData("float32-deflate-big-endian-tiles")]
    [InlineData("point-packbits")]
    [InlineData("uint16-scaled")]
    [InlineData("feet")]
    public void Each_kind_of_GeoTIFF_gives_every_cell(string name) => AssertCells(Read($"'{Data(name)}'"));

    [Theory]
    [InlineData("\n", " ", ".", "utf-8")]
    [InlineData("\r\n", "\t", ",", "utf-16")]
    public void An_ASCII_grid_gives_every_cell_however_it_is_saved(string end, string gap, string mark, string encoding)
    {
        Encoding saved = Encoding.GetEncoding(encoding);
        scratch.Write(
            "t.txt",
            [.. saved.GetPreamble(), .. saved.GetBytes(Ascii(0, 40).Replace("\n", end).Replace(" ", gap).Replace(".", mark))]
        );

        AssertCells(Read("t.txt"));
    }

    [Theory]
    [InlineData("[west.asc, east.asc]")]
    [InlineData("'*.asc'")]
    [InlineData("both.zip")]
    public void Tiles_are_joined(string entry)
    {
        scratch.Write("west.asc", Ascii(0, 13));
        scratch.Write("east.asc", Ascii(13, 27));
        scratch.Write("both.zip", Zip.Of(("a/west.asc", Ascii(0, 13)), ("a/east.asc", Ascii(13, 27))));

        AssertCells(Read(entry));
    }

    [Fact]
    public void What_GDAL_leaves_beside_a_file_comes_before_the_file()
    {
        File.Copy(Data("int16-plain"), scratch.At("t.tif"));
        scratch.Write(
            "t.tif.aux.xml",
            "<PAMDataset><GeoTransform>400020, 10, 0, 5100360, 0, -10</GeoTransform><PAMRasterBand band='1'><Scale>2</Scale></PAMRasterBand></PAMDataset>"
        );

        Assert.Equal(2 * Cell(8, 10), Read("t.tif").GroundAltitudeMetres.Value, 0.001);
    }

    [Fact]
    public void Only_the_window_around_the_site_is_read()
    {
        scratch.Write("t.asc", Hills.Grid((x, _) => 500 + (x / 100), reach: 3000, cell: 10));

        Terrain terrain = Read("t.asc", "").Terrain;

        Assert.InRange(terrain.Grid.Columns, 100, 110);
        Assert.Equal(504, terrain.AltitudeAt(400, -400), 0.001);
    }

    [Fact]
    public void Two_zipped_SRTM_tiles_meet_at_their_shared_edge()
    {
        foreach (int west in (int[])[1, 2])
        {
            byte[] bytes = new byte[2 * 1201 * 1201];
            for (int i = 0; i < 1201 * 1201; i++)
            {
                BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(2 * i), (short)(((2 - west) * 1200) + (i % 1201) + (i / 1201)));
            }

            using ZipArchive zip = ZipFile.Open(scratch.At(Invariant($"{west}.zip")), ZipArchiveMode.Create);
            using Stream tile = zip.CreateEntry(Invariant($"S01W00{west}.hgt")).Open();
            tile.Write(bytes);
        }

        Terrain terrain = Read("'*.zip'", "", "location: { latitude: -0.25, longitude: -1 }").Terrain;

        // Three arc seconds are 92.77 m along the equator, and 92.15 m along the meridian.
        Assert.Equal(1200 + 300, terrain.AltitudeAt(0, 0), 0.01);
        Assert.Equal(1500 - 3 - 2, terrain.AltitudeAt(-3 * 92.77, 2 * 92.15), 0.01);
        Assert.Equal(1500 + 3, terrain.AltitudeAt(3 * 92.77, 0), 0.01);
    }

    /// <summary>Grid north is 0.9° off here. The altitudes are GDAL's cells, bilinear, at points of an equidistant map about the origin.</summary>
    [Theory]
    [InlineData("int16-plain")]
    [InlineData("spelled-out-grid")]
    public void A_grid_is_turned_to_true_north(string name) =>
        AssertAround(Data(name), 46.0475, 13.71, 90, [264.865, 256.433, 237.781, 291.976]);

    /// <inheritdoc cref="A_grid_is_turned_to_true_north"/>
    [CorpusTheory]
    [InlineData("goteborg_dem_epsg3007.tif", 57.707176, 11.963717, 70, new[] { 5.222, 5.173, 3.858, 3.496 })]
    [InlineData("goteborg_dsm_epsg3007.tif", 57.707176, 11.963717, 70, new[] { 5.103, 5.165, 3.787, 3.181 })]
    [InlineData("bilbao_dem.tif", 43.3123, -2.9877, 400, new[] { 0.0, 20, 4, 4 })]
    [InlineData("france_lambert93.asc", 47.425, -0.985, 400, new[] { 45.369, 44.429, 49.532, 40.895 })]
    [InlineData("N04E034.SRTMGL3.hgt.zip", 4.1, 34.1, 400, new[] { 951, 897.726, 907.098, 877.251 })]
    public void A_real_file_agrees_with_GDAL(string name, double latitude, double longitude, double metres, double[] altitudes) =>
        AssertAround(Corpus.At("terrain", name), latitude, longitude, metres, altitudes);

    [CorpusFact]
    public void A_real_grid_with_no_system_is_in_the_antennas_metres_and_a_coarse_one_is_refused()
    {
        Site site = Read($"'{Corpus.At("terrain", "austria_avaPfa.asc")}'", "x_m: 167950, y_m: 364250,");

        Assert.Equal(1304.25, site.GroundAltitudeMetres.Value, 0.001);
        Assert.Equal(1295.29, site.Terrain.AltitudeAt(168040, 364326), 0.001);
        Assert.Contains(
            "too coarse",
            Refusal($"'{Corpus.At("terrain", "luxembourg_wgs84.tif")}'", "latitude: 49.8, longitude: 6.1,"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void What_cannot_be_used_gets_its_cause()
    {
        string plain = $"'{Data("int16-plain")}'";
        scratch.Write("short.asc", Ascii(0, 40)[..^30]);
        scratch.Write("long.asc", Ascii(0, 40) + "7\n");
        scratch.Write("word.asc", Ascii(0, 40).Replace("\n202.0", "\nabc"));
        scratch.Write("shifted.asc", Ascii(0, 40).Replace("400000", "400403"));
        scratch.Write("feet.asc", Hills.Grid((_, _) => 9500));
        scratch.Write("hole.asc", Hills.Grid((x, y) => double.Hypot(x, y) < 30 ? double.NaN : 50));
        scratch.Write("tile.hgt", new byte[2 * 1201 * 1201]);
        scratch.Write("N46E014.hgt", new byte[1000]);
        scratch.Write("notes.txt", "no raster");
        (string Entry, string Position, string Cause)[] cases =
        [
            ($"'{Data("zstd")}'", InGrid, "compression"),
            ("short.asc", InGrid, "fewer cells"),
            ("long.asc", InGrid, "more cells"),
            ("word.asc", InGrid, "\"abc\" is not a number"),
            ($"[{plain}, shifted.asc]", InGrid, "are not those of"),
            ("feet.asc", "", "seem to be feet"),
            ("hole.asc", "", "no data under the antenna"),
            ("tile.hgt", "", "Only its name"),
            ("N46E014.hgt", "", "cut short"),
            ("notes.txt", "", "not a raster"),
            ("'*.tif'", "", "No file matches"),
            (plain, "", "does not cover the site"),
            (plain, "latitude: 13.71, longitude: 46.0475,", "does not cover the site"),
            (plain, "x_m: 399950, y_m: 5100255,", "it ends 50 m before it"),
        ];

        Assert.All(cases, each => Assert.Contains(each.Cause, Refusal(each.Entry, each.Position), StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("int16-plain")]
    [InlineData("float32-lzw-3-tiles")]
    [InlineData("float64-deflate-3-bigtiff")]
    public void A_TIFF_that_is_cut_short_is_refused_and_one_that_is_damaged_causes_no_fault(string name)
    {
        byte[] whole = File.ReadAllBytes(Data(name));
        Dice dice = new(1);
        for (int trial = 0; trial < 100; trial++)
        {
            scratch.Write("t.tif", whole[..(int)dice.Between(0, 0.98 * whole.Length)]);
            Assert.Throws<InputException>(() => Read("t.tif"));

            byte[] changed = [.. whole];
            changed[(int)dice.Between(0, 500)] ^= (byte)dice.Between(1, 256);
            scratch.Write("t.tif", changed);
            Assert.True(Record.Exception(() => Read("t.tif")) is null or InputException);
        }
    }

    private static string Data(string name) => Repository.At("tests", "Fieldbound.Tests", "Data", "terrain", name + ".tif");

    private static double Cell(int column, int row) => 200 + column + (2 * row) + (column * row % 3);

    private static string Ascii(int left, int columns) =>
        Invariant($"NCOLS {columns}\nNROWS 36\nXLLCORNER {400000 + (10 * left)}\nYLLCORNER 5100000\nCELLSIZE 10.0\nNODATA_value -1\n")
        + PatternSamples.Join(0, 35, row =>
            $"{PatternSamples.Join(left, left + columns - 1, column => $"{((column, row) == (35, 30) ? -1 : Cell(column, row)):0.0} ")}\n"
        );

    private static void AssertCells(Site site)
    {
        Assert.Equal(Cell(10, 10), site.GroundAltitudeMetres.Value, 0.001);
        Assert.Equal(1, site.Terrain.Voids.Count);
        Assert.All(Enumerable.Range(0, 40 * 36).Select(i => (Column: i % 40, Row: i / 40)).Where(cell => cell != (35, 30)), cell =>
            Assert.Equal(
                Cell(cell.Column, cell.Row),
                site.Terrain.AltitudeAt(400005 + (10 * cell.Column), 5100355 - (10 * cell.Row)),
                0.001
            )
        );
    }

    private void AssertAround(string path, double latitude, double longitude, double metres, double[] altitudes)
    {
        Terrain terrain = Read($"'{path}'", Invariant($"latitude: {latitude}, longitude: {longitude},")).Terrain;
        (double X, double Y)[] spots = [(0, 0), (metres, metres), (-metres, metres), (metres, -metres)];

        Assert.All(spots.Zip(altitudes), each => Assert.Equal(each.Second, terrain.AltitudeAt(each.First.X, each.First.Y), 0.02));
    }

    private Site Read(string terrain, string position = InGrid, string location = "") =>
        scratch.Read(
            $"version: 1\n{location}\nterrain: {terrain}\nantennas: [{{ {position} height_m: 30, frequency_mhz: 900, eirp_w: 100 }}]",
            "site.yaml"
        );

    private string Refusal(string terrain, string position) =>
        Assert.Throws<InputException>(() => Read(terrain, position)).Problems[0].Cause;
}
