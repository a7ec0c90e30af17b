namespace Fieldbound.Tests.Assessments;

/// <summary>Mistakes that other tools and real filings have made.</summary>
public sealed class KnownMistakeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(100, 3500, FieldModel.FarField)]
    [InlineData(3500, 100, FieldModel.FarField)]
    [InlineData(100, 3500, FieldModel.Auto)]
    public void Each_source_counts_against_its_own_limit(double first, double second, FieldModel model)
    {
        Site site = Make.Site(Make.Antenna(Make.Eirp(first, 2000)), Make.Antenna(Make.Eirp(second, 2000), id: "B"));
        Assert.Equal(1.18, new ExposureField(site, Make.FreeSpace with { Model = model }).At(new Position(0, 9, 30)).Ratio, 2);
    }

    [Fact]
    public void Gain_is_not_applied_to_EIRP_again()
    {
        scratch.Write("p.msi", Make.Msi());
        Assert.Equal(
            0.796,
            scratch.Read("id,height_m,frequency_mhz,eirp_w,gain_dbi,loss_db,pattern\nA,30,900,1000,17,3,p.msi").DensityAt(0, 10, 30),
            3
        );
    }

    [Fact]
    public void A_gain_in_dBd_equals_the_same_gain_in_dBi() =>
        Close.To(
            scratch.Read("id,height_m,frequency_mhz,power_w,gain_dbi\nA,30,900,40,17").DensityAt(0, 10, 30),
            scratch.Read("id,height_m,frequency_mhz,power_w,gain_dbd\nA,30,900,40,14.85").DensityAt(0, 10, 30),
            1e-12
        );

    [Theory]
    [InlineData("mechanical_tilt_deg")]
    [InlineData("electrical_tilt_deg")]
    public void Positive_tilt_points_down(string column)
    {
        Site site = scratch.Read($"id,height_m,frequency_mhz,eirp_w,h_beamwidth_deg,v_beamwidth_deg,{column}\nA,30,900,1000,65,8,10");
        Assert.Equal(0.796, site.DensityAt(0, 9.848078, 30 - 1.736482), 3);
        Assert.True(site.DensityAt(0, 9.848078, 30 + 1.736482) < 0.08);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(350)]
    [InlineData(180)]
    public void A_beamwidth_is_measured_across_the_seam(double turn) =>
        Assert.Equal(
            65,
            Cut.FullCircle(Enumerable.Range(0, 360).Select(angle => ((double)angle, Make.Parabola(angle - turn, 65)))).FullCircleWidth,
            0.05
        );

    [Theory]
    [InlineData("icnirp-1998", 900, 41.25, 2)]
    [InlineData("icnirp-1998", 3.8, 44.6, 1)]
    [InlineData("fcc", 14, 58.9, 1)]
    public void The_limit_follows_the_frequency_within_a_band(string id, double megahertz, double voltsPerMetre, int decimals) =>
        Assert.Equal(
            voltsPerMetre,
            LimitSet.BuiltIn(id).LevelsAt(Frequency.FromMegahertz(megahertz), ExposureGroup.Public).VoltsPerMetre.Value,
            decimals
        );

    /// <summary>Under the mast the field is within the limit, then falls, and only passes it where the beam lands 57 m out.</summary>
    [Fact]
    public void The_field_on_the_ground_does_not_fall_steadily()
    {
        scratch.Write("p.msi", Make.Msi(tilt: 10, vertical: 4));
        Site site = scratch.Read("id,height_m,frequency_mhz,eirp_w,azimuth_deg,pattern\nA,12,900,200000,0,p.msi");
        Assert.True(site.DensityAt(0, 0, 2) is > 0.4 and < 4.5 && site.DensityAt(0, 25, 2) < 0.1);
        Assessment assessment = site.Assess(Make.FarField);
        Assert.Equal(Verdict.Exceeded, assessment.Verdict);
        Assert.InRange(assessment.WorstPoint.Y, 50, 58);
    }

    [Fact]
    public void A_dish_with_an_efficiency_over_1_is_refused() =>
        Assert.Contains(
            "its efficiency would be 62.2",
            Assert.Single(scratch.Problems("id,height_m,frequency_mhz,power_w,gain_dbi,diameter_m\nD,5,1425,20,43,1.2")).Cause,
            StringComparison.Ordinal
        );
}
