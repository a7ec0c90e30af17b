namespace Fieldbound.Tests.Zones;

/// <summary>Sites with more antennas than a box keeps bounds for, so that the minor ones are bounded as a group.</summary>
public class CrowdTests
{
    /// <summary>ICNIRP 1998 for the public, above 2 GHz, in W/m².</summary>
    private const double Limit = 10;

    private const double Watts = 500;

    /// <summary>The expected values are sums of P/(4πr²), with no table and no bound.</summary>
    [Fact]
    public void A_crowd_of_point_sources_has_the_worst_point_and_the_zones_of_their_plain_sum()
    {
        Dice dice = new(1);
        Position[] at =
        [
            .. Enumerable.Range(0, 70).Select(_ => new Position(dice.Between(0, 120), dice.Between(0, 120), dice.Between(9, 12))),
        ];
        at[0] = at[0] with { Z = 30 };
        Site site = Make.Site([.. at.Select((each, i) => Make.Antenna(Make.Eirp(2600, Watts), id: $"A{i}") with { Position = each })]);

        Assessment result = site.Assess(Make.FarField);

        double highest = (
            from x in Enumerable.Range(0, 241)
            from y in Enumerable.Range(0, 241)
            select Ratio(new Position(x / 2.0, y / 2.0, 2))
        ).Max();
        Close.To(highest, result.MaxRatio, 1e-3);
        Assert.InRange(result.MaxRatioBound, highest, 1.016 * highest);

        // The first stands far over the others, which add a few per cent to its own field.
        double above = Enumerable.Range(0, 3000).Select(mm => mm / 1000.0).Last(up => Ratio(at[0] with { Z = 30 + up }) > 1);
        Assert.InRange(result.Antennas[0].Public.AboveMetres, above, 1.02 * above);

        double Ratio(Position point) => at.Sum(each => Watts / (4 * Math.PI * Math.Pow(Vector3D.Between(each, point).Length, 2))) / Limit;
    }

    [Theory]
    [InlineData(1, 12)]
    [InlineData(2, 400)]
    public void Every_point_over_the_limit_lies_in_the_zone_of_each_antenna_that_has_its_part(int seed, double side)
    {
        Dice dice = new(seed);
        Site site = Make.Site([
            .. Enumerable
                .Range(0, 56)
                .Select(i =>
                    Make.Antenna(Make.Panel(), id: $"A{i}") with
                    {
                        Position = new Position(dice.Between(0, side), dice.Between(0, side), dice.Between(10, 16)),
                        Azimuth = Angle.FromDegrees(dice.Between(0, 360)),
                    }
                ),
        ]);
        ExposureField field = new(site, new FieldOptions());
        Zone[] zones = ZoneSearch.FindAll(field, default);
        Position[] points = [.. Enumerable.Range(0, 6000).Select(_ => dice.Near(site, 30))];
        Position[] over = [.. points.Zip(field.Evaluate(points)).Where(each => each.Second.Ratio > 1).Select(each => each.First).Take(400)];

        Assert.True(over.Length > 100);
        Assert.All(zones, zone =>
        {
            Assert.True(zone.IsTight);
            IEnumerable<Position> own = over.Where(point => zone.Space.Own.At(point).Part > 1.001 * zone.Space.Threshold);
            Assert.All(own, point => Assert.True(zone.Reach.Holds(ZoneReach.Of(new Box(zone.Space.Frame.ToLocal(point), default)))));
        });
    }

    [Fact]
    public void A_table_that_has_left_the_cache_is_shared_while_something_holds_it()
    {
        Memo<int, object> memo = new(capacity: 2);
        object held = memo.Get(0, _ => new object());
        WeakReference loose = Unheld(memo);
        Enumerable.Range(2, 20).ToList().ForEach(key => memo.Get(key, _ => new object()));
        GC.Collect();

        Assert.Same(held, memo.Get(0, _ => new object()));
        Assert.False(loose.IsAlive);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static WeakReference Unheld(Memo<int, object> memo) => new(memo.Get(1, _ => new object()));
}
