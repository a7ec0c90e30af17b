using System.Text.RegularExpressions;
using Fieldbound.Input;

namespace Fieldbound.Formats.Buildings;

/// <summary>The materials that a map gives. A metal roof reflects as such. No loss is taken on a map's word.</summary>
internal static partial class MappedMaterials
{
    private const string RoofKey = "roofmaterial";
    private const string WallKey = "wallmaterial";

    public static bool HasMetalRoof(GeoFeature feature) => Metal().IsMatch(feature.Property(RoofKey) ?? "");

    public static void Warn(string name, List<GeoFeature> features, Findings findings)
    {
        if (features.Exists(feature => feature.Property(RoofKey, WallKey) is not null))
        {
            findings.Warn(
                "mapped-materials",
                $"{name}: of the materials in this file, only a metal roof is used, and only to reflect. For a loss, or a wall that reflects, name the material in the site file."
            );
        }
    }

    /// <summary>The values of OpenStreetMap's roof:material that are metals.</summary>
    [GeneratedRegex(@"metal|\btin\b|copper|zinc|steel|alumin|iron|lead|gold", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Metal();
}
