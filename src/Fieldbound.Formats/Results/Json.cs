using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Results;

/// <summary>The pieces that every JSON result shares. Numbers are unrounded, and the same in every locale.</summary>
internal static class Json
{
    /// <summary>Raised only when a stored result would no longer mean what it did. Fields may be added without that.</summary>
    public const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private static readonly JsonSerializerOptions OneLine = new(Layout) { WriteIndented = false };

    public static string Text(JsonObject result) => Versioned(result).ToJsonString(Layout) + "\n";

    /// <summary>Writes each kind of value once, which loads and compiles the writer.</summary>
    public static void WarmUp() =>
        Text(
            new JsonObject
            {
                ["text"] = "A text that is longer than a vector, with a sign such as ° or \" in it.",
                ["point"] = Of(new Position(0.1, -25, 1e-9)),
                ["values"] = new JsonArray(true, (bool?)false, (double?)0.5, (int?)2, null, Of([(1.0, 2.0)])),
            }
        );

    public static JsonObject Versioned(JsonObject result)
    {
        result.Insert(0, "version", FormatVersion);
        return result;
    }

    /// <summary>On one line, for files that are mostly coordinates.</summary>
    public static string Compact(JsonNode node) => node.ToJsonString(OneLine) + "\n";

    public static JsonArray Of(IEnumerable<(double X, double Y)> corners) => Array(corners, corner => new JsonArray(corner.X, corner.Y));

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> each) => [.. items.Select(each)];

    public static JsonArray Of(IEnumerable<Notice> notices) => Array(notices, notice => notice.Message);

    public static JsonArray Of(IEnumerable<Doubt> doubts) => Array(doubts, doubt => new JsonObject
        {
            ["id"] = doubt.Id,
            ["message"] = doubt.Message,
            ["cause"] = doubt.Question.Cause.ToString(),
            ["taken"] = doubt.Taken,
            ["otherwise"] = doubt.Otherwise,
            ["outcome"] = doubt.Consequence,
            ["max_ratio_otherwise"] = doubt.MaxRatioOtherwise,
            ["decides"] = doubt.Decides,
            ["guess"] = doubt.IsGuess,
            ["confirmed"] = doubt.IsConfirmed,
        });

    public static JsonObject Of(Position point) =>
        new()
        {
            ["x_m"] = point.X,
            ["y_m"] = point.Y,
            ["z_m"] = point.Z,
        };

    public static JsonObject Of(LimitSet limits, ExposureGroup group) =>
        new()
        {
            ["id"] = limits.Id,
            ["name"] = limits.Name,
            ["citation"] = limits.Citation,
            ["dates"] = limits.Dates,
            ["status"] = Names.Of(limits.Status),
            ["is_guideline"] = limits.IsGuideline,
            ["ended_on"] = limits.EndedOn is { } day ? Invariant($"{day:yyyy-MM-dd}") : null,
            ["averaging"] = limits.Table(group).Averaging,
            ["notes"] = Array(limits.Notes, note => note),
        };

    public static JsonArray Of(IEnumerable<InputRecord> inputs) => Array(inputs, input => new JsonObject
        {
            ["file"] = input.Name,
            ["sha256"] = input.Sha256,
            ["read_as"] = input.Reading.ToString(),
            ["columns"] = Array(input.Columns, column => new JsonObject { ["header"] = column.Header, ["meaning"] = column.Meaning }),
        });
}
