using System.Text.Json.Nodes;
using Fieldbound.Formats.Sites;

namespace Fieldbound.Tests.Fields;

/// <summary>Planar arrays: how they are read and settled. <see cref="ReferenceTests"/> holds their field against NEC-2.</summary>
public class PlanarTests
{
    private const string Start = "id,height_m,frequency_mhz,power_w,gain_dbi,azimuth_deg";
    private const string Whole = ",antenna_kind,array_columns,array_rows,width_m,length_m,steering_azimuth_deg,steering_tilt_deg";
    private const string Row = "\nA,30,3500,100,24,0";

    /// <summary>100 W at 24 dBi, 1 km away: P·G/(4πr²).</summary>
    private const double OnBeam = 1.99890e-3;

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 8)]
    [InlineData(40, 0)]
    [InlineData(-44, 5)]
    public void Far_away_every_steered_beam_has_the_gain_less_the_foreshortening(double azimuth, double tilt)
    {
        double foreshortening = double.CosPi(azimuth / 180) * double.CosPi(tilt / 180);

        Close.InDb(OnBeam * foreshortening, Toward(Make.Planar(), azimuth, tilt, 1000), 0.05);
        Close.InDb(OnBeam * foreshortening, Toward(Make.Planar(), azimuth, tilt, 1000, Make.FarField), 0.05);
    }

    [Fact]
    public void Outside_the_steering_range_the_field_is_that_of_side_lobes()
    {
        Assert.InRange(Toward(Make.Planar(), 0, 30, 1000), OnBeam / 100, OnBeam / 15);
        Assert.InRange(Toward(Make.Planar(), 0, -20, 1000), OnBeam / 100, OnBeam / 12);
        Assert.InRange(Toward(Make.Planar(), 180, 0, 1000), OnBeam / 100, OnBeam / 50);
    }

    [Fact]
    public void A_table_gives_the_band_that_code_does_and_keeps_it_through_a_site_file()
    {
        using Scratch scratch = new();
        Site read = scratch.Read($"{Start}{Whole}{Row},planar,8,8,0.343,0.445,-45..45,-3..9\n");
        Site again = scratch.Read(SiteDocument.ToYaml(SiteDocument.Of(read, [], path => path)), "site.yaml");

        Assert.All([read, again], site => Assert.Equal(ArrayOf(Make.Planar()), ArrayOf(site.Antennas[0].Bands[0])));

        static object ArrayOf(Band band) =>
            (band.Kind, band.ArrayColumns, band.ArrayRows, band.WidthMetres, band.LengthMetres, band.SteeringAzimuth, band.SteeringTilt);
    }

    [Fact]
    public void Headers_and_ranges_as_people_type_them_give_the_same_field()
    {
        using Scratch scratch = new();
        const string typed = ",Antenna kind,Array columns,Array rows,Width (mm),Length (mm),Steering azimuth (°),Steering tilt [deg]";
        Site site = scratch.Read($"{Start}{typed}{Row},Massive MIMO,8,8,343,445,±45,-3 to 9\n");

        Close.To(Toward(Make.Planar(), 50, 12, 3), Toward(site.Antennas[0].Bands[0], 50, 12, 3), 1e-9);
    }

    [Theory]
    [InlineData("steering_azimuth_deg", "45", -40, 0, "array-cell")]
    [InlineData("steering_azimuth_deg", "wide", -70, 0, "array-cell")]
    [InlineData("steering_azimuth_deg", "0..120", -70, 0, "array-cell")]
    [InlineData("steering_tilt_deg", "0..10", -58, 5, "steering-assumed")]
    [InlineData("antenna_kind", "planar", 0, 28, "steering-assumed")]
    [InlineData("antenna_kind,steering_tilt_deg,electrical_tilt_deg", "planar,-5..5,6", 0, 10.5, "steering-and-tilt")]
    [InlineData("antenna_kind,steering_azimuth_deg,h_beamwidth_deg", "panel,-50..50,13", 48, 0, "kind-against-values")]
    public void Steering_that_is_unclear_is_covered_and_said(string headers, string cells, double azimuth, double tilt, string code)
    {
        using Scratch scratch = new();
        Site site = scratch.Read($"{Start},{headers}{Row},{cells}\n");
        double foreshortening = double.CosPi(azimuth / 180) * double.CosPi(tilt / 180);

        Close.InDb(OnBeam * foreshortening, Toward(site.Antennas[0].Bands[0], azimuth, tilt, 1000), 0.1);
        Assert.Contains(new ExposureField(site, new FieldOptions()).Warnings, notice => notice.Code == code);
    }

    /// <summary>Version 0.1 opened these tables, and passed the last columns over.</summary>
    [Theory]
    [InlineData("width_m", "300 x 120")]
    [InlineData("Width (mm),Width (in)", "300,11.8")]
    [InlineData("Width (MHz)", "20")]
    [InlineData("depth_m,antenna_kinds", "0,x")]
    [InlineData("antenna_kind", "macro")]
    [InlineData("array_rows,array_columns", "ten,1")]
    [InlineData("steering_azimuth_deg,steering_tilt_deg", "0,n/a")]
    public void A_panel_with_such_columns_opens_and_stays_a_panel(string headers, string cells)
    {
        using Scratch scratch = new();
        Site site = scratch.Read($"{Start},h_beamwidth_deg,v_beamwidth_deg,{headers}\nA,30,900,40,17,0,65,8,{cells}\n");

        Assert.Equal(AntennaKind.Panel, new ExposureField(site, new FieldOptions()).Explain(default)[0].Kind);
    }

    [Fact]
    public void An_envelope_pattern_gives_the_steering_range_and_is_itself_covered()
    {
        using Scratch scratch = new();
        scratch.Write("envelope.msi", Make.Msi("NAME envelope\nGAIN 24 dBi", horizontal: 100, vertical: 22, tilt: 3));
        Site site = scratch.Read($"{Start},antenna_kind,width_m,length_m,pattern{Row},planar,0.343,0.445,envelope.msi\n");
        Band band = site.Antennas[0].Bands[0];

        // Close by it is the array whose beams span the envelope; far away it is no lower than the file.
        Close.InDb(Toward(Make.Planar(), 30, 6, 0.8), Toward(band, 30, 6, 0.8), 1);
        Assert.All([(0, 3), (75, 3), (0, 25), (120, -10)], toward =>
            Assert.True(
                Toward(band, toward.Item1, toward.Item2, 50)
                    >= 0.999 * Toward(band with { Kind = null }, toward.Item1, toward.Item2, 50, Make.FarField)
            )
        );
        Assert.DoesNotContain(new ExposureField(site, new FieldOptions()).Warnings, notice => notice.Code == "steering-assumed");
    }

    [Fact]
    public void With_neither_gain_nor_size_the_peak_gain_holds_everywhere()
    {
        Band band = Make.Eirp(3500, 4 * Math.PI * 1e6) with { Kind = AntennaKind.Planar, HorizontalBeamwidth = Angle.FromDegrees(13) };

        Close.InDb(1, Toward(band, 180, 40, 1000), 0.01);
    }

    [Theory]
    [InlineData(0.75, 0.25, true)]
    [InlineData(0.643, 0.25, true)]
    [InlineData(0.75, 0.32, false)]
    [InlineData(1, 0.25, false)]
    public void The_downlinks_share_in_both_factors_is_warned_of(double duty, double reduction, bool warns)
    {
        Site site = Make.Site(Make.Planar() with { Duty = duty, PowerReduction = reduction });

        Assert.Equal(warns, site.Assess().Warnings.Any(notice => notice.Code == "tdd-twice"));
    }

    /// <summary>Each row is a slip in writing down an array that exceeds the limit: 8 by 12, 0.4 by 0.8 m, 24.5 dBi, -60..60, -2..12.</summary>
    [Theory]
    [InlineData("24.5,planar,8,12,0.4,0.8,-60..60,-2..12,,,", "exceeded")]
    [InlineData("24.5,planar,8,12,400,0.8,-60..60,-2..12,,,", "exceeded")]
    [InlineData("24.5,planar,8,12,0.4,0.8,-60..60,\"-2,12\",,,", "exceeded")]
    [InlineData("24.5,planar,8,,,,-60..60,-2..12,,,", "exceeded")]
    [InlineData("17,planar,8,12,0.4,0.8,-60..60,-2..12,,,", "array-gain")]
    [InlineData("17,planar,,,0.4,0.8,-60..60,-2..12,,,", "array-gain")]
    [InlineData("24.5,,,,0.4,0.8,,,13,6,", "may-steer")]
    [InlineData("24.5,panel,8,12,0.4,0.8,,,13,6,", "may-steer")]
    [InlineData("24.5,dish,8,12,,,-60..60,-2..12,,,0.8", "may-steer")]
    [InlineData("24.5,panel,,,0.4,0.8,,,13,6,", "compliant")]
    public void A_slip_in_an_arrays_row_does_not_make_it_compliant(string cells, string outcome)
    {
        using Scratch scratch = new();
        string header = $"id,height_m,frequency_mhz,power_w,azimuth_deg,gain_dbi{Whole},h_beamwidth_deg,v_beamwidth_deg,diameter_m";
        JsonNode result = Run.Of("assess", scratch.Write("a.csv", $"{header}\nA,9,3600,200,0,{cells}\n"), "--format", "json").Json;

        string verdict = (string)result["verdict"];
        Assert.Equal(outcome, verdict == "inconclusive" ? (string)result["doubts"][0]["id"] : verdict);
    }

    [Fact]
    public void A_traffic_beam_that_is_given_a_range_of_azimuth_is_not_doubted()
    {
        using Scratch scratch = new();
        string table = scratch.Write("a.csv", $"{Start},h_beamwidth_deg,v_beamwidth_deg\nA,30,3500,100,24,30..150,13,6\n");

        Assert.Empty(Run.Of("assess", table, "--format", "json").Json["doubts"].AsArray());
    }

    /// <summary>Midway between the beam and its grating lobe, eight elements give 1/8 of the beam's amplitude.</summary>
    [Fact]
    public void The_side_lobes_of_eight_rows_do_not_fall_under_an_eighth()
    {
        Band level = Make.Planar() with { SteeringTilt = (Tilt.Down(0), Tilt.Down(0)) };
        double spacing = 0.445 / 8 / (299.792458 / 3500);
        double tilt = double.RadiansToDegrees(Math.Asin(0.5 / spacing));

        Assert.InRange(Toward(level, 0, tilt, 1000) / (OnBeam * double.CosPi(tilt / 180) / 64), 1, 2);
    }

    [Fact]
    public void The_zone_is_as_wide_as_the_steering_range_and_fleet_agrees_with_assess()
    {
        using Scratch scratch = new();
        string table = scratch.Write("a.csv", $"site_id,{Start}{Whole}\nS,A,4,3500,100,24,0,planar,8,8,0.343,0.445,-45..45,-3..9\n");
        JsonNode result = Run.JsonOf("assess --reflection 1", table);

        // The beam reaches √(25119/(4π·10)) = 14.1 m, and at 45° it reaches 14.1·√cos 45°, which is 8.4 m to the side.
        Assert.InRange((double)result["antennas"][0]["zones"]["public"]["front_m"], 14.1, 15.3);
        Assert.InRange((double)result["antennas"][0]["zones"]["public"]["width_m"], 16.8, 20.5);
        Assert.Equal("exceeded", (string)result["verdict"]);
        Assert.Contains("exceeded", Run.Of("fleet", table).Output, StringComparison.Ordinal);
    }

    private static double Toward(Band band, double azimuth, double tilt, double range, FieldOptions options = null)
    {
        Position point = Frame
            .Facing(new Position(0, 0, 30), Angle.FromDegrees(azimuth), Tilt.Down(tilt))
            .ToWorld(new Vector3D(0, range, 0));
        return Make.Site(band).DensityAt(point.X, point.Y, point.Z, options ?? Make.FreeSpace);
    }
}
