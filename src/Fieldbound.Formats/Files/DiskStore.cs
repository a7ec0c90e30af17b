using Fieldbound.Input;

namespace Fieldbound.Formats.Files;

/// <summary>The file system.</summary>
internal sealed class DiskStore : FileStore
{
    public override bool Exists(string path) => File.Exists(path);

    public override string[] Match(string folder, string wildcard) =>
        Directory.Exists(folder)
            ? Directory.GetFiles(folder, wildcard, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            : [];

    public override InputFile Open(string path, InputPlace namedAt = default, int maxBytes = InputFile.MaxBytes) =>
        Guarded(path, namedAt, () =>
        {
            using FileStream stream = OpenFile(path);
            return new InputFile(path, ReadAll(stream, path, maxBytes), this);
        });

    public override Stream OpenStream(string path, InputPlace namedAt) => OpenSeekable(path, namedAt);

    /// <summary>A file of any size, or what a pipe holds.</summary>
    public static Stream OpenSeekable(string path, InputPlace namedAt = default) => Guarded<Stream>(path, namedAt, () =>
        {
            FileStream stream = OpenFile(path);
            using FileStream? pipe = stream.CanSeek ? null : stream;
            return pipe is null ? stream : new MemoryStream(ReadAll(pipe, path));
        });

    public static byte[] ReadAll(Stream stream, string path, int maxBytes = InputFile.MaxBytes) =>
        ReadUpTo(stream, maxBytes) ?? throw TooLarge(path, maxBytes);

    private static FileStream OpenFile(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    private static T Guarded<T>(string path, InputPlace namedAt, Func<T> read)
    {
        try
        {
            return Directory.Exists(path)
                ? throw new InputException(namedAt, $"{Wording.OneLine(path)} is a folder.", "Name a file in it.")
                : read();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(
                namedAt,
                $"The file {Wording.OneLine(path)} does not exist.",
                namedAt.File is null ? "Check the path." : "Check the path; it is relative to the file that names it."
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                namedAt,
                $"The file {Wording.OneLine(path)} cannot be read: {error.Message}",
                "Check its permissions, and close any program that locks it."
            );
        }
    }

    private static byte[]? ReadUpTo(Stream stream, int maxBytes)
    {
        if (stream.CanSeek && stream.Length > maxBytes)
        {
            return null;
        }

        // A pipe has no length, and may have no end.
        using MemoryStream content = new(stream.CanSeek ? (int)stream.Length : 0);
        Span<byte> buffer = stackalloc byte[16384];
        for (int read; content.Length <= maxBytes && (read = stream.Read(buffer)) > 0; )
        {
            content.Write(buffer[..read]);
        }

        return content.Length > maxBytes ? null
            : content.Length == content.Capacity ? content.GetBuffer()
            : content.ToArray();
    }
}
