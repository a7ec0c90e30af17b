using Fieldbound.Formats.Files;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Tables;

/// <summary>Version 1 of the file that says how to read a table with headers of its own. docs/tables.md describes it.</summary>
internal sealed class ColumnMap
{
    private const int MaxBytes = 1 << 20;

    private readonly List<(ColumnUse Use, InputPlace Place)> columns = [];
    private readonly List<(string Header, string Value, InputPlace Place)> conditions = [];
    private readonly List<ColumnUse> constants = [];
    private ColumnUse? indoor;

    private ColumnMap(InputFile file) => File = file;

    public InputFile File { get; }

    public string? Sheet { get; private set; }

    public char? DecimalMark { get; private set; }

    /// <summary>The ids of the doubts whose reading the user vouches for.</summary>
    public IReadOnlyList<string> Confirmed { get; private set; } = [];

    /// <summary>The headers that the user has left out on purpose. The page does not ask about them again.</summary>
    public IReadOnlyList<string> Ignored { get; private set; } = [];

    /// <summary>Whether it holds nothing that the page's column mapper would lose.</summary>
    public bool IsPlain =>
        conditions.Count == 0 && indoor is null && DecimalMark is null && columns.TrueForAll(column => column.Use.Values is null);

    /// <summary>Whether it keeps only some of the rows.</summary>
    public bool Selects => conditions.Count > 0;

    public int ColumnCount => columns.Count;

    public InputRecord Reading => File.Record("column map");

    /// <exception cref="InputException">The map is not valid.</exception>
    public static ColumnMap Read(FileStore store, string path, InputPlace namedAt, IReadOnlyList<Field> fields, bool isForRegister = false)
    {
        Findings findings = new();
        ColumnMap map = new(store.Open(path, namedAt, MaxBytes));
        YamlValue root = YamlValue.ParseVersioned(map.File.Text, path, findings);
        root.AllowOnly("version", "sheet", "decimal_mark", "columns", "constants", "where", "ignored", "indoor", StoredDoubts.ConfirmKey);
        map.Confirmed = StoredDoubts.ConfirmedIn(root);
        map.Ignored = [.. root["ignored"]?.Items().Select(item => item.Text()).OfType<string>() ?? []];
        map.Sheet = root["sheet"]?.Text();
        map.DecimalMark = root["decimal_mark"]?.Choice(",", ".")?[0];
        foreach ((string key, YamlValue value) in root.Required("columns")?.Entries() ?? [])
        {
            if (UseOf(key, value) is { } use && Described(use, value, findings) is { } described)
            {
                map.columns.Add((described, value.Place));
                if (described.Rule is not null && !isForRegister)
                {
                    findings.Refuse(
                        value.Place,
                        "Only fleet takes unknown, if_blank and \"positive: either\".",
                        "Remove the key, or assess the file that fleet --export writes."
                    );
                }
            }
        }

        foreach ((string key, YamlValue value) in root["constants"]?.Entries() ?? [])
        {
            if (UseOf(key, value) is { } use && value.Text() is { } text)
            {
                map.constants.Add(use with { Constant = text, Map = map.File, ConstantPlace = value.Place });
            }
        }

        if (root["indoor"] is { } entry && entry.AllowOnly("column", "values") && entry.Required("column")?.Text() is { } header)
        {
            IEnumerable<string> marks = entry.Required("values")?.Items().Select(item => item.Text()).OfType<string>() ?? [];
            map.indoor = new ColumnUse(-1, header, Field.Indoor, null)
            {
                Values = marks.Distinct().ToDictionary(mark => mark, _ => Field.Indoor.Name),
            };
        }

        map.conditions.AddRange(root["where"]?.Entries().Select(entry => (entry.Key, entry.Value.Text() ?? "", entry.Value.Place)) ?? []);
        findings.ThrowIfRefused();
        return map;

        ColumnUse? UseOf(string key, YamlValue value)
        {
            ColumnUse? use = ColumnMatcher.UseOf(-1, key, fields);
            if (use is null)
            {
                findings.Refuse(
                    value.Place,
                    $"The key {Wording.Quote(key)} is not a column with a known unit.",
                    Wording.Suggest(key, Field.Documented(fields))
                );
            }

            return use is null ? null : use with { Map = map.File };
        }
    }

