using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Tables;

/// <summary>The unused columns of a table of given values. A number in one may be a factor, a correction or a higher reading.</summary>
internal sealed class SpareValues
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
    }

    public Question[] QuestionsOf(Record record) =>
        [.. columns.Where(each => MayBeFactor(record.CellOf(each.Column))).Select(each => each.Question)];

    /// <summary>Any number counts, also among words, as in "x40" or "add 16 dB".</summary>
    private static bool MayBeFactor(string cell) => CellNumbers.Largest(cell) > 0;

    private static Question QuestionOf(Table table, string column) =>
        new(Question.IdOf("values-column", column), Footing.Guess)
        {
            Cause = $"{Path.GetFileName(table.Sheet.File)}: the column {Wording.Quote(column)} holds numbers, and is not understood.",
            Taken = "the values stand without it",
            Otherwise = "it raises them",
            Remedy = "If it is a factor to full load, name it factor. If it is a correction or another reading, work it into the values.",
        };
}
