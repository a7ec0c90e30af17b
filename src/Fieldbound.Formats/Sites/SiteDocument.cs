using System.Globalization;
using System.Text.Json.Nodes;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Fieldbound.Formats.Sites;

/// <summary>A site file as JSON, to edit and to write. Its antennas are inline, a row for each band, and every value is text.</summary>
internal static class SiteDocument
{
    public const string Antennas = "antennas";

    /// <summary>Names the column map that the rows were read with. It is kept for the next table, and changes no result.</summary>
    public const string KeptMap = "column_map";

    /// <summary>The site's name, location, antennas and doubts. Everything else is kept from <paramref name="rest"/>.</summary>
    public static JsonObject Of(Site site, JsonObject rest, Func<string, string> patternPath)
    {
        JsonObject document = new() { ["version"] = "1", ["name"] = site.Name };
        if (site.Location is { } origin)
        {
            document["location"] = new JsonObject { ["latitude"] = Text(origin.Latitude), ["longitude"] = Text(origin.Longitude) };
        }

        document[Antennas] = Json.Array(
            from antenna in site.Antennas.Concat(site.Removed)
            from band in antenna.Bands
            select (antenna, band),
            each => Row(each.antenna, each.band, patternPath)
        );
        foreach (
            (string key, JsonNode? value) in rest.Where(entry =>
                !document.ContainsKey(entry.Key) && entry.Key is not ("columns" or "sheet")
            )
        )
        {
            document[key] = value?.DeepClone();
        }

        StoredDoubts.Write(site, document);
        return document;
    }

    /// <summary>Makes its buildings a list with one item for each id. A later item would override an earlier one where an editor does not look.</summary>
    public static JsonObject WithBuildingsOnce(JsonObject document)
    {
        JsonNode?[] items = document["buildings"] switch
        {
            null => [],
            JsonArray list => [.. list],
            var one => [one],
        };
        JsonArray once = [.. items.Where(item => !IsChange(item)).Select(item => item?.DeepClone())];
        foreach (JsonObject change in items.Where(IsChange).Cast<JsonObject>())
        {
            JsonObject? own = once.OfType<JsonObject>()
                .FirstOrDefault(item => (item["id"] ?? item["name"])?.ToString() == change["id"]!.ToString());
            if (own is null)
            {
                once.Add(change.DeepClone());
                continue;
            }

            foreach ((string key, JsonNode? value) in change.Where(entry => HasValue(entry.Value)))
            {
                own[key] = value!.DeepClone();
            }
        }

        document["buildings"] = once.Count == 0 ? null : once;
        return document;

        static bool IsChange(JsonNode? item) => item is JsonObject keys && keys["id"] is not null && keys["polygon"] is null;
    }

    public static JsonObject Parse(InputFile siteFile) => ToJson(YamlGuard.Load(siteFile.Text, siteFile.Path))!.AsObject();

    /// <summary>Each row takes one line, so that a problem's line tells its row.</summary>
    public static string ToYaml(JsonObject document)
    {
        YamlMappingNode root = [];
        foreach ((string key, JsonNode? value) in document.Where(entry => HasValue(entry.Value)))
        {
            root.Add(Scalar(key), ToYaml(value!, depth: value is JsonArray || key is "report" or "columns" ? 0 : 1));
        }

        using StringWriter text = new(CultureInfo.InvariantCulture) { NewLine = "\n" };
        new YamlStream(new YamlDocument(root)).Save(
            new Emitter(text, new EmitterSettings().WithBestWidth(int.MaxValue).WithNewLine("\n")),
            assignAnchors: false
        );
        return text.ToString().TrimEnd('\n', '.') + "\n";
    }

    /// <summary>The list, and the index in it, of the item that a line of <see cref="ToYaml(JsonObject)"/> holds.</summary>
    public static (string List, int Index)? ItemAt(string yaml, int line)
    {
        string[] lines = yaml.Split('\n');
        int heading = line <= lines.Length && line > 0 ? Array.FindLastIndex(lines, line - 1, each => !each.StartsWith('-')) : -1;
        return heading >= 0 && heading < line - 1 ? (lines[heading].TrimEnd(':'), line - 2 - heading) : null;
    }

    public static string Text(double value) => Invariant($"{value + 0.0:R}");

