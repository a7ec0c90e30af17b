using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>
/// Decides what each column holds: first by the plain names, then by the headers' words. A column that is left over is kept as a
/// <see cref="SpareColumn"/> if it may matter, and refused if it looks like a misspelling of a field that no other column gives.
/// </summary>
internal static class ColumnMatcher
{
    /// <summary>An antenna table needs a height, a frequency and a power.</summary>
    public const int FewestColumns = 3;

    /// <summary>A row with that many plain names scores at least this, and so outranks any row whose headers have to be inferred.</summary>
    public const int PlainHeaderScore = 1000;

    public static int Score(Row row, IReadOnlyList<Field> fields)
    {
        HashSet<Field> found = [.. row.Cells.Select(cell => FieldOf(Header.Parse(cell), fields)).OfType<Field>()];
        if (found.Count >= FewestColumns)
        {
            return PlainHeaderScore + found.Count;
        }

        IEnumerable<ColumnUse?> inferred = fields.Contains(Field.Gain)
            ? row.Cells.Select(cell => HeaderInference.UseOf(0, cell, holdsNumbers: true))
            : [];
        found.UnionWith(inferred.OfType<ColumnUse>().Select(use => use.Field).Where(field => field.Dimension is not null));
        return found.Count;
    }

    /// <summary>The use of one header, or null if it does not name a field in one of its units.</summary>
    public static ColumnUse? UseOf(int index, string text, IReadOnlyList<Field> fields)
    {
        if (fields.Contains(Field.Value) && ValueHeaders.UseOf(index, text) is { } ofValues)
        {
            return ofValues;
        }

        if (ExactHeaders.UseOf(index, text, fields) is { } ofArray)
        {
            return ofArray;
        }

        if (Header.Parse(text) is not { } header || FieldOf(header, fields) is not { } field)
        {
            return null;
        }

        if (field.Dimension is not { } dimension)
        {
            return header.Unit is null || header.IsBracketed ? new ColumnUse(index, text, field, null) : null;
        }

        string? unit = header.Unit is null ? dimension.DefaultUnit : dimension.Find(header.Unit);
        if (unit is null && header.Unit is not null)
        {
            return null;
        }

        Remarks remarks = header.Remark.Length == 0 ? Remarks.None : Remarks.Of(field, header.Remark, text);
        if (field == Field.Power && remarks.Radiated is { } radiated && fields.Contains(radiated))
        {
            field = radiated;
            remarks = Remarks.Of(field, header.Remark, text);
        }

        return new ColumnUse(index, text, field, unit)
        {
            IsUnitAssumed = header.Unit is null,
            IsNegated = remarks.IsPositiveUp == true,
            Remarks = remarks,
        };
    }

    /// <summary>The columns that <paramref name="uses"/> leaves out, as far as they may matter.</summary>
    public static IEnumerable<ColumnUse> Spares(Row header, IReadOnlyList<ColumnUse> uses, bool isMapped) =>
        from column in header.Cells.Index()
        where column.Item.Length > 0 && uses.All(use => use.Index != column.Index)
        let spare = SpareColumn.Of(column.Item, isMapped)
        where spare is not null
        select new ColumnUse(column.Index, column.Item, Field.Spare, null) { Spare = spare };

    /// <summary>The header with the units of the row under it, if that row holds units and no numbers.</summary>
    /// <param name="header">The headers.</param>
    /// <param name="under">The next row.</param>
    /// <param name="hasKnownHeaders">If not, two units of any kind are enough.</param>
    public static Row? WithUnits(Row header, Row under, bool hasKnownHeaders = true)
    {
        string[] units = Array.ConvertAll(under.Cells, cell => cell.Trim('(', ')', '[', ']', ' '));
        bool IsUnit(int i) =>
            i < units.Length && units[i].Length > 0 && FieldOf(Header.Parse(header[i]), Field.All)?.Dimension?.Find(units[i]) is not null;
        bool hasUnits =
            Enumerable.Range(0, units.Length).Any(IsUnit)
            || (!hasKnownHeaders && units.Count(cell => Dimension.OfColumns.Any(each => each.Find(cell) is { Length: > 0 })) >= 2);
        return units.Any(cell => Numeral.Parse(cell) is not null) || !hasUnits
            ? null
            : header with
            {
                Cells =
                [
                    .. header.Cells.Select(
                        (text, i) =>
                            under[i] is not ("" or "-" or "–" or "[-]" or "(-)") && under[i] != text && text.Length > 0
                                ? $"{text} ({units[i]})"
                                : text
                    ),
                ],
            };
    }

