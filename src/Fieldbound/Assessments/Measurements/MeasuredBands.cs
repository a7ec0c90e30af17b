using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Measurements;

/// <summary>Finds the site's bands that a value is of.</summary>
internal static class MeasuredBands
{
    /// <summary>Our judgement: a band's name lies within this factor of its carriers, as 700 MHz does of 758 to 788.</summary>
    private const double NameToCarrier = 1.13;

    /// <summary>The operators' carriers in one band lie within this factor of each other: 1805 to 1880 MHz is 4.2%.</summary>
    private const double WidthOfBand = 1.042;

    /// <summary>A range takes those that it overlaps, and one frequency the nearest with its neighbours. None, if the site has no such band.</summary>
    public static Band[] Of(Measurement value, Site site)
    {
        Band[] all = [.. site.Antennas.SelectMany(antenna => antenna.Bands)];
        if (value.Frequency is not { } low)
        {
            return all;
        }

        if (value.UpperFrequency is { } high)
        {
            return Array.FindAll(all, band =>
                band.Frequency.Megahertz <= high.Megahertz && band.HighestFrequency.Megahertz >= low.Megahertz
            );
        }

        Band nearest = all.MinBy(band => Apart(band, low))!;
        Frequency carrier = Frequency.FromMegahertz(
            Math.Clamp(low.Megahertz, nearest.Frequency.Megahertz, nearest.HighestFrequency.Megahertz)
        );
        return Apart(nearest, low) > NameToCarrier ? [] : Array.FindAll(all, band => Apart(band, carrier) <= WidthOfBand);
    }

    public static void Check(Site site, Findings findings)
    {
        foreach (Measurement value in site.Measurements.Where(value => Of(value, site).Length == 0))
        {
            string[] bands =
            [
                .. site.Antennas.SelectMany(antenna => antenna.Bands).Select(band => band.FrequencyText.ToString()).Distinct(),
            ];
            findings.Refuse(
                value.Origin,
                $"The value {Wording.Quote(value.Id)} is at {value.Frequency}, and the site has no such band.",
                $"Add that source to the site, or correct the frequency. Its bands are {Wording.Some(bands, 12)}."
            );
        }
    }

    /// <summary>1 within the band's range.</summary>
    private static double Apart(Band band, Frequency frequency) =>
        Math.Max(1, Math.Max(band.Frequency.Megahertz / frequency.Megahertz, frequency.Megahertz / band.HighestFrequency.Megahertz));
}
