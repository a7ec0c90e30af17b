using System.Text;
using Fieldbound.Input;
using Fieldbound.Reports.Documents;

namespace Fieldbound.Reports.Renderers;

/// <summary>Renders blocks for a terminal. Figures are left out, and control characters become spaces.</summary>
internal static class TextRenderer
{
    private const int LineWidth = 110;

    public static string Render(params IEnumerable<Block> blocks)
    {
        StringBuilder text = new();
        Block? previous = null;
        foreach (Block block in blocks.Where(block => block is not Figure))
        {
            text.Append(previous is null or Heading ? "" : "\n");
            foreach (string line in Lines(block))
            {
                text.Append(Wording.OneLine(line).TrimEnd()).Append('\n');
            }

            previous = block;
        }

        return text.ToString();
    }

    private static IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Heading heading => [heading.Text],
            Paragraph paragraph => Wrap("  ", paragraph.Text),
            VerdictBanner banner => Wrap($"{banner.Word}: ", banner.Sentence),
            Bullets bullets => bullets.Items.SelectMany(item => Wrap("  - ", item)),
            Facts facts => facts.Items.SelectMany(fact =>
                Wrap($"  {fact.Label.PadRight(facts.Items.Max(each => each.Label.Length))}  ", fact.Value)
            ),
            Grid grid => Aligned(grid),
            _ => throw new ArgumentOutOfRangeException(nameof(block), block, "No text is defined for this block."),
        };

    private static IEnumerable<string> Aligned(Grid grid)
    {
        IReadOnlyList<string>[] rows = [grid.Headers, .. grid.Rows.SelectMany(Folded)];
        int[] widths = [.. grid.Headers.Select((_, i) => rows.Max(row => row[i].Length))];
        return rows.Select(row =>
            "  " + string.Join("  ", row.Select((cell, i) => i < grid.TextColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])))
        );
    }

    /// <summary>A first cell that is longer than a line runs on in rows of its own.</summary>
    private static IEnumerable<IReadOnlyList<string>> Folded(IReadOnlyList<string> row) =>
        row[0].Length <= LineWidth
            ? [row]
            : Wrap("", row[0], LineWidth * 2 / 3)
                .Select((line, i) => (string[])[i == 0 ? line : "  " + line, .. row.Skip(1).Select(cell => i == 0 ? cell : "")]);

    private static IEnumerable<string> Wrap(string lead, string text, int width = LineWidth)
    {
        string line = lead;
        foreach (string word in text.Split(' '))
        {
            if (line.Length > lead.Length && line.Length + word.Length > width)
            {
                yield return line;
                line = new string(' ', lead.Length);
            }

            line += word + " ";
        }

        yield return line;
    }
}
