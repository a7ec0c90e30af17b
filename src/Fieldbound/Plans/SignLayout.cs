using Fieldbound.Limits;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Plans;

/// <summary>Places a surface's signs.</summary>
internal static class SignLayout
{
    /// <summary>Our judgement: a sign serves a run of a barrier whose middle is within so many metres, and that faces within 60° of it.</summary>
    private const double ServedMetres = 5;
    private const double ServedDegrees = 60;

    public static Sign[] Of(WalkingSurface surface, IReadOnlyList<PlanBarrier> barriers, Geometry tenfold)
    {
        SignWord highest = barriers.Select(WordOf).DefaultIfEmpty(SignWord.Information).Max();
        List<Sign> signs = [.. surface.Entries.Select(entry => AtEntry(entry.X, entry.Y, entry.Id))];
        foreach (PlanBarrier barrier in barriers)
        {
            List<Sign> own = [];
            foreach (PlanShape.Edge run in barrier.Runs.OrderByDescending(run => double.Hypot(run.Dx, run.Dy)))
            {
                Sign sign = new(WordOf(barrier), run.At(0.5).X, run.At(0.5).Y, run.Dy, -run.Dx);
                own.AddRange(own.Exists(other => Serves(other, sign)) ? [] : [sign]);
            }

            signs.AddRange(own);
        }

        // A surface that is closed all over, and names no entry, still needs its sign.
        if (signs.TrueForAll(sign => sign.Word < highest) && barriers.Count > 0)
        {
            (double x, double y) = barriers.MaxBy(WordOf)!.Corners[0];
            signs.Add(AtEntry(x, y, null));
        }

        return [.. signs];

        SignWord WordOf(PlanBarrier barrier) =>
            barrier.Group == ExposureGroup.Public ? SignWord.Notice
            : Overlays.Within(barrier.Area, tenfold).IsEmpty ? SignWord.Caution
            : SignWord.Warning;

        // It is read on the way in, so it looks away from the middle of the surface.
        Sign AtEntry(double x, double y, string? id)
        {
            Point middle = (surface.Outline?.Geometry ?? barriers[0].Area).Centroid;
            return new Sign(highest, x, y, x - middle.X, y - middle.Y) { EntryId = id };
        }
    }

    private static bool Serves(Sign sign, Sign other) =>
        double.Hypot(sign.X - other.X, sign.Y - other.Y) <= ServedMetres
        && Math.Abs(Math.IEEERemainder(sign.FacingDegrees - other.FacingDegrees, 360)) <= ServedDegrees;
}
