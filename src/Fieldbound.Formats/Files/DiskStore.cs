using Fieldbound.Input;

namespace Fieldbound.Formats.Files;

/// <summary>The file system.</summary>
internal sealed class DiskStore : FileStore
{
    public override bool Exists(string path) => File.Exists(path);

    public override string[] Match(string folder, string wildcard) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, wildcard, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }) : [];

    public override InputFile Open(string path, InputPlace namedAt = default, int maxBytes = InputFile.MaxBytes)
    {
        string remedy = namedAt.File is null ? "Check the path." : "Check the path; it is relative to the file that names it.";
        try
        {
            if (Directory.Exists(path))
            {
                throw new InputException(namedAt, $"{Wording.OneLine(path)} is a folder.", "Name a file in it.");
            }

            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return new InputFile(path, ReadUpTo(stream, maxBytes) ?? throw TooLarge(path, maxBytes), this);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(namedAt, $"The file {Wording.OneLine(path)} does not exist.", remedy);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(namedAt, $"The file {Wording.OneLine(path)} cannot be read: {error.Message}", "Check its permissions, and close any program that locks it.");
        }
    }

    private static byte[]? ReadUpTo(FileStream stream, int maxBytes)
    {
        if (stream.CanSeek && stream.Length > maxBytes)
        {
            return null;
        }

        // A pipe has no length, and may have no end.
        using MemoryStream content = new(stream.CanSeek ? (int)stream.Length : 0);
        Span<byte> buffer = stackalloc byte[16384];
        for (int read; content.Length <= maxBytes && (read = stream.Read(buffer)) > 0;)
        {
            content.Write(buffer[..read]);
        }

        return content.Length > maxBytes ? null : content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }
}
