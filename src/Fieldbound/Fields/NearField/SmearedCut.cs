using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.NearField;

/// <summary>
/// A vertical cut radiated from every part of a line at once, the powers added. Close to the line this fills the nulls and
/// keeps whatever lobes the real antenna has. Lengths in wavelengths.
/// </summary>
internal sealed class SmearedCut
{
    private const int HalfEntries = 2048;
    private const int MostSamples = 61;

    /// <summary>Linear gain against drop/(|drop| + ρ), which orders the angles without an arctangent.</summary>
    private readonly double[] gains = new double[(2 * HalfEntries) + 1];
    private readonly double length;
    private readonly double angleStep;

    /// <param name="loss">The cut: dB against degrees below the horizon.</param>
    /// <param name="length">The length of the line.</param>
    /// <param name="beamwidth">The width of the cut's lobes in degrees, which sets how finely the line is sampled.</param>
    public SmearedCut(Func<double, double> loss, double length, double beamwidth)
    {
        this.length = length;
        angleStep = double.DegreesToRadians(Math.Min(beamwidth / 5, 6));
        for (int i = 0; i < gains.Length; i++)
        {
            double slope = (i - HalfEntries) / (double)HalfEntries;
            gains[i] = Decibels.ToRatio(-loss(double.RadiansToDegrees(Math.Atan2(slope, 1 - Math.Abs(slope)))));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(double rho, double z)
    {
        double beyondEnd = Math.Max(0, Math.Abs(z) - (length / 2));
        int samples = (int)Math.Clamp(Math.Ceiling(length / Math.Sqrt((rho * rho) + (beyondEnd * beyondEnd)) / angleStep), 3, MostSamples);
        double step = length / samples;
        double drop = ((step - length) / 2) - z;
        double sum = 0;
        for (int i = 0; i < samples; i++, drop += step)
        {
            int entry = double.ConvertToIntegerNative<int>(HalfEntries + 0.5 + (HalfEntries * drop / (Math.Abs(drop) + rho)));
            sum += gains[entry] / ((rho * rho) + (drop * drop));
        }

        return sum / samples;
    }
}
