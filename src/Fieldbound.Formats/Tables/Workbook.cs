using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>Reads XLSX and XLS. A cell gives the value that the spreadsheet stored; no formula is run.</summary>
internal static class Workbook
{
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <param name="file">The workbook.</param>
    /// <param name="sheetName">The sheet that the user chose, if any.</param>
    /// <param name="headerScore">How many cells of a row are headers that the caller knows.</param>
    public static Sheet Read(InputFile file, string? sheetName, Func<Row, int> headerScore)
    {
        if (file.IsZip)
        {
            Archive.Read(file, zip => CheckParts(file, zip));
        }

        List<(string Name, bool IsVisible, List<Row> Rows)> sheets = ReadSheets(file);
        string names = string.Join(", ", sheets.Select(sheet => Wording.Quote(sheet.Name)));
        int best = sheets.Select(sheet => sheet.IsVisible ? Score(sheet.Rows) : 0).DefaultIfEmpty().Max();
        int enough =
            best >= ColumnMatcher.PlainHeaderScore ? ColumnMatcher.PlainHeaderScore : Math.Clamp(best, 1, ColumnMatcher.FewestColumns);
        List<(string Name, bool IsVisible, List<Row> Rows)> chosen = sheetName is null
            ? sheets.FindAll(sheet => sheet.IsVisible && Score(sheet.Rows) >= enough)
            : sheets.FindAll(sheet => sheet.Name.Trim().Equals(sheetName.Trim(), StringComparison.OrdinalIgnoreCase));
        (string name, _, List<Row> rows) = chosen switch
        {
            [var only] => only,
            [] when sheetName is not null => throw file.Refusal(
                $"There is no sheet {Wording.Quote(sheetName)}.",
                $"Choose one of {names}."
            ),
            [] => sheets.Count > 0
                ? sheets.MaxBy(sheet => sheet.Rows.Count)
                : throw file.Refusal("The workbook has no sheets.", "Save it again."),
            _ => throw file.Refusal(
                $"Several sheets hold a table: {string.Join(", ", chosen.Select(sheet => Wording.Quote(sheet.Name)))}.",
                "Choose one with --sheet, or with sheet: in the site file."
            ),
        };
        IEnumerable<string> rivals = sheets
            .Where(sheet => sheet.Name != name && Score(sheet.Rows) >= ColumnMatcher.FewestColumns)
            .Select(sheet => sheet.Name);
        return new Sheet(file.Path, $"workbook, sheet {Wording.Quote(name)}", rows)
        {
            Rivals = sheetName is null ? [.. rivals] : [],
            Comments = file.IsZip ? Archive.Read(file, CellComments.In) : [],
        };

        int Score(List<Row> each) => each.Take(Sheet.MostRowsAboveHeader + 1).Select(headerScore).DefaultIfEmpty().Max();
    }

    /// <summary>The visible sheets that are not empty.</summary>
    public static List<(string Name, List<Row> Rows)> FilledSheets(InputFile file)
    {
        if (file.IsZip)
        {
            Archive.Read(file, zip => CheckParts(file, zip));
        }

        return [.. ReadSheets(file).Where(sheet => sheet.IsVisible && sheet.Rows.Count > 0).Select(sheet => (sheet.Name, sheet.Rows))];
    }

