using System.Text.Json.Nodes;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;

namespace Fieldbound.Formats.Tables.Mapping;

/// <summary>What the user says that a column holds.</summary>
/// <param name="Header">The column's header.</param>
/// <param name="Field">The name of a field. Null if the column is not used.</param>
/// <param name="Unit">One of the field's. Empty for a plain number, and for cells that state their own.</param>
/// <param name="PositiveUp">Whether a positive tilt is up.</param>
internal sealed record ColumnChoice(string Header, string? Field = null, string Unit = "", bool PositiveUp = false);

/// <summary>Writes the user's choices as the file that <see cref="ColumnMap"/> reads.</summary>
internal static class ColumnMapWriter
{
    /// <param name="choices">One for each column.</param>
    /// <param name="constants">The values that hold for every row, by their documented headers.</param>
    /// <param name="sheet">The sheet, where the workbook has several.</param>
    /// <exception cref="InputException">A field or a unit is unknown, or two columns give the same.</exception>
    public static string ToYaml(IReadOnlyList<ColumnChoice> choices, IReadOnlyDictionary<string, string> constants, string? sheet)
    {
        JsonObject columns = [];
        foreach (ColumnChoice choice in choices.Where(choice => choice.Field is not null))
        {
            JsonNode value = choice.PositiveUp ? new JsonObject { ["column"] = choice.Header, ["positive"] = "up" } : choice.Header;
            if (!columns.TryAdd(KeyOf(choice), value))
            {
                throw new InputException(
                    default,
                    $"The column {Wording.Quote(choice.Header)} and another both give {choice.Field}.",
                    "Choose another meaning for one of them."
                );
            }
        }

        return SiteDocument.ToYaml(
            new JsonObject
            {
                ["version"] = "1",
                ["sheet"] = sheet,
                ["columns"] = columns,
                ["constants"] = new JsonObject(constants.Select(each => KeyValuePair.Create(each.Key, (JsonNode?)each.Value))),
                ["ignored"] = Json.Array(choices.Where(choice => choice.Field is null), choice => choice.Header),
            }
        );
    }

    private static string KeyOf(ColumnChoice choice)
    {
        Field field = Field.OfAntennas.FirstOrDefault(each => each.Name == choice.Field)
            ?? throw new InputException(
                default,
                $"No column can mean {Wording.Quote(choice.Field!)}.",
                Wording.Suggest(choice.Field!, [.. Field.OfAntennas.Select(each => each.Name)])
            );
        if (choice.Unit.Length == 0)
        {
            // A bare "width" is no header of ours.
            return field == Field.Width ? field.Column : field.Name;
        }

        string unit = field.Dimension?.Find(choice.Unit)
            ?? throw new InputException(
                default,
                $"{Wording.Quote(choice.Unit)} is no unit of {field.Name}.",
                $"Use {field.Dimension?.UnitList ?? "none"}."
            );
        return unit == field.Dimension.BaseUnit && field.Column != field.Name ? field.Column : $"{field.Name}_{unit}";
    }
}
