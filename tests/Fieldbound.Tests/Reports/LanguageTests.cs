using System.Text.RegularExpressions;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Tests.Reports;

public partial class LanguageTests
{
    public static TheoryData<string> Translations => [.. Language.Codes.Where(code => code != "en")];

    [Fact]
    public void There_are_six_languages() => Assert.Equal(["cs", "de", "el", "en", "sl", "sq"], ReportOptions.Languages);

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_language_has_every_text_and_no_other(string code)
    {
        string[] known = [.. Language.Of(code).Texts.Keys.Except(Language.English.Texts.Keys)];
        string[] faults =
        [
            .. Phrases.Worded.Except(known).Select(text => "missing: " + text),
            .. known.Except(Phrases.Worded).Select(text => "unused: " + text),
        ];

        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Translations))]
    public void A_translation_has_the_values_of_its_English(string code) =>
        Assert.All(Language.Of(code).Texts.Where(text => text.Key[0] != '@'), text => Assert.Equal(Holes(text.Key), Holes(text.Value)));

    [Fact]
    public void No_phrase_is_put_together_at_run_time() => Assert.Empty(Phrases.Computed);

    [Theory]
    [InlineData("en", "3 April 2010", "max(1.5, 2.25) v1.2")]
    [InlineData("cs", "3. dubna 2010", "max(1,5; 2,25) v1.2")]
    [InlineData("de", "3. April 2010", "max(1,5; 2,25) v1.2")]
    [InlineData("el", "3 Απριλίου 2010", "max(1,5; 2,25) v1.2")]
    [InlineData("sl", "3. april 2010", "max(1,5; 2,25) v1.2")]
    [InlineData("sq", "3 prill 2010", "max(1,5; 2,25) v1.2")]
    public void Dates_and_numbers_follow_the_language_and_users_text_does_not(string code, string date, string formula)
    {
        string name = "v1.2";

        Assert.Equal((date, formula), (Language.Of(code).Date(new DateOnly(2010, 4, 3)), Language.Of(code)[$"max(1.5, {2.25}) {name}"]));
    }

    [GeneratedRegex(@"\{[^}]*\}?|\}")]
    private static partial Regex Hole();

    private static string[] Holes(string text) => [.. Hole().Matches(text).Select(hole => hole.Value).Order(StringComparer.Ordinal)];
}
