namespace Fieldbound.Antennas;

/// <summary>The pattern of ITU-R F.699, raised to whatever width, side lobes or front-to-back ratio the user stated. ψ is in degrees.</summary>
/// <param name="MainLobe">The main lobe's loss over ψ², in dB.</param>
/// <param name="FirstSideLobeDbi">G₁.</param>
/// <param name="SmallDishExcessDb">How far the side lobes of a dish under 100 λ lie over the envelope.</param>
/// <param name="GainDbi">The gain that the side lobes are counted from.</param>
/// <param name="DeepestDb">The stated loss of the side lobes or of the back. Infinite if there is none.</param>
internal sealed record DishReference(double MainLobe, double FirstSideLobeDbi, double SmallDishExcessDb, double GainDbi, double DeepestDb)
{
    /// <summary>The envelope is 32 − 25·log ψ. Its two pieces miss each other by 0.03 dB at 48°, and the higher one is kept.</summary>
    public const double EnvelopeAtOneDegreeDbi = 32;
    public const double EnvelopeDbPerDecade = 25;
    public const double EnvelopeFloorDbi = -10;

    /// <summary>Over a range of frequency, each term is taken at the end where it is highest.</summary>
    public static DishReference Of(Dish dish) =>
        new(
            Math.Min(MainLobeOf(dish), 12 / (dish.StatedWidth * dish.StatedWidth) ?? double.PositiveInfinity),
            2 + (15 * Math.Log10(dish.InWavelengths)),
            Math.Max(0, 20 - (10 * Math.Log10(dish.InLongestWavelengths))),
            dish.LowestGain.Dbi,
            Math.Min(dish.SideLobeLoss ?? double.PositiveInfinity, dish.FrontToBack ?? double.PositiveInfinity)
        );

    /// <summary>2.5·10⁻³·(D/λ)².</summary>
    public static double MainLobeOf(Dish dish) => 0.0025 * dish.InLongestWavelengths * dish.InLongestWavelengths;

    public static double EnvelopeDbi(double psi) =>
        Math.Max(EnvelopeFloorDbi, EnvelopeAtOneDegreeDbi - (EnvelopeDbPerDecade * Math.Log10(psi)));

    /// <summary>Never falls as ψ grows.</summary>
    public double Loss(double psi)
    {
        double sideLobes = Math.Min(FirstSideLobeDbi, EnvelopeDbi(psi) + SmallDishExcessDb);
        double loss = Math.Min(MainLobe * psi * psi, GainDbi - sideLobes);
        return Math.Max(0, Math.Min(loss, DeepestDb));
    }
}
