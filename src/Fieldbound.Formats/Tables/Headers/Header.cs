using System.Text.RegularExpressions;

namespace Fieldbound.Formats.Tables;

/// <summary>A header taken apart: the field that it names, in any language of headers.tsv, and the unit as it is written.</summary>
/// <param name="Name">A <see cref="Field.Name"/>, or a vague name that starts with "?".</param>
/// <param name="Unit">What stands in brackets or after the name; null if nothing does.</param>
/// <param name="IsBracketed">Whether that is surely meant as a unit, and not as one more word.</param>
/// <param name="IsDocumented">Whether the field's own name is used, which outranks a synonym.</param>
internal sealed partial record Header(string Name, string? Unit, bool IsBracketed, bool IsDocumented)
{
    private const int LongestHeader = 200;

    /// <summary>The field that each name stands for, by its <see cref="TextKey"/>.</summary>
    public static IReadOnlyDictionary<string, string> Names { get; } = Load();

    /// <summary>What stands after the name and the unit, such as "(AMSL)".</summary>
    public string Remark { get; private init; } = "";

    public static Header? Parse(string text)
    {
        if (text.Length > LongestHeader)
        {
            return null;
        }

        Header? header = WithBrackets(WithoutHalfPower(text.Trim()).Trim());
        return header is null ? null : header with { Remark = $"{HalfPowerRemark().Match(text).Value} {header.Remark}".Trim() };
    }

    /// <summary>The text without the "3 dB" that a half-power width is often labelled with.</summary>
    public static string WithoutHalfPower(string text) => HalfPowerRemark().Replace(text, " ");

    /// <summary>The lines of an embedded list of words, without its comments and its header. The first cell is what the others mean.</summary>
    public static IEnumerable<string[]> LinesOf(string resource)
    {
        using StreamReader reader = new(typeof(Header).Assembly.GetManifestResourceStream(resource)!);
        return reader
            .ReadToEnd()
            .Split('\n')
            .Where(line => line is [not '#', ..])
            .Skip(1)
            .Select(line => line.Split(['\t', '|'], StringSplitOptions.RemoveEmptyEntries));
    }

    private static Header? WithBrackets(string text)
    {
        if (Bracketed().Match(text) is { Success: true } bracketed)
        {
            // "height_m (above ground)" has its unit in the name.
            string name = bracketed.Groups[1].Value;
            Group content = bracketed.Groups[2];
            if (Named(name, content.Value, isBracketed: true) is { } plain)
            {
                return plain with { Remark = text[(content.Index + content.Length + 1)..] };
            }

            return WithBrackets(name) is { } inner ? inner with { Remark = inner.Remark + text[name.Length..] } : null;
        }

        return (
            text.EndsWith('°') || text.EndsWith('%') ? Named(text, text[^1..], isBracketed: true) : Named(text, null, isBracketed: false)
        )
            ?? (
                Suffixed().Match(text) is { Success: true } suffixed
                    ? Named(suffixed.Groups[1].Value, suffixed.Groups[2].Value, isBracketed: false)
                    : null
            )
            ?? Glued(text);
    }

    private static Header? Named(string name, string? unit, bool isBracketed) =>
        TextKey.Of(name) is var key && Names.TryGetValue(key, out string? field)
            ? new Header(field, unit, isBracketed, TextKey.Of(field) == key)
            : null;

    /// <summary>"PowerDbm" or "heightm": only a unit that the field really has may be split off.</summary>
    private static Header? Glued(string text) =>
        Enumerable
            .Range(1, 3)
            .Where(length => length < text.Length)
            .Select(length => Named(text[..^length], text[^length..], isBracketed: false))
            .FirstOrDefault(header =>
                header is not null
                && Field.All.FirstOrDefault(field => field.Name == header.Name)?.Dimension?.Find(header.Unit!) is { Length: > 0 }
            );

    private static Dictionary<string, string> Load()
    {
        Dictionary<string, string> known = Field
            .All.Except(Field.ByExactName)
            .ToDictionary(field => TextKey.Of(field.Name), field => field.Name);
        foreach (string[] cells in LinesOf("headers.tsv"))
        {
            foreach (string name in cells.Skip(1))
            {
                known[TextKey.Of(name)] = cells[0];
            }
        }

        return known;
    }

    [GeneratedRegex(@"[(\[]?-?\b3 ?dB\b[)\]]?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HalfPowerRemark();

    [GeneratedRegex(@"^(.+?)\s*[(\[]([^()\[\]]*)[)\]]\W*$", RegexOptions.Singleline)]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(.+?)(?:\s+in)?[\s_,./-]+([^\s_,./-]{1,7})$", RegexOptions.Singleline)]
    private static partial Regex Suffixed();
}
