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

    /// <summary>The mobile bands, in MHz. A broadcast or VHF antenna has little gain outdoors too.</summary>
    private static readonly Interval MobileBands = new(600, 6000);

    /// <param name="antenna">One row.</param>
    /// <param name="record">Its cells.</param>
    /// <param name="lacksHeight">Whether its height was filled in.</param>
    public static Antenna Marked(Antenna antenna, Record record, bool lacksHeight)
    {
        Band band = antenna.Bands[0];
        bool isIndoor = record.Text(Field.Indoor) is { } setting
            ? setting == Field.Indoor.Name
            : band.Gain?.Dbi <= IndoorDbi && antenna.Position.Z <= IndoorMetres && MobileBands.Contains(band.Frequency.Megahertz);
        Caveat caveat =
            isIndoor ? Caveat.LikelyIndoor
            : lacksHeight || antenna.Position.Z <= Place.PersonHeight ? Caveat.PlaceholderHeight
            : Caveat.None;
        return antenna with { Bands = [band with { Caveat = caveat }] };
    }
}
