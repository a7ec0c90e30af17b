using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Methods;

/// <summary>A site worked through by one national method. docs/methods has a page for each.</summary>
public sealed class Study
{
    internal Study(MethodCalculation calculation) => Calculation = calculation;

    /// <summary>The names that <see cref="Of"/> takes.</summary>
    public static IReadOnlyList<string> MethodNames { get; } = [.. NationalMethod.All.Select(method => method.Name)];

    /// <summary>The method's title and the document that lays it down.</summary>
    public string Title => Method.Title.ToString();

    /// <summary>The limit sets that were applied.</summary>
    public IReadOnlyList<LimitSet> Limits => Calculation.LimitSets;

    /// <summary>The antennas that the method is meant for, in the site's order.</summary>
    public IReadOnlyList<AntennaStudy> Antennas { get; internal init; } = [];

    /// <summary>The dishes that the Czech method checks beside its panels.</summary>
    public IReadOnlyList<AntennaStudy> Dishes { get; internal init; } = [];

    /// <summary>The places and buildings that the method judges by itself, the worst first. Most methods have none.</summary>
    public IReadOnlyList<PlaceStudy> Places { get; internal init; } = [];

    /// <summary>Results for the site as a whole.</summary>
    public IReadOnlyList<WorkedValue> SiteValues { get; internal init; } = [];

    /// <summary>Doubts about this site's data and result, and each size that <c>auto</c> finds larger.</summary>
    public IReadOnlyList<Notice> Warnings => Calculation.Findings.Warnings;

    /// <summary>How the method was read where its source is silent.</summary>
    public IReadOnlyList<Notice> Assumptions => Calculation.Assumptions;

    /// <summary>What the method's own rules say against compliance, and in which words. Null if they say nothing.</summary>
    internal (Assessments.Verdict Verdict, Phrase Words)? Objection { get; init; }

    /// <summary>What a compliant verdict adds about a limit of the method's own.</summary>
    internal Phrase? OwnLimitKept { get; init; }

    internal MethodCalculation Calculation { get; }

    internal NationalMethod Method => Calculation.Method;

    /// <summary>The site, under the limits that the method applied.</summary>
    internal Site Site => Calculation.Site;

    internal MethodOptions Options => Calculation.Options;

    /// <inheritdoc cref="MethodCalculation.Reflection"/>
    internal double Reflection => Calculation.Reflection;

    internal IEnumerable<AntennaStudy> AntennasAndDishes => Antennas.Concat(Dishes);

    /// <summary>Works <paramref name="site"/> through the method called <paramref name="method"/>.</summary>
    /// <exception cref="InputException">The method is unknown, an antenna is of the wrong kind, or a value that the method needs is missing.</exception>
    public static Study Of(string method, Site site, MethodOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(method);
        return NationalMethod.Named(method).CalculationFor(site, options).Perform(cancellation);
    }
}
