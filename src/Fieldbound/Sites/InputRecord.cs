namespace Fieldbound.Sites;

/// <summary>A file that a site was read from, and how it was understood.</summary>
/// <param name="Name">The file's name, without its folder.</param>
/// <param name="Sha256">The hash of its bytes.</param>
/// <param name="Reading">Its format, encoding and the like, in words.</param>
internal sealed record InputRecord(string Name, string Sha256, Input.Phrase Reading)
{
    /// <summary>For a table: each header, and what the column was taken for. Null marks a column that was ignored.</summary>
    public IReadOnlyList<(string Header, string? Meaning)> Columns { get; init; } = [];
}
