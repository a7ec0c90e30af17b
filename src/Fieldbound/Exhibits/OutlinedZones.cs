using Fieldbound.Antennas;
using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Zones;

namespace Fieldbound.Exhibits;

/// <summary>An antenna's zones with their outlines, which several figures share.</summary>
internal sealed record OutlinedZones(AntennaZones Zones, ZoneOutline Public, ZoneOutline Occupational)
{
    /// <summary>Upright at the antenna's centre, and facing its azimuth.</summary>
    public Frame Frame => Zones.Public.Space.Frame;

    /// <summary>Half the length of a panel or an omni, in metres.</summary>
    public double HalfLength => Own.Body.HalfLength;

    /// <summary>Half the antenna's size as it is seen from the side, which for a dish is its radius.</summary>
    public double HalfHeight => Own.Emissions[0].Source.Dish is null ? Own.Body.HalfLength : Own.Body.Radius;

    /// <summary>The public zone's box as a closed ring, in metres east and north.</summary>
    public (double X, double Y)[] BoxFromAbove
    {
        get
        {
            double side = Zones.Public.WidthMetres / 2;
            double back = -Zones.Public.BackMetres;
            double front = Zones.Public.FrontMetres;
            return [OnPlan(-side, back), OnPlan(side, back), OnPlan(side, front), OnPlan(-side, front), OnPlan(-side, back)];
        }
    }

    /// <summary>The least by which the public zone's box stays over the ground, in metres.</summary>
    public double ClearanceMetres
    {
        get
        {
            PlanWindow box = PlanWindow.Around(BoxFromAbove);
            return Frame.Origin.Z - Zones.Public.BelowMetres - (Zones.Public.Space.Field.Site.Ground?.Over(box.East, box.North).High ?? 0);
        }
    }

    /// <summary>The highest roof under the antenna, with its z there. Null over open ground.</summary>
    public (string Id, double Z)? RoofBelow =>
        (
            from building in Zones.Public.Space.Field.Site.Buildings
            where building.Carries(Zones.Antenna)
            let z = building.BaseZ + building.HeightNear(Frame.Origin.X, Frame.Origin.Y)
            where z <= Frame.Origin.Z
            orderby z descending
            select ((string, double)?)(building.Id, z)
        ).FirstOrDefault();

    private Radiator Own => Zones.Public.Space.Own;

    public static OutlinedZones Of(AntennaZones zones) => new(zones, ZoneOutline.Of(zones.Public), ZoneOutline.Of(zones.Occupational));

    /// <summary>Metres east and north, from metres to the right of the antenna and in front of it.</summary>
    public (double X, double Y) OnPlan(double right, double forward)
    {
        Position point = Frame.ToWorld(new Vector3D(right, forward, 0));
        return (point.X, point.Y);
    }
}
