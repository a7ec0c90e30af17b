using Fieldbound.Antennas;
using Fieldbound.Fields.NearField;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>Gives each source the field of the chosen model, or of <c>auto</c> where that model does not apply.</summary>
internal static class ModelChoice
{
    public static SourceField FieldOf(Source source, FieldModel model, Attenuation cap)
    {
        Antenna antenna = source.Antenna;
        if (source.Dish is { } dish)
        {
            SourceField aimed = model switch
            {
                FieldModel.GreekDish => RegulatoryDishField.Greek(dish),
                FieldModel.Oet65Dish => RegulatoryDishField.Oet65(dish),
                _ => new DishField(dish, hasNearField: model != FieldModel.FarField),
            };
            return antenna.Spread == default ? aimed : new SweptDishField(aimed, antenna.AzimuthSpan / 2, antenna.Tilts);
        }

        (SourceField Field, double Weight)[] beams = new (SourceField, double)[source.Beams.Count];
        Cores.ForEach([.. Enumerable.Range(0, beams.Length)], i =>
        {
            BeamChoice choice = source.Beams[i];
            (BeamTables tables, Spread spread) = (BeamTables.Of(choice.Beam), antenna.Spread with { Steering = choice.Steering });
            NearTables? near = model == FieldModel.FarField ? null : BeamTables.Near(ArrayShape.Of(source, choice), spread, choice.Steered);
            beams[i] = (new BeamField(tables.Covering(spread), near, cap.Db), choice.Weight);
        }, CancellationToken.None);
        SourceField field = beams is [var only] ? only.Field : new EnvelopeField(beams);
        return model == FieldModel.Cylindrical && HasCylinder(source) ? new CylindricalField(source, field) : field;
    }

    /// <summary>Says where the chosen model is known to fall short, or was not used.</summary>
    public static void Warn(Source source, FieldModel model, Findings findings)
    {
        bool isDishModel = model is FieldModel.GreekDish or FieldModel.Oet65Dish;
        if (model == FieldModel.FarField)
        {
            findings.Warn("far-field-model", $"The far-field model can be tens of decibels too low near an antenna, where its nulls have not formed. Use auto for places within 2L²/λ.");
        }
        else if ((isDishModel && source.Dish is null) || (model == FieldModel.Cylindrical && !HasCylinder(source)))
        {
            Phrase need = isDishModel ? (Phrase)"a dish with diameter_m" : "a panel or collinear with one pattern or beamwidths, and no ranges";
            findings.Warn("model-not-applicable", $"{source.Label}: {Names.Of(model)} needs {need}, so auto is used.");
        }
        else if (model == FieldModel.Cylindrical)
        {
            findings.Warn("cylindrical-range", $"The cylindrical model holds only level with an antenna and in front of it. Above, below and behind, auto is used.");
            if (Math.Abs(source.Beam.Tilt) > 0.5 || source.Antenna.MechanicalTilt != default)
            {
                findings.Warn("cylindrical-tilt", $"{source.Label}: the antenna is tilted, and the cylindrical model has been checked only without tilt.");
            }
        }
        else if (isDishModel && source.Dish is { } dish)
        {
            findings.Warn("dish-model-off-axis", $"{Names.Of(model)} lowers the field by 20 dB one diameter off the axis. Toward the far field the real beam is wider than that; auto allows for it.");
            if (DishPattern.EnvelopeShortfall(dish) is > 0 and var shortfall)
            {
                findings.Warn("envelope-too-low", $"{source.Label}: the main lobe is wider than 1°, and the 32 − 25·log θ envelope is {shortfall:0.#} dB too low there. Give the maker's pattern, or use auto.");
            }
        }
    }

    private static bool HasCylinder(Source source) => source.Dish is null && source.Beam != Beam.Isotropic && !source.IsEnvelope;
}
