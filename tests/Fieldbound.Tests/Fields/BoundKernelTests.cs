using Fieldbound.Fields.Kernel;

namespace Fieldbound.Tests.Fields;

public class BoundKernelTests
{
    public static TheoryData<int, FieldModel> Cases => Dice.SeedsAndModels(4);

    [Fact]
    public void The_loops_can_be_compiled_ahead() => Assert.Null(Record.Exception(WarmUp.CompileLoops));

    [Theory]
    [MemberData(nameof(Cases))]
    public void At_every_width_no_point_beats_its_boxs_bound_and_the_scalar_bound_agrees(int seed, FieldModel model)
    {
        Dice dice = new(seed);
        Site site = dice.Site();
        Frame axes = Frame.Facing(dice.Near(site, 5), Angle.FromDegrees(dice.Between(0, 360)), Tilt.Down(dice.OneOf(0, 20)));
        Box[] boxes =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(_ => new Box(
                    axes.ToLocal(dice.Near(site)),
                    new Vector3D(dice.LogUniform(0.05, 1), dice.LogUniform(0.05, 1), dice.LogUniform(0.05, 1)) * dice.LogUniform(0.001, 60)
                )),
        ];
        foreach (Radiator radiator in new ExposureField(site, new FieldOptions { Model = model }).Radiators)
        {
            double[] highest = Array.ConvertAll(boxes, box =>
                Enumerable
                    .Range(0, 24)
                    .Max(_ =>
                        radiator
                            .At(axes.ToWorld(box.Centre + new Vector3D(Along(box.Half.X), Along(box.Half.Y), Along(box.Half.Z))))
                            .Heating
                    )
            );

            // For a centre on the antenna's axis, rounding picks the outward direction, and the two bounds differ though both hold.
            double[] scalar = Array.ConvertAll(boxes, box =>
                radiator.See(axes.ToWorld(box.Centre)).Rho < 1e-6 ? double.PositiveInfinity : radiator.UpperBound(box, axes).Heating
            );
            foreach (PointBlock block in FieldKernel.Available.Select(kernel => new PointBlock(kernel)))
            {
                block.Start(boxes, [.. Enumerable.Range(0, boxes.Length)], axes);
                block.Add(radiator);

                Assert.All(Enumerable.Range(0, boxes.Length), i => Assert.InRange(block.SumAt(i).Heating, highest[i], 1.03 * scalar[i]));
            }
        }

        // Half of the coordinates lie on a face.
        double Along(double half) => Math.Clamp(dice.Between(-2 * half, 2 * half), -half, half);
    }

    [Fact]
    public unsafe void The_least_of_a_stretch_is_found_wherever_it_lies_and_nothing_past_its_end_counts()
    {
        const int columns = 120;
        ushort* samples = stackalloc ushort[2 * columns];
        for (int count = 1; count < 100; count++)
        {
            for (int at = 0; at < count; at++)
            {
                for (int i = 0; i < columns; i++)
                {
                    samples[i] = (ushort)(
                        i == at ? 40_000
                        : i < count ? 50_000
                        : 1
                    );
                    samples[columns + i] = (ushort)(
                        i == count - 1 - at ? 7
                        : i < count ? 8
                        : 1
                    );
                }

                Assert.Equal((40_000, 7), WideSpans.LeastOfRows(samples, columns, count));
            }
        }
    }

    [Theory]
    [InlineData(0, 8, 0)]
    [InlineData(120, 0, 0)]
    [InlineData(120, 14, 0)]
    [InlineData(30, 8, 4)]
    public void A_swept_pattern_is_nowhere_under_its_least_loss(double azimuths, double tilts, double leaning)
    {
        Band band = Make.Panel() with { ElectricalTilt = Tilt.Down(2) };
        Beam beam = new ExposureField(Make.Site(band), Make.FarField).Sources[0].Beam;
        BeamTables swept = BeamTables.Of(beam).Covering(new PointingRange(azimuths / 2, leaning / 2, tilts / 2));
        Dice dice = new(1);

        // Only a turn about a level axis takes the slower search.
        Assert.Equal(leaning == 0, swept.FallsFromBeam);
        for (int box = 0; box < 300; box++)
        {
            Interval phi = Interval.Around(dice.Between(-180, 180), dice.LogUniform(0.1, 90));
            Interval theta = Interval.Between(dice.Between(-90, 90), dice.Between(-90, 90));
            double[] parts = [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1];
            double sampled = parts
                .SelectMany(across =>
                    parts.Select(down =>
                        swept.Loss(Cut.Wrap(double.Lerp(phi.Low, phi.High, across)), double.Lerp(theta.Low, theta.High, down))
                    )
                )
                .Min();

            Assert.InRange(swept.LeastLoss(phi, theta), 0, sampled + 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_near_tables_never_fall_with_range(int seed, FieldModel model)
    {
        IEnumerable<BeamField> fields = new ExposureField(
            new Dice(seed).Site() is var site ? site with { Antennas = [.. site.Antennas, Make.Antenna(Make.Panel())] } : null,
            new FieldOptions { Model = model }
        )
            .Radiators.SelectMany(radiator => radiator.Emissions)
            .Select(emission => emission.Field)
            .OfType<BeamField>();

        Assert.All(
            fields
                .Where(field => field.Near is not null)
                .SelectMany(field => new[] { field.Near.From(0).Front, field.Near.From(0).Back, field.Near.SharesFrom(0) }),
            grid =>
                Assert.DoesNotContain(Enumerable.Range(grid.Columns, (grid.Rows - 1) * grid.Columns), i =>
                    grid.Samples[i] < grid.Samples[i - grid.Columns]
                )
        );
    }
}
