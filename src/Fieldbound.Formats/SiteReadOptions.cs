using Fieldbound.Limits;

namespace Fieldbound.Formats;

/// <summary>Choices that override a site's own file.</summary>
public sealed record SiteReadOptions
{
    /// <summary>The limits to use in place of those that the file names.</summary>
    public LimitSet? Limits { get; init; }

    /// <summary>The limits of a site that names none.</summary>
    internal LimitSet DefaultLimits { get; init; } = LimitSet.Default;
}
