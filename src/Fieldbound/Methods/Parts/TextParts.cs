using Fieldbound.Input;
using Fieldbound.Limits;

namespace Fieldbound.Methods.Parts;

internal sealed record Prose(Phrase Words) : ReportPart
{
    public override T LayOut<T>(IPartLayout<T> layout) => layout.Of(this);
}

internal sealed record Subheading(Phrase Words) : ReportPart
{
    /// <summary>Whether it opens a section of the report, as the parts of a form do.</summary>
    public bool OpensSection { get; init; }

    public override T LayOut<T>(IPartLayout<T> layout) => layout.Of(this);
}

/// <summary>A table whose first column names its rows.</summary>
internal sealed record TextTable(Phrase[] Headers, IReadOnlyList<Phrase[]> Rows) : ReportPart
{
    /// <summary>How many of its first columns hold words.</summary>
    public int TextColumns { get; init; } = 1;

    public override T LayOut<T>(IPartLayout<T> layout) => layout.Of(this);
}

/// <summary>A limit set's reference levels, as formulas in the frequency.</summary>
internal sealed record LimitRows(LimitSet Limits) : ReportPart
{
    public override T LayOut<T>(IPartLayout<T> layout) => layout.Of(this);
}

/// <summary>A row for each antenna, and a column for each <see cref="WorkedValue.Key"/>.</summary>
internal sealed record ResultTable(IReadOnlyList<AntennaStudy> Antennas, params string[] Keys) : ReportPart
{
    public override T LayOut<T>(IPartLayout<T> layout) => layout.Of(this);
}
