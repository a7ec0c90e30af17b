using System.Text.Json.Nodes;
using Fieldbound.Plans;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using PdfSharp.Pdf.IO;

namespace Fieldbound.Tests.Plans;

public sealed class PlanTests : IDisposable
{
    private static readonly FieldOptions FarField = new() { Model = FieldModel.FarField };
    private static readonly Lazy<Assessment> Warehouse = new(() =>
        Assessment.Of(SiteFile.Read(Run.Example("roof-plan/site.yaml")), new FieldOptions(), default)
    );

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>An isotropic 2,000 W passes 10 W/m² within 3.99 m and 50 W/m² within 1.78 m. It hangs 1 m over people's heads.</summary>
    [Theory]
    [InlineData(ExposureGroup.Public, 3.862)]
    [InlineData(ExposureGroup.Occupational, 1.477)]
    public void A_barrier_encloses_the_circle_of_the_closed_form(ExposureGroup group, double radius)
    {
        PlanBarrier barrier = Assert.Single(RoofOf(Lamp()).Barriers, each => each.Group == group);
        Footprint closed = Footprint.FromCorners(barrier.Corners);

        Assert.All(Enumerable.Range(0, 360), degrees =>
            Assert.True(closed.Contains(radius * double.SinPi(degrees / 180.0), radius * double.CosPi(degrees / 180.0)))
        );
        Assert.InRange(barrier.LengthMetres, 2 * Math.PI * radius, 8.8 * radius);
    }

    [Fact]
    public void A_barrier_ends_at_the_edges_of_a_narrow_roof_and_cuts_its_far_end_off()
    {
        Assessment result = Lamp(halfWidth: 1.5, entries: "[{ id: Door, x_m: -18, y_m: 0 }]");
        PlanBarrier barrier = RoofOf(result).Barriers[0];

        Assert.Equal(2, barrier.Runs.Count);
        Assert.InRange(RoofOf(result).Public.ClosedSquareMetres, 3 * 2 * 3.76, 3 * 2 * 4.2);
        Assert.InRange(barrier.LengthMetres, 6, 6.6);
        Assert.Contains(result.Warnings, warning => warning.Code == "way-inside-barrier");
    }

    /// <summary>The circle of 3.86 m crosses the edge at y = 1.5 m over 7.1 m.</summary>
    [Theory]
    [InlineData(29.6, true)]
    [InlineData(25, false)]
    public void An_edge_is_fenced_where_another_roof_lies_beyond_it(double height, bool isFenced)
    {
        string beside = Invariant($"  - {{ id: Beside, polygon: [[-20, 1.5], [20, 1.5], [20, 9], [-20, 9]], height_m: {height} }}");
        PlanBarrier barrier = RoofOf(Lamp(halfWidth: 1.5, more: beside)).Barriers[0];

        Assert.Equal(isFenced, barrier.Runs.Any(run => Math.Min(run.Y, run.EndY) > 1.49 && Math.Abs(run.Dx) > 7.1));
    }

    [Fact]
    public void An_entry_warns_of_a_deck_on_its_roof()
    {
        const string deck = "places: [{ id: Deck, on_roof_of: Host, height_m: 0.5, polygon: [[-1, -1], [1, -1], [1, 1], [-1, 1]] }]";
        SurfacePlan roof = RoofOf(Lamp(100, entries: "[{ id: Door, x_m: 9, y_m: 9 }]", more: deck));

        Assert.Empty(roof.Barriers);
        Assert.Equal(SignWord.Notice, roof.Signs[0].Word);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(9, false)]
    public void An_entry_within_the_workers_barrier_is_forbidden(int x, bool isForbidden) =>
        Assert.Equal(isForbidden, RoofOf(Lamp(entries: Invariant($"[{{ id: Hatch, x_m: {x}, y_m: 0 }}]"))).Signs[0].ForbidsEntry);

    [Fact]
    public void A_work_area_under_a_roof_is_refused() =>
        Assert.Contains(
            "on_roof_of: Host",
            Assert.Throws<InputException>(() => Lamp(more: "work_areas: [{ id: Fan, x_m: 0, y_m: 0 }]")).Message
        );

    [Fact]
    public void Barriers_on_a_roof_of_no_stated_material_come_with_a_warning()
    {
        Site unnamed = Warehouse.Value.Site with
        {
            Buildings = [.. Warehouse.Value.Site.Buildings.Select(each => each with { RoofMaterial = null })],
        };

        Assert.Contains(Assessment.Of(unnamed, new FieldOptions(), default).Warnings, warning => warning.Code == "barriers-on-concrete");
        Assert.DoesNotContain(Warehouse.Value.Warnings, warning => warning.Code == "barriers-on-concrete");
    }

