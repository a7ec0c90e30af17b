namespace Fieldbound.Fields.Paths;

/// <summary>What a ray is reflected by: a flat face, or the terrain.</summary>
internal interface IMirror
{
    ReflectingSurface Surface { get; }
}
