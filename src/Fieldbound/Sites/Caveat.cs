namespace Fieldbound.Sites;

/// <summary>Why a row of a register may say little about the ground around it. docs/fleet.md gives the rules.</summary>
public enum Caveat
{
    /// <summary>Nothing speaks against the row.</summary>
    None,

    /// <summary>An indoor system, which a register lists with its whole power at one spot.</summary>
    LikelyIndoor,

    /// <summary>Its height is missing, or so low that it more likely stands for an unknown one, or counts from a roof.</summary>
    PlaceholderHeight,
}
