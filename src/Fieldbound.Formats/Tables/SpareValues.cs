using System.Text.RegularExpressions;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Tables;

/// <summary>What is left unread of a table of given values. A number there may be a factor, a correction or a higher reading.</summary>
internal sealed partial class SpareValues
{
    /// <summary>Headers, by their <see cref="TextKey"/>, that say when and where a value was taken, and so cannot change it.</summary>
    private static readonly string[] Circumstances =
    [
        "no",
        "nr",
        "date",
        "datum",
        "time",
        "zeit",
        "year",
        "floor",
        "address",
        "adresse",
        "lat",
        "latitude",
        "lon",
        "longitude",
        "distance",
        "distancem",
        "temperature",
        "temperaturec",
        "humidity",
    ];

    private readonly (ColumnUse Column, Question Question)[] columns;
    private readonly Question[] ofRemarks;
    private readonly (ColumnUse Column, Question Question)[] factors;

    public SpareValues(Table table)
    {
        int width = table.Sheet.Rows.Max(row => row.Cells.Length);
        columns =
        [
            .. from index in Enumerable.Range(0, width)
            let header = table.HeaderRow[index]
            where table.MeaningOf(index) is null && !Circumstances.Contains(TextKey.Of(header))
            let name = header.Length > 0 ? header : Invariant($"{index + 1}")
            select (new ColumnUse(index, header, Field.Spare, null), QuestionOf(table, name)),
        ];
        factors = [.. table.Uses.Where(use => use.Field == Field.Factor).Select(use => (use, QuestionOf(table, use.Header)))];
        ofRemarks =
        [
            .. RemarksOf(table).Where(text => MayBeFactor(DateOrTime().Replace(text, ""))).Take(1).Select(text => OfRemark(table, text)),
        ];
    }

    public Question[] QuestionsOf(Record record) =>
        [
            .. ofRemarks,
            .. columns.Where(each => MayBeFactor(record.CellOf(each.Column))).Select(each => each.Question),
            .. factors.Where(each => ValueHeaders.NamesScale(record.FormatOf(each.Column)?.Label ?? "")).Select(each => each.Question),
        ];

    /// <summary>The titles over the header, the lines of words under it, and a workbook's comments.</summary>
    private static IEnumerable<string> RemarksOf(Table table) =>
        table
            .Sheet.Rows.TakeWhile(row => row.Number < table.HeaderRow.Number)
            .Concat(table.Sheet.Rows.Skip(table.FirstData).Where(Table.IsRemark))
            .Select(row => string.Join(' ', row.Cells).Trim())
            .Concat(table.Sheet.Comments);

    /// <summary>Any number counts, also among words, as in "x40" or "add 16 dB".</summary>
    private static bool MayBeFactor(string cell) => CellNumbers.Largest(cell) > 0;

    private static Question QuestionOf(Table table, string column) =>
        new(Question.IdOf("values-column", column), Footing.Guess)
        {
            Cause = $"{Path.GetFileName(table.Sheet.File)}: the column {Wording.Quote(column)} holds numbers, and is not understood.",
            Taken = "the values stand without it",
            Otherwise = "it raises them",
            Remedy =
                "If it is a plain factor to full load, name it factor. If it is in decibels or another reading, work it into the values.",
        };

    private static Question OfRemark(Table table, string text) =>
        new("values-remark", Footing.Guess)
        {
            Cause = $"{Path.GetFileName(table.Sheet.File)}: the remark {Wording.Quote(text)} holds a number, and is not used.",
            Taken = "the values stand without it",
            Otherwise = "it raises them",
            Remedy = "If so, work it into the values.",
        };

    /// <summary>A year alone is not among them, since it cannot be told from a factor of 2,000.</summary>
    [GeneratedRegex(@"\b([0-9]{4}-[0-9]{1,2}-[0-9]{1,2}|[0-9]{1,2}[./] ?[0-9]{1,2}[./] ?[0-9]{2,4}|[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?)\b")]
    private static partial Regex DateOrTime();
}
