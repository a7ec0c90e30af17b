using System.Text.Json;
using Fieldbound.Fleets;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Registers;

/// <summary>Version 1 of the JSON file in which a part of a register waits to be joined. It has all that the summary needs.</summary>
internal static class PartFile
{
    private const string Format = "fieldbound-part";
    private const int Version = 1;
    private const string Ending = ".part.json";
    private const int MostNamed = 20;

    private static readonly JsonSerializerOptions Layout = new(Journal.Layout)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static (string Name, Action<Stream> Fill) Of(ScreenedRegister part) =>
        (part.FileName + Ending, stream => JsonSerializer.Serialize(stream, StoredOf(part), Layout));

    /// <exception cref="InputException">The folder does not hold every part of one run, and nothing else.</exception>
    public static ScreenedRegister Join(string folder)
    {
        string[] paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "fleet*" + Ending) : [];
        if (paths.Length == 0)
        {
            throw new InputException(
                new InputPlace(folder),
                "There are no parts here.",
                "Name the folder that fleet --shard I/N --out wrote to."
            );
        }

        (string Path, Stored Part)[] parts =
        [
            .. paths.Order(StringComparer.Ordinal).Select(path => (Path: path, Part: Read(path))).OrderBy(each => each.Part.Part),
        ];
        CheckWhole(folder, parts);
        Stored first = parts[0].Part;
        return new ScreenedRegister
        {
            Sites = [.. parts.SelectMany(each => each.Part.Sites)],
            Warnings = [.. first.Warnings.Select(warning => new Notice(warning.Name, Phrase.Of(warning.Value)))],
            Run = first.Run,
            Options = [.. first.Options.Select(option => (option.Name, option.Value ?? ""))],
            Inputs =
            [
                .. first.Inputs.Select(input => new InputRecord(input.Name, input.Sha256, Phrase.Of(input.Reading))
                {
                    Columns = [.. input.Columns.Select(column => (column.Name, column.Value))],
                }),
            ],
            PassedOver = first.PassedOver,
            IsOnTerrain = first.IsOnTerrain,
        };
    }

    /// <summary>A summary that lacked a part would leave its sites out unseen.</summary>
    private static void CheckWhole(string folder, (string Path, Stored Part)[] parts)
    {
        Findings findings = new();
        (string usualPath, Stored usual) = parts.GroupBy(each => (each.Part.Run, each.Part.Parts)).MaxBy(alike => alike.Count())!.First();
        HashSet<int> seen = [];
        foreach ((string path, Stored part) in parts)
        {
            if (part.Run != usual.Run || part.Parts != usual.Parts)
            {
                findings.Refuse(
                    new InputPlace(path),
                    $"This part is of another table, other options, another release or another number of parts than {Path.GetFileName(usualPath)}.",
                    "Run it again as the others were run, or move it away."
                );
            }
            else if (!seen.Add(part.Part))
            {
                findings.Refuse(new InputPlace(path), Invariant($"Part {part.Part} is here twice."), "Move the copy away.");
            }
        }

        IEnumerable<int> present = parts.Where(each => each.Part.Parts == usual.Parts).Select(each => each.Part.Part);
        string[] missing = [.. Enumerable.Range(1, usual.Parts).Except(present).Select(part => Invariant($"{part}"))];
        if (missing.Length > 0)
        {
            findings.Refuse(
                new InputPlace(folder),
                Invariant($"Of {usual.Parts} parts, these are missing or not finished: {Wording.Some(missing, MostNamed)}."),
                Invariant($"Run each again, as in --shard {missing[0]}/{usual.Parts}.")
            );
        }

        findings.ThrowIfRefused();
    }

    private static Stored Read(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            return
                JsonSerializer.Deserialize<Stored>(stream, Layout) is { Format: Format, Version: Version, Inputs: [_, ..] } part
                && part is { Part: > 0, Parts: <= ushort.MaxValue }
                && part.Part <= part.Parts
                && part.SiteCount == part.Sites.Count
                ? part
                : throw new JsonException("It is of another format or version, or has been changed.");
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            throw new InputException(new InputPlace(path), $"This part cannot be read: {error.Message}", "Run it again.");
        }
    }

    private static Stored StoredOf(ScreenedRegister part) =>
        new(
            Format,
            Version,
            part.Run,
            part.Part.Index,
            part.Part.Count,
            part.PassedOver,
            part.IsOnTerrain,
            [.. part.Options.Select(option => new Pair(option.Label, option.Value))],
            [
                .. part.Inputs.Select(input => new StoredInput(
                    input.Name,
                    input.Sha256,
                    input.Reading.ToString(),
                    [.. input.Columns.Select(column => new Pair(column.Header, column.Meaning))]
                )),
            ],
            [.. part.Warnings.Select(warning => new Pair(warning.Code, warning.Message))],
            part.Sites.Count,
            part.Sites
        );

    private sealed record Pair(string Name, string? Value);

    private sealed record StoredInput(string Name, string Sha256, string Reading, Pair[] Columns);

    private sealed record Stored(
        string Format,
        int Version,
        string Run,
        int Part,
        int Parts,
        int PassedOver,
        bool IsOnTerrain,
        Pair[] Options,
        StoredInput[] Inputs,
        Pair[] Warnings,
        int SiteCount,
        IReadOnlyList<FleetRow> Sites
    );
}
