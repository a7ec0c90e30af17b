using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Reports.Figures;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>What a report says, with no markup in it. Every string is plain text, which a renderer escapes.</summary>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Block> Blocks)
{
    public string LanguageCode { get; init; } = "en";

    public Logo? Logo { get; init; }

    public string? Author { get; init; }

    public DateOnly Date { get; init; }

    /// <summary>Stands on every page, beside its number.</summary>
    public string Footer => $"{Product.NameAndVersion} · {Wording.Shortened(Title, 70)}";
}

internal abstract record Block;

/// <summary>A heading of level 1 or 2.</summary>
internal sealed record Heading(string Text, int Level = 1) : Block
{
    /// <summary>The level of a heading that looks like one of level 2, and has no number.</summary>
    public const int Unnumbered = 3;

    /// <summary>Its place among the <see cref="Contents"/>, from 1.</summary>
    public int? Entry { get; init; }
}

/// <summary>Lists the headings of level 1.</summary>
internal sealed record Contents(IReadOnlyList<Heading> Headings) : Block;

/// <summary>The sections after it are appendices, and have letters.</summary>
internal sealed record Appendices : Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record VerdictBanner(Verdict Verdict, string Word, string Sentence) : Block
{
    public (string Edge, string Fill) Colours =>
        Verdict switch
        {
            Verdict.Compliant => ("#009e73", "#e6f5f1"),
            Verdict.Exceeded => ("#d55e00", "#fbefe6"),
            _ => ("#e69f00", "#fdf5e6"),
        };
}

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Labels, each with a value.</summary>
internal sealed record Facts(IReadOnlyList<(string Label, string Value)> Items) : Block;

/// <summary>A table whose first <paramref name="TextColumns"/> columns hold words, and the rest numbers.</summary>
internal sealed record Grid(IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<string>> Rows, int TextColumns) : Block
{
    /// <summary>Without the columns that no row fills.</summary>
    public Grid WithoutEmptyColumns()
    {
        int[] kept = [.. Enumerable.Range(0, Headers.Count).Where(column => Rows.Any(row => row[column].Length > 0))];
        return new Grid(
            [.. kept.Select(column => Headers[column])],
            [.. Rows.Select(row => kept.Select(column => row[column]).ToArray())],
            kept.Count(column => column < TextColumns)
        );
    }
}

internal sealed record Figure(Drawing Drawing, string Caption) : Block;

/// <summary>Ends the cover, or the body.</summary>
internal sealed record PageBreak : Block;

/// <summary>Lines side by side, each with its label under it, and what is already known over it.</summary>
internal sealed record Signature(IReadOnlyList<(string Label, string Value)> Lines) : Block;
