using System.Text.Json;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;

namespace Fieldbound.Formats.Buildings;

/// <summary>One feature of a GeoJSON file, in the file's own coordinates.</summary>
/// <param name="Number">Counted from 1.</param>
/// <param name="Polygons">Each polygon's rings. Empty for a point or a line.</param>
/// <param name="Properties">The values as text, under keys of only lower-case letters and digits.</param>
internal sealed record GeoFeature(int Number, List<(double X, double Y)[][]> Polygons, Dictionary<string, string> Properties)
{
    private const int MaxFeatures = 200_000;

    public bool HasZ { get; private set; }

    public IEnumerable<(double X, double Y)> Corners => Polygons.SelectMany(rings => rings[0]);

    /// <returns>The features, and the name in the legacy <c>crs</c> member if there is one.</returns>
    public static (List<GeoFeature> Features, string? Crs) ReadAll(InputFile file, Findings findings)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(file.Text, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            JsonElement root = json.RootElement;
            JsonElement[] items = Member(root, "features") is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray().Take(MaxFeatures + 1)]
                : Member(root, "geometry") is not null ? [root]
                : throw file.Refusal("This is not a GeoJSON feature or feature collection.", "Export the buildings as GeoJSON.");
            JsonElement? crs = Member(root, "crs");
            return items.Length > MaxFeatures
                ? throw file.Refusal(Invariant($"There are more than {MaxFeatures} features."), "Cut the file down to the site's surroundings.")
                : ([.. items.Select((item, i) => Read(item, i + 1, file, findings))], (Member(Member(crs, "properties"), "name") ?? Member(Member(crs, "properties"), "code") ?? crs)?.ToString());
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw file.Refusal("This is not valid JSON; it may be cut short.", "Export the buildings as GeoJSON again.", (int?)(error as JsonException)?.LineNumber + 1);
        }
    }

    public InputPlace PlaceIn(InputFile file) => new(Invariant($"{file.Path}, feature {Number}"));

    public string? Property(params string[] keys) => keys.Select(Properties.GetValueOrDefault).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text))?.Trim();

    private static JsonElement? Member(JsonElement? parent, string name) =>
        parent is { ValueKind: JsonValueKind.Object } holder && holder.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static GeoFeature Read(JsonElement item, int number, InputFile file, Findings findings)
    {
        GeoFeature feature = new(number, [], []);
        foreach (JsonElement? holder in (JsonElement?[])[Member(item, "properties"), Member(Member(item, "properties"), "tags")])
        {
            foreach (JsonProperty property in holder is { ValueKind: JsonValueKind.Object } properties ? properties.EnumerateObject() : Enumerable.Empty<JsonProperty>())
            {
                feature.Properties.TryAdd(TextKey.Of(property.Name), property.Value.ToString());
            }
        }

        feature.Properties.TryAdd("id", Member(item, "id")?.ToString() ?? "");
        try
        {
            feature.Add(Member(item, "geometry"));
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            feature.Polygons.Clear();
            findings.Refuse(feature.PlaceIn(file), "Its coordinates are not rings of three or more points.", "Repair or remove the feature.");
        }

        return feature;
    }

    private void Add(JsonElement? geometry)
    {
        JsonElement coordinates = Member(geometry, "coordinates") ?? default;
        switch (Member(geometry, "type")?.ToString().ToUpperInvariant())
        {
            case "POLYGON":
                AddPolygon(coordinates);
                break;
            case "MULTIPOLYGON":
                coordinates.EnumerateArray().ToList().ForEach(AddPolygon);
                break;
            case "GEOMETRYCOLLECTION":
                Member(geometry, "geometries")?.EnumerateArray().ToList().ForEach(part => Add(part));
                break;

            // Some exports write a closed way as a line.
            case "LINESTRING" when coordinates.GetArrayLength() > 3 && Ring(coordinates) is var ring && ring[0] == ring[^1]:
                Polygons.Add([ring]);
                break;
            default:
                break;
        }
    }

    private void AddPolygon(JsonElement rings) => Polygons.AddRange(rings.GetArrayLength() == 0 ? [] : [[.. rings.EnumerateArray().Select(Ring)]]);

    private (double X, double Y)[] Ring(JsonElement points)
    {
        HasZ |= points[2].GetArrayLength() > 2 && points[2][2].ToString() is not ("0" or "0.0");
        (double X, double Y)[] ring = [.. points.EnumerateArray().Select(point => (point[0].GetDouble(), point[1].GetDouble()))];
        return Array.TrueForAll(ring, point => Math.Abs(point.X) < 5e7 && Math.Abs(point.Y) < 5e7) ? ring : throw new FormatException();
    }
}
