using System.Globalization;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Formats.Tables;

/// <summary>One row, read by field. Numbers come in their dimension's base unit; a bad cell is reported and reads as null.</summary>
internal sealed partial class Record(Row row, IReadOnlyList<ColumnUse> uses, DecimalMarks marks, InputPlace place, Findings findings)
{
    public InputPlace Place => place;

    /// <summary>The line of each cell, where a record spans several as it does in YAML.</summary>
    public IReadOnlyList<int?>? Lines { get; init; }

    public IReadOnlyList<ColumnUse> Uses => uses;

    private double Scale { get; init; } = 1;

    public bool IsPerPort => uses.Any(use => use.Remarks.IsPerPort && Gives(use));

    /// <summary>The number of ports, if a spare column gives it.</summary>
    public double? Ports => SpareOf(SpareKind.Ports) is { } use && CellNumbers.Largest(CellOf(use)) is >= 1 and var ports ? ports : null;

    /// <summary>The carrier's width in MHz, if a spare column gives it.</summary>
    public double? Bandwidth => SpareValue(SpareKind.Bandwidth);

    /// <summary>The ground's height above the sea in metres, if a spare column gives it.</summary>
    public double? GroundLevel => SpareValue(SpareKind.Ground);

    public bool Has(Field field) => Filled(field) is not null;

    public bool HasColumn(Field field) => uses.Any(use => use.Field == field);

    public InputPlace PlaceOf(Field field) =>
        (Filled(field) ?? uses.FirstOrDefault(use => use.Field == field)) is { } use ? PlaceOf(use) : place.At(field.Column);

    public string? Text(Field field) => Filled(field) is { } use ? use.TextIn(row) : null;

    /// <summary>The column map that a field's text comes from, if it does.</summary>
    public InputFile? MapOf(Field field) => Filled(field) is { } use && use.IsFromMap(row) ? use.Map : null;

    public bool Flag(Field field)
    {
        string text = TextKey.Fold(Text(field) ?? "no");
        if (text is not ("yes" or "true" or "1" or "no" or "false" or "0"))
        {
            Refuse(field, $"{Wording.Quote(text)} is neither yes nor no.", "Write one of them.");
        }

        return text is "yes" or "true" or "1";
    }

    public double? Number(Field field) => Filled(field) is { } use ? Convert(use, use.TextIn(row), null) : null;

    /// <summary>The same for a column that has no unit of its own.</summary>
    public double? NumberIn(ColumnUse use, string unit) => Convert(use with { Unit = unit }, use.TextIn(row), null);

    /// <summary>A number, or a <see cref="RangeText">range</see> with its ends in the order that they are written.</summary>
    public (double Low, double High)? Range(Field field) => Filled(field) is { } use ? RangeOf(use) : null;

    /// <summary>Whether this is the column that the row's field comes from.</summary>
    public bool Gives(ColumnUse use) => use.TextIn(row).Length > 0 && ReferenceEquals(Filled(use.Field), use);

    public string CellOf(ColumnUse use) => use.TextIn(row);

    public CellFormat? FormatOf(ColumnUse use) => use.IsFromMap(row) ? null : row.FormatOf(use.Index);

    /// <summary>What the cell's number format says.</summary>
    public Remarks LabelOf(ColumnUse use) =>
        FormatOf(use) is { } format ? Remarks.Of(use.Field, format.WordsFor(use.Field), format.Label) : Remarks.None;

    /// <summary>Whether the cell shows a unit, typed or by its format.</summary>
    public bool HasOwnUnit(ColumnUse use) => OwnUnit(use) is not null;

    /// <summary>The unit that the cell is read in.</summary>
    public string? UnitOf(ColumnUse use) => OwnUnit(use) ?? ColumnUnit(use);

    /// <summary>The cell as a range in the base unit. Nothing is reported: a bad cell just reads as null.</summary>
    public Interval? Value(ColumnUse use) =>
        new Record(row, uses, marks, place, new Findings()).RangeOf(use) is var (low, high) ? new Interval(low, high) : null;

    /// <inheritdoc cref="Value(ColumnUse)"/>
    public Interval? Value(Field field) => Filled(field) is { } use ? Value(use) : null;

    /// <summary>The same if the stored number, times <paramref name="scale"/>, were in another unit, whatever its format shows.</summary>
    public Interval? ValueAs(ColumnUse use, string? unit, double scale = 1)
    {
        Record plain = new(row with { Formats = null }, uses, marks, place, new Findings()) { Scale = scale };
        return plain.RangeOf(use with { Unit = unit }) is var (low, high) ? new Interval(low, high) : null;
    }

