using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Documents;

/// <summary>The verdict, the worst points and their shares in words, for the report and the terminal alike.</summary>
internal sealed class ResultText(Language say)
{
    public static Phrase Word(Verdict verdict) =>
        verdict switch
        {
            Verdict.Compliant => (Phrase)"COMPLIANT",
            Verdict.Exceeded => "EXCEEDED",
            _ => "INCONCLUSIVE",
        };

    public static Phrase Sentence(SiteVerdict siteVerdict) =>
        siteVerdict.Verdict switch
        {
            _ when siteVerdict.Objection is var (_, words) => words,
            Verdict.Compliant when siteVerdict.Places.Count == 1 => (Phrase)
                $"From 0 to 2 m above the ground, exposure is nowhere above {Rounding.Percent(siteVerdict.Ceiling)} of the limit ({LimitOf(siteVerdict.Worst)}).",
            Verdict.Compliant =>
                $"On the ground and at every building and place assessed, exposure is nowhere above {Rounding.Percent(siteVerdict.Ceiling)} of the limit that applies there ({LimitsOf(siteVerdict)}).",
            Verdict.Exceeded =>
                $"Exposure reaches {Rounding.Percent(siteVerdict.Worst.MaxRatio)} of the limit ({LimitOf(siteVerdict.Worst)}) where a person can be: {SiteVerdict.NameOf(siteVerdict.Worst.Id)}.",
            _ when siteVerdict.VerdictAsRead == Verdict.Compliant =>
                "The site complies only if the input was read rightly, and that is in doubt.",
            _ => "It cannot be shown that people stay within the limits. The warnings give the cause.",
        };

    public VerdictBanner Banner(SiteVerdict siteVerdict)
    {
        Phrase sentence = siteVerdict.IsAveraged
            ? $"{Sentence(siteVerdict)} Exposure is judged by the mean over a standing body, and by its peak against the local levels."
            : Sentence(siteVerdict);
        return new(siteVerdict.Verdict, say[Word(siteVerdict.Verdict)], say[sentence]);
    }

    /// <summary>The doubts that the verdict hangs on, to stand right under it. Those that are guesses come first.</summary>
    public IEnumerable<Block> DecidingDoubts(SiteVerdict? siteVerdict, int most = int.MaxValue)
    {
        Doubt[] deciding = [.. siteVerdict?.Doubts.Where(doubt => doubt.Decides) ?? []];
        string[] more = deciding.Length > most ? [say[$"Further doubts, under Warnings: {deciding.Length - most}."]] : [];
        string[] metal = [.. siteVerdict?.IfRoofsAreMetal.Select(warning => say[warning.Words]) ?? []];
        return deciding.Length + metal.Length == 0
            ? []
            :
            [
                new Paragraph(say["The verdict hangs on how this is read:"]),
                new Bullets([.. deciding.Take(most).Select(doubt => say[doubt.Words]), .. more, .. metal]),
            ];
    }

    /// <summary>Says whose limit the percentages of a table about one place refer to.</summary>
    public Paragraph LimitThere(PlaceResult place) => new(say[$"The percentages are of the limit there ({LimitOf(place)})."]);

    public Facts WorstPoint(SiteVerdict siteVerdict)
    {
        PlaceResult worst = siteVerdict.Worst;
        Position at = worst.WorstPoint;
        return new([
            (say["Place"], say[NameOf(worst)]),
            (
                say["Position"],
                say[
                    worst.OverRoofMetres is { } over
                        ? (Phrase)
                            $"x = {Rounding.Tenths(at.X)} m east, y = {Rounding.Tenths(at.Y)} m north, {Rounding.Tenths(over)} m above the roof, {Rounding.Tenths(worst.HeightMetres)} m above the ground"
                        : $"x = {Rounding.Tenths(at.X)} m east, y = {Rounding.Tenths(at.Y)} m north, {Rounding.Tenths(worst.HeightMetres)} m above the ground"
                ]
            ),
            .. worst.Field.Site.GroundAltitudeMetres is { } zero
                ? [(say["Altitude"], say[$"{Rounding.Tenths(zero + at.Z)} m above the sea; z = {Rounding.Tenths(at.Z)} m"])]
                : Array.Empty<(string, string)>(),
            (
                say["Field"],
                say[
                    $"{Rounding.Significant(worst.WorstDensity.VoltsPerMetre)} V/m, {Rounding.Significant(worst.WorstDensity.WattsPerSquareMetre)} W/m²"
                ]
            ),
            .. new BasisText(say).AtWorstPoint(worst),
            (say["Limit"], say[LimitOf(worst)]),
            (
                say["Of the limit"],
                say[
                    $"{Rounding.Percent(worst.MaxRatio)} in power; no other point is above {Rounding.Percent(siteVerdict.Bound)} of its own limit"
                ]
            ),
        ]);
    }

