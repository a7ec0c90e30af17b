using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Tests.Reports;

public sealed partial class ReportTests : IDisposable
{
    private const string MeetsTheLimits = "the site meets the limits";
    private const string OnePixel = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    private readonly Scratch scratch = new();

    public static TheoryData<string, string, string, string> Studies =>
        new()
        {
            { "albanian", "albanian/site.yaml", "sq", "main_lobe_m side_lobe_m min_height_m" },
            { "czech", "cernosice/site.yaml", "cs", "front_m width_m below_m back_m worker_m" },
            { "greek", "greek/site.yaml", "el", "near_field_end_m far_field_start_m" },
            { "slovenian", "slovenian/site.yaml", "sl", "sensitive_m protected_m" },
        };

    private IEnumerable<string> Reports => ((string[])["html", "pdf", "docx"]).Select(format => scratch.At("out/report." + format));

    private JsonNode Result => JsonNode.Parse(File.ReadAllText(scratch.At("out/result.json")));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("en")]
    [InlineData("el")]
    public void All_three_formats_hold_the_numbers_of_the_result(string code)
    {
        Write("assess", Run.Example("rooftop/site.yaml"), "--language", code);
        (JsonNode result, char mark) = (Result, Language.Of(code).DecimalMark);

        foreach (string[] lines in Reports.Select(ReadBack.Lines))
        {
            foreach (
                (JsonNode antenna, string group) in result["antennas"]
                    .AsArray()
                    .SelectMany(antenna => new[] { (antenna, "public"), (antenna, "occupational") })
            )
            {
                string sizes = string.Join(' ', antenna["zones"][group].AsObject().Select(size => Centimetres(size.Value, mark)));
                Assert.Contains(lines, line =>
                    line.StartsWith((string)antenna["id"], StringComparison.Ordinal) && line.EndsWith(sizes, StringComparison.Ordinal)
                );
            }

            foreach (JsonNode place in result["places"].AsArray().Take(20))
            {
                string numbers =
                    $"{Digits((double)place["e_v_m"], mark)} {Digits(100 * (double)place["max_ratio"], mark)}% {Digits(100 * (double)place["max_ratio_bound"], mark)}%";
                Assert.Contains(lines, line => line.EndsWith(numbers, StringComparison.Ordinal));
            }

            Assert.Contains(lines, line =>
                line.Contains(
                    Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Run.Example("rooftop/antennas.csv")))),
                    StringComparison.Ordinal
                )
            );
            Assert.Contains(lines, line => line.Contains((string)result["program"], StringComparison.Ordinal));
        }

        AssertValidDocx();
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void Each_method_has_its_report_in_its_own_language_and_in_English(string method, string example, string own, string keys)
    {
        foreach (Language language in new[] { Language.Of(own), Language.English })
        {
            Assert.Equal(0, Write("method", method, Run.Example(example), "--language", language.Code).Code);

            foreach (string[] lines in Reports.Select(ReadBack.Lines))
            {
                Assert.All(Result["antennas"].AsArray(), antenna =>
                    Assert.Contains(lines, line =>
                        line.Contains(
                            string.Join(' ', keys.Split(' ').Select(key => Centimetres(antenna[key], language.DecimalMark))),
                            StringComparison.Ordinal
                        )
                    )
                );
            }

            string[] html = ReadBack.Lines(Reports.First());
            Assert.Contains(html, line => line.EndsWith(language["Conclusion"], StringComparison.Ordinal));

            // A decimal point before a unit would be a number that missed the language's mark.
            Assert.Equal(language == Language.English, html.Any(PointBeforeUnit().IsMatch));
            AssertValidDocx();
        }
    }

    [Fact]
    public void A_reviewer_can_redo_each_row_of_the_working()
    {
        Run.Of("assess", Run.Czech, "--reflection", "1.6", "--out", scratch.At("out"));

        double[][] rows =
        [
            .. ReadBack
                .Lines(Reports.First())
                .Select(line => WorkingRow().Match(line))
                .Where(row => row.Success)
                .Select(row => row.Groups[1].Captures.Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)).ToArray()),
        ];

        Assert.Equal(6, rows.Length);
        Assert.All(rows, row => Close.To(100 * row[3] / row[4], row[5], 0.012));

        // The first table of terms is that of the first row.
        Close.To(1.6 * 1.6 * rows[0][1], Term("EIRP"), 0.001);
        Close.To(Term("EIRP") * Math.Pow(10, -Term("A") / 10) / (4 * Math.PI * Term("r") * Term("r")), Term("S_far"), 0.005);
        Close.To(Term("S_model") * Math.Pow(10, Term("ΔS") / 10), rows[0][3], 0.012);

        double Term(string symbol)
        {
            string line = ReadBack
                .Lines(Reports.First())
                .First(each => each.StartsWith(symbol + " ", StringComparison.Ordinal) && TermValue().IsMatch(each));
            return double.Parse(TermValue().Match(line).Groups[1].Value, CultureInfo.InvariantCulture);
        }
    }

    [Theory]
    [InlineData("A,30,900,100", "COMPLIANT", "Under the stated assumptions")]
    [InlineData("A,5,900,10000", "EXCEEDED", "Lower the power of all antennas to")]
    [InlineData("A,1,900,0.001", "INCONCLUSIVE", "Raise all antennas by")]
    public void The_conclusion_follows_the_verdict(string row, string word, string words)
    {
        Write("assess", scratch.Write("t.csv", "id,height_m,frequency_mhz,eirp_w\n" + row));

        Assert.All(Reports.Select(ReadBack.Squeezed), text =>
        {
            Assert.All([word, words], each => Assert.Contains(ReadBack.Squeeze(each), text, StringComparison.Ordinal));
            Assert.All(["COMPLIANT", MeetsTheLimits], each =>
                Assert.Equal(word == "COMPLIANT", text.Contains(ReadBack.Squeeze(each), StringComparison.Ordinal))
            );
        });
    }

    [Theory]
    [InlineData(
        "albanian",
        "id,height_m,azimuth_deg,frequency_mhz,power_w,gain_dbi,side_lobe_gain_dbi,h_beamwidth_deg,v_beamwidth_deg,length_m\nA,15,0,900,200,17,2,65,8,2",
        "--standing-level",
        "12m",
        "exceeded"
    )]
    [InlineData(
        "czech",
        "id,height_m,azimuth_deg,frequency_mhz,power_w,gain_dbi,diameter_m\nD,30,0,23000,2,35,0.3",
        "--reflection",
        "1",
        "inconclusive"
    )]
    [InlineData("slovenian", "id,frequency_mhz,eirp_w\nA,900,1", "--reflection", "1", "inconclusive")]
    public void A_study_that_proves_nothing_or_fails_a_check_is_not_worded_as_compliant(
        string method,
        string table,
        string option,
        string value,
        string verdict
    )
    {
        Run.Of("method", method, scratch.Write("t.csv", table), option, value, "--out", scratch.At("out"));

        Assert.Equal(verdict, (string)Result["verdict"]);
        Assert.DoesNotContain(MeetsTheLimits, File.ReadAllText(Reports.First()), StringComparison.Ordinal);
    }

    [Fact]
    public void Awkward_names_stay_text_and_stay_on_the_page()
    {
        const string name = "<b>{0} {{x}} \"Ω\" & $(y)";
        string wide = new('W', 300);
        scratch.Write("logo.png", Convert.FromBase64String(OnePixel));
        Write(
            "assess",
            scratch.Write(
                "site.yaml",
                $$"""
                version: 1
                name: '{{name}} {{wide}}'
                antennas:
                  - { id: '{{name}}', operator: '{{wide}}', height_m: 30, frequency_mhz: 900, eirp_w: 900 }
                  - { id: '{{wide}}', operator: "川崎 \u0007\uFFFE", height_m: 20, frequency_mhz: 900, eirp_w: 900 }
                places: [{ id: '{{wide}}', x_m: 9, y_m: 0, height_m: 18 }]
                report: { author: '{{name}}', company: '{{wide}}', logo: logo.png }
                """
            )
        );

        Assert.All(Reports.Select(ReadBack.Squeezed), text =>
            Assert.Contains(ReadBack.Squeeze(name + wide), text, StringComparison.Ordinal)
        );
        Assert.Contains("[U+5DDD][U+5D0E]", ReadBack.Squeezed(scratch.At("out/report.pdf")), StringComparison.Ordinal);
        using UglyToad.PdfPig.PdfDocument pdf = UglyToad.PdfPig.PdfDocument.Open(scratch.At("out/report.pdf"));
        Assert.All(pdf.GetPages().SelectMany(page => page.Letters), letter =>
            Assert.True(letter.StartBaseLine is { X: > 45 and < 545, Y: > 25 and < 800 }, $"{letter.Value} at {letter.StartBaseLine}")
        );
        Assert.Single(pdf.GetPage(1).GetImages());
        AssertValidDocx();
    }

    [Fact]
    public void The_same_input_and_date_give_the_same_files()
    {
        Array.ForEach(["a", "b"], folder =>
            Run.Of("assess", Run.Example("starter/site.yaml"), "--date", "2026-04-30", "--out", scratch.At(folder))
        );

        Assert.All(["result.json", "report.html"], file =>
            Assert.Equal(File.ReadAllBytes(scratch.At("a/" + file)), File.ReadAllBytes(scratch.At("b/" + file)))
        );
        Assert.Contains("30 April 2026", File.ReadAllText(scratch.At("a/report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_logo_and_an_unknown_language_and_format_are_named_together()
    {
        Run run = Run.Of(
            "assess",
            scratch.Write("site.yaml", $"version: 1\nantennas: {Run.Czech}\nreport: {{ logo: gone.png }}"),
            "--language",
            "xx",
            "--report",
            "odt",
            "--out",
            scratch.At("out")
        );

        Assert.All(["gone.png", "\"xx\"", "\"odt\""], cause => Assert.Contains(cause, run.Error, StringComparison.Ordinal));
        Assert.Equal((2, false), (run.Code, Directory.Exists(scratch.At("out"))));
    }

    private static string Centimetres(JsonNode metres, char mark) =>
        Invariant($"{Math.Ceiling((100 * (double)metres) - 1e-9) / 100:0.00}").Replace('.', mark);

    /// <summary>Up, to three digits.</summary>
    private static string Digits(double value, char mark)
    {
        int decimals = 2 - (int)Math.Floor(Math.Log10(value));
        return (Math.Ceiling(value * Math.Pow(10, decimals)) / Math.Pow(10, decimals))
            .ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture)
            .Replace('.', mark);
    }

    [GeneratedRegex(@"\d\.\d+( (m|W|dB|dBi|V/m|MHz)\b|%|°)")]
    private static partial Regex PointBeforeUnit();

    [GeneratedRegex(@"^A\d(?: ([-\d.]+)){6}%$")]
    private static partial Regex WorkingRow();

    [GeneratedRegex(@" ([-+\dE.]+) (?:W|m|dB|W/m²)$")]
    private static partial Regex TermValue();

    private Run Write(params string[] args)
    {
        Run run = Run.Of([.. args, "--out", scratch.At("out"), "--report", "pdf,docx"]);
        Assert.True(run.Code is 0 or 1 or 3, run.Error);
        return run;
    }

    private void AssertValidDocx()
    {
        using WordprocessingDocument word = WordprocessingDocument.Open(scratch.At("out/report.docx"), isEditable: false);
        Assert.Equal(
            "",
            string.Join(
                '\n',
                new OpenXmlValidator(FileFormatVersions.Microsoft365)
                    .Validate(word)
                    .Take(5)
                    .Select(error => $"{error.Path?.XPath}: {error.Description}")
            )
        );
    }
}
