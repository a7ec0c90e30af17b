using System.Runtime.InteropServices;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;

namespace Fieldbound.Formats.Registers;

/// <summary>Sorts a register's rows by station, in one pass. A row that may belong to several stations counts against them all.</summary>
internal sealed class Listings
{
    /// <summary>More than any real station has. It keeps a placeholder id from taking quadratic time.</summary>
    private const int MostNoted = 100;

    private readonly Dictionary<string, Listing> byId = [];
    private readonly List<(Row Row, string? Before)> broken = [];

    public Listings(RegisterFile file, Findings findings, CancellationToken cancellation)
    {
        Table table = file.Table;
        int[] columns = [.. table.Uses.Where(use => use.Index >= 0).Select(use => use.Index).Distinct()];
        Uses = [.. table.Uses.Select(use => use with { Index = Array.IndexOf(columns, use.Index) })];
        Packed = new PackedRows(columns);
        (ColumnUse idColumn, Func<Row, bool> isWanted, string? before) = (table.Uses.Last(use => use.Field == Field.SiteId), table.Filter(), null);
        foreach (Row row in file.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isShifted = table.IsOverlong(row) || table.IsShort(row);
            if (table.RepeatsHeader(row) || Table.IsRemark(row) || (!isShifted && !isWanted(row)))
            {
                PassedOver++;
            }
            else if (isShifted)
            {
                broken.Add((row with { Cells = [idColumn.TextIn(row), .. row.Cells] }, table.IsShort(row) && row.Cells.Length <= idColumn.Index + 1 ? before : null));
            }
            else if (idColumn.TextIn(row) is { Length: > 0 } id)
            {
                Of(before = id).Rows.Add(Packed.Add(row));
            }
            else
            {
                // An empty id may mean "as above".
                Listing own = Of(Invariant($"row {row.Number}"));
                own.Rows.Add(Packed.Add(row));
                Blame([own, .. before is null ? [] : new[] { Of(before) }], Invariant($"row {row.Number}: The row has no site_id, so the site that it belongs to is incomplete. Give one."));
            }
        }

        findings.ThrowIfRefused();
        BlameBrokenRows();
        All = [.. byId.Values.OrderBy(listing => listing.Id, StringComparer.Ordinal)];
    }

    /// <summary>In the order of their ids, so that the order of the rows changes nothing.</summary>
    public Listing[] All { get; }

    public PackedRows Packed { get; }

    /// <summary>The columns of <see cref="Packed"/>.</summary>
    public ColumnUse[] Uses { get; }

    /// <summary>Repeated headers, remarks, and rows that the map's <c>where</c> leaves out.</summary>
    public int PassedOver { get; }

    private static void Blame(IEnumerable<Listing> suspects, string problem)
    {
        foreach (Listing suspect in suspects.Where(suspect => suspect.Problems.Length < MostNoted))
        {
            suspect.Add(problem);
        }
    }

    private Listing Of(string id) => CollectionsMarshal.GetValueRefOrAddDefault(byId, id, out _) ??= new Listing(id);

    /// <summary>Their cells may have slipped, the id among them. So every station that any cell names is a suspect.</summary>
    private void BlameBrokenRows()
    {
        (Row Row, Listing[] Named, string? Before)[] rows = [.. broken.Select(each => (each.Row, each.Row.Cells.Distinct().Select(byId.GetValueOrDefault).OfType<Listing>().ToArray(), each.Before))];
        foreach ((Row row, Listing[] named, string? before) in rows)
        {
            Listing owner = named is [var first, ..] ? first : Of(row[0].Length > 0 ? row[0] : Invariant($"row {row.Number}"));
            owner.BrokenRows++;
            Blame(
                named.Append(owner).Concat(before is null ? [] : [Of(before)]).Distinct(),
                Invariant($"row {row.Number}: The row has {row.Cells.Length - 1} cells, which do not fit the header. Look for a separator in a cell without quotes, or a row that was cut short."));
        }
    }
}
