using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>Reads CSV and TSV. CsvHelper is used because it takes a quote inside a cell, as in 49°56'56.84"N, for text.</summary>
internal static class DelimitedText
{
    private static readonly (char Mark, Phrase Name)[] Separators = [(',', "commas"), (';', "semicolons"), ('\t', "tabs"), ('|', "bars")];

    /// <param name="file">The file.</param>
    /// <param name="headerScore">How many cells of a row are headers that the caller knows. The separator that gives most wins.</param>
    /// <param name="mostRows">The reading ends after so many.</param>
    public static Sheet Read(InputFile file, Func<Row, int> headerScore, int mostRows = int.MaxValue)
    {
        (char separator, bool isDeclared) = SeparatorOf(file.Text, mark => Rows(file, mark, isTrial: true), headerScore);
        return SheetOf(
            file.Path,
            file.Encoding,
            separator,
            [.. Rows(file, separator, isTrial: false).Skip(isDeclared ? 1 : 0).Take(mostRows)]
        );
    }

    /// <summary>The separator that a first line such as "sep=;" declares, or else the one that gives the best header.</summary>
    public static (char Separator, bool IsDeclared) SeparatorOf(
        string text,
        Func<char, IEnumerable<Row>> split,
        Func<Row, int> headerScore
    ) =>
        text.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared and not ('\r' or '\n' or '"'), ..]
            ? (declared, true)
            : (
                Separators
                    .Select(each => each.Mark)
                    .MaxBy(mark =>
                        split(mark)
                            .Take(Sheet.MostRowsAboveHeader + 1)
                            .Select(row => (headerScore(row), row.Cells.Length))
                            .DefaultIfEmpty()
                            .Max()
                    ),
                false
            );

    public static Sheet SheetOf(string path, Phrase encoding, char separator, List<Row> rows)
    {
        Phrase name = Separators.FirstOrDefault(each => each.Mark == separator).Name ?? $"\"{separator}\"";
        return new Sheet(path, $"{encoding}, separated by {name}", rows) { HasSemicolons = separator == ';' };
    }

    private static IEnumerable<Row> Rows(InputFile file, char separator, bool isTrial)
    {
        if (!isTrial && Math.Max(file.Text.AsSpan().Count('\n'), file.Text.AsSpan().Count('\r')) > Sheet.MaxRows)
        {
            throw file.Refusal(Invariant($"The table has more than {Sheet.MaxRows} rows."), "Split it.");
        }

        CsvConfiguration configuration = new(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = separator == ' ' ? TrimOptions.None : TrimOptions.Trim,
        };
        using Ration text = new(file.Text);
        using CsvParser parser = new(text, configuration);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            if (parser.CharCount - text.RowStart > Sheet.LongestCell)
            {
                // Under a wrong separator a quote may seem to be left open.
                if (isTrial)
                {
                    yield break;
                }

                throw Sheet.TooLong(file.Path, line);
            }

            text.RowStart = parser.CharCount;
            if (parser.Count > Sheet.MaxColumns)
            {
                throw file.Refusal(
                    Invariant($"The row has more than {Sheet.MaxColumns} columns."),
                    "Check that this is the right file.",
                    line
                );
            }

            // An open quote would swallow the rows after it, and their antennas with them.
            if (!isTrial && parser.RawRow > line && SwallowsRows(parser, separator))
            {
                throw file.Refusal("A quote opens here and runs on over the rows below.", "Close it, or remove it.", line);
            }

            string[] cells = Array.ConvertAll(parser.Record ?? [], Row.Trim);
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return new Row(line, cells);
            }
        }
    }

    private static bool SwallowsRows(CsvParser parser, char separator) =>
        (parser.Record ?? []).Any(cell =>
            cell.Split('\n', '\r') is { Length: > 1 } lines
            && lines.Skip(1).Any(line => line.AsSpan().Count(separator) >= Math.Max(2, parser.Count - 1))
        );

    /// <summary>Seems to end once a row is far too long, so that the parser never holds more.</summary>
    private sealed class Ration(string text) : StringReader(text)
    {
        private long given;

        public long RowStart { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            int read = given - RowStart > 4L * Sheet.LongestCell ? 0 : base.Read(buffer, index, count);
            given += read;
            return read;
        }
    }
}
