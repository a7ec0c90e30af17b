using System.Text.Json.Nodes;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>
/// Keeps a table's doubts and warnings in the site file that its rows are written to. docs/doubts.md describes the keys. Words are stored
/// as a template and its values, so that a report can still translate them.
/// </summary>
internal sealed class StoredDoubts
{
    public const string DoubtsKey = "doubts";
    public const string NotesKey = "notes";
    public const string ConfirmKey = "confirm";

    private readonly Dictionary<string, Question> questions = [];

    /// <summary>Reads a site file's doubts, and adds its notes to the warnings.</summary>
    public StoredDoubts(YamlValue? root, Findings findings)
    {
        foreach (YamlValue note in root?[NotesKey]?.Items() ?? [])
        {
            if (note.AllowOnly("code", "says"))
            {
                findings.WarnOfTable(note["code"]?.Text() ?? "note", WordsOf(note, "says", findings));
            }
        }

        foreach (YamlValue doubt in root?[DoubtsKey]?.Items() ?? [])
        {
            if (doubt.AllowOnly("id", "cause", "taken", "otherwise", "remedy") && doubt.Required("id")?.Text() is { } id)
            {
                questions[id] = new Question(id, Footing.Guess)
                {
                    Cause = WordsOf(doubt, "cause", findings),
                    Taken = WordsOf(doubt, "taken", findings),
                    Otherwise = WordsOf(doubt, "otherwise", findings),
                    Remedy = WordsOf(doubt, "remedy", findings),
                };
            }
        }
    }

    /// <summary>The ids under <c>confirm</c>: a list, or just one.</summary>
    public static string[] ConfirmedIn(YamlValue? root)
    {
        IReadOnlyList<YamlValue> items = root?[ConfirmKey] switch
        {
            null => [],
            { IsList: true } list => list.Items(),
            var one => [one],
        };
        return [.. items.Select(item => item.Text()).OfType<string>()];
    }

    /// <summary>Sets the site's own notes, doubts and confirmations, in place of any that the document has.</summary>
    public static void Write(Site site, JsonObject document)
    {
        IEnumerable<RowDoubt> doubts = site
            .Antennas.Concat(site.Removed)
            .SelectMany(antenna => antenna.Bands)
            .SelectMany(band => band.Doubts);
        Set(ConfirmKey, Json.Array(site.Confirmed, id => id));
        Set(NotesKey, Json.Array(site.Warnings.Where(warning => warning.OutlastsTable), JsonOf));
        Set(DoubtsKey, Json.Array(doubts.Select(doubt => doubt.Question).DistinctBy(question => question.Id), JsonOf));

        void Set(string key, JsonArray items)
        {
            document.Remove(key);
            if (items.Count > 0)
            {
                document[key] = items;
            }
        }
    }

    /// <summary>A row's doubts, as in "per-mhz-eirp: power * 40; edge-top: height + -1 | height + 1". Null if it has none.</summary>
    public static string? CellOf(Band band) =>
        band.Doubts.Count == 0
            ? null
            : string.Join("; ", band.Doubts.Select(doubt => $"{doubt.Question.Id}: {string.Join(" | ", doubt.Readings)}"));

    /// <summary>The inverse of <see cref="CellOf"/>.</summary>
    public IEnumerable<RowDoubt> Of(Record record)
    {
        foreach (
            string text in record.Text(Field.Doubts)?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                ?? []
        )
        {
            string[] parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
            RowReading?[] readings = [.. parts[^1].Split('|').Select(RowReading.Parse)];
            if (parts.Length == 2 && questions.TryGetValue(parts[0], out Question? question) && !readings.Contains(null))
            {
                yield return new RowDoubt(question, [.. readings.OfType<RowReading>()]);
                continue;
            }

            record.Refuse(
                Field.Doubts,
                $"{Wording.Quote(text)} is not a doubt of this file with its other reading.",
                "Restore it, or remove it once it is settled."
            );
        }
    }

    private static JsonObject JsonOf(Notice note) => new() { ["code"] = note.Code, ["says"] = JsonOf(note.Words) };

    private static JsonObject JsonOf(Question question) =>
        new()
        {
            ["id"] = question.Id,
            ["cause"] = JsonOf(question.Cause),
            ["taken"] = JsonOf(question.Taken),
            ["otherwise"] = JsonOf(question.Otherwise),
            ["remedy"] = JsonOf(question.Remedy),
        };

    private static JsonArray JsonOf(Phrase words) =>
        [words.Template, .. words.StoredValues.Select(value => value is Phrase inner ? JsonOf(inner) : (JsonNode?)(string)value)];

    private static Phrase WordsOf(YamlValue parent, string key, Findings findings) =>
        parent.Required(key) is { } value ? WordsOf(value, findings) : Phrase.Of("");

    private static Phrase WordsOf(YamlValue value, Findings findings)
    {
        if (!value.IsList)
        {
            return Phrase.Of(value.Text());
        }

        object[] parts = [.. value.Items().Select(item => item.IsList ? WordsOf(item, findings) : (object)(item.Text() ?? ""))];
        Phrase? words = parts is [string template, .. var values] ? Phrase.FromStored(template, values) : null;
        if (words is null)
        {
            findings.Refuse(
                value.Place,
                "This is not a sentence followed by the values for its {0}, {1} and so on.",
                "Restore it, or write it as plain text."
            );
        }

        return words ?? Phrase.Of("");
    }
}
