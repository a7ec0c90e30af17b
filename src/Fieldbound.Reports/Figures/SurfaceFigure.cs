using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Signs;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>The plan of one roof, place or patch of ground: with its barriers and signs, or with one operator's part.</summary>
internal sealed class SurfaceFigure
{
    private const double Tallest = 470;
    private const double TallestSmall = 280;

    /// <summary>The room for dimensions and names around the surface, as a part of its size.</summary>
    private const double Margin = 0.07;

    /// <summary>Antennas within so many page units of each other share a label.</summary>
    private const double ClusterDots = 22;

    /// <summary>Each darker than the last, and hatched in its own way, so that they can be told apart in grey.</summary>
    private static readonly Band Public = new(new Pen("#0072b2", 0.5, "#9fd3f0", 0.5), []);
    private static readonly Band Occupational = new(new Pen("#6b5a00", 0.5, "#f0d442", 0.9), [1]);
    private static readonly Band Tenfold = new(new Pen("#1a1a1a", 0.5, "#d55e00", 0.95), [1, -1]);

    private static readonly Pen Hatch = new("#1a1a1a", 0.5);
    private static readonly Pen Edge = new("#1a1a1a", 1.6);
    private static readonly Pen PublicBarrier = new("#00457a", 3, Dash: 6);
    private static readonly Pen WorkersBarrier = new("#7a0000", 3);
    private static readonly Pen ShareLine = new("#1a1a1a", 1.2, "#8e3c74", 0.14, Dash: 4);
    private static readonly Pen WorkArea = new("#007a58", 1.4, Dash: 3);
    private static readonly Pen Door = new("#1a1a1a", 1.4, "#ffffff");

    private readonly Language say;
    private readonly Site site;
    private readonly PlanSheet sheet;
    private readonly Plot plot;
    private readonly Callouts callouts;
    private readonly List<((double X, double Y) At, string Text, double Degrees)> names = [];

    private SurfaceFigure(Language say, Site site, PlanSheet sheet, double tallest)
    {
        this.say = say;
        this.site = site;
        this.sheet = sheet;
        SettingOut setting = sheet.Setting;
        PlanWindow window = PlanWindow.Around([
            .. Plot.Rectangle(setting.ExtentA, setting.ExtentB).Select(at => setting.OnPlan(at.X, at.Y)),
        ]);
        Interval margin = Interval.Around(0, 2 * Margin * Math.Max(window.East.Half, window.North.Half));
        plot = Plot.ToScale(say, new Axis(window.East + margin, say["east, m"]), new Axis(window.North + margin, say["north, m"]), tallest);
        callouts = new Callouts(plot);
        Backdrop.Draw(plot, site.Underlay);
        plot.DrawEach(Pen.Building, site.Buildings.Where(IsBeside).Select(building => building.Footprint.Rings));
    }

    public static Figure Of(Language say, Site site, PlanSheet sheet)
    {
        SurfaceFigure figure = new(say, site, sheet, sheet.Setting.Runs.Count > 0 ? Tallest : TallestSmall);
        figure.Fill(Public, sheet.OverPublic, "over the public limit");
        figure.Fill(Occupational, sheet.OverOccupational, "over the workers' limit");
        figure.Fill(Tenfold, sheet.Tenfold, "over ten times the workers' limit");
        figure.plot.Draw(Edge, sheet.Plan.Surface.Outline is null ? [] : sheet.Walkable);
        figure.DrawPlaces();
        figure.DrawWorkAreas();
        figure.DrawBarriers();
        figure.DrawDimensions();
        figure.DrawAntennas(site.Antennas);
        figure.DrawEntries();
        figure.DrawSigns();
        figure.MarkWorstPoint();
        figure.NameRuns();
        Phrase caption = $"{PlanText.NameOf(sheet.Plan)}: plan, to scale, of the exposure on it against {sheet.Plan.Surface.Limits.Id}.";
        return figure.Finish(
            sheet.Setting.Runs.Count == 0 ? caption : $"{caption} The runs of the barriers are numbered, and are set out from O."
        );
    }

    public static Figure Of(Language say, Site site, PlanSheet sheet, OperatorArea area)
    {
        SurfaceFigure figure = new(say, site, sheet, TallestSmall);
        figure.Fill(new Band(ShareLine, []), area.OverShare, "over 5% of the public limit");
        figure.Fill(Public with { Slopes = [-1] }, area.OverLimit, "over the public limit");
        figure.plot.Draw(Edge, sheet.Plan.Surface.Outline is null ? [] : sheet.Walkable);
        figure.DrawAntennas(site.Antennas.Where(antenna => antenna.Bands.Any(band => band.Operator == area.Name)));
        return figure.Finish(
            $"{PlanText.NameOf(sheet.Plan)}: {area.Name ?? say["not named"]} alone. Within its 5% line an operator shares the duty for what is over the limit."
        );
    }

