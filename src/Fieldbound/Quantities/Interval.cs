namespace Fieldbound.Quantities;

/// <summary>The numbers from Low to High.</summary>
internal readonly record struct Interval(double Low, double High)
{
    /// <summary>The least magnitude within the interval.</summary>
    public double Nearest => Math.Max(0, Math.Max(Low, -High));

    /// <summary>The greatest magnitude within the interval.</summary>
    public double Farthest => Math.Max(-Low, High);

    public double Middle => (Low + High) / 2;

    public double Half => (High - Low) / 2;

    public static Interval Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    public static Interval Around(double centre, double half) => new(centre - half, centre + half);
}
