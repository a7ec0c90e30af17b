using Fieldbound.Assessments;
using Fieldbound.Formats.Drawings;

namespace Fieldbound.Formats;

/// <summary>Writes an assessment's plans for CAD.</summary>
public static class PlanFile
{
    /// <summary>ASCII DXF in metres from the site's origin, with a layer for each kind of thing. docs/plans.md lists them.</summary>
    public static string ToDxf(Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        return DxfWriter.Write(assessment);
    }
}
