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
                .SelectMany(field => new[] { field.Near.From(0).Front, field.Near.From(0).Back, field.Near.BackShares }),
            grid =>
                Assert.DoesNotContain(Enumerable.Range(grid.Columns, (grid.Rows - 1) * grid.Columns), i =>
                    grid.Samples[i] < grid.Samples[i - grid.Columns]
                )
        );
    }
}
