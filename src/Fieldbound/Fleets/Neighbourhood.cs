using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>The stations whose fields are summed.</summary>
internal sealed record Neighbourhood(IReadOnlyList<Station> Members)
{
    /// <summary>The doubts that the user has confirmed for the whole register.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <inheritdoc cref="Fleet.OnTerrain"/>
    public Func<Site, Site>? OnTerrain { get; init; }

    public GeoLocation? Origin => Members[0].Location;

    public Site ToSite(string name, LimitSet limits) =>
        new()
        {
            Name = name,
            Location = Origin,
            Limits = limits,
            Confirmed = Confirmed,
            Antennas = [.. Members.SelectMany(Placed)],
        };

    private IEnumerable<Antenna> Placed(Station station)
    {
        (double east, double north) = (Origin, station.Location) is ({ } from, { } to) ? from.OffsetTo(to) : default;
        return station.Antennas.Select(antenna => antenna with { Position = antenna.Position + new Vector3D(east, north, 0) });
    }
}
