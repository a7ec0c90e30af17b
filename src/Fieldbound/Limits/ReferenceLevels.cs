using Fieldbound.Quantities;

namespace Fieldbound.Limits;

/// <summary>A limit set's levels at one frequency. A level that the set does not state is null.</summary>
public sealed class ReferenceLevels
{
    internal ReferenceLevels(LimitTable table, Frequency frequency)
    {
        double f = frequency.Megahertz;

        // At an edge each quantity takes the stricter of the two rows that meet there.
        LimitRow[] rows = [.. table.Rows.Where(row => row.Covers(f))];
        WattsPerSquareMetre = rows.Min(row => row.S?.At(f));
        VoltsPerMetre = rows.Min(row => row.E?.At(f));
        AmperesPerMetre = rows.Min(row => row.H?.At(f));
        Governing = PowerDensity.FromWattsPerSquareMetre(table.StrictestIn(frequency, frequency).Alone(1));
    }

    /// <summary>The level of S.</summary>
    public double? WattsPerSquareMetre { get; }

    /// <summary>The level of E, rms.</summary>
    public double? VoltsPerMetre { get; }

    /// <summary>The level of H, rms.</summary>
    public double? AmperesPerMetre { get; }

    /// <summary>The field at which one steady source has a ratio of 1: S where the set states it, else the stricter of E and H.</summary>
    public PowerDensity Governing { get; }
}
