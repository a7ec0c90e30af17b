using System.Text;
using System.Text.Json;
using Fieldbound.Formats.Files;

namespace Fieldbound.Formats.Buildings;

/// <summary>Splits GeoJSON into its features: a collection, a list, one feature, or one to a line as in RFC 8142.</summary>
internal static class GeoJsonText
{
    public const char RecordSeparator = '\u001E';

    public static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowMultipleValues = true,
    };

    /// <summary>The coordinate system is that of the legacy <c>crs</c> member, if there is one.</summary>
    public static FeatureFile Read(InputFile file)
    {
        List<GeoFeature> features = [];
        HashSet<string> systems = [];
        try
        {
            Utf8JsonReader reader = new(Encoding.UTF8.GetBytes(file.Text.Replace(RecordSeparator, ' ')), Lenient);
            while (reader.Read())
            {
                using JsonDocument json = JsonDocument.ParseValue(ref reader);
                systems.UnionWith(CrsOf(json.RootElement) is { } crs ? [crs] : []);
                foreach (JsonElement item in ItemsOf(json.RootElement, file))
                {
                    new GeoJsonFeature(FeatureFile.Next(features, file)).Read(item);
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw file.Refusal(
                "This is not valid JSON; it may be cut short.",
                "Export the buildings as GeoJSON again.",
                (int?)(error as JsonException)?.LineNumber + 1
            );
        }

        return systems.Count <= 1
            ? new FeatureFile("GeoJSON", features, systems.FirstOrDefault())
            : throw file.Refusal("The file's lines name different coordinate systems.", "Export it in one.");
    }

    public static JsonElement? Member(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } holder
        && holder.TryGetProperty(name, out JsonElement value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    private static JsonElement[] ItemsOf(JsonElement root, InputFile file)
    {
        if ((Member(root, "features") ?? root) is { ValueKind: JsonValueKind.Array } list)
        {
            return [.. list.EnumerateArray().Take(FeatureFile.MostFeatures + 1)];
        }

        return Member(root, "geometry") is not null || Member(root, "type")?.ToString() == "Feature"
            ? [root]
            : throw file.Refusal("This is not a GeoJSON feature or feature collection.", "Export the buildings as GeoJSON.");
    }

    private static string? CrsOf(JsonElement root)
    {
        JsonElement? crs = Member(root, "crs");
        JsonElement? properties = Member(crs, "properties");
        return (Member(properties, "name") ?? Member(properties, "code") ?? crs)?.ToString();
    }
}
