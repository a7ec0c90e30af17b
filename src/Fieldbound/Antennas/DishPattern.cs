namespace Fieldbound.Antennas;

/// <summary>A dish's loss below its peak gain, in dB, against the angle ψ from its axis in degrees.</summary>
internal sealed class DishPattern
{
    /// <summary>Never falls as ψ grows.</summary>
    private readonly Func<double, double> envelope;
    private readonly Cut? measured;

    private DishPattern(Func<double, double> envelope, Cut? measured)
    {
        this.envelope = envelope;
        this.measured = measured;
    }

    /// <summary>Set if the pattern is ITU-R F.699's.</summary>
    public DishReference? Reference { get; private init; }

    /// <summary>The maker's pattern, or else ITU-R F.699.</summary>
    public static DishPattern Realistic(Dish dish) => Measured(dish) ?? Of(DishReference.Of(dish));

    /// <summary>The maker's pattern, or else the 32 − 25·log ψ envelope that the Greek study and OET 65 use.</summary>
    public static DishPattern Regulatory(Dish dish) =>
        Measured(dish) ?? new(psi => Math.Max(0, psi < 1 ? 0 : dish.Gain.Dbi - DishReference.EnvelopeDbi(psi)), null);

    /// <summary>How far the regulatory envelope falls below the main lobe at 1°, in dB. Above 0 it understates the field.</summary>
    public static double EnvelopeShortfall(Dish dish) =>
        dish.Patterns.Count == 0 ? dish.Gain.Dbi - MainLobe(dish, 1) - DishReference.EnvelopeDbi(1) : 0;

    public double Loss(double psi) => Math.Min(envelope(psi), measured?.At(psi) ?? double.PositiveInfinity);

    public double LeastLoss(double from, double to) => Math.Min(envelope(from), measured?.LeastIn(from, to) ?? double.PositiveInfinity);

    /// <summary>The highest of the four half cuts, all round the axis. A file's 1° steps cannot draw a pencil beam, so the main lobe is added.</summary>
    private static DishPattern? Measured(Dish dish)
    {
        if (dish.Patterns.Count == 0)
        {
            return null;
        }

        Cut worst = dish
            .Patterns.SelectMany(pattern => new[] { pattern.Horizontal, pattern.Vertical })
            .Select(cut => (Cut: cut, Peak: cut.LeastLoss))
            .Select(each => each.Cut.Map(loss => loss - each.Peak))
            .SelectMany(cut => new[] { cut, cut.Mirrored() })
            .Aggregate((a, b) => a.Covering(b));
        return new DishPattern(psi => MainLobe(dish, psi), worst.Slice(0, 180));
    }

    private static DishPattern Of(DishReference reference) => new(reference.Loss, null) { Reference = reference };

    private static double MainLobe(Dish dish, double psi) => DishReference.MainLobeOf(dish) * psi * psi;
}
