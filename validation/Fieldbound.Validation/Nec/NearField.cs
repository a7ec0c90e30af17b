using System.Numerics;

namespace Fieldbound.Validation.Nec;

/// <summary>What NEC-2 gives at one point, in W/m².</summary>
/// <param name="Larger">The larger of E²/Z₀ and Z₀H².</param>
/// <param name="Electric">E²/Z₀.</param>
internal readonly record struct NearField(double Larger, double Electric)
{
    public static string Cards(IEnumerable<(double X, double Y, double Z)> points) =>
        string.Concat(points.Select(point => Nec2c.NearFieldCards(point.X, point.Y, point.Z)));

    /// <summary>The fields of a run, scaled to this power into all of its feeds.</summary>
    public static NearField[] Read(string[] output, double watts)
    {
        string powerLine = output.First(line => line.Contains("INPUT POWER", StringComparison.Ordinal));
        double input = Nec2c.Number(powerLine.Split('=')[1].Split(' ', StringSplitOptions.RemoveEmptyEntries)[0]);
        Complex[][] electric = Nec2c.Fields(output, "NEAR ELECTRIC");
        Complex[][] magnetic = Nec2c.Fields(output, "NEAR MAGNETIC");
        return
        [
            .. electric.Zip(magnetic, (e, h) =>
                new NearField(Nec2c.Density(e, h) * watts / input, Nec2c.ElectricDensity(e) * watts / input)
            ),
        ];
    }
}
