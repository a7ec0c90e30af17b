using Fieldbound.Assessments.Search;
using static Fieldbound.Tests.Surfaces.Scenery;

namespace Fieldbound.Tests.Surfaces;

/// <summary>What must hold among any surfaces, tried on seeded random towns.</summary>
public class SurfaceProperties
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 10)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_kernel_gives_what_the_plain_rays_do(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Reflecting();
        ExposureField field = new(site, OverBody);
        Position[] points = [.. Enumerable.Range(0, 150).Select(_ => AboveGround(dice.Near(site, 150)))];

        Assert.All([field.Of(Measure.Peak), field.Of(Measure.BodyMean)], each =>
            Assert.All(points.Zip(each.Evaluate(points)), pair => Close.InDb(each.ScalarAt(pair.First).Ratio, pair.Second.Ratio, 0.05))
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_point_or_body_in_a_box_beats_its_bound(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Reflecting();
        Frame axes = Frame.Facing(site.Antennas[0].Position, Angle.FromDegrees(dice.Between(0, 360)), Tilt.Down(dice.OneOf(0, 20)));

        dice.AssertBoxesHold(site, axes, () => AboveGround(dice.Near(site, 150)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Nobody_on_a_roof_or_the_ground_beats_the_bound_of_the_place(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Reflecting();
        bool isBody = seed % 2 == 0;
        FieldOptions options = isBody ? OverBody : Default;
        SiteVerdict verdict = SiteVerdict.Of(site, options, CancellationToken.None);
        ExposureField field = new(site, options);
        double reach = isBody ? 0 : Place.PersonHeight;

        Assert.All(site.Buildings, building => Check(building.Id, () => dice.Within(building.Footprint, 0, reach), building.HeightMetres));
        Check("ground", () => dice.Near(site, 300) with { Z = dice.Between(0, reach) }, 0);
        Assert.InRange(verdict.Bound, verdict.Worst.MaxRatio, 1.02 * verdict.Worst.MaxRatio);

        void Check(string id, Func<Position> draw, double floor)
        {
            Position[] people =
            [
                .. from point in Enumerable.Range(0, 400).Select(_ => draw())
                where floor > 0 || !site.Buildings.Any(building => building.Footprint.Shape.Contains(point.X, point.Y))
                select point with
                {
                    Z = point.Z + floor,
                },
            ];
            Assert.InRange(
                field.Evaluate(Array.FindAll(people, field.IsModelled)).Max(value => value.Ratio),
                0,
                verdict.Places.Single(place => place.Id == id).MaxRatioBound
            );
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    [InlineData(32)]
    [InlineData(45)]
    public void The_search_closes_its_gap_at_the_corners_and_tops_of_walls(int seed)
    {
        Peak[] peaks = new SiteSearch(new Dice(seed).Reflecting(), Default).Run(
            Goal.Prove with
            {
                Budget = 200_000,
            },
            CancellationToken.None
        );

        Assert.All(peaks, peak => Assert.InRange(peak.Bound, peak.Ratio, 1.2501 * peak.Ratio));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_field_has_no_step_at_a_roofs_edge(int seed)
    {
        Dice dice = new(seed);
        Site site = Beacon(20 + dice.Between(0.5, 5), dice.LogUniform(100, 3500)).With(Host(dice.Between(2, 8), SurfaceMaterial.Metal));
        ExposureField field = new(site, Default);
        (double sin, double cos) = double.SinCosPi(dice.Between(0, 2));
        double height = 20 + dice.Between(0.2, 2);

        // Outward over the edge, and upward through the roof's plane 1 m or more past its corner.
        AssertSmooth(metres => new Position(sin * metres, cos * metres, height), 1, 41);
        AssertSmooth(metres => new Position(sin * 12.4, cos * 12.4, metres), 18, 24);

        // Each of the steepest stretches is walked again in shorter steps. A slope's rise shrinks with them, and a step's does not.
        void AssertSmooth(Func<double, Position> walk, double from, double to) =>
            Assert.All(Stretches(walk, from, to).OrderDescending().Take(20), steep =>
                Assert.InRange(Stretches(walk, steep.From, steep.To).Max().Db, 0, 0.01)
            );

        IEnumerable<(double Db, double From, double To)> Stretches(Func<double, Position> walk, double from, double to)
        {
            double[] stops = [.. Enumerable.Range(0, 2001).Select(i => double.Lerp(from, to, i / 2000.0))];
            double[] db = Array.ConvertAll(field.Evaluate([.. stops.Select(walk)]), value => 10 * Math.Log10(value.Ratio));
            return Enumerable.Range(1, 2000).Select(i => (Math.Abs(db[i] - db[i - 1]), stops[i - 1], stops[i]));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_bodys_mean_never_passes_its_peak_and_no_surface_lowers_the_field(int seed)
    {
        Dice dice = new(seed);

        // Under this set every band is averaged.
        Site site = dice.Reflecting() with { Limits = LimitSet.BuiltIn("icnirp-2020") };
        (ExposureField body, ExposureField peak, ExposureField free) = (new(site, OverBody), new(site, Default), new(site, Make.FreeSpace));
        foreach (Position feet in Enumerable.Range(0, 100).Select(_ => AboveGround(dice.Near(site, 100))))
        {
            Position[] line = Array.ConvertAll(Stance.PeakHeights, height => feet with { Z = feet.Z + height });
            Exposure[] peaks = peak.Evaluate(line);

            Assert.InRange(body.At(feet).Ratio, 0, peaks.Max(value => value.Ratio) * 1.0001);
            Assert.All(peaks.Zip(free.Evaluate(line)), pair => Assert.InRange(pair.Second.Ratio, 0, pair.First.Ratio * 1.0001));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_stated_factor_is_free_space_times_its_square_whatever_stands_there(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Reflecting();
        Position[] points = [.. Enumerable.Range(0, 200).Select(_ => dice.Near(site))];
        ExposureField free = new(site, Make.FreeSpace);
        double[] direct = Array.ConvertAll(points, point =>
            free.Radiators.Sum(each => each.Emissions.Sum(band => band.DensityWeight * band.Field.At(each.See(point))))
        );

        Assert.Empty(free.Surfaces);
        Assert.All([1, 1.6], factor =>
            Assert.All(direct.Zip(new ExposureField(site, new FieldOptions { Reflection = factor }).Evaluate(points)), pair =>
                Close.InDb(factor * factor * pair.First, pair.Second.Density.WattsPerSquareMetre, 0.05)
            )
        );
    }

    private static Position AboveGround(Position point) => point with { Z = Math.Abs(point.Z) };
}
