using Fieldbound.Quantities;

namespace Fieldbound.Formats.Buildings;

/// <summary>What CityJSON and CityGML have in common: which of their objects and levels of detail become a building.</summary>
internal static class CityObjects
{
    /// <summary>Level 4 adds the interior, and is taken only if there is no other.</summary>
    private const double FinestOutside = 3.9;

    public static bool IsBuilding(string type) =>
        type is "Building" or "BuildingPart" or "BuildingInstallation" or "BuildingConstructiveElement";

    /// <summary>People can stand on these too.</summary>
    public static bool IsStructure(string type) => type.StartsWith("Bridge", StringComparison.Ordinal) || type == "OtherConstruction";

    /// <summary>Adds the surfaces of a building's parts to it, each at its finest level of detail. Level 0 is only an outline.</summary>
    public static void Add(GeoFeature feature, IEnumerable<(object Part, double Detail, CitySurface Surface)> surfaces)
    {
        (object Part, double Detail, CitySurface Surface)[] finest =
        [
            .. surfaces
                .GroupBy(each => each.Part)
                .SelectMany(part => part.GroupBy(each => each.Detail).MaxBy(level => level.Key > FinestOutside ? 0.99 : level.Key)!),
        ];
        foreach ((object part, double detail, CitySurface surface) in finest)
        {
            Position[] known = [.. surface.Rings.SelectMany(ring => ring).Where(IsPlace)];
            if (surface.Rings.Length == 0 || known.Length < surface.Rings.Sum(ring => ring.Length))
            {
                feature.AddDamaged(known.Select(corner => (corner.X, corner.Y)));
            }
            else if (surface.Rings[0].Length >= 3)
            {
                Position[][] rings = Array.FindAll(surface.Rings, ring => ring.Length >= 3);
                feature.Surfaces.Add(surface with { Rings = rings, Part = part, IsOutline = detail < 1 });
                feature.Polygons.Add(Array.ConvertAll(rings, ring => Array.ConvertAll(ring, corner => (corner.X, corner.Y))));
            }
        }

        static bool IsPlace(Position at) => GeoFeature.IsCoordinate(at.X) && GeoFeature.IsCoordinate(at.Y) && GeoFeature.IsCoordinate(at.Z);
    }

    /// <summary>A bridge is no building, so it counts only under the other reading of a doubt.</summary>
    public static void SetAside(GeoFeature structure)
    {
        Position[] corners = [.. structure.Surfaces.SelectMany(surface => surface.Rings[0])];
        structure.LoosePoints.AddRange(corners.Select(corner => (corner.X, corner.Y)));
        Array.ForEach(corners, corner => structure.AddZ(corner.Z));
        structure.IsStructure = true;
        structure.Surfaces.Clear();
        structure.Polygons.Clear();
    }
}
