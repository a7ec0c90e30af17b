using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Tables;

/// <summary>A table whose header has been found and understood.</summary>
internal sealed class Table
{
    private readonly InputFile file;
    private readonly Sheet sheet;
    private readonly int headerIndex;
    private readonly List<ColumnUse> uses;
    private readonly Findings findings;

    private Table(InputFile file, Sheet sheet, int headerIndex, List<ColumnUse> uses, Findings findings) =>
        (this.file, this.sheet, this.headerIndex, this.uses, this.findings) = (file, sheet, headerIndex, uses, findings);

    public InputPlace HeaderPlace => sheet.PlaceOf(HeaderRow);

    public InputRecord Reading => file.Record(sheet.Reading) with
    {
        Columns = [.. HeaderRow.Cells.Select((text, i) => (text, uses.Find(use => use.Index == i)?.Meaning)).Where(column => column.text.Length > 0)],
    };

    private Row HeaderRow => sheet.Rows[headerIndex];

    public static Table Open(InputFile file, IReadOnlyList<Field> fields, Findings findings)
    {
        Sheet sheet = DelimitedText.Read(file, Score);
        if (sheet.Rows.Count == 0)
        {
            throw file.Refusal("The file is empty.", "Add a header and at least one row.");
        }

        int headerIndex = Enumerable.Range(0, Math.Min(sheet.Rows.Count, Sheet.MostRowsAboveHeader + 1)).MaxBy(i => (Score(sheet.Rows[i]), sheet.Rows[i].Cells.Count(cell => cell.Length > 0) > 1));
        Row header = sheet.Rows[headerIndex];
        return new Table(file, sheet, headerIndex, ColumnMatcher.Match(header, sheet.PlaceOf(header), fields, findings), findings);

        int Score(Row row) => ColumnMatcher.Score(row, fields);
    }

    public bool HasColumn(Field field) => uses.Exists(use => use.Field == field);

    /// <summary>Reports it if the table has none of <paramref name="choices"/>.</summary>
    public void RequireColumn(string wanted, params Field[] choices)
    {
        if (!choices.Any(HasColumn))
        {
            findings.Refuse(HeaderPlace.At(choices[0].Column), "The column is missing.", $"Add {wanted}.");
        }
    }

    /// <summary>Each row's values of <paramref name="fields"/>, all of which are required. A bad one is reported, and reads as 0.</summary>
    public IEnumerable<double[]> Numbers(IReadOnlyList<Field> fields)
    {
        Field[] wanted = [.. fields];
        Array.ForEach(wanted, field => RequireColumn($"a column {field.Column}", field));
        return !wanted.All(HasColumn) ? [] : Records().Select(record => Array.ConvertAll(wanted, field =>
        {
            record.Require(field);
            return record.Number(field) ?? 0;
        }));
    }

    /// <summary>The rows under the header. A repeated header and a line of remarks are passed over; the latter with a warning.</summary>
    public IEnumerable<Record> Records()
    {
        Row header = HeaderRow;
        int width = Array.FindLastIndex(header.Cells, cell => cell.Length > 0) + 1;
        Row[] rows = [.. sheet.Rows.Skip(headerIndex + 1).Where(row => !row.Cells.AsSpan().SequenceEqual(header.Cells))];
        DecimalMarks marks = new(rows, uses, sheet.HasSemicolons);
        foreach (Row row in sheet.Rows.Take(headerIndex).Where(row => uses.Count(use => use.Field.Dimension is not null && Numeral.Parse(row[use.Index]) is not null) > 2))
        {
            findings.Refuse(sheet.PlaceOf(row), "This row holds data, but stands above the header.", "Move the header to the top.");
        }

        foreach (Row row in rows)
        {
            if (IsRemark(row))
            {
                findings.Warn("row-skipped", $"{Path.GetFileName(sheet.File)}: row {row.Number} holds only {Wording.Quote(row[0])}, and is taken for a remark.");
            }
            else if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) >= Math.Max(width, header.Cells.Length))
            {
                findings.Refuse(sheet.PlaceOf(row), "The row has more cells than the header, so its values may be in the wrong columns.", "Look for a decimal comma or a separator in a cell without quotes.");
            }
            else
            {
                if (row.Cells.Length <= uses.LastOrDefault()?.Index)
                {
                    findings.Warn("row-short", $"{Path.GetFileName(sheet.File)}: row {row.Number} ends before the column {Wording.Quote(header[row.Cells.Length])}; the rest is taken as empty.");
                }

                yield return new Record(row, uses, marks, sheet.PlaceOf(row), findings);
            }
        }
    }

    /// <summary>Words in the first cell and nothing else. A lone id or number is an unfinished row, and is not passed over.</summary>
    private static bool IsRemark(Row row) =>
        Array.FindLastIndex(row.Cells, cell => cell.Length > 0) == 0
        && (row[0].StartsWith('#') || (row[0].Contains(' ', StringComparison.Ordinal) && row[0].AsSpan().Count(',') + row[0].AsSpan().Count(';') + row[0].AsSpan().Count('\t') < 2 && row[0].Count(char.IsLetter) > row[0].Length / 4));
}
