using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fieldbound.Fleets;
using Fieldbound.Formats.Results;
using Fieldbound.Input;

namespace Fieldbound.Formats.Registers;

/// <summary>A register's result as CSV and as GeoJSON.</summary>
internal static class FleetTable
{
    public static string CsvHeader => string.Join(',', FleetColumns.Headers) + "\n";

    public static string CsvLine(FleetRow row) => string.Join(',', row.Cells.Select(Cell)) + "\n";

    /// <summary>With a byte-order mark, without which spreadsheets misread accents.</summary>
    public static void WriteCsv(Stream stream, IEnumerable<FleetRow> rows)
    {
        using StreamWriter text = new(stream, Encoding.UTF8, leaveOpen: true);
        foreach (string line in rows.Select(CsvLine).Prepend(CsvHeader))
        {
            text.Write(line);
        }
    }

    /// <summary>A point for each station, or no geometry for one that has no position.</summary>
    public static void WriteGeoJson(Stream stream, IEnumerable<FleetRow> rows)
    {
        using Utf8JsonWriter json = new(
            stream,
            new JsonWriterOptions { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.Create(System.Text.Unicode.UnicodeRanges.All) }
        );
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteNumber("version", Json.FormatVersion);
        json.WriteStartArray("features");
        foreach (FleetRow row in rows)
        {
            new JsonObject
            {
                ["type"] = "Feature",
                ["geometry"] = row.Latitude is null
                    ? null
                    : new JsonObject { ["type"] = "Point", ["coordinates"] = new JsonArray(row.Longitude, row.Latitude) },
                ["properties"] = new JsonObject(
                    FleetColumns.Headers.Zip(row.Cells, (name, value) =>
                        KeyValuePair.Create(name, value is double number ? number : (JsonNode?)(string?)value)
                    )
                ),
            }.WriteTo(json);
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula. Semicolons are quoted, since some locales split at them.</summary>
    private static string Cell(object? value)
    {
        if (value is not string text)
        {
            return Invariant($"{value}");
        }

        text = Wording.OneLine(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
