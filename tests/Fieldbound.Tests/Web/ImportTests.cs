using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Fieldbound.Tests.Web;

public sealed class ImportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("cernosice-as-saved.xlsx")]
    [InlineData("cernosice-as-saved.xls")]
    public async Task A_workbook_is_taken_for_a_table(string name)
    {
        await using Served served = await Served.StartAsync();

        JsonNode imported = await served.PostAsync(
            "import",
            Dropping(name, File.ReadAllBytes(Repository.At("tests", "Fieldbound.Tests", "Data", name)))
        );

        Assert.Equal(6, imported["site"]["antennas"].AsArray().Count);
    }

    [Fact]
    public async Task A_table_that_starts_like_a_pattern_is_a_table()
    {
        await using Served served = await Served.StartAsync();

        JsonNode imported = await served.PostAsync(
            "import",
            Dropping("t.csv", "Frequency (MHz),Height (m),EIRP (W)\n900,30,10"u8.ToArray())
        );

        Assert.Equal("900", (string)imported["site"]["antennas"][0]["frequency_mhz"]);
    }

    [Fact]
    public async Task A_saved_archive_reopens_with_its_files_and_its_doubts()
    {
        scratch.Write("patterns/p.msi", Make.Msi());
        string absolute = scratch.Write("elsewhere/q.msi", Make.Msi(tilt: 4));
        string path = scratch.Write(
            "mast/t.csv",
            $"id,height_m,azimuth_deg,frequency_mhz,erp_w,pattern,Ports\nA,6,0,900,900,../patterns/p.msi;{absolute},8"
        );
        await using Served served = await Served.StartAsync(path);
        JsonObject draft = Served.DraftOf(await served.GetAsync("site"));
        using HttpResponseMessage zip = await served.Client.PostAsJsonAsync("exports/site", draft);

        JsonNode reopened = await served.PostAsync("import", Dropping("site (1).zip", await zip.Content.ReadAsByteArrayAsync()));

        JsonNode result = await served.PostAsync("assess", Served.DraftOf(reopened));
        Assert.Equal((await served.PostAsync("assess", draft)).ToJsonString(), result.ToJsonString());
        Assert.Equal("unused-ports", (string)result["doubts"][0]["id"]);
    }

    [Fact]
    public async Task Another_archive_is_refused_with_its_cause()
    {
        await using Served served = await Served.StartAsync();

        using HttpResponseMessage response = await served.Client.PostAsJsonAsync("import", Dropping("photos.zip", Zip.Of(("a.txt", "x"))));

        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        Assert.Contains("has no single site.yaml", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_image_is_not_taken_for_the_logo()
    {
        await using Served served = await Served.StartAsync();

        JsonNode imported = await served.PostAsync(
            "import",
            Dropping("roof.png", File.ReadAllBytes(Repository.At("docs", "images", "plan.png")))
        );

        Assert.Null(imported["site"]["report"]);
        Assert.Empty(imported["files"].AsObject());
        Assert.Contains("roof.png is an image", (string)imported["unused"][0], StringComparison.Ordinal);
    }

    private static object Dropping(string name, byte[] content) =>
        new
        {
            draft = new { site = new { version = 1 }, files = new Dictionary<string, byte[]> { [name] = content } },
            dropped = new[] { name },
        };
}
