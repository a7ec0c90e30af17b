using System.Text.Json.Nodes;
using Fieldbound.Methods;

namespace Fieldbound.Tests.Methods;

public sealed class SwissTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>A sheet that Swisscom filed in 2022 for Alpthal: three sectors with a low and a high band each, under the cap of 15 dB.</summary>
    [Fact]
    public void The_first_test_vector_holds()
    {
        double[] erp = [1000, 570, 1000, 2510, 1480, 1950];

        Study omen = StudyOf(Around(erp, [45.3, 45.4, 45.3], [15, 5.3, 11.8, 15, 4.6, 10.2], "Place"), capDb: 15);
        Study oka = StudyOf(Around(erp, [8.2, 11.0, 8.2], [20, 20, 20, 20, 20, 20], "Place, limits: switzerland"), capDb: 15);

        Close.To(5.00, omen.Places[0]["e_v_m"].Value.Value, 0.005);
        Close.To(13.25, ValueOf(oka, "accessible_e_v_m"), 0.005);
        Close.To(27.2, ValueOf(oka, "accessible_percent"), 0.005);
    }

    [Fact]
    public void So_do_its_perimeter_and_objection_radius()
    {
        Study study = StudyOf(Sectors("10,738,1000", "130,738,570", "250,738,1000", "10,1805,2510", "130,1805,1480", "250,1805,1950"));

        Assert.Equal(5, ValueOf(study, "limit_v_m"));
        Assert.Equal(124.42, ValueOf(study, "perimeter_m"), 0.005);
        Assert.Equal(829.43, ValueOf(study, "objection_radius_m"), 0.005);
    }

    /// <summary>A recalculation of a Zurich sheet of 2025, under the cap of 30 dB.</summary>
    [Fact]
    public void The_second_test_vector_holds()
    {
        double[] erp = [300, 450, 700, 875, 1125, 1445, 350, 500, 600];

        Study study = StudyOf(Around(erp, [69.59, 69.10, 68.41], [22.1, 15.7, 0.1, 35, 15.8, 0.7, 35, 15.6, 2.0], "Place"));

        Close.To(4.96, study.Places[0]["e_v_m"].Value.Value, 0.005);
        Assert.True(study.Places[0]["to_be_measured"].IsMet);
    }

    [Theory]
    [InlineData("0,900,100", "90,900,100", 4, 200)]
    [InlineData("0,1800,100", "91,2600,100", 6, 100)]
    [InlineData("350,900,100", "70,1800,100", 5, 200)]
    [InlineData("0,900,100", "80..200,900,100", 4, 200)]
    [InlineData("0,900,100", "100..260,900,100", 4, 100)]
    public void The_limit_follows_the_bands_and_the_sector_the_azimuths(string first, string second, double limit, double erp)
    {
        Study study = StudyOf(Sectors(first, second));

        Assert.Equal(limit, ValueOf(study, "limit_v_m"));
        Assert.Equal(erp, ValueOf(study, "sector_erp_w"), 1e-6);
    }

    /// <summary>The window is 50 m away and 8° down. At its worst tilt the beam points at it: 7·√1000/50 = 4.43 V/m.</summary>
    [Theory]
    [InlineData("mechanical_tilt_deg: 0..10", "", 4.427)]
    [InlineData("mechanical_tilt_deg: 2, electrical_tilt_deg: 0..9", "", 4.427)]
    [InlineData("mechanical_tilt_deg: 8", ", wall_loss_db: 5", 2.490)]
    [InlineData("mechanical_tilt_deg: 8, duty: 0.5, power_reduction: 0.25", "", 2.214)]
    [InlineData("mechanical_tilt_deg: 8, power_reduction: 0.1, array_columns: 1, array_rows: 16", "", 1.980)]
    public void A_place_takes_the_worst_tilt_its_wall_and_the_correction_factor(string antenna, string place, double field)
    {
        Study study = StudyOf(WithWindow(antenna, place));

        Close.To(field, study.Places[0]["e_v_m"].Value.Value, 0.005);
    }

    [Theory]
    [InlineData("mechanical_tilt_deg: 0", "", Verdict.Compliant)]
    [InlineData("mechanical_tilt_deg: 8", "", Verdict.Exceeded)]
    [InlineData("mechanical_tilt_deg: 8", ", limits: switzerland", Verdict.Inconclusive)]
    [InlineData("mechanical_tilt_deg: 8, power_reduction: 0.4", "", Verdict.Inconclusive)]
    public void The_verdict_needs_the_installation_limit_kept_under_every_guess(string antenna, string place, Verdict verdict) =>
        Assert.Equal(verdict, AssessedStudy.Of(StudyOf(WithWindow(antenna, place)), default).Verdict);

    [Fact]
    public void A_value_measured_over_the_installation_limit_is_not_compliant()
    {
        Site site = WithWindow("mechanical_tilt_deg: 0", "");
        Measurement value = new()
        {
            Id = "M",
            Position = new Position(0, 49.5, 23),
            Density = PowerDensity.FromVoltsPerMetre(4.5),
        };

        Assert.Equal(Verdict.Inconclusive, AssessedStudy.Of(StudyOf(site with { Measurements = [value] }), default).Verdict);
    }

    /// <summary>An isotropic 1,000 W ERP hangs 10 m over the host's concrete roof: 7·√1000/10 less 15 dB is 3.94 V/m under it.</summary>
    [Fact]
    public void The_search_proposes_the_three_worst_buildings_and_a_roof_counts_under_its_antennas()
    {
        Building[] others = [.. Enumerable.Range(1, 5).Select(i => Towns.Block($"B{i}", 60 * i, -5, 10, 20))];
        Building host = Towns.Block("Host", -5, -5, 10, 20) with { RoofMaterial = SurfaceMaterial.Concrete };
        Site site = Make.Site(Make.Eirp(1800, 1640)) with { Buildings = [.. others, host] };

        Study study = StudyOf(site);

        Assert.Equal(["Host", "B1", "B2"], study.Places.Select(place => place.Id));
        Close.To(3.936, study.Places[0]["e_v_m"].Value.Value, 0.005);
        Close.To(7 * Math.Sqrt(1000) / double.Hypot(60, 10), study.Places[1]["e_v_m"].Value.Value, 0.005);
    }

    [Fact]
    public void The_report_is_in_German_has_the_sheets_and_counts_a_downtilt_negative()
    {
        Study study = StudyOf(WithWindow("mechanical_tilt_deg: 8", ""));

        string html = Report.Of(study, new ReportOptions(), default).ToHtml();

        Assert.Matches("(?s)lang=\"de\".*blatt 1.*blatt 2.*>-8,0<.*blatt 3a.*blatt 4a.*blatt 5", html);
        Assert.Contains("not the official form", Report.Of(study, new ReportOptions { Language = "en" }, default).ToHtml());
    }

    [Fact]
    public void A_compliant_cover_names_the_installation_limit()
    {
        Study study = StudyOf(Fieldbound.Formats.SiteFile.Read(Run.Example("swiss/site.yaml")));

        string cover = Report.Of(study, new ReportOptions { Language = "en" }, default).ToHtml().Split("Contents")[0];

        Assert.Contains("against the installation limit of 5 V/m", cover, StringComparison.Ordinal);
    }

    [CorpusFact]
    public void The_command_gives_the_filed_values_of_the_Geneva_site()
    {
        JsonNode result = Run.JsonOf(
            "method swiss --max-attenuation 15dB",
            SwissSite.WriteSite(Repository.Corpus, "GE_0002A", scratch.Folder)
        );

        Dictionary<string, double> computed = result["places"]
            .AsArray()
            .ToDictionary(place => (string)place["id"], place => (double)place["e_v_m"]);
        Assert.Equal(10, computed.Count);
        Assert.All(SwissSite.Filed(Repository.Corpus, "GE_0002A"), place => Close.To(place.Value, computed[place.Key], 0.01));
        Assert.Equal(91, (double)result["perimeter_m"], 0.5);
    }

    private static Study StudyOf(Site site, double? capDb = null) =>
        Study.Of("swiss", site, new MethodOptions { MaxAttenuation = capDb is { } db ? Attenuation.FromDb(db) : null }, default);

    private static double ValueOf(Study study, string key) => study.SiteValues.Single(value => value.Key == key).Value.Value;

    /// <summary>Each row is an azimuth, a frequency and an ERP.</summary>
    private Site Sectors(params string[] rows) =>
        scratch.Read(
            "azimuth_deg,frequency_mhz,erp_w,height_m,h_beamwidth_deg,v_beamwidth_deg\n"
                + string.Join('\n', rows.Select(row => row + ",30,65,8"))
        );

    private Site WithWindow(string antenna, string place) =>
        scratch.Read(
            $$"""
            version: 1
            antennas: [{ id: A, height_m: 30, azimuth_deg: 0, frequency_mhz: 900, erp_w: 1000, h_beamwidth_deg: 65, v_beamwidth_deg: 8, {{antenna}} }]
            places: [{ id: Window, x_m: 0, y_m: 49.5134, z_m: 23.0413{{place}} }]
            """,
            "site.yaml"
        );

    /// <summary>Antennas level with a place, each at its distance. Its pattern loses 1 dB for each 2°, and it is turned until it has its loss.</summary>
    private Site Around(double[] erp, double[] distances, double[] lossesDb, string place)
    {
        string horizontal = Make.Rows(angle => Math.Min(40, Math.Abs(Math.IEEERemainder(angle, 360)) / 2));
        scratch.Write(
            "p.msi",
            $"NAME p\nGAIN 18 dBi\nHORIZONTAL 360\n{horizontal}\nVERTICAL 360\n{Make.Rows(angle => Make.Parabola(angle, 20))}"
        );
        IEnumerable<string> rows = erp.Select(
            (watts, i) =>
                Invariant(
                    $"  - {{ id: A{i}, y_m: {-distances[i % 3]}, x_m: 0, height_m: 500, azimuth_deg: {2 * lossesDb[i]}, frequency_mhz: {(i < 3 ? 738 : 1805)}, erp_w: {watts}, pattern: p.msi }}"
                )
        );
        return scratch.Read(
            $"version: 1\nantennas:\n{string.Join('\n', rows)}\nplaces: [{{ x_m: 0, y_m: 0, z_m: 500, id: {place} }}]",
            "site.yaml"
        );
    }
}
