using Fieldbound.Fields;
using Fieldbound.Validation.Nec;
using static Fieldbound.Validation.ValidationPage;

namespace Fieldbound.Validation;

/// <summary>The tables that hold <c>auto</c> against NEC-2, FEKO and IEC 62232.</summary>
internal static class FullWaveTables
{
    private static readonly string[] SummaryHeaders =
    [
        "Antennas",
        "Given",
        "Points over the limit",
        "Called safe",
        "Median of medians, dB",
        "Medians above 3 dB",
        "Lowest, dB",
    ];

    public static string Stored(string folder) =>
        Table(
            ["Case", "Points over the limit", "`auto` calls safe", "Median, dB", "Lowest, dB", "`far-field` calls safe", "Its lowest, dB"],
            ReferenceCase.StemsIn(folder).Select(ReferenceCase.Read).Select(Row)
        );

    /// <summary>The median of auto over NEC-2 at all points that count, and how far under it the lowest 2.5% begin.</summary>
    public static (int Points, double MarginDb, double SpreadDb) Spread(IEnumerable<string> stems)
    {
        Comparison pooled = Comparison.Pooled(stems.Select(stem => Comparison.Of(ReferenceCase.Read(stem))));
        double[] excess = [.. pooled.Samples.Select(sample => sample.ExcessDb).Order()];
        return (excess.Length, pooled.MedianDb, pooled.MedianDb - excess[excess.Length / 40]);
    }

    public static string SpreadTable(IEnumerable<string> stems)
    {
        (int points, double margin, double spread) = Spread(stems);
        return Table(
            ["Points", "Margin, dB", "Spread, dB"],
            [
                [$"{points}", Db(margin), $"{spread:0.00}"],
            ]
        );
    }

    public static string Planar(IEnumerable<string> stems) =>
        Table(
            [
                "Array",
                "Points over the limit",
                "Called safe",
                "Median, dB",
                "Lowest, dB",
                "From size and gain: called safe",
                "Median, dB",
                "Lowest, dB",
            ],
            stems.Select(ReferenceCase.Read).Select(PlanarRow)
        );

    public static string Feko(string corpus)
    {
        Comparison auto = Comparison.Of(FekoCase.Read(corpus));
        double[] excess = [.. auto.Samples.Where(sample => sample.IsModelled).Select(sample => sample.ExcessDb).Order()];
        return Table(
            ["Points", "Over the limit", "`auto` is below", "Median, dB", "Lowest, dB"],
            [
                [$"{excess.Length}", $"{auto.OverLimit}", $"{excess.Count(db => db < 0)}", Db(excess[excess.Length / 2]), Db(excess[0])],
            ]
        );
    }

    public static string Iec()
    {
        Comparison auto = Comparison.Of(ReferenceCase.Read(Repository.At("validation", "iec", "iec-62232-panel")));
        return Table(["x, m", "y, m", "IEC 62232, W/m²", "`auto`, W/m²", "Above, dB"], auto.Samples.Select(IecRow));

        static string[] IecRow(Comparison.Sample sample) =>
            [$"{sample.Point.X}", $"{sample.Point.Y}", $"{sample.Reference}", $"{sample.Computed:G3}", Db(sample.ExcessDb)];
    }

    public static string Summary(NecSet set) => Summary(set.Stems);

    public static string Below(NecSet set) => Summary(set.StemsBelow);

    private static string Summary(Func<Build, string[]> stemsOf)
    {
        List<string[]> withFile = [];
        List<string[]> withoutFile = [];
        foreach ((Build build, string name, _) in NecSet.Families)
        {
            ReferenceCase[] cases = Cores.Map(stemsOf(build), ReferenceCase.Read, CancellationToken.None);
            withFile.Add(SummaryRow(name, "pattern file", cases));
            withoutFile.Add(SummaryRow(name, "data sheet", Array.ConvertAll(cases, each => each.FromDataSheet())));
        }

        return Table(SummaryHeaders, withFile.Concat(withoutFile));
    }

    private static string[] Row(ReferenceCase reference)
    {
        Comparison auto = Comparison.Of(reference);
        Comparison far = Comparison.Of(reference, FieldModel.FarField);
        return [auto.Name, $"{auto.OverLimit}", .. Figures(auto), $"{far.Missed.Count}", Db(far.LowestDb)];
    }

    private static string[] PlanarRow(ReferenceCase reference)
    {
        Comparison auto = Comparison.Of(reference);
        return [auto.Name, $"{auto.OverLimit}", .. Figures(auto), .. Figures(Comparison.Of(reference.FromDataSheet()))];
    }

    private static string[] Figures(Comparison model) => [$"{model.Missed.Count}", Db(model.MedianDb), Db(model.LowestDb)];

    private static string[] SummaryRow(string name, string given, ReferenceCase[] references)
    {
        Comparison[] cases = Cores.Map(references, each => Comparison.Of(each), CancellationToken.None);
        double[] medians = [.. cases.Select(each => each.MedianDb).Where(double.IsFinite).Order()];
        return
        [
            $"{cases.Length} × {name}",
            given,
            $"{cases.Sum(each => each.OverLimit)}",
            $"{cases.Sum(each => each.Missed.Count)}",
            Db(medians[medians.Length / 2]),
            $"{medians.Count(db => db > 3)}",
            Db(cases.Min(each => each.LowestDb)),
        ];
    }
}
