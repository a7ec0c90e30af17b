using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Fieldbound.Input;

namespace Fieldbound.Web;

/// <summary>Gives dropped rasters their part in a site. Only a raster's name tells the ground from a surface model, so the choice is said.</summary>
internal static partial class DroppedRasters
{
    private const string Terrain = "terrain";
    private const int MostNamed = 5;

    /// <summary>Terrain replaces the site's. The others serve its last file of outlines, or else are buildings themselves.</summary>
    public static void Attach(JsonObject site, IEnumerable<string> names, Findings findings)
    {
        foreach (IGrouping<string, string> alike in names.GroupBy(KeyOf))
        {
            JsonNode files = alike.Count() == 1 ? alike.First() : new JsonArray([.. alike.Select(name => (JsonNode)name)]);
            findings.Warn(
                "raster-dropped",
                $"By its name, {Wording.Some([.. alike], MostNamed)} is taken as {alike.Key}. To change that, see Buildings and places."
            );
            if (alike.Key == Terrain)
            {
                site[Terrain] = files;
            }
            else
            {
                ItemFor((site["buildings"] ??= new JsonArray()).AsArray())[alike.Key] = files;
            }
        }
    }

    private static string KeyOf(string path) =>
        OfHeights().IsMatch(Path.GetFileName(path)) ? "heights"
        : OfSurface().IsMatch(Path.GetFileName(path)) ? "surface"
        : Terrain;

    private static JsonObject ItemFor(JsonArray buildings)
    {
        JsonNode? last = buildings.LastOrDefault(item =>
            item is JsonValue || (item?["file"] ?? item?["surface"] ?? item?["heights"]) is not null
        );
        JsonObject item = last as JsonObject ?? new JsonObject { ["file"] = last?.DeepClone() };
        item.Remove("surface");
        item.Remove("heights");
        if (last is null)
        {
            buildings.Add(item);
        }
        else if (last is JsonValue)
        {
            buildings[buildings.IndexOf(last)] = item;
        }

        return item;
    }

    [GeneratedRegex("[nb]dsm|ndom|building", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OfHeights();

    [GeneratedRegex("(?<![a-z])(?:dsm|dom|mns)(?![a-z])|surface", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OfSurface();
}
