using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Tables.Mapping;

/// <summary>A first look at an antenna table: its sheets, its header, and what each column seems to be.</summary>
internal sealed class TableSurvey
{
    private const int SampledRows = 20;

    private readonly Sheet sheet;

    /// <param name="file">CSV, TSV or a workbook.</param>
    /// <param name="sheetName">The sheet that the user chose.</param>
    /// <param name="headerRow">The number of the row that the user chose for the header.</param>
    /// <param name="knownMaps">Earlier maps. The first whose headers the table has is filled in.</param>
    /// <exception cref="InputException">The file cannot be read as rows.</exception>
    public TableSurvey(InputFile file, string? sheetName, int? headerRow, IReadOnlyList<ColumnMap> knownMaps)
    {
        Func<Row, int> score = Table.Scorer(Field.OfAntennas, null);
        bool isWorkbook = file.IsZip || file.IsCompoundFile;
        List<(string Name, List<Row> Rows)> sheets = isWorkbook ? Workbook.FilledSheets(file) : [];
        Sheets = [.. sheets.Select(each => each.Name)];
        SheetName = sheetName ?? sheets.OrderByDescending(each => Promise(each.Rows)).Select(each => each.Name).FirstOrDefault();
        sheet = isWorkbook ? Workbook.Read(file, SheetName, score) : DelimitedText.Read(file, score);
        RivalSheets = [.. sheets.Where(each => each.Name != SheetName && each.Rows.Exists(IsData)).Select(each => each.Name)];

        Findings findings = new();
        Table table = new(file, sheet, Field.OfAntennas, findings, map: null);
        IsReadable =
            !table.RequireAntennaColumns(heightIsOptional: false).Contains(false)
            && !table.LacksUnit
            && findings.ProblemCount == 0
            && !sheet
                .Rows.Skip(table.FirstData)
                .Take(1)
                .Any(row => ColumnMatcher.WithUnits(table.HeaderRow, row, hasKnownHeaders: false) is not null);

        bool isHeaderFound = score(table.HeaderRow) >= ColumnMatcher.FewestColumns;
        Header = TopRows.Cast<Row?>().FirstOrDefault(row => row!.Value.Number == headerRow)
            ?? (isHeaderFound ? table.HeaderRow : LikelyHeader());
        KnownMap = knownMaps.FirstOrDefault(map => map.IsPlain && map.Fits(Header));
        Columns = ColumnsOf(Header.Number == table.HeaderRow.Number ? table : null);

        bool hasRivals = sheets.Exists(each => each.Name != SheetName && Promise(each.Rows).Score >= ColumnMatcher.FewestColumns);
        IsUnderstood =
            IsReadable
            && !hasRivals
            && KnownMap is null
            && table.Reading.Columns.All(column => column.Meaning is not null)
            && !Columns.Any(column => column.IsOpen);

        (int Score, int Rows) Promise(List<Row> rows) => (rows.Take(Sheet.MostRowsAboveHeader + 1).Max(score), rows.Count(IsData));
    }

    /// <summary>The sheets of a workbook that are not empty.</summary>
    public IReadOnlyList<string> Sheets { get; }

    public string? SheetName { get; }

    /// <summary>The other sheets that hold rows of numbers.</summary>
    public IReadOnlyList<string> RivalSheets { get; }

    /// <summary>The rows that can be the header.</summary>
    public IEnumerable<Row> TopRows => sheet.Rows.Take(Sheet.MostRowsAboveHeader + 1).Where((row, i) => i == 0 || !IsData(row));

    public Row Header { get; }

    public IReadOnlyList<SurveyedColumn> Columns { get; }

    public int RowCount { get; private set; }

    public ColumnMap? KnownMap { get; }

    /// <summary>Whether its headers can be read with no map, if only with doubts.</summary>
    public bool IsReadable { get; }

    /// <summary>Whether there is nothing to ask.</summary>
    public bool IsUnderstood { get; }

    /// <summary>Whether any row could be an antenna's.</summary>
    public bool HasNumbers => sheet.Rows.Any(IsData);

    /// <summary>An antenna's row has at least two figures, whatever the user then gives for all rows.</summary>
    private static bool IsData(Row row) => row.Cells.Count(cell => Numeral.Parse(cell) is not null) >= 2;

    /// <summary>The fullest row above the figures. A row of units is as full, and comes after it.</summary>
    private Row LikelyHeader() =>
        sheet
            .Rows.Take(Sheet.MostRowsAboveHeader + 1)
            .TakeWhile((row, i) => i == 0 || !IsData(row))
            .MaxBy(row => row.Cells.Count(cell => cell.Length > 0));

    /// <param name="table">The table as it is read with no map, if that takes the same header.</param>
    private SurveyedColumn[] ColumnsOf(Table? table)
    {
        Row[] under = [.. sheet.Rows.Where(row => row.Number > Header.Number)];
        Row? withUnits = under is [var next, ..] ? ColumnMatcher.WithUnits(Header, next, hasKnownHeaders: false) : null;
        Row titles = withUnits ?? Header;
        Row[] data = [.. under.Skip(withUnits is null ? 0 : 1).Where(row => !Table.IsRemark(row))];
        RowCount = data.Length;

        ColumnInference infer = new([.. data.Take(SampledRows)], _ => true);
        List<ColumnUse> guesses = ColumnMatcher.Match(titles, sheet.PlaceOf(Header), Field.OfAntennas, infer, new Findings());
        List<ColumnUse> mapped = KnownMap?.Match(Header, titles, new Findings()) ?? [];
        guesses.RemoveAll(guess => mapped.Exists(use => use.Field == guess.Field && use.Index >= 0));
        return [.. Enumerable.Range(0, Header.Cells.Length).Where(i => Header[i].Length > 0).Select(ColumnAt)];

        SurveyedColumn ColumnAt(int index)
        {
            SurveyedColumn column = new(Header[index], [.. data.Select(row => row[index]).Where(cell => cell.Length > 0)])
            {
                Title = titles[index],
                Completes = guesses.Exists(use => use.Index == index) ? null : table?.MeaningOf(index),
            };
            if (mapped.Find(use => use.Index == index) is { } known)
            {
                return column with
                {
                    Field = known.Field,
                    Unit = column.StatedUnitAs(known.Field) ?? (known.IsUnitAssumed ? column.UnitAs(known.Field) : known.Unit ?? ""),
                    IsPositiveUp = known.Field.IsTilt ? known.IsNegated : null,
                };
            }

            return KnownMap?.Ignored.Contains(column.Header) == true ? column : column.Guessed(guesses.Find(use => use.Index == index));
        }
    }
}
