namespace Fieldbound.Quantities;

/// <summary>Power ratios to decibels and back.</summary>
internal static class Decibels
{
    public static double FromRatio(double ratio) => 10 * Math.Log10(ratio);

    public static double ToRatio(double decibels) => Math.Pow(10, decibels / 10);
}
