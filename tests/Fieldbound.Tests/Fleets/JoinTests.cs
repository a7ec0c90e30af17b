using System.Text.Json.Nodes;
using Fieldbound.Fleets;

namespace Fieldbound.Tests.Fleets;

public sealed class JoinTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>Eleven parts are more than the example has sites, so some are empty.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(11)]
    public void The_joined_parts_are_the_files_of_a_single_run(int parts)
    {
        Run single = Run.Of("fleet", Registers.Example, "--out", scratch.At("whole"));
        Enumerable.Range(1, parts).ToList().ForEach(part => Screen($"{part}/{parts}"));

        Run joined = Run.Of("join", scratch.At("parts"), "--out", scratch.At("joined"));

        Assert.Equal(single.Error.Split("Written")[0], joined.Error.Split("Written")[0]);
        Assert.All((string[])["fleet.csv", "fleet.geojson", "fleet.html"], file =>
            Assert.Equal(File.ReadAllText(scratch.At($"whole/{file}")), File.ReadAllText(scratch.At($"joined/{file}")))
        );
    }

    [Theory]
    [InlineData("1/3", "missing or not finished: 2, 3")]
    [InlineData("1/2|2/2 --within 10m", "of another table, other options")]
    [InlineData("1/2|2/2|1/3", "fleet-1-of-3.part.json.*another number of parts")]
    [InlineData("", "no parts here")]
    public void Parts_that_are_not_one_whole_run_are_refused(string runs, string message)
    {
        Array.ForEach(runs.Split('|', StringSplitOptions.RemoveEmptyEntries), Screen);

        Run joined = Run.Of("join", scratch.At("parts"));

        Assert.Equal(2, joined.Code);
        Assert.Matches(message, joined.Error);
        Assert.False(File.Exists(scratch.At("parts/fleet.csv")));
    }

    [Theory]
    [InlineData("{\"format\":\"fieldbound-part\"")]
    [InlineData("{}")]
    [InlineData("null")]
    public void A_damaged_part_is_named(string text)
    {
        Screen("1/2");
        scratch.Write("parts/fleet-2-of-2.part.json", text);

        Assert.Matches("fleet-2-of-2.part.json.*cannot be read", Run.Of("join", scratch.At("parts")).Error);
    }

    [Fact]
    public void So_is_one_that_has_lost_a_site()
    {
        Screen("1/1");
        JsonNode part = JsonNode.Parse(File.ReadAllText(scratch.At("parts/fleet.part.json")));
        part["sites"].AsArray().RemoveAt(0);
        scratch.Write("parts/fleet.part.json", part.ToJsonString());

        Assert.Contains("has been changed", Run.Of("join", scratch.At("parts")).Error);
    }

    [Fact]
    public void A_new_part_says_that_the_joined_files_are_older()
    {
        Array.ForEach(["1/2", "2/2"], Screen);
        Run.Of("join", scratch.At("parts"));

        Assert.Contains("of an earlier run", Run.Of("fleet", Registers.Example, "--out", scratch.At("parts"), "--shard", "1/2").Error);
    }

    [Fact]
    public void The_library_and_the_command_make_parts_of_one_run()
    {
        Screen("1/2");
        RegisterScreening.WritePart(
            RegisterScreening.Of(Registers.Example, new ScreeningOptions { Part = 2, Parts = 2 }, null, default),
            scratch.At("parts")
        );

        ScreenedRegister whole = RegisterScreening.Join(scratch.At("parts"));

        Assert.Equal(
            Run.Of("fleet", Registers.Example).Sites().Values.Select(row => (row["site_id"], row.Number("max_ratio"))),
            whole.Sites.Select(site => (site.SiteId, site.Peak.Ratio))
        );
    }

    private void Screen(string options) =>
        Assert.Equal(0, Run.Of(["fleet", Registers.Example, "--out", scratch.At("parts"), "--shard", .. options.Split(' ')]).Code);
}