    private static List<(string Name, bool IsVisible, List<Row> Rows)> ReadSheets(InputFile file)
    {
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes, writable: false));
            List<(string, bool, List<Row>)> sheets = [];
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                sheets.Add((reader.Name ?? "", reader.VisibleState is null or "visible", RowsOf(file, reader)));
            }

            return sheets;
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library throws many kinds of exception on a damaged file.
            throw file.Refusal(
                "This is not a workbook that can be read; it may be damaged or protected by a password.",
                "Save it again as XLSX or CSV."
            );
        }
    }

    private static List<Row> RowsOf(InputFile file, IExcelDataReader reader)
    {
        int width = Math.Min(reader.FieldCount, Sheet.MaxColumns);
        ILookup<int, CellRange> merges = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn < width)
            .ToLookup(range => range.FromRow);
        (Cell Cell, int Until)[] merged = new (Cell, int)[width];
        List<Row> rows = [];
        Cell[] cells = new Cell[width];
        for (int index = 0; reader.Read(); index++)
        {
            if (
                index >= Sheet.MaxRows
                || (
                    index <= Sheet.MostRowsAboveHeader
                    && Enumerable.Range(width, reader.FieldCount - width).Any(column => !reader.IsDBNull(column))
                )
            )
            {
                throw file.Refusal(Invariant($"The sheet has more than {Sheet.MaxRows} rows or {Sheet.MaxColumns} columns."), "Split it.");
            }

            int used = 0;
            for (int column = 0; column < width; column++)
            {
                // A cell that is merged downward holds for each of its rows, but does not make a row by itself.
                bool isMerged = merged[column].Until > index;
                cells[column] = isMerged ? merged[column].Cell : CellOf(reader, column);
                used = !isMerged && cells[column].Text.Length > 0 ? column + 1 : used;
            }

            foreach (CellRange range in merges[index])
            {
                merged[range.FromColumn] = (cells[range.FromColumn], range.ToRow + 1);
            }

            if (used > 0)
            {
                Cell[] filled = cells[..(Array.FindLastIndex(cells, cell => cell.Text.Length > 0) + 1)];
                rows.Add(
                    new Row(index + 1, Array.ConvertAll(filled, cell => cell.Text))
                    {
                        IsNumber = Array.ConvertAll(filled, cell => cell.IsNumber),
                        Formats = Array.Exists(filled, cell => cell.Format is not null)
                            ? Array.ConvertAll(filled, cell => cell.Format)
                            : null,
                    }
                );
            }
        }

        return rows;
    }

    private static Cell CellOf(IExcelDataReader reader, int column)
    {
        return reader.GetValue(column) switch
        {
            null => new Cell(reader.GetCellError(column) is { } error ? $"#{error}!" : ""),
            DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            bool flag => new Cell(flag ? "yes" : "no"),
            double number => NumberCell(number),
            int whole => NumberCell(whole),
            var other => new Cell(Row.Trim(Invariant($"{other}"))),
        };

        Cell NumberCell(double number) =>
            new(
                Invariant($"{number}"),
                IsNumber: true,
                CellFormat.Of(reader.GetNumberFormatString(column, CultureInfo.InvariantCulture), number)
            );
    }

    /// <summary>A program that writes formulas without computing them leaves cells that would read as empty.</summary>
    private static bool CheckParts(InputFile file, ZipArchive zip)
    {
        char[] chunk = new char[4096];
        try
        {
            foreach (
                ZipArchiveEntry part in zip.Entries.Where(entry =>
                    entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
                    || entry.FullName.EndsWith(".rels", StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                using XmlReader xml = XmlReader.Create(
                    part.Open(),
                    new XmlReaderSettings
                    {
                        DtdProcessing = DtdProcessing.Prohibit,
                        XmlResolver = null,
                        CloseInput = true,
                    }
                );
                (string? cell, bool isText, bool awaitsValue, string last) = (null, false, false, "");
                while (xml.Read())
                {
                    if (xml is { NodeType: XmlNodeType.Element })
                    {
                        last = xml.LocalName;
                        (cell, isText, awaitsValue) =
                            last == "c"
                                ? (xml.GetAttribute("r"), xml.GetAttribute("t") is "str" or "inlineStr", false)
                                : (cell, isText, awaitsValue || last == "f");
                    }

                    if (xml.NodeType is XmlNodeType.Text && IsTooLong(xml, chunk))
                    {
                        throw Sheet.TooLong(file.Path, row: null);
                    }

                    awaitsValue &= !(last == "v" && xml.NodeType == XmlNodeType.Text);
                    if (awaitsValue && !isText && xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" })
                    {
                        throw file.Refusal(
                            $"The formula in cell {cell} has no stored result.",
                            "Open the workbook in a spreadsheet program, and save it again."
                        );
                    }
                }
            }

            return true;
        }
        catch (XmlException)
        {
            throw file.Refusal("A part of the workbook is not plain, valid XML.", "Save it again as XLSX or CSV.");
        }
    }

    private static bool IsTooLong(XmlReader text, char[] chunk)
    {
        int length = 0;
        for (int read; length <= Sheet.LongestCell && (read = text.ReadValueChunk(chunk, 0, chunk.Length)) > 0; )
        {
            length += read;
        }

        return length > Sheet.LongestCell;
    }

    private readonly record struct Cell(string Text, bool IsNumber = false, CellFormat? Format = null);
}
