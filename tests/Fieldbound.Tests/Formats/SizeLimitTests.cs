using System.Diagnostics;

namespace Fieldbound.Tests.Formats;

public sealed class SizeLimitTests : IDisposable
{
    private const string Header = "site_id,height_m,frequency_mhz,eirp_w,remark\n";
    private const int LongestRow = 1_048_576;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("assess", "", 2)]
    [InlineData("assess", "\"", 9)]
    [InlineData("fleet", "", 2)]
    [InlineData("fleet", "", 9)]
    public void A_cell_past_the_limit_is_refused(string command, string quote, int times)
    {
        string cell = string.Concat(Enumerable.Repeat(quote.Length > 0 ? "word\n" : "words", times * LongestRow / 5));

        Run run = Run.Of(command, scratch.Write("long.csv", $"{Header}A,30,900,40,\nA,30,900,40,{quote}{cell}{quote}\n"));

        Assert.Equal(2, run.Code);
        Assert.Matches($"long.csv.* 3.*more than {LongestRow} characters", run.Error);
    }

    [Fact]
    public void Rows_just_under_the_limit_are_read()
    {
        string row = $"A,30,900,40,{new string('x', LongestRow - 20)}\n";

        Assert.Equal(7, scratch.Read(Header + string.Concat(Enumerable.Repeat(row, 7))).Antennas.Sum(antenna => antenna.Bands.Count));
    }

    [Fact]
    public void A_workbooks_cell_has_the_same_limit()
    {
        using MemoryStream bytes = new();
        using (System.IO.Compression.ZipArchive zip = new(bytes, System.IO.Compression.ZipArchiveMode.Create, leaveOpen: true))
        using (StreamWriter part = new(zip.CreateEntry("xl/sharedStrings.xml").Open()))
        {
            part.Write($"<sst><si><t>{new string('x', LongestRow + 1)}</t></si></sst>");
        }

        Assert.Contains($"more than {LongestRow} characters", Run.Of("assess", scratch.Write("long.xlsx", bytes.ToArray())).Error);
    }

    [Theory]
    [InlineData(10_001)]
    [InlineData(200_000)]
    public void Too_many_rows_for_a_site_are_refused(int rows) =>
        Assert.Contains(
            "more than 10000 rows",
            Assert.Single(scratch.Problems(Header + string.Concat(Enumerable.Repeat("A,30,900,40,\n", rows)))).Cause
        );

    /// <summary>Each of these panels needs a table of its own, of about 290 kB.</summary>
    [Fact]
    public void Running_out_of_memory_is_said_in_plain_words()
    {
        IEnumerable<string> rows = Enumerable.Range(1, 600).Select(i => Invariant($"30,900,40,65,{5 + (i / 200.0)}\n"));
        string table = scratch.Write("many.csv", "height_m,frequency_mhz,eirp_w,h_beamwidth_deg,v_beamwidth_deg\n" + string.Concat(rows));
        ProcessStartInfo start = new("dotnet", [typeof(Cli.App).Assembly.Location, "assess", table]) { RedirectStandardError = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x4000000";

        using Process run = Process.Start(start);
        string error = run.StandardError.ReadToEnd();
        run.WaitForExit();

        Assert.Equal(70, run.ExitCode);
        Assert.StartsWith("error: There is not enough memory for this job, and there is no result. Fieldbound may use 64 MB here.", error);
    }
}
