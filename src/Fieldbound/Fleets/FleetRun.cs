using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>Screens stations on all cores, and hands out their rows in order. No row depends on which others are asked for.</summary>
internal sealed class FleetRun(Fleet fleet, FieldOptions options, IFleetJournal? journal, CancellationToken cancellation)
{
    /// <summary>Enough that the cores seldom wait for a slow station, and few enough that rows flow.</summary>
    private static readonly int MastsPerBatch = 256 * Environment.ProcessorCount;

    public IEnumerable<FleetRow> Rows(int[] stations, IProgress<double>? progress)
    {
        // A row waits here from when it is finished until those before it are.
        FleetRow?[] waiting = new FleetRow?[fleet.Count];
        foreach (int station in stations)
        {
            waiting[station] = journal?.Done.GetValueOrDefault(fleet[station].Id);
        }

        int[] toScreen = Array.FindAll(stations, station => waiting[station] is null);
        int[][] masts = [.. fleet.ByNeighbourhood(toScreen)];
        Tally tally = new(progress);
        tally.Add((double)(stations.Length - toScreen.Length) / Math.Max(1, stations.Length));
        int next = 0;

        // The empty batch hands out the journal's rows when nothing is left to screen.
        foreach (int[][] batch in masts.Chunk(MastsPerBatch).Append([]))
        {
            Cores.ForEachOnOneCore(batch, Finish, cancellation);
            while (next < stations.Length && waiting[stations[next]] is { } row)
            {
                yield return row;
                waiting[stations[next]] = null;
                next++;
            }
        }

        void Finish(int[] mast)
        {
            foreach ((int station, FleetRow row) in mast.Zip(Screen(mast)))
            {
                waiting[station] = row;
                journal?.Add(row);
            }

            tally.Add((double)mast.Length / stations.Length);
        }
    }

    private FleetRow[] Screen(int[] mast)
    {
        try
        {
            if (fleet.Around(mast[0]) is not { } all)
            {
                return Array.ConvertAll(mast, station => Failed(fleet[station], fleet.Crowded(station)));
            }

            Screening screening = new(all, fleet.Limits, options, cancellation);
            return Array.ConvertAll(mast, station =>
                screening.RowOf(all.Members.First(member => member.Id == fleet[station].Id), cancellation)
            );
        }
        catch (Exception fault) when (!MemoryShortage.Caused(fault) && !cancellation.IsCancellationRequested)
        {
            string problem =
                $"Fieldbound failed on this site. Please report it with the site's rows: {fault.GetType().Name}: {fault.Message}";
            return Array.ConvertAll(mast, station => Failed(fleet[station], problem));
        }
    }

    private static FleetRow Failed(IListedStation station, string problem)
    {
        GeoLocation? spot = station.Spots is [var first, ..] ? first : null;
        return new FleetRow(station.Id, station.RowCount, Finding.BadData)
        {
            Latitude = spot?.Latitude,
            Longitude = spot?.Longitude,
            Problems = problem,
        };
    }
}
