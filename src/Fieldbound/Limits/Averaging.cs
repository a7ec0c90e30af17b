namespace Fieldbound.Limits;

/// <summary>What is held against a limit set's levels.</summary>
public enum Averaging
{
    /// <summary>The highest value at any point where a person can be.</summary>
    Peak,

    /// <summary>The mean over a standing body, where the set allows that. The peak over the body must then meet the local levels.</summary>
    Body,
}
