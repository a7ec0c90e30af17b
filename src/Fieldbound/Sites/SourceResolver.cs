using Fieldbound.Antennas;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>Turns a site's bands into sources. Whatever it has to assume, it assumes on the safe side and reports.</summary>
internal sealed class SourceResolver(Findings findings)
{
    /// <summary>A uniform line of length L has a half-power width of 51°·λ/L.</summary>
    private const double LineWidthProduct = 51;
    private const double PlausibleGainSpreadDb = 3;
    private const double PlausibleTiltError = 1.5;
    private const double PlausibleFrequencyFactor = 1.25;

    /// <summary>The sources in the order of the site's antennas and bands.</summary>
    /// <exception cref="InputException">The site breaks a rule of <see cref="SiteRules"/>.</exception>
    public static List<Source> Resolve(Site site, ExposureGroup group, Findings findings)
    {
        SiteRules.Check(site, findings);
        findings.ThrowIfRefused();
        findings.Warn(site.Warnings);
        LimitTable table = site.Limits.Table(group);
        List<Source> sources =
        [
            .. from antenna in site.Antennas
               from band in antenna.Bands
               select new Source(antenna, band, table.StrictestIn(band.Frequency, band.UpperFrequency ?? band.Frequency)),
        ];
        site.Limits.WarnOfDoubts(group, sources.Select(source => source.Limit.Row), findings);
        if (table.MixedE is { } mixed && sources.DistinctBy(source => source.Limit.Row).Count() > 1)
        {
            double density = PowerDensity.FromVoltsPerMetre(mixed).WattsPerSquareMetre;
            sources = sources.ConvertAll(source => source with { Limit = source.Limit with { Heating = density } });
        }

        SourceResolver resolver = new(findings);
        return sources.ConvertAll(resolver.Complete);
    }

    private static Dish DishOf(Source source, double diameter)
    {
        Band band = source.Band;

        // Over a range, a dish has its highest gain at the top.
        double idealGain = Math.Pow(Math.PI * diameter / (band.UpperFrequency ?? band.Frequency).WavelengthMetres, 2);
        Gain gain = source.Gain ?? Gain.FromLinear(idealGain * (band.Efficiency ?? 1));
        return new Dish(diameter, source.Wavelength, gain, band.Efficiency ?? gain.Linear / idealGain)
        {
            Pattern = band.Pattern,
            StatedWidth = new[] { band.HorizontalBeamwidth?.Degrees, band.VerticalBeamwidth?.Degrees }.Max(),
            SideLobeLoss = gain.Dbi - band.SideLobeGain?.Dbi,
            FrontToBack = band.FrontToBack?.Db,
        };
    }

    private Source Complete(Source source)
    {
        Band band = source.Band;
        source = source with { Gain = band.Gain ?? band.Pattern?.Gain };
        if (band.DiameterMetres is { } diameter)
        {
            Dish dish = DishOf(source, diameter);
            WarnOfDish(source, dish);
            source = source with { Dish = dish, Gain = dish.Gain };
        }
        else
        {
            source = source with { Beam = band.Pattern?.Beam ?? ReferenceBeam(source) };
            source = source with { Length = LengthOf(source) };
            WarnOfGain(source);
        }

        if (band.Pattern is { } pattern)
        {
            WarnOfPattern(source, pattern);
        }

        if (band.RadiatedPower is not null && band.Loss.Db > 0)
        {
            findings.Warn("loss-not-applied", $"{source.Label}: loss_db is not applied, because ERP and EIRP already include it.");
        }

        RadiatedPower carrier = band.RadiatedPower ?? RadiatedPower.FromTransmitter(band.Power!.Value, source.Gain!.Value, band.Loss);
        return source with { Eirp = carrier.Eirp.Watts * band.Carriers * band.Duty * band.PowerReduction };
    }

