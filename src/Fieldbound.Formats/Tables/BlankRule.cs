using Fieldbound.Input;

namespace Fieldbound.Formats.Tables;

/// <summary>What a column map says about the gaps in one column of a register.</summary>
/// <param name="Unknown">Cells that mean "not stated". A number matches however it is written, and <c>date</c> matches any date.</param>
/// <param name="Fill">The value to take instead, or <see cref="AnyDirection"/>.</param>
/// <param name="IsAlwaysDown">Whether a tilt counts as down, whatever its sign.</param>
internal sealed record BlankRule(string[] Unknown, string? Fill, bool IsAlwaysDown)
{
    public const string AnyDirection = "any";

    public static IReadOnlyList<Field> Directions { get; } =
    [Field.Azimuth, Field.MechanicalTilt, Field.ElectricalTilt, Field.Elevation, Field.HorizontalWidth, Field.VerticalWidth];

    /// <summary>Null if the column's entry has none of the keys.</summary>
    public static BlankRule? Read(YamlValue entry, Field field, bool isAlwaysDown, Findings findings)
    {
        string[] unknown =
        [
            .. (
                entry["unknown"] is { } list
                    ? list.IsList
                        ? list.Items()
                        : [list]
                    : []
            ).Select(item => item.Text() ?? ""),
        ];
        string? fill = entry["if_blank"]?.Text();
        if (
            fill == AnyDirection
                ? !Directions.Contains(field)
                : fill is not null
                    && (
                        field.Dimension is null
                        || Numeral.Parse(RangeText.Split(fill)?.Last ?? fill) is null
                        || field == Field.Latitude
                        || field == Field.Longitude
                    )
        )
        {
            findings.Refuse(
                entry["if_blank"]!.Place,
                $"A blank {field.Name} cannot be taken as {Wording.Quote(fill!)}.",
                "Give a number for a quantity, or \"any\" for an azimuth, a tilt or a beamwidth."
            );
        }

        return unknown.Length > 0 || fill is not null || isAlwaysDown ? new BlankRule(unknown, fill, isAlwaysDown) : null;
    }

    public bool IsBlank(string cell) =>
        cell.Length == 0
        || Array.Exists(Unknown, mark =>
            mark.Equals(cell, StringComparison.OrdinalIgnoreCase)
            || (
                mark == "date"
                    ? cell.Length > 4 && Numeral.LooksLikeDate(cell)
                    : Numeral.Parse(mark) is { } number && Numeral.Parse(cell)?.Value == number.Value
            )
        );
}
