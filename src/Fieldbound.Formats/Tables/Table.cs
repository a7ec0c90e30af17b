using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Tables;

/// <summary>A table whose header has been found and understood.</summary>
internal sealed class Table
{
    /// <summary>A table with more lines of remarks has them between its rows, as headings.</summary>
    public const int MostNotesRead = 1000;

    private const int SampledRows = 20;
    private const int MostNamed = 10;

    private readonly InputFile file;
    private readonly Sheet sheet;
    private readonly ColumnMap? map;
    private readonly Findings findings;
    private readonly IReadOnlyList<Field> fields;
    private readonly Row header;
    private readonly int headerIndex;
    private readonly int firstData;
    private readonly List<ColumnUse> uses;

    /// <param name="file">CSV, TSV or a workbook.</param>
    /// <param name="fields">What its columns may hold.</param>
    /// <param name="findings">Where problems go.</param>
    /// <param name="map">Says what the columns are, in place of their headers.</param>
    /// <param name="sheetName">The sheet of a workbook.</param>
    /// <param name="isTrusted">False for a header whose field must not be inferred from its words.</param>
    /// <param name="mostRows">A text file with more is refused before the rest is read, unless the map selects among them.</param>
    public Table(
        InputFile file,
        IReadOnlyList<Field> fields,
        Findings findings,
        ColumnMap? map = null,
        string? sheetName = null,
        Func<string, bool>? isTrusted = null,
        RowLimit? mostRows = null
    )
        : this(
            file,
            SheetOf(file, Scorer(fields, map), sheetName, map, map?.Selects == true ? null : mostRows),
            fields,
            findings,
            map,
            isTrusted
        ) { }

    /// <summary>For rows that are read already. The first of them are enough to understand the header.</summary>
    public Table(
        InputFile file,
        Sheet sheet,
        IReadOnlyList<Field> fields,
        Findings findings,
        ColumnMap? map,
        Func<string, bool>? isTrusted = null
    )
    {
        (this.file, this.sheet, this.fields, this.findings, this.map) = (file, sheet, fields, findings, map);
        Func<Row, int> score = Scorer(fields, map);
        if (sheet.Rows.Count == 0)
        {
            throw file.Refusal("The file is empty.", "Add a header and at least one row.");
        }

        headerIndex = Enumerable
            .Range(0, Math.Min(sheet.Rows.Count, Sheet.MostRowsAboveHeader + 1))
            .MaxBy(i => (score(sheet.Rows[i]), sheet.Rows[i].Cells.Count(cell => cell.Length > 0) > 1));
        Row? withUnits = null;
        if (headerIndex + 1 < sheet.Rows.Count)
        {
            withUnits = ColumnMatcher.WithUnits(sheet.Rows[headerIndex], sheet.Rows[headerIndex + 1], hasKnownHeaders: map is null);
        }

        header = map is null ? withUnits ?? sheet.Rows[headerIndex] : sheet.Rows[headerIndex];
        firstData = headerIndex + (withUnits is null ? 1 : 2);
        bool holdsAntennas = fields.Contains(Field.Gain);
        ColumnInference? infer = holdsAntennas ? new([.. sheet.Rows.Skip(firstData).Take(SampledRows)], isTrusted ?? (_ => true)) : null;
        uses = map?.Match(header, withUnits ?? header, findings)
            ?? ColumnMatcher.Match(header, sheet.PlaceOf(header), fields, infer, findings);
        if (holdsAntennas)
        {
            uses.AddRange(map is null ? AltitudeInPlaceOfHeight() : []);
            IEnumerable<ColumnUse> spares = ColumnMatcher
                .Spares(header, uses, isMapped: map is not null)
                .Where(spare => map?.ConditionsOn(header, spare.Index).Any() != true)
                .Where(spare => spare.Spare!.Kind != SpareKind.Ground || isTrusted?.Invoke(spare.Header) != false);
            IEnumerable<string> titles = sheet.Rows.Take(headerIndex).SelectMany(row => row.Cells).Where(cell => cell.Length > 0);
            uses = TableNotes.Applied([.. uses, .. spares], [.. titles, .. sheet.Comments]);
        }
    }

    public Sheet Sheet => sheet;

    public Row HeaderRow => sheet.Rows[headerIndex];

    public IReadOnlyList<ColumnUse> Uses => uses;

    /// <summary>The index of the first row under the header.</summary>
    public int FirstData => firstData;

    public InputRecord Reading =>
        file.Record(sheet.Reading) with
        {
            Columns =
            [
                .. header.Cells.Select((text, i) => (text, MeaningOf(i))).Where(column => column.text.Length > 0),
                .. uses.Where(use => use.Constant is not null).Select(use => ($"constant {use.Constant}", (string?)use.Meaning)),
            ],
        };

