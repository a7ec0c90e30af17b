using System.Text.RegularExpressions;

namespace Fieldbound.Tests.Docs;

/// <summary>Each example is compiled as a program that sees only the public API, and must print what the guide shows under it.</summary>
public partial class LibraryGuideTests
{
    private static readonly string Guide = File.ReadAllText(Repository.At("docs", "library.md"));

    public static TheoryData<int> Examples => [.. Enumerable.Range(0, Guide.Split("```csharp").Length - 1)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_example_prints_what_the_guide_shows(int index)
    {
        Match example = Example().Matches(Guide)[index];

        Assert.Equal(example.Groups[2].Value, Programs.OutputOf(example.Groups[1].Value, $"guide{index}", Repository.At("examples")));
    }

    [GeneratedRegex(@"```csharp\n(.*?)```\s*```text\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();
}
