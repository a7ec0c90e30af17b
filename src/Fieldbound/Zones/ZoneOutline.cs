using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// A zone's shadow from above and from the side, for drawing. It is sampled, so it can miss a thin lobe; the zone's box cannot.
/// </summary>
/// <param name="Plan">Closed rings in metres east and north of the site's origin.</param>
/// <param name="Side">Closed rings in metres along the azimuth from the antenna, and over the ground.</param>
/// <param name="Cut">The same for the upright plane through the antenna alone.</param>
internal sealed record ZoneOutline(
    IReadOnlyList<(double X, double Y)[]> Plan,
    IReadOnlyList<(double X, double Y)[]> Side,
    IReadOnlyList<(double X, double Y)[]> Cut
)
{
    private const int Across = 29;
    private const int Along = 48;
    private const int Upward = 36;

    /// <summary>Keeps the logarithm finite, and the boundary near the middle of a cell where the level jumps.</summary>
    private const double WidestLevel = 30;

    public static ZoneOutline Of(Zone zone)
    {
        (ZoneSpace space, ZoneReach reach) = (zone.Space, zone.Reach);
        double[] xs = EvenlySpaced(-reach.Side, reach.Side, Across);
        double[] ys = EvenlySpaced(-reach.Back, reach.Front, Along);
        double[] zs = EvenlySpaced(-reach.Below, reach.Above, Upward);
        double[,] plan = new double[Across, Along],
            side = new double[Along, Upward];
        double[,] cut = new double[Along, Upward];
        Vector3D[] slice = new Vector3D[Across * Upward];
        double[] levels = new double[slice.Length];
        for (int j = 0; j < Along; j++)
        {
            for (int n = 0; n < slice.Length; n++)
            {
                slice[n] = new Vector3D(xs[n / Upward], ys[j], zs[n % Upward]);
            }

            space.Levels(slice, levels);
            for (int n = 0; n < slice.Length; n++)
            {
                double level = levels[n] < 1 && space.Own.Touches(space.Frame.ToWorld(slice[n])) ? WidestLevel : levels[n];
                plan[n / Upward, j] = Math.Max(plan[n / Upward, j], level);
                side[j, n % Upward] = Math.Max(side[j, n % Upward], level);
                cut[j, n % Upward] = n / Upward == Across / 2 ? level : cut[j, n % Upward];
            }
        }

        return new ZoneOutline(
            [.. Contours.Trace(xs, ys, (i, j) => Signed(plan[i, j])).Select(ring => Array.ConvertAll(ring, ToSite))],
            Upright(side),
            Upright(cut)
        );

        (double X, double Y)[][] Upright(double[,] sampled) =>
            [
                .. Contours
                    .Trace(ys, zs, (j, k) => Signed(sampled[j, k]))
                    .Select(ring => Array.ConvertAll(ring, at => (at.X, at.Y + space.Frame.Origin.Z))),
            ];

        (double X, double Y) ToSite((double X, double Y) local)
        {
            Position point = space.Frame.ToWorld(new Vector3D(local.X, local.Y, 0));
            return (point.X, point.Y);
        }
    }

    private static double Signed(double level) => Math.Log(Math.Clamp(level, 1 / WidestLevel, WidestLevel));

    private static double[] EvenlySpaced(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(from, to, i / (count - 1.0)))];
}
