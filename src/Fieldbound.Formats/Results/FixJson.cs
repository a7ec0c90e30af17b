using System.Text.Json.Nodes;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Results;

/// <summary>The result of <c>fix</c>, which docs/commands.md describes.</summary>
internal static class FixJson
{
    public static JsonObject Of(Site site, Remedy remedy) =>
        new()
        {
            ["program"] = Product.NameAndVersion,
            ["site"] = site.Name,
            ["verdict"] = Names.Of(remedy.Verdict),
            ["max_ratio"] = remedy.SiteVerdict.Worst.MaxRatio,
            ["max_ratio_bound"] = remedy.SiteVerdict.Bound,
            ["power_scale"] = remedy.PowerScale,
            ["headroom_db"] = remedy.PowerScale is { } scale ? Decibels.FromRatio(scale) : null,
            ["raise_m"] = remedy.RaiseMetres,
            ["options"] = Json.Array(remedy.Options, Of),
            ["doubts"] = Json.Of(remedy.Doubts),
            ["warnings"] = Json.Of(remedy.Warnings),
        };

    /// <summary>A place as a site file has it.</summary>
    public static JsonObject Of(Place place) =>
        new()
        {
            ["id"] = place.Id,
            ["polygon"] = Json.Array(place.Footprint.Polygons, rings => Json.Array(rings, ring => Json.Of(ring[..^1]))),
            ["on_roof_of"] = place.OnRoofOf,
            ["access"] = Names.Of(place.Access),
        };

    private static JsonObject Of(FixOption option)
    {
        JsonObject whole = Of(option.Change);
        whole["steps"] = Json.Array(option.Change.Steps, Of);
        whole["max_ratio"] = option.MaxRatio;
        whole["max_ratio_bound"] = option.MaxRatioBound;
        whole["limits"] = option.Highest.Limits.Id;
        whole["group"] = Names.Of(option.Highest.Group);
        return whole;
    }

    private static JsonObject Of(Change change) =>
        new()
        {
            ["kind"] = Names.Of(change.Kind),
            ["antenna"] = change.AntennaId,
            ["operator"] = change.Operator,
            ["amount"] = change.Amount,
            ["areas"] = Json.Array(change.Areas, id => id),
            ["fence"] = change.Fence is { } fence ? Json.Of(fence.Footprint.Polygons.First()[0]) : null,
            ["places"] = Json.Array(change.Enclosed, Of),
            ["description"] = change.Words.ToString(),
        };
}