    /// <summary>A building whose roof lies a person's height lower, or more, is not drawn.</summary>
    private bool IsBeside(Building building) =>
        building.Id != sheet.Plan.Id
        && (sheet.Plan.Surface.Part == PlacePart.Ground || building.TopZ > sheet.Plan.LevelMetres - Place.PersonHeight);

    private Figure Finish(Phrase caption)
    {
        plot.NorthArrow();
        names.ForEach(name => callouts.Add(name.At, name.Text, name.Degrees));
        foreach (
            Building building in site
                .Buildings.Where(IsBeside)
                .Where(building => plot.Shows(building.Footprint.Shape.East.Middle, building.Footprint.Shape.North.Middle))
                .Take(8)
        )
        {
            callouts.Add((building.Footprint.Shape.East.Middle, building.Footprint.Shape.North.Middle), building.Id, 180);
        }

        return new Figure(plot.Drawing, say[caption]);
    }

    private void Fill(Band band, (double X, double Y)[][] rings, Phrase meaning)
    {
        const double pitch = 7;
        if (!plot.Draw(band.Pen, rings))
        {
            return;
        }

        plot.Draw(Hatch, band.Slopes.SelectMany(slope => Hatching.Of(rings, slope, pitch * plot.Dot)));
        (double x, double y) = plot.LegendEntry(say[meaning]);
        (double X, double Y)[][] swatch = [Plot.Rectangle(Interval.Around(x, 9), Interval.Around(y, 5))];
        plot.Drawing.Shapes.Add(new Shape(swatch, band.Pen));
        plot.Drawing.Shapes.AddRange(band.Slopes.Select(slope => new Shape([.. Hatching.Of(swatch, -slope, pitch)], Hatch)));
    }

    /// <summary>Only where no band shows where it is.</summary>
    private void MarkWorstPoint()
    {
        if (sheet.Plan is { Barriers.Count: 0, Public: { WorstPoint: { } at } exposure } && plot.Shows(at.X, at.Y))
        {
            plot.Cross(at.X, at.Y);
            plot.Legend(Pen.Marker, say[$"worst point: {Rounding.Percent(exposure.MaxRatio)} of the public limit"]);
            callouts.Reserve((at.X, at.Y), 6);
        }
    }

    private void DrawPlaces()
    {
        if (plot.Draw(Pen.Place, sheet.Places.SelectMany(place => place.Footprint.Rings)))
        {
            plot.Legend(Pen.Place, say["named place"]);
        }

        names.AddRange(
            from place in sheet.Places
            let at = (X: place.Footprint.Shape.East.Middle, Y: place.Footprint.Shape.North.Middle)
            where plot.Shows(at.X, at.Y)
            select (at, place.Id, 0.0)
        );
    }

    private void DrawWorkAreas()
    {
        Place[] own = [.. site.WorkAreas.Where(area => (area.OnRoofOf ?? "ground") == sheet.Plan.Id)];
        if (plot.Draw(WorkArea, own.SelectMany(area => area.Footprint.Rings)))
        {
            plot.Legend(WorkArea, say["work area"]);
        }

        names.AddRange(own.Select(area => ((area.Footprint.Shape.East.Middle, area.Footprint.Shape.North.Middle), area.Id, 0.0)));
    }

    private void DrawBarriers()
    {
        foreach (SettingOut.Run run in sheet.Setting.Runs)
        {
            callouts.Reserve(run.Edge);
        }

        Draw(ExposureGroup.Public, PublicBarrier, "barrier for the public");
        Draw(ExposureGroup.Occupational, WorkersBarrier, "barrier for workers");

        void Draw(ExposureGroup group, Pen pen, Phrase meaning)
        {
            if (plot.Draw(pen, sheet.Setting.Runs.Where(run => run.Group == group).Select(run => new[] { run.Edge.At(0), run.Edge.At(1) })))
            {
                plot.Legend(pen, say[meaning]);
            }
        }
    }

    /// <summary>Each number stands on the open side of its run, beside the sign in its middle.</summary>
    private void NameRuns() =>
        names.AddRange(sheet.Setting.Runs.Select(run => (run.Edge.At(0.5), say.Show(run.Number), AzimuthOf(run.Edge.Dy, -run.Edge.Dx))));

    private static double AzimuthOf(double east, double north) => double.RadiansToDegrees(Math.Atan2(east, north));

