using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Measurements;

/// <summary>Says which given values add up.</summary>
internal static class MeasuredSpots
{
    /// <summary>Our judgement: a probe is swept over a person's space, so each band's highest value may lie this many metres from another's.</summary>
    private const double SweptMetres = Place.PersonHeight;

    /// <summary>For each point, the values that were taken there, and those together with the ones within a sweep of it.</summary>
    public static IEnumerable<(T[] Own, T[] Swept)> Of<T>(IEnumerable<T> items, Func<T, Measurement> valueOf)
    {
        ILookup<Position, T> byPoint = items.ToLookup(item => valueOf(item).Position);
        ILookup<(double, double), Position> bySquare = byPoint.ToLookup(point => SquareOf(point.Key, 0, 0), point => point.Key);
        foreach (IGrouping<Position, T> point in byPoint)
        {
            IEnumerable<T> swept =
                from east in Enumerable.Range(-1, 3)
                from north in Enumerable.Range(-1, 3)
                from other in bySquare[SquareOf(point.Key, east, north)]
                where Vector3D.Between(point.Key, other).Length <= SweptMetres
                from item in byPoint[other]
                select item;
            yield return ([.. point], [.. swept]);
        }
    }

    /// <summary>Each frequency adds its highest value, also two carriers of one band. A value of all bands stands beside their sum.</summary>
    public static double Total<T>(IEnumerable<T> items, Func<T, Measurement> valueOf, Func<T, double> part) =>
        items
            .GroupBy(item => valueOf(item).Frequency is null)
            .Max(alike => alike.GroupBy(item => (valueOf(item).Frequency, valueOf(item).UpperFrequency)).Sum(same => same.Max(part)));

    private static (double, double) SquareOf(Position point, int east, int north) =>
        (Math.Floor(point.X / SweptMetres) + east, Math.Floor(point.Y / SweptMetres) + north);
}
