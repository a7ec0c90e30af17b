using System.Text.Json.Nodes;

namespace Fieldbound.Tests.Fleets;

public sealed class ScreeningTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Neighbours_add_up_to_the_stated_distance_and_each_keeps_its_row()
    {
        // At the equator 0.0004° of longitude is 44.5 m. So A and C are each near B, and not near each other.
        string table =
            Registers.Header + "A,X,0,10,12,2100,1000\nM,Y,0,10,12,2100,3000\nB,X,0,10.0004,12,2100,1\nC,X,0,10.0008,12,2100,1000\n";

        var sites = scratch.Fleet(table, "--reflection", "1").Sites();
        var alone = scratch.Fleet(table, "--within", "0m").Sites();

        // S = EIRP/(4πr²) at 10 m under the antenna, against 10 W/m².
        const double perKilowatt = 1000 / (4 * Math.PI * 100) / 10;
        Assert.Equal(["B; M", "A; C; M", "B", "A; B"], sites.Values.Select(row => row["neighbours"]));
        Assert.Equal(4 * perKilowatt, sites["A"].Number("max_ratio"), 0.002 * perKilowatt * 4);
        Assert.Equal(perKilowatt, sites["C"].Number("max_ratio"), 0.002 * perKilowatt);
        Assert.Equal(0.25, sites["A"].Number("own_share"), 0.001);
        Assert.Equal(("M/1", "Y"), (sites["A"]["top_antenna"], sites["A"]["top_operator"]));
        Assert.Equal(10.0008, sites["C"].Number("worst_longitude"), 1e-6);
        Assert.Equal(["M", "", "", "A"], alone.Values.Select(row => row["neighbours"]));
    }

    [Theory]
    [InlineData(0, 179.9999, 0, -179.9999)]
    [InlineData(69.65, 18.95, 69.6503, 18.9507)]
    [InlineData(-33.4, -70.6, -33.40044, -70.6)]
    public void Neighbours_are_found_anywhere_on_earth(double latitude, double longitude, double otherLatitude, double otherLongitude) =>
        Assert.Equal(
            "B",
            scratch
                .Fleet(
                    Registers.Header + Invariant($"A,X,{latitude},{longitude},12,900,10\nB,X,{otherLatitude},{otherLongitude},12,900,10\n")
                )
                .Sites()["A"]["neighbours"]
        );

    [Fact]
    public void The_order_of_the_rows_changes_nothing_but_their_numbers()
    {
        string[] lines = [.. File.ReadAllLines(Registers.Example).Where(line => !line.Contains("sixty", StringComparison.Ordinal))];

        Assert.Equal(
            scratch.Fleet(string.Join('\n', lines)).Output,
            scratch.Fleet(string.Join('\n', lines.Skip(1).Reverse().Prepend(lines[0]))).Output
        );
    }

    [Theory]
    [InlineData("0101")]
    [InlineData("0102")]
    [InlineData("0103")]
    [InlineData("2002")]
    public void Fleet_agrees_with_assess_on_the_exported_site(string id) =>
        Agrees(Run.Of("fleet", Registers.Example, "--limits", "greece-70").Sites()[id], Registers.Example, "--limits", "greece-70");

    [CorpusFact]
    public void Natal_gives_a_row_for_each_station_and_a_sample_agrees_with_assess()
    {
        string[] natal = [Corpus.At("registers", "br_anatel_natal_2024.csv"), "--register", "anatel"];

        var sites = Run.Of(["fleet", .. natal]).Sites();

        Assert.Equal((351, 6066), (sites.Count, sites.Values.Sum(row => row.Number("rows"))));
        Assert.Contains(sites.Values, row => row["operators"].Contains("TELEFÔNICA", StringComparison.Ordinal));
        Assert.All(sites.Values, row => Assert.InRange(row.Number("max_ratio_bound") / row.Number("max_ratio"), 1, 1.02));
        Assert.All(sites.Values.Where((_, i) => i % 35 == 1), row => Agrees(row, natal));
    }

    [Fact]
    public void An_excess_on_stated_data_is_told_from_one_on_filled_blanks()
    {
        var sites = scratch
            .Fleet(
                Registers.Anatel
                    + "stated,X,,-5,-35,2100,3,60.000,17,25,0,65,-8,a\nstated,X,,-5,-35,900,30,,15,25,0,65,2,b\n"
                    + "assumed,X,,-6,-35,2100,,60.000,17,25,0,65,.00,c\nassumed,X,,-6,-35,900,30,40,15,25,0,65,2,d\n",
                "--register",
                "anatel"
            )
            .Sites();

        Assert.All(sites.Values, row => Assert.Equal("exceeded", row["verdict"]));
        Assert.Equal(("exceeds-on-stated-data", "exceeds-on-assumptions"), (sites["stated"]["finding"], sites["assumed"]["finding"]));
        Assert.InRange(sites["assumed"].Number("stated_ratio"), 1e-5, 0.01);
        Assert.Contains("no height: 2 m", sites["assumed"]["assumed"], StringComparison.Ordinal);
        Assert.Contains("negative tilt taken as down", sites["stated"]["assumed"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, "", "no height")]
    [InlineData(1, "0", "no power")]
    [InlineData(2, ".00", "no gain")]
    [InlineData(3, "1900-01-24", "no front_to_back")]
    [InlineData(4, "", "no azimuth")]
    [InlineData(5, "0", "no h_beamwidth")]
    [InlineData(6, "", "no mechanical_tilt")]
    public void A_filled_blank_is_flagged_and_gives_no_less_than_any_likely_value(int column, string blank, string flag)
    {
        string[][] likely =
        [
            ["15", "3", "60"],
            ["60", "10", "200"],
            ["17", "2", "25"],
            ["25", "15", "40"],
            ["0", "90", "180"],
            ["65", "30", "360"],
            ["4", "0", "45"],
        ];
        string table =
            Registers.Anatel
            + string.Concat(
                likely[column]
                    .Append(blank)
                    .Select(
                        (value, i) =>
                            $"{i},X,,-{i + 1},-35,2100,{string.Join(',', likely.Select((values, at) => at == column ? value : values[0]))},a\n{i},X,,-{i + 1},-35,900,15,40,15,25,90,65,8,b\n"
                    )
            );

        var sites = scratch.Fleet(table, "--register", "anatel").Sites();

        Assert.Contains(flag, sites["3"]["assumed"], StringComparison.Ordinal);
        Assert.All(sites.Values.SkipLast(1), stated =>
            Assert.InRange(stated.Number("max_ratio"), 1e-6, sites["3"].Number("max_ratio_bound"))
        );
    }

    [Fact]
    public void Repeated_rows_and_a_decimal_comma_count_in_full()
    {
        const string row = "X,\"Rua A, 1\",-5,-35,2100,\"12,5\",60.000,17,25,0,65,-4";

        var sites = scratch
            .Fleet($"{Registers.Anatel}007,{row},a\n007,{row},b\n7,X,,-6,-35,2100,12.5,120,17,25,0,65,4,c\n", "--register", "anatel")
            .Sites();

        Assert.Equal(sites["7"].Number("max_ratio"), sites["007"].Number("max_ratio"), 1e-12);
    }

    [Fact]
    public void A_table_without_positions_names_its_patterns_and_each_site_stands_alone()
    {
        scratch.Write("panel.msi", File.ReadAllBytes(Repository.At("validation", "fullwave", "panel-900.msi")));

        var sites = scratch
            .Fleet(
                "site_id,id,x_m,height_m,frequency_mhz,power_w,azimuth_deg,pattern\nA,1,3,9,900,40,30,panel.msi\nB,1,3,9,900,40,30,gone.msi\n"
            )
            .Sites();

        Assert.Contains("assessed alone", sites["A"]["assumed"], StringComparison.Ordinal);
        Assert.Contains("gone.msi does not exist", sites["B"]["problems"], StringComparison.Ordinal);
        Agrees(sites["A"], scratch.At("register.csv"));
    }

    private void Agrees(Dictionary<string, string> row, params string[] register)
    {
        JsonNode result = Run.JsonOf(
            "assess",
            scratch.Write("exported/site.yaml", Run.Of(["fleet", .. register, "--export", row["site_id"]]).Output)
        );

        Assert.Equal(row["verdict"], (string)result["verdict"]);
        Assert.Equal(1, row.Number("max_ratio") / (double)result["max_ratio"], 1e-9);
        Assert.Equal(1, row.Number("max_ratio_bound") / (double)result["max_ratio_bound"], 1e-9);
        Assert.Equal(row.Number("worst_x_m"), (double)result["worst_point"]["x_m"], 1e-6);

        // Both radii enclose the zone: that of assess by 2% and 4 cm at most, and ours by 10% and 10 cm.
        double sphere = result["antennas"]
            .AsArray()
            .Where(antenna => ((string)antenna["id"]).StartsWith(row["site_id"] + "/", StringComparison.Ordinal))
            .Max(antenna => (double)antenna["zones"]["public"]["sphere_radius_m"]);
        Assert.InRange(row.Number("largest_zone_m"), sphere - Math.Max(0.04, 0.02 * sphere), sphere + Math.Max(0.1, 0.1 * sphere));
    }
}
