namespace Fieldbound.Formats;

/// <summary>Corrections for what a pattern file does not say, or says wrongly.</summary>
public readonly record struct PatternOptions
{
    /// <summary>Reads the horizontal cut anticlockwise.</summary>
    public bool Mirror { get; init; }

    /// <summary>Degrees to add to each angle of the vertical cut: −90 brings a beam at the nadir to the horizon. 0 confirms the cut as it is.</summary>
    public double? TurnDegrees { get; init; }
}
