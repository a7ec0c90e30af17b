using System.Text.Json.Nodes;
using Fieldbound.Tests.Web;

namespace Fieldbound.Tests.Filing;

/// <summary>Isotropic sources 10 m over people's heads, at 900 MHz: 5,654.87 W reach the limit of 4.5 W/m².</summary>
public sealed class StageTests : IDisposable
{
    private const string Header = "id,stage,height_m,frequency_mhz,eirp_w\n";
    private const string Swap = Header + "A,existing,12,900,1413.72\nA,proposed,12,900,5654.87\nA,removed,22,900,5654.87";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_verdict_is_for_after_and_a_removed_row_may_have_stood_elsewhere()
    {
        JsonNode result = Run.JsonOf("assess --model far-field", scratch.Write("t.csv", Swap));

        Assert.Equal(("exceeded", "compliant"), ((string)result["verdict"], (string)result["before"]["verdict"]));
        Close.To(0.25 + 1, (double)result["max_ratio"], 1e-3);
        Close.To(0.25 + 0.25, (double)result["before"]["max_ratio"], 1e-3);
        Close.To(0.5, (double)result["before"]["places"][0]["max_ratio"], 1e-3);
    }

    [Fact]
    public void A_new_site_had_nothing_before_and_a_site_without_stages_has_no_before()
    {
        Assert.Equal(0, scratch.Read(Header + "A,new,12,900,100").Assess().Before.MaxRatio);
        Assert.Null(scratch.Read(Header + "A,,12,900,100").Assess().Before);
    }

    [Fact]
    public void A_column_that_means_something_else_drops_nothing()
    {
        Site site = scratch.Read(Header + "A,Phase 2,12,900,100\nB,to be removed?,12,900,100");

        Assert.Equal(2, site.Antennas.Count);
        Assert.Contains(site.Warnings, warning => warning.Code == "stage-unknown");
    }

    [Fact]
    public void A_site_with_nothing_left_is_refused() =>
        Assert.Contains("Every row is removed", Assert.Single(scratch.Problems(Header + "A,removed,12,900,100")).Cause);

    [Fact]
    public async Task The_stages_survive_the_page()
    {
        await using Served served = await Served.StartAsync();

        JsonNode result = await served.PostAsync("assess", Served.DraftOf(await served.ImportAsync(("t.csv", Swap))));

        Assert.Equal(Run.JsonOf("assess", scratch.Write("t.csv", Swap))["before"].ToJsonString(), result["before"].ToJsonString());
    }

    [Fact]
    public void The_report_marks_the_new_row_under_its_antenna_and_names_the_removed_one()
    {
        string html = Report.Of(scratch.Read(Swap).Assess(Make.FarField), new ReportOptions(), default).ToHtml();

        Assert.Matches("<tr><t[dh][^>]*></t[dh]><td[^>]*>new</td>", html);
        Assert.Contains("The change removes: A (900 MHz).", html);
        Assert.Contains("Before the change: COMPLIANT", html);
    }
}