    /// <summary>A map for a table that was not understood: what could be recognised, and the rest as comments to fill in.</summary>
    public static string Draft(Row header, IReadOnlyList<Field> fields)
    {
        HashSet<Field> taken = [];
        IEnumerable<string> lines = header
            .Cells.Where(cell => cell.Length > 0)
            .Select(Wording.OneLine)
            .Select(cell =>
            {
                string quoted = $"'{cell.Replace("'", "''", StringComparison.Ordinal)}'";
                return (
                    (ColumnMatcher.UseOf(0, cell, fields) ?? HeaderInference.UseOf(0, cell, holdsNumbers: true)) is { } found
                    && fields.Contains(found.Field)
                    && taken.Add(found.Field)
                        ? found
                        : null
                ) switch
                {
                    null => $"  # ?: {quoted}",
                    { Field.Dimension: { } dimension, Unit: null } use =>
                        $"  {use.Field.Name}_UNIT: {quoted}  # replace UNIT with one of {dimension.UnitList}",
                    var use =>
                        $"  {(use.Unit == use.Field.Dimension?.BaseUnit ? use.Field.Column : $"{use.Field.Name}_{use.Unit}")}: {quoted}"
                            + (
                                use.Field.Name.EndsWith("tilt", StringComparison.Ordinal)
                                    ? $"  # if down is negative: {{ column: {quoted}, positive: up }}"
                                    : ""
                            ),
                };
            });
        return $"version: 1\ncolumns:\n{string.Join('\n', lines)}\n";
    }

    public int Score(Row row) => columns.Count(column => IndexOf(row, column.Use.Header) >= 0);

    public bool Fits(Row header) => columns.Count > 0 && Score(header) == columns.Count;

    /// <param name="header">The headers.</param>
    /// <param name="titles">The same, with the units of the row under them.</param>
    /// <param name="findings">Where problems go.</param>
    public List<ColumnUse> Match(Row header, Row titles, Findings findings)
    {
        List<ColumnUse> uses = [.. constants];
        foreach ((ColumnUse use, InputPlace place) in columns)
        {
            uses.AddRange(
                Find(header, use.Header, place, findings) is >= 0 and var index
                    ? [WithOwnHeader(use, titles[index]) with { Index = index }]
                    : []
            );
        }

        // It only sorts a summary, so a table may lack it.
        if (indoor is not null && IndexOf(header, indoor.Header) is >= 0 and var column)
        {
            uses.Add(indoor with { Index = column });
        }

        return [.. uses.OrderBy(use => use.Index)];
    }

    /// <summary>Which rows the map's <c>where</c> keeps.</summary>
    public RowFilter Filter(Row header, Findings findings) =>
        new([.. conditions.Select(condition => (Find(header, condition.Header, condition.Place, findings), condition.Value))]);

    /// <summary>What <c>where</c> asks of a column.</summary>
    public IEnumerable<string> ConditionsOn(Row header, int column) =>
        conditions
            .Where(condition => IndexOf(header, condition.Header) == column)
            .Select(condition => $"where = {Wording.OneLine(condition.Value)}");

    /// <summary>The map is the user's word on what a column is. So its header raises a doubt only where it plainly says something else.</summary>
    private static ColumnUse WithOwnHeader(ColumnUse use, string header)
    {
        if (use.Field.Dimension is null)
        {
            return use;
        }

        Remarks said = Remarks.Of(use.Field, header, header) with { Unknown = [] };
        bool saysNothing =
            said is { IsPerPort: false, PerMegahertz: null, Radiated: null, IsPositiveUp: null }
            && said.Units.All(unit => unit == use.Unit)
            && !said.Roles.Overlaps([Role.AboveSea, Role.AboveRoof, Role.Edge, Role.OtherNorth, Role.Total]);
        return use with { Remarks = saysNothing ? use.Remarks : said };
    }

    private static ColumnUse? Described(ColumnUse use, YamlValue value, Findings findings)
    {
        if (value.IsText)
        {
            return use with { Header = value.Text()! };
        }

        if (!value.AllowOnly("column", "positive", "values", "unknown", "if_blank") || value.Required("column")?.Text() is not { } column)
        {
            return null;
        }

        bool isTilt = use.Field == Field.MechanicalTilt || use.Field == Field.ElectricalTilt;
        if (value["positive"] is { } misplaced && !isTilt)
        {
            findings.Refuse(misplaced.Place, "Only a tilt has a positive direction.", "Remove the key.");
        }

        string? positive = value["positive"]?.Choice("up", "down", "either");
        return use with
        {
            Header = column,
            IsNegated = positive == "up",
            Rule = BlankRule.Read(value, use.Field, positive == "either", findings),
            Values = value["values"]?.Entries().ToDictionary(entry => entry.Key, entry => entry.Value.Text() ?? ""),
        };
    }

    private static int IndexOf(Row row, string header) =>
        Array.IndexOf(row.Cells, header) is >= 0 and var exact
            ? exact
            : Array.FindIndex(row.Cells, cell => cell.Length > 0 && TextKey.Fold(cell) == TextKey.Fold(header));

    private static int Find(Row row, string header, InputPlace place, Findings findings)
    {
        int index = IndexOf(row, header);
        if (index < 0 || row.Cells.Count(cell => cell == row[index]) > 1)
        {
            string cause =
                index < 0 ? $"The table has no column {Wording.Quote(header)}." : $"The table has several columns {Wording.Quote(header)}.";
            findings.Refuse(place, cause, $"Its columns are: {Wording.OneLine(string.Join(", ", row.Cells))}.");
        }

        return index;
    }
}
