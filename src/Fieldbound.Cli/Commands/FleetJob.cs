using System.Text;
using Fieldbound.Fields;
using Fieldbound.Fleets;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Registers;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers;
using Fieldbound.Sites;

namespace Fieldbound.Cli.Commands;

/// <summary>One run of <c>fleet</c>, from its journal to its summary.</summary>
internal sealed class FleetJob(Register register, FieldOptions options, InputRecord? limitFile, (int Index, int Count) shard)
{
    private readonly Fleet fleet = register.Fleet;

    private InputRecord[] Inputs => [.. register.Inputs, .. limitFile is null ? [] : new[] { limitFile }];

    /// <summary>Shards may share a folder.</summary>
    private string FileName => shard.Count == 1 ? "fleet" : Invariant($"fleet-{shard.Index}-of-{shard.Count}");

    private (string Label, string Value)[] Basis => [.. BasisLines()];

    public void Run(Terminal terminal, string? folder, string? journalPath)
    {
        string run = string.Join(
            '\n',
            [
                Product.NameAndVersion,
                fleet.Limits.Id,
                .. Basis.Select(fact => fact.Value),
                .. Inputs.Select(input => $"{input.Sha256} {input.Reading}"),
            ]
        );
        string? path = journalPath ?? (folder is null ? null : Path.Combine(folder, $"{FileName}.journal"));
        using Journal? journal = path is null ? null : new Journal(path, run);
        if (journal is { WasOfAnotherRun: true } or { Done.Count: > 0 })
        {
            terminal.Error.WriteLine(
                journal.WasOfAnotherRun
                    ? "The journal was for another table or other options, so the run starts afresh."
                    : Invariant($"Resuming: {journal.Done.Count} sites are done already.")
            );
        }

        FleetRun screening = new(fleet, options, journal, terminal.Cancellation);
        List<FleetRow> rows = terminal.WithProgress("Screening", progress =>
        {
            terminal.Output.Write(FleetTable.CsvHeader);
            List<FleetRow> done = [];
            foreach (FleetRow row in screening.Rows(fleet.Shard(shard.Index, shard.Count), progress))
            {
                terminal.Output.Write(FleetTable.CsvLine(row));
                done.Add(row);
            }

            return done;
        });
        FleetDocument summary = new(rows, shard.Index == 1 ? register.PassedOver : 0);
        string[] written = folder is null ? [] : Write(folder, rows, summary);
        terminal.Warn(register.Warnings);
        journal?.Delete();
        InputRecord table = register.Inputs[0];
        terminal.Error.Write(
            TextRenderer.Render([
                summary.CountTable,
                new Facts([
                    (
                        "Scope",
                        $"screening over {(register.Terrain is null ? "flat ground" : "terrain")}; roofs and balconies are not assessed"
                    ),
                    .. Basis,
                    .. new InputTables(Language.English).NamedReading(table),
                    .. written.Select(each => ("Written", each)),
                ]),
            ])
        );
    }

    private IEnumerable<(string Label, string Value)> BasisLines()
    {
        yield return ("Limits", $"{fleet.Limits.Name}, {Names.Of(options.Group)} (status: {LimitText.Standing(fleet.Limits)})");
        yield return ("Model", FieldChoices.Describe(options, fleet.Limits));
        if (options.HasSurfaces)
        {
            yield return ("Reflecting surfaces", "the ground (soil, assumed)");
        }

        if (options.Averaging == Averaging.Body)
        {
            yield return ("Averaging", "the mean over a standing body, where the limits allow it; the zones are those of the peak");
        }

        if (register.Terrain is { } terrain)
        {
            yield return ("Terrain", terrain.Name);
        }

        yield return ("Neighbours", Invariant($"summed within {fleet.Within} m"));
        if (fleet.Unplaced > 0)
        {
            yield return (
                "No position",
                Invariant($"{fleet.Unplaced} of the sites. They are in nobody's sum, so their true neighbours may be understated")
            );
        }

        if (fleet.Confirmed.Count > 0)
        {
            yield return ("Confirmed", $"the user vouches for the reading taken of {string.Join(", ", fleet.Confirmed)}");
        }

        if (shard.Count > 1)
        {
            yield return ("Shard", Invariant($"{shard.Index} of {shard.Count}"));
        }
    }

    private string[] Write(string folder, List<FleetRow> rows, FleetDocument summary)
    {
        (string Name, Action<Stream> Fill)[] files =
        [
            ($"{FileName}.csv", stream => FleetTable.WriteCsv(stream, rows)),
            ($"{FileName}.geojson", stream => FleetTable.WriteGeoJson(stream, rows)),
            ($"{FileName}.xlsx", stream =>
                WorkbookRenderer.Render(
                    stream,
                    ("Sites", FleetTable.Headers, rows.Select(FleetTable.Values)),
                    (
                        "Summary",
                        ["Finding", "Sites", "Rows"],
                        summary.Counts.Select(count => (object?[])[count.Name, (double)count.Sites, (double)count.Rows])
                    ),
                    (
                        "Basis",
                        ["Item", "Value"],
                        Basis
                            .Concat(Inputs.Select(input => (input.Name, $"SHA-256 {input.Sha256}")))
                            .Select(fact => (object?[])[fact.Item1, fact.Item2])
                    )
                )
            ),
            ($"{FileName}.html", stream =>
                stream.Write(
                    Encoding.UTF8.GetBytes(HtmlRenderer.Render(summary.Whole(Inputs, Basis, isOnTerrain: register.Terrain is not null)))
                )
            ),
        ];
        OutputFiles.Write(folder, files, overwrite: true);
        return [.. files.Select(file => Path.Combine(folder, file.Name))];
    }
}
