using Fieldbound.Antennas;
using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Zones;

namespace Fieldbound.Reports.Figures;

/// <summary>The plan of all zones, and a side view of each antenna's.</summary>
internal static class ZoneFigures
{
    public static IEnumerable<Figure> Of(Assessment assessment)
    {
        Drawn[] all = [.. assessment.Antennas.AsParallel().AsOrdered().Select(zones => new Drawn(zones, ZoneOutline.Of(zones.Public), ZoneOutline.Of(zones.Occupational)))];
        return [Plan(all, assessment.WorstPoint), .. all.Select(Side)];
    }

    private static Figure Plan(Drawn[] all, Position worst)
    {
        (double X, double Y)[][] boxes = [.. all.Select(drawn => BoxFromAbove(drawn.Zones.Public))];
        (double X, double Y)[] corners = [.. boxes.SelectMany(box => box)];
        ScalePlot plot = new(new(corners.Min(c => c.X), corners.Max(c => c.X)), new(corners.Min(c => c.Y), corners.Max(c => c.Y)), 520, "east, m", "north, m");
        plot.Draw(Pen.ZoneBox, boxes);
        Array.ForEach(all, drawn => plot.Draw(Pen.PublicZone, drawn.Public.Plan));
        Array.ForEach(all, drawn => plot.Draw(Pen.OccupationalZone, drawn.Occupational.Plan));
        plot.NorthArrow();
        foreach (AntennaZones zones in all.Select(drawn => drawn.Zones))
        {
            Frame frame = zones.Public.Space.Frame;
            plot.Draw(Pen.Solid, [Above(frame, -3 * plot.Dot, 0), Above(frame, 3 * plot.Dot, 0), Above(frame, 0, 12 * plot.Dot)]);
            (double x, double y) = Above(frame, 0, zones.Public.FrontMetres + (14 * plot.Dot));
            plot.Name(x, y, zones.Antenna.Id);
        }

        ZoneLegend(plot);
        string caption = "Plan, to scale: the zones seen from above, whatever their height.";
        if (!plot.Shows(worst.X, worst.Y))
        {
            return new Figure(plot.Drawing, caption + " The worst point on the ground lies outside this view.");
        }

        plot.Cross(worst.X, worst.Y);
        plot.Legend(Pen.Marker, "worst point");
        return new Figure(plot.Drawing, caption);
    }

    private static Figure Side(Drawn drawn)
    {
        Zone zone = drawn.Zones.Public;
        Radiator radiator = zone.Space.Own;
        double height = radiator.Frame.Origin.Z;
        Interval along = new(-zone.BackMetres, zone.FrontMetres);
        Interval upward = new(height - zone.BelowMetres, height + zone.AboveMetres);

        // On a tall mast a small zone would shrink to a speck if the ground were shown too.
        bool showsGround = upward.Low < 4 * Math.Max(along.High - along.Low, upward.High - upward.Low);
        Interval shown = showsGround ? new(Math.Min(0, upward.Low), Math.Max(upward.High, WorstPointSearch.PersonHeight)) : upward;
        ScalePlot plot = new(along, shown, showsGround ? 380 : 220, Invariant($"along azimuth {drawn.Zones.Antenna.MiddleAzimuth}, m"), "height, m");
        plot.Draw(Pen.Mast, [(0, Math.Max(0, plot.Y.Low)), (0, height)]);
        ZoneLegend(plot);
        if (showsGround)
        {
            plot.Draw(Pen.People, ScalePlot.Rectangle(plot.X, new(0, WorstPointSearch.PersonHeight)));
            plot.Draw(Pen.Ink, [(plot.X.Low, 0), (plot.X.High, 0)]);
            plot.Legend(Pen.People, "people, 0 to 2 m");
        }

        plot.Draw(Pen.ZoneBox, ScalePlot.Rectangle(along, upward));
        plot.Draw(Pen.PublicZone, drawn.Public.Side);
        plot.Draw(Pen.OccupationalZone, drawn.Occupational.Side);
        plot.Draw(Pen.Solid, Housing(radiator, plot.Dot));
        string clearance = upward.Low > 0 ? Invariant($"The public zone stays at least {Rounding.Down(upward.Low, 2):0.00} m above the ground.") : "The public zone's box reaches the ground.";
        return new Figure(plot.Drawing, $"{drawn.Zones.Antenna.Id} from the side, to scale. {clearance}");
    }

    /// <summary>A bar as long as the panel, or as wide as the dish, leaning with its tilt.</summary>
    private static (double X, double Y)[] Housing(Radiator radiator, double dot)
    {
        double half = Math.Max(2 * dot, radiator.Emissions[0].Source.Dish is null ? radiator.Body.HalfLength : radiator.Body.Radius);
        Frame tilted = Frame.Facing(radiator.Frame.Origin with { X = 0, Y = 0 }, default, Tilt.Down(radiator.Antenna.Tilts.Middle));
        return [.. ScalePlot.Rectangle(Interval.Around(0, dot), Interval.Around(0, half)).Select(c => tilted.ToWorld(new Vector3D(0, c.X, c.Y))).Select(p => (p.Y, p.Z))];
    }

    private static void ZoneLegend(ScalePlot plot)
    {
        plot.Legend(Pen.PublicZone, "public zone");
        plot.Legend(Pen.ZoneBox, "its box");
        plot.Legend(Pen.OccupationalZone, "occupational zone");
    }

    private static (double X, double Y)[] BoxFromAbove(Zone zone) =>
        [.. ScalePlot.Rectangle(Interval.Around(0, zone.WidthMetres / 2), new(-zone.BackMetres, zone.FrontMetres)).Select(c => Above(zone.Space.Frame, c.X, c.Y))];

    private static (double X, double Y) Above(Frame frame, double right, double forward)
    {
        Position point = frame.ToWorld(new Vector3D(right, forward, 0));
        return (point.X, point.Y);
    }

    private sealed record Drawn(AntennaZones Zones, ZoneOutline Public, ZoneOutline Occupational);
}
