using System.Text;
using Fieldbound.Fleets;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Registers;
using Fieldbound.Reports;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers;

namespace Fieldbound.Cli.Commands;

/// <summary>What <c>fleet</c> and <c>join</c> leave behind: the files, and a summary on standard error.</summary>
internal static class FleetOutput
{
    /// <returns>The paths.</returns>
    public static string[] Write(ScreenedRegister result, string folder, bool isPart)
    {
        List<(string Name, Action<Stream> Fill)> files =
        [
            ($"{result.FileName}.csv", stream => RegisterScreening.WriteCsv(result, stream)),
            ($"{result.FileName}.geojson", stream => RegisterScreening.WriteGeoJson(result, stream)),
            ($"{result.FileName}.xlsx", stream => ScreeningReport.WriteWorkbook(result, stream)),
            ($"{result.FileName}.html", stream => stream.Write(Encoding.UTF8.GetBytes(ScreeningReport.ToHtml(result)))),
        ];
        if (isPart)
        {
            files.Add(PartFile.Of(result));
        }

        OutputFiles.Write(folder, files, overwrite: true);
        return [.. files.Select(file => Path.Combine(folder, file.Name))];
    }

    public static void Summarise(ScreenedRegister result, string[] written, Terminal terminal)
    {
        terminal.Warn(result.Warnings);
        Facts facts = new([
            ("Scope", $"screening over {(result.IsOnTerrain ? "terrain" : "flat ground")}; roofs and balconies are not assessed"),
            .. result.Basis,
            .. new InputTables(Language.English).NamedReading(result.Inputs[0]),
            .. written.Select(each => ("Written", each)),
        ]);
        terminal.Error.Write(TextRenderer.Render([new FleetDocument(result).CountTable, facts]));
    }
}
