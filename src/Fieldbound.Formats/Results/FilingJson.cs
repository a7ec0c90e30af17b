using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Assessments.Measurements;
using Fieldbound.Assessments.Uncertainties;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Results;

/// <summary>What a filing adds to a result: the state before, the given values and the uncertainty. docs/filing.md describes them.</summary>
internal static class FilingJson
{
    /// <summary>The result of the compare command.</summary>
    public static JsonObject Of(Site site, Comparison comparison)
    {
        JsonObject result = Of(comparison);
        result.Insert(0, "site", site.Name);
        result.Insert(0, "program", Product.NameAndVersion);
        result["verdict"] = Names.Of(comparison.Verdict);
        result["doubts"] = Json.Of(comparison.Doubts);
        result["warnings"] = Json.Of(comparison.Warnings);
        result["inputs"] = Json.Of(site.Inputs);
        return result;
    }

    public static JsonObject Of(Comparison comparison) =>
        new()
        {
            ["points"] = Json.Array(comparison.Points, Of),
            ["median_db"] = comparison.MedianDb,
            ["underpredicted"] = comparison.Underpredicted,
            ["worst_unlisted"] = comparison.WorstUnlisted is not { } place
                ? null
                : new JsonObject
                {
                    ["id"] = place.Id,
                    ["x_m"] = place.WorstPoint.X,
                    ["y_m"] = place.WorstPoint.Y,
                    ["z_m"] = place.WorstPoint.Z,
                    ["e_v_m"] = place.WorstDensity.VoltsPerMetre,
                    ["ratio"] = place.MaxRatio,
                    ["is_worse"] = comparison.IsUnlistedWorse,
                },
        };

    public static JsonObject Of(BeforeChange before) =>
        new()
        {
            ["verdict"] = Names.Of(before.Verdict),
            ["max_ratio"] = before.MaxRatio,
            ["max_ratio_bound"] = before.MaxRatioBound,
            ["places"] = Json.Array(before.Pairs, pair => new JsonObject
            {
                ["id"] = pair.After.Id,
                ["part"] = Names.Of(pair.After.Part),
                ["verdict"] = Names.Of(pair.Before?.Verdict ?? Verdict.Compliant),
                ["max_ratio"] = pair.Before?.MaxRatio ?? 0,
                ["verdict_after"] = Names.Of(pair.After.Verdict),
                ["max_ratio_after"] = pair.After.MaxRatio,
            }),
        };

    public static JsonObject Of(UncertaintyBudget budget) =>
        new()
        {
            ["expanded_db"] = budget.ExpandedDb,
            ["standard_db"] = budget.StandardDb,
            ["model_margin_db"] = budget.ModelMarginDb,
            ["upper_ratio"] = budget.UpperRatio,
            ["limit_lowered_db"] = budget.LimitLoweredDb,
            ["components"] = Json.Array(budget.Components, component => new JsonObject
            {
                ["id"] = component.Id,
                ["name"] = component.Name,
                ["half_width"] = component.HalfWidth,
                ["unit"] = component.Unit,
                ["effect_db"] = component.EffectDb,
                ["distribution"] = Names.Of(component.Distribution),
                ["divisor"] = component.Divisor,
                ["standard_db"] = component.StandardDb,
                ["source"] = component.Source,
            }),
        };

    private static JsonObject Of(ComparedPoint point) =>
        new()
        {
            ["id"] = point.Value.Id,
            ["x_m"] = point.Value.Position.X,
            ["y_m"] = point.Value.Position.Y,
            ["z_m"] = point.Value.Position.Z,
            ["frequency_mhz"] = point.Value.Frequency?.Megahertz,
            ["given_v_m"] = point.Value.Density.VoltsPerMetre,
            ["predicted_v_m"] = point.Predicted.VoltsPerMetre,
            ["difference_db"] = point.DifferenceDb,
            ["underpredicted"] = point.IsUnderpredicted,
            ["ratio"] = point.Ratio,
        };
}
