namespace Fieldbound.Formats.Tables;

/// <summary>What one column of a table is taken for.</summary>
/// <param name="Index">Its place in a row.</param>
/// <param name="Header">Its header, as the user wrote it.</param>
/// <param name="Field">What it holds.</param>
/// <param name="Unit">The unit of its bare numbers; null if each cell has to state one.</param>
internal sealed record ColumnUse(int Index, string Header, Field Field, string? Unit)
{
    /// <summary>The documented header where it says all, as "height_m" does.</summary>
    public string Meaning => Unit == Field.Dimension?.BaseUnit ? Field.Column : $"{Field.Name} in {Unit ?? "each cell's unit"}";
}
