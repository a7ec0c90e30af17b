using System.Text.Json.Nodes;
using System.Xml.Linq;
using Fieldbound.Cli;

namespace Fieldbound.Tests.Commands;

public sealed class ExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_three_files_hold_a_ball_of_the_right_size_in_the_right_place()
    {
        // The zone is a ball of 10 m, 30 m up. At the equator 10 m are 8.983e-5° of longitude.
        Run.Of(
            "assess",
            scratch.Write("t.csv", "id,latitude,longitude,height_m,frequency_mhz,eirp_w\n<A&B>,0,10,30,900,5654.87"),
            "--model",
            "far-field",
            "--out",
            scratch.Folder
        );

        JsonNode zone = JsonNode.Parse(File.ReadAllText(scratch.At("zones.geojson")))["features"][0];
        (double X, double Y)[] ring =
        [
            .. zone["geometry"]["coordinates"][0][0].AsArray().Select(at => ((double)at[0] - 10, (double)at[1])),
        ];
        Assert.Equal("<A&B>", (string)zone["properties"]["antenna"]);
        Assert.InRange(ring.Max(at => at.X) / 8.983e-5, 1, 1.05);
        Assert.True(ring.Zip(ring.Skip(1), (a, b) => (a.X * b.Y) - (a.Y * b.X)).Sum() > 0, "RFC 7946 wants the outer ring anticlockwise.");

        double[] heights =
        [
            .. XDocument
                .Load(scratch.At("zones.kml"))
                .Descendants()
                .First(each => each.Name.LocalName == "MultiGeometry")
                .Descendants()
                .Where(each => each.Name.LocalName == "coordinates")
                .SelectMany(each => each.Value.Split(' '))
                .Select(at => double.Parse(at.Split(',')[2], System.Globalization.CultureInfo.InvariantCulture)),
        ];
        Assert.InRange(heights.Min(), 19.5, 20);
        Assert.InRange(heights.Max(), 40, 40.5);

        Assert.InRange(
            SharpGLTF
                .Schema2.ModelRoot.Load(scratch.At("zones.glb"))
                .LogicalMeshes[0]
                .Primitives[0]
                .GetVertexAccessor("POSITION")
                .AsVector3Array()
                .Max(vertex => vertex.Y),
            40,
            40.5
        );
    }

    [Fact]
    public void A_site_without_a_location_gets_no_map_files()
    {
        Run.Of("assess", Run.Czech, "--out", scratch.Folder);

        Assert.Equal(
            ["plan.dxf", "report.html", "result.json", "zones.glb"],
            Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order()
        );
    }

    [Fact]
    public void A_stopped_run_says_so_and_writes_nothing()
    {
        using StringWriter output = new(),
            error = new();

        int code = App.Run(
            ["assess", Run.Czech, "--out", scratch.Folder],
            new Terminal(output, error, new CancellationToken(canceled: true))
        );

        Assert.Equal((130, "Stopped."), (code, error.ToString().Trim()));
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void The_progress_bar_shows_after_a_second_and_clears_itself()
    {
        using StringWriter screen = new();
        HeldClock clock = new();
        using (ProgressBar bar = new(screen, "Work", clock))
        {
            bar.Report(0.5);
            Assert.Equal((TimeSpan.FromSeconds(1), ""), (clock.Due, screen.ToString()));
            clock.Tick(null);
            Assert.EndsWith(" 50%", screen.ToString(), StringComparison.Ordinal);
        }

        Assert.Matches("\r +\r$", screen.ToString());
    }

    private sealed class HeldClock : TimeProvider
    {
        public TimerCallback Tick { get; private set; }

        public TimeSpan Due { get; private set; }

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            (Tick, Due) = (callback, dueTime);
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}
