using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fieldbound.Web;
using Fieldbound.Web.Schemas;

namespace Fieldbound.Tests.Web;

/// <summary>Each answer is read into the record that gives its schema. A field too many, too few, of another kind or null fails.</summary>
public sealed class SchemaTests
{
    [Theory]
    [InlineData("roof-plan")]
    [InlineData("hillside")]
    [InlineData("mixed")]
    [InlineData("swiss")]
    public async Task Each_result_is_as_its_schema_says(string example)
    {
        await using Served served = await Served.StartAsync(Run.Example(example + "/site.yaml"));
        JsonObject draft = Served.DraftOf(await served.GetAsync("site"));
        int[] at = [30, 5, 2];

        Fits<Opened>(await served.GetAsync("site"));
        Fits<Imported>(await served.GetAsync("examples/" + example));
        Fits<AssessReply>(await served.PostAsync("assess", draft));
        Fits<FixReply>(await served.PostAsync("fix", draft));
        Fits<ZonesReply>(await served.PostAsync("zones", draft));
        Fits<EnvelopeReply>(await served.PostAsync("envelope", draft));
        Fits<SceneReply>(await served.PostAsync("scene", draft));
        Fits<DrawnFigure[]>(await served.PostAsync("figures", draft));
        Fits<PointReply>(await served.PostAsync("point", new { draft, at }));
        Fits<SliceReply>(
            await served.PostAsync(
                "slice",
                new
                {
                    draft,
                    corner = at,
                    across = at,
                    up = at,
                }
            )
        );
    }

    [Theory]
    [InlineData("albanian", "albanian")]
    [InlineData("czech", "cernosice")]
    [InlineData("greek", "greek")]
    [InlineData("slovenian", "slovenian")]
    [InlineData("swiss", "swiss")]
    public async Task So_is_each_method(string name, string example)
    {
        await using Served served = await Served.StartAsync();
        JsonObject draft = Served.DraftOf(await served.GetAsync("examples/" + example));

        Fits<MethodReply>(await served.PostAsync("method", new { draft, method = new { name } }));
    }

    [Fact]
    public async Task So_are_a_distance_a_pattern_a_doubt_and_a_refusal()
    {
        await using Served served = await Served.StartAsync();
        JsonNode imported = await served.ImportAsync(("t.csv", "height_m,frequency_mhz,eirp_w,Ports\n9,900,9,4"), ("p.msi", Make.Msi()));

        Assert.NotEmpty(Fits<Imported>(imported).Patterns);
        Assert.NotEmpty(Fits<AssessReply>(await served.PostAsync("assess", Served.DraftOf(imported))).Doubts);
        Fits<DistanceReply>(await served.PostAsync("distance", new { frequency_mhz = 900, eirp_w = 40 }));
        Assert.NotEmpty(Fits<Refusal>(await served.RefusalAsync("assess", new { site = new { version = 1 } })).Problems);
    }

    [Fact]
    public async Task Every_route_has_a_schema_for_its_answer()
    {
        await using Served served = await Served.StartAsync();
        JsonNode document = await served.GetAsync("openapi.json");

        Assert.All(document["paths"].AsObject().SelectMany(path => path.Value.AsObject()), operation =>
            Assert.All(operation.Value["responses"]["200"]["content"].AsObject(), content =>
            {
                string schema = content.Value["schema"].ToJsonString();
                Assert.Contains("$ref", schema);
                Assert.DoesNotContain("JsonObject", schema);
            })
        );
    }

    [Theory]
    [InlineData(
        """{ "site": {}, "options": { "refelction": 2 } }""",
        "The option \"refelction\" is unknown in options. Did you mean reflection?"
    )]
    [InlineData("""{ "site": {}, "my colour": 2 }""", "The option \"my colour\" is unknown in the body.")]
    [InlineData("""{ "site": {}, "options": { "group": "all" } }""", "Give options.group once, as one of public, occupational.")]
    [InlineData("""{ "site": {}, "options": { "reflection": "much" } }""", "Give options.reflection once, as a number.")]
    [InlineData("""{ "site": {}, "files": { "a.csv": "?" } }""", "Give files once, as an object with each file in base 64.")]
    [InlineData("""{ "options": {} }""", "Give the body once, as an object with site.")]
    [InlineData("{ \"site\":\n nonsense }", "The body is not valid JSON, at line 2.")]
    [InlineData("", "The request has no body.")]
    public async Task A_faulty_body_is_described_in_the_names_of_the_API(string body, string start)
    {
        await using Served served = await Served.StartAsync();
        using StringContent content = new(body, Encoding.UTF8, "application/json");

        using HttpResponseMessage answer = await served.Client.PostAsync("assess", content);

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.StartsWith(start, (string)JsonNode.Parse(await answer.Content.ReadAsStringAsync())["detail"]);
    }

    private static T Fits<T>(JsonNode answer)
    {
        T read = answer.Deserialize<T>(Server.Json);
        Assert.NotNull(read);
        return read;
    }
}
