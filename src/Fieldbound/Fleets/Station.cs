using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>One site of a register, as far as its rows could be read.</summary>
/// <param name="Id">Its <c>site_id</c>.</param>
/// <param name="Rows">How many of the register's rows are its own, the bad ones included.</param>
/// <param name="Location">The origin of its antennas' positions.</param>
/// <param name="Antennas">Their ids start with the station's, so that they stay apart from a neighbour's.</param>
internal sealed record Station(string Id, int Rows, GeoLocation? Location, IReadOnlyList<Antenna> Antennas)
{
    public string Operators { get; init; } = "";

    /// <summary>What was filled in or reinterpreted while its rows were read.</summary>
    public IReadOnlyList<string> Assumed { get; init; } = [];

    /// <summary>Why some rows are missing from <see cref="Antennas"/>, or its neighbours are unknown.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];
}
