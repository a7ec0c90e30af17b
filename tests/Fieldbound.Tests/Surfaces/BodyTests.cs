using System.Globalization;
using System.Numerics;
using static Fieldbound.Tests.Surfaces.Scenery;

namespace Fieldbound.Tests.Surfaces;

public sealed class BodyTests : IDisposable
{
    private static readonly double[] Line = [.. Enumerable.Range(2, 19).Select(tenths => tenths / 10.0)];
    private static readonly FieldOptions FreeBody = OverBody with { Reflection = 1 };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_worst_standing_position_has_the_mean_of_the_bands_summed_ratios()
    {
        Site site = Make.Site(Beacon(4, 900, 9).Antennas[0], Beacon(5, 2100, 20).Antennas[0] with { Id = "B" });
        double mean = Line.Average(z => (9 / Math.Pow(4 - z, 2) / 4.5) + (20 / Math.Pow(5 - z, 2) / 10));

        Assessment result = site.Assess(FreeBody);

        Close.To(mean, result.MaxRatio, 0.003);
        Assert.InRange(result.MaxRatioBound, mean, 1.02 * mean);
        Assert.Equal((Measure.BodyMean, 0), (result.Places[0].Measure, result.WorstPoint.Z));
        Assert.Contains(result.Assumptions, notice => notice.Message.Contains("those of ICNIRP 2020", StringComparison.Ordinal));
    }

    /// <summary>The true mean is that of two waves over a mirror, in the polarisation and phase that give most.</summary>
    [Theory]
    [InlineData(100, 60, 3.9)]
    [InlineData(100, 5, 2)]
    [InlineData(3500, 5, 1.8)]
    public void The_mean_keeps_the_standing_wave_that_a_body_does_not_span(double megahertz, double range, double leastGain)
    {
        Site site = Beacon(4, megahertz) with { GroundMaterial = SurfaceMaterial.Metal };
        double[] heights = [.. Enumerable.Range(0, 1801).Select(i => 0.2 + (i / 1000.0))];
        double truth = ((int[])[1, -1]).Max(sign => heights.Average(z => Math.Pow((Wave(4 - z) + (sign * Wave(4 + z))).Magnitude, 2)));

        double mean = site.DensityAt(range, 0, 0, OverBody);

        Assert.InRange(10 * Math.Log10(mean / truth), 0, 1.6);
        Assert.InRange(mean / site.DensityAt(range, 0, 0, FreeBody), 0.9 * leastGain, 4.01);

        Complex Wave(double drop) =>
            Complex.FromPolarCoordinates(1 / double.Hypot(range, drop), Math.Tau * double.Hypot(range, drop) * megahertz / 299.792458);
    }

    [Fact]
    public void A_head_close_to_an_antenna_is_caught_by_the_local_levels()
    {
        // 0.2 m over the head: 50 W/m² against the local 40 W/m², while the mean is 0.63 of 10 W/m².
        Assessment result = Beacon(2.2, 2100, 2).Assess(FreeBody);

        Assert.Equal((Verdict.Exceeded, Measure.LocalPeak), (result.Verdict, result.Places[0].Measure));
        Close.To(50.0 / 40, result.MaxRatio, 0.02);
    }

    [Fact]
    public void Where_a_body_can_meet_an_antenna_nothing_is_averaged()
    {
        Assessment result = Beacon(1.5, 2100, 0.001).Assess(FreeBody);

        Assert.Equal((Verdict.Inconclusive, Measure.Peak), (result.Verdict, result.Places[0].Measure));
    }

    [Theory]
    [InlineData("brussels-outdoor", 900)]
    [InlineData("switzerland-installation", 900)]
    [InlineData("safety-code-6", 3500)]
    [InlineData("icnirp-1998", 18000)]
    [InlineData("switzerland", 18000)]
    [InlineData("fcc", 7000)]
    public void A_set_that_forbids_the_mean_uses_the_peak_and_says_so(string limits, double megahertz)
    {
        Site site = Beacon(6, megahertz) with { Limits = LimitSet.BuiltIn(limits) };

        Assessment result = site.Assess(OverBody);

        Close.To(site.Assess().MaxRatio, result.MaxRatio, 0.01);
        Assert.Contains(result.Warnings, warning => warning.Code == "no-averaging");
    }

    [Theory]
    [InlineData("z_m: 11..13", "peak")]
    [InlineData("height_m: 11", "body-mean")]
    public void Exact_heights_are_no_place_to_stand(string heights, string measure)
    {
        string site = scratch.Write(
            "site.yaml",
            $"version: 1\naveraging: body\nantennas: [{{ height_m: 15, frequency_mhz: 900, eirp_w: 100 }}]\nplaces: [{{ id: P, x_m: 3, y_m: 0, {heights} }}]"
        );

        Assert.Equal(measure, (string)Run.JsonOf("assess", site)["measure"]);
    }

    [Fact]
    public void Only_the_levels_that_people_are_held_to_warn_of_their_scheme()
    {
        Site site = Beacon(6) with { Limits = LimitSet.BuiltIn("eu-2013-35") };

        Assert.DoesNotContain(site.Assess(OverBody).Warnings, warning => warning.Code == "no-averaging");
        Assert.Contains(site.Assess(OverBody with { Group = ExposureGroup.Occupational }).Warnings, warning =>
            warning.Code == "no-averaging"
        );
    }

    [Fact]
    public void Only_the_band_that_may_not_be_averaged_counts_with_its_peak()
    {
        Site site = Make.Site(Beacon(4, 900).Antennas[0], Beacon(4, 3500).Antennas[0] with { Id = "B" });
        double mean = Line.Where(z => z < 1.85).Average(z => 1 / Math.Pow(4 - z, 2));

        Close.To(mean + 0.25, (site with { Limits = LimitSet.BuiltIn("safety-code-6") }).DensityAt(0, 0, 0, FreeBody), 0.003);
    }

    [Theory]
    [InlineData("body: { from_m: 1.1, to_m: 1.7, step_m: 0.3 }", "1.1 1.4 1.7", null)]
    [InlineData("body: none", "2", "does not provide for a mean")]
    [InlineData("", "", "does not say whether a mean")]
    public void The_scheme_is_the_limit_sets_data(string key, string heights, string? warning)
    {
        string limits = scratch.Write(
            "own.yaml",
            $"version: 1\nid: own\npublic:\n  {key}\n  levels:\n    - {{ from_mhz: 10, to_mhz: 9000, s_w_m2: 1 }}\noccupational: {{ borrow: fcc }}\n"
        );
        string table = scratch.Write("a.csv", "id,height_m,frequency_mhz,eirp_w\nA,4,900,12.566\n");
        double[] taken =
            heights == "" ? Line : Array.ConvertAll(heights.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture));

        Run run = Run.Of("assess", table, "--limits", limits, "--averaging", "body", "--reflection", "1", "--format", "json");

        Close.To(taken.Average(z => 1 / Math.Pow(4 - z, 2)), (double)run.Json["max_ratio"], 0.003);
        Assert.Equal(warning is not null, run.Json["warnings"].ToJsonString().Contains(warning ?? "a mean", StringComparison.Ordinal));
    }
}