    public Grid Sources(IEnumerable<SourceShare> shares) =>
        new Grid(
            say.Each("Antenna", "Operator", "MHz", "Of the limit", "Share"),
            [
                .. shares.Select(share =>
                    (string[])
                        [
                            share.AntennaId,
                            share.Operator ?? "",
                            .. say.Each(
                                $"{share.Frequency.Megahertz:0.###}",
                                $"{Rounding.Percent(share.Ratio)}",
                                $"{100 * share.Share:0.0}%"
                            ),
                        ]
                ),
            ],
            TextColumns: 2
        ).WithoutEmptyColumns();

    public Grid Operators(Shares shares) =>
        new(
            say.Each("Operator", "Of the limit", "Share", "Above 5% of the limit"),
            [
                .. shares.ByOperator.Select(sum =>
                    (string[])
                        [
                            sum.Key ?? say["not named"],
                            .. say.Each(
                                $"{Rounding.Percent(sum.Ratio)}",
                                $"{100 * sum.Share:0.0}%",
                                YesOrNo(sum.Ratio > Shares.ResponsibleRatio)
                            ),
                        ]
                ),
            ],
            TextColumns: 1
        );

    /// <summary>
    /// The highest <paramref name="most"/> places, with the ground, each named place and each that does not comply. A building has a row
    /// for its roof and one for its floors.
    /// </summary>
    public IEnumerable<Block> Places(IReadOnlyList<PlaceResult> places, int most)
    {
        ILookup<bool, PlaceResult> shown = places
            .Index()
            .ToLookup(
                each =>
                    each.Index < most || each.Item.Part is PlacePart.Ground or PlacePart.Place || each.Item.Verdict != Verdict.Compliant,
                each => each.Item
            );
        yield return new Grid(
            say.Each("Place", "Verdict", "Limits", "Operators above 5%", "x, m", "y, m", "z, m", "V/m", "Of the limit", "Proved bound"),
            [
                .. shown[true]
                    .SelectMany(place => place.Parts)
                    .OrderByDescending(part => part.MaxRatio)
                    .Select(place =>
                        say.Each(
                            place.Measure == Measure.Peak ? NameOf(place) : $"{NameOf(place)} ({BasisText.Of(place.Measure)})",
                            Word(place.Verdict),
                            LimitOf(place),
                            Phrase.Join(
                                ", ",
                                place
                                    .Breakdown.ByOperator.Where(sum => sum.Ratio > Shares.ResponsibleRatio && sum.Key is not null)
                                    .Select(sum => sum.Key)
                            ),
                            Phrase.Of(Rounding.Tenths(place.WorstPoint.X)),
                            Phrase.Of(Rounding.Tenths(place.WorstPoint.Y)),
                            Phrase.Of(Rounding.Tenths(place.WorstPoint.Z)),
                            $"{Rounding.Significant(place.WorstDensity.VoltsPerMetre)}",
                            $"{Rounding.Percent(place.MaxRatio)}",
                            $"{Rounding.Percent(place.MaxRatioBound)}"
                        )
                    ),
            ],
            TextColumns: 4
        ).WithoutEmptyColumns();
        if (shown[false].Any())
        {
            yield return new Paragraph(
                say[
                    $"Other buildings: {shown[false].Count()}. None is above {Rounding.Percent(shown[false].Max(place => place.MaxRatioBound))} of its limit, and the JSON result lists each."
                ]
            );
        }
    }

    public static Phrase LimitOf(PlaceResult place) => $"{place.Limits.Id}, {LimitSet.WordFor(place.Group)}";

    private static Phrase YesOrNo(bool isSo) => isSo ? (Phrase)"yes" : "no";

    private static Phrase LimitsOf(SiteVerdict siteVerdict) =>
        Phrase.Join(
            "; ",
            siteVerdict.Places.SelectMany(place => place.Parts).DistinctBy(part => (part.Limits, part.Group)).Select(LimitOf)
        );

    public static Phrase NameOf(PlaceResult place) =>
        place.Part switch
        {
            PlacePart.Roof => (Phrase)$"{place.Id}, roof",
            PlacePart.Facade => $"{place.Id}, facade at floor {place.Floor}",
            PlacePart.Inside => $"{place.Id}, inside at floor {place.Floor}",
            _ => SiteVerdict.NameOf(place.Id),
        };
}
