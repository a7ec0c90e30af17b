using Fieldbound.Fleets;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Rasters;
using Fieldbound.Formats.Sites;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Registers;

/// <summary>Every station of a table. The rows stay packed, and a station is read when it is asked for. Threads may share it.</summary>
internal sealed class Register
{
    private readonly Listings listings;
    private readonly StationReader reader;

    /// <param name="path">CSV, TSV or a workbook.</param>
    /// <param name="map">Says what the columns are, in place of their headers.</param>
    /// <param name="sheet">The sheet of a workbook.</param>
    /// <param name="limits">A row at a frequency that they do not cover is a bad row.</param>
    /// <param name="within">Stations this many metres apart, or fewer, are neighbours.</param>
    /// <param name="confirmed">Ids of doubts whose reading the user vouches for, beside those of the map.</param>
    /// <param name="terrain">The files of a terrain model. None is flat ground.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">The table as a whole cannot be used. A bad row is no such cause.</exception>
    public Register(
        string path,
        ColumnMap? map,
        string? sheet,
        LimitSet limits,
        double within,
        IReadOnlyList<string> confirmed,
        CancellationToken cancellation,
        IReadOnlyList<string>? terrain = null
    )
    {
        Findings findings = new();
        CachingStore store = new(FileStore.Disk);
        TerrainPaths = terrain is [_, ..] ? new RasterEntry(terrain).FilesIn(FileStore.Disk) : [];
        Terrain = TerrainPaths.Count > 0 ? TerrainFile.Open(FileStore.Disk, new RasterEntry(TerrainPaths)) : null;
        using RegisterFile file = new(path, map, sheet, store, findings);
        listings = new Listings(file, findings, cancellation);
        if (listings.All.Length == 0)
        {
            throw file.File.Refusal("There are no rows.", "Add a row for each band of each antenna.");
        }

        IEnumerable<Row> rows = Enumerable.Range(0, listings.Packed.Count).Select(i => listings.Packed[i]);
        DecimalMarks marks = new(map?.DecimalMark is null ? rows : [], listings.Uses, file.Table.Sheet.HasSemicolons, map?.DecimalMark);
        reader = new StationReader(listings, file.File, marks, limits, OtherSheets.DoubtsOf(file.Table.Sheet));
        Locate(cancellation);
        Fleet = new Fleet(listings.All, station => reader.Read(listings.All[station]), within)
        {
            Limits = limits,
            OnTerrain = Terrain is null ? null : OnTerrain,
            Confirmed = [.. map?.Confirmed ?? [], .. confirmed],
        };
        listings.BlameNeighbours(row =>
        {
            cancellation.ThrowIfCancellationRequested();
            return reader.SpotOf(row) is { } spot ? Fleet.Near(spot).Select(station => listings.All[station]) : [];
        });
        foreach (ColumnUse pattern in listings.Uses.Where(use => use.Field == Field.Pattern))
        {
            rows.DistinctBy(pattern.TextIn).ToList().ForEach(reader.LoadPatterns);
        }

        Inputs =
        [
            file.Reading,
            .. map is null ? [] : new[] { map.Reading },
            .. store.Opened.Select(opened => opened.Record("pattern")),
            .. Terrain?.Readings ?? [],
        ];
        Warnings = findings.Warnings;
    }

    public Fleet Fleet { get; }

    public TerrainFile? Terrain { get; }

    public IReadOnlyList<string> TerrainPaths { get; }

    public int PassedOver => listings.PassedOver;

    public IReadOnlyList<InputRecord> Inputs { get; }

    public IReadOnlyList<Notice> Warnings { get; }

    /// <summary>The station's number in <see cref="Fleet"/>, or −1.</summary>
    public int IndexOf(string id) => Array.FindIndex(listings.All, listing => listing.Id == id);

    private Site OnTerrain(Site site)
    {
        Findings findings = new();
        return Terrain!.Under(site, findings) with { Warnings = findings.Warnings };
    }

    private void Locate(CancellationToken cancellation)
    {
        ColumnUse[] coordinates = Array.FindAll(listings.Uses, use => use.Field == Field.Latitude || use.Field == Field.Longitude);
        foreach (Listing listing in listings.All)
        {
            cancellation.ThrowIfCancellationRequested();
            IEnumerable<Row> different = listing
                .Rows.Select(row => listings.Packed[row])
                .DistinctBy(row => string.Join('\n', coordinates.Select(use => use.TextIn(row))));
            foreach (GeoLocation spot in different.Select(reader.SpotOf).OfType<GeoLocation>().Distinct().Take(Fleet.MostRowsSummed))
            {
                listing.Add(spot);
            }
        }
    }
}
