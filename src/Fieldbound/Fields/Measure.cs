namespace Fieldbound.Fields;

/// <summary>What a ratio is taken of, and against which levels.</summary>
public enum Measure
{
    /// <summary>The value at one point, against the limit set's levels.</summary>
    Peak,

    /// <summary>The mean over a person whose feet are at the point, against the limit set's levels.</summary>
    BodyMean,

    /// <summary>The value at one point of an averaged body, against the local levels.</summary>
    LocalPeak,
}
