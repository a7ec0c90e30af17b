using System.IO.Compression;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Fieldbound.Tests.Web;

public sealed class ApiTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Examples =>
        [
            .. Directory
                .GetFiles(Run.Example(""), "site.yaml", SearchOption.AllDirectories)
                .Select(path => Path.GetFileName(Path.GetDirectoryName(path))),
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task The_API_and_the_command_assess_each_example_alike(string example)
    {
        await using Served served = await Served.StartAsync();

        AssertAlike(
            Run.JsonOf("assess", Run.Example(example + "/site.yaml")),
            await served.PostAsync("assess", Served.DraftOf(await served.GetAsync("examples/" + example)))
        );
    }

    [Theory]
    [InlineData("albanian", "albanian")]
    [InlineData("czech", "cernosice")]
    [InlineData("greek", "greek")]
    [InlineData("slovenian", "slovenian")]
    [InlineData("swiss", "swiss")]
    public async Task The_methods_and_the_fixes_are_alike_too(string name, string example)
    {
        await using Served served = await Served.StartAsync();
        (JsonObject draft, string path) = (
            Served.DraftOf(await served.GetAsync("examples/" + example)),
            Run.Example(example + "/site.yaml")
        );

        AssertAlike(Run.JsonOf("method " + name, path), await served.PostAsync("method", new { draft, method = new { name } }));
        Assert.Equal((double?)Run.JsonOf("fix", path)["power_scale"], (double?)(await served.PostAsync("fix", draft))["power_scale"]);
    }

    [Fact]
    public async Task The_catalogue_says_what_each_method_asks_for()
    {
        await using Served served = await Served.StartAsync();

        JsonNode settings = (await served.GetAsync("catalogue"))["method_settings"];

        Assert.Equal(["distance_m", "angle_deg"], settings["greek"].AsArray().Select(setting => (string)setting["key"]));
        Assert.Equal([true, false], settings["czech"].AsArray().Select(setting => (bool)setting["is_file"]));
        string[] accepted =
        [
            .. typeof(Fieldbound.Web.StudyOptions)
                .GetProperties()
                .Select(property => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name)),
        ];
        Assert.All(settings.AsObject().SelectMany(method => method.Value.AsArray()), setting =>
            Assert.Contains((string)setting["key"], accepted)
        );
    }

    [Fact]
    public async Task The_distance_is_the_commands()
    {
        await using Served served = await Served.StartAsync();

        AssertAlike(
            Run.JsonOf("distance --frequency 900MHz --power 40W --gain 17dBi --loss 1.5dB"),
            await served.PostAsync(
                "distance",
                new
                {
                    frequency_mhz = 900,
                    power_w = 40,
                    gain_dbi = 17,
                    loss_db = 1.5,
                }
            )
        );
    }

    [Fact]
    public async Task A_downloaded_site_with_patterns_from_another_folder_assesses_to_the_same_result()
    {
        scratch.Write("patterns/p.msi", Make.Msi());
        string path = scratch.Write(
            "mast/t.csv",
            "id,operator,height_m,azimuth_deg,frequency_mhz,erp_w,pattern,length_m\n\"null\",\"a: b, {c} 📡\",12,10..20,925-960,900,../patterns/p.msi,2"
        );
        await using Served served = await Served.StartAsync(path);

        using HttpResponseMessage zip = await served.Client.PostAsJsonAsync("exports/site", Served.DraftOf(await served.GetAsync("site")));
        await ZipFile.ExtractToDirectoryAsync(await zip.Content.ReadAsStreamAsync(), scratch.At("got"));

        AssertAlike(Run.JsonOf("assess", path), Run.JsonOf("assess", scratch.At("got/site/site.yaml")));
    }

    [Fact]
    public async Task Each_fix_comes_with_a_site_that_complies()
    {
        await using Served served = await Served.StartAsync();
        JsonNode site = JsonNode.Parse(
            """
            { "version": 1, "antennas": [{ "id": "A", "on_roof_of": "B", "height_m": 6, "frequency_mhz": 900, "eirp_w": "1.2 kW" }],
              "buildings": [{ "id": "B", "polygon": [[-5, -5], [5, -5], [5, 5], [-5, 5]], "height_m": 10 }] }
            """
        );

        JsonArray options = (await served.PostAsync("fix", new { site }))["options"].AsArray();

        Assert.Equal(["barriers", "power", "raise", "restrict"], options.Select(option => (string)option["kind"]).Order());
        foreach (JsonNode option in options)
        {
            Assert.Equal("compliant", (string)(await served.PostAsync("assess", new { site = option["site"] }))["verdict"]);
        }
    }

    [Fact]
    public async Task An_applied_fix_changes_its_building_in_place_and_is_a_condition_of_the_report()
    {
        await using Served served = await Served.StartAsync();
        JsonNode site = JsonNode.Parse(
            """
            { "version": 1, "antennas": [{ "id": "A", "on_roof_of": "B", "height_m": 6, "frequency_mhz": 900, "eirp_w": 1200 }],
              "buildings": [{ "id": "B", "polygon": [[-5, -5], [5, -5], [5, 5], [-5, 5]], "height_m": 10 }] }
            """
        );
        Dictionary<string, JsonNode> options = (await served.PostAsync("fix", new { site }))["options"]
            .AsArray()
            .ToDictionary(option => (string)option["kind"]);

        using HttpResponseMessage report = await served.Client.PostAsJsonAsync(
            "report",
            new { draft = new { site = options["power"]["site"] }, format = "html" }
        );

        Assert.Equal("occupational", (string)Assert.Single(options["restrict"]["site"]["buildings"].AsArray())["roof"]);
        string cover = (await report.Content.ReadAsStringAsync()).Split("Contents")[0];
        Assert.Contains("has still to be made at the site: " + (string)options["power"]["description"], cover, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_point_and_a_slice_give_the_field_of_the_formula()
    {
        await using Served served = await Served.StartAsync();
        object draft = new
        {
            site = new
            {
                version = 1,
                antennas = new[]
                {
                    new
                    {
                        height_m = 12,
                        frequency_mhz = 900,
                        eirp_w = 5654.87,
                    },
                },
            },
            options = new { model = "far-field" },
        };

        JsonNode point = await served.PostAsync(
            "point",
            new
            {
                draft,
                at = new[] { 0, 0, 0 },
                standing = true,
            }
        );
        byte[] slice = Convert.FromBase64String(
            (string)
                (
                    await served.PostAsync(
                        "slice",
                        new
                        {
                            draft,
                            corner = new[] { 0, 5, 12 },
                            across = new[] { 0, 15, 0 },
                            up = new[] { 0, 0, 1 },
                        }
                    )
                )["ratios"]
        );

        Close.To(1, (double)point["ratio"], 1e-4);
        Close.To(4, BitConverter.ToSingle(slice, 0), 1e-4);
        Close.To(0.25, BitConverter.ToSingle(slice, 159 * 4), 1e-4);
    }

    [Fact]
    public async Task Dropped_files_are_told_apart_and_each_joins_the_site()
    {
        await using Served served = await Served.StartAsync();
        Dictionary<string, byte[]> files = new()
        {
            ["t.txt"] =
                "Name;Height [m];Azimuth;Frequency (MHz);Power [dBm];Latitude;Longitude;Pattern;Colour\nA;30,5;0;900;46;46,0569;14,5058;sub/p.txt;red"u8.ToArray(),
            ["p.txt"] = System.Text.Encoding.UTF8.GetBytes(Make.Msi()),
            ["town.json"] = File.ReadAllBytes(Run.Example("rooftop/buildings.geojson")),
        };

        JsonNode imported = await served.PostAsync(
            "import",
            new { draft = new { site = new { version = 1 }, files }, dropped = files.Keys }
        );

        Assert.Equal(["p.txt", "town.json"], imported["files"].AsObject().Select(file => file.Key));
        Assert.Contains("Colour", imported["warnings"].ToJsonString(), StringComparison.Ordinal);
        Assert.Equal(47, (await served.PostAsync("assess", Served.DraftOf(imported)))["places"].AsArray().Count);
    }

    [Fact]
    public async Task The_OpenAPI_document_has_the_routes_and_their_bodies()
    {
        await using Served served = await Served.StartAsync();

        JsonNode document = await served.GetAsync("openapi.json");

        Assert.All(["assess", "fix", "method", "distance", "report", "zones", "import"], route =>
            Assert.NotNull(document["paths"]["/api/v1/" + route]["post"]["requestBody"])
        );
        Assert.NotNull(document["components"]["schemas"]["DistanceRequest"]["properties"]["frequency_mhz"]);
    }

    /// <summary>Only the list of files differs, since the API was handed the antennas inline.</summary>
    private static void AssertAlike(JsonNode expected, JsonNode actual)
    {
        foreach (JsonNode result in new[] { expected, actual, expected["assessment"], actual["assessment"] })
        {
            result?.AsObject().Remove("inputs");
        }

        Assert.Equal(expected.ToJsonString(), actual.ToJsonString());
    }
}
