using System.CommandLine;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Cli;

/// <summary>The SITE argument, and the options that go with it.</summary>
internal sealed class SiteOptions
{
    private readonly Argument<string> site = new("SITE") { Description = "A YAML site file, or an antenna table: CSV, TSV, XLSX or XLS." };
    private readonly Option<string> columns = Options.Columns();
    private readonly Option<string> sheet = Options.Sheet();
    private readonly Option<string> buildings = new("--buildings")
    {
        HelpName = "FILE",
        Description = "Adds buildings: GeoJSON, a shapefile, a GeoPackage, OpenStreetMap XML, CityJSON, CityGML or a raster of heights.",
    };
    private readonly Option<string[]> terrain = Options.Terrain();
    private readonly Option<string[]> confirm = Options.Confirm();
    private readonly FieldChoices choices;

    public SiteOptions(Command command, string? usualReflection = null, bool withBuildings = false)
    {
        command.Add(site);
        choices = new FieldChoices(command, usualReflection);
        Array.ForEach<Option>(
            withBuildings ? [columns, sheet, buildings, terrain, confirm] : [columns, sheet, terrain, confirm],
            command.Add
        );
    }

    public Site ReadSite(ParseResult parsed, bool heightIsOptional = false)
    {
        Findings findings = new();
        InputFile? limitFile = null;
        LimitSet? chosen = findings.Attempt(() => ((_, limitFile) = choices.LimitsOf(parsed)).Item1!);
        SiteReadOptions options = new()
        {
            Limits = chosen,
            ColumnMap = parsed.GetValue(columns),
            Sheet = parsed.GetValue(sheet),
            Buildings = parsed.GetValue(buildings),
            Terrain = parsed.GetValue(terrain) ?? [],
            Confirmed = parsed.GetValue(confirm) ?? [],
            HeightIsOptional = heightIsOptional,
        };
        Site? read = findings.Attempt(() => SiteFile.Read(parsed.GetRequiredValue(site), options));
        findings.ThrowIfRefused();
        return limitFile is null ? read! : read! with { Inputs = [.. read.Inputs, limitFile.Record("limit set")] };
    }

    public double? ReflectionOf(ParseResult parsed) => choices.ReflectionOf(parsed);

    public FieldOptions FieldOptionsOf(ParseResult parsed) => choices.OptionsOf(parsed);
}
