using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Fieldbound.Input;

/// <summary>
/// Words that a report may have to translate: an English template such as "{0} is {1} m", and its values. A value that is a
/// string is the user's text and stays as it is. A test finds every phrase in the source, and holds each language to that list.
/// </summary>
[InterpolatedStringHandler]
internal sealed partial class Phrase
{
    private readonly List<(object? Value, string? Format)> values;
    private bool isData;

    public Phrase(int literalLength, int formattedCount)
    {
        _ = literalLength;
        values = new(formattedCount);
    }

    public string Template { get; private set; } = "";

    /// <summary>The values as a file can hold them: the user's text as strings, and all else as phrases.</summary>
    public IEnumerable<object> StoredValues =>
        values.Select(each =>
            each.Value switch
            {
                null => "",
                string or Phrase => each.Value,
                int count => count.ToString(each.Format, CultureInfo.InvariantCulture),
                IWorded worded => worded.Words,
                IFormattable number => (Phrase)number.ToString(each.Format, CultureInfo.InvariantCulture),
                _ => (object)(Phrase)each.Value.ToString()!,
            }
        );

    public static implicit operator Phrase(string words) => new(words.Length, 0) { Template = words };

    /// <summary>The user's text, or a number, where a phrase is expected.</summary>
    public static Phrase Of(object? value) => $"{value}";

    /// <summary>Text from a limit set. That of the built-in sets is translated; the user's stays as it is.</summary>
    public static Phrase FromData(string text) => new(0, 0) { Template = text, isData = true };

    /// <summary>A phrase from its <see cref="Template"/> and <see cref="StoredValues"/>. Null if they do not fit each other.</summary>
    public static Phrase? FromStored(string template, IReadOnlyList<object> values)
    {
        string words = Enumerable
            .Range(0, values.Count)
            .Aggregate(template, (rest, i) => rest.Replace(Invariant($"{{{i}}}"), "", StringComparison.Ordinal));
        Phrase phrase = new(0, values.Count) { Template = template };
        phrase.values.AddRange(values.Select(value => ((object?)value, (string?)null)));
        return words.AsSpan().ContainsAny('{', '}') ? null : phrase;
    }

    public static Phrase Join<T>(string separator, IEnumerable<T> items)
    {
        Phrase joined = new(0, 0);
        foreach ((int index, T item) in items.Index())
        {
            joined.AppendLiteral(index == 0 ? "" : separator);
            joined.AppendFormatted(item);
        }

        return joined;
    }

    /// <summary>The first of a list, and its length if there are more.</summary>
    public static Phrase Some<T>(IReadOnlyCollection<T> items, int most) =>
        items.Count > most ? $"{Join(", ", items.Take(most))}, … ({items.Count})" : Join(", ", items);

    public void AppendLiteral(string words) => Template += words;

    public void AppendFormatted<T>(T value, string? format = null)
    {
        Template += Invariant($"{{{values.Count}}}");
        values.Add((value, format));
    }

    /// <param name="translate">Gives the template in another language, or null if that has no words for it, as for a formula.</param>
    /// <param name="decimalMark">That language's decimal mark.</param>
    /// <param name="numberFormat">For a number that has no format of its own.</param>
    public string Render(Func<string, string?> translate, char decimalMark, string? numberFormat = null)
    {
        string template = translate(Template) ?? (isData || decimalMark == '.' ? Template : InNotationOf(decimalMark));
        return values.Count == 0
            ? template
            : string.Format(CultureInfo.InvariantCulture, template, [.. values.Select(each => (object)Show(each.Value, each.Format))]);

        string Show(object? value, string? format) =>
            value switch
            {
                null => "",
                string text => text,
                Phrase phrase => phrase.Render(translate, decimalMark, numberFormat),
                IWorded worded => worded.Words.Render(translate, decimalMark),
                IFormattable number => number
                    .ToString(format ?? (number is double ? numberFormat : null), CultureInfo.InvariantCulture)
                    .Replace('.', decimalMark),
                _ => value.ToString()!.Replace('.', decimalMark),
            };
    }

    /// <summary>In English.</summary>
    public override string ToString() => Render(_ => null, '.');

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex(@"(?<=\(.*),(?= .*\))")]
    private static partial Regex ArgumentComma();

    /// <summary>Beside a decimal comma, semicolons part the arguments of a function.</summary>
    private string InNotationOf(char decimalMark) => DecimalPoint().Replace(ArgumentComma().Replace(Template, ";"), decimalMark.ToString());
}

/// <summary>A value whose text has words in it.</summary>
internal interface IWorded
{
    Phrase Words { get; }
}
