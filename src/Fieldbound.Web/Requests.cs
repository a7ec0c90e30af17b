using System.Text.Json.Nodes;
using Fieldbound.Fields;
using Fieldbound.Formats.Tables.Mapping;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports;

namespace Fieldbound.Web;

/// <summary>A site with all that it needs. The server keeps nothing between requests but caches.</summary>
/// <param name="Site">A site file as JSON.</param>
/// <param name="Files">The files that it names, by path, in base 64.</param>
/// <param name="Options">The options of the command.</param>
internal sealed record Draft(JsonObject Site, Dictionary<string, byte[]>? Files = null, DraftOptions? Options = null)
{
    public FieldOptions ToFieldOptions() =>
        new()
        {
            Group = Options?.Group ?? default,
            Model = Options?.Model ?? default,
            StatedReflection = Options?.Reflection,
            Averaging = Options?.Averaging,
            MaxAttenuation = Options?.MaxAttenuationDb is { } db ? Attenuation.FromDb(db) : null,
        };
}

internal sealed record DraftOptions(
    ExposureGroup? Group = null,
    FieldModel? Model = null,
    double? Reflection = null,
    double? MaxAttenuationDb = null,
    Averaging? Averaging = null
);

/// <summary>Files that the user dropped on a draft.</summary>
/// <param name="Draft">Its files include the dropped ones.</param>
/// <param name="Dropped">Their names.</param>
/// <param name="Sheet">The sheet of a workbook that holds the antennas.</param>
internal sealed record ImportRequest(Draft Draft, string[] Dropped, string? Sheet = null);

/// <summary>Asks what the table among some files holds.</summary>
/// <param name="Files">By name, in base 64.</param>
/// <param name="Sheet">The sheet of a workbook.</param>
/// <param name="HeaderRow">The number of the row that holds the headers.</param>
/// <param name="KnownMaps">The texts of earlier column maps. The first that fits is filled in.</param>
internal sealed record TableRequest(
    Dictionary<string, byte[]> Files,
    string? Sheet = null,
    int? HeaderRow = null,
    string[]? KnownMaps = null
);

/// <summary>What each column of a table holds.</summary>
/// <param name="Columns">A choice for each.</param>
/// <param name="Constants">The values that hold for every row, by their documented headers.</param>
/// <param name="Sheet">The sheet of a workbook that has several.</param>
internal sealed record ColumnMapRequest(ColumnChoice[] Columns, Dictionary<string, string>? Constants = null, string? Sheet = null);

/// <summary>A site, and the id of one of its doubts.</summary>
internal sealed record RereadRequest(Draft Draft, string Doubt);

/// <summary>A DXF in base 64, and its name for messages.</summary>
internal sealed record DrawingRequest(string Name, byte[] Content);

/// <summary>Saves over the site that the server was started with.</summary>
/// <param name="Draft">What to save.</param>
/// <param name="Revision">The revision that was opened. If the disk has changed since, the answer is 409.</param>
/// <param name="Overwrite">Saves even so.</param>
internal sealed record SaveRequest(Draft Draft, string Revision, bool Overwrite = false);

/// <summary>The options of the method command. The SAR table is one of the draft's files.</summary>
internal sealed record StudyOptions(
    string Name,
    double? StandingLevelM = null,
    double? MainLobeWidthDeg = null,
    double? DistanceM = null,
    double? AngleDeg = null,
    string? SarTable = null
);

internal sealed record StudyRequest(Draft Draft, StudyOptions Method);

internal sealed record ReportRequest(
    Draft Draft,
    ReportFormat Format,
    string? Language = null,
    DateOnly? Date = null,
    StudyOptions? Method = null
);

internal sealed record SignsRequest(Draft Draft, string Language = "en");

/// <summary>A point to evaluate.</summary>
/// <param name="Draft">The site.</param>
/// <param name="At">x, y and z, in metres.</param>
/// <param name="Standing">Whether a person stands there, so that the highest value from 0 to 2 m up is wanted, or that of the body.</param>
/// <param name="Place">The building or place whose limit set applies.</param>
internal sealed record PointRequest(Draft Draft, double[] At, bool Standing = false, string? Place = null);

/// <summary>A parallelogram to sample.</summary>
/// <param name="Draft">The site.</param>
/// <param name="Corner">x, y and z of one corner.</param>
/// <param name="Across">From there to the next corner.</param>
/// <param name="Up">From there to the corner on the other side.</param>
internal sealed record SliceRequest(Draft Draft, double[] Corner, double[] Across, double[] Up);

/// <summary>The options of the distance command. Give power_w with gain_dbi, or eirp_w, or erp_w.</summary>
internal sealed record DistanceRequest(
    double FrequencyMhz,
    double? PowerW = null,
    double? GainDbi = null,
    double? EirpW = null,
    double? ErpW = null,
    double LossDb = 0,
    double Duty = 1,
    double Reflection = 1,
    double? SizeM = null,
    double? LimitVM = null,
    string? Limits = null,
    ExposureGroup Group = ExposureGroup.Public
);

/// <summary>A draft that is refused, with the text that its problems' lines refer to.</summary>
internal sealed class DraftException(InputException cause, string yaml) : Exception(cause.Message, cause)
{
    public InputException Cause => cause;

    public string Yaml => yaml;
}
