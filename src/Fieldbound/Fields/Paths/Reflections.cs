using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Paths;

/// <summary>The surfaces that one antenna shines on, and the rays that they send to a point or a box. Threads may share it.</summary>
internal sealed class Reflections
{
    public Reflections(IReadOnlyList<Reflector> reflectors, Frame antenna, Body body)
    {
        Terrain = reflectors[0] is { Terrain: { } ground } first ? new TerrainMirror(first.Surface, ground, antenna.Origin) : null;
        Mirrors =
        [
            .. reflectors
                .Where(reflector => reflector.Terrain is null)
                .Select(reflector => Mirror.Of(reflector, antenna, body))
                .OfType<Mirror>(),
        ];
        Mirror[] walls = Array.FindAll(Mirrors, mirror => mirror.IsWall);
        Vector3D nearest = walls.MinBy(wall => wall.EdgeDistance)?.Normal ?? default;
        foreach (Mirror wall in walls)
        {
            wall.Facing = FacingOf(wall.Normal, nearest);
        }

        Levels = new MirrorTree(Array.FindAll(Mirrors, mirror => !mirror.IsWall), antenna.Origin);
        Walls = new MirrorTree(walls, antenna.Origin);
        MostGain = PathSum.MostGain(walls.DistinctBy(wall => wall.Facing).Count());
        bool isOneEndlessLevel = Mirrors is [{ Outline.IsInverted: true, IsWall: false, IsPitched: false, FadePerMetre: 0 }];
        LoneGround = Terrain is null && isOneEndlessLevel ? Mirrors[0] : null;
    }

    public Mirror[] Mirrors { get; }

    /// <summary>Flat ground, if the antenna shines on nothing else.</summary>
    public Mirror? LoneGround { get; }

    /// <summary>Null on flat ground, which is among the <see cref="Levels"/>.</summary>
    public TerrainMirror? Terrain { get; }

    public IEnumerable<ReflectingSurface> Surfaces => Mirrors.Prepend<IMirror?>(Terrain).OfType<IMirror>().Select(mirror => mirror.Surface);

    /// <summary>Flat ground, the roofs and the floors.</summary>
    public MirrorTree Levels { get; }

    public MirrorTree Walls { get; }

    /// <summary>The most by which the rays can raise a power density. No ray is shorter than the direct path.</summary>
    public double MostGain { get; }

    /// <summary>Each ray that may reach a box along the site's axes, with the worst weight and angles that it has there.</summary>
    public List<Ray> RaysTo(Box box)
    {
        List<Ray> rays =
        [
            .. Reaching(Walls, box).Select(wall => new Ray(null, wall.Mirror, wall.Weight, 0, wall.Mirror.LeastSine(wall.Before), 0)),
        ];
        if (Terrain?.Of(box) is { } image)
        {
            rays.Add(new Ray(Terrain, null, 1, image.Sine, 0, image.PathGain) { MirrorPoints = image.Box });
            rays.AddRange(OffWallsToo(Terrain, 1, image.Box));
        }

        foreach ((Mirror level, Box before, double weight) in Reaching(Levels, box))
        {
            rays.Add(new Ray(level, null, weight, level.LeastSine(before), 0, level.LeastPathGain(before)));
            if (level.IsPitched)
            {
                rays.AddRange(OffWallsToo(level, weight, level.ImageOf(box)));
                continue;
            }

            foreach (
                (Mirror wall, Box beforeWall, double wallWeight) in Reaching(Walls, level.ImageOf(box))
                    .Where(each => each.Mirror.RisesOver(level))
            )
            {
                level.Faces(wall.ImageOf(box), out Box overLevel);
                rays.Add(new Ray(level, wall, weight * wallWeight, level.LeastSine(overLevel), wall.LeastSine(beforeWall), 0));
            }
        }

        return rays;
    }

    /// <summary>The rays off a wall and then a surface that slopes. That surface is taken to be grazed, where it reflects most.</summary>
    private IEnumerable<Ray> OffWallsToo(IMirror slope, double weight, Box images) =>
        from wall in Reaching(Walls, images)
        select new Ray(slope, wall.Mirror, weight * wall.Weight, 0, wall.Mirror.LeastSine(wall.Before), 0)
        {
            MirrorPoints = wall.Mirror.ImageOf(images),
        };

    private static IEnumerable<(Mirror Mirror, Box Before, double Weight)> Reaching(MirrorTree mirrors, Box box)
    {
        foreach (Mirror mirror in mirrors.Near(box))
        {
            if (mirror.Faces(box, out Box before) && mirror.Weight(before) is > 0 and var weight)
            {
                yield return (mirror, before, weight);
            }
        }
    }

    /// <summary>The quarter that a wall's normal points into, counted from that of the nearest wall.</summary>
    private static int FacingOf(Vector3D normal, Vector3D nearest)
    {
        double turn = Math.Atan2((normal.X * nearest.Y) - (normal.Y * nearest.X), normal.Dot(nearest));
        return ((int)Math.Round(turn / Math.Tau * PathSum.Facings) + PathSum.Facings) % PathSum.Facings;
    }
}
