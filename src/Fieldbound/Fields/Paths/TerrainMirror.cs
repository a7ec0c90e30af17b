using System.Runtime.CompilerServices;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>
/// Uneven ground as one antenna sees it. Each point is mirrored in a plane of its own, which runs through the ground under the point
/// and is tilted to meet the antenna's foot. On a plane slope that is the slope itself. docs/terrain.md, "Reflections", has the formulas.
/// </summary>
internal sealed class TerrainMirror : IMirror
{
    /// <summary>The slope at the antenna's foot is taken over its own height to each side, and over at least this many metres.</summary>
    private const double ShortestBaseMetres = 5;

    /// <summary>The specular point is looked at no nearer to the person than this part of the way to the antenna.</summary>
    private const double LeastWayBack = 0.05;

    private const double Tiny = 1e-9;

    private readonly Ground ground;
    private readonly Position foot;
    private readonly double height;
    private readonly double riseEast;
    private readonly double riseNorth;

    /// <summary>Within about its root from the foot, the plane keeps the foot's own slope.</summary>
    private readonly double nearSquared;

    /// <summary>How far from a person toward the antenna the ray to the head strikes the ground, as a part of the way.</summary>
    private readonly double wayBack;

    public TerrainMirror(ReflectingSurface surface, Ground ground, Position antenna)
    {
        Surface = surface;
        this.ground = ground;
        foot = antenna with { Z = Math.Min(antenna.Z, ground.At(antenna.X, antenna.Y)) };
        height = antenna.Z - foot.Z;
        double half = Math.Max(height, ShortestBaseMetres);
        riseEast = (ground.At(foot.X + half, foot.Y) - ground.At(foot.X - half, foot.Y)) / (2 * half);
        riseNorth = (ground.At(foot.X, foot.Y + half) - ground.At(foot.X, foot.Y - half)) / (2 * half);
        nearSquared = half * half / 4;
        wayBack = Math.Max(Place.PersonHeight / (height + Place.PersonHeight), LeastWayBack);
    }

    public ReflectingSurface Surface { get; }

    /// <summary>The reflection that reaches a box along the site's axes, at its worst there. A point under the ground is its own image.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Image Of(in Box box)
    {
        Interval x = box.East - foot.X;
        Interval y = box.North - foot.Y;
        Interval z = box.Heights - foot.Z;
        Interval under = GroundOver(x, y);
        Interval overGround = (z - under).NoLessThan(0);

        // How far the ground lies off the foot's plane, and the tilt toward the point that makes up for it. The antenna stays above.
        Interval offPlane = under - (x * riseEast) - (y * riseNorth);
        Interval distanceSquared = x.Squared + y.Squared;
        Interval softened = (distanceSquared + nearSquared).Inverse;
        Interval tilt = offPlane * softened;
        if (offPlane.High > height)
        {
            tilt = tilt.NoLessThan((offPlane - height) * (distanceSquared + Tiny).Inverse);
        }

        Interval slopeEast = (tilt * x) + riseEast;
        Interval slopeNorth = (tilt * y) + riseNorth;
        Interval cosSquared = (slopeEast.Squared + slopeNorth.Squared + 1).Inverse;
        Interval imageX = x + (overGround * (slopeEast * cosSquared * 2).Within(1));
        Interval imageY = y + (overGround * (slopeNorth * cosSquared * 2).Within(1));
        Interval imageZ = Mirrored(z, under, cosSquared.Low).With(Mirrored(z, under, cosSquared.High)).NoMoreThan(z);

        // Where the ground bulges over that plane before the person, the ray grazes it more closely.
        Interval antennaOverPlane = ((offPlane * softened * -nearSquared) + height).NoLessThan(0);
        double bulge = GroundOver(x * (1 - wayBack), y * (1 - wayBack)).High - ((1 - wayBack) * under.Low);
        double leastAntenna = double.MinNative(antennaOverPlane.Low, height - (bulge / wayBack));
        Interval length = (imageX.Squared + imageY.Squared + (imageZ - height).Squared + Tiny).Root;
        double sine = Math.Sqrt(cosSquared.Low) * double.MaxNative(leastAntenna + overGround.Low, 0) / length.High;
        double steepest = double.MinNative(1, (antennaOverPlane.High + overGround.High) / length.Low);
        double pathGain =
            leastAntenna > 0
                ? 2
                    * leastAntenna
                    * cosSquared.Low
                    / length.High
                    * (1 - (steepest * steepest * double.MinNative(1, overGround.High / leastAntenna)))
                : 0;
        return new Image(Box.Of(imageX + foot.X, imageY + foot.Y, imageZ + foot.Z), double.MinNative(sine, 1), pathGain);
    }

    /// <summary>z − 2·(z − ground)·cos², with each of the two taken once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Mirrored(Interval z, Interval under, double cosSquared) =>
        (z * (1 - (2 * cosSquared))) + (under * (2 * cosSquared));

    /// <summary>All in metres from the antenna's foot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Interval GroundOver(Interval x, Interval y) =>
        x.Low == x.High && y.Low == y.High
            ? Interval.Around(ground.At(x.Low + foot.X, y.Low + foot.Y) - foot.Z, 0)
            : ground.Over(x + foot.X, y + foot.Y) - foot.Z;

    /// <param name="Box">Holds the mirror point of each point.</param>
    /// <param name="Sine">Of the least grazing angle.</param>
    /// <param name="PathGain">See <see cref="Mirror.LeastPathGain"/>.</param>
    internal readonly record struct Image(Box Box, double Sine, double PathGain);
}
