using System.Security.Cryptography;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Files;

/// <summary>The bytes of a user's file. Every reader gets its input here, so that limits and errors are the same for all.</summary>
internal sealed class InputFile(string path, byte[] bytes, FileStore store)
{
    public const int MaxBytes = 256 * 1024 * 1024;

    private DecodedText? decoded;
    private string? hash;

    /// <summary>As the user wrote it, for messages.</summary>
    public string Path => path;

    /// <summary>Where it came from, and where the files that it names are looked for.</summary>
    public FileStore Store => store;

    public byte[] Bytes => bytes;

    public InputPlace Place => new(path);

    public string Text => Decoded.Text;

    public Phrase Encoding => Decoded.Encoding;

    public bool IsZip => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The container of XLS workbooks, and of Windows installers.</summary>
    public bool IsCompoundFile => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public bool IsText => (decoded ??= DecodedText.Of(bytes)) is not null;

    private DecodedText Decoded => IsText ? decoded! : throw Refusal("This is not a text file.", "Save it as text, for example as CSV.");

    /// <summary>The path of a file that this one names. Backslashes count as separators, as a table made on Windows has them.</summary>
    public string Beside(string named) => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path) ?? "", named.Replace('\\', '/'));

    public InputRecord Record(Phrase reading) =>
        new(System.IO.Path.GetFileName(path), hash ??= Convert.ToHexStringLower(SHA256.HashData(bytes)), reading);

    public InputException Refusal(string cause, string remedy, int? line = null) => new(new InputPlace(path, line), cause, remedy);
}
