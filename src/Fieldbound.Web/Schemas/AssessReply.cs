using System.Text.Json.Serialization;
using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Limits;
using Fieldbound.Plans;

namespace Fieldbound.Web.Schemas;

// The records of this folder give the OpenAPI document its schemas. The commands' JSON is written by Fieldbound.Formats, and
// SchemaTests reads each answer back into its record, strictly, so that neither can change alone.

/// <summary>The field at one point. A ratio of 1 is the limit.</summary>
internal record Reading
{
    [JsonPropertyName("s_w_m2")]
    public required double Density { get; init; }

    [JsonPropertyName("e_v_m")]
    public required double Strength { get; init; }

    [JsonPropertyName("direct_w_m2")]
    public required double Direct { get; init; }

    [JsonPropertyName("reflected_w_m2")]
    public required double Reflected { get; init; }
    public required Measure Measure { get; init; }
    public required ExposureGroup Group { get; init; }
    public required OperatorShare[] Operators { get; init; }
}

/// <summary>The field at a worst point, and the bound that no point passes.</summary>
internal record Judged : Reading
{
    public required Verdict Verdict { get; init; }
    public required double MaxRatio { get; init; }
    public required double MaxRatioBound { get; init; }
    public required Point WorstPoint { get; init; }
}

/// <summary>result.json, which docs/commands.md describes.</summary>
internal sealed record AssessReply : Judged
{
    public required int Version { get; init; }
    public required string Program { get; init; }
    public required string Site { get; init; }
    public required Location? Location { get; init; }
    public required double? GroundAltitudeM { get; init; }
    public required DoubtInfo[] Doubts { get; init; }
    public required ReflectorInfo[] ReflectedBy { get; init; }
    public required SourcePart[] Shares { get; init; }
    public required TermInfo[] Working { get; init; }
    public required AntennaInfo[] Antennas { get; init; }
    public required PlaceInfo[] Places { get; init; }
    public required BeforeInfo? Before { get; init; }
    public required ComparisonInfo? Comparison { get; init; }
    public required UncertaintyInfo Uncertainty { get; init; }
    public required SurfaceInfo[] Surfaces { get; init; }
    public required WorkAreaInfo[] WorkAreas { get; init; }
    public required string[] Warnings { get; init; }
    public required string[] WarningCodes { get; init; }
    public required string[] Assumptions { get; init; }
    public required LimitsInfo Limits { get; init; }
    public required string Model { get; init; }
    public required double Reflection { get; init; }
    public required ReflectorInfo[] Reflectors { get; init; }
    public required string Averaging { get; init; }
    public required double MaxAttenuationDb { get; init; }
    public required InputInfo[] Inputs { get; init; }
}

/// <summary>The ground, a named place, or a part of a building.</summary>
internal record PartInfo : Judged
{
    public required string Id { get; init; }
    public required string Kind { get; init; }
    public required double HeightM { get; init; }
    public required string Part { get; init; }
    public required int? Floor { get; init; }
    public required string Limits { get; init; }
    public required AntennaShare[] Antennas { get; init; }
    public required BandShare[] Bands { get; init; }
}

/// <summary>The worst of its parts, and all of them.</summary>
internal sealed record PlaceInfo : PartInfo
{
    public required PartInfo[] Parts { get; init; }
}

/// <summary>Metres east, north and up.</summary>
internal sealed record Point(
    [property: JsonPropertyName("x_m")] double X,
    [property: JsonPropertyName("y_m")] double Y,
    [property: JsonPropertyName("z_m")] double Z
);

internal sealed record Location(double Latitude, double Longitude);

internal sealed record DoubtInfo(
    string Id,
    string Message,
    string Cause,
    string Taken,
    string Otherwise,
    string Outcome,
    double? MaxRatioOtherwise,
    bool Decides,
    bool Guess,
    bool Confirmed
);

internal sealed record ReflectorInfo(string Id, SurfaceKind Kind, string Material, bool MaterialAssumed);

internal sealed record SourcePart(
    string Id,
    string? Operator,
    double FrequencyMhz,
    [property: JsonPropertyName("s_w_m2")] double Density,
    [property: JsonPropertyName("direct_w_m2")] double Direct,
    double Ratio,
    double Share
);

internal sealed record OperatorShare(
    string? Operator,
    double Ratio,
    double Share,
    [property: JsonPropertyName("above_5_percent")] bool IsResponsible
);

internal sealed record AntennaShare(string Id, double Ratio, double Share);

internal sealed record BandShare(double FrequencyMhz, double Ratio, double Share);

internal sealed record TermInfo(string Symbol, string Meaning, string Formula, double? Value, string Unit);

internal sealed record AntennaInfo(
    string Id,
    Point Position,
    double HeightM,
    double AzimuthDeg,
    string? AntennaKind,
    bool AntennaKindInferred,
    ZonePair Zones
);

internal sealed record ZonePair(ZoneSizes Public, ZoneSizes Occupational);

internal sealed record ZoneSizes(
    double FrontM,
    double BackM,
    double WidthM,
    double AboveM,
    double BelowM,
    double SphereRadiusM,
    double CylinderRadiusM
);

internal sealed record SurfaceInfo(
    string Id,
    string Kind,
    double LevelM,
    string Limits,
    SurfaceRatios Public,
    SurfaceRatios Occupational,
    BarrierInfo[] Barriers,
    SignInfo[] Signs
);

internal sealed record SurfaceRatios(double MaxRatio, double MaxRatioBound, double BoundOutsideBarriers, double ClosedM2);

internal sealed record BarrierInfo(ExposureGroup Group, double[][] Polygon, double LengthM, double[][][] Runs);

internal sealed record SignInfo(
    SignWord Word,
    [property: JsonPropertyName("x_m")] double X,
    [property: JsonPropertyName("y_m")] double Y,
    double FacingDeg,
    string? Entry
);

internal sealed record WorkAreaInfo(string Id, double LevelM, double MaxRatio, OrderInfo[] Antennas);

internal sealed record OrderInfo(string Id, bool Off, double? ReductionDb);

internal sealed record LimitsInfo(
    string Id,
    string Name,
    string Citation,
    string? Dates,
    string Status,
    bool IsGuideline,
    string? EndedOn,
    string? Averaging,
    string[] Notes
);

internal sealed record InputInfo(string File, string Sha256, string ReadAs, ColumnInfo[] Columns);

internal sealed record ColumnInfo(string Header, string? Meaning);
