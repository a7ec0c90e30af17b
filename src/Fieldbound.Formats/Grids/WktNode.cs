using System.Globalization;
using System.Text.RegularExpressions;

namespace Fieldbound.Formats.Grids;

/// <summary>One KEYWORD[…] of a coordinate system's well-known text. ProjNET's own reader takes no compound system, and no WKT 2.</summary>
internal sealed partial class WktNode(string keyword)
{
    private const int LongestText = 20_000;
    private const int Deepest = 16;

    public string Keyword => keyword;

    /// <summary>Its texts, numbers and bare words, in their order.</summary>
    public List<string> Values { get; } = [];

    public List<WktNode> Children { get; } = [];

    public string Name => Values.FirstOrDefault() ?? "";

    /// <summary>Null if the text is no WKT, or is cut short. Systems that follow one another, as Esri writes a compound one, become the children of one.</summary>
    public static WktNode? Parse(string text)
    {
        Stack<WktNode> open = new([new WktNode("")]);
        foreach (Match token in Token().Matches(text.Length <= LongestText ? text : ""))
        {
            if (token.Groups["keyword"] is { Success: true } start)
            {
                WktNode node = new(start.Value.ToUpperInvariant());
                open.Peek().Children.Add(node);
                open.Push(node);
            }
            else if (token.Groups["value"] is { Success: true } value)
            {
                open.Peek().Values.Add(value.Value);
            }
            else
            {
                open.Pop();
            }

            if (open.Count is 0 or > Deepest)
            {
                return null;
            }
        }

        return open.Count == 1 && open.Peek() is { Children.Count: > 0, Values.Count: 0 } root ? root : null;
    }

    public WktNode? Child(string wanted) => Children.Find(child => child.Keyword == wanted);

    /// <summary>The first node at any depth that has one of these keywords.</summary>
    public WktNode? Find(params string[] wanted) =>
        wanted.Contains(Keyword) ? this : Children.Select(child => child.Find(wanted)).FirstOrDefault(found => found is not null);

    public double? Number(int index) =>
        double.TryParse(Values.ElementAtOrDefault(index), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;

    [GeneratedRegex("""(?<keyword>\w+)\s*[\[(]|"(?<value>[^"]*)"|(?<value>[^\s,"\[\]()]+)|[\])]""")]
    private static partial Regex Token();
}
