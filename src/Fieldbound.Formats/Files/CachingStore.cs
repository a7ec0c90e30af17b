using System.Collections.Concurrent;
using Fieldbound.Input;

namespace Fieldbound.Formats.Files;

/// <summary>Reads each file once, for a run in which thousands of sites name the same few patterns. Threads may share it.</summary>
internal sealed class CachingStore(FileStore inner) : FileStore
{
    private readonly ConcurrentDictionary<string, InputFile> files = new();
    private readonly ConcurrentDictionary<object, object> built = new();

    public IEnumerable<InputFile> Opened => files.Values.OrderBy(file => file.Path, StringComparer.Ordinal);

    public override bool Exists(string path) => files.ContainsKey(path) || inner.Exists(path);

    public override string[] Match(string folder, string wildcard) => inner.Match(folder, wildcard);

    public override InputFile Open(string path, InputPlace namedAt = default, int maxBytes = InputFile.MaxBytes) =>
        files.GetOrAdd(path, _ => new InputFile(path, inner.Open(path, namedAt, maxBytes).Bytes, this));

    public override T Remember<T>(object key, Func<T> build) => (T)built.GetOrAdd(key, _ => build());
}
