using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>Finds high values by sampling, for several regions under one field at once. A high value is what lets boxes be dropped early.</summary>
internal sealed class Climber(Peak[] peaks)
{
    private const int MostCorners = 6;
    private const int MostMoves = 200;

    /// <summary>For each region and level of boxes. A climb from the best does the rest.</summary>
    private const int EnoughProbes = 256;

    private static readonly Vector3D[] Directions =
    [
        new(1, 0, 0),
        new(-1, 0, 0),
        new(0, 1, 0),
        new(0, -1, 0),
        new(0, 0, 1),
        new(0, 0, -1),
        new(1, 1, 0),
        new(-1, -1, 0),
        new(1, -1, 0),
        new(-1, 1, 0),
    ];

    private readonly ExposureField field = peaks[0].Field;
    private readonly Position[] points = new Position[PointBlock.Capacity];
    private readonly Peak[] owners = new Peak[PointBlock.Capacity];
    private readonly Exposure[] values = new Exposure[PointBlock.Capacity];
    private int count;

    /// <summary>A building under this ratio is not climbed. Its boxes' probes alone bring it within the wide gap that it is allowed.</summary>
    public double WorthClimbing { get; set; }

    /// <summary>Tries the likely spots of each region, and climbs from the best.</summary>
    public void Seed()
    {
        TrySpots();
        ClimbFromSpots();
    }

    public void TrySpots()
    {
        foreach (Peak peak in peaks)
        {
            peak.Position = peak.Region.Nearest(field.Radiators[0].Frame.Origin);
            if (peak.Region.Shape.IsInverted)
            {
                SeedGround(peak);
                continue;
            }

            PlanShape.Edge[] edges = peak.Region.Shape.Edges;
            Try(peak, peak.Position);
            for (int i = 0; i < edges.Length; i += 1 + (edges.Length / (MostCorners + 1)))
            {
                Try(peak, new Position(edges[i].X, edges[i].Y, peak.Region.HeightsAt(edges[i].X, edges[i].Y).High));
            }
        }

        Flush();
    }

    public void ClimbFromSpots()
    {
        Array.ForEach(peaks, peak => peak.Step = peak.Region.Shape.IsInverted ? 2 : peak.Region.Bounds.LongestHalf / 4);
        Climb(0.5);
    }

    /// <summary>Tries the probes of every so many of the boxes, and climbs from each that is the worst of its region.</summary>
    public void ClimbFromProbes(BoxLevel boxes, List<int> which, Func<int, Peak> ownerOf)
    {
        int stride = 1 + (which.Count / (EnoughProbes * peaks.Length));
        int[] spread = [.. Enumerable.Range(0, (which.Count + stride - 1) / stride).Select(i => which[i * stride])];
        double shortest = double.PositiveInfinity;
        boxes.Sample(spread, (box, ratio) =>
        {
            if (ownerOf(box).Offer(boxes.ProbeOf(box), ratio))
            {
                ownerOf(box).Step = boxes[box].LongestHalf / 2;
                shortest = Math.Min(shortest, boxes[box].LongestHalf / 16);
            }
        });
        Flush();
        Climb(shortest);
    }

    /// <summary>Moves each peak uphill with ever shorter steps, down to <paramref name="shortest"/> metres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Climb(double shortest)
    {
        Array.ForEach(peaks, peak =>
            peak.Step = peak.Region.IsOfBuilding && peak.Ratio is > 0 && peak.Ratio < WorthClimbing ? 0 : peak.Step
        );
        Span<double> before = stackalloc double[peaks.Length];
        for (int moves = 0; moves < MostMoves && Array.Exists(peaks, peak => peak.Step > shortest); moves++)
        {
            for (int i = 0; i < peaks.Length; i++)
            {
                (Peak peak, Position from) = (peaks[i], peaks[i].Position);
                before[i] = peak.Ratio;
                foreach (Vector3D direction in peak.Step > shortest ? Directions : [])
                {
                    if (peak.Region.Moved(from, direction * peak.Step) is var to && to != from)
                    {
                        Try(peak, to);
                    }
                }
            }

            Flush();
            for (int i = 0; i < peaks.Length; i++)
            {
                peaks[i].Step *= peaks[i].Ratio > before[i] ? 1 : 0.4;
            }
        }

        Array.ForEach(peaks, peak => peak.Step = 0);
    }

    /// <summary>Queues a point of a region, until the next <see cref="Flush"/>.</summary>
    public void Try(Peak peak, Position point)
    {
        (points[count], owners[count]) = (point, peak);
        if (point.IsInRange && ++count == points.Length)
        {
            Flush();
        }
    }

    public void Flush()
    {
        if (count == 0)
        {
            return;
        }

        field.Evaluate(PointBlock.OfThread, points.AsSpan(0, count), values);
        for (int i = 0; i < count; i++)
        {
            owners[i].Offer(points[i], values[i].Ratio);
        }

        count = 0;
    }

    /// <summary>At the top of the region, along each antenna's azimuth and at its foot.</summary>
    private void SeedGround(Peak peak)
    {
        foreach (Radiator radiator in field.Radiators)
        {
            Frame frame = Frame.Facing(radiator.Frame.Origin with { Z = Position.MaxCoordinate }, radiator.Antenna.MiddleAzimuth, default);
            double distance = (radiator.Body.Reach + radiator.Antenna.Position.Z) / 16;
            Try(peak, peak.Region.Nearest(frame.Origin));
            for (int step = 0; step < 28; step++, distance *= 1.25)
            {
                Try(peak, peak.Region.Nearest(frame.ToWorld(new Vector3D(0, distance, 0))));
            }
        }
    }
}
