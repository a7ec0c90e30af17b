using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>A surface whose reflection is part of the field.</summary>
public sealed class ReflectingSurface
{
    internal ReflectingSurface(string id, SurfaceKind kind, SurfaceMaterial? named)
    {
        Id = id;
        Kind = kind;
        Material = named ?? (kind == SurfaceKind.Ground ? Materials.OfGround[0] : Materials.OfRoof[0]);
        IsMaterialAssumed = named is null;
    }

    /// <summary>The building's or place's id, or <c>ground</c>.</summary>
    public string Id { get; }

    /// <summary>Which part of it reflects.</summary>
    public SurfaceKind Kind { get; }

    /// <summary>What it is taken to be made of.</summary>
    public SurfaceMaterial Material { get; }

    /// <summary>Whether that is the default, because the site names no material.</summary>
    public bool IsMaterialAssumed { get; }

    internal Phrase Name =>
        Kind switch
        {
            SurfaceKind.Ground => (Phrase)"the ground",
            SurfaceKind.Roof => $"the roof of {Wording.OneLine(Id)}",
            SurfaceKind.Floor => $"the floor of {Wording.OneLine(Id)}",
            _ => $"the walls of {Wording.OneLine(Id)}",
        };

    internal Phrase MaterialWords => IsMaterialAssumed ? (Phrase)$"{Materials.WordFor(Material)}, assumed" : Materials.WordFor(Material);

    internal Phrase Words => $"{Name} ({MaterialWords})";
}
