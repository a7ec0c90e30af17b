using Fieldbound.Assessments;
using Fieldbound.Assessments.Measurements;
using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Methods.Swiss;

/// <summary>A site's mobile antennas as one installation, and the search for the places that its sheet has to show.</summary>
internal sealed class Installation
{
    /// <summary>An outline that fills so much of its hull has no wing whose wall an antenna on its roof could see.</summary>
    private const double Convex = 0.999;

    /// <summary>Our judgement: a value that was measured within so many metres of a place is of that place.</summary>
    private const double AtPlaceMetres = 2;

    private readonly Site site;
    private readonly FieldOptions options;
    private readonly SiteSearch search;
    private readonly CancellationToken cancellation;

    /// <exception cref="InputException">The site has no mobile antenna, or its data is incomplete.</exception>
    public Installation(Site whole, FieldOptions options, CancellationToken cancellation)
    {
        site = Grounding.Of(whole);
        this.options = options;
        this.cancellation = cancellation;
        Antenna[] mobile = [.. site.Antennas.Select(MobilePartOf).Where(antenna => antenna.Bands.Count > 0)];
        if (mobile.Length == 0)
        {
            throw new InputException(
                default,
                "The site has no mobile antenna, and the Swiss sheet is for those.",
                "Use assess, with --limits switzerland."
            );
        }

        // The places' own limits only say which are of sensitive use.
        Site installation = site with
        {
            Limits = Ordinance.InstallationLimits,
            Antennas = mobile,
            Buildings = [.. site.Buildings.Select(building => building with { Limits = null, WallLoss = LossOf(building, mobile) })],
            Places = [.. site.Places.Select(place => place with { Limits = null })],
        };
        search = new SiteSearch(installation, options);
        Sources = search.FieldOf(ExposureGroup.Public).Sources;
        Limit = Math.Round(PowerDensity.FromWattsPerSquareMetre(Sources.Min(source => source.Limit.Heating)).VoltsPerMetre);
    }

    /// <summary>At full power, after K_AA.</summary>
    public IReadOnlyList<Source> Sources { get; }

    /// <summary>The installation limit, in V/m.</summary>
    public double Limit { get; }

    public double CapDb => options.CapUnder(Ordinance.InstallationLimits).Db;

    /// <summary>The bands of the sector of 90° with the highest ERP. One that may turn, or radiates all round, counts wherever it may point.</summary>
    public Source[] WorstSector =>
        Sources
            .Select(first => first.Antenna.Azimuth.Degrees + first.Antenna.AzimuthSpan)
            .Select(start => Sources.Where(source => IsInSector(source, start)).ToArray())
            .MaxBy(sector => sector.Sum(Contribution.ErpOf))!;

    /// <summary>The measured values at places of sensitive use that are over the installation limit, alone or with the other bands of their point.</summary>
    public IEnumerable<Measurement> MeasuredOverLimit =>
        from spot in MeasuredSpots.Of(site.Measurements, value => value)
        let point = spot.Own[0].Position
        let density = MeasuredSpots.Total(spot.Swept, value => value, value => value.Density.WattsPerSquareMetre)
        where PowerDensity.FromWattsPerSquareMetre(density).VoltsPerMetre > Limit
        where SensitiveRegions.Any(region => Vector3D.Between(region.Nearest(point), point).Length <= AtPlaceMetres)
        select spot.Own[0];

    private Region[] SensitiveRegions
    {
        get
        {
            HashSet<string> named = [.. site.Places.Where(IsSensitive).Select(place => place.Id)];
            HashSet<string> buildings = [.. site.Buildings.Where(each => each.Limits != Ordinance.ExposureLimits).Select(each => each.Id)];
            return field ??= [
                .. search.Regions.Where(region =>
                    region.Part switch
                    {
                        PlacePart.Place => named.Contains(region.Id),
                        PlacePart.Inside => buildings.Contains(region.Id),
                        _ => false,
                    }
                ),
            ];
        }
    }

