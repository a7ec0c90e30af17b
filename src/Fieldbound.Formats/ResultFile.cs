using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Formats.Results;
using Fieldbound.Input;
using Fieldbound.Zones;

namespace Fieldbound.Formats;

/// <summary>Writes an assessment as result.json, which docs/commands.md describes.</summary>
public static class ResultFile
{
    /// <summary>The file's text.</summary>
    public static string ToJson(Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        return Json.Text(Of(assessment));
    }

    internal static JsonObject Of(Assessment assessment)
    {
        return new JsonObject
        {
            ["program"] = Product.NameAndVersion,
            ["site"] = assessment.Site.Name,
            ["location"] = assessment.Site.Location is { } origin
                ? new JsonObject { ["latitude"] = origin.Latitude, ["longitude"] = origin.Longitude }
                : null,
            ["ground_altitude_m"] = assessment.Site.GroundAltitudeMetres,
            ["verdict"] = Names.Of(assessment.Verdict),
            ["doubts"] = Json.Of(assessment.Doubts),
            ["max_ratio"] = assessment.MaxRatio,
            ["max_ratio_bound"] = assessment.MaxRatioBound,
            ["worst_point"] = Json.Of(assessment.WorstPoint),
            ["s_w_m2"] = assessment.WorstDensity.WattsPerSquareMetre,
            ["e_v_m"] = assessment.WorstDensity.VoltsPerMetre,
            ["measure"] = Names.Of(assessment.Places[0].Measure),
            ["direct_w_m2"] = assessment.Places[0].DirectDensity.WattsPerSquareMetre,
            ["reflected_w_m2"] = assessment.Places[0].ReflectedDensity.WattsPerSquareMetre,
            ["reflected_by"] = Json.Array(assessment.Places[0].ReflectedBy, ReflectorOf),
            ["shares"] = Json.Array(assessment.Shares, ShareOf),
            ["working"] = Json.Array(assessment.Shares[0].Explain().Terms, TermOf),
            ["operators"] = OperatorsOf(assessment.Places[0].Breakdown),
            ["antennas"] = Json.Array(assessment.Antennas, zones => new JsonObject
            {
                ["id"] = zones.Antenna.Id,
                ["position"] = Json.Of(zones.Centre),
                ["height_m"] = zones.Antenna.Position.Z,
                ["azimuth_deg"] = zones.Antenna.MiddleAzimuth.Degrees,
                ["antenna_kind"] = zones.Kind is { } kind ? Names.Of(kind) : null,
                ["antenna_kind_inferred"] = zones.IsKindInferred,
                ["zones"] = new JsonObject { ["public"] = SizesOf(zones.Public), ["occupational"] = SizesOf(zones.Occupational) },
            }),
            ["places"] = Json.Array(assessment.Places, PlaceOf),
            ["before"] = assessment.Before is { } before ? FilingJson.Of(before) : null,
            ["comparison"] = assessment.Comparison is { } comparison ? FilingJson.Of(comparison) : null,
            ["uncertainty"] = FilingJson.Of(assessment.Uncertainty),
            ["surfaces"] = Json.Array(assessment.Surfaces, PlanJson.Of),
            ["work_areas"] = Json.Array(assessment.Work, PlanJson.Of),
            ["warnings"] = Json.Of(assessment.Warnings),
            ["warning_codes"] = Json.Array(assessment.Warnings, warning => warning.Code),
            ["assumptions"] = Json.Of(assessment.Assumptions),
            ["limits"] = Json.Of(assessment.Site.Limits, assessment.Options.Group),
            ["group"] = Names.Of(assessment.Options.Group),
            ["model"] = Names.Of(assessment.Options.Model),
            ["reflection"] = assessment.Options.Reflection,
            ["reflectors"] = Json.Array(assessment.Reflectors, ReflectorOf),
            ["averaging"] = Names.Of(assessment.Averaging),
            ["max_attenuation_db"] = assessment.Options.CapUnder(assessment.Site.Limits).Db,
            ["inputs"] = Json.Of(assessment.Site.Inputs),
        };
    }

