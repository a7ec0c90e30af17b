using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Measurements;

/// <summary>A given value beside our prediction of it.</summary>
public sealed class ComparedPoint
{
    /// <summary>Our judgement: a probe's position is known to this many metres.</summary>
    private const double PositionMetres = 0.3;

    internal ComparedPoint(Measurement value, SiteSearch search)
    {
        Value = value;
        Region[] around =
        [
            .. search.Regions.Where(region => Vector3D.Between(region.Nearest(value.Position), value.Position).Length <= PositionMetres),
        ];
        PlaceIds = [.. around.Select(region => region.Id).Distinct()];
        Band[] bands = MeasuredBands.Of(value, search.Site);

        // Where the site has nobody, someone has measured all the same. Where it has several spaces, the strictest counts.
        (LimitSet, ExposureGroup)[] rules = [.. around.Select(region => (region.Limits, region.Group)).Distinct()];
        (ExposureField field, Group) = (rules.Length > 0 ? rules : [(search.Site.Limits, search.Options.Group)])
            .Select(rule => (Field: search.FieldOf(rule.Item2, rule.Item1).Of(Measure.Peak), Group: rule.Item2))
            .MinBy(each => each.Field.Sources.Min(source => source.Limit.Heating));
        Limits = field.Site.Limits;

        double transmission = around.Select(region => Math.Min(1, region.Transmission)).DefaultIfEmpty(1).Max();
        SourceShare[] shares = [.. new Shares(field, value.Position, transmission).BySource.Where(share => IsOf(share.Source))];
        Predicted = PowerDensity.FromWattsPerSquareMetre(shares.Sum(share => share.Density.WattsPerSquareMetre));
        PredictedRatio = shares.Sum(share => share.Ratio);

        // One figure does not say how it divides among the bands, so its ratio lies between those of the laxest and the strictest.
        double[] limits = Array.ConvertAll(shares, share => Math.Min(share.Source.Limit.Heating, share.Source.Limit.Stimulation));
        Ratios = new Interval(value.Density.WattsPerSquareMetre / limits.Max(), value.Density.WattsPerSquareMetre / limits.Min());
        Bands = string.Join(
            ' ',
            shares.Select(share => share.Source.Band.FrequencyText.ToString()).Distinct().Order(StringComparer.Ordinal)
        );

        bool IsOf(Source source) =>
            bands.Any(band => band.Frequency == source.Band.Frequency && band.HighestFrequency == source.Band.HighestFrequency);
    }

    /// <summary>What was given.</summary>
    public Measurement Value { get; }

    /// <summary>The spatial peak of the same bands at that point, after any wall loss.</summary>
    public PowerDensity Predicted { get; }

    /// <summary>Predicted over given. Null if either is 0.</summary>
    public double? DifferenceDb =>
        Decibels.FromRatio(Predicted.WattsPerSquareMetre / Value.Density.WattsPerSquareMetre) is var db && double.IsFinite(db) ? db : null;

    /// <summary>Whether the given value is the higher, so that a source may be missing.</summary>
    public bool IsUnderpredicted => Value.Density.WattsPerSquareMetre > Predicted.WattsPerSquareMetre;

    /// <summary>The given value over the limit there. For several bands it is the strictest of their limits.</summary>
    public double Ratio => Ratios.High;

    /// <summary>The limits that hold at the point.</summary>
    public LimitSet Limits { get; }

    /// <summary>Whose limits they are.</summary>
    public ExposureGroup Group { get; }

    internal Interval Ratios { get; }

    internal double PredictedRatio { get; }

    /// <summary>The site's bands that the prediction is of.</summary>
    internal string Bands { get; }

    /// <summary>The ground, the buildings and the places that it lies in. None, if the site has nobody there.</summary>
    internal IReadOnlyList<string> PlaceIds { get; }
}
