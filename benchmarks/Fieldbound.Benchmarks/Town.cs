using Fieldbound.Sites;

namespace Fieldbound.Benchmarks;

internal static class Town
{
    private const double Plot = 30;

    /// <summary>The mast among turned blocks of 10 to 22 m by 8 to 16 m and 6 to 24 m high, one on each of the nearest 30 m plots.</summary>
    public static Site Of(int buildings)
    {
        Random random = new(1);
        int reach = (int)Math.Sqrt(buildings);
        IEnumerable<(int X, int Y)> plots = from x in Enumerable.Range(-reach, (2 * reach) + 1) from y in Enumerable.Range(-reach, (2 * reach) + 1) orderby (x * x) + (y * y) select (x, y);
        return Masts.EighteenAntennas with
        {
            Location = GeoLocation.FromDegrees(46.05, 14.5),
            Buildings = [.. plots.Skip(1).Take(buildings).Select((plot, i) => new Building { Id = Invariant($"B{i}"), Footprint = Block(plot.X * Plot, plot.Y * Plot), HeightMetres = Math.Round(Between(6, 24), 1) })],
        };

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

        Footprint Block(double x, double y)
        {
            (double along, double across, (double sin, double cos)) = (Between(5, 11), Between(4, 8), double.SinCosPi(random.NextDouble()));
            return Footprint.FromCorners(new (double A, double B)[] { (along, across), (-along, across), (-along, -across), (along, -across) }
                .Select(corner => (x + (corner.A * cos) - (corner.B * sin), y + (corner.A * sin) + (corner.B * cos))));
        }
    }
}
