using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>Puts names beside their points, clear of each other and of the symbols. One that had to move away gets a leader.</summary>
internal sealed class Callouts(Plot plot)
{
    private const double NearestGap = 7;
    private const double GapStep = 9;
    private const int Gaps = 30;
    private const int Directions = 12;

    private readonly List<(Interval X, Interval Y)> taken = [Plot.NorthCorner];

    /// <summary>The last so many shapes lie behind names. Leaders go beneath them.</summary>
    private int backings;

    /// <summary>Keeps names off a symbol.</summary>
    /// <param name="at">In the plot's units.</param>
    /// <param name="half">Half its size, in page units.</param>
    public void Reserve((double X, double Y) at, double half)
    {
        (double x, double y) = plot.ToPage(at);
        taken.Add((Interval.Around(x, half), Interval.Around(y, half)));
    }

    /// <summary>Keeps names off a line, in which their backing would look like a gap.</summary>
    public void Reserve(PlanShape.Edge line)
    {
        const double pitch = 8;
        int steps = 1 + (int)(double.Hypot(line.Dx, line.Dy) / plot.Dot / pitch);
        for (int i = 0; i <= steps; i++)
        {
            Reserve(line.At((double)i / steps), 1);
        }
    }

    /// <param name="at">In the plot's units.</param>
    /// <param name="text">The name.</param>
    /// <param name="degrees">The azimuth in which room is looked for first.</param>
    public void Add((double X, double Y) at, string text, double degrees = 0)
    {
        text = Wording.Shortened(text, 40);
        double half = (Label.WidthOf(text) / 2) + 1;
        const double halfHeight = (Label.Size / 2) + 1;
        (double x, double y) = plot.ToPage(at);
        IEnumerable<(double Gap, Interval X, Interval Y)> spots =
            from step in Enumerable.Range(0, Gaps)
            from turn in Enumerable.Range(0, Directions)
            let gap = NearestGap + (step * GapStep)
            let toward = double.SinCosPi((degrees / 180) + (2.0 * ((turn + 1) / 2) * (turn % 2 == 0 ? 1 : -1) / Directions))
            select (
                gap,
                Interval.Around(x + (toward.SinPi * (gap + half)), half),
                Interval.Around(y - (toward.CosPi * (gap + halfHeight)), halfHeight)
            );
        foreach ((double gap, Interval across, Interval down) in spots.Where(spot => IsFree(spot.X, spot.Y)).Take(1))
        {
            if (gap > NearestGap)
            {
                (double X, double Y) end = (Math.Clamp(x, across.Low, across.High), Math.Clamp(y, down.Low, down.High));
                plot.Drawing.Shapes.Insert(
                    plot.Drawing.Shapes.Count - backings,
                    new Shape(
                        [
                            [(x, y), end],
                        ],
                        Pen.Thin
                    )
                );
            }

            backings++;
            taken.Add((across, down));
            plot.Drawing.Shapes.Add(new Shape([Plot.Rectangle(across, down)], Pen.Backing with { FillOpacity = 0.9 }));
            plot.Drawing.Labels.Add(new Label(across.Middle, down.Middle + 4, text, Anchor.Middle));
        }
    }

    private static bool Meet(Interval one, Interval other) => one.Low < other.High + 1 && other.Low < one.High + 1;

    private bool IsFree(Interval x, Interval y) =>
        plot.Sheet.X.Contains(x.Low)
        && plot.Sheet.X.Contains(x.High)
        && plot.Sheet.Y.Contains(y.Low)
        && plot.Sheet.Y.Contains(y.High)
        && !taken.Exists(other => Meet(other.X, x) && Meet(other.Y, y));
}
