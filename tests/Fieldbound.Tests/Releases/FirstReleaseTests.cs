using System.Text.Json.Nodes;

namespace Fieldbound.Tests.Releases;

/// <summary>
/// The files and programs of release 0.1, commit c387a49, which must never be edited. <c>runs.tsv</c> has command lines, and <c>results</c> has
/// what that release printed for each. They use the far-field model, which no correction has changed since.
/// </summary>
public class FirstReleaseTests
{
    /// <summary>Each release finds a zone's sizes to 2%, or to 4 cm.</summary>
    private const double Tolerance = 0.02;
    private const double ToleranceMetres = 0.04;

    private static readonly string Folder = Repository.At("tests", "Fieldbound.Tests", "Data", "release-0.1");

    public static TheoryData<string> Runs => [.. File.ReadLines(Path.Combine(Folder, "runs.tsv"))];

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_stored_file_gives_every_field_that_it_gave_and_the_same_figures(string line)
    {
        string[] cells = line.Split('\t');
        JsonNode then = JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "results", cells[0] + ".json")));
        IEnumerable<string> words = cells[1]
            .Split(' ')
            .Select(word => File.Exists(Path.Combine(Folder, word)) ? Path.Combine(Folder, word) : word);

        JsonNode now = Run.Of([.. words]).Json;

        Assert.Empty(FieldsOf(then, "").Except(FieldsOf(now, "")));
        Assert.Equal((string)then["verdict"], (string)now["verdict"]);
        Assert.Equal((string)then["limits"]["id"], (string)now["limits"]["id"]);
        Close.To((double)then["max_ratio"], (double)now["max_ratio"], 0.015);
        Assert.Equal(Ids(then["antennas"]), Ids(now["antennas"]));
        Assert.Equal(Ids(then["places"]).Order(), Ids(now["places"]).Order());
        Assert.All(then["antennas"].AsArray().Zip(now["antennas"].AsArray()), antenna =>
        {
            double front = (double)antenna.First["zones"]["public"]["front_m"];
            Assert.Equal(front, (double)antenna.Second["zones"]["public"]["front_m"], Math.Max(ToleranceMetres, Tolerance * front));
        });
    }

    /// <summary>The first printed 8 m, before the ground's reflection counted: see docs/upgrading.md.</summary>
    [Theory]
    [InlineData(1, "Compliant, with a public zone 9 m long\n")]
    [InlineData(2, "6.1 V/m on the beam, 100 m out\nExceeded, and after the first option Compliant\n")]
    [InlineData(3, "D čelní = 6.19 m\n")]
    [InlineData(4, "row 2, eirp_w: The eirp \"-4\" is negative.\nrow 3, height_m: \"tall\" is not a number.\n")]
    public void A_program_still_compiles_and_runs(int number, string output)
    {
        string code = File.ReadAllText(Path.Combine(Folder, $"program-{number}.txt"));

        Assert.Equal(output, Programs.OutputOf(code, $"released{number}", Path.Combine(Folder, "examples")));
    }

    [Fact]
    public void A_registers_columns_keep_their_places()
    {
        string then = File.ReadLines(Path.Combine(Folder, "results", "fleet.csv")).First();

        Assert.StartsWith(then + ",", Run.Of("fleet", Path.Combine(Folder, "examples", "fleet", "register.csv")).Output);
    }

    private static IEnumerable<string> Ids(JsonNode list) => list.AsArray().Select(item => (string)item["id"]);

    private static IEnumerable<string> FieldsOf(JsonNode? node, string path) =>
        node switch
        {
            JsonObject fields => fields.SelectMany(field => FieldsOf(field.Value, $"{path}.{field.Key}")),
            JsonArray items => items.SelectMany(item => FieldsOf(item, path + "[]")),
            _ => [$"{path}: {node?.GetValueKind()}"],
        };
}
