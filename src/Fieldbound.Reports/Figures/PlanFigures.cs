using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Reports.Figures;

/// <summary>The site from above: its zones close up, and its surroundings with a heat map.</summary>
internal static class PlanFigures
{
    private const double TallestZonePlan = 440;
    private const double TallestSurroundings = 560;
    private const double WidestZonePlan = 2000;
    private const int MostContours = 14;

    private static readonly Pen Contour = new("#7a5c2e", 0.7);
    private static readonly double[] ContourSteps = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

    /// <summary>None where the antennas lie so far apart that the zones would be specks.</summary>
    public static IEnumerable<Figure> Zones(Language say, SiteViews views)
    {
        Plot plot = PlanOf(say, PlanWindow.Around([.. views.Zones.SelectMany(each => each.BoxFromAbove)]), TallestZonePlan);
        if (plot.X.Half > WidestZonePlan && plot.X.Half > 20 * views.Zones.Max(each => each.Zones.Public.FrontMetres))
        {
            yield break;
        }

        bool hasBuildings = plot.DrawEach(Pen.Building, LowestFirst(views.Assessment.Site).Select(Rings));
        plot.Draw(Pen.ZoneBox, views.Zones.Select(each => each.BoxFromAbove));
        DrawZones(plot, views);
        plot.Legend(Pen.ZoneBox, say["box of the public zone"]);
        if (hasBuildings)
        {
            plot.Legend(Pen.Building, say["building"]);
        }

        foreach (OutlinedZones each in views.Zones)
        {
            (double x, double y) = each.OnPlan(0, each.Zones.Public.FrontMetres + (14 * plot.Dot));
            plot.Name(x, y, each.Zones.Antenna.Id);
        }

        yield return new Figure(plot.Drawing, say["The zones from above, whatever their height, to scale."]);
    }

    /// <summary>What <see cref="Surroundings"/> shows of the plan if it has to show <paramref name="subject"/>.</summary>
    public static PlanWindow WindowAround(PlanWindow subject)
    {
        (Interval east, Interval north, _) = Plot.Fit(subject.East, subject.North, TallestSurroundings);
        return new PlanWindow(east, north);
    }

    public static Figure Surroundings(Language say, SiteViews views)
    {
        Assessment assessment = views.Assessment;
        Site site = assessment.Site;
        Plot plot = PlanOf(say, views.Ground.Subject, TallestSurroundings);
        HeatScale scale = new(assessment.MaxRatio);
        DrawGround(plot, views.Ground, scale);
        double? contourStep = DrawContours(say, plot, views.Ground);
        DrawBuildings(plot, assessment, scale);
        plot.ColourBar(
            say["Exposure, in per cent of the limit"],
            [.. scale.Classes.Select(each => (each.Colour, say[$"{100 * each.From:0.############}"]))]
        );
        DrawZones(plot, views);
        if (contourStep is not null)
        {
            plot.Legend(Contour, say[$"contours, every {contourStep} m"]);
        }

        if (plot.Draw(Pen.Place, site.Places.SelectMany(place => Outline(place, plot.Dot))))
        {
            plot.Legend(Pen.Place, say["named place"]);
        }

        plot.Cross(assessment.WorstPoint.X, assessment.WorstPoint.Y);
        plot.Legend(Pen.Marker, say["worst point"]);
        foreach (PlaceResult place in views.Ground.Landmarks.Where(place => place.Part != PlacePart.Ground))
        {
            plot.Name(place.WorstPoint.X, place.WorstPoint.Y + (16 * plot.Dot), place.Id);
        }

        Phrase caption =
            site.Buildings.Count == 0
                ? (Phrase)
                    $"Plan, to scale, with the exposure from 0 to 2 m above the ground against {site.Limits.Id}. The zones are shown whatever their height."
                : $"Plan, to scale, with the exposure from 0 to 2 m above the ground against {site.Limits.Id}. Each building has the colour of its worst point against the limit there, and a closed one is grey. The zones are shown whatever their height.";
        Phrase whole = views.Assessment.SiteVerdict.IsAveraged
            ? $"{caption} The colours are for a standing body, and the zones for the peak."
            : caption;
        return new Figure(plot.Drawing, say[whole]);
    }

    /// <summary>A stair house is drawn over its roof.</summary>
    private static IEnumerable<Building> LowestFirst(Site site) => site.Buildings.OrderBy(building => building.HeightMetres);

