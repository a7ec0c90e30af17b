namespace Fieldbound.Tests.Fields;

/// <summary>Values that can be checked on a calculator.</summary>
public class FormulaTests
{
    /// <summary>40 W into 17 dBi, 10 m away.</summary>
    private const double OnAxis = 1.595329;

    [Fact]
    public void Carriers_loss_duty_and_power_reduction_scale_the_power()
    {
        Band band = Make.Panel() with { Carriers = 4, Loss = Attenuation.FromDb(3), Duty = 0.75, PowerReduction = 0.25 };
        Close.To(OnAxis * 4 * 0.501187 * 0.75 * 0.25, Make.Site(band).DensityAt(0, 10, 30), 1e-5);
    }

    [Fact]
    public void Reflection_counts_squared() =>
        Close.To(OnAxis * 2.56, Make.Site(Make.Panel()).DensityAt(0, 10, 30, Make.FarField with { Reflection = 1.6 }), 1e-5);

    [Fact]
    public void Azimuth_runs_clockwise_from_north() =>
        Close.To(OnAxis, Make.Site(Make.Antenna(Make.Panel()) with { Azimuth = Angle.FromDegrees(90) }).DensityAt(10, 0, 30), 1e-5);

    [Fact]
    public void Mechanical_tilt_lowers_the_front_and_raises_the_back()
    {
        Site omni = Make.Site(Make.Antenna(Make.Panel(horizontal: 360)) with { MechanicalTilt = Tilt.Down(30) });
        Close.To(OnAxis, omni.DensityAt(0, 8.660254, 25), 1e-5);
        Close.To(OnAxis, omni.DensityAt(0, -8.660254, 35), 1e-5);
        Close.To(OnAxis, omni.DensityAt(10, 0, 30), 1e-5);
        Assert.True(omni.DensityAt(0, -8.660254, 25) < OnAxis / 10);
    }

    [Fact]
    public void The_cap_limits_both_cuts_together() =>
        Close.To(
            OnAxis / 31.62278,
            Make.Site(Make.Panel()).DensityAt(0, -6, 22, Make.FarField with { MaxAttenuation = Attenuation.FromDb(15) }),
            1e-5
        );

    [Theory]
    [InlineData(FieldModel.FarField)]
    [InlineData(FieldModel.Auto)]
    public void Without_a_pattern_the_peak_gain_holds_everywhere_with_a_warning(FieldModel model)
    {
        ExposureField field = new(Make.Site(Make.Fed(900, 40, 17)), Make.FreeSpace with { Model = model });
        Assert.All(field.Evaluate([new(0, 0, 20), new(0, -10, 30), new(6, 0, 38)]), value =>
            Close.InDb(OnAxis, value.Density.WattsPerSquareMetre, 0.006)
        );
        Assert.Contains(field.Warnings, warning => warning.Code == "no-pattern");
    }

    /// <summary>Φ = 1.13446 rad, r₀ = 9.47631 m; and for the omni r₀ = 10 m.</summary>
    [Theory]
    [InlineData(65, 17, 0, 4, 6.735500)]
    [InlineData(65, 17, 32.5, 4, 3.367750)]
    [InlineData(360, 10, 140, 4, 1.242791)]
    public void Cylindrical_is_the_spatial_peak_formula(double width, double dbi, double phi, double rho, double expected)
    {
        (double sin, double cos) = double.SinCosPi(phi / 180);
        Close.To(
            expected,
            Make.Site(Make.Panel(dbi: dbi, horizontal: width))
                .DensityAt(rho * sin, rho * cos, 30.5, new FieldOptions { Model = FieldModel.Cylindrical }),
            1e-3
        );
    }

    [Fact]
    public void Cylindrical_hands_over_to_auto_where_it_says_nothing()
    {
        Site site = Make.Site(Make.Panel());
        ExposureField cylindrical = new(site, new FieldOptions { Model = FieldModel.Cylindrical });
        Position[] points = [new(0, 2, 27), new(0, -2, 30)];
        Assert.All(points, point => Close.InDb(new ExposureField(site, Make.FreeSpace).At(point).Ratio, cylindrical.At(point).Ratio, 0.01));
        Assert.Contains(cylindrical.Warnings, warning => warning.Code == "cylindrical-range");
    }

    /// <summary>87 V/m at 5 MHz for stimulation, against 38.9 V/m for heating: 40 V/m twice, at a duty of 1%.</summary>
    [Fact]
    public void Stimulation_adds_fields_and_ignores_duty()
    {
        Band band = Make.Eirp(5, 40 * 40 * 100 * 100 / 30.0) with { Duty = 0.01 };
        Site site = Make.Site(Make.Antenna(band), Make.Antenna(band, id: "B"));
        Close.To(80.0 / 87 * 80 / 87, new ExposureField(site, Make.FarField).At(new Position(0, 100, 30)).Ratio, 1e-5);
    }

    [Fact]
    public void A_frequency_range_takes_its_strictest_limit()
    {
        Band band = Make.Eirp(1805, 1000) with { UpperFrequency = Frequency.FromMegahertz(1880) };
        Close.To(0.795775 / 9.025, new ExposureField(Make.Site(band), Make.FarField).At(new Position(0, 10, 30)).Ratio, 1e-5);
    }

    [Theory]
    [InlineData(FieldModel.FarField)]
    [InlineData(FieldModel.Auto)]
    [InlineData(FieldModel.Cylindrical)]
    public void The_antennas_own_centre_has_a_finite_value_far_over_the_limit(FieldModel model)
    {
        ExposureField field = new(Make.Site(Make.Panel()), new FieldOptions { Model = model });
        Assert.InRange(field.At(new Position(0, 0, 30)).Ratio, 5, 1e12);
        Assert.False(field.IsModelled(new Position(0, 0, 31.08)));
        Assert.True(field.IsModelled(new Position(0, 0, 31.09)));
    }

    [Fact]
    public void A_site_built_in_code_is_checked_too()
    {
        Site site = Make.Site(Make.Panel() with { Duty = 1.5, Gain = null, LengthMetres = double.NaN });
        Assert.Equal(3, Assert.Throws<InputException>(() => new ExposureField(site, Make.FarField)).Problems.Count);
    }
}
