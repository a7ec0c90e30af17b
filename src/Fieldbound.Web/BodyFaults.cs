using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Fieldbound.Input;

namespace Fieldbound.Web;

/// <summary>Says what is wrong with a request's JSON in the API's own names. The serializer's message has those of our classes.</summary>
internal static class BodyFaults
{
    /// <param name="fault">What the serializer threw.</param>
    /// <param name="body">What the route takes.</param>
    public static string Describe(JsonException fault, JsonTypeInfo body)
    {
        if (fault.InnerException is JsonException || fault.Path is null)
        {
            return Invariant($"The body is not valid JSON, at line {fault.LineNumber + 1}.");
        }

        JsonTypeInfo type = body;
        List<string> walked = [];
        foreach (
            string step in fault
                .Path[1..]
                .Replace("['", ".", StringComparison.Ordinal)
                .Replace("']", "", StringComparison.Ordinal)
                .Split(['.', '['], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (type.Kind == JsonTypeInfoKind.Object)
            {
                JsonPropertyInfo? known = type.Properties.FirstOrDefault(each =>
                    each.Name.Equals(step, StringComparison.OrdinalIgnoreCase)
                );
                if (known is null)
                {
                    string[] names = [.. type.Properties.Select(each => each.Name)];
                    return $"The option {Wording.Quote(step)} is unknown in {NameOf(walked)}. {Wording.Suggest(step, names)}";
                }

                walked.Add(step);
                type = type.Options.GetTypeInfo(known.PropertyType);
            }
            else if (type.ElementType is { } element && type.Options.GetTypeInfo(element) is { Kind: JsonTypeInfoKind.Object } item)
            {
                type = item;
            }
            else
            {
                break;
            }
        }

        return $"Give {NameOf(walked)} once, as {Expected(type)}.";
    }

    private static string NameOf(List<string> walked) => walked.Count == 0 ? "the body" : string.Join('.', walked);

    private static string Expected(JsonTypeInfo info)
    {
        Type type = Nullable.GetUnderlyingType(info.Type) ?? info.Type;
        if (type.IsEnum)
        {
            return $"one of {string.Join(", ", Enum.GetNames(type).Select(JsonNamingPolicy.KebabCaseLower.ConvertName))}";
        }

        string[] required =
            info.Kind == JsonTypeInfoKind.Object ? [.. info.Properties.Where(each => each.IsRequired).Select(each => each.Name)] : [];
        return required.Length > 0 ? $"an object with {string.Join(", ", required)}"
            : type == typeof(double) || type == typeof(int) ? "a number"
            : type == typeof(bool) ? "true or false"
            : type == typeof(string) ? "text"
            : type == typeof(DateOnly) ? "a date such as 2026-03-31"
            : type == typeof(byte[]) ? "base 64"
            : type == typeof(Dictionary<string, byte[]>) ? "an object with each file in base 64"
            : info.Kind == JsonTypeInfoKind.Enumerable ? "a list"
            : "an object";
    }
}
