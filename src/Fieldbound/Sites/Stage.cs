namespace Fieldbound.Sites;

/// <summary>Where a band stands in a change to its site.</summary>
public enum Stage
{
    /// <summary>It transmits before the change and after it.</summary>
    Existing,

    /// <summary>The change adds it.</summary>
    Proposed,

    /// <summary>The change takes it away. It then belongs in <see cref="Site.Removed"/>: whatever is in <see cref="Site.Antennas"/> counts.</summary>
    Removed,
}
