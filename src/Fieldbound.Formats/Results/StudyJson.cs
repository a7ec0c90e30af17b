using System.Text.Json.Nodes;
using Fieldbound.Input;
using Fieldbound.Methods;

namespace Fieldbound.Formats.Results;

/// <summary>A national method's result as JSON: each value under its key, and again with its working.</summary>
internal static class StudyJson
{
    public static JsonObject Of(Study study)
    {
        JsonObject result = Whole(study);
        foreach (WorkedValue value in study.SiteValues.Where(value => study.Method.HeadlineKeys.Contains(value.Key)))
        {
            result[value.Key!] = ValueOf(value);
        }

        return result;
    }

    /// <summary>The study, with the verdict that its report gives.</summary>
    public static JsonObject Of(AssessedStudy assessed)
    {
        JsonObject result = Of(assessed.Study);
        result["verdict"] = Names.Of(assessed.Verdict);
        result["doubts"] = Json.Of(assessed.Deciding?.Doubts ?? []);
        result["max_ratio_by_method"] = assessed.ByMethod?.Worst.MaxRatio;
        result["max_ratio_bound_by_method"] = assessed.ByMethod?.Bound;
        result["assessment"] = assessed.Assessment is { } assessment ? ResultFile.Of(assessment) : null;
        return result;
    }

    private static JsonObject Whole(Study study) =>
        new()
        {
            ["program"] = Product.NameAndVersion,
            ["site"] = study.Site.Name,
            ["method"] = study.Method.Name,
            ["title"] = study.Title,
            ["antennas"] = Json.Array(study.Antennas, AntennaOf),
            ["dishes"] = Json.Array(study.Dishes, AntennaOf),
            ["places"] = Json.Array(study.Places, place => WithValues(new JsonObject { ["id"] = place.Id }, place.Values)),
            ["combined"] = study.SiteValues.Count == 0 ? null : WithValues([], study.SiteValues),
            ["warnings"] = Json.Of(study.Warnings),
            ["assumptions"] = Json.Of(study.Assumptions),
            ["limits"] = Json.Array(study.Limits, limits => Json.Of(limits, study.Options.Group)),
            ["group"] = Names.Of(study.Options.Group),
            ["reflection"] = study.Reflection,
            ["inputs"] = Json.Of(study.Site.Inputs),
        };

    private static JsonObject AntennaOf(AntennaStudy antenna)
    {
        JsonObject result = WithValues(new JsonObject { ["id"] = antenna.Id }, antenna.Values);
        result["added"] = Json.Array(antenna.Added, id => id);
        result["left_out"] = Json.Array(antenna.LeftOut, other => new JsonObject { ["id"] = other.Id, ["reason"] = other.Reason });
        result["second_opinion"] = Json.Array(antenna.SecondOpinions, opinion => new JsonObject
        {
            ["size"] = opinion.Size,
            ["method_m"] = opinion.MethodMetres,
            ["auto_m"] = opinion.AutoMetres,
            ["method_is_smaller"] = opinion.MethodIsSmaller,
        });
        return result;
    }

    private static JsonObject WithValues(JsonObject result, IReadOnlyList<WorkedValue> values)
    {
        foreach (WorkedValue value in values.Where(value => value.Key is not null))
        {
            result[value.Key!] = ValueOf(value);
        }

        result["working"] = Json.Array(values, value => new JsonObject
        {
            ["key"] = value.Key,
            ["symbol"] = value.Symbol,
            ["meaning"] = value.Meaning,
            ["formula"] = value.Formula,
            ["substitution"] = value.Substitution,
            ["value"] = ValueOf(value),
            ["unit"] = value.Unit,
            ["source"] = value.Source,
            ["validity"] = value.Validity,
        });
        return result;
    }

    private static JsonValue? ValueOf(WorkedValue value) =>
        value.IsMet is { } isMet ? JsonValue.Create(isMet) : JsonValue.Create(value.Value);
}
