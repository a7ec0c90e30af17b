using System.Text.Json.Nodes;

namespace Fieldbound.Web.Schemas;

/// <summary>What the page can offer.</summary>
internal sealed record Catalogue(
    string Program,
    bool HasSite,
    string[] Examples,
    LimitsInfo[] Limits,
    string DefaultLimits,
    string[] Models,
    MaterialNames Materials,
    string[] Methods,
    Dictionary<string, SettingInfo[]> MethodSettings,
    LanguageInfo[] Languages,
    string[] Columns,
    Meaning[] Meanings
);

internal sealed record MaterialNames(string[] Ground, string[] Roof, string[] Wall);

internal sealed record SettingInfo(string Key, string Label, bool IsFile);

internal sealed record LanguageInfo(string Code, string Name);

/// <summary>What a column can hold. The empty unit is that of a plain number.</summary>
internal sealed record Meaning(string Field, string Column, string Label, string Group, string[] Units, bool HasSign);

/// <summary>A draft, and how its files were understood.</summary>
internal record Imported
{
    public required JsonObject Site { get; init; }
    public required Dictionary<string, byte[]> Files { get; init; }
    public required InputInfo[] Inputs { get; init; }
    public required string[] Warnings { get; init; }
    public required PatternFileInfo[] Patterns { get; init; }
    public required string[] Unused { get; init; }
}

/// <summary>The site that the server was started with.</summary>
internal sealed record Opened : Imported
{
    public required string File { get; init; }
    public required string Revision { get; init; }
    public required string Key { get; init; }
}

internal sealed record Saved(string Revision);

internal sealed record PatternFileInfo(string Format, PatternInfo[] Patterns, string[] Warnings, string File, string Svg);

internal sealed record PatternInfo(
    string Name,
    double? GainDbi,
    double? FrequencyMhz,
    double? HBeamwidthDeg,
    double? VBeamwidthDeg,
    double? ElectricalTiltDeg,
    double? FrontToBackDb,
    double? LengthM
);

/// <summary>The table is null if the files hold none, several, or a site file or a column map that says how to read it.</summary>
internal sealed record TableReply(TablePreview? Table);

/// <summary>A table that is readable opens with no map, if only with doubts. Of one that is understood, there is nothing to ask.</summary>
internal sealed record TablePreview(
    string File,
    string[] Sheets,
    string? Sheet,
    string[] RivalSheets,
    TopRow[] TopRows,
    int HeaderRow,
    int RowCount,
    ColumnPreview[] Columns,
    bool HasKnownMap,
    bool IsReadable,
    bool IsUnderstood
);

internal sealed record TopRow(int Number, string Text);

/// <summary>
/// With a question, the field has to be asked. So has a unit or a tilt's sign that is null. Units has the unit that the column would have as
/// each field.
/// </summary>
internal sealed record ColumnPreview(
    string Header,
    string Title,
    string[] Samples,
    string? Field,
    string? Unit,
    bool? PositiveUp,
    string? Question,
    string[] Suggestions,
    string? Completes,
    Dictionary<string, string?> Units
);

internal sealed record ColumnMapReply(string Text);

internal sealed record RereadReply(JsonObject Site);

/// <summary>Each line and outline is x, y, x, y and so on. Skipped names the kinds of entity that are not drawn.</summary>
internal sealed record DrawingReply(double[][] Lines, double[][] Outlines, DrawnText[] Texts, DrawingUnit[] Units, string[] Skipped);

/// <summary>The angle is anticlockwise from the x axis.</summary>
internal sealed record DrawnText(double X, double Y, double Height, double Degrees, string Text);

/// <summary>A unit is likely if it makes the drawing as large as a roof or a site.</summary>
internal sealed record DrawingUnit(string Name, double Metres, bool IsStated, bool IsLikely);

/// <summary>Problem details. Bad input has its problems.</summary>
internal sealed record Refusal(string Type, string Title, int Status, string Detail, InputFault[]? Problems = null);

/// <summary>List and index say which item of the draft's site it is about.</summary>
internal sealed record InputFault(
    string Message,
    string? File,
    int? Row,
    string? Column,
    string Cause,
    string Remedy,
    string? Attachment,
    string? List,
    int? Index
);
