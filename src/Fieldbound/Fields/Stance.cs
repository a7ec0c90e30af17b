using System.Runtime.CompilerServices;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>The heights over a person's feet at which a field is taken.</summary>
/// <param name="Steps">Each height in metres, with its share of the mean. One that only counts for a peak has none.</param>
/// <param name="Length">From the lowest to the highest that the mean is taken over.</param>
internal sealed record Stance((double Height, double Share)[] Steps, double Length)
{
    /// <summary>Where the peak over a body is looked for: every 0.1 m from foot to head.</summary>
    public static double[] PeakHeights { get; } = new BodyScheme(0, Place.PersonHeight, 0.1).Heights;

    /// <param name="scheme">The limit set's.</param>
    /// <param name="needsPeak">Whether some band may not be averaged.</param>
    public static Stance Of(BodyScheme scheme, bool needsPeak)
    {
        double[] averaged = scheme.Heights;
        IEnumerable<(double, double)> forPeak = needsPeak ? PeakHeights.Except(averaged).Select(height => (height, 0.0)) : [];
        return new Stance([.. averaged.Select(height => (height, 1.0 / averaged.Length)), .. forPeak], scheme.ToMetres - scheme.FromMetres);
    }

    /// <summary>Takes one more height into a band's mean, or into its peak where it may not be averaged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Including(double soFar, double value, double share, bool isAveraged) =>
        isAveraged ? soFar + (share * value) : double.MaxNative(soFar, value);
}
