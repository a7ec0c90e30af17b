using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Zones;

namespace Fieldbound.Reports.Documents;

/// <summary>The sentences and tables that the report and the command's summary share. Distances and exposure are rounded up.</summary>
internal static class ResultText
{
    public const string ZoneNote =
        "Metres from each antenna's centre, under the summed field of all antennas. The box, the sphere and the upright cylinder each enclose the whole zone.";

    public static string Word(Verdict verdict) => verdict.ToString().ToUpperInvariant();

    public static string Sentence(Assessment assessment)
    {
        string limit = $"the {Names.Of(assessment.Options.Group)} limit of {assessment.Site.Limits.Id}";
        return assessment.Verdict switch
        {
            Verdict.Compliant => $"From 0 to 2 m above the ground, exposure is nowhere above {Rounding.Percent(assessment.MaxRatioBound)} of {limit}.",
            Verdict.Exceeded => $"Exposure reaches {Rounding.Percent(assessment.MaxRatio)} of {limit} where a person can be.",
            _ => $"It cannot be shown that people stay within {limit}. The warnings give the cause.",
        };
    }

    public static (string Label, string Value)[] WorstPoint(Assessment assessment) =>
    [
        ("Where", Where(assessment.WorstPoint)),
        ("Field", $"{Rounding.Significant(assessment.WorstDensity.VoltsPerMetre)} V/m, {Rounding.Significant(assessment.WorstDensity.WattsPerSquareMetre)} W/m²"),
        ("Of the limit", $"{Rounding.Percent(assessment.MaxRatio)} in power; no other point is above {Rounding.Percent(assessment.MaxRatioBound)}"),
    ];

    public static string Where(Position point) =>
        Invariant($"{Math.Abs(point.X):0.0} m {(point.X < 0 ? "west" : "east")}, {Math.Abs(point.Y):0.0} m {(point.Y < 0 ? "south" : "north")}, {point.Z:0.0} m above the ground");

    public static Grid Shares(IEnumerable<SourceShare> shares) => new(
        ["Antenna", "Operator", "MHz", "Of the limit", "Share"],
        [.. shares.Select(share => (string[])[share.AntennaId, share.Operator ?? "", Invariant($"{share.Frequency.Megahertz:0.###}"), Rounding.Percent(share.Ratio), Invariant($"{100 * share.Share:0.0}%")])],
        TextColumns: 2);

    public static Grid Zones(Assessment assessment) => new(
        ["Antenna", "Group", "Front", "Back", "Width", "Above", "Below", "Sphere radius", "Cylinder radius"],
        [.. assessment.Antennas.SelectMany(zones => new[] { Row(zones.Antenna.Id, "public", zones.Public), Row(zones.Antenna.Id, "occupational", zones.Occupational) })],
        TextColumns: 2);

    public static (string Label, string Value)[] Limits(LimitSet limits, ExposureGroup group) =>
    [
        ("Set", $"{limits.Name} ({limits.Id})"),
        ("Source", limits.Citation),
        ("Dates", limits.Dates),
        ("Status", limits.Status switch
        {
            LimitStatus.Law => "law: checked against a legal text",
            LimitStatus.Secondary => "secondary: checked against others' transcriptions or use",
            _ => "unverified: not checked against any source",
        }),
        ("Averaging", limits.Table(group).Averaging),
        .. limits.Notes.Select(note => ("Note", note)),
    ];

    private static string[] Row(string id, string group, Zone zone) =>
    [
        id,
        group,
        .. new[] { zone.FrontMetres, zone.BackMetres, zone.WidthMetres, zone.AboveMetres, zone.BelowMetres, zone.SphereRadiusMetres, zone.CylinderRadiusMetres }.Select(Rounding.Metres),
    ];
}
