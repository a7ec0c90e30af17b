using Fieldbound.Assessments;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Zones;

namespace Fieldbound.Reports.Documents;

/// <summary>The verdict, the worst points, the zones and the fixes in words, for the report and the terminal alike.</summary>
internal sealed class ResultText(Language say)
{
    public static Phrase Word(Verdict verdict) => verdict switch
    {
        Verdict.Compliant => (Phrase)"COMPLIANT",
        Verdict.Exceeded => "EXCEEDED",
        _ => "INCONCLUSIVE",
    };

    public static Phrase Sentence(Judgement judgement) => judgement.Verdict switch
    {
        Verdict.Compliant when judgement.Places.Count == 1 =>
            (Phrase)$"From 0 to 2 m above the ground, exposure is nowhere above {Rounding.Percent(judgement.Bound)} of the limit ({LimitOf(judgement.Worst)}).",
        Verdict.Compliant => $"On the ground and at every building and place assessed, exposure is nowhere above {Rounding.Percent(judgement.Bound)} of the limit that applies there.",
        Verdict.Exceeded => $"Exposure reaches {Rounding.Percent(judgement.Worst.MaxRatio)} of the limit ({LimitOf(judgement.Worst)}) where a person can be: {Judgement.NameOf(judgement.Worst.Id)}.",
        _ => "It cannot be shown that people stay within the limits. The warnings give the cause.",
    };

    public VerdictBanner Banner(Judgement judgement) => new(judgement.Verdict, say[Word(judgement.Verdict)], say[Sentence(judgement)]);

    public Facts WorstPoint(Judgement judgement)
    {
        (PlaceResult worst, Position at) = (judgement.Worst, judgement.Worst.WorstPoint);
        return new(
        [
            (say["Place"], say[NameOf(worst)]),
            (say["Position"], say[$"x = {Tenths(at.X)} m east, y = {Tenths(at.Y)} m north, {Tenths(at.Z)} m above the ground"]),
            (say["Field"], say[$"{Rounding.Significant(worst.WorstDensity.VoltsPerMetre)} V/m, {Rounding.Significant(worst.WorstDensity.WattsPerSquareMetre)} W/m²"]),
            (say["Of the limit"], say[$"{Rounding.Percent(worst.MaxRatio)} in power; no other point is above {Rounding.Percent(judgement.Bound)}"]),
        ]);
    }

    public Grid Sources(IEnumerable<SourceShare> shares) => new Grid(
        say.Each("Antenna", "Operator", "MHz", "Of the limit", "Share"),
        [.. shares.Select(share => (string[])[share.AntennaId, share.Operator ?? "", .. say.Each($"{share.Frequency.Megahertz:0.###}", $"{Rounding.Percent(share.Ratio)}", $"{100 * share.Share:0.0}%")])],
        TextColumns: 2).WithoutEmptyColumns();

    public Grid Operators(Shares shares) => new(
        say.Each("Operator", "Of the limit", "Share", "Above 5% of the limit"),
        [
            .. shares.ByOperator.Select(sum =>
                (string[])[sum.Key ?? say["not named"], .. say.Each($"{Rounding.Percent(sum.Ratio)}", $"{100 * sum.Share:0.0}%", YesOrNo(sum.Ratio > Shares.ResponsibleRatio))]),
        ],
        TextColumns: 1);

    /// <summary>The highest <paramref name="most"/> places, with the ground, each named place and each that does not comply.</summary>
    public IEnumerable<Block> Places(IReadOnlyList<PlaceResult> places, int most)
    {
        ILookup<bool, PlaceResult> shown = places.Index().ToLookup(
            each => each.Index < most || each.Item.Part is PlacePart.Ground or PlacePart.Place || each.Item.Verdict != Verdict.Compliant, each => each.Item);
        bool limitsDiffer = places.DistinctBy(place => (place.Limits, place.Group)).Count() > 1;
        yield return new Grid(
            say.Each("Place", "Verdict", "Limits", "Operators above 5%", "x, m", "y, m", "z, m", "V/m", "Of the limit", "Proved bound"),
            [
                .. shown[true].Select(place => say.Each(
                    NameOf(place),
                    Word(place.Verdict),
                    limitsDiffer ? LimitOf(place) : "",
                    Phrase.Join(", ", place.Breakdown.ByOperator.Where(sum => sum.Ratio > Shares.ResponsibleRatio && sum.Key is not null).Select(sum => sum.Key)),
                    Tenths(place.WorstPoint.X),
                    Tenths(place.WorstPoint.Y),
                    Tenths(place.WorstPoint.Z),
                    $"{Rounding.Significant(place.WorstDensity.VoltsPerMetre)}",
                    $"{Rounding.Percent(place.MaxRatio)}",
                    $"{Rounding.Percent(place.MaxRatioBound)}")),
            ],
            TextColumns: 4).WithoutEmptyColumns();
        if (shown[false].Any())
        {
            yield return new Paragraph(say[$"Other buildings: {shown[false].Count()}. None is above {Rounding.Percent(shown[false].Max(place => place.MaxRatioBound))} of its limit, and the JSON result lists each."]);
        }
    }

    public Grid Zones(Assessment assessment) => new(
        say.Each("Antenna", "Limit", "Front", "Back", "Width", "Above", "Below", "Sphere radius", "Cylinder radius"),
        [.. assessment.Antennas.SelectMany(zones => new[] { Row(zones.Antenna.Id, ExposureGroup.Public, zones.Public), Row(zones.Antenna.Id, ExposureGroup.Occupational, zones.Occupational) })],
        TextColumns: 2);

    public Paragraph Headroom(Remedy remedy) =>
        new(say[$"Headroom: every power could be multiplied by {remedy.PowerScale} ({Rounding.Down(Decibels.FromRatio(remedy.PowerScale ?? 1), 1):0.0} dB), and the site would still comply."]);

    public IEnumerable<Block> Remedies(Remedy remedy) => remedy.Options.Count == 0
        ? [new Paragraph(say["No single change of power, height, tilt, direction or access was found that brings the site within the limits."])]
        :
        [
            new Paragraph(say["Any one of these changes would bring the site within the limits. Each was assessed again in full; the lightest comes first."]),
            new Grid(
                say.Each("Change", "Proved bound afterwards"),
                [.. remedy.Options.Select(option => say.Each(option.Change.Words, $"{Rounding.Percent(option.MaxRatioBound)}"))],
                TextColumns: 1),
        ];

    public static Phrase YesOrNo(bool isSo) => isSo ? (Phrase)"yes" : "no";

    private static Phrase Tenths(double metres) => $"{Math.Round(metres, 1) + 0.0:0.0}";

    private static Phrase LimitOf(PlaceResult place) => $"{place.Limits.Id}, {LimitSet.WordFor(place.Group)}";

    private static Phrase NameOf(PlaceResult place) => place.Part switch
    {
        PlacePart.Roof => (Phrase)$"{place.Id}, roof",
        PlacePart.Facade => $"{place.Id}, facade at floor {place.Floor}",
        PlacePart.Inside => $"{place.Id}, inside at floor {place.Floor}",
        _ => Judgement.NameOf(place.Id),
    };

    private string[] Row(string id, ExposureGroup group, Zone zone) =>
    [
        id,
        say[LimitSet.WordFor(group)],
        .. new[] { zone.FrontMetres, zone.BackMetres, zone.WidthMetres, zone.AboveMetres, zone.BelowMetres, zone.SphereRadiusMetres, zone.CylinderRadiusMetres }
            .Select(metres => say.Show(Rounding.Metres(metres))),
    ];
}
