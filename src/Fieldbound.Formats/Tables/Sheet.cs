using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>Rows of text, from any kind of table file. Empty rows are left out.</summary>
/// <param name="File">The file's path, for messages.</param>
/// <param name="Reading">How the file was read, in words.</param>
/// <param name="Rows">Every row, the header and what stands above it included.</param>
internal sealed record Sheet(string File, Phrase Reading, IReadOnlyList<Row> Rows)
{
    public const int MaxRows = 5_000_000;
    public const int MaxColumns = 1000;

    /// <summary>The most characters of a cell, and of a row of a text file. A spreadsheet's cell holds 32,767.</summary>
    public const int LongestCell = 1 << 20;

    /// <summary>Titles and notes may stand above the header, but no more rows than this.</summary>
    public const int MostRowsAboveHeader = 50;

    /// <summary>Semicolons separate cells where the comma is the decimal mark, and the point may group thousands.</summary>
    public bool HasSemicolons { get; init; }

    /// <summary>The other sheets of its workbook that may hold antennas too, if the user has not chosen.</summary>
    public IReadOnlyList<string> Rivals { get; init; } = [];

    /// <summary>The comments on its workbook's cells.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    public static InputException TooLong(string file, int? row) =>
        new(
            new InputPlace(file, row),
            Invariant($"A cell or a row has more than {LongestCell} characters."),
            "Shorten it, or close a quote that was left open."
        );

    public InputPlace PlaceOf(Row row) => new(File, row.Number, null, IsTable: true);
}
