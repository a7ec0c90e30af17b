using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Fieldbound.Assessments;
using Fieldbound.Limits;

namespace Fieldbound.Web.Schemas;

/// <summary>The result of the fix command.</summary>
internal sealed record FixReply(
    int Version,
    string Program,
    string Site,
    Verdict Verdict,
    double MaxRatio,
    double MaxRatioBound,
    double? PowerScale,
    double? HeadroomDb,
    double? RaiseM,
    OptionInfo[] Options,
    DoubtInfo[] Doubts,
    string[] Warnings
);

internal record ChangeInfo
{
    public required string Kind { get; init; }
    public required string? Antenna { get; init; }
    public required string? Operator { get; init; }
    public required double Amount { get; init; }
    public required string[] Areas { get; init; }
    public required double[][]? Fence { get; init; }
    public required EnclosedPlace[] Places { get; init; }
    public required string Description { get; init; }
}

/// <summary>A change that makes the site comply, and the site after it.</summary>
internal sealed record OptionInfo : ChangeInfo
{
    public required ChangeInfo[] Steps { get; init; }
    public required double MaxRatio { get; init; }
    public required double MaxRatioBound { get; init; }
    public required string Limits { get; init; }
    public required ExposureGroup Group { get; init; }
    public required JsonObject Site { get; init; }
}

internal sealed record EnclosedPlace(string Id, double[][][][] Polygon, string? OnRoofOf, string Access);

/// <summary>The result of the method command. A method may repeat some keys of combined at the top.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record MethodReply(
    int Version,
    string Program,
    string Site,
    string Method,
    string Title,
    WorkedAntenna[] Antennas,
    WorkedAntenna[] Dishes,
    WorkedPlace[] Places,
    Worked? Combined,
    string[] Warnings,
    string[] Assumptions,
    LimitsInfo[] Limits,
    ExposureGroup Group,
    double Reflection,
    InputInfo[] Inputs,
    Verdict? Verdict = null
);

/// <summary>Each step that has a key also stands under that key.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal record Worked
{
    public required WorkedStep[] Working { get; init; }
}

/// <summary>Each step that has a key also stands under that key.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record WorkedAntenna : Worked
{
    public required string Id { get; init; }
    public required string[] Added { get; init; }
    public required LeftOutAntenna[] LeftOut { get; init; }
    public required OpinionInfo[] SecondOpinion { get; init; }
}

/// <summary>Each step that has a key also stands under that key.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record WorkedPlace : Worked
{
    public required string Id { get; init; }
}

/// <summary>The value is a number, true or false for a condition, or null.</summary>
internal sealed record WorkedStep(
    string? Key,
    string Symbol,
    string Meaning,
    string Formula,
    string Substitution,
    JsonElement Value,
    string Unit,
    string Source,
    string Validity
);

internal sealed record LeftOutAntenna(string Id, string Reason);

internal sealed record OpinionInfo(string Size, double MethodM, double AutoM, bool MethodIsSmaller);

/// <summary>The result of the distance command.</summary>
internal sealed record DistanceReply(
    int Version,
    double DistanceM,
    double EirpW,
    [property: JsonPropertyName("limit_w_m2")] double LimitDensity,
    [property: JsonPropertyName("limit_v_m")] double LimitStrength,
    LimitsInfo? Limits,
    string[] Warnings
);
