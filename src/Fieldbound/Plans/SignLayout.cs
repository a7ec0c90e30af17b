using Fieldbound.Assessments;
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

        // What is closed with no run to hang a sign on still needs one.
        if (barriers.Where(barrier => barrier.Runs.Count == 0).MaxBy(WordOf) is { } unfenced && surface.Entries.Count == 0)
        {
            signs.Add(AtEntry(unfenced.Corners[0].X, unfenced.Corners[0].Y, null));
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
            return new Sign(highest, x, y, x - middle.X, y - middle.Y)
            {
                EntryId = id,
                ForbidsEntry = barriers.Any(barrier =>
                    barrier.Group == ExposureGroup.Occupational
                    && barrier.Area.IsWithinDistance(new Point(x, y), PlaceRules.FarthestEntryMetres)
                ),
            };
        }
    }

    /// <summary>An entry also leads to the places on its roof, and to the surfaces that adjoin it.</summary>
    public static void WarnOfWhatLiesBeyond(SurfacePlan[] plans)
    {
        foreach (SurfacePlan plan in plans.Where(plan => plan.Surface.Entries.Count > 0))
        {
            SignWord gravest = plans
                .Where(other => other.Barriers.Count > 0)
                .Where(other =>
                    plan.Surface.Adjoins(other.Surface)
                    || (
                        other.Surface.Part == PlacePart.Place
                        && other.LevelMetres >= plan.LevelMetres
                        && plan.Surface.Touches(other.Surface)
                    )
                )
                .Concat([plan])
                .SelectMany(each => each.Signs)
                .Max(sign => sign.Word);
            foreach (Sign sign in plan.Signs.Where(sign => sign.EntryId is not null))
            {
                sign.Word = gravest;
            }
        }
    }

    private static bool Serves(Sign sign, Sign other) =>
        double.Hypot(sign.X - other.X, sign.Y - other.Y) <= ServedMetres
        && Math.Abs(Math.IEEERemainder(sign.FacingDegrees - other.FacingDegrees, 360)) <= ServedDegrees;
}
