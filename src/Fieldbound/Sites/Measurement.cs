using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>A value at a point, measured or taken from someone else's filing.</summary>
public sealed record Measurement
{
    /// <summary>What results call it.</summary>
    public required string Id { get; init; }

    /// <summary>In the site's coordinates.</summary>
    public required Position Position { get; init; }

    /// <summary>The value at full load.</summary>
    public required PowerDensity Density { get; init; }

    /// <summary>The band that it is of. Null is all bands together.</summary>
    public Frequency? Frequency { get; init; }

    /// <summary>The top of a range that starts at <see cref="Frequency"/>.</summary>
    public Frequency? UpperFrequency { get; init; }

    internal InputPlace Origin { get; init; }

    /// <summary>One for each number in its row that is not understood, and may raise the value.</summary>
    internal IReadOnlyList<Question> Questions { get; init; } = [];
}
