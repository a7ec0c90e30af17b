using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>The radius of the largest of several zones: <see cref="ZoneSearch"/> for the sphere alone, and far quicker.</summary>
internal static class ZoneRadius
{
    public const double Tolerance = 0.1;

    private const double LeastTolerance = 0.1;
    private const int MostBoxes = 200_000;

    /// <summary>A beam is sampled inward, each sample this part as far out as the one before, in so many batches at most.</summary>
    private const double SampleRatio = 0.98;
    private const int SamplesInBatch = 8;
    private const int MostBatches = 16;

    /// <summary>A distance from its own antenna that no zone of <paramref name="antennas"/> passes. One search serves them all.</summary>
    public static double Of(ExposureField field, IEnumerable<Radiator> antennas, CancellationToken cancellation)
    {
        HashSet<Radiator> wanted = [.. antennas];
        Own[] owns =
        [
            .. ZoneSpace.AllOf(field).Where(space => wanted.Contains(space.Own)).Select(space => new Own(space, space.OuterRadius)),
        ];
        Radius radius = new() { Found = AlongBeams(owns) };

        // Only points beyond the radius so far count, which keeps the bounds from the antennas' innermost tables.
        double[] apart = Array.ConvertAll(field.Radiators, other =>
            owns.Max(own => Vector3D.Between(own.Space.Frame.Origin, other.Frame.Origin).Length)
        );
        using SharedSearch search = new([.. owns.Select(own => new Sizing(own.Space, radius))], Frame.World, antenna =>
            Math.Max(0, radius.Found - apart[antenna])
        );
        search.Run(Around(owns), MostBoxes, cancellation);
        return radius.Settled;
    }

    private static Box Around(Own[] owns)
    {
        return Box.Of(Along(at => at.X), Along(at => at.Y), Along(at => at.Z));

        Interval Along(Func<Position, double> axis) =>
            new(owns.Min(own => axis(own.Space.Frame.Origin) - own.Outer), owns.Max(own => axis(own.Space.Frame.Origin) + own.Outer));
    }

    /// <summary>
    /// The farthest point of a zone is most often on the beam's axis, and knowing it early spares most boxes. The beams are sampled from
    /// outside in, always the one that is farthest out.
    /// </summary>
    private static double AlongBeams(Own[] owns)
    {
        double found = owns.Max(own => own.Space.Own.Body.Reach);
        double batchRatio = Math.Pow(SampleRatio, SamplesInBatch);
        IEnumerable<(ZoneSpace Space, double From)> batches =
            from own in owns
            from batch in Enumerable.Range(0, MostBatches)
            select (own.Space, own.Outer * Math.Pow(batchRatio, batch));
        foreach ((ZoneSpace space, double from) in batches.OrderByDescending(batch => batch.From))
        {
            found = from > found ? Math.Max(found, FirstInside(space, from)) : found;
        }

        return found;
    }

    /// <summary>The distance of a batch's first sample that is in the zone, or else 0.</summary>
    private static double FirstInside(ZoneSpace space, double from)
    {
        (double sin, double cos) = double.SinCosPi((space.Own.Antenna.Tilts.Middle + space.Own.Emissions[0].Source.Beam.Tilt) / 180);
        Span<Vector3D> points = stackalloc Vector3D[SamplesInBatch];
        Span<double> levels = stackalloc double[SamplesInBatch];
        for ((int i, double r) = (0, from); i < SamplesInBatch; i++, r *= SampleRatio)
        {
            points[i] = new Vector3D(0, r * cos, -r * sin);
        }

        space.Levels(points, levels);
        int first = 0;
        for (; first < SamplesInBatch && levels[first] <= 1; first++) { }

        return first < SamplesInBatch ? points[first].Length : 0;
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
