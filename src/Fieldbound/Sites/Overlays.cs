using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Sites;

/// <summary>Areas on the plan, joined and cut. Each result has only polygons, and may be empty.</summary>
internal static class Overlays
{
    public static Geometry Union(IEnumerable<Geometry> areas) =>
        areas.Where(area => !area.IsEmpty).ToArray() is [_, ..] all ? AreasOf(OverlayNGRobust.Union(all)) : Polygon.Empty;

    public static Geometry Without(Geometry area, Geometry taken) =>
        taken.IsEmpty ? area : AreasOf(OverlayNGRobust.Overlay(area, taken, SpatialFunction.Difference));

    public static Geometry Within(Geometry area, Geometry other) =>
        AreasOf(OverlayNGRobust.Overlay(area, other, SpatialFunction.Intersection));

    private static Geometry AreasOf(Geometry figure) => Footprint.OfAreas(figure)?.Geometry ?? Polygon.Empty;
}
