using System.Globalization;
using System.Text.Json;
using static Fieldbound.Formats.Buildings.GeoJsonText;

namespace Fieldbound.Formats.Buildings;

/// <summary>Fills a <see cref="GeoFeature"/> from GeoJSON.</summary>
internal sealed class GeoJsonFeature(GeoFeature feature)
{
    public void Read(JsonElement item)
    {
        JsonElement? properties = Member(item, "properties");
        AddProperties(properties);
        AddProperties(Member(properties, "tags"));
        feature.AddProperty("id", Member(item, "id")?.ToString() ?? "");
        Add(Member(item, "geometry"));
    }

    private static JsonElement[] Items(JsonElement? list) =>
        list is { ValueKind: JsonValueKind.Array } array ? [.. array.EnumerateArray()] : [];

    public void AddProperties(JsonElement? holder)
    {
        if (holder is { ValueKind: JsonValueKind.Object } properties)
        {
            foreach (JsonProperty property in properties.EnumerateObject())
            {
                string text =
                    property.Value.ValueKind == JsonValueKind.Array ? string.Join(';', Items(property.Value)) : property.Value.ToString();
                feature.AddProperty(property.Name, text);
            }
        }
    }

    private void Add(JsonElement? geometry)
    {
        JsonElement? coordinates = Member(geometry, "coordinates");
        switch (Member(geometry, "type")?.ToString().ToUpperInvariant())
        {
            case "POLYGON":
                AddPolygon(coordinates);
                break;
            case "MULTIPOLYGON":
                Array.ForEach(Items(coordinates), polygon => AddPolygon(polygon));
                break;
            case "GEOMETRYCOLLECTION":
                Array.ForEach(Items(Member(geometry, "geometries")), part => Add(part));
                break;

            // Some exports write a closed way as a line.
            case "LINESTRING" when RingOf(coordinates) is { Length: > 3 } ring && ring[0] == ring[^1]:
                feature.Polygons.Add([ring]);
                break;
            default:
                AddLoose(coordinates);
                break;
        }
    }

    /// <summary>A broken courtyard is left out, which only makes the building larger.</summary>
    private void AddPolygon(JsonElement? rings)
    {
        (double X, double Y)[]?[] read = [.. Items(rings).Select(ring => RingOf(ring))];
        if (read is [not null, ..])
        {
            feature.Polygons.Add([.. read.OfType<(double X, double Y)[]>()]);
            return;
        }

        int before = feature.LoosePoints.Count;
        AddLoose(rings);
        feature.IsDamaged |= feature.LoosePoints.Count > before;
    }

    private void AddLoose(JsonElement? coordinates)
    {
        if (PointOf(coordinates) is { } point)
        {
            feature.LoosePoints.Add(point);
            return;
        }

        Array.ForEach(Items(coordinates), part => AddLoose(part));
    }

    /// <summary>Null unless it is three or more points.</summary>
    private (double X, double Y)[]? RingOf(JsonElement? points)
    {
        (double X, double Y)?[] ring = [.. Items(points).Select(point => PointOf(point))];
        return ring.Length < 3 || ring.Contains(null) ? null : Array.ConvertAll(ring, point => point!.Value);
    }

    private (double X, double Y)? PointOf(JsonElement? point)
    {
        if (point is not { ValueKind: JsonValueKind.Array } numbers || NumberAt(0) is not { } x || NumberAt(1) is not { } y)
        {
            return null;
        }

        feature.AddZ(NumberAt(2) ?? 0);
        return (x, y);

        double? NumberAt(int i) =>
            i < numbers.GetArrayLength() && NumberOf(numbers[i]) is { } value && GeoFeature.IsCoordinate(value) ? value : null;
    }

    /// <summary>Some exports put each number in quotes.</summary>
    public static double? NumberOf(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Number when element.TryGetDouble(out double value) => value,
            JsonValueKind.String
                when double.TryParse(element.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) => value,
            _ => null,
        };
}
