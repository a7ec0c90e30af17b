using Fieldbound.Assessments;
using Fieldbound.Reports.Figures;

namespace Fieldbound.Reports.Documents;

/// <summary>What a report says, with no markup in it. Every string is plain text, which a renderer escapes.</summary>
internal sealed record Document(string Title, string Subtitle, IReadOnlyList<Block> Blocks);

internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record VerdictBanner(Verdict Verdict, string Word, string Sentence) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Labels, each with a value.</summary>
internal sealed record Facts(IReadOnlyList<(string Label, string Value)> Items) : Block;

/// <summary>A table whose first <paramref name="TextColumns"/> columns hold words, and the rest numbers.</summary>
internal sealed record Grid(IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<string>> Rows, int TextColumns) : Block;

internal sealed record Figure(Drawing Drawing, string Caption) : Block;
