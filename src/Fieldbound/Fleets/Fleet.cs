using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>The stations of a register, by number, and which of them are summed together. Threads may share it.</summary>
internal sealed class Fleet
{
    /// <summary>Real masts have a few hundred. More comes of a placeholder for a position or an id.</summary>
    public const int MostRowsSummed = 10_000;

    private readonly IReadOnlyList<IListedStation> stations;
    private readonly Func<int, Station> read;
    private readonly NeighbourIndex index;

    /// <param name="stations">In the order of their ids.</param>
    /// <param name="read">Gives a station's antennas. It is called when they are needed, from any thread.</param>
    /// <param name="within">Stations this many metres apart, or fewer, are neighbours.</param>
    public Fleet(IReadOnlyList<IListedStation> stations, Func<int, Station> read, double within)
    {
        this.stations = stations;
        this.read = read;
        Within = within;
        index = new NeighbourIndex(within);
        for (int station = 0; station < stations.Count; station++)
        {
            foreach (GeoLocation spot in stations[station].Spots)
            {
                index.Add(spot, station);
            }
        }
    }

    public required LimitSet Limits { get; init; }

    /// <summary>The ids of the doubts whose reading the user vouches for.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>Stands a site on the terrain around it, or refuses it. Null is flat ground.</summary>
    public Func<Site, Site>? OnTerrain { get; init; }

    public double Within { get; }

    public int Count => stations.Count;

    /// <summary>The stations with no readable position.</summary>
    public int Unplaced => stations.Count(station => station.Spots.Length == 0);

    public IListedStation this[int station] => stations[station];

    /// <inheritdoc cref="NeighbourIndex.Near"/>
    public IEnumerable<int> Near(GeoLocation spot) => index.Near(spot);

    /// <summary>The rows of one shard in their order, as they are finished.</summary>
    public IEnumerable<FleetRow> Screen(
        (int Index, int Count) shard,
        FieldOptions options,
        IFleetJournal? journal,
        IProgress<double>? progress,
        CancellationToken cancellation
    ) => new FleetRun(this, options, journal, cancellation).Rows(Shard(shard.Index, shard.Count), progress);

    /// <summary>The stations of one shard: a run of the whole, with about its share of the rows.</summary>
    /// <param name="shard">From 1.</param>
    /// <param name="shards">How many there are.</param>
    public int[] Shard(int shard, int shards)
    {
        long total = stations.Sum(station => (long)station.RowCount);
        long rowsBefore = 0;
        List<int> chosen = [];
        for (int station = 0; station < Count; station++)
        {
            if (rowsBefore * shards / total == shard - 1)
            {
                chosen.Add(station);
            }

            rowsBefore += this[station].RowCount;
        }

        return [.. chosen];
    }

    /// <summary>Gathers the stations that have the same neighbourhood, as those of one mast do.</summary>
    public IEnumerable<int[]> ByNeighbourhood(IEnumerable<int> chosen) =>
        chosen
            .GroupBy(station => this[station].Spots is [var only] ? only : (object)station)
            .GroupBy(onOneSpot => string.Join(' ', Members(onOneSpot.First())))
            .Select(spots => spots.SelectMany(onOneSpot => onOneSpot).ToArray());

    /// <summary>The station with every other that has an antenna near one of its own. A neighbour's neighbours are not added.</summary>
    /// <returns>Null if they have too many rows to be real.</returns>
    public Neighbourhood? Around(int station)
    {
        int[] members = [.. Members(station)];
        return members.Sum(member => this[member].ReadableRows) > MostRowsSummed
            ? null
            : new Neighbourhood([.. members.Select(read)]) { Confirmed = Confirmed, OnTerrain = OnTerrain };
    }

    /// <summary>Says why <see cref="Around"/> gives nothing.</summary>
    public string Crowded(int station) =>
        Invariant(
            $"With its neighbours the site {Wording.Quote(this[station].Id)} has more than {MostRowsSummed} rows. Check its position and its id, or give a shorter --within."
        );

    private IEnumerable<int> Members(int station) =>
        this[station].Spots.SelectMany(index.Near).Append(station).Distinct().Take(MostRowsSummed + 1).Order();
}
