namespace Fieldbound.Methods;

/// <summary>One result of a national method with its working, so that a reviewer can follow it on a calculator.</summary>
public sealed class WorkedValue
{
    internal WorkedValue(string? key, string symbol, string meaning, double? value, string unit) =>
        (Key, Symbol, Meaning, Value, Unit) = (key, symbol, meaning, value, unit);

    /// <summary>The name of the result in JSON, such as <c>main_lobe_m</c>; null for a step on the way.</summary>
    public string? Key { get; }

    /// <summary>What the method's source calls it.</summary>
    public string Symbol { get; }

    /// <summary>What it is, in words.</summary>
    public string Meaning { get; }

    /// <summary>The unrounded value. Null for a check, and where the input does not give it.</summary>
    public double? Value { get; }

    /// <summary>The value's unit; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>For a check, whether it is met.</summary>
    public bool? IsMet { get; internal init; }

    /// <summary>The formula in symbols.</summary>
    public string Formula { get; internal init; } = "";

    /// <summary>The formula with the values put in.</summary>
    public string Substitution { get; internal init; } = "";

    /// <summary>Where the formula comes from.</summary>
    public string Source { get; internal init; } = "";

    /// <summary>Where the formula holds.</summary>
    public string Validity { get; internal init; } = "";

    /// <summary>Whether more is safer, so that it is shown rounded down.</summary>
    internal bool IsMargin { get; init; }
}
