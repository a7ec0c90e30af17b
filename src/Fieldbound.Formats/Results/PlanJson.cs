using System.Text.Json.Nodes;
using Fieldbound.Input;
using Fieldbound.Plans;

namespace Fieldbound.Formats.Results;

/// <summary>The plans within result.json, which docs/plans.md describes.</summary>
internal static class PlanJson
{
    public static JsonObject Of(SurfacePlan plan) =>
        new()
        {
            ["id"] = plan.Id,
            ["kind"] = Names.Of(plan.Surface.Part),
            ["level_m"] = plan.LevelMetres,
            ["limits"] = plan.Surface.Limits.Id,
            ["public"] = Of(plan.Public),
            ["occupational"] = Of(plan.Occupational),
            ["barriers"] = Json.Array(plan.Barriers, barrier => new JsonObject
            {
                ["group"] = Names.Of(barrier.Group),
                ["polygon"] = Json.Of(barrier.Corners),
                ["length_m"] = barrier.LengthMetres,
                ["runs"] = Json.Array(barrier.Runs, run => Json.Of([(run.X, run.Y), (run.EndX, run.EndY)])),
            }),
            ["signs"] = Json.Array(plan.Signs, sign => new JsonObject
            {
                ["word"] = Names.Of(sign.Word),
                ["x_m"] = sign.X,
                ["y_m"] = sign.Y,
                ["facing_deg"] = sign.FacingDegrees,
                ["entry"] = sign.EntryId,
            }),
        };

    public static JsonObject Of(WorkPlan work) =>
        new()
        {
            ["id"] = work.Area.Id,
            ["level_m"] = work.LevelMetres,
            ["max_ratio"] = work.MaxRatio,
            ["antennas"] = Json.Array(work.Orders, order => new JsonObject
            {
                ["id"] = order.AntennaId,
                ["off"] = order.ReductionDb is null,
                ["reduction_db"] = order.ReductionDb,
            }),
        };

    private static JsonObject Of(SurfaceExposure exposure) =>
        new()
        {
            ["max_ratio"] = exposure.MaxRatio,
            ["max_ratio_bound"] = exposure.MaxRatioBound,
            ["bound_outside_barriers"] = exposure.BoundOutsideBarriers,
            ["closed_m2"] = exposure.ClosedSquareMetres,
        };
}