    private void DrawDimensions()
    {
        SettingOut setting = sheet.Setting;
        (Interval a, Interval b) = (setting.ExtentA, setting.ExtentB);
        double towardA = AzimuthOf(setting.Along.X, setting.Along.Y);
        double off = 20 * plot.Dot;
        if (sheet.Plan.Surface.Outline is not null)
        {
            Dimension(setting.OnPlan(a.Low, b.Low - off), setting.OnPlan(a.High, b.Low - off), 2 * a.Half, towardA + 90);
            Dimension(setting.OnPlan(a.High + off, b.Low), setting.OnPlan(a.High + off, b.High), 2 * b.Half, towardA);
        }

        if (setting.Runs.Count > 0 && plot.Shows(setting.Corner.X, setting.Corner.Y))
        {
            double arm = 30 * plot.Dot;
            plot.Draw(Pen.Marker with { Width = 2.6 }, [setting.OnPlan(arm, 0), setting.Corner, setting.OnPlan(0, arm)]);
            names.AddRange([
                (setting.Corner, "O", towardA + 135),
                (setting.OnPlan(arm, 0), "a", towardA - 45),
                (setting.OnPlan(0, arm), "b", towardA + 180),
            ]);
        }

        void Dimension((double X, double Y) from, (double X, double Y) to, double metres, double degrees)
        {
            plot.Dimension(from, to);
            names.Add((((from.X + to.X) / 2, (from.Y + to.Y) / 2), say[$"{metres:0.0} m"], degrees));
        }
    }

    private void DrawAntennas(IEnumerable<Antenna> antennas)
    {
        List<List<Antenna>> clusters = [];
        foreach (Antenna antenna in antennas.Where(each => plot.Shows(each.Position.X, each.Position.Y)))
        {
            (double sin, double cos) = double.SinCosPi(antenna.MiddleAzimuth.Degrees / 180);
            (double X, double Y)[] dart = [(-3.5, -1), (3.5, -1), (0, 12)];
            plot.Draw(
                Pen.Solid with
                {
                    Stroke = "#ffffff",
                    Width = 0.6,
                },
                Array.ConvertAll(dart, at =>
                    (
                        antenna.Position.X + (plot.Dot * ((at.X * cos) + (at.Y * sin))),
                        antenna.Position.Y + (plot.Dot * ((at.Y * cos) - (at.X * sin)))
                    )
                )
            );
            callouts.Reserve((antenna.Position.X + (5 * plot.Dot * sin), antenna.Position.Y + (5 * plot.Dot * cos)), 7);
            List<Antenna>? near = clusters.Find(cluster =>
                double.Hypot(cluster[0].Position.X - antenna.Position.X, cluster[0].Position.Y - antenna.Position.Y)
                < ClusterDots * plot.Dot
            );
            clusters.AddRange(
                near is null
                    ?
                    [
                        [antenna],
                    ]
                    : []
            );
            near?.Add(antenna);
        }

        names.InsertRange(
            0,
            clusters.Select(cluster =>
                (
                    (cluster[0].Position.X, cluster[0].Position.Y),
                    string.Join(", ", cluster.Select(each => each.Id)),
                    cluster[0].MiddleAzimuth.Degrees + 180
                )
            )
        );
        if (clusters.Count > 0)
        {
            (double x, double y) = plot.LegendEntry(say["antenna"]);
            plot.Drawing.Shapes.Add(
                new Shape(
                    [
                        [(x - 6, y - 3.5), (x - 6, y + 3.5), (x + 7, y)],
                    ],
                    Pen.Solid
                )
            );
        }
    }

    private void DrawEntries()
    {
        const double half = 10;
        foreach (Entry entry in sheet.Plan.Surface.Entries)
        {
            plot.Drawing.Shapes.Add(new Shape([SignStyle.Polygon(plot.ToPage((entry.X, entry.Y)), half, corners: 20)], Door));
            callouts.Reserve((entry.X, entry.Y), half);
            names.Add(((entry.X, entry.Y), entry.Id, 180));
        }

        if (sheet.Plan.Surface.Entries.Count > 0)
        {
            plot.Drawing.Shapes.Add(new Shape([SignStyle.Polygon(plot.LegendEntry(say["entry"]), 7, corners: 20)], Door));
        }
    }

    private void DrawSigns()
    {
        foreach (IGrouping<SignWord, Sign> signs in sheet.Plan.Signs.GroupBy(sign => sign.Word).OrderBy(each => each.Key))
        {
            SignStyle style = SignStyle.Of(signs.Key);
            foreach (Sign sign in signs)
            {
                plot.Drawing.Shapes.Add(style.SymbolAt(plot.ToPage((sign.X, sign.Y))));
                callouts.Reserve((sign.X, sign.Y), 5);
            }

            plot.Drawing.Shapes.Add(style.SymbolAt(plot.LegendEntry(say[$"sign: {style.Word}"])));
        }
    }

    /// <param name="Pen">Its edge and its colour.</param>
    /// <param name="Slopes">Of its hatching.</param>
    private sealed record Band(Pen Pen, int[] Slopes);
}
