using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>The most rows that a kind of table may have.</summary>
/// <param name="Most">Without titles and remarks.</param>
/// <param name="Of">What they are the rows of, as in "one site".</param>
/// <param name="Remedy">What to do with more.</param>
internal sealed record RowLimit(int Most, string Of, string Remedy)
{
    /// <summary>Titles, remarks and repeated headers are not yet told from rows, so the reading allows for so many times the limit.</summary>
    private const int Leeway = 4;

    public static RowLimit OfSite { get; } = new(10_000, "one site", "Split the table by site.");

    /// <summary>Refuses a text file that is far too long, without holding all of it.</summary>
    public Sheet Read(InputFile file, Func<Row, int> headerScore) =>
        DelimitedText.Read(file, headerScore, (Leeway * Most) + 1) is var sheet && sheet.Rows.Count <= Leeway * Most
            ? sheet
            : throw Refusal(file);

    public InputException Refusal(InputFile file) =>
        file.Refusal(Invariant($"There are more than {Most} rows, which is too many for {Of}."), Remedy);
}
