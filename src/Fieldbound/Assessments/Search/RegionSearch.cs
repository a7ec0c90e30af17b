using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Search;

/// <summary>
/// Branch and bound over several regions under one field: a box is halved until its bound is close enough to the best value
/// found in its region. The regions advance together, one size of box at a time, which keeps the kernel's vectors full.
/// </summary>
internal sealed class RegionSearch(Peak[] peaks, Goal goal, CancellationToken cancellation)
{
    public const double SmallestHalfEdge = 1e-4;

    /// <summary>A building under this part of the site's highest ratio, and of the limit, decides nothing.</summary>
    private const double MinorShare = 0.1;

    /// <summary>A box is at least so many times as wide as it is tall. It sets only the speed.</summary>
    private const double LeastFlatness = 1.6;

    private readonly ExposureField field = peaks[0].Field;
    private readonly Climber climber = new(peaks);
    private readonly WallRims rims = new(peaks[0].Field, Array.ConvertAll(peaks, peak => peak.Region));
    private List<(Peak Peak, PlanShape.Edge[] Edges)> owners = [],
        nextOwners = [];

    public IReadOnlyList<Peak> Peaks => peaks;

    private bool IsDecided => goal.Ceiling is not null && Array.Exists(peaks, goal.IsMissedBy);

    /// <summary>Near the horizon the field changes far faster with height than across, so boxes there are flat. It sets only the speed.</summary>
    /// <param name="slope">That of the line from the antenna.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Flatness(double slope) => double.MaxNative(1, 1 / (slope + 0.2));

    public void TrySpots() => climber.TrySpots();

    /// <param name="siteRatio">A ratio that is reached somewhere on the site.</param>
    public void Climb(double siteRatio)
    {
        climber.WorthClimbing = MinorShare * Math.Min(siteRatio, 1);
        climber.ClimbFromSpots();
    }

    /// <param name="siteRatio">A ratio that is reached somewhere on the site.</param>
    public void Refine(double siteRatio)
    {
        if (peaks is [var ground] && FanSearch.Suits(ground))
        {
            new FanSearch(ground, climber, goal, cancellation).Refine(ReachOverGround(ground), siteRatio);
        }
        else
        {
            HalveBoxes(siteRatio);
        }

        foreach (Peak peak in goal.Ceiling is null ? peaks : [])
        {
            peak.Step = peak.Ratio >= siteRatio || !peak.Region.IsOfBuilding ? 0.25 : 0;
        }

        climber.Climb(5e-4);
        Array.ForEach(peaks, peak => peak.Bound = Math.Max(peak.Bound, peak.Ratio));
    }

    private void HalveBoxes(double siteRatio)
    {
        float[][]? ceilings = Array.Exists(peaks, peak => peak.IsWithinReach)
            ? Array.ConvertAll(field.Radiators, field.HighestModelled)
            : null;
        Func<int, RoofPlane?>? overheadOf = Array.Exists(peaks, peak => peak.Region.Ceiling is not null)
            ? box => owners[box].Peak.Region.Ceiling
            : null;
        using BoxLevel first = new(field.Radiators, Frame.World, ceilings) { OverheadOf = overheadOf, Trust = BoxLevel.SearchTrust };
        using BoxLevel second = new(field.Radiators, Frame.World, ceilings) { OverheadOf = overheadOf, Trust = BoxLevel.SearchTrust };
        (BoxLevel open, BoxLevel next) = (first, second);
        foreach (Peak peak in peaks)
        {
            Box whole = peak.Region.Shape.IsInverted ? GroundBox(peak) : peak.Region.Bounds;
            if (peak.Region.Clip(ref whole, peak.Region.Shape.Edges, out Position probe) is { } edges)
            {
                open.Add(whole, probe);
                owners.Add((peak, edges));
            }
        }

        Func<int, double> levelOf = i => goal.Enough(owners[i].Peak, siteRatio) / owners[i].Peak.Region.Transmission;
        for (int budget = goal.Budget; open.Count > 0 && !IsDecided; (open, next, owners, nextOwners) = (next, open, nextOwners, owners))
        {
            cancellation.ThrowIfCancellationRequested();
            budget -= open.Count;
            List<int> promising = [.. Enumerable.Range(0, open.Count)];
            open.KeepThoseOver(promising, levelOf);
            if (open.IsWorthSampling)
            {
                Sample(open, promising);
            }

            next.Clear();
            nextOwners.Clear();
            for (int i = 0; i < open.Count; i++)
            {
                Divide(open, i, next, siteRatio, budget);
            }
        }
    }

