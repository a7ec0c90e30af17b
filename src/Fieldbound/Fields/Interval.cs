namespace Fieldbound.Fields;

/// <summary>The numbers from Low to High.</summary>
internal readonly record struct Interval(double Low, double High)
{
    /// <summary>The least magnitude within the interval.</summary>
    public double Nearest => Math.Max(0, Math.Max(Low, -High));

    /// <summary>The greatest magnitude within the interval.</summary>
    public double Farthest => Math.Max(-Low, High);

    public static Interval Around(double centre, double half) => new(centre - half, centre + half);
}
