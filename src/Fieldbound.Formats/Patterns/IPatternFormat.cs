using Fieldbound.Formats.Files;

namespace Fieldbound.Formats.Patterns;

/// <summary>One kind of pattern file. A new one is a class and a line in <see cref="PatternReader"/>.</summary>
internal interface IPatternFormat
{
    string Name { get; }

    /// <summary>Judges by content alone, since extensions mislead.</summary>
    bool Matches(InputFile file);

    IReadOnlyList<PatternDraft> Read(InputFile file);
}
