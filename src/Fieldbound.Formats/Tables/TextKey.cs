using System.Text;

namespace Fieldbound.Formats.Tables;

/// <summary>Reduces a header to what does not depend on how it was typed.</summary>
internal static class TextKey
{
    private const string Accented = "áàâãäåçčćďđéèêëěíìîïľĺňñóòôõöřŕšťúùûüůýžάέήίϊΐόύϋΰώς";
    private const string Plain = "aaaaaacccddeeeeeiiiillnnooooorrstuuuuuyzαεηιιιουυυωσ";

    /// <summary>Lower case, without accents, whether they are part of the letter or follow it.</summary>
    public static string Fold(string text)
    {
        StringBuilder folded = new(text.Length);
        foreach (char letter in text.ToLowerInvariant().Where(c => c is < '\u0300' or > '\u036F'))
        {
            folded.Append(Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var i ? Plain[i] : letter);
        }

        return folded.ToString();
    }

    /// <summary>Only the letters and digits of <see cref="Fold"/>: "Mech. Tilt" and "mech_tilt" are the same.</summary>
    public static string Of(string text) => string.Concat(Fold(text).Where(char.IsLetterOrDigit));
}
