using Fieldbound.Fleets;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>A register at a glance.</summary>
internal static class FleetFigures
{
    private const double KilometresPerDegree = 111.2;

    /// <summary>The findings differ in shape as well as in colour.</summary>
    private static readonly Dictionary<Finding, (Pen Pen, (double X, double Y)[] Corners, string Shape)> Marks = new()
    {
        [Finding.ExceedsOnStatedData] = (new("#000000", 0.7, "#d55e00"), [(-6, -4), (6, -4), (0, 7)], "▲"),
        [Finding.ExceedsOnAssumptions] = (new("#000000", 0.7, "#f0e442"), [(-6, 4), (6, 4), (0, -7)], "▼"),
        [Finding.BadData] = (new("#000000", 0.7, "#cc79a7"), [(-5, 0), (0, -5), (5, 0), (0, 5)], "◆"),
        [Finding.Inconclusive] = (new("#000000", 0.7, "#ffffff"), [(-4, -4), (4, -4), (4, 4), (-4, 4)], "□"),
        [Finding.Compliant] = (new(null, 0, "#0072b2", 0.7), [(-2, -2), (2, -2), (2, 2), (-2, 2)], "▪"),
    };

    private static readonly (Pen Pen, (double X, double Y)[] Corners, string Shape) KeptApart = (
        new("#000000", 0.7, "#bbbbbb"),
        [(-4, 0), (-2, -3.5), (2, -3.5), (4, 0), (2, 3.5), (-2, 3.5)],
        "●"
    );

    public static Figure[] Map(IReadOnlyList<FleetRow> rows)
    {
        FleetRow[] placed = [.. rows.Where(row => row.Latitude is not null)];
        if (placed.Length == 0)
        {
            return [];
        }

        (Interval latitudes, Interval longitudes) = (
            Span(placed.Select(row => row.Latitude!.Value)),
            Span(placed.Select(row => row.Longitude!.Value))
        );
        double perDegreeEast = KilometresPerDegree * double.CosPi(latitudes.Middle / 180);
        Plot plot = Plot.ToScale(
            Language.English,
            new(Interval.Around(0, (longitudes.Half * perDegreeEast) + 0.1), "East, km"),
            new(Interval.Around(0, (latitudes.Half * KilometresPerDegree) + 0.1), "North, km"),
            560
        );
        int hidden = 0;
        foreach (
            IGrouping<Finding?, FleetRow> same in placed.GroupBy(FindingShown).OrderByDescending(same => same.Key ?? Finding.Inconclusive)
        )
        {
            (Pen pen, (double X, double Y)[] corners, string shape) = same.Key is { } finding ? Marks[finding] : KeptApart;
            (double X, double Y)[] points =
            [
                .. same.Select(row =>
                    (
                        X: (row.Longitude!.Value - longitudes.Middle) * perDegreeEast,
                        Y: (row.Latitude!.Value - latitudes.Middle) * KilometresPerDegree
                    )
                ),
            ];
            hidden += points.Count(point => !plot.Shows(point.X, point.Y));

            // Marks that would hide each other are drawn once, which keeps a whole country's map small.
            foreach (
                (double x, double y) in points.DistinctBy(point => (Math.Round(point.X / plot.Dot / 4), Math.Round(point.Y / plot.Dot / 4)))
            )
            {
                plot.Draw(pen, Array.ConvertAll(corners, corner => (x + (corner.X * plot.Dot), y + (corner.Y * plot.Dot))));
            }

            plot.Legend(pen, $"{shape} {(same.Key is { } shown ? FleetDocument.NameOf(shown) : "Kept apart: indoor, or no true height")}");
        }

        plot.NorthArrow();
        int missing = hidden + rows.Count - placed.Length;
        return
        [
            new Figure(
                plot.Drawing,
                Invariant($"The sites, around latitude {latitudes.Middle:0.000}° and longitude {longitudes.Middle:0.000}°.")
                    + (missing > 0 ? Invariant($" Not shown, for a position that is missing or far from the rest: {missing}.") : "")
            ),
        ];
    }

    /// <summary>Four classes to a decade. The first and the last also hold everything beyond them.</summary>
    public static Figure[] Distribution(IReadOnlyList<FleetRow> rows)
    {
        Dictionary<int, int> classes = rows.Where(row => row.Peak is not null)
            .CountBy(row => (int)Math.Clamp(Math.Ceiling(4 * Math.Log10(100 * row.Peak!.Ratio)) - 1, -8, 15))
            .ToDictionary();
        if (classes.Count == 0)
        {
            return [];
        }

        Plot plot = new(
            Language.English,
            new(new(0.01, 10_000), "Highest exposure on the ground, % of the limit", IsLogarithmic: true),
            new(new(0, Math.Max(5, 1.15 * classes.Values.Max())), "Sites"),
            220
        );
        foreach ((int step, int count) in classes.OrderBy(each => each.Key))
        {
            plot.Draw(
                new Pen("#ffffff", 0.8, step >= 8 ? "#d55e00" : "#0072b2"),
                Plot.Rectangle(new(Math.Pow(10, step / 4.0), Math.Pow(10, (step + 1) / 4.0)), new(0, count))
            );
        }

        plot.Guide(100, "limit");
        return
        [
            new Figure(
                plot.Drawing,
                "How many sites reach each level, with their neighbours. The outermost bars also hold all that lies beyond them."
            ),
        ];
    }

    /// <summary>Null for a site that is kept apart.</summary>
    private static Finding? FindingShown(FleetRow row) => row.Caveat == Caveat.None ? row.Finding : null;

    /// <summary>One wrong position must not shrink the rest to a dot, so what lies far outside the middle nine tenths is left out.</summary>
    private static Interval Span(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        Interval most = new(sorted[sorted.Length / 20], sorted[^((sorted.Length / 20) + 1)]);
        double[] near = Array.FindAll(sorted, value => Math.Abs(value - most.Middle) <= (4 * most.Half) + 0.1);
        return new Interval(near[0], near[^1]);
    }
}
