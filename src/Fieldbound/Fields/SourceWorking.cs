using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>How the field of one band of one antenna at a point is reached, term by term.</summary>
public sealed class SourceWorking
{
    internal SourceWorking(Radiator radiator, Emission emission, Position at, BandValue value)
    {
        Source = emission.Source;
        Polar point = radiator.See(at with { Z = at.Z + value.Lift });
        Worksheet sheet = new(emission.DensityWeight);
        if (radiator.Stance is not null)
        {
            sheet.Add(
                "h_b",
                "The height over the feet at which the band is strongest. The next terms are for that point",
                "",
                value.Lift,
                "m"
            );
        }

        sheet.Add("EIRP", "Mean EIRP, with the reflection factor", "u²·P·G", emission.DensityWeight, "W");
        sheet.Add("r", "Distance from the antenna's centre", "", point.R, "m");
        if (Source.Dish is null)
        {
            sheet.Add("φ", "Azimuth from the antenna's front", "", point.Phi, "°");
            sheet.Add("θ", "Angle below its horizon", "", point.Theta, "°");
        }
        else if (Source.Antenna.PointingRange == default)
        {
            sheet.Add("ψ", "Angle from the dish's axis", "", 90 + point.Theta, "°");
        }

        double plain = emission.Field.Plain(point, sheet);
        double used = emission.Field.At(point);
        sheet.Watts = emission.DensityWeight;
        sheet.Add("ΔS", "What the tables and any ranges add", "10·log(S/S_model)", Decibels.FromRatio(used / plain), "dB");
        WriteResult(sheet, value, radiator.Stance is null ? null : emission.IsAveraged);
        Terms = sheet.Terms;
        Density = PowerDensity.FromWattsPerSquareMetre(value.Total * emission.DensityWeight);
    }

    /// <summary>The antenna's id.</summary>
    public string AntennaId => Source.Antenna.Id;

    /// <summary>The frequency that the band's limit is taken at.</summary>
    public Frequency Frequency => Source.Frequency;

    /// <summary>The kind of antenna that the field is computed for. Null if nothing tells it, and the peak gain holds everywhere.</summary>
    public AntennaKind? Kind => Source.Kind;

    /// <summary>Whether that kind follows from the band's other values, and was not stated.</summary>
    public bool IsKindInferred => Source.IsKindInferred;

    /// <summary>In the order of the calculation. <c>S_model</c> is the model's own result, and <c>S</c> is <see cref="Density"/>.</summary>
    public IReadOnlyList<FieldTerm> Terms { get; }

    /// <summary>The band's field, as every result uses it.</summary>
    public PowerDensity Density { get; }

    /// <summary>The term with this <see cref="FieldTerm.Symbol"/>.</summary>
    public FieldTerm this[string symbol] =>
        Terms.FirstOrDefault(term => term.Symbol == symbol) ?? throw new KeyNotFoundException($"There is no term {symbol}.");

    internal Source Source { get; }

    /// <param name="sheet">Holds the terms of the free-space field.</param>
    /// <param name="value">The band's field.</param>
    /// <param name="isAveraged">Null at a point. Over a body, whether the band takes its mean.</param>
    private static void WriteResult(Worksheet sheet, BandValue value, bool? isAveraged)
    {
        string formula = "";
        if (value.Paths.Rays.Length > 0)
        {
            sheet.DensityPerWatt("S_d", "The direct field", "S_model·10^(ΔS/10)", value.Paths.Direct);
            formula = PathWorking.Write(value.Paths, sheet);
        }

        if (isAveraged is { } takesMean)
        {
            sheet.DensityPerWatt("S_h", "The field at that height", formula, value.Paths.Total);
            formula = takesMean ? "Σ S_h/n" : "max S_h";
        }

        sheet.DensityPerWatt("S", "The field that is used", formula, value.Total);
    }
}
