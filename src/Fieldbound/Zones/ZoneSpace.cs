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

    /// <summary><see cref="OuterRadius"/> is sought in steps of this ratio, starting so many of them out from the antenna's own reach.</summary>
    private const double RadiusStep = 1.5;
    private const int FirstSteps = 9;

    /// <param name="field">The site's field.</param>
    /// <param name="index">The antenna's place among its radiators.</param>
    /// <param name="total">The strength of them all.</param>
    private ZoneSpace(ExposureField field, int index, double total)
    {
        Field = field;
        Index = index;
        Own = field.Radiators[index];
        Frame = Frame.Facing(Own.Antenna.Centre, Own.Antenna.MiddleAzimuth, default);
        Threshold = Math.Min(1.0 / field.Radiators.Length, Math.Max(LeastResponsiblePart, total > 0 ? Strength(Own) / total : 0));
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
            // Coming from outside reads no table closer in than need be.
            double reach = Own.Body.Reach;
            double radius = reach * Math.Pow(RadiusStep, FirstSteps);
            while (MayReach(radius))
            {
                radius *= RadiusStep;
            }

            while (radius > reach * Math.Sqrt(RadiusStep) && !MayReach(radius / RadiusStep))
            {
                radius /= RadiusStep;
            }

            return Math.Max(radius, reach);

            bool MayReach(double distance) => Own.BoundBeyond(distance).Part >= Threshold;
        }
    }

    /// <summary>In the order of the field's radiators.</summary>
    public static ZoneSpace[] AllOf(ExposureField field)
    {
        double total = field.Radiators.Sum(Strength);
        return [.. Enumerable.Range(0, field.Radiators.Length).Select(index => new ZoneSpace(field, index, total))];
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

            foreach (Radiator other in Field.Radiators.Where(each => each != Own))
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
        CollectionsMarshal.SetCount(which, boxes.KeepThoseReached(CollectionsMarshal.AsSpan(which), Index, Threshold));
        boxes.KeepThoseOver(which, _ => 1);
    }

    private static double Strength(Radiator radiator) => radiator.Emissions.Sum(emission => emission.HeatingWeight);
}
