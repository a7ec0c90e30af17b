using Fieldbound.Quantities;

namespace Fieldbound.Formats.Tables;

/// <summary>A kind of quantity: the units that users may write, and how each converts to the first one.</summary>
internal sealed class Dimension
{
    private readonly (string Name, Func<double, double> ToBase)[] units;

    private Dimension(params (string Name, Func<double, double> ToBase)[] units) => this.units = units;

    public static Dimension Frequency { get; } = new(("MHz", v => v), ("GHz", v => v * 1e3), ("kHz", v => v / 1e3), ("Hz", v => v / 1e6));

    public static Dimension Power { get; } =
        new(("W", v => v), ("dBm", v => Decibels.ToRatio(v - 30)), ("dBW", Decibels.ToRatio), ("kW", v => v * 1e3), ("mW", v => v / 1e3));

    public static Dimension Gain { get; } =
        new(("dBi", v => v), ("dBd", v => v + Quantities.Gain.FromDbd(0).Dbi), ("x", Decibels.FromRatio));

    public static Dimension Loss { get; } = new(("dB", v => v)) { DefaultUnit = "dB" };

    public static Dimension Length { get; } =
        new(
            ("m", v => v),
            ("cm", v => v / 100),
            ("mm", v => v / 1e3),
            ("km", v => v * 1e3),
            ("ft", v => v * 0.3048),
            ("in", v => v * 0.0254)
        )
        {
            DefaultUnit = "m",
        };

    public static Dimension Angle { get; } = new(("deg", v => v), ("rad", double.RadiansToDegrees)) { DefaultUnit = "deg" };

    public static Dimension Fraction { get; } = new(("", v => v), ("%", v => v / 100)) { DefaultUnit = "" };

    public static Dimension Count { get; } = new(("", v => v)) { DefaultUnit = "" };

    /// <summary>A field's strength, in W/m².</summary>
    public static Dimension Field { get; } =
        new(
            ("W/m2", v => v),
            ("mW/cm2", v => v * 10),
            ("uW/cm2", v => v / 100),
            ("mW/m2", v => v / 1000),
            ("V/m", v => v * Math.Abs(v) / PowerDensity.FreeSpaceImpedance),
            ("A/m", v => v * Math.Abs(v) * PowerDensity.FreeSpaceImpedance)
        );

    /// <summary>A measured or filed value, in W/m².</summary>
    public static Dimension GivenValue { get; } =
        new([
            .. Field.units,
            ("mV/m", v => Field.ToBase(v / 1e3, "V/m")),
            ("dBuV/m", v => Field.ToBase(Math.Sqrt(Decibels.ToRatio(v)) / 1e6, "V/m")),
        ]);

    /// <summary>A factor that lowers a power. In decibels it is a reduction, whichever sign it is written with.</summary>
    public static Dimension Reduction { get; } =
        new(("", v => v), ("%", v => v / 100), ("dB", v => Decibels.ToRatio(-Math.Abs(v)))) { DefaultUnit = "" };

    /// <summary>Those whose units may stand in the header of an antenna table.</summary>
    public static IReadOnlyList<Dimension> OfColumns { get; } = [Frequency, Power, Gain, Loss, Length, Angle, Fraction];

    /// <summary>Whether a value is a part of a whole, which may be written in percent.</summary>
    public bool IsFraction => this == Fraction || this == Reduction;

    /// <summary>What a bare number means; null where guessing would change the answer.</summary>
    public string? DefaultUnit { get; private init; }

    public string BaseUnit => units[0].Name;

    public IEnumerable<string> Units => units.Select(unit => unit.Name);

    public string UnitList => string.Join(", ", units.Select(unit => unit.Name.Length > 0 ? unit.Name : "no unit"));

    /// <summary>The unit's own spelling, or null if it is unknown. Case is free, except that MW must not pass for mW.</summary>
    public string? Find(string written)
    {
        string text = written
            .Trim()
            .Replace('²', '2')
            .Replace("µW", "uW", StringComparison.Ordinal)
            .Replace("µV", "uV", StringComparison.Ordinal)
            .Replace("μW", "uW", StringComparison.Ordinal)
            .Replace("μV", "uV", StringComparison.Ordinal);
        string name = TextKey.Fold(text) switch
        {
            "°"
            or "º"
            or "˚"
            or "degs"
            or "degree"
            or "degrees"
            or "grad"
            or "degres"
            or "grados"
            or "graus"
            or "gradi"
            or "st"
            or "stupne"
            or "stopinje"
            or "grade"
            or "μοιρεσ" => "deg",
            "watt" or "watts" => "W",
            "mtr" or "metros" or "metri" or "meter" or "meters" or "metre" or "metres" or "μ" => "m",
            "feet" or "foot" => "ft",
            "inch" or "inches" => "in",
            "percent" or "pct" => "%",
            "-" => "",
            _ => text,
        };
        return units
            .Select(unit => unit.Name)
            .FirstOrDefault(unit =>
                unit.Equals(
                    name,
                    unit.StartsWith("mW", StringComparison.Ordinal) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
                )
            );
    }

    public double ToBase(double value, string unit)
    {
        foreach ((string name, Func<double, double> toBase) in units)
        {
            if (name == unit)
            {
                return toBase(value);
            }
        }

        throw new ArgumentOutOfRangeException(nameof(unit), unit, "Not a unit of this dimension.");
    }
}
