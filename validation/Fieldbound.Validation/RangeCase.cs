using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Validation;

/// <summary>A seeded random antenna with a range, held against the same antenna at single values within that range.</summary>
internal sealed class RangeCase(int seed, RangeCase.Kind kind)
{
    /// <summary>The allowances were set on seeds below this.</summary>
    private const int FirstSeed = 5000;

    private const int Antennas = 400;
    private const int PointsPerValue = 3000;

    private readonly RandomAntennas draw = new(seed);

    internal enum Kind
    {
        Frequency,
        ElectricalTilt,
        MechanicalTilt,
        Azimuth,
    }

    /// <summary>The validation page's table.</summary>
    public static string Table() =>
        ValidationPage.Table(["Range of", "Points", "Below", "Lowest, dB", "Median, dB"], Enum.GetValues<Kind>().Select(Row));

    /// <summary>The range's density over the plain model's for a single value, in dB, at random points. The values are both ends, and random ones between.</summary>
    public double[] ExcessDb(FieldModel model, int values)
    {
        Band band = draw.Band(SortFor(model));
        Antenna antenna = RandomAntennas.Mounted(band) with { MechanicalTilt = Tilt.Down(draw.OneIn(2) ? 4 : 0) };
        Interval range = RangeFor(band);
        FieldOptions options = new() { Model = model, Reflection = 1 };
        ExposureField ranged = new(new Site { Antennas = [With(antenna, range)] }, options);
        List<double> excess = [];
        for (int i = 0; i < values; i++)
        {
            double value = double.Lerp(range.Low, range.High, i < 2 ? i : draw.Between(0, 1));
            Antenna single = With(antenna, Interval.Around(value, 0));
            ExposureField ofValue = new(new Site { Antennas = [single] }, options);
            Position[] points = [.. Enumerable.Range(0, PointsPerValue).Select(_ => draw.Near(single)).Where(ranged.IsModelled)];
            excess.AddRange(
                ranged
                    .Evaluate(points)
                    .Zip(points, (all, point) => Decibels.FromRatio(all.Density.WattsPerSquareMetre / ofValue.PlainDensityAt(point)))
            );
        }

        return [.. excess];
    }

    private static string[] Row(Kind kind)
    {
        int[] seeds = [.. Enumerable.Range(FirstSeed, Antennas)];
        double[][] each = Cores.Map(seeds, seed => new RangeCase(seed, kind).ExcessDb(FieldModel.Auto, values: 6), CancellationToken.None);
        double[] excess = [.. each.SelectMany(values => values).Order()];
        int below = excess.Count(db => db < -KernelCase.RoundingDb);
        return [Names.Of(kind), $"{excess.Length}", $"{below}", ValidationPage.Db(excess[0]), ValidationPage.Db(excess[excess.Length / 2])];
    }

    /// <summary>Only a data sheet's pattern follows an electrical tilt.</summary>
    private RandomAntennas.Sort SortFor(FieldModel model)
    {
        if (kind == Kind.ElectricalTilt)
        {
            return draw.OneIn(4) ? RandomAntennas.Sort.Omni : RandomAntennas.Sort.Panel;
        }

        return model is FieldModel.GreekDish or FieldModel.Oet65Dish ? RandomAntennas.Sort.Dish : draw.AnySort();
    }

    private Interval RangeFor(Band band)
    {
        double start = kind == Kind.Azimuth ? draw.Between(0, 360) : draw.Between(-4, 6);
        return kind switch
        {
            Kind.Frequency => new Interval(band.Frequency.Megahertz, band.Frequency.Megahertz * (1 + draw.LogBetween(0.01, 0.3))),
            Kind.Azimuth => new Interval(start, start + draw.LogBetween(5, 200)),
            _ => new Interval(start, start + draw.Between(1, 14)),
        };
    }

    private Antenna With(Antenna antenna, Interval range)
    {
        Band band = antenna.Bands[0];
        return kind switch
        {
            Kind.Frequency => antenna with
            {
                Bands =
                [
                    band with
                    {
                        Frequency = Frequency.FromMegahertz(range.Low),
                        UpperFrequency = Frequency.FromMegahertz(range.High),
                    },
                ],
            },
            Kind.ElectricalTilt => antenna with
            {
                Bands = [band with { ElectricalTilt = Tilt.Down(range.Low), ElectricalTiltTo = Tilt.Down(range.High) }],
            },
            Kind.MechanicalTilt => antenna with { MechanicalTilt = Tilt.Down(range.Low), MechanicalTiltTo = Tilt.Down(range.High) },
            _ => antenna with { Azimuth = Angle.FromDegrees(range.Low), AzimuthTo = Angle.FromDegrees(range.High) },
        };
    }
}
