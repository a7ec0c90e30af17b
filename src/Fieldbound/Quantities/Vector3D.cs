using System.Runtime.CompilerServices;

namespace Fieldbound.Quantities;

/// <summary>A displacement or direction in double precision, which System.Numerics does not offer.</summary>
internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>With the sign taken off each part.</summary>
    internal Vector3D Abs => new(Math.Abs(X), Math.Abs(Y), Math.Abs(Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D Between(Position from, Position to) => new(to.X - from.X, to.Y - from.Y, to.Z - from.Z);

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator *(Vector3D a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Position operator +(Position from, Vector3D step) => new(from.X + step.X, from.Y + step.Y, from.Z + step.Z);

    public double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector3D Cross(Vector3D other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}
