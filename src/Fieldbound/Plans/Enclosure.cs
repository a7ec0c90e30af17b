using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Fieldbound.Plans;

/// <summary>A polygon that loses one corner at a time, each time by the step that adds the least area. It only ever grows.</summary>
internal sealed class Enclosure
{
    public const int FewestCorners = 4;

    /// <summary>Anticlockwise.</summary>
    private readonly List<Coordinate> corners;

    public Enclosure(Polygon polygon)
    {
        Coordinate[] ring = polygon.Shell.Coordinates;
        corners = [.. Orientation.IsCCW(ring) ? ring[..^1] : Enumerable.Reverse(ring[..^1])];
    }

    public int Count => corners.Count;

    public Polygon Polygon => new(new LinearRing([.. corners, corners[0]]));

    /// <summary>False if no corner can go.</summary>
    public bool Reduce()
    {
        if (Next() is not { } step)
        {
            return false;
        }

        corners[(step.Index + 1) % Count] = step.Meeting ?? At(step.Index + 1);
        corners.RemoveAt(step.Index);
        return true;
    }

    private static double Turn(Coordinate a, Coordinate b, Coordinate c) => ((b.X - a.X) * (c.Y - b.Y)) - ((b.Y - a.Y) * (c.X - b.X));

    private Coordinate At(int i) => corners[(i + Count) % Count];

    private Step? Next() =>
        Count <= FewestCorners
            ? null
            : Enumerable.Range(0, Count).Select(StepAt).OfType<Step>().OrderBy(step => step.Cost).FirstOrDefault(StaysSimple);

    /// <summary>A hollow corner is bridged. A side between two outer corners is dropped, and its neighbours run on until they meet.</summary>
    private Step? StepAt(int i)
    {
        const double straight = 1e-9;
        (Coordinate before, Coordinate start, Coordinate end, Coordinate after) = (At(i - 1), At(i), At(i + 1), At(i + 2));
        double turn = Turn(before, start, end);
        if (turn <= straight)
        {
            return new Step(i, null, -turn / 2);
        }

        double converging = ((start.X - before.X) * (after.Y - end.Y)) - ((start.Y - before.Y) * (after.X - end.X));
        double along = Turn(start, end, after) / converging;
        return converging > straight && along >= 0
            ? new Step(
                i,
                new Coordinate(start.X + (along * (start.X - before.X)), start.Y + (along * (start.Y - before.Y))),
                along * turn / 2
            )
            : null;
    }

    private bool StaysSimple(Step step)
    {
        int i = step.Index;
        Coordinate[] added = step.Meeting is { } meeting ? [At(i), meeting, At(i + 1)] : [At(i - 1), At(i), At(i + 1)];
        Triangle triangle = new(added[0], added[1], added[2]);
        Envelope around = new(added);
        LineSegment[] sides = step.Meeting is null ? [new(added[0], added[2])] : [new(added[0], added[1]), new(added[1], added[2])];
        for (int j = i + 2; j < i + Count - 1; j++)
        {
            bool isFar = j + 1 < i + Count - 1 && (step.Meeting is null || j > i + 2);
            if (
                (step.Cost > 0 && around.Contains(At(j)) && Triangle.Intersects(triangle.P0, triangle.P1, triangle.P2, At(j)))
                || (
                    isFar
                    && around.Intersects(At(j), At(j + 1))
                    && Array.Exists(sides, side => side.Intersection(new(At(j), At(j + 1))) is not null)
                )
            )
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes the corner at an index away. With a meeting point, that takes the place of the next corner.</summary>
    private sealed record Step(int Index, Coordinate? Meeting, double Cost);
}
