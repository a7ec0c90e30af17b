using System.Runtime.CompilerServices;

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

    internal Interval Squared
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double nearest = double.MaxNative(0, double.MaxNative(Low, -High));
            return new(nearest * nearest, double.MaxNative(Low * Low, High * High));
        }
    }

    /// <summary>For an interval above 0.</summary>
    internal Interval Inverse => new(1 / High, 1 / Low);

    /// <inheritdoc cref="Inverse"/>
    internal Interval Root => new(Math.Sqrt(Low), Math.Sqrt(High));

    // The arithmetic gives an interval that holds the result for any numbers of its operands.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator +(Interval a, Interval b) => new(a.Low + b.Low, a.High + b.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator +(Interval a, double step) => new(a.Low + step, a.High + step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval a, Interval b) => new(a.Low - b.High, a.High - b.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval a, double step) => new(a.Low - step, a.High - step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator *(Interval a, double factor) =>
        new(double.MinNative(a.Low * factor, a.High * factor), double.MaxNative(a.Low * factor, a.High * factor));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator *(Interval a, Interval b)
    {
        Interval byLow = a * b.Low;
        Interval byHigh = a * b.High;
        return new(double.MinNative(byLow.Low, byHigh.Low), double.MaxNative(byLow.High, byHigh.High));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval NoLessThan(double least) => NoLessThan(new Interval(least, least));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval NoLessThan(Interval least) => new(double.MaxNative(Low, least.Low), double.MaxNative(High, least.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval NoMoreThan(Interval most) => new(double.MinNative(Low, most.Low), double.MinNative(High, most.High));

    /// <summary>For a value that is known to pass this magnitude nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Within(double magnitude) => NoLessThan(-magnitude).NoMoreThan(new Interval(magnitude, magnitude));

    public bool Contains(double value) => value >= Low && value <= High;

    /// <summary>The least interval that holds both.</summary>
    public Interval With(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    /// <summary>How far a value lies from Low toward High: 0 at or below the one, 1 at or above the other.</summary>
    public double FractionAt(double value) => Math.Clamp((value - Low) / (High - Low), 0, 1);

    /// <summary>The least interval that holds all of some numbers.</summary>
    public static Interval Of(IEnumerable<double> values) =>
        values.Aggregate(new Interval(double.PositiveInfinity, double.NegativeInfinity), (all, value) => all.With(new(value, value)));

    public static Interval Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    public static Interval Around(double centre, double half) => new(centre - half, centre + half);
}
