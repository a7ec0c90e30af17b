using Fieldbound.Exhibits;
using Fieldbound.Quantities;

namespace Fieldbound.Reports.Figures;

/// <summary>One axis of a plot.</summary>
internal sealed record Axis(Interval Range, string Title, bool IsLogarithmic = false)
{
    /// <summary>The value that is marked 0, on an upright axis.</summary>
    public double Zero { get; init; }

    public static Axis Over(AxisRange span, string title) => new(span.Range, title, span.IsLogarithmic);

    /// <summary>Where a value lies: 0 at the low end, and 1 at the high one.</summary>
    public double Fraction(double value) =>
        IsLogarithmic
            ? Math.Log(Math.Max(value, 1e-300) / Range.Low) / Math.Log(Range.High / Range.Low)
            : (value - Range.Low) / (Range.High - Range.Low);

    /// <summary>Round values, on an axis that is <paramref name="length"/> page units long.</summary>
    public IEnumerable<double> Ticks(double length)
    {
        if (IsLogarithmic)
        {
            return Enumerable.Range(0, (int)Math.Round(Math.Log10(Range.High / Range.Low)) + 1).Select(i => Range.Low * Math.Pow(10, i));
        }

        double least = (Range.Farthest > 1e4 ? 70 : 42) * 2 * Range.Half / length;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double step = power * ((int[])[1, 2, 5, 10]).First(factor => factor * power >= least);
        double first = Math.Ceiling((Range.Low - Zero) / step);
        return Enumerable.Range(0, (int)(Math.Floor((Range.High - Zero) / step) - first) + 1).Select(i => ((first + i) * step) + Zero);
    }
}