    /// <param name="header">The headers.</param>
    /// <param name="place">Where they stand.</param>
    /// <param name="fields">What the columns may hold.</param>
    /// <param name="infer">Gives the column that a header's words name, if it may be taken.</param>
    /// <param name="findings">Where problems go.</param>
    public static List<ColumnUse> Match(
        Row header,
        InputPlace place,
        IReadOnlyList<Field> fields,
        ColumnInference? infer,
        Findings findings
    )
    {
        List<ColumnUse> uses = [];
        ColumnUse[] named = [.. header.Cells.Select((text, i) => UseOf(i, text, fields)).OfType<ColumnUse>()];
        foreach (IGrouping<Field, ColumnUse> rivals in named.Where(use => !ExactHeaders.IsSecond(use, named)).GroupBy(use => use.Field))
        {
            // "Band" gives way to "Frequency (MHz)", and "Sector" to "id". power_w and power_dbm may stand side by side.
            foreach (IGrouping<string?, ColumnUse> same in rivals.GroupBy(Rank).MaxBy(group => group.Key)!.GroupBy(use => use.Unit))
            {
                uses.Add(same.First());
                foreach (ColumnUse twin in same.Skip(1))
                {
                    findings.Refuse(
                        place.At(twin.Header),
                        $"This column and {Wording.Quote(same.First().Header)} both give {twin.Field.Name}.",
                        "Remove or rename one of them."
                    );
                }
            }
        }

        infer?.AddTo(uses, header);
        Field[] open = [.. fields.Except(uses.Select(use => use.Field)).Except(Field.ByExactName)];
        foreach (
            string text in header.Cells.Where(
                (text, i) => text.Length > 0 && !uses.Exists(use => use.Index == i) && infer?.HasDisplaced(i) != true
            )
        )
        {
            if (Suspicion(text, fields, open) is var (cause, remedy))
            {
                findings.Refuse(place.At(text), cause, remedy);
            }
        }

        foreach (ColumnUse use in uses.Where(use => use.Field.Dimension == Dimension.Length && use.IsUnitAssumed))
        {
            findings.WarnOfTable(
                "metres-assumed",
                $"{Path.GetFileName(place.File)}: the column {Wording.Quote(use.Header)} states no unit, and is taken to be in metres."
            );
        }

        return [.. uses.OrderBy(use => use.Index)];
    }

    /// <summary>Why an unused header must not be passed over, if there is a reason.</summary>
    public static (string Cause, string Remedy)? Suspicion(string text, IReadOnlyList<Field> fields, IReadOnlyList<Field> open)
    {
        Header? header = Header.Parse(text);
        if (
            FieldOf(header, fields) is { Dimension: { } dimension } field
            && header!.Unit is { } unit
            && dimension.Find(unit) is null
            && (open.Contains(field) || (header.IsBracketed && header.IsDocumented))
        )
        {
            string fault =
                dimension == Dimension.Gain && unit.Equals("dB", StringComparison.OrdinalIgnoreCase) ? "is ambiguous" : "is unknown";
            return (
                $"The unit {Wording.Quote(unit)} {fault} for {field.Name}.",
                $"Use one of {dimension.UnitList}, as in {field.Column}{(field.IsTilt ? ", where positive is down" : "")}; or rename a column that means something else."
            );
        }

        Field[] meant = header?.Name switch
        {
            "?tilt" => [Field.MechanicalTilt, Field.ElectricalTilt],
            "?beamwidth" => [Field.HorizontalWidth, Field.VerticalWidth],
            null
                when TextKey.Of(text).Contains("tilt", StringComparison.Ordinal)
                    && Wording.Nearest(text, open.Select(field => field.Column)) is null => [Field.MechanicalTilt, Field.ElectricalTilt],
            _ => [],
        };
        if (meant.Any(open.Contains))
        {
            string sign = meant[0].IsTilt ? " In those a positive tilt is down: check the sign." : "";
            return (
                $"The header does not say which {header?.Name[1..] ?? "tilt"} this is.",
                $"Name it {meant[0].Column} or {meant[1].Column}, or remove it.{sign}"
            );
        }

        return
            Wording.Nearest(
                text,
                open.Select(field => field.Column).Where(column => column.Length > 4).Append(open.Contains(Field.Duty) ? "duty" : "")
            )
                is { } nearest
            ? ("The header is unknown, and looks like a misspelling.", $"Did you mean {nearest}? If not, give the column a different name.")
            : null;
    }

    private static int Rank(ColumnUse use) =>
        Header.Parse(use.Header) is { } header
            ? (use.Remarks.IsAboveSea ? 0 : 4) + (header.Unit is null ? 0 : 2) + (header.IsDocumented ? 1 : 0)
            : 0;

    /// <summary>A table of points may call its z a height.</summary>
    private static Field? FieldOf(Header? header, IReadOnlyList<Field> fields) =>
        fields.FirstOrDefault(field => field.Name == header?.Name)
        ?? (header?.Name == Field.Height.Name && fields.Contains(Field.Z) ? Field.Z : null);
}