    [Fact]
    public void An_entry_inside_a_barrier_is_named() =>
        Assert.Contains(
            "Hatch",
            Lamp(entries: "[{ id: Hatch, x_m: 3, y_m: 0 }]").Warnings.Single(each => each.Code == "entry-inside-barrier").Message
        );

    [Theory]
    [InlineData(100, SignWord.Information)]
    [InlineData(500, SignWord.Notice)]
    [InlineData(2000, SignWord.Caution)]
    [InlineData(8000, SignWord.Warning)]
    public void An_entry_gets_the_gravest_word_of_its_roof(int watts, SignWord word) =>
        Assert.Equal(word, RoofOf(Lamp(watts, entries: "[{ id: Door, x_m: -19, y_m: -19 }]")).Signs[0].Word);

    [Fact]
    public void An_entry_off_its_roof_is_refused() =>
        Assert.Contains("5 m off the roof", Assert.Throws<InputException>(() => Lamp(entries: "[{ id: Door, x_m: 25, y_m: 0 }]")).Message);

    /// <summary>At 1 m, 2,000 W give 159 W/m², which is 5.03 dB over the workers' limit.</summary>
    [Theory]
    [InlineData("x_m: 0, y_m: 0", 6)]
    [InlineData("x_m: 10, y_m: 0", 0)]
    public void A_work_area_gets_the_least_whole_cut_that_is_enough(string spot, int db) =>
        Assert.Equal(
            db,
            Lamp(more: $"work_areas: [{{ id: Fan, on_roof_of: Host, {spot} }}]").Work[0].Orders.Sum(order => order.ReductionDb)
        );

    [Fact]
    public void An_antenna_that_a_worker_can_touch_is_switched_off() =>
        Assert.Equal(
            [new PowerOrder("L", null)],
            Lamp(more: "work_areas: [{ id: Fan, on_roof_of: Host, x_m: 0, y_m: 0, height_m: 2 }]").Work[0].Orders
        );

    [Fact]
    public void The_places_of_a_barrier_option_make_the_site_comply()
    {
        JsonNode option = Run.JsonOf("fix", Run.Example("roof-plan/site.yaml"))["options"][0];
        scratch.Write("antennas.csv", File.ReadAllText(Run.Example("roof-plan/antennas.csv")));
        Site fenced = scratch.Read(
            $"{File.ReadAllText(Run.Example("roof-plan/site.yaml"))}places: {option["places"].ToJsonString()}\n",
            "site.yaml"
        );

        Assert.Equal("barriers", (string)option["kind"]);
        Assessment after = Assessment.Of(fenced, new FieldOptions(), default);
        Assert.Equal(Verdict.Compliant, after.Verdict);
        Assert.Equal(["Warehouse"], after.Surfaces.Where(plan => plan.IsDrawn).Select(plan => plan.Id));
    }

