namespace Fieldbound.Formats.Tables;

/// <summary>The headers of a table of given values. They are kept apart from the others, since "E" in an antenna table is an easting.</summary>
internal static class ValueHeaders
{
    /// <summary>How a header ends, by its <see cref="TextKey"/>. An ending that holds another comes before it.</summary>
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("dbuvm", "dBuV/m"),
        ("dbµvm", "dBuV/m"),
        ("dbμvm", "dBuV/m"),
        ("mvm", "mV/m"),
        ("vm", "V/m"),
        ("mwcm2", "mW/cm2"),
        ("uwcm2", "uW/cm2"),
        ("µwcm2", "uW/cm2"),
        ("μwcm2", "uW/cm2"),
        ("mwm2", "mW/m2"),
        ("wm2", "W/m2"),
    ];

    private static readonly string[] Names =
    [
        "",
        "e",
        "s",
        "emax",
        "eavg",
        "etotal",
        "efield",
        "field",
        "fieldstrength",
        "powerdensity",
        "value",
        "measured",
        "measurede",
        "level",
        "given",
    ];

    /// <summary>One taken wrongly can only raise the value. A factor under any other name is left to <see cref="SpareValues"/>.</summary>
    private static readonly string[] FactorWords = ["factor", "faktor", "facteur", "fattore", "koeficient", "extrapol", "hochrechn"];

    private static readonly string[] ScaleWords = ["db", "decibel", "dezibel", "log", "anten", "field", "feld"];

    /// <summary>Whether a factor may be no plain multiplier of the values: one in decibels or per cent, an antenna factor, or one on the field.</summary>
    public static bool NamesScale(string text) =>
        text.Contains('%', StringComparison.Ordinal) || ScaleWords.Any(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static ColumnUse? UseOf(int index, string text)
    {
        string key = TextKey.Of(text.Replace('²', '2'));
        if (!NamesScale(text) && (key is "k" || FactorWords.Any(word => key.Contains(word, StringComparison.Ordinal))))
        {
            return new ColumnUse(index, text, Field.Factor, "");
        }

        if (key is "point" or "pointid" or "omen" or "omenid" or "place")
        {
            return new ColumnUse(index, text, Field.Id, null);
        }

        string? unit = Units
            .Where(each => key.EndsWith(each.Ending, StringComparison.Ordinal) && Names.Contains(key[..^each.Ending.Length]))
            .Select(each => each.Unit)
            .FirstOrDefault();
        return unit is not null || (key.Length > 0 && Names.Contains(key)) ? new ColumnUse(index, text, Field.Value, unit) : null;
    }
}
