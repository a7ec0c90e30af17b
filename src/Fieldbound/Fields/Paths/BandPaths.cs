using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Paths;

/// <summary>One band's field at a point, or its bound over a box, path by path. It is the kernel's plain twin, in W/m² for each watt of EIRP.</summary>
/// <param name="Direct">The value in free space.</param>
/// <param name="Rays">Each reflected ray.</param>
internal sealed record BandPaths(double Direct, BandPaths.Reflected[] Rays)
{
    /// <summary>Gives a source's free-space value, or bound, for an antenna in this frame: at the mirror points, if any are given.</summary>
    public delegate double Reader(SourceField field, Frame antenna, Box? mirrorPoints);

    public double Total { get; } = Rays.Length == 0 ? Direct : Math.Max(Direct, PathSum.Of(Direct, Rays));

    /// <summary>The rays that <see cref="PathSum"/> counts, the strongest first.</summary>
    public IEnumerable<Reflected> Counted => Rays.OrderByDescending(each => each.Field).DistinctBy(each => each.Ray.Group);

    /// <summary>The paths of each band of an antenna.</summary>
    /// <param name="radiator">The antenna.</param>
    /// <param name="box">The point or box, along the site's axes.</param>
    /// <param name="lift">Raises it by so many metres.</param>
    /// <param name="read">Answers for the point or box where it was before that.</param>
    /// <param name="isPlain">Whether Γ comes from its formula, and not from the kernel's table.</param>
    public static BandPaths[] Of(Radiator radiator, Box box, double lift, Reader read, bool isPlain)
    {
        List<Ray> rays = radiator.Reflections?.RaysTo(box with { Centre = box.Centre + new Vector3D(0, 0, lift) }) ?? [];
        return Array.ConvertAll(radiator.Emissions, emission => new BandPaths(
            read(emission.Field, Lowered(radiator.Frame), null),
            [.. rays.Select(ray => Along(ray, emission))]
        ));

        Frame Lowered(Frame frame) => frame with { Origin = frame.Origin + new Vector3D(0, 0, -lift) };

        Reflected Along(Ray ray, Emission emission) =>
            new(
                ray,
                read(emission.Field, ray.MirrorPoints is null ? Lowered(ray.ImageOf(radiator.Frame)) : radiator.Frame, ray.MirrorPoints),
                ray.Coefficient(
                    isPlain ? (material, sine) => Fresnel.Coefficient(material, emission.Source.Band, sine) : emission.Fresnel.At
                ),
                Ray.Coherence(radiator.BodyPhase(emission) * ray.PathGain)
            );
    }

    /// <param name="Ray">The path.</param>
    /// <param name="AtImage">The free-space value at its mirror point.</param>
    /// <param name="Coefficient">|Γ|.</param>
    /// <param name="Coherence">See <see cref="Ray.Coherence"/>.</param>
    internal readonly record struct Reflected(Ray Ray, double AtImage, double Coefficient, double Coherence)
    {
        /// <summary>The root of the power density that arrives.</summary>
        public double Field => Ray.Weight * Coefficient * Math.Sqrt(AtImage);
    }
}
