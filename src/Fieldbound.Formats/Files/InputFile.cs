using System.Security.Cryptography;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Files;

/// <summary>The bytes of a user's file. Every reader gets its input here, so that limits and errors are the same for all.</summary>
internal sealed class InputFile(string path, byte[] bytes)
{
    public const int MaxBytes = 256 * 1024 * 1024;

    private DecodedText? decoded;

    /// <summary>As the user wrote it, for messages.</summary>
    public string Path => path;

    public byte[] Bytes => bytes;

    public InputPlace Place => new(path);

    public string Text => Decoded.Text;

    public string Encoding => Decoded.Encoding;

    public bool IsZip => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The container of XLS workbooks, and of Windows installers.</summary>
    public bool IsCompoundFile => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private DecodedText Decoded => decoded ??= DecodedText.Of(bytes) ?? throw Refusal("This is not a text file.", "Save it as text, for example as CSV.");

    /// <param name="path">The file.</param>
    /// <param name="namedAt">Where another file names this one, if it does.</param>
    /// <param name="maxBytes">The most that a file of its kind may hold.</param>
    public static InputFile Open(string path, InputPlace namedAt = default, int maxBytes = MaxBytes)
    {
        string remedy = namedAt.File is null ? "Check the path." : "Check the path; it is relative to the file that names it.";
        try
        {
            if (Directory.Exists(path))
            {
                throw new InputException(namedAt, $"{Wording.OneLine(path)} is a folder.", "Name a file in it.");
            }

            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return ReadUpTo(stream, maxBytes) is { } content
                ? new InputFile(path, content)
                : throw new InputException(new InputPlace(path), Invariant($"The file is larger than {maxBytes >> 20} MB."), "Check that it is the right file, or split it.");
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

    /// <summary>The path of a file that this one names. Backslashes count as separators, as a table made on Windows has them.</summary>
    public string Beside(string named) => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path) ?? "", named.Replace('\\', '/'));

    public InputRecord Record(string reading) => new(System.IO.Path.GetFileName(path), Convert.ToHexStringLower(SHA256.HashData(bytes)), reading);

    public InputException Refusal(string cause, string remedy, int? line = null) => new(new InputPlace(path, line), cause, remedy);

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
