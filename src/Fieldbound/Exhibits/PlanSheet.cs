using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using Rings = (double X, double Y)[][];

namespace Fieldbound.Exhibits;

/// <summary>One surface's plan, ready to draw. Areas are closed rings, of which one inside another is a hole.</summary>
internal sealed class PlanSheet
{
    /// <summary>A report draws so many surfaces, the worst. The JSON and the DXF have all.</summary>
    public const int MostDrawn = 12;

    private const int MostOperators = 6;

    private PlanSheet(SurfacePlan plan, Assessment assessment, CancellationToken cancellation)
    {
        Plan = plan;
        Walkable = RingsOf(plan.Walkable);
        OverPublic = RingsOf(plan.Public.Hot);
        OverOccupational = RingsOf(plan.Occupational.Hot);
        Tenfold = RingsOf(plan.Tenfold);
        Places = [.. assessment.Site.Places.Where(place => IsOn(plan, place, assessment.Site))];
        Setting = SettingOut.Of(plan);
        Operators = plan.Barriers.Count == 0 ? [] : OperatorAreas(plan, assessment, cancellation);
    }

    public SurfacePlan Plan { get; }

    public Rings Walkable { get; }

    public Rings OverPublic { get; }

    public Rings OverOccupational { get; }

    public Rings Tenfold { get; }

    /// <summary>The named places that lie on it or over it.</summary>
    public IReadOnlyList<Place> Places { get; }

    public SettingOut Setting { get; }

    /// <summary>None where there is one operator only, or nothing is over a limit.</summary>
    public IReadOnlyList<OperatorArea> Operators { get; }

    public static PlanSheet[] Of(Assessment assessment, CancellationToken cancellation) =>
        [.. assessment.Surfaces.Where(plan => plan.IsDrawn).Take(MostDrawn).Select(plan => new PlanSheet(plan, assessment, cancellation))];

    private static bool IsOn(SurfacePlan plan, Place place, Site site) =>
        place.Id != plan.Id
        && !place.IsUnknownGround
        && WalkingSurface.Of(place, site) is var own
        && (
            plan.Surface.Outline is null
                ? place.OnRoofOf is null
                : own.Touches(plan.Surface) && own.Level > plan.LevelMetres - Place.PersonHeight
        );

    private static Rings RingsOf(Geometry area) => [.. Footprint.RingsOf(area)];

    private static OperatorArea[] OperatorAreas(SurfacePlan plan, Assessment assessment, CancellationToken cancellation)
    {
        string?[] names = [.. assessment.Site.Antennas.SelectMany(antenna => antenna.Bands).Select(band => band.Operator).Distinct()];
        if (names.Length is 1 or > MostOperators)
        {
            return [];
        }

        ExposureField all = new(
            assessment.Site with
            {
                Limits = plan.Surface.Limits,
            },
            assessment.Options with
            {
                Group = ExposureGroup.Public,
            }
        );
        return Cores.Map(names, name => new OperatorArea(name, Over(Shares.ResponsibleRatio, name), Over(1, name)), cancellation);

        Rings Over(double level, string? name) =>
            RingsOf(SurfacePlanner.Over(level, plan, all, source => source.Band.Operator == name ? 1 : 0, cancellation));
    }
}

/// <summary>Where one operator alone passes 5% of the public's limit, and where it passes all of it.</summary>
internal sealed record OperatorArea(string? Name, Rings OverShare, Rings OverLimit);
