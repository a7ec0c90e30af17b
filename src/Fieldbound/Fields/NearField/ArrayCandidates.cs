using System.Numerics;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.NearField;

/// <summary>
/// The arrays that could give an antenna's pattern, and the highest near field that any of them makes. A measured pattern
/// narrows the choice of spacing and taper; the worse the best of them fits, the larger the feed error that is allowed for.
/// </summary>
internal sealed class ArrayCandidates
{
    /// <summary>Stands in for the misfit when only the beamwidth is known.</summary>
    private const double UnknownMisfit = 0.12;

    /// <summary>Above this misfit the pattern no longer rules out an array that fills the housing.</summary>
    private const double GoodFit = 0.08;

    /// <summary>Edge amplitudes, and how much longer than a uniform line each must be for the same beamwidth.</summary>
    private static readonly (double Edge, double Stretch)[] Tapers = [(1, 1), (0.5, 1.09), (0.2, 1.2)];

    private readonly LineArray[] arrays;
    private readonly float[] offsets;
    private readonly LineArray housing;
    private readonly bool housingIsPlausible;
    private readonly float feedError;

    public ArrayCandidates(ArrayShape shape)
    {
        (arrays, double misfit) = shape.Beam.IsMeasured ? Fitted(shape) : (Typical(shape), UnknownMisfit);
        feedError = (float)(0.05 + (0.6 * Math.Min(misfit, 0.4)));
        housing = LineArray.Spaced(Math.Max(shape.Housing, 0.3), 0.8, 1, shape.Steering);
        housingIsPlausible = misfit > GoodFit || shape.Slack > 0 || shape.Housing < 0.8 * shape.Uniform;
        int steps = (int)Math.Ceiling(shape.Slack / (shape.Aperture / 2));
        offsets = [.. Enumerable.Range(-steps, (2 * steps) + 1).Select(i => (float)(shape.Slack * i / Math.Max(steps, 1)))];
    }

    /// <param name="rho">Distances from the line of elements.</param>
    /// <param name="z">Heights over the antenna's centre.</param>
    /// <param name="clearance">Distances from the nearest part of the antenna.</param>
    public Vector<float> Highest(Vector<float> rho, Vector<float> z, Vector<float> clearance)
    {
        // An array of the housing's length counts within a few wavelengths even when the pattern speaks against it.
        Vector<float> highest = housing.Density(rho, z, feedError);
        if (!housingIsPlausible)
        {
            highest /= Vector<float>.One + (clearance * clearance * 0.25f);
        }

        foreach (LineArray array in arrays)
        {
            foreach (float offset in offsets)
            {
                highest = Vector.Max(highest, array.Density(rho, z - new Vector<float>(offset), feedError));
            }
        }

        return highest;
    }

    private static LineArray[] Typical(ArrayShape shape) =>
    [
        .. from taper in Tapers
           where taper.Edge >= 0.5 || shape.Uniform * taper.Stretch < shape.Housing + 0.4
           from spacing in (double[])[0.6, 0.85]
           select LineArray.Spaced(shape.Uniform * taper.Stretch, spacing, taper.Edge, shape.Steering),
    ];

    /// <summary>For each taper, the length and element count that fit the vertical cut best; tapers that fit clearly worse are dropped.</summary>
    private static (LineArray[] Arrays, double Misfit) Fitted(ArrayShape shape)
    {
        (double Sine, double Cosine, double Amplitude)[] cut =
        [
            .. Enumerable.Range(-89, 179).Select(degrees =>
                (double.SinPi(degrees / 180.0), double.CosPi(degrees / 180.0), Math.Sqrt(Decibels.ToRatio(-shape.Beam.Vertical.At(degrees))))),
        ];
        (LineArray Array, double Misfit)[] fits =
        [
            .. Tapers.Select(taper => Variants(shape, taper.Edge, taper.Stretch).Select(array => (array, Misfit: Misfit(array, cut))).MinBy(fit => fit.Misfit)),
        ];
        double best = fits.Min(fit => fit.Misfit);
        return ([.. fits.Where(fit => fit.Misfit <= (1.3 * best) + 0.02).Select(fit => fit.Array)], best);
    }

    /// <summary>Lengths within 4% of the beamwidth's, with spacings from half a wavelength to one.</summary>
    private static IEnumerable<LineArray> Variants(ArrayShape shape, double edge, double stretch)
    {
        foreach (double length in new[] { 0.96, 1, 1.04 }.Select(factor => factor * stretch * shape.Uniform))
        {
            int fewest = (int)Math.Ceiling(length);
            int most = Math.Max(fewest, (int)(2 * length));
            for (int count = fewest; count <= most; count += 1 + ((most - fewest) / 32))
            {
                yield return new LineArray(length, count, edge, shape.Steering);
            }
        }
    }

    /// <summary>The rms error of the amplitude, relative to the pattern's and weighted toward the horizon.</summary>
    private static double Misfit(LineArray array, (double Sine, double Cosine, double Amplitude)[] cut)
    {
        double[] model = Array.ConvertAll(cut, sample => array.ArrayFactor(sample.Sine) * Math.Pow(sample.Cosine, 1.25));
        double peak = model.Max();
        double error = 0, total = 0;
        for (int i = 0; i < cut.Length; i++)
        {
            double weight = cut[i].Cosine * cut[i].Cosine * cut[i].Cosine;
            double difference = (model[i] / peak) - cut[i].Amplitude;
            error += weight * difference * difference;
            total += weight * cut[i].Amplitude * cut[i].Amplitude;
        }

        return total > 0 ? Math.Sqrt(error / total) : 1;
    }
}
