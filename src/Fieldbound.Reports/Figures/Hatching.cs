namespace Fieldbound.Reports.Figures;

/// <summary>Parallel lines within rings, which tell areas apart where colours are lost.</summary>
internal static class Hatching
{
    /// <param name="rings">One inside another is a hole.</param>
    /// <param name="slope">1 rises to the right, and −1 falls.</param>
    /// <param name="pitch">From one line to the next, measured upward.</param>
    public static IEnumerable<(double X, double Y)[]> Of(IEnumerable<(double X, double Y)[]> rings, int slope, double pitch)
    {
        // Line n holds the points with y − slope·x = n·pitch.
        IEnumerable<(long Line, double X)> crossings =
            from ring in rings
            from edge in ring.Zip(ring.Skip(1).Append(ring[0]))
            let start = (edge.First.Y - (slope * edge.First.X)) / pitch
            let end = (edge.Second.Y - (slope * edge.Second.X)) / pitch
            let first = (long)Math.Ceiling(Math.Min(start, end))
            from step in Enumerable.Range(0, (int)((long)Math.Ceiling(Math.Max(start, end)) - first))
            select (first + step, double.Lerp(edge.First.X, edge.Second.X, (first + step - start) / (end - start)));
        return from line in crossings.GroupBy(crossing => crossing.Line, crossing => crossing.X)
            from ends in line.Order().Chunk(2)
            select Array.ConvertAll(ends, x => (x, (line.Key * pitch) + (slope * x)));
    }
}