    private Beam ReferenceBeam(Source source)
    {
        Band band = source.Band;
        if (band.HorizontalBeamwidth is null && band.VerticalBeamwidth is null)
        {
            findings.Warn("no-pattern", $"{source.Label}: no pattern and no beamwidth is given, so the peak gain is taken in every direction.");
            return Beam.Isotropic;
        }

        if (band.HorizontalBeamwidth is null)
        {
            findings.Warn("no-horizontal-width", $"{source.Label}: no horizontal beamwidth is given, so the peak gain is taken at every azimuth.");
        }

        double horizontal = band.HorizontalBeamwidth?.Degrees ?? 360;
        double? vertical = band.VerticalBeamwidth?.Degrees ?? EstimateVerticalWidth(source, horizontal);
        double? sideLobeLoss = source.Gain?.Dbi - band.SideLobeGain?.Dbi;
        if (band.SideLobeGain is not null && sideLobeLoss is null)
        {
            findings.Warn("side-lobes-without-gain", $"{source.Label}: side_lobe_gain_dbi cannot be placed without a gain, so the peak gain is taken in every direction.");
            return Beam.Isotropic;
        }

        return new ReferencePattern(horizontal, vertical, band.ElectricalTilt?.DegreesDown ?? 0, sideLobeLoss, band.FrontToBack?.Db).ToBeam();
    }

    private double? EstimateVerticalWidth(Source source, double horizontal)
    {
        if (source.Gain is not { } gain)
        {
            findings.Warn("no-vertical-width", $"{source.Label}: no vertical beamwidth and no gain is given, so the peak gain is taken at every elevation.");
            return null;
        }

        double width = Math.Clamp((horizontal >= 360 ? Beam.OmniWidthProduct : Beam.SectorWidthProduct / horizontal) / gain.Linear, 0.2, 180);
        findings.Warn("vertical-width-estimated", $"{source.Label}: the vertical beamwidth is estimated from the gain as {width:0.#}°.");
        return width;
    }

    private double LengthOf(Source source)
    {
        // The bands share a housing, so a length on any of its rows serves.
        if ((source.Band.LengthMetres ?? source.Antenna.Bands.Max(band => band.LengthMetres)) is { } stated)
        {
            return stated;
        }

        if (source.Beam == Beam.Isotropic)
        {
            return 0;
        }

        double length = LineWidthProduct * source.Wavelength / source.Beam.VerticalWidth;
        findings.Warn("length-estimated", $"{source.Label}: the length is estimated from the vertical beamwidth as {length:0.##} m. A longer housing has a taller zone; give length_m.");
        return length;
    }

    private void WarnOfGain(Source source)
    {
        if (source.Beam != Beam.Isotropic && source.Gain is { } gain && source.Beam.GainOverWidths(gain) is var excess && Math.Abs(excess) > PlausibleGainSpreadDb)
        {
            findings.Warn("gain-against-widths", $"{source.Label}: the beamwidths suggest {gain.Dbi - excess:0.#} dBi, but the gain is {gain}. The stated gain is used; check both.");
        }
    }

    private void WarnOfDish(Source source, Dish dish)
    {
        if (source.Gain is null && source.Band.Efficiency is null)
        {
            findings.Warn("dish-gain-assumed", $"{source.Label}: no gain or efficiency is given, so the efficiency is taken as 1 ({dish.Gain}).");
            if (source.Band.RadiatedPower is not null)
            {
                findings.Refuse(source.PlaceOf("gain_dbi"), "The near field of a dish depends on its input power, which ERP or EIRP does not tell without a gain.", "Give gain_dbi or efficiency.");
            }
        }
        else if (source.Gain is not null && dish.GainEfficiency < 0.25)
        {
            findings.Warn("dish-gain-low", $"{source.Label}: {dish.Gain} from a {dish.Diameter} m dish is an efficiency of only {dish.GainEfficiency:0.###}. Too large a diameter understates the near field; check both.");
        }
    }

    private void WarnOfPattern(Source source, AntennaPattern pattern)
    {
        if (source.Band.ElectricalTilt is { } tilt && source.Dish is null && Math.Abs(tilt.DegreesDown - source.Beam.Tilt) > Math.Max(PlausibleTiltError, source.Beam.VerticalWidth / 10))
        {
            findings.Warn("tilt-disagrees", $"{source.Label}: the electrical tilt is given as {tilt}, but the pattern peaks {pattern.ElectricalTilt}. The pattern is used as it is; name the file for the right tilt.");
        }

        if (pattern.Frequency is { } measured && Math.Abs(Math.Log(measured.Megahertz / source.Frequency.Megahertz)) > Math.Log(PlausibleFrequencyFactor))
        {
            findings.Warn("pattern-other-band", $"{source.Label}: its pattern is for {measured}. Gain and widths change with the band; name the file for this one.");
        }
    }
}
