namespace Fieldbound.Quantities;

/// <summary>Figures for people: distances and exposure round up, margins round down.</summary>
internal static class Rounding
{
    // Keeps 0.1 + 0.2 from being shown as 0.31.
    private const double Noise = 1e-9;

    public static double Up(double value, int decimals)
    {
        double scale = Math.Pow(10, decimals);
        return (Math.Ceiling((value * scale) - Noise) / scale) + 0.0;
    }

    public static double Down(double value, int decimals) => -Up(-value, decimals) + 0.0;

    /// <summary>A distance in metres, to the next centimetre.</summary>
    public static NumberText Metres(double metres) => new(Invariant($"{Up(metres, 2):0.00}"));

    /// <summary>A coordinate or an angle, to the nearest tenth and never as −0.</summary>
    public static NumberText Tenths(double value) => new(Invariant($"{Math.Round(value, 1) + 0.0:0.0}"));

    /// <summary>A value rounded up to three significant digits, without an exponent.</summary>
    public static NumberText Significant(double value)
    {
        int decimals = value > 0 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(value)), 0, 9) : 0;
        return new(Up(value, decimals).ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture));
    }

    public static NumberText Percent(double ratio) => new($"{Significant(100 * ratio)}%");
}
