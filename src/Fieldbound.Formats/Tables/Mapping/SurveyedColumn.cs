using Fieldbound.Input;

namespace Fieldbound.Formats.Tables.Mapping;

/// <summary>One column as the user is shown it. What we would only guess is left open, since a column map settles it for good.</summary>
/// <param name="Header">As it stands in the table.</param>
/// <param name="Cells">Its cells that are not empty.</param>
internal sealed record SurveyedColumn(string Header, string[] Cells)
{
    /// <summary>The header with what a row of units under it adds.</summary>
    public string Title { get; init; } = Header;

    /// <summary>Null if the column is not used, or if <see cref="Question"/> is open.</summary>
    public Field? Field { get; init; }

    /// <summary>Null if it has to be asked. Empty for a plain number, and for cells that state their own.</summary>
    public string? Unit { get; init; }

    /// <summary>Of a tilt. Null if it has to be asked.</summary>
    public bool? IsPositiveUp { get; init; }

    /// <summary>Why the user has to say what the column is.</summary>
    public string? Question { get; init; }

    /// <summary>The likely answers.</summary>
    public IReadOnlyList<Field> Suggestions { get; init; } = [];

    /// <summary>What a column that gives no field adds to another, such as the number of ports.</summary>
    public string? Completes { get; init; }

    public bool IsOpen => Question is not null || (Field is not null && (Unit is null || (Field.IsTilt && IsPositiveUp is null)));

    private IEnumerable<Numeral> Numbers => Cells.Select(cell => Numeral.Parse(cell)).OfType<Numeral>();

    /// <summary>The unit that its header, or the row under that, names for a field.</summary>
    public string? StatedUnitAs(Field field) => Remarks.Of(field, Title).Units is [var stated, ..] ? stated : null;

    /// <summary>The unit that the column would have as a field. Null if nothing says, and a wrong one would be unsafe.</summary>
    public string? UnitAs(Field field)
    {
        if (field.Dimension is not { } dimension)
        {
            return "";
        }

        if (StatedUnitAs(field) is { } stated)
        {
            return stated;
        }

        bool cellsSay = Numbers.Any() && Numbers.All(number => dimension.Find(number.Suffix) is { Length: > 0 });
        return cellsSay ? ""
            : field == Field.Height ? null
            : dimension.DefaultUnit;
    }

    /// <summary>The column as its header alone is read.</summary>
    public SurveyedColumn Guessed(ColumnUse? use)
    {
        if (use is null)
        {
            bool mayMatter = Completes is null && Cells.Any(cell => cell.Any(char.IsDigit));
            return this with { Question = mayMatter ? "The header is not known to us. What does this column hold?" : null };
        }

        SurveyedColumn read = this with
        {
            Unit = use is { Unit: { } unit, IsUnitAssumed: false } ? unit : UnitAs(use.Field),
            IsPositiveUp = SignOf(use),
        };
        return use switch
        {
            { IsVagueTilt: true } => read with
            {
                Question = "The header does not say which tilt this is.",
                Suggestions = [Field.MechanicalTilt, Field.ElectricalTilt],
            },
            { Remarks.Unknown: [_, ..] words } => read with
            {
                Question = $"We do not know {Wording.Quote(string.Join(' ', words))}, which may change what the figures mean.",
                Suggestions = [use.Field],
            },
            _ => read with { Field = use.Field },
        };
    }

    /// <summary>A range such as −2 to 12 is usual for a tilt that counts down.</summary>
    private static bool IsMostlyNegative(string cell)
    {
        (string first, string last) = RangeText.Split(cell) ?? (cell, cell);
        return Numeral.Parse(first)?.Value + Numeral.Parse(last)?.Value < 0;
    }

    /// <summary>Our convention is documented for our own headers. Under another, a negative value may be either way.</summary>
    private bool? SignOf(ColumnUse use) =>
        !use.Field.IsTilt ? null
        : use.Remarks.IsPositiveUp is { } stated ? stated
        : Tables.Header.Parse(Title)?.IsDocumented != true && Cells.Any(IsMostlyNegative) ? null
        : false;
}