    /// <summary>Whether a field that needs a unit has none, in its header or in the first row.</summary>
    public bool LacksUnit
    {
        get
        {
            Record? first =
                firstData < sheet.Rows.Count ? new(sheet.Rows[firstData], uses, DecimalMarks.None, default, new Findings()) : null;
            return first is not null
                && uses.Exists(use =>
                    use.Field.Dimension is not null && first.UnitOf(use) is null && Numeral.Parse(first.CellOf(use))?.Suffix == ""
                );
        }
    }

    /// <summary>Counts the cells of a row that are headers.</summary>
    public static Func<Row, int> Scorer(IReadOnlyList<Field> fields, ColumnMap? map) =>
        map is null ? row => ColumnMatcher.Score(row, fields) : map.Score;

    public void WarnOfIgnoredColumns()
    {
        if (
            Reading.Columns.Where(column => column.Meaning is null).Select(column => Wording.Quote(column.Header)).ToList()
            is [_, ..] ignored
        )
        {
            findings.WarnOfTable("columns-ignored", $"{Reading.Name}: these columns are not used: {string.Join(", ", ignored)}.");
        }
    }

    /// <summary>What a column is used for. Null if it is ignored.</summary>
    public string? MeaningOf(int column) =>
        string.Join(
            " and ",
            uses.Where(use => use.Index == column).Select(MeaningOf).OfType<string>().Concat(map?.ConditionsOn(header, column) ?? [])
        )
            is { Length: > 0 } meaning
            ? meaning
            : null;

    public bool HasColumn(Field field) => uses.Exists(use => use.Field == field);

    /// <summary>Reports it, and returns false, if the table has none of <paramref name="choices"/>.</summary>
    public bool RequireColumn(string wanted, params Field[] choices)
    {
        bool isThere = choices.Any(HasColumn);
        if (!isThere)
        {
            findings.Refuse(sheet.PlaceOf(header).At(choices[0].Column), "The column is missing.", $"Add {wanted}.");
        }

        return isThere;
    }

    /// <summary>Whether it has a height, a frequency and a power. Each that is missing is reported.</summary>
    public bool[] RequireAntennaColumns(bool heightIsOptional) =>
        [
            heightIsOptional || RequireColumn("height_m, the height of the antenna's centre over the ground", Field.Height, Field.Altitude),
            RequireColumn("frequency_mhz", Field.Frequency),
            RequireColumn("one of power_w, power_dbm, eirp_w and erp_w", Field.Power, Field.Eirp, Field.Erp),
        ];

    public void OfferMap()
    {
        if (map is null)
        {
            findings.Refuse(
                file.Place,
                "The table is not understood as it is.",
                "To leave it unchanged, complete this column map and name it with --columns:",
                ColumnMap.Draft(header, fields)
            );
        }
    }

    /// <summary>Each row's values of every field, all of which are required. A bad one is reported, and reads as 0.</summary>
    public IEnumerable<double[]> Numbers()
    {
        Field[] wanted = [.. fields];
        foreach (ColumnUse use in uses.Where(use => use.Remarks.Unknown.Count + use.Remarks.Units.Count > 0 || use.Remarks.IsAboveSea))
        {
            findings.Warn(
                "header-remark",
                $"{Path.GetFileName(sheet.File)}: the column {Wording.Quote(use.Header)} is read as {use.Meaning}; its remark is not applied."
            );
        }

        return Array.ConvertAll(wanted, field => RequireColumn($"a column {field.Column}", field)).Contains(false)
            ? []
            : Records()
                .Select(record => Array.ConvertAll(wanted, field =>
                    {
                        record.Require(field);
                        return record.Number(field) ?? 0;
                    }));
    }

    /// <summary>The rows under the header. A repeated header is passed over, and with a warning so are totals and lines of remarks.</summary>
    public IEnumerable<Record> Records()
    {
        RowFilter filter = Filter();

        TotalRows totals = new(uses);

        // An overlong row is refused whatever it says, since the cell to select by may have slipped.
        ILookup<bool, Row> byRemark = sheet.Rows.Skip(firstData).Where(row => !RepeatsHeader(row)).ToLookup(IsRemark);
        Row[] rows = [.. byRemark[false].Where(row => IsOverlong(row) || (!totals.IsTotal(row) && filter.Keeps(row)))];
        filter.Report(sheet.File, findings);
        totals.Report(sheet.File, findings);
        RefuseDataAboveHeader();
        WarnOfRemarks([.. byRemark[true]]);
        WarnOfShortRows([.. rows.Where(IsShort)]);
        DecimalMarks marks = new(rows, uses, sheet.HasSemicolons, map?.DecimalMark);
        List<ColumnUse> noted = TableNotes.Applied(uses, [.. byRemark[true].Take(MostNotesRead).Select(row => row[0])]);
        foreach (Row row in rows)
        {
            if (IsOverlong(row))
            {
                findings.Refuse(
                    sheet.PlaceOf(row),
                    "The row has more cells than the header, so its values may be in the wrong columns.",
                    "Look for a decimal comma or a separator in a cell without quotes."
                );
                continue;
            }

            yield return new Record(row, noted, marks, sheet.PlaceOf(row), findings);
        }
    }

