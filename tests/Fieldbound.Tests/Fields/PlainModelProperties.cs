using Fieldbound.Fields.Kernel;
using Fieldbound.Fields.Models;

namespace Fieldbound.Tests.Fields;

/// <summary>The kernel and its bounds against the plain model, which reads none of their tables.</summary>
public class PlainModelProperties
{
    public static TheoryData<string, int> Antennas
    {
        get
        {
            TheoryData<string, int> cases = [];
            foreach (string sort in Enum.GetNames<RandomAntennas.Sort>())
            {
                for (int seed = 9000; seed < 9008; seed++)
                {
                    cases.Add(sort, seed);
                }
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Antennas))]
    public void The_kernel_is_never_below_the_plain_model_and_mostly_within_0_3_dB(string sort, int seed)
    {
        double[] excess = KernelCase.ExcessDb(Enum.Parse<RandomAntennas.Sort>(sort), seed, count: 3000);
        Array.Sort(excess);

        Assert.InRange(excess[0], -KernelCase.RoundingDb, 0.3);
        Assert.InRange(excess[excess.Length / 2], -KernelCase.RoundingDb, 0.3);
    }

    [Theory]
    [MemberData(nameof(Antennas))]
    public void No_bound_over_a_box_is_below_the_plain_model(string sort, int seed)
    {
        RandomAntennas draw = new(seed);
        Antenna antenna = RandomAntennas.Mounted(draw.Band(Enum.Parse<RandomAntennas.Sort>(sort)));
        ExposureField field = new(Make.Site(antenna), new FieldOptions());
        Box[] boxes = [.. Enumerable.Range(0, 150).Select(_ => BoxAt(Frame.World.ToLocal(draw.Near(antenna))))];
        double rounding = Decibels.ToRatio(-KernelCase.RoundingDb);
        double[] highest = Array.ConvertAll(boxes, box => rounding * PointsIn(box).Select(field.PlainDensityAt).DefaultIfEmpty().Max());

        Assert.All(boxes.Zip(highest), pair => Assert.True(field.UpperBound(pair.First, Frame.World).Density >= pair.Second));
        foreach (PointBlock block in FieldKernel.Available.Select(kernel => new PointBlock(kernel)))
        {
            block.Start(boxes, [.. Enumerable.Range(0, boxes.Length)], Frame.World);
            block.Add(field.Radiators[0]);
            Assert.All(highest, (density, i) => Assert.True(block.SumAt(i).Density >= density));
        }

        Box BoxAt(Vector3D centre) => new(centre, new Vector3D(Side(), Side(), Side()) * draw.LogBetween(0.001, 30));

        double Side() => draw.LogBetween(0.05, 1);

        IEnumerable<Position> PointsIn(Box box) =>
            Enumerable.Range(0, 16).Select(_ => Frame.World.ToWorld(box.Centre + Within(box.Half))).Where(field.IsModelled);

        Vector3D Within(Vector3D half) => new(half.X * Edgy(), half.Y * Edgy(), half.Z * Edgy());

        double Edgy() => Math.Clamp(draw.Between(-1.6, 1.6), -1, 1);
    }

    /// <summary>This also fails for a constant that the ablation has no value to try for.</summary>
    [Fact]
    public void Every_fitted_constant_moves_the_field_of_some_antenna()
    {
        string[] stems =
        [
            .. ReferenceCase.StemsIn(Repository.At("validation", "fullwave")),
            .. ReferenceCase.StemsIn(Repository.At("validation", "planar")),
        ];
        ReferenceCase[] references = [.. stems.Select(ReferenceCase.Read)];
        ReferenceCase yagi = references[0].With(Make.Panel(160, 100, 12, 40, 36, 0.9));
        PlainCase[] cases =
        [
            .. references.SelectMany(each => new[] { each.FromDataSheet(), each }).Prepend(yagi).Select(each => new PlainCase(each)),
        ];
        Comparison[] whole = Array.ConvertAll(cases, each => each.Under(Fitted.Values));

        Assert.All(Ablation.Constants, constant =>
            Assert.Contains(cases.Zip(whole), pair =>
                !pair.First.Under(Ablation.Neutralised(constant)).Samples.SequenceEqual(pair.Second.Samples)
            )
        );
    }
}