    /// <summary>A latitude or longitude, in decimal degrees or as 49°56'56.84"N.</summary>
    public double? Coordinate(Field field)
    {
        if (Filled(field) is not { } use)
        {
            return null;
        }

        string text = use.TextIn(row);
        Match parts = Sexagesimal().Match(text);
        if (!parts.Success || (!parts.Groups["min"].Success && !parts.Groups["side"].Success))
        {
            return Convert(use, text, null);
        }

        double Part(string name) =>
            parts.Groups[name].Success ? double.Parse(parts.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        string side = parts.Groups["side"].Value.ToUpperInvariant();
        bool isNegative = parts.Groups["minus"].Success;
        double degrees = Part("deg") + (Part("min") / 60) + (Part("sec") / 3600);
        bool isValid =
            Part("min") < 60
            && Part("sec") < 60
            && degrees <= field.High
            && parts.Groups["side"].Captures.Count < 2
            && (field == Field.Latitude ? "NS" : "EW").Contains(side, StringComparison.Ordinal)
            && !(isNegative && side.Length > 0);
        return isValid
            ? isNegative || side is "S" or "W"
                ? -degrees
                : degrees
            : Refuse(
                use,
                $"{Wording.Quote(text)} is not a {field.Name}.",
                "Write decimal degrees, or as in 49°56'56.84\"N and 14°18'50.72\"E."
            );
    }

    public void Refuse(Field field, string cause, string remedy) => findings.Refuse(PlaceOf(field), cause, remedy);

    /// <summary>Reports an empty cell, or a missing key. A missing column is the table's to report, once.</summary>
    public void Require(Field field)
    {
        if (!Has(field) && (HasColumn(field) || !place.IsTable))
        {
            Refuse(field, $"{field.Column} is {(place.IsTable ? "empty" : "missing")}.", "Give a value.");
        }
    }

    [GeneratedRegex(
        """^(?<side>[NSEW])?:?\s*(?<minus>[-−])?(?<deg>[0-9]{1,3}(?:[.,][0-9]+)?)(?:[°º˚:\s]+(?:(?<min>[0-9]{1,2}(?:[.,][0-9]+)?)(?:['′’´:\s]+(?:(?<sec>[0-9]{1,2}(?:[.,][0-9]+)?)["″”'′’´\s]*)?)?)?)?(?<side>[NSEW])?$""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Sexagesimal();

    private (double Low, double High)? RangeOf(ColumnUse use)
    {
        string text = use.TextIn(row);
        if (RangeText.Split(text) is not var (first, last))
        {
            return Convert(use, text, null) is { } single ? (single, single) : null;
        }

        double? low = Convert(use, first, Numeral.Parse(last)?.Suffix);
        double? high = Convert(use, last, null);
        return low is null || high is null ? null : (low.Value, high.Value);
    }

    private ColumnUse? SpareOf(SpareKind kind) => uses.FirstOrDefault(use => use.Spare?.Kind == kind && CellOf(use).Length > 0);

    private double? SpareValue(SpareKind kind) =>
        SpareOf(kind) is { Spare: { } spare } use ? Value(use with { Field = spare.About!, Unit = spare.Unit })?.High : null;

    /// <summary>That of the header, or else of a column beside it such as "EIRP unit".</summary>
    private string? ColumnUnit(ColumnUse use) =>
        use.Unit
        ?? uses.Where(other => other.Spare is { Kind: SpareKind.Label } label && label.Describes(use.Field))
            .Select(other => use.Field.Dimension!.Find(CellOf(other)))
            .FirstOrDefault(unit => unit is not null);

    private string? OwnUnit(ColumnUse use)
    {
        string text = use.TextIn(row);
        Numeral? numeral = Numeral.Parse(RangeText.Split(text)?.Last ?? text);
        return numeral is { Suffix.Length: > 0 } typed ? use.Field.Dimension!.Find(typed.Suffix) : ShownUnit(use, numeral?.Value ?? 0);
    }

    /// <summary>The unit that the cell's number format shows, unless that makes an impossible value.</summary>
    private string? ShownUnit(ColumnUse use, double stored)
    {
        if (FormatOf(use) is not { } format || LabelOf(use).Units is not [string unit, ..])
        {
            return null;
        }

        double shown = use.Field.Dimension!.ToBase(stored * format.Scale, unit);
        return shown >= use.Field.Low && shown <= use.Field.High ? unit : null;
    }

    /// <summary>Makes a power for each MHz or port that of the carrier, and a height above the sea one over the ground.</summary>
    private double Completed(ColumnUse use, double value)
    {
        Remarks remarks = use.Remarks;
        if (remarks.IsAboveSea)
        {
            return value - (GroundLevel ?? 0);
        }

        double perCarrier = remarks.PerMegahertz is { } megahertz ? Math.Max(1, Bandwidth / megahertz ?? 1) : 1;
        return value * perCarrier * (remarks.IsPerPort ? Ports ?? 1 : 1);
    }

    private InputPlace PlaceOf(ColumnUse use) =>
        use.Constant is not null
            ? use.ConstantPlace
            : place with
            {
                Column = Wording.OneLine(use.Header),
                Row = Lines?[use.Index] ?? place.Row,
            };

    private ColumnUse? Filled(Field field)
    {
        ColumnUse? found = null;
        for (int i = 0; i < uses.Count; i++)
        {
            ColumnUse use = uses[i];
            if (use.Field == field && use.TextIn(row).Length > 0)
            {
                if (found is { Constant: null })
                {
                    Refuse(use, $"{Wording.Quote(found.Header)} and {Wording.Quote(use.Header)} are both given.", "Keep one.");
                }

                found = found is { Constant: null } ? found : use;
            }
        }

        return found;
    }

    /// <param name="use">The column.</param>
    /// <param name="text">The cell, or one end of its range.</param>
    /// <param name="sharedUnit">The unit after the other end of a range.</param>
    private double? Convert(ColumnUse use, string text, string? sharedUnit)
    {
        (Field field, Dimension dimension) = (use.Field, use.Field.Dimension!);
        Numeral? parsed = Numeral.Parse(text);
        string written = parsed?.Suffix is { Length: > 0 } own ? own : sharedUnit ?? "";
        string? shownUnit = ShownUnit(use, parsed?.Value ?? 0);
        string? unit = written.Length > 0 ? dimension.Find(written) : shownUnit ?? ColumnUnit(use);
        if (parsed is not { } numeral || (unit is null && written.Length > 0))
        {
            return Numeral.LooksLikeDate(text)
                    ? Refuse(
                        use,
                        $"{Wording.Quote(text)} is a date; a spreadsheet may have turned the number into one.",
                        "Format the column as numbers, and type the value again."
                    )
                : parsed is null
                    ? Refuse(
                        use,
                        $"{Wording.Quote(text)} is not a number.",
                        "Write one number, or leave the cell empty if the column is optional."
                    )
                : Refuse(
                    use,
                    $"The unit {Wording.Quote(written)} is unknown or ambiguous for {field.Name}.",
                    dimension.UnitList == "no unit" ? "Write a plain number." : $"Use one of {dimension.UnitList}."
                );
        }

        if (unit is null)
        {
            // One message for the column, however many rows it has.
            findings.Refuse(
                place.IsTable ? PlaceOf(use) with { Row = null } : PlaceOf(use),
                $"The {field.Name} has no unit.",
                $"Put one of {dimension.UnitList} in the name, as in {field.Column}, or after each number."
            );
            return null;
        }

        bool isDoubtful = numeral.MayBeGrouped && !use.IsFromMap(row) && !row.HoldsNumber(use.Index) && !marks.IsDecimal(numeral.Mark, use);
        double scale = shownUnit is null ? Scale : FormatOf(use)!.Scale;
        double number = numeral.Value * scale * (use.IsNegated ? -1 : 1) * (isDoubtful && marks.Stated is not null ? 1000 : 1);
        double value = Completed(use, dimension.ToBase(number, unit));
        if (isDoubtful && marks.Stated is null && IsInRange(dimension.ToBase(numeral.Value * 1000, unit)))
        {
            return Refuse(
                use,
                Invariant($"{Wording.Quote(text)} is ambiguous: it could be {numeral.Value} or {numeral.Value * 1000:0}."),
                "Write it without a thousands separator, or with a fourth decimal; or state decimal_mark in a column map."
            );
        }

        return IsInRange(value)
            ? value
            : Refuse(
                use,
                $"The {field.Name} {Wording.Quote(text)} is {(value < 0 && field.Low >= 0 ? "negative" : "out of range")}.",
                Invariant($"Give a value from {field.Low:G6} to {field.High:G6} {dimension.BaseUnit}").TrimEnd() + ", and check its unit."
            );

        bool IsInRange(double each) => each >= field.Low && each <= field.High;
    }

    private double? Refuse(ColumnUse use, string cause, string remedy)
    {
        findings.Refuse(PlaceOf(use), cause, remedy);
        return null;
    }
}