    /// <summary>Which rows the map's <c>where</c> keeps.</summary>
    public RowFilter Filter() => map?.Filter(header, findings) ?? new RowFilter([]);

    public bool RepeatsHeader(Row row) => row.Cells.AsSpan().SequenceEqual(HeaderRow.Cells);

    /// <summary>A workbook's cells cannot slip into the next column, as those of a text file can.</summary>
    public bool IsOverlong(Row row) =>
        row.IsNumber is null && Array.FindLastIndex(row.Cells, cell => cell.Length > 0) >= HeaderRow.Cells.Length;

    /// <summary>Ignored columns count too: the missing cell may be any, and those after it have then slipped.</summary>
    public bool IsShort(Row row) => row.IsNumber is null && row.Cells.Length <= Array.FindLastIndex(header.Cells, cell => cell.Length > 0);

    public void RefuseDataAboveHeader()
    {
        foreach (
            Row row in sheet
                .Rows.Take(headerIndex)
                .Where(row =>
                    uses.Count(use => use is { Field.Dimension: not null, Index: >= 0 } && Numeral.Parse(row[use.Index]) is not null) > 2
                )
        )
        {
            findings.Refuse(sheet.PlaceOf(row), "This row holds data, but stands above the header.", "Move the header to the top.");
        }
    }

    /// <summary>Words in the first cell and nothing else. A lone id or number is an unfinished row, and is not passed over.</summary>
    public static bool IsRemark(Row row) =>
        Array.FindLastIndex(row.Cells, cell => cell.Length > 0) == 0
        && (
            row[0].StartsWith('#')
            || (
                row[0].Contains(' ', StringComparison.Ordinal)
                && row[0].Count(c => c is ',' or ';' or '\t') < 2
                && row[0].Count(char.IsLetter) > row[0].Length / 4
            )
        );

    private static Sheet SheetOf(InputFile file, Func<Row, int> score, string? name, ColumnMap? map, RowLimit? mostRows) =>
        file.IsZip || file.IsCompoundFile ? Workbook.Read(file, name ?? map?.Sheet, score)
        : name is null ? mostRows?.Read(file, score) ?? DelimitedText.Read(file, score)
        : throw file.Refusal("A sheet is chosen, but this file is not a workbook.", "Leave the sheet out.");

    private void WarnOfRemarks(Row[] remarks)
    {
        if (remarks.Length > 0)
        {
            string some = Wording.Some([.. remarks.Select(row => Invariant($"{row.Number} {Wording.Quote(row[0])}"))], MostNamed);
            findings.WarnOfTable(
                "row-skipped",
                $"{Path.GetFileName(sheet.File)}: these rows hold only words, and are taken for remarks: {some}."
            );
        }
    }

    private void WarnOfShortRows(Row[] rows)
    {
        if (rows.Length > 0)
        {
            string some = Wording.Some([.. rows.Select(row => Invariant($"{row.Number}"))], MostNamed);
            findings.WarnOfTable(
                "row-short",
                $"{Path.GetFileName(sheet.File)}: these rows end before the last column, and the rest is taken as empty: {some}."
            );
        }
    }

    /// <summary>A column with the plain header altitude_m, if some row has no height.</summary>
    private ColumnUse[] AltitudeInPlaceOfHeight()
    {
        ColumnUse[] heights = [.. uses.Where(use => use.Field == Field.Height)];
        return
        [
            .. from column in header.Cells.Index()
            where
                column.Item.Trim().Equals(Field.Altitude.Column, StringComparison.OrdinalIgnoreCase)
                && uses.All(use => use.Index != column.Index)
            where
                sheet.Rows.Skip(firstData).Any(row => row[column.Index].Length > 0 && heights.All(height => height.TextIn(row).Length == 0))
            select new ColumnUse(column.Index, column.Item, Field.Altitude, "m"),
        ];
    }

    /// <summary>A spare column has a meaning only where it completes another.</summary>
    private string? MeaningOf(ColumnUse use) =>
        use.Spare?.Kind switch
        {
            null => use.Meaning,
            SpareKind.Ports when uses.Exists(other => other.Remarks.IsPerPort) => "ports",
            SpareKind.Bandwidth when uses.Exists(other => other.Remarks.PerMegahertz is not null) => "bandwidth",
            SpareKind.Ground when uses.Exists(other => other.Remarks.IsAboveSea) => Field.GroundLevel.Column,
            _ => null,
        };
}
