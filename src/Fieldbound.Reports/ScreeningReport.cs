using Fieldbound.Fleets;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Renderers;

namespace Fieldbound.Reports;

/// <summary>The summary and the workbook of a screened register, in English.</summary>
public static class ScreeningReport
{
    /// <summary>One file with a map, the distribution and the sites to look at first.</summary>
    public static string ToHtml(ScreenedRegister result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return HtmlRenderer.Render(new FleetDocument(result).Whole);
    }

    /// <summary>An XLSX workbook with every site, the counts, and the options of the run.</summary>
    public static void WriteWorkbook(ScreenedRegister result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        IEnumerable<(string Item, string Value)> basis = result.Basis.Concat(
            result.Inputs.Select(input => (input.Name, $"SHA-256 {input.Sha256}"))
        );
        WorkbookRenderer.Render(
            stream,
            ("Sites", FleetColumns.Headers, result.Sites.Select(site => site.Cells)),
            (
                "Summary",
                ["Finding", "Sites", "Rows"],
                new FleetDocument(result).Counts.Select(count => (object?[])[count.Name, (double)count.Sites, (double)count.Rows])
            ),
            ("Basis", ["Item", "Value"], basis.Select(fact => (object?[])[fact.Item, fact.Value]))
        );
    }
}
