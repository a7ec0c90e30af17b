namespace Fieldbound.Tests.Fleets;

public sealed class CaveatTests : IDisposable
{
    private const string Ised =
        "record_id,licensee_name*,latitude,longitude,site_type,tx_frequency,tx_power,tx_line_loss,tx_ant_height,tx_ant_gain,tx_ant_azimuth,tx_ant_horiz_beamwidth,tx_ant_vert_beamwidth,tx_ant_elevation_angle\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>50 dBm less 3 dB, with 10 dBi all round, is 501.2 W. From 10 m over a head that gives 0.3988 W/m², against 10.</summary>
    [Fact]
    public void Ised_gives_dBm_before_the_loss()
    {
        Dictionary<string, string> site = Screen("A,Op,60,-135,O,2600,50,3,12,10,0,,,0", "--model", "far-field").Sites()["A"];

        Close.To(0.03988, site.Number("max_ratio"), 1e-3);
    }

    [Theory]
    [InlineData("O,2600,50,0,1.0,15,0,65,8,2", "no height: 1 m")]
    [InlineData("O,2600,50,0,30,0.0,0,65,8,2", "no gain: 20 dBi")]
    [InlineData("O,2600,50,0,30,15,0,1.0,8,2", "no h_beamwidth: peak gain in every direction")]
    [InlineData("O,2600,50,0,30,15,0,65,8,0.0", "no electrical_tilt: 0..10 deg")]
    [InlineData("O,2600,50,0,30,15,0,65,8,-2", "negative tilt taken as down")]
    public void Its_placeholders_are_filled_and_named(string cells, string assumed) =>
        Assert.Contains(assumed, Screen($"A,Op,60,-135,{cells}").Sites()["A"]["assumed"]);

    [Fact]
    public void Indoor_systems_and_placeholder_heights_keep_their_verdict_and_leave_the_top_of_the_list()
    {
        const string rows = """
            indoor,Op,60.0,-135,I,2600,50,0,2.5,5,0,,,2
            low,Op,60.1,-135,O,2600,50,0,1,15,0,65,8,2
            pole,Op,60.2,-135,O,2600,50,0,2.5,5,0,,,2
            both,Op,60.3,-135,O,2600,47,0,2.5,5,0,,,2
            both,Op,60.3,-135,O,2600,52,0,1,15,0,65,8,2
            mast,Op,60.4,-135,O,2600,40,0,40,15,0,65,8,2
            weak,Op,60.5,-135,I,2600,10,0,4,5,0,,,2
            """;

        Run run = Screen(rows, "--out", scratch.Folder);

        Assert.Equal(
            [
                "both exceeded ",
                "indoor exceeded likely-indoor",
                "low exceeded placeholder-height",
                "mast compliant ",
                "pole exceeded ",
                "weak compliant ",
            ],
            run.Sites().Values.Select(site => $"{site["site_id"]} {site["verdict"]} {site["caveat"]}")
        );
        Assert.Matches(@"(?s)likely indoor systems +1 +1.*placeholder heights +1 +1.*Total +6 +7", run.Error);
        Assert.Matches(
            "(?s)exceed only on our assumptions.*>pole<.*Kept apart: placeholder.*>low<.*Kept apart: likely indoor.*>indoor<.*The highest of the other",
            File.ReadAllText(scratch.At("fleet.html"))
        );
    }

    [Theory]
    [InlineData(900, 3, 8, 100, "likely-indoor")]
    [InlineData(900, 3, 8, 1000, "")]
    [InlineData(900, 3, 15, 100, "")]
    [InlineData(100, 3, 8, 100, "")]
    [InlineData(900, 2, 15, 100, "placeholder-height")]
    public void Where_the_register_does_not_say_low_gain_at_a_low_height_is_likely_indoor(
        int megahertz,
        int height,
        int dbi,
        int watts,
        string caveat
    ) =>
        Assert.Equal(
            caveat,
            scratch.Fleet($"site_id,frequency_mhz,height_m,gain_dbi,power_w\nA,{megahertz},{height},{dbi},{watts}").Sites()["A"]["caveat"]
        );

    /// <summary>The counts are from a separate reading of the file.</summary>
    [CorpusFact]
    public void Every_row_of_Yukon_is_used_and_no_site_with_a_height_of_1_m_is_compliant()
    {
        string[] options = ["--register", "ised", "--model", "far-field", "--confirm", "unused-tx_number_antennas"];

        Dictionary<string, string>[] sites =
        [
            .. Run.Of(["fleet", Corpus.At("registers", "ca_ised_yukon_2026.csv"), .. options]).Sites().Values,
        ];

        Assert.Equal((75, 2020), (sites.Length, sites.Sum(site => site.Number("rows"))));
        Assert.All(sites, site => Assert.Equal("", site["problems"]));
        Assert.All(sites.Where(site => site["assumed"].Contains("no height")), site => Assert.NotEqual("compliant", site["verdict"]));
        Assert.Equal(907, sites.Where(site => site["caveat"] != "").Sum(site => site.Number("rows")));
    }

    private Run Screen(string rows, params string[] options) => scratch.Fleet(Ised + rows, ["--register", "ised", .. options]);
}
