using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Assessments;

/// <summary>Finds the worst point by branch and bound: a box is halved until its bound is within a small gap of the best value found.</summary>
internal sealed class WorstPointSearch
{
    public const double PersonHeight = 2;

    private const double Gap = 0.015;

    /// <summary>The gap that is tried for when the wider one would straddle the limit.</summary>
    private const double FinestGap = 0.003;
    private const double SmallestHalfEdge = 1e-4;
    private const int MostBoxes = 4_000_000;

    private readonly ExposureField field;
    private Position best;
    private double bestRatio = -1;

    private WorstPointSearch(ExposureField field) => this.field = field;

    /// <summary>A box whose bound is not above this needs no more work.</summary>
    private double Enough => bestRatio > 1 ? bestRatio * (1 + Gap) : Math.Clamp(1, bestRatio * (1 + FinestGap), bestRatio * (1 + Gap));

    /// <summary>Searches from the ground to a person's height, out to any distance.</summary>
    public static WorstPoint OnGround(ExposureField field, CancellationToken cancellation)
    {
        WorstPointSearch search = new(field);
        search.Try([.. field.Radiators.SelectMany(AroundFoot)]);
        search.Climb(1);

        // Beyond some distance from every antenna, even all their beams together stay under the best value so far.
        double distance = field.Radiators.Max(radiator => radiator.Body.Reach);
        while (search.BoundBeyond(distance) > search.bestRatio && distance < Position.MaxCoordinate)
        {
            distance *= 1.5;
        }

        Position[] centres = [.. field.Radiators.Select(radiator => radiator.Frame.Origin)];
        Interval east = new(centres.Min(centre => centre.X) - distance, centres.Max(centre => centre.X) + distance);
        Interval north = new(centres.Min(centre => centre.Y) - distance, centres.Max(centre => centre.Y) + distance);
        Vector3D half = new((east.High - east.Low) / 2, (north.High - north.Low) / 2, PersonHeight / 2);
        double bound = search.Refine(new Box(new Vector3D(east.Low, north.Low, 0) + half, half), cancellation);
        search.Climb(0.25);
        return new WorstPoint(search.best, search.bestRatio, Math.Max(Math.Max(bound, search.bestRatio), search.BoundBeyond(distance)));
    }

    private static IEnumerable<Position> AroundFoot(Radiator radiator) =>
        from turn in Enumerable.Range(0, 8)
        let frame = Frame.Facing(radiator.Frame.Origin with { Z = PersonHeight }, Angle.FromDegrees(radiator.Antenna.MiddleAzimuth.Degrees + (45 * turn)), default)
        from step in Enumerable.Range(0, 32)
        select frame.ToWorld(new Vector3D(0, (radiator.Body.Reach + radiator.Frame.Origin.Z) * Math.Pow(1.25, step - 12), 0));

    private double BoundBeyond(double distance) =>
        field.Radiators.Aggregate(default(Load), (sum, radiator) => sum + radiator.UpperBound(PolarRange.Beyond(distance))).Ratio;

    /// <summary>Works through the boxes one size at a time, and returns the highest bound of those it set aside.</summary>
    private double Refine(Box space, CancellationToken cancellation)
    {
        ParallelOptions parallel = new() { CancellationToken = cancellation };
        BoxLevel open = new(field.Radiators, Frame.World), next = new(field.Radiators, Frame.World);
        open.Add(space);
        double highest = 0;
        for (int budget = MostBoxes; open.Count > 0; (open, next) = (next, open))
        {
            budget -= open.Count;
            BoxLevel boxes = open;
            boxes.SampleCentres(onAllCores: true);
            if (Try([.. Enumerable.Range(0, boxes.Count).Where(i => boxes.RatioAtCentre(i) > bestRatio).Select(i => Frame.World.ToWorld(boxes[i].Centre))]))
            {
                Climb(boxes[0].LongestHalf);
            }

            double enough = Enough;
            double[] bounds = new double[boxes.Count];
            Parallel.For(0, boxes.Count, parallel, i =>
            {
                boxes.MayPass(i, enough);
                bounds[i] = IsUnmodelled(boxes[i]) ? 0 : boxes.Bound(i);
            });
            next.Clear();
            for (int i = 0; i < boxes.Count; i++)
            {
                if (bounds[i] <= enough || budget < 0 || boxes[i].LongestHalf < SmallestHalfEdge)
                {
                    highest = Math.Max(highest, bounds[i] <= enough ? bounds[i] : field.UpperBound(boxes[i], Frame.World).Ratio);
                    continue;
                }

                (Box low, Box high) = boxes[i].Split(new Vector3D(1, 1, 1));
                next.Add(low, boxes, i);
                next.Add(high, boxes, i);
            }
        }

        return highest;
    }

    private bool IsUnmodelled(in Box box)
    {
        foreach (Radiator radiator in field.Radiators)
        {
            if (radiator.Touches(Frame.World.ToWorld(box.Centre))
                && PolarRange.Of(box, Frame.World, radiator.Frame) is var range && radiator.Body.Contains(range.Rho.High, range.Z.Farthest))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves the best point uphill with ever shorter steps. A high best value is what lets boxes be dropped early.</summary>
    private void Climb(double step)
    {
        for (int moves = 0; step > 1e-3 && moves < 200; moves++)
        {
            Position[] around = new Position[27];
            for (int i = 0; i < around.Length; i++)
            {
                around[i] = new Position(best.X + (step * ((i % 3) - 1)), best.Y + (step * ((i / 3 % 3) - 1)), Math.Clamp(best.Z + (step * ((i / 9) - 1)), 0, PersonHeight));
            }

            step *= Try(around) ? 1 : 0.5;
        }
    }

    private bool Try(Position[] points)
    {
        points = Array.FindAll(points, point => point.IsInRange);
        Exposure[] values = field.Evaluate(points);
        double before = bestRatio;
        for (int i = 0; i < points.Length; i++)
        {
            if (values[i].Ratio > bestRatio && field.IsModelled(points[i]))
            {
                (best, bestRatio) = (points[i], values[i].Ratio);
            }
        }

        return bestRatio > before;
    }
}
