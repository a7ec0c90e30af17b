using Fieldbound.Input;

namespace Fieldbound.Formats.Files;

/// <summary>Where a site's files come from. Every reader goes through one, so a store decides all that a site can read.</summary>
internal abstract class FileStore
{
    /// <summary>What stands between the names of several files in one cell.</summary>
    public static readonly char[] ListSeparators = ['|', ';', '\n'];

    public static FileStore Disk { get; } = new DiskStore();

    public abstract bool Exists(string path);

    /// <summary>The files of a folder whose name matches a wildcard, in any letter case.</summary>
    public abstract string[] Match(string folder, string wildcard);

    /// <param name="path">The file.</param>
    /// <param name="namedAt">Where another file names this one, if it does.</param>
    /// <param name="maxBytes">The most that a file of its kind may hold.</param>
    public abstract InputFile Open(string path, InputPlace namedAt = default, int maxBytes = InputFile.MaxBytes);

    /// <summary>For a file of which only a part is needed. The stream can seek.</summary>
    public virtual Stream OpenStream(string path, InputPlace namedAt) => new MemoryStream(Open(path, namedAt).Bytes, writable: false);

    /// <summary>What was built from this store's files. A store whose files cannot change keeps it.</summary>
    public virtual T Remember<T>(object key, Func<T> build)
        where T : notnull => build();

    protected static InputException TooLarge(string path, int maxBytes) =>
        new(
            new InputPlace(path),
            Invariant($"The file is larger than {maxBytes >> 20} MB."),
            "Check that it is the right file, or split it."
        );
}
