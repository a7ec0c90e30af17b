using System.Text;
using System.Text.Json.Nodes;
using Fieldbound.Formats.Tables;
using Fieldbound.Formats.Tables.Mapping;
using Fieldbound.Web;

namespace Fieldbound.Tests.Web;

public sealed class MapperTests : IDisposable
{
    private const string Foreign = "Site:;Old mill\nKod;Mag;Sav;Telj;Dol;Megj\n;ft;GHz;dBm;°;\nA;100;1,8;60;-6;north\nB;50;0,9;50;-2;south";

    private static readonly ColumnChoice[] Choices =
    [
        new("Kod", "id"),
        new("Mag", "height", "ft"),
        new("Sav", "frequency", "GHz"),
        new("Telj", "eirp", "dBm"),
        new("Dol", "mechanical_tilt", "deg", PositiveUp: true),
        new("Megj"),
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_field_is_offered_and_each_of_its_units_survives_the_map()
    {
        Assert.Equal(Field.OfAntennas.Select(field => field.Name).Order(), ColumnMeanings.All.Select(each => each.Field).Order());
        foreach (Field field in Field.OfAntennas)
        {
            foreach (string unit in field.Dimension?.Units ?? [""])
            {
                string path = scratch.Write(
                    "map.yaml",
                    ColumnMapWriter.ToYaml([new("a: #b", field.Name, unit)], new Dictionary<string, string>(), null)
                );
                Row header = new(1, ["a: #b"]);

                ColumnUse use = Assert.Single(
                    ColumnMap
                        .Read(Fieldbound.Formats.Files.FileStore.Disk, path, default, Field.OfAntennas)
                        .Match(header, header, new Findings())
                );

                Assert.Equal((field.Name, unit), (use.Field.Name, use.Unit ?? ""));
            }
        }
    }

    [Fact]
    public async Task Unknown_headers_are_found_under_a_title_and_over_their_units()
    {
        JsonNode table = await Preview(Foreign);

        Assert.Equal((2, 2, false), ((int)table["header_row"], (int)table["row_count"], (bool)table["is_readable"]));
        Assert.Equal([false, true, true, true, true, false], table["columns"].AsArray().Select(column => column["question"] is not null));
        Assert.Equal("dBm", (string)table["columns"][3]["units"]["eirp"]);
    }

    [Fact]
    public async Task The_map_is_kept_with_the_site_works_with_the_command_and_is_offered_again()
    {
        await using Served served = await Served.StartAsync();
        string map = ColumnMapWriter.ToYaml(Choices, new Dictionary<string, string> { ["azimuth_deg"] = "90" }, null);

        JsonNode imported = await served.ImportAsync(("t.csv", Foreign), ("t.columns.yaml", map));

        Band band = SiteFile
            .Read(scratch.Write("t.csv", Foreign), new SiteReadOptions { ColumnMap = scratch.Write("m.yaml", map) })
            .Antennas[0]
            .Bands[0];
        Assert.Equal((1800, 1000), (band.Frequency.Megahertz, Math.Round(band.RadiatedPower.Value.Eirp.Watts, 6)));
        JsonNode row = imported["site"]["antennas"][0];
        Assert.Equal(("30.48", "6", "90"), ((string)row["height_m"], (string)row["mechanical_tilt_deg"], (string)row["azimuth_deg"]));
        Assert.Equal("t.columns.yaml", (string)imported["site"]["column_map"]);
        Assert.Equal(["t.columns.yaml"], imported["files"].AsObject().Select(file => file.Key));

        JsonNode next = await Preview(
            Foreign.Replace("Megj", "Megj;Uj").Replace("north", "north;4"),
            "version: 1\ncolumns: { id: Other }",
            map
        );
        Assert.True((bool)next["has_known_map"]);
        Assert.Equal(
            Choices.Select(choice => choice.Field).Append(null),
            next["columns"].AsArray().Select(column => (string)column["field"])
        );
        Assert.True((bool)next["columns"][4]["positive_up"]);
        Assert.NotNull(next["columns"][6]["question"]);
    }

    [Fact]
    public async Task A_unit_that_the_next_table_states_comes_before_the_remembered_one()
    {
        string map = ColumnMapWriter.ToYaml([.. Choices[..3], new("Telj", "eirp", "W")], new Dictionary<string, string>(), null);

        Assert.Equal("dBm", (string)(await Preview(Foreign, map))["columns"][3]["unit"]);
    }

    [Fact]
    public void A_row_of_units_that_contradicts_the_map_is_a_doubt()
    {
        string map = ColumnMapWriter.ToYaml([.. Choices[..3], new("Telj", "eirp", "W")], new Dictionary<string, string>(), null);

        Site site = SiteFile.Read(scratch.Write("t.csv", Foreign), new SiteReadOptions { ColumnMap = scratch.Write("m.yaml", map) });

        Assert.Contains(site.Antennas[0].Bands[0].Doubts, doubt => doubt.Question.Id.StartsWith("unit-", StringComparison.Ordinal));
    }

    /// <summary>A map would settle each of these for good, so none may be filled in.</summary>
    [Theory]
    [InlineData("Height", "30", "unit")]
    [InlineData("Tilt", "4", "field")]
    [InlineData("M-Tilt (°)", "-4", "positive_up")]
    [InlineData("Ports", "4", "field")]
    [InlineData("Mech. tilt (°) zorg", "4", "field")]
    public async Task What_would_be_a_guess_is_asked(string header, string cell, string open)
    {
        JsonNode table = await Preview(
            $"{header},frequency_mhz,eirp_w{(header == "Height" ? "" : ",height_m")}\n{cell},900,100{(header == "Height" ? "" : ",30")}"
        );

        Assert.False((bool)table["is_understood"]);
        Assert.Null(table["columns"][0][open]);
    }

    [Fact]
    public async Task A_schedule_that_is_understood_asks_nothing_until_it_has_a_second_sheet()
    {
        byte[] schedule = File.ReadAllBytes(Repository.At("tests", "Fieldbound.Tests", "Data", "busy-roof", "schedule.xlsx"));
        string rows = Zip.Sheet("height_m|frequency_mhz|eirp_w", "30|900|100");

        JsonNode two = await Preview(Zip.Workbook(("Old", rows), ("New", rows)));

        Assert.True((bool)(await Preview(schedule))["is_understood"]);
        Assert.False((bool)two["is_understood"]);
        Assert.Equal("New", (string)Assert.Single(two["rival_sheets"].AsArray()));
    }

    [Fact]
    public async Task The_other_reading_of_a_doubt_is_written_into_the_rows_if_it_is_one_value()
    {
        await using Served served = await Served.StartAsync();
        JsonObject draft = Served.DraftOf(
            await served.ImportAsync(("t.csv", "Top height (m),frequency_mhz,eirp_w,length_m,Ports,Zorg (°)\n30,900,100,2,4,7"))
        );

        JsonNode site = (await served.PostAsync("reread", new { draft, doubt = "unused-ports" }))["site"];

        Assert.Equal("400", (string)site["antennas"][0]["eirp_w"]);
        string[] left = [.. site["doubts"].AsArray().Select(doubt => (string)doubt["id"])];
        Assert.Equal(draft["site"]["doubts"].AsArray().Select(doubt => (string)doubt["id"]).Except(["unused-ports"]), left);
        Assert.Contains("Only you", (string)(await served.RefusalAsync("reread", new { draft, doubt = "unused-zorg" }))["detail"]);
    }

    [Theory]
    [InlineData("a.pdf", "%PDF-1.7", "a PDF")]
    [InlineData("a.xls", "<html><table><tr><td>1", "a web page")]
    [InlineData("a.kml", "<?xml version='1.0'?><kml>", "Google Earth")]
    [InlineData("a.csv", "", "an empty file")]
    [InlineData("a.txt", "Dear colleague,\nhere is the roof.", "no rows of figures")]
    [InlineData("a.docx", "word/document.xml", "a Word document")]
    public async Task A_file_of_the_wrong_kind_is_named_with_what_we_take(string name, string text, string kind)
    {
        await using Served served = await Served.StartAsync();
        byte[] bytes = name == "a.docx" ? Zip.Of((text, "<a/>")) : Encoding.UTF8.GetBytes(text);

        JsonNode refusal = await served.RefusalAsync("table", new { files = new Dictionary<string, byte[]> { [name] = bytes } });

        Assert.Matches($"^{name}: This seems to be .*{kind}.*We take antenna tables", (string)refusal["detail"]);
    }

    private static Task<JsonNode> Preview(string text, params string[] maps) => Preview(Encoding.UTF8.GetBytes(text), maps);

    private static async Task<JsonNode> Preview(byte[] bytes, params string[] maps)
    {
        await using Served served = await Served.StartAsync();
        return (await served.PostAsync("table", new { files = new Dictionary<string, byte[]> { ["t"] = bytes }, known_maps = maps }))[
            "table"
        ];
    }
}
