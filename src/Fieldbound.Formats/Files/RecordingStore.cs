using Fieldbound.Input;

namespace Fieldbound.Formats.Files;

/// <summary>Notes each file that is read through it, to learn which files a site needs.</summary>
internal sealed class RecordingStore(FileStore inner) : FileStore
{
    public Dictionary<string, byte[]> Opened { get; } = [];

    public override bool Exists(string path) => inner.Exists(path);

    public override string[] Match(string folder, string wildcard) => inner.Match(folder, wildcard);

    public override InputFile Open(string path, InputPlace namedAt = default, int maxBytes = InputFile.MaxBytes) =>
        new(path, Opened[path] = inner.Open(path, namedAt, maxBytes).Bytes, this);
}
