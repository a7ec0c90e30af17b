using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>Something in the input that could be read in two ways, with the result under the other reading.</summary>
public sealed class Doubt
{
    internal Doubt(Question question, SiteVerdict? other)
    {
        Question = question;
        Other = other;
    }

    /// <summary>The name to give in <see cref="Site.Confirmed"/>. The same input always gives the same one.</summary>
    public string Id => Question.Id;

    /// <summary>The cause, both readings, the other result and what settles it, in English.</summary>
    public string Message => Words.ToString();

    /// <summary>The reading that the result's figures are for.</summary>
    public string Taken => Question.Taken.ToString();

    /// <summary>The other reading.</summary>
    public string Otherwise => Question.Otherwise.ToString();

    /// <summary>The highest ratio under the other reading. Null if nothing says what the site would be then.</summary>
    public double? MaxRatioOtherwise => Other?.Worst.MaxRatio;

    /// <summary>Whether the other reading gives another verdict, and the user has not vouched for the one taken.</summary>
    public bool Decides { get; internal init; }

    /// <summary>Whether the reading taken is a guess. One that decides makes a compliant site inconclusive.</summary>
    public bool IsGuess => Question.Footing == Footing.Guess;

    /// <summary>Whether the user vouches for the reading taken.</summary>
    public bool IsConfirmed { get; internal init; }

    internal Question Question { get; }

    /// <summary>The gravest result of its other readings.</summary>
    internal SiteVerdict? Other { get; }

    /// <summary>The guesses that have to be wrong too, for that result.</summary>
    internal IReadOnlyList<string> Accomplices { get; init; } = [];

    internal Phrase Words
    {
        get
        {
            Phrase readings = $"{Question.Cause} Taken: {Question.Taken}. Otherwise: {Question.Otherwise}.";
            Phrase settle = IsConfirmed
                ? (Phrase)"The user vouches for the reading taken."
                : $"{Question.Remedy} If the reading taken is right, use --confirm {Id}, or add this line to the site file: confirm: [{Id}]";
            return $"{readings}{Joint} {Outcome} {settle}";
        }
    }

    /// <summary>What the other reading leads to, in English.</summary>
    internal string Consequence => $"{Joint} {Outcome}".TrimStart();

    private Phrase Joint => Accomplices.Count == 0 ? "" : (Phrase)$" Suppose that these are wrong too: {string.Join(", ", Accomplices)}.";

    private Phrase Outcome
    {
        get
        {
            if (Other is not { Worst: var worst })
            {
                return "The exposure cannot then be computed.";
            }

            Phrase limit = $"{worst.Limits.Id}, {LimitSet.WordFor(worst.Group)}";
            return Other.Verdict switch
            {
                Verdict.Exceeded => (Phrase)
                    $"Exposure then reaches {Rounding.Percent(worst.MaxRatio)} of the limit ({limit}): {SiteVerdict.NameOf(worst.Id)}.",
                Verdict.Compliant => $"The site then complies, at {Rounding.Percent(worst.MaxRatio)} of the limit ({limit}).",
                _ => "It cannot then be shown that people stay within the limits.",
            };
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
