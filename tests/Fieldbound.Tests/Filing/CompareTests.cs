using System.Text.Json.Nodes;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Tests.Web;

namespace Fieldbound.Tests.Filing;

/// <summary>Two isotropic bands 12 m up. 10 m under them, E = √(30·EIRP)/10 is 6 V/m at 945 MHz and 8 V/m at 1840 MHz: 10 V/m in all.</summary>
public sealed class CompareTests : IDisposable
{
    private const string Site = """
        version: 1
        antennas:
          - { id: A, height_m: 12, bands: [{ frequency_mhz: 945, eirp_w: 120 }, { frequency_mhz: 1840, eirp_w: 213.3333 }] }

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("x_m,y_m,z_m,e_v_m\n0,0,2,5", 5, 10)]
    [InlineData("x_m,y_m,z_m,s_w_m2\n0,0,2,0.0663146", 5, 10)]
    [InlineData("X;Y;Z;E (dBµV/m)\n0;0;2;133,9794", 5, 10)]
    [InlineData("x_m,y_m,z_m,value\n0,0,2,5000 mV/m", 5, 10)]
    [InlineData("x_m,y_m,z_m,e_v_m,factor\n0,0,2,2.5,2", 5, 10)]
    [InlineData("x_m,y_m,z_m,e_v_m,Hochrechnungsfaktor\n0,0,2,2.5,2", 5, 10)]
    [InlineData("x_m,y_m,z_m,s_w_m2,factor\n0,0,2,0.0331573,2", 5, 10)]
    [InlineData("x_m,y_m,z_m,e_v_m,frequency_mhz\n0,0,2,3,900", 3, 6)]
    [InlineData("Measured on site\nx_m,y_m,z_m,e_v_m,Frequency (GHz)\n0,0,2,4,1.805-1.88", 4, 8)]
    public void Each_way_to_give_half_the_field_is_6_dB_under(string values, double given, double predicted)
    {
        JsonNode result = Compare(values).Json;

        Close.To(given, (double)result["points"][0]["given_v_m"], 1e-4);
        Close.To(predicted, (double)result["points"][0]["predicted_v_m"], 1e-3);
        Assert.Equal(6.02, (double)result["median_db"], 0.01);
        Assert.Equal(0, (int)result["underpredicted"]);
    }

    [Theory]
    [InlineData("x_m,y_m,z_m,value\n0,0,2,1 V/m\n0,0,2,5", "row 3.*has no unit")]
    [InlineData("x_m,y_m,z_m,e_v_m,frequency_mhz\n0,0,2,1,900\n0,0,2,1,3600", "row 3.*no such band")]
    [InlineData("x_m,y_m,z_m,e_v_m\n0,0,2,-1", "row 2.*negative")]
    [InlineData("x_m,y_m,z_m,e_v_m,factor\n0,0,2,70,0.02", "row 2.*factor")]
    [InlineData("x_m,y_m,e_v_m\n0,0,1", "z_m.*missing")]
    public void A_bad_value_names_its_row(string values, string message)
    {
        Run run = Compare(values);

        Assert.Equal(2, run.Code);
        Assert.Matches(message, run.Error);
    }

    [Fact]
    public void A_higher_value_is_flagged_and_a_far_point_is_a_doubt()
    {
        JsonNode result = Compare("id,x_m,y_m,z_m,e_v_m\nnear,0,0,2,11\nfar,2683000,1248000,2,0.1").Json;

        Assert.Equal(2, (int)result["underpredicted"]);
        Assert.Matches("above our prediction.*near", result["warnings"].ToJsonString());
        Assert.Equal("far-points", (string)Assert.Single(result["doubts"].AsArray())["id"]);
    }

    /// <summary>The limits are 42.2 V/m at 945 MHz and 58.9 V/m at 1840 MHz. The site itself reaches 3.9% of them.</summary>
    [Theory]
    [InlineData("0,0,2,60,", Verdict.Exceeded)]
    [InlineData("0,0,2,50,", Verdict.Inconclusive)]
    [InlineData("0,0,2,50,1800", Verdict.Inconclusive)]
    [InlineData("0,0,2,11,1800", Verdict.Compliant)]
    [InlineData("0,0,2,33,935\n0,0,2,33,950", Verdict.Exceeded)]
    [InlineData("0,0,2,33,925..945\n0,0,2,33,945..960", Verdict.Exceeded)]
    [InlineData("0,0,2,50,1800\n0,0,2,30,900", Verdict.Exceeded)]
    [InlineData("0,0,2,11,1800\n0,0,2,11,1800", Verdict.Compliant)]
    [InlineData("0,0,9,200,", Verdict.Inconclusive)]
    [InlineData("300,0,1,58.3,1800", Verdict.Inconclusive)]
    public void A_value_over_the_limit_is_never_compliant(string rows, Verdict verdict)
    {
        scratch.Write("m.csv", "x_m,y_m,z_m,e_v_m,frequency_mhz\n" + rows);
        Fieldbound.Sites.Site site = scratch.Read(Site + "measurements: m.csv", "site.yaml");

        Assessment result = site.Assess(Make.FarField);

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(verdict == Verdict.Compliant, Remedy.Of(site, Make.FarField, null, default).PowerScale is not null);
        string cover = Report.Of(result, new ReportOptions(), default).ToHtml().Split("Contents")[0];
        Assert.Equal(verdict != Verdict.Compliant, cover.Contains("A given value", StringComparison.Ordinal));
    }

    /// <summary>1.9 V/m complies, and 40 times as much does not.</summary>
    [Theory]
    [InlineData("Multiplier", "40", "", Verdict.Inconclusive)]
    [InlineData("Korrektur (dB)", "+32", "", Verdict.Inconclusive)]
    [InlineData("Factor (dB)", "32", "", Verdict.Inconclusive)]
    [InlineData("Field factor", "1.1", "", Verdict.Inconclusive)]
    [InlineData("factor_db", "1.1", "", Verdict.Inconclusive)]
    [InlineData("Remark", "times 40", "", Verdict.Inconclusive)]
    [InlineData("", "40", "", Verdict.Inconclusive)]
    [InlineData("Multiplier", "40", "confirm: [values-column-multiplier]", Verdict.Compliant)]
    [InlineData("Date", "2026-03-01", "", Verdict.Compliant)]
    [InlineData("Approved", "yes", "", Verdict.Compliant)]
    public void A_number_that_is_not_understood_may_raise_the_value(string header, string cell, string confirm, Verdict verdict)
    {
        scratch.Write("m.csv", $"x_m,y_m,z_m,{header},e_v_m\n0,0,2,{cell},1.9");
        Fieldbound.Sites.Site site = scratch.Read($"{Site}measurements: m.csv\n{confirm}", "site.yaml");

        Assessment result = site.Assess(Make.FarField);

        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(verdict != Verdict.Compliant, result.Doubts.Any(doubt => doubt.Decides));
        Assert.Equal(verdict == Verdict.Compliant, Remedy.Of(site, Make.FarField, null, default).PowerScale is not null);
    }

    [Theory]
    [InlineData("All values x50 for full load\n", "", Verdict.Inconclusive)]
    [InlineData("All values x 2000\n", "", Verdict.Inconclusive)]
    [InlineData("", "\nAlle Werte mal 50", Verdict.Inconclusive)]
    [InlineData("Measured on 1.3.2026 at 10:30\n", "", Verdict.Compliant)]
    public void So_may_one_in_a_title_or_a_footnote(string title, string footnote, Verdict verdict)
    {
        scratch.Write("m.csv", $"{title}x_m,y_m,z_m,e_v_m\n0,0,2,1.9{footnote}");

        Assert.Equal(verdict, scratch.Read(Site + "measurements: m.csv", "site.yaml").Assess(Make.FarField).Verdict);
    }

    /// <summary>(50/58.9)² + (30/42.2)² = 1.22, though neither point has that much.</summary>
    [Fact]
    public void Bands_that_peak_a_hand_apart_are_added()
    {
        string warnings = Compare("x_m,y_m,z_m,e_v_m,frequency_mhz\n0,1.95,2,50,1800\n0,2.05,2,30,900").Json["warnings"].ToJsonString();

        Assert.Matches("may be over the limit, at up to 12[23]%", warnings);
    }

    /// <summary>(12.5/58.9)² is 4.5%, and the site itself reaches 3.9%.</summary>
    [Fact]
    public void The_headline_is_never_under_a_given_value()
    {
        scratch.Write("m.csv", "x_m,y_m,z_m,e_v_m,frequency_mhz\n0,0,2,12.5,1800");

        Assessment result = scratch.Read(Site + "measurements: m.csv", "site.yaml").Assess(Make.FarField);

        Assert.Matches(@"nowhere above 4\.(49|5)", Report.Of(result, new ReportOptions(), default).ToHtml());
    }

    [Fact]
    public void A_method_without_a_report_tells_of_a_value_over_the_limit()
    {
        scratch.Write("m.csv", "x_m,y_m,z_m,e_v_m\n0,0,2,70");

        Run run = Run.Of("method", "swiss", scratch.Write("site.yaml", Site + "measurements: m.csv"));

        Assert.Contains("A given value is", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_dropped_table_of_values_joins_the_site_and_the_API_compares_as_the_command_does()
    {
        const string values = "x_m,y_m,z_m,e_v_m\n0,0,2,5";
        await using Served served = await Served.StartAsync();
        JsonObject draft = Served.DraftOf(await served.ImportAsync(("site.yaml", Site), ("values.csv", values)));
        draft["options"] = new JsonObject { ["model"] = "far-field" };

        JsonNode result = await served.PostAsync("compare", draft);

        Assert.Equal(Compare(values).Json["points"].ToJsonString(), result["points"].ToJsonString());
        Assert.Single(
            System.Text.Json.JsonSerializer.Deserialize<Fieldbound.Web.Schemas.CompareReply>(result, Fieldbound.Web.Server.Json).Points
        );
    }

    /// <summary>The planted flat is level with sector 2, in its beam and 30 m out: 7·√1200/30 = 8.1 V/m, before the other sectors.</summary>
    [CorpusFact]
    public void A_filing_agrees_under_its_own_model_and_a_planted_place_is_found()
    {
        string site = SwissSite.WriteSite(
            Repository.Corpus,
            "GE_0002A",
            scratch.Folder,
            "  - { id: Planted, x_m: 19.3, y_m: -23, z_m: 29.3 }"
        );

        JsonNode result = Run.JsonOf(
            "compare --model far-field --max-attenuation 15dB --unit V/m --values",
            Corpus.At("swiss", "GE_0002A_Omens.csv"),
            site
        );

        Assert.Equal(10, result["points"].AsArray().Count);
        Assert.InRange((double)result["median_db"], -0.1, 0.1);
        Assert.Equal(("Planted", true), ((string)result["worst_unlisted"]["id"], (bool)result["worst_unlisted"]["is_worse"]));
        Assert.InRange((double)result["worst_unlisted"]["e_v_m"], 8, 8.6);
    }

    private Run Compare(string values) =>
        Run.Of(
            "compare",
            scratch.Write("site.yaml", Site),
            "--values",
            scratch.Write("values.csv", values),
            "--model",
            "far-field",
            "--format",
            "json"
        );
}
