using Fieldbound.Plans;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Tests.Plans;

/// <summary>The expected areas come from a grid of people, on each of whom the field is evaluated.</summary>
public sealed class BarrierProperties : IDisposable
{
    private const double RoofZ = 15;
    private const double Pitch = 0.25;

    private readonly Scratch scratch = new();

    public static IEnumerable<object[]> Roofs =>
        [.. from seed in Enumerable.Range(1, 6) from averaging in Enum.GetValues<Averaging>() select new object[] { seed, averaging }];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Roofs))]
    public void Barriers_hold_all_that_is_over_the_limit_and_little_more(int seed, Averaging averaging)
    {
        Site site = scratch.Read(RandomRoof(seed), "site.yaml");
        FieldOptions options = new() { Averaging = averaging };
        SurfacePlan plan = Assessment.Of(site, options, default).Surfaces.Single(each => each.Id == "Host");
        Geometry roof = site.Buildings[0].Footprint.Geometry;
        Coordinate[] spots = SpotsOn(roof);

        Assert.Contains(plan.Barriers, barrier => barrier.Group == ExposureGroup.Public);
        Assert.All(plan.Barriers, barrier => Assert.InRange(barrier.Corners.Count, 3, 16));
        foreach (ExposureGroup group in Enum.GetValues<ExposureGroup>())
        {
            Coordinate[] over = Over(new ExposureField(site, options with { Group = group }), spots, averaging);
            Geometry closed = plan
                .Barriers.Where(barrier => barrier.Group == group)
                .Select(barrier => Footprint.FromCorners(barrier.Corners).Geometry)
                .Aggregate((Geometry)Polygon.Empty, (all, one) => all.Union(one));
            double overArea = over.Length * Pitch * Pitch;

            Assert.DoesNotContain(over, spot => !closed.Intersects(new Point(spot)));
            Assert.InRange(plan.For(group).BoundOutsideBarriers, 0, 1);
            Assert.True(overArea < 20 || closed.Intersection(roof).Area <= 1.5 * overArea, $"{closed.Area} m² close {overArea} m².");
        }
    }

    private static Coordinate[] SpotsOn(Geometry roof)
    {
        IndexedPointInAreaLocator locator = new(roof);
        Envelope box = roof.EnvelopeInternal;
        return
        [
            .. from i in Enumerable.Range(0, (int)(box.Width / Pitch) + 1)
            from j in Enumerable.Range(0, (int)(box.Height / Pitch) + 1)
            let spot = new Coordinate(box.MinX + ((i + 0.37) * Pitch), box.MinY + ((j + 0.61) * Pitch))
            where locator.Locate(spot) == Location.Interior
            select spot,
        ];
    }

    /// <summary>With averaging, a point stands for the person whose feet are there.</summary>
    private static Coordinate[] Over(ExposureField field, Coordinate[] spots, Averaging averaging)
    {
        int heights = averaging == Averaging.Body ? 1 : 17;
        Exposure[] values = field.Evaluate([
            .. from spot in spots from k in Enumerable.Range(0, heights) select new Position(spot.X, spot.Y, RoofZ + (k / 8.0)),
        ]);
        return [.. spots.Where((_, i) => values.Skip(i * heights).Take(heights).Any(value => value.Ratio > 1))];
    }

    /// <summary>An L for an odd seed, and a ring around a courtyard for an even one, turned at random.</summary>
    private string RandomRoof(int seed)
    {
        Random random = new(seed);
        (double w, double d, double wing) = (Between(20, 30), Between(18, 24), Between(6, 8));
        (double sin, double cos) = Math.SinCos(Between(0, Math.PI));
        (double, double)[][] rings =
            seed % 2 == 1
                ?
                [
                    [(0, 0), (w, 0), (w, wing), (wing, wing), (wing, d), (0, d), (0, 0)],
                ]
                :
                [
                    [(0, 0), (w, 0), (w, d), (0, d), (0, 0)],
                    [(wing, wing), (wing, d - wing), (w - wing, d - wing), (w - wing, wing), (wing, wing)],
                ];
        string coordinates = string.Join(",", rings.Select(ring => $"[{string.Join(",", ring.Select(Turned).Select(InDegrees))}]"));
        scratch.Write(
            "host.geojson",
            $$$"""{"type":"Feature","properties":{"name":"Host","height":15},"geometry":{"type":"Polygon","coordinates":[{{{coordinates}}}]}}"""
        );
        IEnumerable<string> antennas =
            from i in Enumerable.Range(0, 3)
            let at = Turned(i == 0 ? (Between(1, 5), Between(1, d - 1)) : (Between(1, w - 1), Between(1, 5)))
            select Invariant(
                $"  - {{ id: A{i}, x_m: {at.X:0.00}, y_m: {at.Y:0.00}, height_m: {RoofZ + Between(1.8, 3.2):0.0}, azimuth_deg: {Between(0, 359):0}, electrical_tilt_deg: {Between(2, 8):0}, frequency_mhz: {(i == 1 ? 1840 : 800)}, power_w: {Between(100, 300):0}, gain_dbi: 16, h_beamwidth_deg: 65, v_beamwidth_deg: 9, length_m: 2 }}"
            );
        return $"version: 1\nlimits: icnirp-2020\nlocation: {{ latitude: 0, longitude: 10 }}\nbuildings: host.geojson\nantennas:\n{string.Join("\n", antennas)}\n";

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());

        (double X, double Y) Turned((double X, double Y) at) => ((at.X * cos) - (at.Y * sin), (at.X * sin) + (at.Y * cos));

        // The metres in a degree of WGS 84, at the equator.
        static string InDegrees((double X, double Y) at) =>
            Invariant($"[{10 + (at.X / 111_319.5):0.000000000},{at.Y / 110_574.3:0.000000000}]");
    }
}
