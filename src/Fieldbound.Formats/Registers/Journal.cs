using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Fieldbound.Fleets;
using Fieldbound.Input;

namespace Fieldbound.Formats.Registers;

/// <summary>
/// The rows that a run has finished, so that it can resume. The first line names the format's version and everything that the rows
/// depend on; each further line is one row as JSON. A line that was cut short is dropped. Threads may share it.
/// </summary>
internal sealed class Journal : IFleetJournal, IDisposable
{
    private const string Format = "fieldbound-journal";
    private const int Version = 1;

    private readonly string path;
    private readonly FileStream stream;
    private readonly Lock gate = new();
    private readonly Dictionary<string, FleetRow> done = [];

    /// <param name="path">It is created if it is not there.</param>
    /// <param name="run">Everything that the rows depend on. The rows of any other run are dropped.</param>
    /// <exception cref="InputException">The file is something else, or is in use.</exception>
    public Journal(string path, string run)
    {
        this.path = path;
        stream = Guarded(() =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        });
        string heading = Invariant($"{Format} {Version} {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(run)))}");
        using StreamReader lines = new(stream, Encoding.ASCII, detectEncodingFromByteOrderMarks: false, 1 << 16, leaveOpen: true);
        string first = lines.ReadLine() ?? "";
        if (stream.Length > 0 && !first.StartsWith(Format, StringComparison.Ordinal))
        {
            stream.Dispose();
            throw new InputException(new InputPlace(path), "This file is not a journal, and is left as it is.", "Name another.");
        }

        WasOfAnotherRun = stream.Length > 0 && first != heading;
        long whole = first == heading && stream.Length > first.Length ? first.Length + 1 : 0;
        while (whole > 0 && lines.ReadLine() is { } line && whole + line.Length < stream.Length && Parse(line) is { } row)
        {
            done[row.SiteId] = row;
            whole += line.Length + 1;
        }

        stream.Position = whole;
        stream.SetLength(whole);
        Append(whole == 0 ? Encoding.ASCII.GetBytes(heading + "\n") : []);
    }

    /// <summary>How a row is stored.</summary>
    public static JsonSerializerOptions Layout { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            Converters = { new System.Text.Json.Serialization.JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        };

    public IReadOnlyDictionary<string, FleetRow> Done => done;

    public bool WasOfAnotherRun { get; }

    public void Add(FleetRow row) => Append([.. JsonSerializer.SerializeToUtf8Bytes(row, Layout), (byte)'\n']);

    public void Delete()
    {
        Dispose();
        File.Delete(path);
    }

    public void Dispose() => stream.Dispose();

    private static FleetRow? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<FleetRow>(line, Layout) is { SiteId: not null } row ? row : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Append(byte[] bytes) =>
        Guarded(() =>
        {
            lock (gate)
            {
                stream.Write(bytes);
                return stream;
            }
        });

    private FileStream Guarded(Func<FileStream> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                new InputPlace(path),
                $"The journal cannot be written: {error.Message}",
                "Name a place that you may write to, and that no other run is using."
            );
        }
    }
}
