using System.Text;
using System.Text.Json.Nodes;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Fieldbound.Tests.Fleets;

public sealed class BadRowTests : IDisposable
{
    private const string Good = "X,A,1,1,30,900,100\n";
    private const string Header = "operator,site_id,latitude,longitude,height_m,frequency_mhz,eirp_w\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("X,A,1,1,30,900,lots", "row 3, column eirp_w: \"lots\" is not a number")]
    [InlineData("X,A,1,1,,900,100", "row 3, column height_m")]
    [InlineData("X,A,1,1,30,0.001,100", "row 3, column frequency_mhz")]
    [InlineData("X,A,95,1,30,900,100", "row 3, column latitude")]
    [InlineData("X,A,2,1,30,900,100", "111 km from others")]
    [InlineData("X,A,1,1,30,900", "row 3: The row has 6 cells")]
    [InlineData("X, Ltd,A,1,1,30,900,100", "row 3: The row has 8 cells")]
    [InlineData("X", "row 3: The row has 1 cells")]
    [InlineData("X,,,,30,900,100", "row 3: The row has no site_id")]
    public void A_bad_row_is_named_and_keeps_its_site_and_the_neighbours_from_being_compliant(string bad, string expected)
    {
        Run run = scratch.Fleet($"{Header}{Good}{bad}\nX,N,1,1,30,900,100\nX,Z,5,5,30,900,100\n");
        var sites = run.Sites();

        Assert.Equal(("inconclusive", "bad-data"), (sites["A"]["verdict"], sites["A"]["finding"]));
        Assert.Contains(expected, sites["A"]["problems"], StringComparison.Ordinal);
        Assert.Equal(("inconclusive", "compliant"), (sites["N"]["verdict"], sites["Z"]["verdict"]));
        Assert.Equal(4, sites.Values.Sum(row => row.Number("rows")));
        Assert.Matches($@"Total +{sites.Count} +4\n", run.Error);
        Assert.Equal(
            2,
            Run.Of("assess", scratch.Write("site.yaml", Run.Of("fleet", scratch.At("register.csv"), "--export", "A").Output)).Code
        );
    }

    [Theory]
    [InlineData("X,H,46.08,14.50001,6,900")]
    [InlineData("H,46.08,14.50001,6,900,300")]
    [InlineData("X, Ltd,H,46.08,14.50001,6,900,300")]
    [InlineData("X,H,46.08,14.50001,6,900,300,5")]
    [InlineData("X,H,46,08,14,50001,6,900,300")]
    public void A_broken_row_counts_against_its_neighbours_though_its_site_has_no_other(string broken)
    {
        var sites = scratch.Fleet($"{Header}X,G,46.08,14.5,6,900,300\n{broken}\nX,Far,46.081,14.5,6,900,300\n").Sites();

        Assert.Equal(("bad-data", "compliant"), (sites["G"]["finding"], sites["Far"]["finding"]));
        Assert.StartsWith("row 3", sites["G"]["problems"], StringComparison.Ordinal);
        Assert.Equal(
            2,
            Run.Of("assess", scratch.Write("site.yaml", Run.Of("fleet", scratch.At("register.csv"), "--export", "G").Output)).Code
        );
    }

    [Fact]
    public void A_missing_cell_is_noticed_though_the_last_column_is_ignored()
    {
        Run run = scratch.Fleet("site_id,latitude,longitude,height_m,frequency_mhz,eirp_w,loss_db,note\nA,1,1,3,900,1,\n");

        Assert.Equal("bad-data", run.Sites()["A"]["finding"]);
        Assert.Contains("the rest is taken as empty: 2", Run.Of("assess", scratch.At("register.csv")).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_wide_rows_on_one_line_count_against_the_neighbours_of_both()
    {
        string rest = string.Concat(Enumerable.Repeat(",note", 30));

        var sites = scratch
            .Fleet(
                $"{Header.TrimEnd()}{rest}\nX,G,46.08,14.5,6,900,300{rest}\nX,K,40,10,6,900,300{rest}X,H,46.08,14.50001,6,900,300{rest}\n"
            )
            .Sites();

        Assert.Equal("bad-data", sites["G"]["finding"]);
    }

    [Fact]
    public void The_summary_says_how_many_sites_are_in_nobodys_sum()
    {
        Assert.DoesNotContain("No position", scratch.Fleet(Header + Good).Error, StringComparison.Ordinal);

        Run run = scratch.Fleet($"{Header}{Good}X,B,,,30,900,100\n", "--out", scratch.Folder);

        Assert.All([run.Error, File.ReadAllText(scratch.At("fleet.html"))], text =>
            Assert.Contains("1 of the sites. They are in", text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_site_that_exceeds_on_its_good_rows_says_so_beside_its_problem()
    {
        var site = scratch.Fleet($"{Header}X,A,1,1,3,900,9000\nX,A,1,1,3,900,?\n").Sites()["A"];

        Assert.Equal("exceeds-on-stated-data", site["finding"]);
        Assert.StartsWith("row 3", site["problems"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(",")]
    [InlineData("0,0")]
    public void A_site_with_no_position_has_unknown_neighbours(string position) =>
        Assert.Equal("bad-data", scratch.Fleet($"{Header}X,A,{position},30,900,100\n").Sites()["A"]["finding"]);

    [Fact]
    public void An_open_quote_swallows_no_row_and_a_closed_one_may_span_lines()
    {
        var sites = scratch
            .Fleet(
                $"{Header}\"Open,A,1,1,30,900,100\nX,B,2,2,30,900,100\n\"Two\nlines, \"\"quoted\"\"\",C,3,3,30,900,100\n\"Y\",D,4,4,30,900,?\n"
            )
            .Sites();

        Assert.Equal(["Open", "X", "Two lines, \"quoted\"", "Y"], sites.Values.Select(row => row["operators"]));
        Assert.StartsWith("row 6", sites["D"]["problems"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("utf-16", ";", ",", "\r\n")]
    [InlineData("windows-1252", "\t", ".", "\r")]
    [InlineData("utf-8", "|", ".", "\n\n")]
    public void A_register_as_people_save_it_gives_the_same_rows(string encodingName, string separator, string mark, string newLine)
    {
        string clean = Header + "Telefônica,A,1.5,1.25,30.5,900,100\nX,B,1.5,1.25,20,1842.5,100\n";
        Encoding encoding = Encoding.GetEncoding(encodingName);
        string saved = ("Stations in 2026\n" + clean + Header)
            .Replace(",", separator, StringComparison.Ordinal)
            .Replace(".", mark, StringComparison.Ordinal)
            .ReplaceLineEndings(newLine);

        Run run = Run.Of("fleet", scratch.Write("saved.csv", [.. encoding.Preamble, .. encoding.GetBytes(saved)]));

        Assert.Equal(scratch.Fleet(clean).Output, run.Output);
        Assert.Matches(@"Passed over.* 0 +1\n +Total +2 +3\n", run.Error);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Damaged_rows_never_stop_the_run_or_vanish(int seed)
    {
        Random random = new(seed);
        string[] lines = File.ReadAllLines(Registers.Example);
        string[] damaged =
        [
            .. Enumerable
                .Range(0, 40)
                .Select(_ => lines[random.Next(1, lines.Length)])
                .Select(line =>
                    line.Remove(random.Next(line.Length), 1)
                        .Insert(random.Next(line.Length), random.GetItems([",", "-", "x", "", "\"", "e99", "\0"], 1)[0])
                ),
        ];

        Run run = scratch.Fleet(string.Join('\n', [lines[0], .. damaged]));

        Assert.Equal(40, run.Sites().Values.Sum(row => row.Number("rows")));
        Assert.DoesNotMatch("NaN|Fieldbound failed", run.Output);
    }

    [Fact]
    public void Text_from_the_register_becomes_neither_a_formula_nor_markup()
    {
        const string id = "=1+1",
            name = "@<script>alert(1)</script>";

        var site = Assert.Single(scratch.Fleet($"{Header}{name},{id},-1,-1,30,900,100\n", "--out", scratch.Folder).Sites()).Value;

        Assert.Equal(
            ("'" + id, "'" + name, "'" + name, "-1"),
            (site["site_id"], site["operators"], site["top_operator"], site["latitude"])
        );
        Assert.DoesNotContain("<script", File.ReadAllText(scratch.At("fleet.html")), StringComparison.Ordinal);
        JsonNode feature = JsonNode.Parse(File.ReadAllText(scratch.At("fleet.geojson")))["features"][0];
        Assert.Equal(
            (id, site.Number("max_ratio")),
            ((string)feature["properties"]["site_id"], (double)feature["properties"]["max_ratio"])
        );
        using SpreadsheetDocument workbook = SpreadsheetDocument.Open(scratch.At("fleet.xlsx"), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(workbook).Select(error => error.Description));
        DocumentFormat.OpenXml.Spreadsheet.Cell[] cells =
        [
            .. workbook.WorkbookPart.WorksheetParts.SelectMany(part =>
                part.Worksheet.Descendants<DocumentFormat.OpenXml.Spreadsheet.Cell>()
            ),
        ];
        Assert.Contains(cells, cell => cell.InlineString?.InnerText == id);
        Assert.Contains(cells, cell => cell.CellValue?.Text == site["max_ratio"]);
        Assert.DoesNotContain(cells, cell => cell.CellFormula is not null);
    }

    [Theory]
    [InlineData("height_m,frequency_mhz,eirp_w\n30,900,100\n", "", "site_id")]
    [InlineData("site_id,height_m,frequency_mhz,power\nA,30,900,100\n", "", "no unit")]
    [InlineData(Header, "", "There are no rows")]
    [InlineData("", "", "The file is empty")]
    [InlineData(Registers.Anatel + "1,X,,-5,-35,2100,3,60,17,25,0,65,8,a\n", "", "Add --register anatel")]
    [InlineData(Header + Good, "--register anatel", "NumEstacao")]
    [InlineData(Header + Good, "--register anatell", "Did you mean anatel?")]
    [InlineData(Header + Good, "--shard 3/2", "--shard")]
    [InlineData(Header + Good, "--within 50", "unit")]
    [InlineData(Header + Good, "--export B", "no site \"B\"")]
    public void What_spoils_the_whole_table_is_refused_before_any_row(string table, string options, string expected)
    {
        Run run = scratch.Fleet(table, options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(expected, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_register_is_another_map_and_assess_refuses_its_fills()
    {
        string map = scratch.Write(
            "map.yaml",
            "version: 1\ncolumns:\n  site_id: Nr\n  frequency_mhz: F\n  eirp_w: P\n  height_m: { column: H, unknown: [n/a], if_blank: 12 }\n"
        );

        var sites = scratch.Fleet("Nr,F,P,H\n1,900,100,N/A\n2,900,100,12\n", "--columns", map).Sites();

        Assert.Equal(sites["2"]["max_ratio"], sites["1"]["max_ratio"]);
        Assert.Contains("Only fleet takes", Run.Of("assess", scratch.At("register.csv"), "--columns", map).Error, StringComparison.Ordinal);
    }
}
