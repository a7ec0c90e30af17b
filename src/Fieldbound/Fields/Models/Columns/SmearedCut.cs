using System.Runtime.CompilerServices;

namespace Fieldbound.Fields.Models.Columns;

/// <summary>
/// A vertical cut radiated from every part of a line at once, the powers added. Close to the line this fills the nulls, and keeps
/// whatever lobes the real antenna has. As dz/R² = dθ/ρ, the sum is S = ∫g·dθ/(L·ρ), over the angle that the line subtends.
/// </summary>
internal sealed class SmearedCut
{
    /// <summary>The cut is read at least every quarter degree, and eight times within a beamwidth.</summary>
    private const int FewestSteps = 720;
    private const int MostSteps = 18_000;
    private const int StepsInBeam = 8;

    /// <summary>Our judgement: near a real antenna no null is deeper.</summary>
    private const double DeepestNullDb = 36;

    private readonly double step;
    private readonly double stepsPerRadian;

    /// <summary>For each step from the zenith: its gain, and the first and second integral of the gain up to its start.</summary>
    private readonly (double Gain, double First, double Second)[] steps;

    /// <summary>Whether the gain is the same at every angle, as behind a reference pattern.</summary>
    private readonly bool isEven;

    /// <param name="loss">The cut: dB against degrees below the horizon.</param>
    /// <param name="beamwidth">The width of its lobes in degrees.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SmearedCut(Func<double, double> loss, double beamwidth)
    {
        int count = (int)Math.Clamp(StepsInBeam * 180 / beamwidth, FewestSteps, MostSteps);
        step = Math.PI / count;
        stepsPerRadian = 1 / step;
        steps = new (double, double, double)[count];
        double first = 0;
        double second = 0;
        (double lastLoss, double gain) = (0, 1);
        for (int i = 0; i < count; i++)
        {
            double lossDb = Math.Min(DeepestNullDb, loss((180 * (i + 0.5) / count) - 90));
            (lastLoss, gain) = (lossDb, lossDb == lastLoss ? gain : Math.Exp(-lossDb * (Math.Log(10) / 10)));
            steps[i] = (gain, first, second);
            second += (first * step) + (gain * step * step / 2);
            first += gain * step;
        }

        isEven = Array.TrueForAll(steps, each => each.Gain == gain);
        steps = isEven ? steps[..1] : steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(in SubtendedAngle line)
    {
        if (isEven)
        {
            return steps[0].Gain * (line.FromTop - line.FromBottom) / (line.Length * line.Rho);
        }

        double between = Blurred(line.FromTop, line.Blur) - Blurred(line.FromBottom, line.Blur);
        return between / (2 * line.Blur * line.Length * line.Rho);
    }

    /// <summary>∫g·dθ up to an angle, summed over the blur to either side of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Blurred(double theta, double blur) => SecondIntegral(theta + blur) - SecondIntegral(theta - blur);

    /// <summary>Past the zenith and the nadir the gain stays as it is there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SecondIntegral(double theta)
    {
        double fromZenith = theta + (Math.PI / 2);
        int index = Math.Clamp(double.ConvertToIntegerNative<int>(fromZenith * stepsPerRadian), 0, steps.Length - 1);
        double rest = fromZenith - (index * step);
        (double gain, double first, double second) = steps[index];
        return second + (rest * (first + (gain * rest * 0.5)));
    }
}
