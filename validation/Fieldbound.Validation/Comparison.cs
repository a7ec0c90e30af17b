using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Validation;

/// <summary>A model against a <see cref="ReferenceCase"/>.</summary>
internal sealed class Comparison
{
    /// <summary>Points under this fraction of the limit decide nothing, and are left out of the statistics.</summary>
    public const double Relevant = 0.05;

    private readonly double limit;

    public Comparison(string name, double limit, Sample[] samples)
    {
        this.limit = limit;
        Name = name;
        Samples = samples;
        OverLimit = samples.Count(sample => sample.Reference > limit);
        Missed = [.. samples.Where(sample => sample.Reference > limit && sample.Computed <= limit && sample.IsModelled)];
        double[] excess = [.. from sample in samples where Counts(sample) select sample.ExcessDb];
        Array.Sort(excess);
        Counted = excess.Length;
        Below = excess.Count(db => db < 0);
        LowestDb = excess.FirstOrDefault(double.PositiveInfinity);
        MedianDb = excess.Length == 0 ? double.NaN : (excess[excess.Length / 2] + excess[(excess.Length - 1) / 2]) / 2;
    }

    public string Name { get; }

    public IReadOnlyList<Sample> Samples { get; }

    public int OverLimit { get; }

    /// <summary>The over-limit points that the model calls safe. A point within λ/4 of the antenna is never called safe.</summary>
    public IReadOnlyList<Sample> Missed { get; }

    /// <summary>The points that the statistics are of.</summary>
    public int Counted { get; }

    /// <summary>At how many points the model is under the reference.</summary>
    public int Below { get; }

    /// <summary>Not a number if no point is relevant.</summary>
    public double MedianDb { get; }

    public double LowestDb { get; }

    /// <summary>In free space.</summary>
    public static Comparison Of(ReferenceCase reference, FieldModel model = FieldModel.Auto) =>
        Of(reference, new FieldOptions { Model = model, Reflection = 1 });

    /// <summary>The points that count in any of them, together.</summary>
    public static Comparison Pooled(IEnumerable<Comparison> parts) =>
        new("", limit: 0, [.. parts.SelectMany(part => part.Samples.Where(part.Counts))]);

    public static Comparison Of(ReferenceCase reference, FieldOptions options)
    {
        ExposureField field = new(reference.Site, options);
        Exposure[] values = field.Evaluate(reference.Points);
        IEnumerable<Sample> samples = reference.Points.Select(
            (point, i) => new Sample(point, reference.Densities[i], values[i].Density.WattsPerSquareMetre, field.IsModelled(point))
        );
        return new Comparison(reference.Name, reference.Limit, [.. samples]);
    }

    public bool IsBelow(Sample sample) => Counts(sample) && sample.ExcessDb < 0;

    public bool Counts(Sample sample) => sample.Reference > Relevant * limit && sample.IsModelled;

    internal readonly record struct Sample(Position Point, double Reference, double Computed, bool IsModelled)
    {
        public double ExcessDb => Decibels.FromRatio(Computed / Reference);
    }
}
