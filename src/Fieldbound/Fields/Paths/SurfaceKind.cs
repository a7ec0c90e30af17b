namespace Fieldbound.Fields.Paths;

/// <summary>What a <see cref="ReflectingSurface"/> is.</summary>
public enum SurfaceKind
{
    /// <summary>The ground, which has no end.</summary>
    Ground,

    /// <summary>A building's roof.</summary>
    Roof,

    /// <summary>The raised floor of a named place, such as a terrace.</summary>
    Floor,

    /// <summary>A building's walls.</summary>
    Wall,
}