    /// <summary>A distance from every antenna beyond which even all their beams together stay under the best value so far.</summary>
    private double ReachOverGround(Peak peak)
    {
        double enough = goal.Ceiling ?? Math.Max(peak.Ratio, 0);
        double distance = field.Radiators.Max(radiator => radiator.Body.Reach + Math.Abs(radiator.Antenna.Position.Z));
        while ((peak.Bound = field.BoundBeyond(distance)) > enough && distance < Position.MaxCoordinate)
        {
            distance *= 1.5;
        }

        return distance;
    }

    private Box GroundBox(Peak peak)
    {
        double distance = ReachOverGround(peak);
        Position[] centres = [.. field.Radiators.Select(radiator => radiator.Frame.Origin)];
        Interval east = new(centres.Min(centre => centre.X) - distance, centres.Max(centre => centre.X) + distance);
        Interval north = new(centres.Min(centre => centre.Y) - distance, centres.Max(centre => centre.Y) + distance);
        return peak.Region.Over(east, north);
    }

    private void Sample(BoxLevel boxes, List<int> which)
    {
        foreach (int i in which)
        {
            if (rims.In(boxes[i]) is { } onRim)
            {
                climber.Try(owners[i].Peak, owners[i].Peak.Region.Nearest(onRim));
            }
        }

        climber.ClimbFromProbes(boxes, which, box => owners[box].Peak);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(BoxLevel boxes, int i, BoxLevel next, double siteRatio, int budget)
    {
        (Box box, (Peak peak, PlanShape.Edge[] edges)) = (boxes[i], owners[i]);
        double bound = boxes.Bound(i) * peak.Region.Transmission;
        if (bound <= goal.Enough(peak, siteRatio))
        {
            peak.Bound = Math.Max(peak.Bound, bound);
        }
        else if (peak.IsWithinReach && IsUnmodelled(box))
        {
            return;
        }
        else if (budget < 0 || box.LongestHalf < SmallestHalfEdge)
        {
            peak.Bound = Math.Max(peak.Bound, Math.Min(bound, field.UpperBound(box, Frame.World).Ratio * peak.Region.Transmission));
            peak.RanOutOfBudget |= budget < 0;
        }
        else
        {
            (Box low, Box high) = box.Split(Proportions(box));
            foreach (Box half in (ReadOnlySpan<Box>)[low, high])
            {
                Box part = half;
                if (peak.Region.Clip(ref part, edges, out Position probe) is { } crossing)
                {
                    next.Add(part, probe, boxes, i);
                    nextOwners.Add((peak, crossing));
                }
            }
        }
    }

    private Vector3D Proportions(in Box box)
    {
        double steepest = 0;
        foreach (Radiator radiator in field.Radiators)
        {
            Position at = radiator.Frame.Origin;
            (double x, double y, double z) = (at.X - box.Centre.X, at.Y - box.Centre.Y, at.Z - box.Centre.Z);
            steepest = double.MaxNative(steepest, z * z / ((x * x) + (y * y) + 1e-9));
        }

        double across = LeastFlatness * Flatness(Math.Sqrt(steepest));
        return new Vector3D(across, across, 1);
    }

    private bool IsUnmodelled(in Box box)
    {
        Position centre = new(box.Centre.X, box.Centre.Y, box.Centre.Z);
        foreach (Radiator radiator in field.Radiators)
        {
            if (
                radiator.Touches(centre)
                && PolarRange.Of(box, Frame.World, radiator.Frame) is var range
                && radiator.Body.Contains(range.Rho.High, range.Z.Farthest)
            )
            {
                return true;
            }
        }

        return false;
    }
}
