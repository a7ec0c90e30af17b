using Fieldbound.Fields;
using Fieldbound.Fields.Kernel;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using static Fieldbound.Validation.ValidationPage;

namespace Fieldbound.Validation;

/// <summary>The kernel, which reads tables, against the plain model that they are built from.</summary>
internal static class KernelCase
{
    /// <summary>The kernel's single precision, and the far-field tables' sixteen bits.</summary>
    public const double RoundingDb = 2 * BeamField.KernelErrorDb;

    /// <summary>The allowances were set on seeds below this.</summary>
    private const int FirstSeed = 6000;

    private const int Antennas = 300;
    private const int Points = 10_000;

    public static string Table() =>
        ValidationPage.Table(
            ["Antennas", "Points", "Below", "Lowest, dB", "Median, dB", "95% are under, dB", "Highest, dB"],
            Enum.GetValues<RandomAntennas.Sort>().Select(Row)
        );

    /// <summary>The kernel over the plain model, in dB, at random points where a model holds.</summary>
    public static double[] ExcessDb(RandomAntennas.Sort sort, int seed, int count)
    {
        RandomAntennas draw = new(seed);
        Antenna antenna = RandomAntennas.Mounted(draw.Band(sort));
        ExposureField field = new(new Site { Antennas = [antenna] }, new FieldOptions { Reflection = 1 });
        Position[] points = [.. Enumerable.Range(0, count).Select(_ => draw.Near(antenna)).Where(field.IsModelled)];
        return
        [
            .. field
                .Evaluate(points)
                .Zip(points, (kernel, point) => Decibels.FromRatio(kernel.Density.WattsPerSquareMetre / field.PlainDensityAt(point))),
        ];
    }

    private static string[] Row(RandomAntennas.Sort sort)
    {
        double[][] each = Cores.Map(
            [.. Enumerable.Range(FirstSeed, Antennas)],
            seed => ExcessDb(sort, seed, Points),
            CancellationToken.None
        );
        double[] excess = [.. each.SelectMany(values => values).Order()];
        return
        [
            Names.Of(sort),
            $"{excess.Length}",
            $"{excess.Count(db => db < -RoundingDb)}",
            Db(excess[0]),
            Db(excess[excess.Length / 2]),
            Db(excess[excess.Length * 95 / 100]),
            Db(excess[^1]),
        ];
    }
}
