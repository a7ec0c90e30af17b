using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>States the conditions that an assessment rests on, for its report.</summary>
internal static class Assumptions
{
    public static List<Notice> Of(SiteSearch search)
    {
        (Site site, FieldOptions options) = (search.Site, search.Options);
        ExposureField field = search.FieldOf(options.Group);
        Band[] bands = [.. site.Antennas.SelectMany(antenna => antenna.Bands)];
        List<Notice> notices =
        [
            .. GroundAssumptions.Of(search),
            new("proof", "The bound on the worst point is proved for the model, not for the real field."),
            new("sources", $"Only the listed antennas are counted. Their powers add, each against the limit at its own frequency."),
            ModelOf(options.Model),
            .. PathAssumptions.OfReflections(options, field),
            new(
                "attenuation-cap",
                $"A pattern lowers the field by at most {options.CapUnder(site.Limits)}; a dish's pattern is not capped."
            ),
            .. PathAssumptions.OfAveraging(search),
            new("near-antenna", $"No model holds within a quarter wavelength of an antenna. That space is part of its zones."),
        ];
        if (
            bands.Any(band =>
                band is { Pattern: null, DiameterMetres: null, IsPlanar: false }
                && (band.HorizontalBeamwidth ?? band.VerticalBeamwidth) is not null
            )
        )
        {
            notices.Add(
                new("reference-pattern", $"Antennas with beamwidths and no pattern file take the peak side-lobe pattern of ITU-R F.1336.")
            );
        }

        if (
            bands.Any(band => band is { Pattern: null, DiameterMetres: not null })
            && options.Model is not (FieldModel.GreekDish or FieldModel.Oet65Dish)
        )
        {
            notices.Add(new("dish-pattern", $"Dishes with no pattern file take the envelope of ITU-R F.699."));
        }

        notices.AddRange(OfKinds(field.Sources));
        if (site.Buildings.Count > 0)
        {
            notices.Add(
                new("walls", "No building shields another, or the ground. Walls lower the field inside only where a loss is given.")
            );
        }

        notices.AddRange(
            Listed(
                "wall-loss",
                site.Buildings.Where(building => !site.Antennas.Any(building.Holds))
                    .Select(building => (building.Id, building.WallLoss))
                    .Concat(site.Places.Select(place => (place.Id, place.WallLoss)))
                    .Where(each => each.WallLoss.Db > 0),
                each => $"{each.Id} ({each.WallLoss})",
                list => $"Wall losses are taken as given: {list}."
            )
        );
        notices.AddRange(PathAssumptions.OfLosses(search));
        foreach (Access access in (Access[])[Access.Occupational, Access.Closed])
        {
            Phrase[] restricted =
            [
                .. site.Places.Where(place => place.Access == access).Select(place => Phrase.Of(place.Id)),
                .. site.Buildings.Where(building => building.Access == access).Select(building => Phrase.Of(building.Id)),
                .. site
                    .Buildings.Where(building => building.RoofAccess == access && building.Access != access)
                    .Select(building => (Phrase)$"the roof of {building.Id}"),
            ];
            notices.AddRange(
                access == Access.Closed
                    ? Listed("closed", restricted, name => name, list => $"The result holds only while nobody enters: {list}.")
                    : Listed(
                        "occupational",
                        restricted,
                        name => name,
                        list => $"The result holds only while none but trained workers enter: {list}."
                    )
            );
        }

        if (bands.Any(band => band.Duty < 1))
        {
            notices.Add(
                new("duty", $"Power is averaged over time by each band's duty. The result holds only while the operator keeps to it.")
            );
        }

        notices.AddRange(
            from antenna in site.Antennas
            from band in antenna.Bands
            where band.PowerReduction < 1
            select new Notice(
                "power-reduction",
                $"{antenna.Id} at {band.FrequencyText} takes a power reduction factor of {band.PowerReduction} for beamforming. The result holds only while the operator keeps to it."
            )
        );
        if (
            site.Antennas.Any(antenna => antenna.PointingRange != default)
            || bands.Any(band => band.OtherPatterns.Count > 0 || band.ElectricalTilts.Half > 0)
        )
        {
            notices.Add(
                new(
                    "envelope",
                    $"Where an antenna has several patterns or a range of tilt or azimuth, each point takes the highest field of any of them."
                )
            );
        }

        if (bands.Any(band => band.UpperFrequency is not null))
        {
            notices.Add(new("frequency-range", "A frequency range takes its highest field at each point, and its strictest limit."));
        }

        return notices;
    }

    public static IEnumerable<Notice> Confirmations(IEnumerable<Doubt> doubts) =>
        doubts.Where(doubt => doubt.IsConfirmed).Select(doubt => new Notice("confirmed", doubt.Words));

    private static IEnumerable<Notice> OfKinds(IReadOnlyList<Source> sources)
    {
        IEnumerable<Notice> inferred =
            from source in sources
            where source is { IsKindInferred: true, Kind: not null }
            group source.Antenna.Id by source.Kind!.Value into alike
            from notice in Listed("kind-inferred", alike.Distinct(), Phrase.Of, list =>
                $"The kind of antenna is inferred as {Names.Of(alike.Key)}: {list}. To change that, give antenna_kind."
            )
            select notice;
        IEnumerable<Notice> planar = Listed(
            "planar",
            sources.Where(source => source.Planar is not null),
            source => source.Label,
            list => $"At each point, a planar array sends its whole power in the worst beam of its steering range: {list}."
        );
        return inferred.Concat(planar);
    }

    /// <summary>One sentence about some items, or none if there are none.</summary>
    public static IEnumerable<Notice> Listed<T>(string code, IEnumerable<T> items, Func<T, Phrase> name, Func<Phrase, Phrase> sentence)
    {
        const int mostNamed = 20;
        Phrase[] all = [.. items.Select(name)];
        return all.Length == 0 ? [] : [new Notice(code, sentence(Phrase.Some(all, mostNamed)))];
    }

    private static Notice ModelOf(FieldModel model) =>
        model switch
        {
            FieldModel.Auto => new(
                "model-auto",
                $"The field model is auto: near an antenna, an envelope of the fields that its kind and its pattern allow; far from it, S = P·G/(4πr²)."
            ),
            FieldModel.FarField => new("model-far-field", $"The field model is far-field: S = P·G/(4πr²) at every distance."),
            FieldModel.Cylindrical => new(
                "model-cylindrical",
                $"The field model is the spatial-peak cylindrical wave of IEC 62232 in front of a panel, and auto elsewhere."
            ),
            FieldModel.GreekDish => new(
                "model-greek-dish",
                $"The field model is that of the Greek model study for dishes, and auto for other antennas."
            ),
            _ => new("model-oet65-dish", $"The field model is that of FCC OET Bulletin 65 for dishes, and auto for other antennas."),
        };
}
