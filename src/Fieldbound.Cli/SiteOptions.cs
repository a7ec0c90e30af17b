using System.CommandLine;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Cli;

/// <summary>The SITE argument, and the options of every command that computes a site's field.</summary>
internal sealed class SiteOptions
{
    private readonly Argument<string> site = new("SITE") { Description = "A YAML site file, or an antenna table: CSV, TSV, XLSX or XLS." };
    private readonly Option<string> columns = new("--columns") { HelpName = "FILE", Description = "A column map, for a table with headers of its own." };
    private readonly Option<string> sheet = new("--sheet") { HelpName = "NAME", Description = "The sheet of a workbook that holds the antennas." };
    private readonly Option<string> buildings = new("--buildings") { HelpName = "FILE", Description = "GeoJSON whose buildings are added to the site's own." };
    private readonly Option<string> limits = Options.Limits();
    private readonly Option<ExposureGroup?> group = Options.Group();
    private readonly Option<FieldModel?> model = Options.Choice<FieldModel>("--model", "The field model. Default: auto, the only one that is safe near an antenna.");
    private readonly Option<double?> reflection;
    private readonly Option<double?> cap = Options.Quantity("--max-attenuation", "Cap on a pattern's attenuation. Default: the limit set's, or 30dB.", Dimension.Loss, 0, 120, "15dB");

    public SiteOptions(Command command, string usualReflection = "1", bool withBuildings = false)
    {
        reflection = Options.Reflection(usualReflection);
        command.Add(site);
        foreach (Option option in (Option[])[limits, group, model, reflection, cap, columns, sheet, .. withBuildings ? [buildings] : Array.Empty<Option>()])
        {
            command.Add(option);
        }
    }

    public Site ReadSite(ParseResult parsed, bool heightIsOptional = false)
    {
        Findings findings = new();
        InputRecord? limitFile = null;
        LimitSet? chosen = parsed.GetValue(limits) is not { } name ? null : findings.Attempt(() =>
        {
            LimitSet set = LimitFile.Read(Formats.Files.FileStore.Disk, name, name, new InputPlace(null, null, limits.Name), out Formats.Files.InputFile? file);
            limitFile = file?.Record("limit set");
            return set;
        });
        SiteReadOptions options = new() { Limits = chosen, ColumnMap = parsed.GetValue(columns), Sheet = parsed.GetValue(sheet), Buildings = parsed.GetValue(buildings), HeightIsOptional = heightIsOptional };
        Site? read = findings.Attempt(() => SiteFile.Read(parsed.GetRequiredValue(site), options));
        findings.ThrowIfRefused();
        return limitFile is null ? read! : read! with { Inputs = [.. read.Inputs, limitFile] };
    }

    public double? ReflectionOf(ParseResult parsed) => parsed.GetValue(reflection);

    public FieldOptions FieldOptionsOf(ParseResult parsed) => new()
    {
        Group = parsed.GetValue(group) ?? ExposureGroup.Public,
        Model = parsed.GetValue(model) ?? FieldModel.Auto,
        Reflection = parsed.GetValue(reflection) ?? 1,
        MaxAttenuation = parsed.GetValue(cap) is { } db ? Attenuation.FromDb(db) : null,
    };
}
