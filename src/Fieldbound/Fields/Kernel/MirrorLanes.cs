using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Lanes = System.Numerics.Vector<double>;

namespace Fieldbound.Fields.Kernel;

/// <summary>The vectorised form of <see cref="Mirror"/>, formula for formula: one mirror's weight and angle at each item of a block.</summary>
internal sealed class MirrorLanes
{
    /// <summary>For more items than this, it pays to try the box around them first.</summary>
    private const int FewItems = 4;

    /// <summary>The vector of items in hand. <see cref="Faces"/> leaves the part of each that lies before the face.</summary>
    private Lanes x,
        y,
        z,
        halfX,
        halfY,
        halfZ;

    public double[] Weights { get; } = BoxColumns.New();

    /// <summary>Set only where the weight is above 0.</summary>
    public double[] Sines { get; } = BoxColumns.New();

    /// <summary>Set only there too, and only over a body.</summary>
    public double[] PathGains { get; } = BoxColumns.New();

    /// <param name="mirror">The mirror.</param>
    /// <param name="items">The points or boxes.</param>
    /// <param name="run">Those of them to weigh.</param>
    /// <param name="level">If set, their images under this level surface are weighed instead.</param>
    /// <param name="isOverBody">Whether the path gains are needed.</param>
    /// <returns>False if no item is reached.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Weigh(Mirror mirror, BoxColumns items, in BoxColumns.Run run, Mirror? level, bool isOverBody)
    {
        bool isAnyReached = false;
        if (run.End - run.Start > FewItems && !mirror.Outline.IsInverted && !MayReach(mirror, run.Around, level))
        {
            return false;
        }

        for (int i = run.Start; i < run.End; i += Lanes.Count)
        {
            x = new Lanes(items.X, i);
            y = new Lanes(items.Y, i);
            z = new Lanes(items.Z, i);
            halfX = new Lanes(items.HalfX, i);
            halfY = new Lanes(items.HalfY, i);
            halfZ = new Lanes(items.HalfZ, i);
            Lanes weight = Faces(mirror, level);
            if (!mirror.Outline.IsInverted && weight != Lanes.Zero)
            {
                weight &= MayReach(mirror);
                weight = weight == Lanes.Zero ? weight : weight * Weight(mirror, weight);
            }

            weight.CopyTo(Weights, i);
            if (weight != Lanes.Zero)
            {
                isAnyReached = true;
                LeastSine(mirror.Source).CopyTo(Sines, i);
                (isOverBody && !mirror.IsPitched ? LeastPathGain(mirror.Source) : Lanes.Zero).CopyTo(PathGains, i);
            }
        }

        return isAnyReached;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes All(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Length(Lanes a, Lanes b, Lanes c) => Vector.SquareRoot((a * a) + (b * b) + (c * c));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Along(Vector3D axis, Lanes a, Lanes b, Lanes c) => (a * axis.X) + (b * axis.Y) + (c * axis.Z);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MayReach(Mirror mirror, in Box box, Mirror? level)
    {
        x = All(box.Centre.X);
        y = All(box.Centre.Y);
        z = All(box.Centre.Z);
        halfX = All(box.Half.X);
        halfY = All(box.Half.Y);
        halfZ = All(box.Half.Z);
        return (Faces(mirror, level) & MayReach(mirror)) != Lanes.Zero;
    }

    /// <summary>Brings the items in hand from the site's axes into the reflector's. Gives what its reach leaves to each, and 0 behind the face.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Faces(Mirror mirror, Mirror? level)
    {
        Position origin = mirror.Origin;
        x -= All(origin.X);
        y -= All(origin.Y);
        Lanes off = z - All(origin.Z);
        Lanes halfOff = halfZ;
        if (mirror.IsWall)
        {
            // A wall's axes run along it, up it, and out of it.
            Vector3D normal = mirror.Normal;
            Lanes height = level is null ? off : All(2 * level.ImageLevel) - off;
            Lanes halfHeight = halfOff;
            off = (x * normal.X) + (y * normal.Y);
            halfOff = (halfX * Math.Abs(normal.X)) + (halfY * Math.Abs(normal.Y));
            x = (y * normal.X) - (x * normal.Y);
            halfX = (halfX * Math.Abs(normal.Y)) + (halfY * Math.Abs(normal.X));
            y = height;
            halfY = halfHeight;
        }
        else if (mirror.IsPitched)
        {
            ref readonly Frame axes = ref mirror.Plane;
            (x, y, off) = (Along(axes.Right, x, y, off), Along(axes.Forward, x, y, off), Along(axes.Up, x, y, off));
            (halfX, halfY, halfOff) = (
                Along(axes.Right.Abs, halfX, halfY, halfZ),
                Along(axes.Forward.Abs, halfX, halfY, halfZ),
                Along(axes.Up.Abs, halfX, halfY, halfZ)
            );
        }

        Lanes high = Vector.MaxNative(off + halfOff, Lanes.Zero);
        Lanes low = Vector.MaxNative(off - halfOff, Lanes.Zero);
        z = (low + high) * 0.5;
        halfZ = (high - low) * 0.5;
        Lanes inReach = Vector.MinNative(Vector.MaxNative(All(2) - (low * mirror.FadePerMetre), Lanes.Zero), Lanes.One);
        return Vector.GreaterThanOrEqual<double>(off + halfOff, All(-Mirror.Skin)) & inReach;
    }

    /// <summary>A mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes MayReach(Mirror mirror)
    {
        Vector3D source = mirror.Source;
        (Vector3D centre, Vector3D face) = mirror.Rectangle;
        Lanes reachX = (x - All(source.X)) * 0.5;
        Lanes reachY = (y - All(source.Y)) * 0.5;
        Lanes reachZ = (z + All(source.Z)) * 0.5;
        Lanes longest = (Length(reachX, reachY, reachZ) * 2) + halfX + halfY + halfZ;
        Lanes radius = Vector.SquareRoot(((longest * 2) + All(mirror.LongestDetour)) * mirror.LongestDetour) * 0.5;
        Lanes extentX = All(face.X) + halfX + radius;
        Lanes extentY = All(face.Y) + halfY + radius;
        Lanes extentZ = halfZ + radius;
        Lanes offsetX = reachX + All(source.X - centre.X);
        Lanes offsetY = reachY + All(source.Y - centre.Y);
        Lanes offsetZ = reachZ - All(source.Z);
        Lanes spanX = Vector.Abs(reachX);
        Lanes spanY = Vector.Abs(reachY);
        return Within(offsetX, extentX + spanX)
            & Within(offsetY, extentY + spanY)
            & Within((offsetX * reachY) - (offsetY * reachX), (extentX * spanY) + (extentY * spanX))
            & Within((offsetY * reachZ) - (offsetZ * reachY), (extentY * reachZ) + (extentZ * spanY))
            & Within((offsetZ * reachX) - (offsetX * reachZ), (extentZ * spanX) + (extentX * reachZ));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Lanes Within(Lanes value, Lanes most) => Vector.LessThanOrEqual<double>(Vector.Abs(value), most);
    }

    /// <param name="mirror">The mirror.</param>
    /// <param name="wanted">0 in the lanes whose weight nobody reads.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Weight(Mirror mirror, Lanes wanted)
    {
        Vector3D source = mirror.Source;
        Lanes rayX = x - All(source.X);
        Lanes rayY = y - All(source.Y);
        Lanes rayZ = z + All(source.Z);
        Lanes along = source.Z > 0 ? All(source.Z) / rayZ : Lanes.Zero;
        Lanes isOnFace = Contains(mirror.Outline.Edges, All(source.X) + (along * rayX), All(source.Y) + (along * rayY));
        if (Vector.AndNot(wanted, isOnFace) == Lanes.Zero)
        {
            return Lanes.One;
        }

        Lanes length = Vector.MaxNative(Length(rayX, rayY, rayZ), All(Mirror.Skin));
        Lanes halfLength = Length(halfX, halfY, halfZ);
        Lanes inverse = Lanes.One / length;
        Lanes curvature = halfLength * halfLength * inverse * 0.5;
        Lanes detour = ShortestOverEdge(mirror, rayX * inverse, rayY * inverse, rayZ * inverse) - length - curvature;
        Lanes fade = Lanes.One - (((Vector.SquareRoot(detour * (1 / mirror.Wavelength)) * 2) - All(mirror.Spread)) * (1 / Mirror.FadedOut));
        Lanes longerThanDirect = (z + halfZ) * (2 * mirror.Top) / Vector.MaxNative(length - halfLength, All(Mirror.Skin));
        Lanes rise = (longerThanDirect + All(Mirror.SamePath)) * Mirror.RiseOverPlane / detour;
        Lanes weight = Vector.MinNative(Vector.MaxNative(fade, Lanes.Zero), Lanes.One) * Vector.MinNative(rise, Lanes.One);
        return Vector.ConditionalSelect(Vector.AndNot(Vector.GreaterThan<double>(detour, Lanes.Zero), isOnFace), weight, Lanes.One);
    }

    /// <summary>The mask of <see cref="PlanShape.Contains"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Contains(PlanShape.Edge[] edges, Lanes atX, Lanes atY)
    {
        Lanes isInside = Lanes.Zero;
        foreach (ref readonly PlanShape.Edge edge in edges.AsSpan())
        {
            Lanes straddles = Vector.GreaterThan<double>(All(edge.Y), atY) ^ Vector.GreaterThan<double>(All(edge.EndY), atY);
            isInside ^= straddles & Vector.LessThan<double>(atX, All(edge.X) + ((atY - All(edge.Y)) * (edge.Dx / edge.Dy)));
        }

        return isInside;
    }

    /// <summary>The shortest path over an edge, less what its tangent gains on the ray's within the box. The arguments are the ray's direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes ShortestOverEdge(Mirror mirror, Lanes towardX, Lanes towardY, Lanes towardZ)
    {
        Lanes least = All(double.PositiveInfinity);
        foreach (ref readonly Mirror.Rim rim in mirror.Rims.AsSpan())
        {
            Lanes fromX = x - All(rim.X);
            Lanes fromY = y - All(rim.Y);
            Lanes along = (fromX * rim.UnitX) + (fromY * rim.UnitY);
            Lanes aside = (fromX * rim.UnitY) - (fromY * rim.UnitX);
            Lanes off = Vector.SquareRoot((aside * aside) + (z * z));
            Lanes unfolded = ((off * rim.SourceAlong) + (along * rim.SourceOff)) / (off + All(rim.SourceOff));
            Lanes turn = Vector.MinNative(Vector.MaxNative(unfolded, Lanes.Zero), All(rim.Length));
            Lanes first = Length(turn - All(rim.SourceAlong), All(rim.SourceOff), Lanes.Zero);
            Lanes second = Length(along - turn, off, Lanes.Zero);
            Lanes inverse = Lanes.One / Vector.MaxNative(second, All(Mirror.Skin * Mirror.Skin));
            Lanes slack =
                (Vector.Abs(((fromX - (turn * rim.UnitX)) * inverse) - towardX) * halfX)
                + (Vector.Abs(((fromY - (turn * rim.UnitY)) * inverse) - towardY) * halfY)
                + (Vector.Abs((z * inverse) - towardZ) * halfZ);
            least = Vector.MinNative(least, first + second - slack);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes LeastSine(in Vector3D source)
    {
        Lanes rise = All(source.Z) + z - halfZ;
        Lanes longest = Length(Vector.Abs(x - All(source.X)) + halfX, Vector.Abs(y - All(source.Y)) + halfY, rise);
        return Vector.MaxNative(rise, Lanes.Zero) / Vector.MaxNative(longest, All(Mirror.Skin));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes LeastPathGain(in Vector3D source)
    {
        if (source.Z == 0)
        {
            return Lanes.Zero;
        }

        Lanes height = z + halfZ;
        Lanes rise = All(source.Z) + height;
        Lanes acrossX = Vector.Abs(x - All(source.X));
        Lanes acrossY = Vector.Abs(y - All(source.Y));
        Lanes nearestX = Vector.MaxNative(acrossX - halfX, Lanes.Zero);
        Lanes nearestY = Vector.MaxNative(acrossY - halfY, Lanes.Zero);
        Lanes steepestSineSquared = rise * rise / ((nearestX * nearestX) + (nearestY * nearestY) + (rise * rise));
        Lanes longest = Length(acrossX + halfX, acrossY + halfY, rise);
        return All(2 * source.Z) / longest * (Lanes.One - (steepestSineSquared * Vector.MinNative(Lanes.One, height * (1 / source.Z))));
    }
}
