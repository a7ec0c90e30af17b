using System.Text.Json.Serialization;
using Fieldbound.Assessments;

namespace Fieldbound.Web.Schemas;

/// <summary>The site before its change.</summary>
internal sealed record BeforeInfo(Verdict Verdict, double MaxRatio, double MaxRatioBound, ChangedPlace[] Places);

internal sealed record ChangedPlace(string Id, string Part, Verdict Verdict, double MaxRatio, Verdict VerdictAfter, double MaxRatioAfter);

/// <summary>A difference is predicted over given.</summary>
internal record ComparisonInfo
{
    public required ComparedInfo[] Points { get; init; }
    public required double? MedianDb { get; init; }
    public required int Underpredicted { get; init; }
    public required UnlistedPlace? WorstUnlisted { get; init; }
}

/// <summary>The result of the compare command.</summary>
internal sealed record CompareReply : ComparisonInfo
{
    public required int Version { get; init; }
    public required string Program { get; init; }
    public required string Site { get; init; }
    public required Verdict Verdict { get; init; }
    public required DoubtInfo[] Doubts { get; init; }
    public required string[] Warnings { get; init; }
    public required InputInfo[] Inputs { get; init; }
}

internal sealed record ComparedInfo(
    string Id,
    [property: JsonPropertyName("x_m")] double X,
    [property: JsonPropertyName("y_m")] double Y,
    [property: JsonPropertyName("z_m")] double Z,
    double? FrequencyMhz,
    [property: JsonPropertyName("given_v_m")] double Given,
    [property: JsonPropertyName("predicted_v_m")] double Predicted,
    double? DifferenceDb,
    bool Underpredicted,
    double Ratio
);

internal sealed record UnlistedPlace(
    string Id,
    [property: JsonPropertyName("x_m")] double X,
    [property: JsonPropertyName("y_m")] double Y,
    [property: JsonPropertyName("z_m")] double Z,
    [property: JsonPropertyName("e_v_m")] double Strength,
    double Ratio,
    bool IsWorse
);

internal sealed record UncertaintyInfo(
    double ExpandedDb,
    double StandardDb,
    double ModelMarginDb,
    double UpperRatio,
    double? LimitLoweredDb,
    ComponentInfo[] Components
);

internal sealed record ComponentInfo(
    string Id,
    string Name,
    double HalfWidth,
    string Unit,
    double EffectDb,
    string Distribution,
    double Divisor,
    double StandardDb,
    string Source
);
