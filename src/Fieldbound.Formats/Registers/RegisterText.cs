using System.Security.Cryptography;
using System.Text;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;

namespace Fieldbound.Formats.Registers;

/// <summary>A text file that may be too large to hold. It is read once for its hash and encoding, and then line by line.</summary>
internal sealed class RegisterText : IDisposable
{
    private const int ChunkBytes = 1 << 20;

    /// <summary>A character has at most four bytes, so so many chunks without a line's end hold a row that is too long.</summary>
    private const int MostChunksInLine = (4 * Sheet.LongestCell / ChunkBytes) + 1;

    private readonly string path;
    private readonly Stream stream;
    private readonly Encoding encoding;

    /// <param name="path">For messages.</param>
    /// <param name="stream">Must be able to seek.</param>
    public RegisterText(string path, Stream stream)
    {
        (this.path, this.stream) = (path, stream);
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Decoder strict = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        (byte[] chunk, char[] letters) = (new byte[ChunkBytes], new char[ChunkBytes + 2]);
        (Encoding Encoding, Phrase Name)? found = null;
        int chunksInLine = 0;
        int line = 1;
        for (int read; (read = stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false)) > 0; )
        {
            chunksInLine = chunk.AsSpan(0, read).ContainsAny((byte)'\n', (byte)'\r') ? 0 : chunksInLine + 1;
            if (chunksInLine > MostChunksInLine)
            {
                throw Sheet.TooLong(path, line);
            }

            line += chunk.AsSpan(0, read).Count((byte)'\n');
            hash.AppendData(chunk, 0, read);
            if (stream.Position == read && DecodedText.Unicode(chunk.AsSpan(0, read)) is { } marked)
            {
                found = marked;
            }

            try
            {
                _ = found is null ? strict.GetChars(chunk.AsSpan(0, read), letters, flush: read < chunk.Length) : 0;
            }
            catch (DecoderFallbackException)
            {
                found = DecodedText.CodePage(chunk.AsSpan(0, read));
            }
        }

        (encoding, EncodingName) = found ?? (Encoding.UTF8, "UTF-8");
        Sha256 = Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    public string Sha256 { get; }

    public Phrase EncodingName { get; }

    /// <summary>From the start of the file, each time.</summary>
    public IEnumerable<string> Lines()
    {
        stream.Position = 0;
        using StreamReader reader = new(stream, encoding, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
        for (int number = 1; reader.ReadLine()?.Trim('\uFEFF', '\u001A', '\0') is { } line; number++)
        {
            yield return line.Length > Sheet.LongestCell ? throw Sheet.TooLong(path, number)
            : number == 1 && line.Contains('\0', StringComparison.Ordinal)
                ? throw new InputException(new InputPlace(path, number), "This is not a table in a text file.", "Save it as CSV.")
            : line;
        }
    }

    public void Dispose() => stream.Dispose();
}
