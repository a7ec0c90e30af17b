using Fieldbound.Assessments;

namespace Fieldbound.Exhibits;

/// <summary>An assessment with what its plans and side views show.</summary>
/// <param name="Assessment">The assessment.</param>
/// <param name="Zones">In the order of the site's antennas.</param>
/// <param name="Ground">The exposure on the ground.</param>
/// <param name="Sheets">The plans of the surfaces where a limit is approached.</param>
internal sealed record SiteViews(
    Assessment Assessment,
    IReadOnlyList<OutlinedZones> Zones,
    GroundMap Ground,
    IReadOnlyList<PlanSheet> Sheets
)
{
    public static SiteViews Of(Assessment assessment, Func<PlanWindow, PlanWindow> widenMap, CancellationToken cancellation)
    {
        OutlinedZones[] zones = Cores.Map(assessment.Antennas, OutlinedZones.Of, cancellation);
        return new SiteViews(assessment, zones, new GroundMap(assessment, zones, widenMap), PlanSheet.Of(assessment, cancellation));
    }
}
