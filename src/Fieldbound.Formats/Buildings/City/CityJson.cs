using System.Globalization;
using System.Text;
using System.Text.Json;
using Fieldbound.Formats.Files;
using Fieldbound.Quantities;
using static Fieldbound.Formats.Buildings.GeoJsonText;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads the buildings of CityJSON 1.0 to 2.0, and of CityJSONSeq, which has a header and then one feature to a line.</summary>
internal sealed class CityJson(InputFile file)
{
    private static readonly Position Missing = new(double.NaN, double.NaN, double.NaN);

    private readonly List<GeoFeature> features = [];
    private readonly List<string> otherTypes = [];
    private double[] scale = [1, 1, 1];
    private double[] shift = [0, 0, 0];
    private string? crs;
    private bool hasHeader;
    private Position[] vertices = [];

    /// <summary>The keys of an object come in any order, so the first one may be a long list of vertices.</summary>
    public static bool Knows(InputFile file, string start) =>
        start.Contains("\"CityObjects\"", StringComparison.Ordinal) || file.Bytes.AsSpan().IndexOf("\"CityObjects\""u8) >= 0;

    public FeatureFile Read()
    {
        try
        {
            Utf8JsonReader reader = new(Encoding.UTF8.GetBytes(file.Text.Replace(RecordSeparator, ' ')), Lenient);
            while (reader.Read())
            {
                using JsonDocument json = JsonDocument.ParseValue(ref reader);
                Add(json.RootElement);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            throw file.Refusal(
                "This is not valid CityJSON; it may be cut short.",
                "Export or fetch it again.",
                (int?)(error as JsonException)?.LineNumber + 1
            );
        }

        return new FeatureFile("CityJSON", features, crs) { IsCityModel = true, OtherTypes = otherTypes };
    }

    private static JsonElement[] Items(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } array ? [.. array.EnumerateArray()] : [];

    private static double[] Numbers(JsonElement? list) =>
        Array.ConvertAll(Items(list), number => GeoJsonFeature.NumberOf(number) ?? double.NaN);

    private static string TypeOf(JsonElement item) => Member(item, "type")?.ToString() ?? "";

    private void Add(JsonElement root)
    {
        if (Member(root, "transform") is { } transform)
        {
            scale = Numbers(Member(transform, "scale"));
            shift = Numbers(Member(transform, "translate"));
        }

        if (scale.Length != 3 || shift.Length != 3 || (TypeOf(root) == "CityJSONFeature" && !hasHeader))
        {
            throw file.Refusal("The file lacks the transform that places its vertices.", "A CityJSONSeq must start with its header line.");
        }

        hasHeader = true;
        crs ??= Member(Member(root, "metadata"), "referenceSystem")?.ToString();
        vertices = Array.ConvertAll(Items(Member(root, "vertices")), vertex =>
            Numbers(vertex) is [var x, var y, var z]
                ? new Position((x * scale[0]) + shift[0], (y * scale[1]) + shift[1], (z * scale[2]) + shift[2])
                : Missing
        );
        Dictionary<string, JsonElement> objects = [];
        foreach (JsonProperty item in Member(root, "CityObjects")?.EnumerateObject() ?? default)
        {
            objects[item.Name] = item.Value;
        }

        otherTypes.AddRange(
            objects
                .Values.Select(TypeOf)
                .Where(type => !type.StartsWith("Building", StringComparison.Ordinal) && !CityObjects.IsStructure(type))
        );
        foreach (IGrouping<string, string> parts in objects.Keys.Where(IsTaken).GroupBy(WholeOf))
        {
            AddWhole(parts.Key, objects[parts.Key], parts.Select(id => objects[id]));
        }

        bool IsTaken(string id) => CityObjects.IsBuilding(TypeOf(objects[id])) || CityObjects.IsStructure(TypeOf(objects[id]));

        string WholeOf(string id)
        {
            const int deepest = 16;
            for (int depth = 0; depth < deepest; depth++)
            {
                id = Items(Member(objects[id], "parents"))
                    .Select(each => each.ToString())
                    .FirstOrDefault(each => objects.ContainsKey(each) && IsTaken(each))
                    ?? id;
            }

            return id;
        }
    }

    private void AddWhole(string id, JsonElement whole, IEnumerable<JsonElement> parts)
    {
        GeoFeature feature = FeatureFile.Next(features, file);
        feature.AddProperty("id", id);
        new GeoJsonFeature(feature).AddProperties(Member(whole, "attributes"));
        CityObjects.Add(
            feature,
            from part in parts.Index()
            from geometry in Items(Member(part.Item, "geometry"))
            let detail = double.TryParse(Member(geometry, "lod")?.ToString(), CultureInfo.InvariantCulture, out double lod) ? lod : 1
            from surface in SurfacesOf(geometry, feature)
            select ((object)part.Index, detail, surface)
        );
        if (CityObjects.IsStructure(TypeOf(whole)))
        {
            CityObjects.SetAside(feature);
        }
    }

    private IEnumerable<CitySurface> SurfacesOf(JsonElement geometry, GeoFeature feature)
    {
        JsonElement[] kinds = Items(Member(Member(geometry, "semantics"), "surfaces"));
        JsonElement? boundaries = Member(geometry, "boundaries");
        int? listsOverSurface = TypeOf(geometry) switch
        {
            "MultiSurface" or "CompositeSurface" => 1,
            "Solid" => 2,
            "MultiSolid" or "CompositeSolid" => 3,
            _ => null,
        };
        if (listsOverSurface is { } depth)
        {
            return Under(boundaries, Member(Member(geometry, "semantics"), "values"), depth);
        }

        // Points, lines, and the anchor of a template.
        Position[] points = [.. Items(boundaries).SelectMany(each => Items(each).DefaultIfEmpty(each)).Select(VertexOf)];
        feature.AddDamaged(points.Where(point => double.IsFinite(point.X)).Select(point => (point.X, point.Y)));
        return [];

        // The values of the semantics are nested as the boundaries are.
        IEnumerable<CitySurface> Under(JsonElement? list, JsonElement? values, int levels)
        {
            if (levels > 0)
            {
                JsonElement[] own = Items(values);
                return Items(list).SelectMany((item, i) => Under(item, i < own.Length ? own[i] : null, levels - 1));
            }

            string? kind =
                values is { } value && GeoJsonFeature.NumberOf(value) is { } index ? TypeOf(kinds.ElementAtOrDefault((int)index)) : null;
            return [new CitySurface(Array.ConvertAll(Items(list), ring => Array.ConvertAll(Items(ring), VertexOf)), kind)];
        }
    }

    private Position VertexOf(JsonElement index) =>
        GeoJsonFeature.NumberOf(index) is { } i && double.IsInteger(i) && i >= 0 && i < vertices.Length ? vertices[(int)i] : Missing;
}