    /// <summary>Each named one, and of the buildings the three worst and all that may have to be measured. The worst comes first.</summary>
    public SheetPlace[] SensitivePlaces()
    {
        Region[] regions = SensitiveRegions;
        HashSet<string> named = [.. regions.Where(region => region.Part == PlacePart.Place).Select(region => region.Id)];
        ExposureField field = search.FieldOf(ExposureGroup.Public);
        ExposureField auto = new(search.Site, options with { Model = FieldModel.Auto });
        Dictionary<string, Peak> byAuto = WorstOfEach(regions, auto).ToDictionary(peak => peak.Region.Id);

        // One search is exact only for its worst building. So each that its bound leaves in the running is searched again, alone.
        Peak[] rough = WorstOfEach(regions, field);
        double third = rough
            .Where(peak => !named.Contains(peak.Region.Id))
            .Select(peak => peak.Ratio)
            .OrderDescending()
            .Skip(Ordinance.PlacesShown - 1)
            .FirstOrDefault();
        double measured = Ordinance.MeasuredPart * Ordinance.MeasuredPart;
        SheetPlace[] places =
        [
            .. from peak in rough
            let id = peak.Region.Id
            where named.Contains(id) || peak.Bound >= Math.Min(third, measured) || byAuto[id].Bound >= measured
            let own = regions.Where(region => region.Id == id).ToArray()
            let place = PlaceAt(WorstOfEach(own, field)[0]) with
            {
                IsProposed = !named.Contains(id),
                AutoVoltsPerMetre = VoltsAt(WorstOfEach(own, auto)[0]),
            }
            orderby place.VoltsPerMetre descending
            select place,
        ];
        HashSet<SheetPlace> worstBuildings = [.. places.Where(place => place.IsProposed).Take(Ordinance.PlacesShown)];
        return Array.FindAll(places, place => !place.IsProposed || worstBuildings.Contains(place) || place.IsToBeMeasured(Limit));
    }

    /// <summary>The worst point in the open that is not closed, whoever may go there.</summary>
    public SheetPlace WorstAccessiblePlace()
    {
        Region[] open = [.. search.Regions.Where(region => region.Part is PlacePart.Ground or PlacePart.Roof or PlacePart.Place)];
        return PlaceAt(WorstOfEach(open, search.FieldOf(ExposureGroup.Public, Ordinance.ExposureLimits)).MaxBy(peak => peak.Ratio)!);
    }

    private static Antenna MobilePartOf(Antenna antenna) =>
        antenna with
        {
            Bands =
            [
                .. antenna
                    .Bands.Where(Ordinance.IsMobile)
                    .Select(band => band with { Duty = 1, PowerReduction = Ordinance.CorrectionFactor(band) }),
            ],
        };

    private static bool IsSensitive(Place place) =>
        place.Limits == Ordinance.InstallationLimits || (place.Access == Access.Public && place.Limits != Ordinance.ExposureLimits);

    /// <summary>A wall counts as its windows do, with no loss. A roof counts where every ray has to pass it.</summary>
    private static Attenuation LossOf(Building building, Antenna[] antennas)
    {
        NetTopologySuite.Geometries.Geometry outline = building.Footprint.Geometry;
        bool isUnderAll =
            building.Shape is null
            && antennas.All(antenna => building.Footprint.Contains(antenna.Position.X, antenna.Position.Y) && !building.Holds(antenna))
            && outline.Area >= Convex * outline.ConvexHull().Area;
        return building.StatedWallLoss ?? Attenuation.FromDb(isUnderAll ? Ordinance.RoofLoss(building.RoofMaterial) : 0);
    }

    private static bool IsInSector(Source source, double start)
    {
        const double rounding = 1e-9;
        double span = source.Antenna.AzimuthSpan;
        double end = (((source.Antenna.Azimuth.Degrees + span - start + rounding) % 360) + 360) % 360;
        bool radiatesAllRound = source.Beam.IsOmni || (source.Antenna.HasNoAzimuth && source.Antenna.Azimuth == default);
        return radiatesAllRound || end <= Ordinance.SectorDegrees + span + (2 * rounding);
    }

    private static double VoltsAt(Peak peak) =>
        PowerDensity
            .FromWattsPerSquareMetre(peak.Field.At(PointOf(peak)).Density.WattsPerSquareMetre * peak.Region.Transmission)
            .VoltsPerMetre;

    /// <summary>A place that lies wholly within λ/4 of an antenna has no point where a model holds, and takes its nearest.</summary>
    private static Position PointOf(Peak peak) =>
        peak.Ratio >= 0 ? peak.Position : peak.Region.Nearest(peak.Field.Radiators[0].Frame.Origin);

    /// <summary>The worst region of each id, with the bound of them all.</summary>
    private Peak[] WorstOfEach(Region[] regions, ExposureField field)
    {
        Peak[] peaks = Array.ConvertAll(regions, region => new Peak(region, field));
        SiteSearch.Run(peaks, Goal.Prove, cancellation);
        return [.. peaks.GroupBy(peak => peak.Region.Id).Select(Worst)];

        static Peak Worst(IEnumerable<Peak> own)
        {
            Peak worst = own.MaxBy(peak => peak.Ratio)!;
            worst.Bound = own.Max(peak => peak.Bound);
            return worst;
        }
    }

    private SheetPlace PlaceAt(Peak peak)
    {
        double buildingDb = Math.Max(0, -Decibels.FromRatio(peak.Region.Transmission));
        Position point = PointOf(peak);
        return new SheetPlace(
            peak.Region.Id,
            point,
            [.. Sources.Select(source => new Contribution(source, point, CapDb, buildingDb, options.Reflection))]
        );
    }
}
