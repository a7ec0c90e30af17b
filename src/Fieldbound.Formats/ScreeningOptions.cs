using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Formats;

/// <summary>How a register is read and screened. docs/fleet.md describes each choice.</summary>
public sealed record ScreeningOptions
{
    /// <summary>The name of a register whose columns are known: <c>anatel</c> or <c>ised</c>.</summary>
    public string? Register { get; init; }

    /// <summary>The path of a column map, for any other table with headers of its own.</summary>
    public string? ColumnMap { get; init; }

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The limits.</summary>
    public LimitSet Limits { get; init; } = LimitSet.Default;

    /// <summary>The model, and whose limits count.</summary>
    public FieldOptions Field { get; init; } = new();

    /// <summary>Stations this near are summed, from 0 to 5,000 m.</summary>
    public double WithinMetres { get; init; } = 50;

    /// <summary>The files of a terrain model. None is flat ground.</summary>
    public IReadOnlyList<string> Terrain { get; init; } = [];

    /// <summary>The ids of the doubts whose reading the user vouches for.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>The part to screen, from 1 to <see cref="Parts"/>.</summary>
    public int Part { get; init; } = 1;

    /// <summary>How many parts the register is screened in.</summary>
    public int Parts { get; init; } = 1;

    /// <summary>The file that the limits came from.</summary>
    internal InputRecord? LimitFile { get; init; }
}