    private static JsonObject Row(Antenna antenna, Band band, Func<string, string> patternPath)
    {
        (Field Field, string? Text)[] cells =
        [
            (Field.Id, antenna.Id),
            (Field.Operator, band.Operator),
            (Field.X, Text(antenna.Position.X)),
            (Field.Y, Text(antenna.Position.Y)),
            (Field.Roof, antenna.Roof?.Id),
            (Field.Height, Text(antenna.Roof is not null ? Math.Round(antenna.Position.Z - antenna.RoofMetres, 9) : antenna.Position.Z)),
            (
                Field.Azimuth,
                antenna.HasNoAzimuth && antenna.Azimuth == default ? null : Range(antenna.Azimuth.Degrees, antenna.AzimuthTo?.Degrees)
            ),
            (Field.MechanicalTilt, Range(antenna.MechanicalTilt.DegreesDown, antenna.MechanicalTiltTo?.DegreesDown)),
            (Field.ElectricalTilt, Range(band.ElectricalTilt?.DegreesDown, band.ElectricalTiltTo?.DegreesDown)),
            (Field.Frequency, Range(band.Frequency.Megahertz, band.UpperFrequency?.Megahertz)),
            (Field.Power, Range(band.Power?.Watts)),
            (Field.Eirp, Range(band.RadiatedPower?.Eirp.Watts)),
            (Field.Carriers, Unless(1, band.Carriers)),
            (Field.Loss, Unless(0, band.Loss.Db)),
            (Field.Duty, Unless(1, band.Duty)),
            (Field.PowerReduction, Unless(1, band.PowerReduction)),
            (Field.Gain, Range(band.Gain?.Dbi)),
            (Field.Pattern, band.NamedPatterns is { } named ? string.Join('|', named.Paths.Select(patternPath)) : null),
            (Field.PatternMirror, band.NamedPatterns?.Mirror == true ? "yes" : null),
            (Field.PatternTurn, Range(band.NamedPatterns?.Turn)),
            (Field.HorizontalWidth, Range(band.HorizontalBeamwidth?.Degrees)),
            (Field.VerticalWidth, Range(band.VerticalBeamwidth?.Degrees)),
            (Field.SideLobeGain, Range(band.SideLobeGain?.Dbi)),
            (Field.FrontToBack, Range(band.FrontToBack?.Db)),
            (Field.Length, Range(band.LengthMetres)),
            (Field.Diameter, Range(band.DiameterMetres)),
            (Field.Efficiency, Range(band.Efficiency)),
            (Field.Kind, band.Kind is { } kind ? Names.Of(kind) : null),
            (Field.ArrayColumns, Range(band.ArrayColumns)),
            (Field.ArrayRows, Range(band.ArrayRows)),
            (Field.Width, Range(band.WidthMetres)),
            (Field.SteeringAzimuth, Range(band.SteeringAzimuth?.From.Degrees, band.SteeringAzimuth?.To.Degrees)),
            (Field.SteeringTilt, Range(band.SteeringTilt?.From.DegreesDown, band.SteeringTilt?.To.DegreesDown)),
            (Field.Stage, band.Stage is { } stage ? Names.Of(stage) : null),
            (Field.Model, antenna.Model),
            (Field.Mount, antenna.Mount),
            (Field.Doubts, StoredDoubts.CellOf(band)),
        ];
        return new JsonObject(
            cells.Where(cell => cell.Text is not null).Select(cell => KeyValuePair.Create(cell.Field.Column, (JsonNode?)cell.Text))
        );

        static string? Range(double? from, double? to = null) =>
            from is null ? null
            : to is null ? Text(from.Value)
            : $"{Text(from.Value)}..{Text(to.Value)}";
        static string? Unless(double usual, double value) => value == usual ? null : Text(value);
    }

    private static bool HasValue(JsonNode? node) =>
        node is not (null or JsonArray { Count: 0 } or JsonObject { Count: 0 }) && (node is not JsonValue || node.ToString().Length > 0);

    private static JsonNode? ToJson(YamlNode node) =>
        node switch
        {
            YamlMappingNode map => new JsonObject(
                map.Children.Select(pair => KeyValuePair.Create(pair.Key.ToString(), ToJson(pair.Value)))
            ),
            YamlSequenceNode list => Json.Array(list.Children, ToJson),
            YamlScalarNode { Style: ScalarStyle.Plain, Value: null or "" or "~" or "null" } => null,
            _ => ((YamlScalarNode)node).Value,
        };

    private static YamlNode ToYaml(JsonNode node, int depth) =>
        node switch
        {
            JsonObject map => new YamlMappingNode(
                map.Where(entry => HasValue(entry.Value))
                    .Select(entry => KeyValuePair.Create<YamlNode, YamlNode>(Scalar(entry.Key), ToYaml(entry.Value!, depth + 1)))
            )
            {
                Style = depth > 0 ? YamlDotNet.Core.Events.MappingStyle.Flow : YamlDotNet.Core.Events.MappingStyle.Block,
            },
            JsonArray list => new YamlSequenceNode(list.Select(item => item is null ? Scalar("") : ToYaml(item, depth + 1)))
            {
                Style = depth > 0 ? YamlDotNet.Core.Events.SequenceStyle.Flow : YamlDotNet.Core.Events.SequenceStyle.Block,
            },
            _ => Scalar(node.ToString()),
        };

    private static YamlScalarNode Scalar(string text) =>
        new(text)
        {
            Style =
                text is "" or "~" or "null"
                || text.Any(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029')
                || text.EndsWith('.')
                    ? ScalarStyle.DoubleQuoted
                    : ScalarStyle.Any,
        };
}
