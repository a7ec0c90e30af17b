using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields;

/// <summary>Intervals that hold the <see cref="Polar"/> coordinates of every point of a box. φ may run past ±180°.</summary>
internal readonly struct PolarRange
{
    /// <summary>Every extent grows by this fraction of the range, which covers the kernel's single-precision geometry.</summary>
    private const double Padding = 1e-6;

    private PolarRange(Interval rho, Interval z, Interval r, Interval phi, Interval theta)
    {
        Rho = rho;
        Z = z;
        R = r;
        Phi = phi;
        Theta = theta;
        Log2R = new Interval(Math.Log2(r.Low), Math.Log2(r.High));
        Log2Rho = new Interval(Math.Log2(rho.Low), Math.Log2(rho.High));
    }

    public Interval Rho { get; }

    public Interval Z { get; }

    public Interval R { get; }

    public Interval Phi { get; }

    public Interval Theta { get; }

    public Interval Log2R { get; }

    public Interval Log2Rho { get; }

    /// <summary>All of space from <paramref name="distance"/> outward.</summary>
    public static PolarRange Beyond(double distance)
    {
        const double endless = 1e30;
        return new PolarRange(new(0, endless), new(-endless, endless), new(distance, endless), new(-180, 180), new(-90, 90));
    }

    /// <summary>The points within a span of range that lie <paramref name="degrees"/> or more from the upper polar axis. ρ counts from that half-line.</summary>
    public static PolarRange OffAxis(Interval r, double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Interval z = new(-r.High, cos * (cos > 0 ? r.High : r.Low));
        return new PolarRange(new(degrees < 90 ? sin * r.Low : r.Low, r.High), z, r, new(-180, 180), new(degrees - 90, 90));
    }

    /// <summary>
    /// Projects the box on the radial and the two tangential directions at its centre. That is exact to first order whatever
    /// way the box is turned, and the curvature is added as slack.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PolarRange Of(in Box box, in Frame boxFrame, in Frame antenna)
    {
        Vector3D c = antenna.ToLocal(boxFrame.ToWorld(box.Centre));
        Vector3D a = antenna.ToLocal(boxFrame.Right) * box.Half.X;
        Vector3D b = antenna.ToLocal(boxFrame.Forward) * box.Half.Y;
        Vector3D d = antenna.ToLocal(boxFrame.Up) * box.Half.Z;
        double rho = Math.Sqrt((c.X * c.X) + (c.Y * c.Y));
        double r = c.Length;
        double diagonal = box.Half.Length;
        double pad = Padding * (r + diagonal);
        (double sinPhi, double cosPhi) = rho > 0 ? (c.X / rho, c.Y / rho) : (0, 1);
        (double up, double level) = r > 0 ? (c.Z / r, rho / r) : (0, 1);

        double outward = Extent(sinPhi, cosPhi, 0);
        double sideways = Extent(cosPhi, -sinPhi, 0);
        double radial = Extent(sinPhi * level, cosPhi * level, up);
        double across = Extent(-sinPhi * up, -cosPhi * up, level);
        Interval z = Interval.Around(c.Z, Extent(0, 0, 1));
        Interval rhos = new(Math.Max(0, rho - outward), Math.Sqrt(Square(rho + outward) + Square(sideways)));
        Vector3D offset = (boxFrame.ToLocal(antenna.Origin) + (box.Centre * -1)).Abs;
        Vector3D toNearFaces = new(
            Math.Max(0, offset.X - box.Half.X - pad),
            Math.Max(0, offset.Y - box.Half.Y - pad),
            Math.Max(0, offset.Z - box.Half.Z - pad)
        );
        Interval ranges = new(toNearFaces.Length, (offset + box.Half).Length + pad);

        // x stands in for atan(x), which it never falls below.
        Interval phi =
            rhos.Low > 2 * Polar.OnAxis * ranges.High
                ? Interval.Around(Degrees(Math.Atan2(c.X, c.Y)), Degrees(Math.Min(sideways / rhos.Low, Math.PI / 2)))
                : new Interval(-180, 180);

        // Going round the axis adds this much to ρ, beyond the step along the outward direction.
        double curve = rhos.Low > 0 ? Math.Min(sideways, Square(sideways) / (2 * rhos.Low)) : sideways + (2 * (outward - rho));
        double turn = r > radial ? Degrees((across + (curve * Math.Abs(up))) / (r - radial)) : 180;
        double theta = Degrees(Math.Atan2(-c.Z, rho));
        return new PolarRange(rhos, z, ranges, phi, new Interval(Math.Max(-90, theta - turn), Math.Min(90, theta + turn)));

        double Extent(double x, double y, double w)
        {
            Vector3D direction = new(x, y, w);
            return Math.Abs(a.Dot(direction)) + Math.Abs(b.Dot(direction)) + Math.Abs(d.Dot(direction)) + pad;
        }
    }

    private static double Square(double value) => value * value;

    private static double Degrees(double radians) => radians * (180 / Math.PI);
}
