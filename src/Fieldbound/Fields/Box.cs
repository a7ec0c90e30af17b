using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields;

/// <summary>A box along the axes of some frame: its centre, and half its edges.</summary>
internal readonly record struct Box(Vector3D Centre, Vector3D Half)
{
    public double LongestHalf => Math.Max(Half.X, Math.Max(Half.Y, Half.Z));

    /// <summary>For a box along the site's axes.</summary>
    public Position Middle => new(Centre.X, Centre.Y, Centre.Z);

    /// <inheritdoc cref="Middle"/>
    public Interval East => Interval.Around(Centre.X, Half.X);

    /// <inheritdoc cref="Middle"/>
    public Interval North => Interval.Around(Centre.Y, Half.Y);

    /// <inheritdoc cref="Middle"/>
    public Interval Heights => Interval.Around(Centre.Z, Half.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Of(Interval east, Interval north, Interval heights) =>
        new(new(east.Middle, north.Middle, heights.Middle), new(east.Half, north.Half, heights.Half));

    public static Box At(Position point) => new(new Vector3D(point.X, point.Y, point.Z), default);

    /// <summary>For a box along <paramref name="axes"/>, the least box along the site's axes that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box InWorld(in Frame axes) =>
        new(
            Vector3D.Between(default, axes.ToWorld(Centre)),
            (axes.Right.Abs * Half.X) + (axes.Forward.Abs * Half.Y) + (axes.Up.Abs * Half.Z)
        );

    /// <summary>For a box along the site's axes, the least box along <paramref name="axes"/> that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box In(in Frame axes)
    {
        Vector3D offset = new(Centre.X - axes.Origin.X, Centre.Y - axes.Origin.Y, Centre.Z - axes.Origin.Z);
        return new Box(
            new Vector3D(axes.Right.Dot(offset), axes.Forward.Dot(offset), axes.Up.Dot(offset)),
            new Vector3D(axes.Right.Abs.Dot(Half), axes.Forward.Abs.Dot(Half), axes.Up.Abs.Dot(Half))
        );
    }

    /// <summary>For a box of a fan, whose second edge points away from the origin of <paramref name="hub"/>: the same along axes of its own.</summary>
    public (Box Box, Frame Axes) OutOfFan(in Frame hub)
    {
        double distance = double.Hypot(Centre.X, Centre.Y);
        (double sine, double cosine) = distance > 0 ? (Centre.X / distance, Centre.Y / distance) : (0, 1);
        Frame axes = hub with
        {
            Right = (hub.Right * cosine) + (hub.Forward * -sine),
            Forward = (hub.Right * sine) + (hub.Forward * cosine),
        };
        return (this with { Centre = new Vector3D(0, distance, Centre.Z) }, axes);
    }

    /// <summary>Whether it meets a line that runs from <paramref name="middle"/> by <paramref name="reach"/> either way: no axis separates them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCrossedBy(Vector3D middle, Vector3D reach)
    {
        Vector3D offset = middle + (Centre * -1);
        Vector3D span = reach.Abs;
        return Math.Abs(offset.X) <= Half.X + span.X
            && Math.Abs(offset.Y) <= Half.Y + span.Y
            && Math.Abs(offset.Z) <= Half.Z + span.Z
            && Math.Abs((offset.X * reach.Y) - (offset.Y * reach.X)) <= (Half.X * span.Y) + (Half.Y * span.X)
            && Math.Abs((offset.Y * reach.Z) - (offset.Z * reach.Y)) <= (Half.Y * span.Z) + (Half.Z * span.Y)
            && Math.Abs((offset.Z * reach.X) - (offset.X * reach.Z)) <= (Half.Z * span.X) + (Half.X * span.Z);
    }

    /// <summary>Halves the box across the edge that is longest when measured in <paramref name="units"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Box Low, Box High) Split(Vector3D units)
    {
        double x = Half.X / units.X;
        double y = Half.Y / units.Y;
        double z = Half.Z / units.Z;
        Vector3D step =
            x >= y && x >= z ? new(Half.X / 2, 0, 0)
            : y >= z ? new(0, Half.Y / 2, 0)
            : new(0, 0, Half.Z / 2);
        Vector3D back = step * -1;
        return (new Box(Centre + back, Half + back), new Box(Centre + step, Half + back));
    }
}
