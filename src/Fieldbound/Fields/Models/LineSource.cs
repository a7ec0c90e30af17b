using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Fieldbound.Quantities;
using Ends = System.Runtime.Intrinsics.Vector128<double>;

namespace Fieldbound.Fields.Models;

/// <summary>
/// The envelope of the field of a uniformly fed line, at any distance. Close by, its beam is a cylindrical wave as tall as the line, and
/// each end diffracts like a knife edge. Lengths are in wavelengths, and far away the beam's amplitude is 1/r.
/// </summary>
/// <param name="Length">The length that radiates.</param>
/// <param name="Slack">How far its middle may lie from the antenna's, either way.</param>
internal readonly record struct LineSource(double Length, double Slack)
{
    /// <summary>The elements have a size of their own, so the field does not grow closer to their line than this.</summary>
    public const double NearestRho = 0.2;

    /// <summary>The highest field behind a slit, over the incident one: √2·|C(w) + jS(w)| of the Fresnel integrals, at w = 1.21.</summary>
    private const double FresnelPeak = 1.342;

    /// <summary>10^(−6.9/20), from ITU-R P.526-15, equation 31.</summary>
    private const double KnifeEdgeScale = 0.45185594437492;

    /// <summary>A pair of <see cref="Ends"/> holds one value for each end of the line, and both are worked out at once.</summary>
    private const int Ahead = 0;
    private const int Astern = 1;

    /// <summary>The highest amplitude in the beam close to the line, over the mean one.</summary>
    public double Ripple { get; init; } = FresnelPeak;

    /// <summary>What a distance of L² adds to that.</summary>
    public double Focusing { get; init; }

    /// <summary>The amplitude of the beam that comes closest to the point.</summary>
    /// <param name="rho">The point's distance from the line.</param>
    /// <param name="along">How far it lies along the line from the antenna's middle.</param>
    /// <param name="steering">The sines of the angles, toward positive <paramref name="along"/>, that the line may be phased for.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Amplitude(double rho, double along, Interval steering)
    {
        double sine =
            steering.Low == steering.High ? steering.Low : double.ClampNative(along / RangeOf(rho, along), steering.Low, steering.High);
        along = FromNearestMiddle(rho, along, sine);

        double diffracted = Diffracted(rho, along, sine) / Length;
        double cylindrical = double.MaxNative(Ripple / Math.Sqrt(rho * CosineOf(sine)), Focusing / Length) / Length;
        double spherical = 1 / RangeOf(rho, along);
        return double.MinNative(diffracted, double.MinNative(cylindrical, spherical));
    }

    /// <summary>How far the point lies along the line, once that has slid as far toward lighting it as the slack allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FromNearestMiddle(double rho, double along, double sine) =>
        Slack == 0 ? along : along - Math.Clamp(along - (rho * sine / CosineOf(sine)), -Slack, Slack);

    /// <summary>The field behind a knife edge, over the incident one. ITU-R P.526-15, equation 31; ν is positive in the shadow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Ends KnifeEdge(Ends nu)
    {
        Ends x = nu - Vector128.Create(0.1);
        Ends sum = Vector128.Sqrt((x * x) + Ends.One) + Vector128.Abs(x);

        // The two forms are equal, and each keeps its digits on its own side.
        return KnifeEdgeScale * Vector128.ConditionalSelect(Vector128.GreaterThan(x, Ends.Zero), Ends.One / sum, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double RangeOf(double rho, double along) => Math.Sqrt((rho * rho) + (along * along));

    /// <summary>A grating lobe's sine may be past 1. It then runs along the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double CosineOf(double sine) => Math.Sqrt(double.MaxNative(1e-6, 1 - (sine * sine)));

    /// <summary>The amplitude times the length. One end lets the beam pass as if there were no other, whose own wave is taken to add in phase.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Diffracted(double rho, double along, double sine)
    {
        Ends pastEnd = Vector128.Create(along - (Length / 2), -along - (Length / 2));
        Ends sines = Vector128.Create(sine, -sine);
        Ends range = Vector128.Sqrt(Vector128.Create(rho * rho) + (pastEnd * pastEnd));
        Ends incident = Vector128.Sqrt(range) * (1 / rho);
        Ends nu = (pastEnd - (sines * range)) * Math.Sqrt(2) * incident;
        Ends passing = incident * KnifeEdge(nu);
        Ends scattered = incident * KnifeEdge(Vector128.Abs(nu));
        return double.MinNative(passing[Ahead] + scattered[Astern], passing[Astern] + scattered[Ahead]);
    }
}
