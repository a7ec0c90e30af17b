namespace Fieldbound.Limits;

/// <summary>How a limit set averages over a standing body: evenly, along an upright line. Metres over the feet.</summary>
internal sealed record BodyScheme(double FromMetres, double ToMetres, double StepMetres)
{
    /// <summary>The set whose local levels hold where a set gives none.</summary>
    public const string UsualLocalId = "icnirp-2020-local";

    /// <summary>The line of OET Bulletin 65 and IEEE C95.3, at half of their largest step.</summary>
    public static BodyScheme Usual { get; } = new(0.2, 2, 0.1);

    /// <summary>For a set that does not provide for averaging.</summary>
    public static BodyScheme None { get; } = Usual with { BelowMhz = 0 };

    /// <summary>A band that reaches this frequency is not averaged.</summary>
    public double BelowMhz { get; init; } = double.PositiveInfinity;

    /// <summary>The levels for the peak over the body, if the set gives them.</summary>
    public LimitTable? Local { get; init; }

    /// <summary>Evenly spaced, and no farther apart than the step.</summary>
    public double[] Heights
    {
        get
        {
            int steps = (int)Math.Ceiling(Math.Round((ToMetres - FromMetres) / StepMetres, 6));
            return [.. Enumerable.Range(0, steps + 1).Select(i => Math.Round(double.Lerp(FromMetres, ToMetres, (double)i / steps), 6))];
        }
    }
}
