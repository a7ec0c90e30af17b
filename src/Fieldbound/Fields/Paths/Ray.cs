using Fieldbound.Antennas;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>One reflected path from an antenna to a point or a box: off a level surface, off a wall, or off both.</summary>
/// <param name="Level">The ground, a roof or a floor.</param>
/// <param name="Wall">A wall.</param>
/// <param name="Weight">What the edges leave of the field, from 0 to 1.</param>
/// <param name="LevelSine">The sine of the grazing angle at the level surface.</param>
/// <param name="WallSine">The same at the wall.</param>
/// <param name="PathGain">See <see cref="Mirror.LeastPathGain"/>. 0 where a body cannot average the standing waves.</param>
internal readonly record struct Ray(IMirror? Level, Mirror? Wall, double Weight, double LevelSine, double WallSine, double PathGain)
{
    /// <summary>Holds the mirror points, along the site's axes, of a ray that has no one image antenna. Null for any other.</summary>
    public Box? MirrorPoints { get; init; }

    public IEnumerable<IMirror> Mirrors => new[] { Level, Wall }.OfType<IMirror>();

    /// <summary>See <see cref="PathSum"/>.</summary>
    public int Group => PathSum.GroupOf(Level, Wall);

    /// <summary>How much of a standing wave outlasts a mean over a body: the envelope of sin(Φ/2)/(Φ/2).</summary>
    /// <param name="phase">Φ, by which the ray's phase gains on the direct field's from foot to head. 0 for a point.</param>
    public static double Coherence(double phase) => phase > 2 ? 2 / phase : 1;

    /// <summary>The image antenna. Its field in free space is what the ray starts from.</summary>
    public Frame ImageOf(Frame antenna) => Mirrors.OfType<Mirror>().Aggregate(antenna, (image, mirror) => mirror.ImageOf(image));

    /// <summary>|Γ| of its surfaces together.</summary>
    /// <param name="of">Gives |Γ| of a material at the sine of a grazing angle.</param>
    public double Coefficient(Func<SurfaceMaterial, double, double> of) =>
        (Level is null ? 1 : of(Level.Surface.Material, LevelSine)) * (Wall is null ? 1 : of(Wall.Surface.Material, WallSine));
}
