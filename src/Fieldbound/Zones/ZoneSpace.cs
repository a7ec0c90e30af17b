using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// Which points belong to one antenna's zone: those where the summed field is over the limit and this antenna's part is
/// at least <see cref="Threshold"/>. No threshold is above 1/N, so every point over the limit is in some antenna's zone.
/// </summary>
internal sealed class ZoneSpace
{
    /// <summary>An antenna below 5% of its limit is not held responsible, as in 47 CFR 1.1307, unless N is above 20.</summary>
    private const double LeastResponsiblePart = 0.05;

    private readonly Radiator[] others;

    public ZoneSpace(ExposureField field, Radiator own)
    {
        (Field, Own) = (field, own);
        Frame = Frame.Facing(own.Antenna.Centre, own.Antenna.MiddleAzimuth, default);
        others = [.. field.Radiators.Where(radiator => radiator != own)];
        Index = Array.IndexOf(field.Radiators, own);
        double total = field.Radiators.Sum(Strength);
        Threshold = Math.Min(1.0 / field.Radiators.Length, Math.Max(LeastResponsiblePart, total > 0 ? Strength(own) / total : 0));

        static double Strength(Radiator radiator) => radiator.Emissions.Sum(emission => emission.HeatingWeight);
    }

    public ExposureField Field { get; }

    public Radiator Own { get; }

    /// <summary>Its place among the field's radiators.</summary>
    public int Index { get; }

    public double Threshold { get; }

    /// <summary>Upright at the antenna's centre, facing its azimuth.</summary>
    public Frame Frame { get; }

    /// <summary>The reach of the space within λ/4 of the antenna, which always belongs to the zone.</summary>
    public ZoneReach BodyReach
    {
        get
        {
            Body body = Own.Body;
            double along = body.ReachAlong(Frame.Forward, Own.Frame);
            double aside = body.ReachAlong(Frame.Right, Own.Frame);
            double upright = body.ReachAlong(Frame.Up, Own.Frame);
            double lean = Math.Sqrt(Math.Max(0, 1 - (Own.Frame.Up.Z * Own.Frame.Up.Z)));
            return new ZoneReach(
                along,
                along,
                aside,
                upright,
                upright,
                body.Reach,
                Math.Min(body.Reach, body.Radius + (body.HalfLength * lean) + body.Margin)
            );
        }
    }

    /// <summary>A distance that the zone cannot pass.</summary>
    public double OuterRadius
    {
        get
        {
            double radius = Own.Body.Reach;
            while (Own.BoundBeyond(radius).Part >= Threshold)
            {
                radius *= 1.5;
            }

            return radius;
        }
    }

    /// <summary>For each point of <see cref="Frame"/>, a level that is 1 on the zone's boundary and higher inside.</summary>
    public void Levels(ReadOnlySpan<Vector3D> points, Span<double> levels)
    {
        PointBlock block = PointBlock.OfThread;
        Span<Position> world = stackalloc Position[PointBlock.Capacity];
        for (int start = 0; start < points.Length; start += PointBlock.Capacity)
        {
            Span<double> run = levels.Slice(start, Math.Min(PointBlock.Capacity, points.Length - start));
            for (int i = 0; i < run.Length; i++)
            {
                world[i] = Frame.ToWorld(points[start + i]);
            }

            block.Start(world[..run.Length]);
            block.Add(Own);
            for (int i = 0; i < run.Length; i++)
            {
                run[i] = block.SumAt(i).Part / Threshold;
            }

            foreach (Radiator other in others)
            {
                block.Add(other);
            }

            for (int i = 0; i < run.Length; i++)
            {
                run[i] = Math.Min(run[i], block.SumAt(i).Ratio);
            }
        }
    }

    /// <summary>Keeps in <paramref name="which"/> the boxes that may hold a point of the zone.</summary>
    public void KeepThoseReached(BoxLevel boxes, List<int> which)
    {
        boxes.Tighten(CollectionsMarshal.AsSpan(which), Index);
        which.RemoveAll(box => boxes.PartBound(box, Index) < Threshold);
        boxes.KeepThoseOver(which, _ => 1);
    }

    /// <summary>Calls <paramref name="take"/> with each of the boxes whose probe lies in the zone.</summary>
    public void ForProbesInside(BoxLevel boxes, List<int> which, Action<int> take) =>
        boxes.Sample(CollectionsMarshal.AsSpan(which), (box, ratio, parts) =>
        {
            if (parts[Index] >= Threshold && ratio > 1)
            {
                take(box);
            }
        });
}
