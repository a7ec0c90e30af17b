namespace Fieldbound.Tests.Antennas;

/// <summary>The expected losses were worked out from the formulas of ITU-R F.1336 on their own, to 0.001 dB.</summary>
public class ReferencePatternTests
{
    [Theory]
    [InlineData(0, 0, 0.000)]
    [InlineData(32.5, 0, 3.000)]
    [InlineData(-80, 0, 13.172)]
    [InlineData(180, 0, 24.456)]
    [InlineData(0, 3.78, 3.000)]
    [InlineData(0, -15, 11.756)]
    [InlineData(0, 50, 18.193)]
    [InlineData(0, 90, 24.456)]
    [InlineData(50, 20, 15.551)]
    public void Sector_follows_the_recommendation(double phi, double theta, double loss) =>
        Assert.Equal(loss, new ReferencePattern(65, 7.56, 0, null, null).ToBeam().Loss(phi, theta), 0.002);

    [Theory]
    [InlineData(5, 3.000)]
    [InlineData(9.5, 9.696)]
    [InlineData(30, 12.494)]
    [InlineData(90, 13.325)]
    public void Omni_follows_the_recommendation(double theta, double loss) =>
        Assert.Equal(loss, new ReferencePattern(360, 10, 0, null, null).ToBeam().Loss(123, theta), 0.002);

    [Fact]
    public void Electrical_tilt_lowers_the_beam_at_every_azimuth()
    {
        Beam beam = new ReferencePattern(360, 10, 6, null, null).ToBeam();
        Assert.Equal(0, beam.Loss(0, 6), 6);
        Assert.Equal(0, beam.Loss(180, 6), 6);
        Assert.True(beam.Loss(0, -6) > 9);
    }

    [Fact]
    public void Stated_side_lobes_and_back_replace_the_floor()
    {
        Beam beam = new ReferencePattern(65, 8, 0, 10, 32).ToBeam();
        Assert.Equal(10, beam.Loss(0, 60), 6);
        Assert.Equal(32, beam.Loss(180, 0), 6);
    }

    [Fact]
    public void A_missing_vertical_width_is_estimated_from_the_gain_and_reported()
    {
        ExposureField field = new(Make.Site(Make.Panel() with { VerticalBeamwidth = null, LengthMetres = null }), Make.FarField);
        Assert.InRange(field.Sources[0].Beam.VerticalWidth, 9.516, 1.05 * 9.516);
        Assert.Equal(1.785 * 9.516 / field.Sources[0].Beam.VerticalWidth, field.Sources[0].Length, 0.005);
        Assert.Contains(field.Warnings, warning => warning.Code == "vertical-width-estimated");
        Assert.Contains(field.Warnings, warning => warning.Code == "length-estimated");
    }
}
