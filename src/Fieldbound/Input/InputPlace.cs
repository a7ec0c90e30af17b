namespace Fieldbound.Input;

/// <summary>Where a value came from. A table has rows and columns; any other file has lines and keys.</summary>
internal readonly record struct InputPlace(string? File, int? Row = null, string? Column = null, bool IsTable = false)
{
    public InputPlace At(string column) => this with { Column = column };

    public override string ToString()
    {
        string?[] parts =
        [
            File,
            Row is null ? null : Invariant($"{(IsTable ? "row" : "line")} {Row}"),
            Column is null || File is null ? Column : $"{(IsTable ? "column" : "key")} {Column}",
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
