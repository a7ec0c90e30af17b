using System.Text.Json.Nodes;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers;
using Fieldbound.Sites;

namespace Fieldbound.Web;

/// <summary>Works dropped files into the draft.</summary>
internal sealed class Importer(ImportRequest request)
{
    private readonly Dictionary<string, byte[]> files = request.Draft.Files ?? [];
    private readonly MemoryStore store = new(request.Draft.Files ?? []);
    private readonly JsonArray patterns = [];
    private readonly List<string> unusedImages = [];
    private readonly Findings findings = new();
    private JsonObject document = request.Draft.Site.DeepClone().AsObject();

    /// <summary>The draft of a site file or table, with only the files that it still needs.</summary>
    public static JsonObject Open(Dictionary<string, byte[]> files, string name) =>
        new Importer(new ImportRequest(new Draft([], files), [name])).Run();

    public JsonObject Run()
    {
        ILookup<DroppedKind, string> dropped = request.Dropped.ToLookup(KindOf);
        if (dropped[DroppedKind.Archive].FirstOrDefault() is { } archive)
        {
            return Reopen(archive);
        }

        string[] main = [.. dropped[DroppedKind.Site].Any() ? dropped[DroppedKind.Site] : dropped[DroppedKind.Table]];
        Site? read = main switch
        {
            [] => null,
            [var only] => ReadAntennas(only, dropped[DroppedKind.Site].Any(), dropped[DroppedKind.ColumnMap].FirstOrDefault()),
            _ => throw new InputException(default, $"Several files hold antennas: {Wording.Some(main, 5)}.", "Drop one site at a time."),
        };
        string[] unnamed = [.. request.Dropped.Where(name => read?.Inputs.All(input => input.Name != Path.GetFileName(name)) != false)];
        foreach (string name in unnamed)
        {
            Attach(name, KindOf(name), isUnnamedTable: main.Length > 0);
        }

        DroppedRasters.Attach(document, unnamed.Intersect(dropped[DroppedKind.Raster]), findings);
        Site? site = document[SiteDocument.Antennas] is JsonArray { Count: > 0 } ? Workbench.Read(Readable(unnamed), store) : null;
        HashSet<string> spent =
        [
            .. main,
            .. unusedImages,
            .. files.Keys.Where(name => read?.Inputs.Any(Names(name)) == true && !site!.Inputs.Skip(1).Any(Names(name))),
        ];
        return new JsonObject
        {
            ["site"] = document,
            ["files"] = new JsonObject(
                files
                    .Where(file => !spent.Contains(file.Key))
                    .Select(file => KeyValuePair.Create(file.Key, (JsonNode?)Convert.ToBase64String(file.Value)))
            ),
            ["inputs"] = Json.Of((read?.Inputs ?? []).Concat(site?.Inputs.Skip(1) ?? []).DistinctBy(input => input.Name)),
            ["warnings"] = Json.Of(
                (read?.Warnings ?? []).Concat(site?.Warnings ?? []).Concat(findings.Warnings).DistinctBy(warning => warning.Message)
            ),
            ["patterns"] = patterns,
            ["unused"] = Json.Of(findings.Warnings),
        };

        static Func<InputRecord, bool> Names(string path) => input => input.Name == Path.GetFileName(path);
    }

    /// <summary>
    /// A table of values that was just dropped is taken in unread. If it is faulty or has no unit, the site then gets no result, and not
    /// one that leaves it out.
    /// </summary>
    private JsonObject Readable(string[] attached)
    {
        JsonObject copy = document.DeepClone().AsObject();
        if (copy["measurements"] is JsonValue file && attached.Contains(file.ToString()))
        {
            copy.Remove("measurements");
        }

        return copy;
    }

    private bool IsLogo(string name) => document["report"] is JsonObject report && report["logo"]?.ToString() == name;

    private DroppedKind KindOf(string name) => DroppedKinds.Of(store.Open(name));

    /// <summary>An archive replaces the draft and its files, as if its site file had been dropped with whatever came beside the archive.</summary>
    private JsonObject Reopen(string archive)
    {
        string[] beside = [.. request.Dropped.Where(name => name != archive)];
        Dictionary<string, byte[]> unpacked = SiteArchive.Unpack(store.Open(archive));
        Array.ForEach(beside, name => unpacked[name] = store.Open(name).Bytes);
        return new Importer(request with { Draft = new Draft([], unpacked), Dropped = [Workbench.SiteName, .. beside] }).Run();
    }

    /// <summary>A site file replaces the draft. A table replaces its antennas, and leaves its buildings and places.</summary>
    private Site ReadAntennas(string name, bool isSiteFile, string? map)
    {
        Site site = SiteFile.Read(
            name,
            new SiteReadOptions
            {
                Store = store,
                ColumnMap = map,
                Sheet = request.Sheet,
            }
        );
        if (!isSiteFile && site.Location is not null && document["location"] is not null)
        {
            // The draft's buildings are placed by its own origin, which the table's coordinates have to share.
            JsonObject around = new()
            {
                ["version"] = "1",
                ["name"] = site.Name,
                ["location"] = document["location"]!.DeepClone(),
                [SiteDocument.Antennas] = name,
                ["columns"] = map,
                ["sheet"] = request.Sheet,
            };
            site = Workbench.Read(around, store) is var placed ? placed with { Inputs = [.. placed.Inputs.Skip(1)] } : site;
        }

        document = SiteDocument.Of(site, isSiteFile ? SiteDocument.Parse(store.Open(name)) : document, MemoryStore.Tidy);
        if (map is not null && !isSiteFile)
        {
            document[SiteDocument.KeptMap] = map;
        }

        SiteDocument.WithBuildingsOnce(document);
        return site;
    }

    private void Attach(string name, DroppedKind kind, bool isUnnamedTable)
    {
        switch (kind)
        {
            case DroppedKind.Buildings
                when (document["buildings"] ??= new JsonArray()) is JsonArray list
                    && list.All(item => item is not JsonValue || item.ToString() != name):
                list.Add((JsonNode)name);
                break;
            case DroppedKind.LimitSet:
                LimitFile.Read(store, name, name, default, out _);
                document["limits"] = name;
                break;
            case DroppedKind.Measurements:
                document["measurements"] = name;
                break;
            case DroppedKind.Drawing:
                document["underlay"] = name;
                break;
            case DroppedKind.Image when !IsLogo(name):
                unusedImages.Add(name);
                findings.Warn(
                    "image-unused",
                    $"{Wording.OneLine(name)} is an image, and is not used. To make it the report's logo, choose it under Report."
                );
                break;
            case DroppedKind.Pattern:
                PatternFile file = PatternFile.Read(store, name, default);
                JsonObject about = PatternJson.Of(file);
                (about["file"], about["svg"]) = (name, HtmlRenderer.RenderSvg(PatternFigure.Of(Language.English, file.Patterns)));
                patterns.Add(about);
                break;
            case DroppedKind.Table when isUnnamedTable:
                throw new InputException(
                    new InputPlace(name),
                    "The site file does not name this table.",
                    "Drop the table alone, or name it in the site file."
                );
        }
    }
}
