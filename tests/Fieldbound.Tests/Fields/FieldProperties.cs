using Fieldbound.Fields.Kernel;

namespace Fieldbound.Tests.Fields;

/// <summary>What must hold for any site, tried on seeded random ones.</summary>
public class FieldProperties
{
    public static TheoryData<int, FieldModel> Cases => Dice.SeedsAndModels(4);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_field_is_linear_in_power(int seed, FieldModel model)
    {
        (Dice dice, Site site, Position[] points) = Throw(seed);
        double factor = dice.LogUniform(0.01, 100);
        Site scaled = site with
        {
            Antennas =
            [
                .. site.Antennas.Select(a =>
                    a with
                    {
                        Bands = [.. a.Bands.Select(b => b with { Power = Power.FromWatts(b.Power.Value.Watts * factor) })],
                    }
                ),
            ],
        };
        Assert.All(Ratios(site, model, points).Zip(Ratios(scaled, model, points)), pair =>
            Close.To(factor * pair.First, pair.Second, 1e-12)
        );
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Turning_and_moving_site_and_point_together_changes_nothing(int seed, FieldModel model)
    {
        (Dice dice, Site site, Position[] points) = Throw(seed);
        double turn = Math.Round(8 * dice.Between(0, 360)) / 8;
        Frame frame = Frame.Facing(new Position(5e5, 5.5e6, 0), Angle.FromDegrees(turn), default);
        Site moved = site with
        {
            Antennas =
            [
                .. site.Antennas.Select(a =>
                    a with
                    {
                        Position = Move(a.Position),
                        Azimuth = Turn(a.Azimuth).Value,
                        AzimuthTo = Turn(a.AzimuthTo),
                    }
                ),
            ],
        };
        Assert.All(Ratios(site, model, points).Zip(Ratios(moved, model, Array.ConvertAll(points, Move))), pair =>
            Close.InDb(pair.First, pair.Second, 0.005)
        );

        Angle? Turn(Angle? angle) => angle is { } from ? Angle.FromDegrees(from.Degrees + turn) : null;

        Position Move(Position point) => frame.ToWorld(new Vector3D(point.X, point.Y, point.Z));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_order_of_rows_changes_nothing(int seed, FieldModel model)
    {
        (_, Site site, Position[] points) = Throw(seed);
        Site reversed = site with { Antennas = [.. site.Antennas.Reverse().Select(a => a with { Bands = [.. a.Bands.Reverse()] })] };
        Assert.Equal(Ratios(site, model, points), Ratios(reversed, model, points));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_vector_width_is_within_0_05_dB_of_the_scalar_reading_of_its_tables(int seed, FieldModel model)
    {
        (_, Site site, Position[] points) = Throw(seed);
        ExposureField field = new(site, new FieldOptions { Model = model });
        Position centre = site.Antennas[0].Position;
        points = [centre, centre with { Z = 0 }, centre with { Z = 60 }, .. points];
        Exposure[] results = new Exposure[PointBlock.Capacity];
        foreach (PointBlock block in FieldKernel.Available.Select(kernel => new PointBlock(kernel)))
        {
            foreach (Position[] run in points.Chunk(PointBlock.Capacity - 3))
            {
                field.Evaluate(block, run, results);
                Assert.All(run.Zip(results), pair => Close.InDb(field.ScalarAt(pair.First).Ratio, pair.Second.Ratio, 0.05));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Auto_meets_far_field_without_a_step(int seed)
    {
        (Dice dice, Site site, _) = Throw(seed);
        site = site with { Antennas = [site.Antennas[0]] };
        Position centre = site.Antennas[0].Position;
        for (int ray = 0; ray < 12; ray++)
        {
            Vector3D direction = Vector3D.Between(centre, dice.Near(site));
            Position[] points =
            [
                .. Enumerable.Range(0, 6000).Select(i => centre + (direction * (10 * Math.Pow(1.001, i) / direction.Length))),
            ];
            double[] excess =
            [
                .. new ExposureField(site, Make.FreeSpace)
                    .Evaluate(points)
                    .Zip(Ratios(site, FieldModel.FarField, points), (auto, far) => 10 * Math.Log10(auto.Ratio / far)),
            ];
            Assert.Equal(0, excess[^1], 6);
            Assert.InRange(excess.Zip(excess.Skip(1), (a, b) => Math.Abs(a - b)).Max(), 0, 0.15);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void No_point_of_a_box_beats_its_bound(int seed, FieldModel model)
    {
        (Dice dice, Site site, Position[] centres) = Throw(seed);
        ExposureField field = new(site, new FieldOptions { Model = model });
        foreach (Position centre in centres)
        {
            Frame frame = Frame.Facing(centre, Angle.FromDegrees(dice.Between(0, 360)), Tilt.Down(dice.OneOf(0, 20)));
            double size = dice.LogUniform(1e-3, 30);
            Vector3D half = new Vector3D(dice.LogUniform(0.05, 1), dice.LogUniform(0.05, 1), dice.LogUniform(0.05, 1)) * size;
            double bound = field.UpperBound(new Box(default, half), frame).Ratio;
            Position[] inside =
            [
                .. Enumerable.Range(0, 48).Select(_ => frame.ToWorld(new Vector3D(half.X * Edgy(), half.Y * Edgy(), half.Z * Edgy()))),
            ];
            Assert.InRange(field.Evaluate(inside).Max(value => value.Ratio), 0, bound);
            Assert.InRange(inside.Max(point => field.ScalarAt(point).Ratio), 0, bound);
        }

        double Edgy() => Math.Clamp(dice.Between(-1.6, 1.6), -1, 1);
    }

    [Fact]
    public void The_kernel_allocates_nothing()
    {
        (_, Site site, Position[] points) = Throw(1);
        ExposureField field = new(site, new FieldOptions());
        Exposure[] results = new Exposure[PointBlock.Capacity];
        field.Evaluate(PointBlock.OfThread, points.AsSpan(0, results.Length), results);
        long before = GC.GetAllocatedBytesForCurrentThread();
        field.Evaluate(PointBlock.OfThread, points.AsSpan(0, results.Length), results);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static (Dice Dice, Site Site, Position[] Points) Throw(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Site();
        return (dice, site, [.. Enumerable.Range(0, 700).Select(_ => dice.Near(site))]);
    }

    private static double[] Ratios(Site site, FieldModel model, Position[] points) =>
        Array.ConvertAll(new ExposureField(site, new FieldOptions { Model = model }).Evaluate(points), value => value.Ratio);
}
