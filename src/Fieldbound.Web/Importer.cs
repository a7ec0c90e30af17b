using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Patterns;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Sites;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers;
using Fieldbound.Sites;

namespace Fieldbound.Web;

/// <summary>Finds out what each dropped file is, and works it into the draft.</summary>
internal sealed partial class Importer(ImportRequest request)
{
    private readonly Dictionary<string, byte[]> files = request.Draft.Files ?? [];
    private readonly MemoryStore store = new(request.Draft.Files ?? []);
    private readonly JsonArray patterns = [];
    private JsonObject document = request.Draft.Site.DeepClone().AsObject();

    private enum Kind
    {
        Site,
        Table,
        ColumnMap,
        LimitSet,
        Buildings,
        Logo,
        Pattern,
        SarTable,
    }

    /// <summary>The draft of a site file or table, with only the files that it still needs.</summary>
    public static JsonObject Open(Dictionary<string, byte[]> files, string name) => new Importer(new ImportRequest(new Draft([], files), [name])).Run();

    public JsonObject Run()
    {
        ILookup<Kind, string> dropped = request.Dropped.ToLookup(KindOf);
        string[] main = [.. dropped[Kind.Site].Any() ? dropped[Kind.Site] : dropped[Kind.Table]];
        Site? read = main switch
        {
            [] => null,
            [var only] => ReadAntennas(only, dropped[Kind.Site].Any(), dropped[Kind.ColumnMap].FirstOrDefault()),
            _ => throw new InputException(default, $"Several files hold antennas: {Wording.Some(main, 5)}.", "Drop one site at a time."),
        };
        foreach (string name in request.Dropped.Where(name => read?.Inputs.All(input => input.Name != Path.GetFileName(name)) != false))
        {
            Attach(name, KindOf(name), isUnnamedTable: main.Length > 0);
        }

        // A table's own warnings are not raised again once its rows are in the draft.
        Site? site = document[SiteDocument.Antennas] is JsonArray { Count: > 0 } ? Workbench.Read(document, store) : null;
        HashSet<string> spent = [.. main, .. files.Keys.Where(name => read?.Inputs.Any(Names(name)) == true && !site!.Inputs.Skip(1).Any(Names(name)))];
        return new JsonObject
        {
            ["site"] = document,
            ["files"] = new JsonObject(files.Where(file => !spent.Contains(file.Key)).Select(file => KeyValuePair.Create(file.Key, (JsonNode?)Convert.ToBase64String(file.Value)))),
            ["inputs"] = Json.Of((read?.Inputs ?? []).Concat(site?.Inputs.Skip(1) ?? []).DistinctBy(input => input.Name)),
            ["warnings"] = Json.Of((read?.Warnings ?? []).Concat(site?.Warnings ?? []).DistinctBy(warning => warning.Message)),
            ["patterns"] = patterns,
        };

        static Func<InputRecord, bool> Names(string path) => input => input.Name == Path.GetFileName(path);
    }

    [GeneratedRegex(@"^(antennas|columns|public):", RegexOptions.Multiline)]
    private static partial Regex TellingKey();

    private Kind KindOf(string name)
    {
        InputFile file = store.Open(name);
        string? text = file.IsZip || file.IsCompoundFile ? null : DecodedText.Of(file.Bytes)?.Text;
        string[] keys = [.. TellingKey().Matches(text ?? "").Select(match => match.Groups[1].Value)];
        return Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".PNG" or ".JPG" or ".JPEG" => Kind.Logo,
            ".YAML" or ".YML" => keys.Contains("antennas") || keys.Length == 0 ? Kind.Site : keys.Contains("columns") ? Kind.ColumnMap : Kind.LimitSet,
            ".GEOJSON" => Kind.Buildings,
            _ when text?.Contains("\"coordinates\"", StringComparison.Ordinal) == true => Kind.Buildings,
            _ when PatternReader.Knows(file) => Kind.Pattern,
            _ => new Findings().Attempt(() => new Table(file, Field.All, new Findings())) is { } table && table.HasColumn(Field.Distance) && !table.HasColumn(Field.Frequency) ? Kind.SarTable : Kind.Table,
        };
    }

    /// <summary>A site file replaces the draft. A table replaces its antennas, and leaves its buildings and places.</summary>
    private Site ReadAntennas(string name, bool isSiteFile, string? map)
    {
        Site site = SiteFile.Read(name, new SiteReadOptions { Store = store, ColumnMap = map, Sheet = request.Sheet });
        if (!isSiteFile && site.Location is not null && document["location"] is not null)
        {
            // The draft's buildings are placed by its own origin, which the table's coordinates have to share.
            JsonObject around = new() { ["version"] = "1", ["name"] = site.Name, ["location"] = document["location"]!.DeepClone(), [SiteDocument.Antennas] = name, ["columns"] = map, ["sheet"] = request.Sheet };
            site = Workbench.Read(around, store) is var placed ? placed with { Inputs = [.. placed.Inputs.Skip(1)] } : site;
        }

        document = SiteDocument.Of(site, isSiteFile ? SiteDocument.Parse(store.Open(name)) : document, MemoryStore.Tidy);
        document["buildings"] = document["buildings"] is { } one and not JsonArray ? new JsonArray(one.DeepClone()) : document["buildings"]?.DeepClone();
        return site;
    }

    private void Attach(string name, Kind kind, bool isUnnamedTable)
    {
        switch (kind)
        {
            case Kind.Buildings when (document["buildings"] ??= new JsonArray()) is JsonArray list && list.All(item => item is not JsonValue || item.ToString() != name):
                list.Add((JsonNode)name);
                break;
            case Kind.LimitSet:
                LimitFile.Read(store, name, name, default, out _);
                document["limits"] = name;
                break;
            case Kind.Logo:
                (document["report"] ??= new JsonObject())["logo"] = name;
                break;
            case Kind.Pattern:
                PatternFile file = PatternFile.Read(store, name, default);
                JsonObject about = PatternJson.Of(file);
                (about["file"], about["svg"]) = (name, HtmlRenderer.RenderSvg(PatternFigure.Of(Language.English, file.Patterns)));
                patterns.Add(about);
                break;
            case Kind.Table when isUnnamedTable:
                throw new InputException(new InputPlace(name), "The site file does not name this table.", "Drop the table alone, or name it in the site file.");
        }
    }
}