    private static IEnumerable<(double X, double Y)[]> Rings(Building building) => building.Footprint.Rings;

    private static IEnumerable<(double X, double Y)[]> Outline(Place place, double dot) =>
        place.Footprint.Shape.Edges is [var point]
            ? [Plot.Rectangle(Interval.Around(point.X, 4 * dot), Interval.Around(point.Y, 4 * dot))]
            : place.Footprint.Rings;

    private static Plot PlanOf(Language say, PlanWindow subject, double tallest) =>
        Plot.ToScale(say, new Axis(subject.East, say["east, m"]), new Axis(subject.North, say["north, m"]), tallest);

    private static void DrawGround(Plot plot, GroundMap ground, HeatScale scale)
    {
        double[][] levels = Array.ConvertAll(ground.Ratios, line => Array.ConvertAll(line, ratio => Math.Log(Math.Max(1e-30, ratio))));
        foreach ((string colour, double from) in scale.Classes)
        {
            double level = Math.Log(from);
            plot.Draw(
                new Pen(null, 0, colour),
                from == 0
                    ? [Plot.Rectangle(plot.X, plot.Y)]
                    : Contours.Trace(ground.Eastings, ground.Northings, (i, j) => levels[i][j] - level)
            );
        }

        plot.Draw(Pen.Frame, Plot.Rectangle(plot.X, plot.Y));
    }

    /// <summary>Gives the metres from one to the next. Null on flat ground.</summary>
    private static double? DrawContours(Language say, Plot plot, GroundMap ground)
    {
        if (ground.Altitudes is not { } altitudes)
        {
            return null;
        }

        Interval span = Interval.Of(altitudes.SelectMany(line => line));
        double step = ContourSteps.FirstOrDefault(each => 2 * span.Half / each <= MostContours, ContourSteps[^1]);
        for (double level = step * (Math.Floor(span.Low / step) + 1); level <= span.High; level += step)
        {
            List<(double X, double Y)[]> rings = Contours.Trace(ground.Eastings, ground.Northings, (i, j) => altitudes[i][j] - level);
            plot.Draw(Contour, rings.Select(ring => ring.Append(ring[0]).ToArray()));
            if (Math.Round(level / step) % 2 == 0 && rings.SelectMany(ring => ring).Where(IsWellInside).ToArray() is [_, ..] inside)
            {
                (double x, double y) = inside.MinBy(at => at.X + at.Y);
                plot.Name(x, y, say[$"{level} m"]);
            }
        }

        return step;

        bool IsWellInside((double X, double Y) at) =>
            Math.Abs(at.X - plot.X.Middle) < 0.9 * plot.X.Half && Math.Abs(at.Y - plot.Y.Middle) < 0.9 * plot.Y.Half;
    }

    private static void DrawBuildings(Plot plot, Assessment assessment, HeatScale scale)
    {
        Dictionary<string, PlaceResult> results = assessment.Places.ToDictionary(place => place.Id);
        foreach (Building building in LowestFirst(assessment.Site))
        {
            plot.Draw(new Pen("#333333", 0.8, ColourOf(building)), Rings(building));
        }

        string ColourOf(Building building) =>
            results.TryGetValue(building.Id, out PlaceResult? result) ? scale.ColourOf(result.MaxRatio) : Pen.Building.Fill!;
    }

    private static void DrawZones(Plot plot, SiteViews views)
    {
        IReadOnlyList<OutlinedZones> zones = views.Zones;
        foreach (OutlinedZones each in zones)
        {
            plot.Draw(Pen.PublicZone, each.Public.Plan);
        }

        foreach (OutlinedZones each in zones)
        {
            plot.Draw(Pen.OccupationalZone, each.Occupational.Plan);
        }

        // The roofs that the zones would hide.
        plot.Draw(Pen.Ink, views.Sheets.Where(sheet => sheet.Plan.Surface.Part == PlacePart.Roof).SelectMany(sheet => sheet.Walkable));
        foreach (OutlinedZones each in zones)
        {
            plot.Draw(Pen.Solid, [each.OnPlan(-2 * plot.Dot, 0), each.OnPlan(2 * plot.Dot, 0), each.OnPlan(0, 9 * plot.Dot)]);
        }

        plot.NorthArrow();
        plot.ZoneLegend();
    }
}
