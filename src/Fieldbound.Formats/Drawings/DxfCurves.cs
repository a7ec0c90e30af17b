namespace Fieldbound.Formats.Drawings;

/// <summary>The curves of DXF as lines of short straight pieces.</summary>
internal static class DxfCurves
{
    private const int PiecesPerTurn = 48;
    private const int PiecesPerSpan = 8;

    /// <summary>Anticlockwise, in radians, around a centre with a major and a minor half axis.</summary>
    public static (double X, double Y)[] Ellipse(
        (double X, double Y) centre,
        (double X, double Y) major,
        double ratio,
        double from,
        double to
    )
    {
        double sweep = ((((to - from) % Math.Tau) + Math.Tau) % Math.Tau) is > 1e-9 and var part ? part : Math.Tau;
        return Along(sweep, fraction =>
        {
            (double sin, double cos) = Math.SinCos(from + (fraction * sweep));
            return (centre.X + (cos * major.X) - (sin * ratio * major.Y), centre.Y + (cos * major.Y) + (sin * ratio * major.X));
        });
    }

    /// <summary>Each corner's bulge is the tangent of a quarter of the arc to the next one.</summary>
    public static (double X, double Y)[] Polyline(List<(double X, double Y, double Bulge)> corners, bool isClosed)
    {
        List<(double X, double Y, double Bulge)> all = isClosed && corners.Count > 0 ? [.. corners, corners[0]] : corners;
        return [.. all.Take(1).Select(first => (first.X, first.Y)), .. all.Zip(all.Skip(1), Side).SelectMany(side => side.Skip(1))];

        static (double X, double Y)[] Side((double X, double Y, double Bulge) from, (double X, double Y, double Bulge) to)
        {
            if (Math.Abs(from.Bulge) < 1e-9)
            {
                return [(from.X, from.Y), (to.X, to.Y)];
            }

            double sweep = 4 * Math.Atan(from.Bulge);
            double off = 0.5 / Math.Tan(sweep / 2);
            double x = ((from.X + to.X) / 2) - (off * (to.Y - from.Y));
            double y = ((from.Y + to.Y) / 2) + (off * (to.X - from.X));
            return Along(Math.Abs(sweep), fraction =>
            {
                (double sin, double cos) = Math.SinCos(fraction * sweep);
                return (x + (cos * (from.X - x)) - (sin * (from.Y - y)), y + (sin * (from.X - x)) + (cos * (from.Y - y)));
            });
        }
    }

    /// <summary>A B-spline by de Boor's algorithm, without its weights. One whose knots do not fit is drawn through its points.</summary>
    public static (double X, double Y)[] Spline((double X, double Y)[] points, double[] knots, int degree)
    {
        if (degree is < 1 or > 10 || points.Length <= degree || knots.Length != points.Length + degree + 1)
        {
            return points;
        }

        return
        [
            .. from span in Enumerable.Range(degree, points.Length - degree)
            where knots[span + 1] > knots[span]
            from piece in Enumerable.Range(0, PiecesPerSpan + 1)
            select At(span, double.Lerp(knots[span], knots[span + 1], (double)piece / PiecesPerSpan)),
        ];

        (double X, double Y) At(int span, double t)
        {
            (double X, double Y)[] near = points[(span - degree)..(span + 1)];
            for (int round = 1; round <= degree; round++)
            {
                for (int i = degree; i >= round; i--)
                {
                    double start = knots[i + span - degree];
                    double part = Math.Clamp((t - start) / Math.Max(knots[i + 1 + span - round] - start, 1e-300), 0, 1);
                    near[i] = (double.Lerp(near[i - 1].X, near[i].X, part), double.Lerp(near[i - 1].Y, near[i].Y, part));
                }
            }

            return near[degree];
        }
    }

    private static (double X, double Y)[] Along(double sweep, Func<double, (double X, double Y)> at)
    {
        int pieces = Math.Max(2, (int)Math.Ceiling(PiecesPerTurn * sweep / Math.Tau));
        return [.. Enumerable.Range(0, pieces + 1).Select(i => at((double)i / pieces))];
    }
}