    private static JsonObject ReflectorOf(ReflectingSurface surface) =>
        new()
        {
            ["id"] = surface.Id,
            ["kind"] = Names.Of(surface.Kind),
            ["material"] = Names.Of(surface.Material),
            ["material_assumed"] = surface.IsMaterialAssumed,
        };

    private static JsonObject TermOf(FieldTerm term) =>
        new()
        {
            ["symbol"] = term.Symbol,
            ["meaning"] = term.Meaning,
            ["formula"] = term.Formula,
            ["value"] = double.IsFinite(term.Value) ? term.Value : null,
            ["unit"] = term.Unit,
        };

    internal static JsonObject SizesOf(Zone zone) =>
        new()
        {
            ["front_m"] = zone.FrontMetres,
            ["back_m"] = zone.BackMetres,
            ["width_m"] = zone.WidthMetres,
            ["above_m"] = zone.AboveMetres,
            ["below_m"] = zone.BelowMetres,
            ["sphere_radius_m"] = zone.SphereRadiusMetres,
            ["cylinder_radius_m"] = zone.CylinderRadiusMetres,
        };

    internal static JsonArray OperatorsOf(Shares shares) => Json.Array(shares.ByOperator, sum => new JsonObject
        {
            ["operator"] = sum.Key,
            ["ratio"] = sum.Ratio,
            ["share"] = sum.Share,
            ["above_5_percent"] = sum.Ratio > Shares.ResponsibleRatio,
        });

    private static JsonObject PlaceOf(PlaceResult place)
    {
        JsonObject whole = PartOf(place);
        whole["parts"] = Json.Array(place.Parts, PartOf);
        return whole;
    }

    private static JsonObject PartOf(PlaceResult place) =>
        new()
        {
            ["id"] = place.Id,
            ["kind"] = place.Part switch
            {
                PlacePart.Ground => "ground",
                PlacePart.Place => "place",
                _ => "building",
            },
            ["verdict"] = Names.Of(place.Verdict),
            ["max_ratio"] = place.MaxRatio,
            ["max_ratio_bound"] = place.MaxRatioBound,
            ["worst_point"] = Json.Of(place.WorstPoint),
            ["height_m"] = place.HeightMetres,
            ["part"] = Names.Of(place.Part),
            ["floor"] = place.Floor,
            ["s_w_m2"] = place.WorstDensity.WattsPerSquareMetre,
            ["e_v_m"] = place.WorstDensity.VoltsPerMetre,
            ["measure"] = Names.Of(place.Measure),
            ["direct_w_m2"] = place.DirectDensity.WattsPerSquareMetre,
            ["reflected_w_m2"] = place.ReflectedDensity.WattsPerSquareMetre,
            ["limits"] = place.Limits.Id,
            ["group"] = Names.Of(place.Group),
            ["antennas"] = Json.Array(place.Breakdown.ByAntenna, sum => new JsonObject
            {
                ["id"] = sum.Key,
                ["ratio"] = sum.Ratio,
                ["share"] = sum.Share,
            }),
            ["bands"] = Json.Array(place.Breakdown.ByBand, sum => new JsonObject
            {
                ["frequency_mhz"] = sum.Key.Megahertz,
                ["ratio"] = sum.Ratio,
                ["share"] = sum.Share,
            }),
            ["operators"] = OperatorsOf(place.Breakdown),
        };

    internal static JsonObject ShareOf(SourceShare share) =>
        new()
        {
            ["id"] = share.AntennaId,
            ["operator"] = share.Operator,
            ["frequency_mhz"] = share.Frequency.Megahertz,
            ["s_w_m2"] = share.Density.WattsPerSquareMetre,
            ["direct_w_m2"] = share.DirectDensity.WattsPerSquareMetre,
            ["ratio"] = share.Ratio,
            ["share"] = share.Share,
        };
}
