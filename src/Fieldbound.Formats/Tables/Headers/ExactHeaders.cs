namespace Fieldbound.Formats.Tables;

/// <summary>
/// The headers of <see cref="Field.ByExactName"/>. They are known only by their documented names, with a unit or without, and none is ever
/// refused. Words such as "width" and "kind" mean too many other things, and a table of version 0.1 may hold them.
/// </summary>
internal static class ExactHeaders
{
    public static ColumnUse? UseOf(int index, string text, IReadOnlyList<Field> fields)
    {
        string key = TextKey.Of(text);
        Field? field = Field.ByExactName.FirstOrDefault(each => key.StartsWith(TextKey.Of(each.Name), StringComparison.Ordinal));
        if (field is null || !fields.Contains(field))
        {
            return null;
        }

        string rest = key[TextKey.Of(field.Name).Length..];
        if (rest.Length == 0)
        {
            return field == Field.Width ? null : new ColumnUse(index, text, field, field.Dimension?.DefaultUnit);
        }

        return field.Dimension?.Find(rest) is { } unit ? new ColumnUse(index, text, field, unit) : null;
    }

    /// <summary>Of two columns for one of these fields the first counts, and the second is left over.</summary>
    public static bool IsSecond(ColumnUse use, IReadOnlyList<ColumnUse> all) =>
        Field.ByExactName.Contains(use.Field) && all.Any(other => other.Field == use.Field && other.Index < use.Index);
}
