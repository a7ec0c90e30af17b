using System.Globalization;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>One row, read by field. Numbers come in their dimension's base unit; a bad cell is reported and reads as null.</summary>
internal sealed partial class Record(Row row, IReadOnlyList<ColumnUse> uses, DecimalMarks marks, InputPlace place, Findings findings)
{
    public InputPlace Place => place;

    /// <summary>The line of each cell, where a record spans several as it does in YAML.</summary>
    public IReadOnlyList<int?>? Lines { get; init; }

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

    /// <summary>A number, or a range written 2..10. A frequency range may also be written 1805-1880.</summary>
    public (double Low, double High)? Range(Field field)
    {
        if (Filled(field) is not { } use)
        {
            return null;
        }

        string text = use.TextIn(row);
        Match range = (field == Field.Frequency ? DashedRange() : DottedRange()).Match(text);
        if (!range.Success || Numeral.LooksLikeDate(text))
        {
            return Convert(use, text, null) is { } single ? (single, single) : null;
        }

        string upper = range.Groups[2].Value;
        (double? low, double? high) = (Convert(use, range.Groups[1].Value, Numeral.Parse(upper)?.Suffix), Convert(use, upper, null));
        return low is null || high is null ? null : (low.Value, high.Value);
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

        double Part(string name) => parts.Groups[name].Success ? double.Parse(parts.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        string side = parts.Groups["side"].Value.ToUpperInvariant();
        bool isNegative = parts.Groups["minus"].Success;
        double degrees = Part("deg") + (Part("min") / 60) + (Part("sec") / 3600);
        bool isValid = Part("min") < 60 && Part("sec") < 60 && degrees <= field.High && parts.Groups["side"].Captures.Count < 2
            && (field == Field.Latitude ? "NS" : "EW").Contains(side, StringComparison.Ordinal) && !(isNegative && side.Length > 0);
        return isValid
            ? isNegative || side is "S" or "W" ? -degrees : degrees
            : Refuse(use, $"{Wording.Quote(text)} is not a {field.Name}.", "Write decimal degrees, or as in 49°56'56.84\"N and 14°18'50.72\"E.");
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

    [GeneratedRegex(@"^(.+?)\s*(?:\.\.+|…)\s*(.+)$")]
    private static partial Regex DottedRange();

    [GeneratedRegex(@"^(.+?)\s*(?:\.\.+|…|(?<![eE])[-–—])\s*(.+)$")]
    private static partial Regex DashedRange();

    [GeneratedRegex(
        """^(?<side>[NSEW])?:?\s*(?<minus>[-−])?(?<deg>[0-9]{1,3}(?:[.,][0-9]+)?)(?:[°º˚:\s]+(?:(?<min>[0-9]{1,2}(?:[.,][0-9]+)?)(?:['′’´:\s]+(?:(?<sec>[0-9]{1,2}(?:[.,][0-9]+)?)["″”'′’´\s]*)?)?)?)?(?<side>[NSEW])?$""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sexagesimal();

    private static bool IsSweep(Field field, string text) =>
        (field == Field.Azimuth || field == Field.MechanicalTilt || field == Field.ElectricalTilt || field == Field.Elevation) && DashedRange().IsMatch(text);

    private InputPlace PlaceOf(ColumnUse use) =>
        use.Constant is not null ? use.ConstantPlace : place with { Column = Wording.OneLine(use.Header), Row = Lines?[use.Index] ?? place.Row };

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
        string? unit = written.Length > 0 ? dimension.Find(written) : use.Unit;
        if (parsed is not { } numeral || (unit is null && written.Length > 0))
        {
            return Numeral.LooksLikeDate(text)
                ? Refuse(use, $"{Wording.Quote(text)} is a date; a spreadsheet may have turned the number into one.", "Format the column as numbers, and type the value again.")
                : parsed is null
                ? Refuse(use, $"{Wording.Quote(text)} is not a number.", $"Write one number{(IsSweep(field, text) ? " or a range such as 2..10" : "")}, or leave the cell empty if the column is optional.")
                : Refuse(use, $"The unit {Wording.Quote(written)} is unknown or ambiguous for {field.Name}.", $"Use one of {dimension.UnitList}.");
        }

        if (unit is null)
        {
            // One message for the column, however many rows it has.
            findings.Refuse(place.IsTable ? PlaceOf(use) with { Row = null } : PlaceOf(use), $"The {field.Name} has no unit.", $"Put one of {dimension.UnitList} in the name, as in {field.Column}, or after each number.");
            return null;
        }

        bool isDoubtful = numeral.MayBeGrouped && !use.IsFromMap(row) && !row.HoldsNumber(use.Index) && !marks.IsDecimal(numeral.Mark, use);
        double value = dimension.ToBase(numeral.Value * (use.IsNegated ? -1 : 1) * (isDoubtful && marks.Stated is not null ? 1000 : 1), unit);
        if (isDoubtful && marks.Stated is null && IsInRange(dimension.ToBase(numeral.Value * 1000, unit)))
        {
            return Refuse(
                use,
                Invariant($"{Wording.Quote(text)} is ambiguous: it could be {numeral.Value} or {numeral.Value * 1000:0}."),
                "Write it without a thousands separator, or with a fourth decimal; or state decimal_mark in a column map.");
        }

        return IsInRange(value) ? value : Refuse(
            use,
            $"The {field.Name} {Wording.Quote(text)} is {(value < 0 && field.Low >= 0 ? "negative" : "out of range")}.",
            Invariant($"Give a value from {field.Low:G6} to {field.High:G6} {dimension.BaseUnit}").TrimEnd() + ", and check its unit.");

        bool IsInRange(double number) => number >= field.Low && number <= field.High;
    }

    private double? Refuse(ColumnUse use, string cause, string remedy)
    {
        findings.Refuse(PlaceOf(use), cause, remedy);
        return null;
    }
}
