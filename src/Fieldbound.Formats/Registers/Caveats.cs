using Fieldbound.Formats.Tables;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Registers;

/// <summary>Marks the rows of a register that may say little about the ground. They count in the verdict as any other.</summary>
internal static class Caveats
{
    /// <summary>Our judgement, from Natal's rows that are called indoor: a ceiling or wall antenna has at most this gain and height.</summary>
    private const double IndoorDbi = 9;
    private const double IndoorMetres = 10;

    /// <summary>Our judgement: one carrier of a base station has no more watts than this. A broadcast transmitter has.</summary>
    private const double IndoorWatts = 100;

    /// <summary>The mobile bands, in MHz. A broadcast or VHF antenna has little gain outdoors too.</summary>
    private static readonly Interval MobileBands = new(600, 6000);

    /// <param name="antenna">One row.</param>
    /// <param name="record">Its cells.</param>
    /// <param name="lacksHeight">Whether its height was filled in.</param>
    /// <param name="notes">Is told if the row only looks like an indoor one.</param>
    public static Antenna Marked(Antenna antenna, Record record, bool lacksHeight, List<string> notes)
    {
        Band band = antenna.Bands[0];
        string? setting = record.Text(Field.Indoor);
        bool isIndoor = setting is null ? LooksIndoor(antenna, band) : setting == Field.Indoor.Name;
        notes.AddRange(isIndoor && setting is null ? ["indoors only by its low gain and height"] : []);
        Caveat caveat =
            isIndoor ? Caveat.LikelyIndoor
            : lacksHeight || antenna.Position.Z <= Place.PersonHeight ? Caveat.PlaceholderHeight
            : Caveat.None;
        return antenna with { Bands = [band with { Caveat = caveat }] };
    }

    private static bool LooksIndoor(Antenna antenna, Band band) =>
        band.Gain?.Dbi <= IndoorDbi
        && band.Power?.Watts <= IndoorWatts
        && antenna.Position.Z <= IndoorMetres
        && MobileBands.Contains(band.Frequency.Megahertz);
}
