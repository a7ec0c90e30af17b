using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;

namespace Fieldbound.Assessments;

/// <summary>Who adds what at one point. Each list has the largest first.</summary>
internal sealed class Shares
{
    /// <summary>An operator above this fraction of the limit shares the responsibility, as in 47 CFR 1.1307.</summary>
    public const double ResponsibleRatio = 0.05;

    /// <summary>The bands' own values give the proportions, and the kernel the total, so that the parts add up to the reported ratio.</summary>
    public Shares(ExposureField field, Position point, double transmission = 1)
    {
        (Radiator Radiator, Emission Emission, BandValue Value, ExposureSums Sums)[] parts =
        [
            .. from radiator in field.Radiators
            from band in radiator.Emissions.Zip(BandValue.At(radiator, point))
            select (radiator, band.First, band.Second, band.First.SumsOf(band.Second.Total)),
        ];
        ExposureSums total = parts.Aggregate(default(ExposureSums), (sum, part) => sum + part.Sums);
        Exposure there = field.At(point);
        double ratio = there.Ratio * transmission;
        double directPart = total.Density > 0 ? parts.Sum(part => part.Emission.SumsOf(part.Value.Direct).Density) / total.Density : 1;
        double density = there.Density.WattsPerSquareMetre * transmission;
        Direct = PowerDensity.FromWattsPerSquareMetre(density * directPart);
        Reflected = PowerDensity.FromWattsPerSquareMetre(density * Math.Max(0, 1 - directPart));
        Transmission = transmission;
        BySource =
        [
            .. from part in parts
            let share = ShareOf(part.Sums, total)
            orderby share descending
            select new SourceShare(part.Radiator, part.Emission, point, part.Value)
            {
                Density = PowerDensity.FromWattsPerSquareMetre(part.Sums.Density * transmission),
                DirectDensity = PowerDensity.FromWattsPerSquareMetre(part.Value.Direct * part.Emission.DensityWeight * transmission),
                Ratio = share * ratio,
                Share = share,
            },
        ];
    }

    /// <summary>The fraction of the power that a wall lets through to the point.</summary>
    public double Transmission { get; }

    public IReadOnlyList<SourceShare> BySource { get; }

    /// <summary>What comes straight from the antennas.</summary>
    public PowerDensity Direct { get; }

    /// <summary>What the surfaces add to that.</summary>
    public PowerDensity Reflected { get; }

    /// <summary>The surfaces whose rays count, that of the largest share first.</summary>
    public IEnumerable<ReflectingSurface> ReflectedBy =>
        BySource
            .SelectMany(share => share.Value.Paths.Counted)
            .SelectMany(each => each.Ray.Mirrors)
            .Select(mirror => mirror.Surface)
            .Distinct();

    public IEnumerable<(string Key, double Ratio, double Share)> ByAntenna => By(share => share.AntennaId);

    public IEnumerable<(Frequency Key, double Ratio, double Share)> ByBand => By(share => share.Frequency);

    public IEnumerable<(string? Key, double Ratio, double Share)> ByOperator => By(share => share.Operator);

    /// <summary>Of the sum that decides.</summary>
    private static double ShareOf(ExposureSums part, ExposureSums total)
    {
        if (total.Ratio == 0)
        {
            return 0;
        }

        return total.Heating == total.Ratio ? part.Heating / total.Heating : part.Stimulation / total.Stimulation;
    }

    private IEnumerable<(T Key, double Ratio, double Share)> By<T>(Func<SourceShare, T> key) =>
        BySource
            .GroupBy(key)
            .Select(same => (same.Key, Ratio: same.Sum(share => share.Ratio), Share: same.Sum(share => share.Share)))
            .OrderByDescending(sum => sum.Share);
}
