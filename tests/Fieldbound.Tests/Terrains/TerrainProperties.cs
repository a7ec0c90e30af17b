using static Fieldbound.Tests.Surfaces.Scenery;

namespace Fieldbound.Tests.Terrains;

/// <summary>What must hold on any terrain, tried on seeded random villages.</summary>
public class TerrainProperties
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Nobody_on_rough_ground_on_a_pitched_roof_or_under_it_beats_the_bound(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Village();
        bool isBody = seed % 4 == 3;
        FieldOptions options = isBody ? OverBody : Default;
        SiteVerdict verdict = SiteVerdict.AsRead(site, options, CancellationToken.None);
        ExposureField field = new(site, options);
        double body = isBody ? Place.PersonHeight : 0;

        Assert.InRange(verdict.Bound, verdict.Worst.MaxRatio, 1.02 * verdict.Worst.MaxRatio);
        Assert.DoesNotContain(verdict.Warnings, warning => warning.Code == "search-budget");
        Check("ground", () => OnGround(dice.Near(site, 280)), at => !site.Buildings.Any(each => each.Footprint.Contains(at.X, at.Y)));
        foreach (Building house in site.Buildings)
        {
            Check(
                house.Id,
                () => AtRoof(house, -0.05 - body - dice.OneOf(0, dice.Between(0, 0.9))),
                _ => house.RoofMaterial is null || house.WallMaterial is null
            );
            Check(house.Id, () => AtRoof(house, Standing()), _ => house.RoofAccess == Access.Public);
        }

        double Standing() => Math.Min(dice.Between(0, 3), Place.PersonHeight - body);

        Position OnGround(Position at) => at with { Z = site.GroundAt(at.X, at.Y) + Standing() };

        Position AtRoof(Building house, double over)
        {
            Position at = dice.Within(house.Footprint, 0, 0);
            return at with { Z = house.BaseZ + house.HeightNear(at.X, at.Y) + over };
        }

        void Check(string id, Func<Position> draw, Predicate<Position> counts)
        {
            Position[] people = [.. Enumerable.Range(0, 1500).Select(_ => draw()).Where(at => counts(at) && field.IsModelled(at))];
            double bound = verdict.Places.Single(place => place.Id == id).MaxRatioBound;
            Assert.All(field.Evaluate(people), value => Assert.InRange(value.Ratio, 0, bound));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_kernel_gives_what_the_plain_rays_do(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Village();
        ExposureField field = new(site, OverBody);
        Position[] points = [.. Enumerable.Range(0, 150).Select(_ => NearSurface(dice, site))];

        Assert.All([field.Of(Measure.Peak), field.Of(Measure.BodyMean)], each =>
            Assert.All(points.Zip(each.Evaluate(points)), pair => Close.InDb(each.ScalarAt(pair.First).Ratio, pair.Second.Ratio, 0.05))
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_point_or_body_in_a_box_beats_its_bound(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Village();
        Frame axes = Frame.Facing(site.Antennas[0].Centre, Angle.FromDegrees(dice.OneOf(0, dice.Between(0, 360))), default);

        dice.AssertBoxesHold(site, axes, () => NearSurface(dice, site));
    }

    /// <summary>The bound beyond a distance rests on this.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_ray_off_the_terrain_is_shorter_than_the_direct_path(int seed)
    {
        Dice dice = new(seed);
        Ground ground = new(Hills.Of((x, y) => 500 + (x > 3 ? 60 : 0) + dice.Between(0, 5), reach: 100, cell: 1), 500);
        Position antenna = new(0, 0, ground.At(0, 0) + dice.LogUniform(0.1, 40));
        Fieldbound.Fields.Paths.TerrainMirror mirror = new(null, ground, antenna);

        for (int i = 0; i < 2000; i++)
        {
            (double x, double y) = (dice.Between(-1, 1) * dice.LogUniform(0.1, 120), dice.Between(-1, 1) * dice.LogUniform(0.1, 120));
            Position point = new(x, y, ground.At(x, y) + dice.LogUniform(0.01, 80));
            Assert.InRange(
                Vector3D.Between(antenna, mirror.Of(Box.At(point)).Box.Middle).Length + 1e-6,
                Vector3D.Between(antenna, point).Length,
                double.MaxValue
            );
        }
    }

    [Fact]
    public void The_bounds_of_a_turned_and_bent_terrain_hold_every_altitude()
    {
        Dice dice = new(1);
        GridMap map = GridMap.Through(0, 0, 100, (x, y) =>
            (60 + (0.8 * x) + (0.3 * y) + (1e-4 * x * y), 50 + (0.3 * x) - (0.8 * y) + (1e-4 * x * x))
        );
        Terrain terrain = new([.. Enumerable.Range(0, 121 * 99).Select(_ => (float)dice.Between(0, 9))], 121, map);

        for (int i = 0; i < 20_000; i++)
        {
            Interval east = Interval.Around(dice.Between(-120, 120), dice.LogUniform(0.01, 50));
            Interval north = Interval.Around(dice.Between(-120, 120), dice.LogUniform(0.01, 50));
            Interval bounds = terrain.AltitudesOver(east, north);
            Assert.InRange(
                terrain.AltitudeAt(dice.Between(east.Low, east.High), dice.Between(north.Low, north.High)),
                bounds.Low - 1e-9,
                bounds.High + 1e-9
            );
        }
    }

    private static Position NearSurface(Dice dice, Site site)
    {
        Building house = dice.OneOf([.. site.Buildings]);
        Position onRoof = dice.Within(house.Footprint, 0, 3);
        Position anywhere = dice.Near(site, 150);
        return dice.OneOf(
            onRoof with
            {
                Z = onRoof.Z + 0.01 + house.BaseZ + house.HeightNear(onRoof.X, onRoof.Y),
            },
            anywhere with
            {
                Z = site.GroundAt(anywhere.X, anywhere.Y) + dice.LogUniform(0.01, 30),
            }
        );
    }
}
