using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Web;

/// <summary>Turns drafts into sites, by the reader that the command uses. It remembers the last few files, and the last assessment.</summary>
internal sealed class Workbench
{
    public const string SiteName = "site.yaml";

    private readonly Memo<string, MemoryStore> stores = new(2);
    private Tuple<string, Assessment>? last;

    public static string HashOf(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach ((string name, byte[] bytes) in files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            hash.AppendData(Encoding.UTF8.GetBytes(Invariant($"{name.Length} {name} {bytes.Length} ")));
            hash.AppendData(bytes);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    public static Site Read(JsonObject document, FileStore store, bool heightIsOptional = false)
    {
        string yaml = SiteDocument.ToYaml(document);
        try
        {
            return SiteLoader.Load(
                new InputFile(SiteName, Encoding.UTF8.GetBytes(yaml), store),
                new SiteReadOptions { Store = store, HeightIsOptional = heightIsOptional }
            );
        }
        catch (InputException refusal)
        {
            throw new DraftException(refusal, yaml);
        }
    }

    public static MemoryStore NewStore(Dictionary<string, byte[]>? files) => new(Checked(files));

    /// <summary>The same files get the same store, and with it the patterns and tables that were built from them.</summary>
    public MemoryStore StoreOf(Draft draft) => stores.Get(HashOf(Checked(draft.Files)), _ => NewStore(draft.Files));

    public Site Read(Draft draft) => Read(draft.Site, StoreOf(draft));

    /// <summary>The site file and the files that it needs, as they are to lie beside it.</summary>
    public Dictionary<string, byte[]> FilesOf(Draft draft)
    {
        RecordingStore store = new(StoreOf(draft));
        Read(draft.Site, store);
        Dictionary<string, byte[]> files = store
            .Opened.DistinctBy(file => MemoryStore.Tidy(file.Key))
            .ToDictionary(file => MemoryStore.Tidy(file.Key), file => file.Value);
        files[SiteName] = Encoding.UTF8.GetBytes(SiteDocument.ToYaml(draft.Site));
        return files;
    }

    /// <summary>The result, the scene and the report of one draft share its assessment.</summary>
    public Assessment Assess(Draft draft, CancellationToken cancellation)
    {
        string key = $"{HashOf(draft.Files ?? [])}{draft.Options}{draft.Site.ToJsonString()}";
        return (
            last is { } known && known.Item1 == key
                ? known
                : last = Tuple.Create(key, Assessment.Of(Read(draft), draft.ToFieldOptions(), cancellation))
        ).Item2;
    }

    private static Dictionary<string, byte[]> Checked(Dictionary<string, byte[]>? files) =>
        files?.Any(file => file.Value is null) == true ? throw new BadHttpRequestException("A file has no content.") : files ?? [];
}