    [Fact]
    public void The_runs_in_the_drawing_are_as_long_as_the_barriers()
    {
        string[] groups = PlanFile.ToDxf(Warehouse.Value).Split("\r\n");
        double drawn = groups
            .Index()
            .Where(line => line.Item == "LINE" && groups[line.Index + 2].StartsWith("BARRIER_", StringComparison.Ordinal))
            .Sum(line => double.Hypot(At(line.Index + 10) - At(line.Index + 4), At(line.Index + 12) - At(line.Index + 6)));

        Assert.Equal(Warehouse.Value.Surfaces.SelectMany(plan => plan.Barriers).Sum(barrier => barrier.LengthMetres), drawn, 0.005);

        double At(int line) => double.Parse(groups[line], System.Globalization.CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_name_stays_text_in_the_drawing() =>
        Assert.Contains(
            @"\U+0025\U+0025d\U+005CP\U+010D 0 EOF",
            PlanFile.ToDxf(Lamp(entries: """[{ id: "%%d\\Pč\n0\nEOF", x_m: 9, y_m: 9 }]"""))
        );

    [Fact]
    public void Each_kind_of_sign_has_a_page()
    {
        using PdfSharp.Pdf.PdfDocument pdf = PdfReader.Open(
            new MemoryStream(SignFile.ToPdf(Warehouse.Value, new ReportOptions { Language = "el" })),
            PdfDocumentOpenMode.Import
        );

        Assert.Equal(3, pdf.PageCount);
    }

    [Fact]
    public void The_first_page_has_the_conditions_and_the_actions_and_the_plan_follows_it()
    {
        IReadOnlyList<Block> blocks = Report.Of(Warehouse.Value, new ReportOptions(), default).Document.Blocks;
        string[] firstPage = [.. blocks.TakeWhile(block => block is not PageBreak).OfType<Bullets>().SelectMany(list => list.Items)];
        Figure plan = blocks.OfType<Figure>().First();
        List<Label> labels = plan.Drawing.Labels;

        Assert.Contains("Nobody can get to these while the antennas transmit: the roof of Stair house.", firstPage);
        Assert.Contains(firstPage, line => line.Contains("10 dB"));
        Assert.Contains(firstPage, line => line.Contains("Put up barriers"));
        Assert.StartsWith("Figure 1. Warehouse, roof: plan", plan.Caption);
        Assert.Subset(
            labels.Select(label => label.Text).ToHashSet(),
            new HashSet<string> { "A1", "A2", "B1", "Roof door", "Ladder", "Chiller", "44.0 m", "28.0 m" }
        );
        Assert.DoesNotContain(labels, label =>
            !label.IsUpright && labels.Exists(other => !ReferenceEquals(other, label) && label.Overlaps(other))
        );
    }

    [Fact]
    public void A_single_spot_over_the_limit_is_named_where_the_plans_would_be()
    {
        string html = Report
            .Of(Lamp(50, more: "places: [{ id: Window, x_m: 0.5, y_m: 0, z_m: 33 }]"), new ReportOptions(), default)
            .ToHtml();

        Assert.Contains("half of the public limit or more: Window (160%)", html);
        Assert.DoesNotContain("none needs a barrier", html);
    }

    [Fact]
    public void Hatching_leaves_a_hole_open()
    {
        (double X, double Y)[][] frame = [Plot.Rectangle(new(0, 10), new(0, 10)), Plot.Rectangle(new(2, 8), new(2, 8))];

        // Lines a pitch apart cover an area with their length across, times that pitch.
        Assert.Equal(100 - 36, Hatching.Of(frame, 1, 0.01).Sum(line => 0.01 * (line[1].X - line[0].X)), 0.1);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(", height_m: 12", false)]
    public void A_roof_that_is_planned_at_a_guessed_height_is_named(string height, bool isNamed)
    {
        Assessment result = Lamp(halfWidth: 1.5, more: $"  - {{ id: Beside, polygon: [[-5, 2], [5, 2], [5, 9], [-5, 9]]{height} }}");

        Assert.Equal(isNamed, result.Warnings.Any(warning => warning.Code == "level-under-doubt" && warning.Message.Contains("Beside")));
    }

    /// <summary>1 m under 2,000 W the field is 3.2 times the workers' 50 W/m². With four ports it is 12.7 times.</summary>
    [Theory]
    [InlineData("[]", SignWord.Warning)]
    [InlineData("[unused-ports]", SignWord.Caution)]
    public void A_sign_holds_under_an_open_guess(string confirm, SignWord word)
    {
        scratch.Write(
            "t.csv",
            "id,height_m,frequency_mhz,power_w,gain_dbi,h_beamwidth_deg,v_beamwidth_deg,Ports\nL,33,2600,2000,0,360,180,4"
        );
        Site site = scratch.Read(
            $$"""
            version: 1
            antennas: t.csv
            confirm: {{confirm}}
            buildings:
              - { id: Host, polygon: [[-20, -20], [20, -20], [20, 20], [-20, 20]], height_m: 30, entries: [{ id: Door, x_m: 19, y_m: 0 }] }
            """,
            "site.yaml"
        );

        Assert.Equal(word, RoofOf(Assessment.Of(site, FarField with { MaxAttenuation = Attenuation.FromDb(0) }, default)).Signs[0].Word);
    }

    private static SurfacePlan RoofOf(Assessment result) => result.Surfaces.Single(plan => plan.Id == "Host");

    private Assessment Lamp(int watts = 2000, double halfWidth = 20, string entries = "[]", string more = "") =>
        Assessment.Of(
            scratch.Read(
                Invariant(
                    $$"""
                    version: 1
                    antennas:
                      - { id: L, height_m: 33, frequency_mhz: 2600, power_w: {{watts}}, gain_dbi: 0, h_beamwidth_deg: 360, v_beamwidth_deg: 180 }
                    buildings:
                      - id: Host
                        polygon: [[-20, -{{halfWidth}}], [20, -{{halfWidth}}], [20, {{halfWidth}}], [-20, {{halfWidth}}]]
                        height_m: 30
                        entries: {{entries}}
                    {{more}}
                    """
                ),
                "site.yaml"
            ),
            FarField with
            {
                MaxAttenuation = Attenuation.FromDb(0),
            },
            default
        );
}
