using Fieldbound.Limits;
using Fieldbound.Plans;

namespace Fieldbound.Reports.Signs;

/// <summary>Which symbols a category's sign has.</summary>
/// <param name="Name">As it is printed under the sign.</param>
/// <param name="Symbols">By category, from left to right.</param>
internal sealed record SignScheme(string Name, IReadOnlyDictionary<SignWord, SignSymbol[]> Symbols)
{
    private static readonly SignScheme Fcc = new(
        "47 CFR 1.1307(b)(4)",
        new Dictionary<SignWord, SignSymbol[]>
        {
            [SignWord.Information] = [SignSymbol.Waves],
            [SignWord.Notice] = [SignSymbol.Waves],
            [SignWord.Caution] = [SignSymbol.WavesInYellow],
            [SignWord.Warning] = [SignSymbol.WavesInYellow],
        }
    );

    private static readonly SignScheme Iso = new(
        "ISO 7010",
        new Dictionary<SignWord, SignSymbol[]>
        {
            [SignWord.Information] = [SignSymbol.WavesInYellow],
            [SignWord.Notice] = [SignSymbol.WavesInYellow, SignSymbol.Mandatory],
            [SignWord.Caution] = [SignSymbol.WavesInYellow, SignSymbol.Prohibition],
            [SignWord.Warning] = [SignSymbol.WavesInYellow, SignSymbol.Prohibition],
        }
    );

    public static SignScheme For(LimitSet limits) => limits.Id == "fcc" ? Fcc : Iso;
}

internal enum SignSymbol
{
    /// <summary>A mast with waves, in a white triangle.</summary>
    Waves,

    /// <summary>After W005 of ISO 7010, non-ionizing radiation.</summary>
    WavesInYellow,

    /// <summary>After M001, the general mandatory action.</summary>
    Mandatory,

    /// <summary>After P001, the general prohibition.</summary>
    Prohibition,
}
