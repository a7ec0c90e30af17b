using Fieldbound.Quantities;

namespace Fieldbound.Formats.Buildings;

/// <summary>One polygon of a city model, in the file's own coordinates.</summary>
/// <param name="Rings">The outer one first.</param>
/// <param name="Kind">What the file calls it, such as RoofSurface. Null if it does not say.</param>
internal sealed record CitySurface(Position[][] Rings, string? Kind)
{
    /// <summary>Tells the part of the building that it belongs to.</summary>
    public object? Part { get; init; }

    /// <summary>Whether it is of level 0, which only outlines a building, at any altitude.</summary>
    public bool IsOutline { get; init; }

    public bool IsUnderside => Kind is "GroundSurface" or "OuterCeilingSurface";
}
