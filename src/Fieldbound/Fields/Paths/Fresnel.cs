using System.Numerics;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>How much of a field a smooth surface throws back.</summary>
internal static class Fresnel
{
    /// <summary>ε″ = 17.98·σ/f, with σ in S/m and f in GHz: ITU-R P.2040, equation 9b.</summary>
    private const double LossPerConductivity = 17.98;

    /// <summary>|Γ| at a grazing angle ψ. It falls as ψ grows. Over a range of frequency, it is the higher of the two ends.</summary>
    public static double Coefficient(SurfaceMaterial material, Band band, double sinGrazing) =>
        Math.Max(Coefficient(material, band.Frequency, sinGrazing), Coefficient(material, band.HighestFrequency, sinGrazing));

    /// <summary>
    /// For E parallel to the surface. The other polarisation never reflects more, and an antenna's own is not known.
    /// </summary>
    public static double Coefficient(SurfaceMaterial material, Frequency frequency, double sinGrazing)
    {
        double cosSquared = 1 - (sinGrazing * sinGrazing);
        Complex root = Complex.Sqrt(Permittivity(material, frequency.Megahertz / 1000) - cosSquared);
        double face = Complex.Abs((sinGrazing - root) / (sinGrazing + root));

        // A pane loses little, so its two faces add, at worst in phase.
        return material == SurfaceMaterial.Glass ? 2 * face / (1 + (face * face)) : face;
    }

    /// <summary>Below a fit's range, ε′ and σ are held, which reflects more than carrying the fit on. Above it, ε′ and ε″ are.</summary>
    private static Complex Permittivity(SurfaceMaterial material, double gigahertz)
    {
        Fit fit = FitOf(material);
        double f = Math.Clamp(gigahertz, fit.FromGhz, fit.ToGhz);
        double conductivity = fit.C * Math.Pow(f, fit.D);
        return new Complex(fit.A * Math.Pow(f, fit.B), -LossPerConductivity * conductivity / Math.Min(f, gigahertz));
    }

    /// <summary>ITU-R P.2040, table 3. Soil is its medium dry ground, and tiles are its brick.</summary>
    private static Fit FitOf(SurfaceMaterial material) =>
        material switch
        {
            SurfaceMaterial.Soil => new(15, -0.1, 0.035, 1.63, 1, 10),
            SurfaceMaterial.WetSoil => new(30, -0.4, 0.15, 1.30, 1, 10),
            SurfaceMaterial.Concrete => new(5.24, 0, 0.0462, 0.7822, 1, 100),
            SurfaceMaterial.Brick or SurfaceMaterial.Tiles => new(3.91, 0, 0.0238, 0.16, 1, 40),
            SurfaceMaterial.Wood => new(1.99, 0, 0.0047, 1.0718, 0.001, 100),
            SurfaceMaterial.Glass => new(6.31, 0, 0.0036, 1.3394, 0.1, 100),
            _ => new(1, 0, 1e7, 0, 1, 100),
        };

    /// <summary>ε′ = A·f^B and σ = C·f^D S/m, with f in GHz.</summary>
    private readonly record struct Fit(double A, double B, double C, double D, double FromGhz, double ToGhz);
}
