using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Zones;

/// <summary>The radius of the largest of several zones: <see cref="ZoneSearch"/> for the sphere alone, and far quicker.</summary>
internal static class ZoneRadius
{
    public const double Tolerance = 0.1;

    private const double LeastTolerance = 0.1;
    private const int MostBoxes = 200_000;
    private const int Samples = 128;

    /// <summary>A distance from its own antenna that no zone of <paramref name="antennas"/> passes. One search serves them all.</summary>
    public static double Of(ExposureField field, IEnumerable<Radiator> antennas, CancellationToken cancellation)
    {
        HashSet<Radiator> wanted = [.. antennas];
        Own[] owns =
        [
            .. ZoneSpace.AllOf(field).Where(space => wanted.Contains(space.Own)).Select(space => new Own(space, space.OuterRadius)),
        ];
        Radius radius = new() { Found = owns.Max(own => AlongBeam(own.Space, own.Outer)) };
        using SharedSearch search = new([.. owns.Select(own => new Sizing(own.Space, radius))], Frame.World);
        search.Run(Around(owns), MostBoxes, cancellation);
        return radius.Settled;
    }

    private static Box Around(Own[] owns)
    {
        return Box.Of(Along(at => at.X), Along(at => at.Y), Along(at => at.Z));

        Interval Along(Func<Position, double> axis) =>
            new(owns.Min(own => axis(own.Space.Frame.Origin) - own.Outer), owns.Max(own => axis(own.Space.Frame.Origin) + own.Outer));
    }

    /// <summary>The farthest point of the zone is most often on the beam's axis, and knowing it early spares most boxes.</summary>
    private static double AlongBeam(ZoneSpace space, double outer)
    {
        Antenna antenna = space.Own.Antenna;
        (double sin, double cos) = double.SinCosPi((antenna.Tilts.Middle + space.Own.Emissions[0].Source.Beam.Tilt) / 180);
        Span<Vector3D> points = stackalloc Vector3D[Samples];
        Span<double> levels = stackalloc double[Samples];
        for ((int i, double r) = (0, outer); i < Samples; i++, r *= 0.98)
        {
            points[i] = new Vector3D(0, r * cos, -r * sin);
        }

        space.Levels(points, levels);
        int first = 0;
        for (; first < Samples && levels[first] <= 1; first++) { }

        return Math.Max(space.Own.Body.Reach, first < Samples ? points[first].Length : 0);
    }

    private sealed record Own(ZoneSpace Space, double Outer);

    /// <summary>The largest radius so far, of any of the zones.</summary>
    private sealed class Radius
    {
        /// <summary>That of a point which is surely in a zone.</summary>
        public double Found { get; set; }

        /// <summary>That of the boxes which were left undecided.</summary>
        public double Undecided { get; set; }

        public double Settled => double.MaxNative(Found + double.MaxNative(LeastTolerance, Tolerance * Found), Undecided);
    }

    private sealed class Sizing(ZoneSpace space, Radius radius) : IZoneSizing
    {
        private readonly Position at = space.Frame.Origin;

        public ZoneSpace Space => space;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool IsOpenIn(in Box box) => Farthest(box) > radius.Settled;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool IsWorthProbing(in Box box) => Farthest(box with { Half = default }) > radius.Found;

        public void TakeCentreOf(in Box box) => radius.Found = Math.Max(radius.Found, Farthest(box with { Half = default }));

        public bool IsTooSmallToSplit(in Box box) => box.LongestHalf < LeastTolerance / 16;

        public void TakeUndecided(in Box box) => radius.Undecided = Math.Max(radius.Undecided, Farthest(box));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double Farthest(in Box box) => (Vector3D.Between(at, box.Middle).Abs + box.Half).Length;
    }
}
