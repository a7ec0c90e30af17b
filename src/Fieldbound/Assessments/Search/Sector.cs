using System.Runtime.CompilerServices;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Assessments.Search;

/// <summary>A piece of a ring about an upright axis, less than half a turn wide.</summary>
/// <param name="Radii">Metres from the axis.</param>
/// <param name="Bearing">That of its middle.</param>
/// <param name="Spread">The angle from its middle to either side.</param>
/// <param name="Heights">Its z.</param>
internal readonly record struct Sector(Interval Radii, Sector.Turn Bearing, Sector.Turn Spread, Interval Heights)
{
    /// <summary>Half its width along the outer edge.</summary>
    public double HalfWidth => Radii.High * Spread.Sine;

    /// <summary>The least box of a fan that holds it.</summary>
    public Box Box
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Interval ahead = new(Radii.Low * Spread.Cosine, Radii.High);
            return new Box(At(ahead.Middle), new Vector3D(HalfWidth, ahead.Half, Heights.Half));
        }
    }

    public Vector3D Middle => At(Radii.Middle);

    /// <summary>A whole ring, in equal parts.</summary>
    public static IEnumerable<Sector> Ring(Interval radii, int parts, Interval heights) =>
        Enumerable.Range(0, parts).Select(part => new Sector(radii, Turn.Of((double)part / parts), Turn.Of(0.5 / parts), heights));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Sector, Sector) InnerAndOuter() =>
        (this with { Radii = Radii with { High = Radii.Middle } }, this with { Radii = Radii with { Low = Radii.Middle } });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Sector, Sector) LowerAndUpper() =>
        (this with { Heights = Heights with { High = Heights.Middle } }, this with { Heights = Heights with { Low = Heights.Middle } });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Sector, Sector) LeftAndRight()
    {
        Turn half = Spread.Half;
        return (this with { Bearing = Bearing - half, Spread = half }, this with { Bearing = Bearing + half, Spread = half });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3D At(double radius) => new(radius * Bearing.Sine, radius * Bearing.Cosine, Heights.Middle);

    /// <summary>An angle, kept so that halving a sector takes no trigonometry.</summary>
    internal readonly record struct Turn(double Sine, double Cosine)
    {
        public Turn Half
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                double cosine = Math.Sqrt((1 + Cosine) / 2);
                return new Turn(Sine / (2 * cosine), cosine);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Turn operator +(Turn a, Turn b) =>
            new((a.Sine * b.Cosine) + (a.Cosine * b.Sine), (a.Cosine * b.Cosine) - (a.Sine * b.Sine));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Turn operator -(Turn a, Turn b) => a + b with { Sine = -b.Sine };

        /// <summary>A fraction of a whole turn.</summary>
        public static Turn Of(double fraction) => new(double.SinPi(2 * fraction), double.CosPi(2 * fraction));
    }
}
