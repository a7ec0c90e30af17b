namespace Fieldbound.Assessments;

/// <summary>The kind of space that a worst point lies in.</summary>
public enum PlacePart
{
    /// <summary>From 0 to 2 m above the ground.</summary>
    Ground,

    /// <summary>From 0 to 2 m above a roof.</summary>
    Roof,

    /// <summary>At the outside of a building's walls.</summary>
    Facade,

    /// <summary>On a floor of a building.</summary>
    Inside,

    /// <summary>In a named place.</summary>
    Place,
}
