using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Fields.Models.Apertures;
using Fieldbound.Fields.Models.Cylinders;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>Gives each source the field of the chosen model, or of <c>auto</c> where that model does not apply.</summary>
internal static class ModelChoice
{
    public static SourceField FieldOf(Source source, FieldModel model, Attenuation cap)
    {
        if (source.Dish is not { } dish)
        {
            SourceField field = TabledFields.Of(source, hasNearField: model != FieldModel.FarField, cap.Db);
            return model == FieldModel.Cylindrical && HasCylinder(source) ? Cylinders(source, field) : field;
        }

        SourceField aimed = model switch
        {
            FieldModel.GreekDish => AtBothEnds(dish, RegulatoryDishField.Greek),
            FieldModel.Oet65Dish => AtBothEnds(dish, RegulatoryDishField.Oet65),
            _ => new DishField(dish, hasNearField: model != FieldModel.FarField),
        };
        Antenna antenna = source.Antenna;
        return antenna.PointingRange == default ? aimed : new SweptDishField(aimed, antenna.AzimuthSpan / 2, antenna.Tilts);
    }

    /// <summary>Says where the chosen model is known to fall short, or was not used.</summary>
    public static void Warn(Source source, FieldModel model, Findings findings)
    {
        bool isDishModel = model is FieldModel.GreekDish or FieldModel.Oet65Dish;
        if (model == FieldModel.FarField)
        {
            findings.Warn(
                "far-field-model",
                $"The far-field model can be tens of decibels too low near an antenna, where its nulls have not formed. Use auto for places within 2L²/λ."
            );
        }
        else if ((isDishModel && source.Dish is null) || (model == FieldModel.Cylindrical && !HasCylinder(source)))
        {
            Phrase need = isDishModel ? (Phrase)"a dish with diameter_m" : "a panel or collinear with a pattern or beamwidths";
            findings.Warn(
                "model-not-applicable",
                $"{source.Label}: {Names.Of(model)} needs {need}, so auto is used, without its reflections."
            );
        }
        else if (model == FieldModel.Cylindrical)
        {
            findings.Warn(
                "cylindrical-range",
                $"The cylindrical model holds only level with an antenna and in front of it. Above, below and behind, auto is used."
            );
            if (Math.Abs(source.Beam.Tilt) > 0.5 || source.Antenna.MechanicalTilt != default)
            {
                findings.Warn(
                    "cylindrical-tilt",
                    $"{source.Label}: the antenna is tilted, and the cylindrical model has been checked only without tilt."
                );
            }
        }
        else if (isDishModel && source.Dish is { } dish)
        {
            findings.Warn(
                "dish-model-off-axis",
                $"{Names.Of(model)} lowers the field by 20 dB one diameter off the axis. Toward the far field the real beam is wider than that; auto allows for it."
            );
            if (DishPattern.EnvelopeShortfall(dish) is > 0 and var shortfall)
            {
                findings.Warn(
                    "envelope-too-low",
                    $"{source.Label}: the main lobe is wider than 1°, and the 32 − 25·log θ envelope is {shortfall:0.#} dB too low there. Give the maker's pattern, or use auto."
                );
            }
        }
    }

    /// <summary>These models step at Rff. Any frequency of a range is in the near field of its top, or in the far field of its bottom.</summary>
    private static SourceField AtBothEnds(Dish dish, Func<Dish, SourceField> model) =>
        dish.LongestWavelength == dish.Wavelength
            ? model(dish)
            : new EnvelopeField([(model(dish), 1), (model(dish with { Wavelength = dish.LongestWavelength }), 1)]);

    /// <summary>Within a range, a point may be in the wave at one value and outside it at another. It takes the higher of the two.</summary>
    private static SourceField Cylinders(Source source, SourceField auto)
    {
        if (!source.IsEnvelope && source.ShortestWavelength == source.LongestWavelength)
        {
            return new CylindricalField(new CylindricalWave(source, source.Beam), auto);
        }

        IEnumerable<(SourceField, double)> waves =
            from choice in source.Beams
            where choice.Beam != Beam.Isotropic
            select ((SourceField)new SweptCylinderField(new CylindricalWave(source, choice.Beam), source.Antenna.PointingRange), 1.0);
        return new EnvelopeField([(auto, 1), .. waves]);
    }

    private static bool HasCylinder(Source source) => source is { Dish: null, Planar: null } && source.Beam != Beam.Isotropic;
}
