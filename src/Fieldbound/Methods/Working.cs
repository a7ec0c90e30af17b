using System.Globalization;

namespace Fieldbound.Methods;

/// <summary>Collects the steps of one calculation. Each takes the source and validity that were last named.</summary>
internal sealed class Working
{
    private readonly List<WorkedValue> steps = [];
    private (string Source, string Validity) basis = ("", "");

    public IReadOnlyList<WorkedValue> Steps => steps;

    public static string Sum<T>(IEnumerable<T> items, Func<T, FormattableString> term) => string.Join(" + ", items.Select(item => Text(term(item))));

    /// <summary>Numbers to six digits: enough for a calculator to reach the result.</summary>
    public static string Text(FormattableString text) =>
        string.Format(CultureInfo.InvariantCulture, text.Format, Array.ConvertAll(text.GetArguments(), each => each is double number ? Invariant($"{number:G6}") : each));

    public void From(string source, string validity) => basis = (source, validity);

    /// <summary>Records a value and returns it.</summary>
    public double Add(Term term, string formula, FormattableString substitution, double value)
    {
        Record(term, formula, substitution, value, null);
        return value;
    }

    public bool Check(Term term, string formula, FormattableString substitution, bool isMet)
    {
        Record(term, formula, substitution, null, isMet);
        return isMet;
    }

    public void Unknown(Term term, string formula, FormattableString reason) => Record(term, formula, reason, null, null);

    private void Record(Term term, string formula, FormattableString substitution, double? value, bool? isMet) =>
        steps.Add(new WorkedValue(term.Key, term.Symbol, term.Meaning, value, term.Unit)
        {
            IsMet = isMet,
            IsMargin = term.IsMargin,
            Formula = formula,
            Substitution = Text(substitution),
            Source = basis.Source,
            Validity = basis.Validity,
        });
}

/// <summary>The naming of a <see cref="WorkedValue"/>.</summary>
internal readonly record struct Term(string? Key, string Symbol, string Meaning, string Unit = "m", bool IsMargin = false);
