using Fieldbound.Input;

namespace Fieldbound.Methods;

/// <summary>Collects the steps of one calculation. Each takes the source and validity that were last named.</summary>
internal sealed class Working
{
    private readonly List<WorkedValue> steps = [];
    private (Phrase Source, Phrase Validity) basis = ("", "");

    public IReadOnlyList<WorkedValue> Steps => steps;

    public static Phrase Sum<T>(IEnumerable<T> items, Func<T, Phrase> term) => Phrase.Join(" + ", items.Select(term));

    public void From(Phrase source, Phrase validity) => basis = (source, validity);

    /// <summary>Records a value and returns it.</summary>
    public double Add(Term term, Phrase formula, Phrase substitution, double value)
    {
        Record(term, formula, substitution, value, null);
        return value;
    }

    public bool Check(Term term, Phrase formula, Phrase substitution, bool isMet)
    {
        Record(term, formula, substitution, null, isMet);
        return isMet;
    }

    public void Unknown(Term term, Phrase formula, Phrase reason) => Record(term, formula, reason, null, null);

    private void Record(Term term, Phrase formula, Phrase substitution, double? value, bool? isMet) =>
        steps.Add(new WorkedValue(term, formula, substitution, basis) { Value = value, IsMet = isMet });
}

/// <summary>The naming of a <see cref="WorkedValue"/>. More of a margin is safer, so it is shown rounded down.</summary>
internal readonly record struct Term(string? Key, Phrase Symbol, Phrase Meaning, string Unit = "m", bool IsMargin = false)
{
    /// <summary>Whether it is a plain yes or no, and no check that can fail.</summary>
    public bool IsFlag { get; init; }
}
