using Fieldbound.Assessments.Measurements;
using Fieldbound.Assessments.Search;
using Fieldbound.Assessments.Uncertainties;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>The verdict on a site and on each of its places: an assessment without the zones.</summary>
internal sealed class SiteVerdict
{
    private const int MostNamed = 5;

    private readonly Findings findings;
    private readonly FieldOptions options;
    private Weighing? weighing;

    /// <summary>Runs the search under the readings taken, and adds to its findings whatever keeps the verdict from being compliant.</summary>
    private SiteVerdict(SiteSearch search, Goal goal, CancellationToken cancellation, Action<double>? advance)
    {
        Peak[] peaks = search.Run(goal, cancellation, advance);
        (Region Region, Radiator Radiator)[] close = [.. search.WithinReach];
        HashSet<Region> withinReach = [.. close.Select(each => each.Region)];
        Dictionary<string, Building> buildings = search.Site.Buildings.ToDictionary(building => building.Id);
        findings = search.Findings;
        options = search.Options;
        Places =
        [
            .. peaks
                .GroupBy(peak => peak.Region.Id)
                .Select(own => new PlaceResult([.. own], buildings.GetValueOrDefault(own.Key), withinReach))
                .OrderByDescending(place => place.MaxRatio),
        ];
        Bound = Places.Max(place => place.MaxRatioBound);
        IsWithinReach = close.Length > 0;
        VerdictAsRead = PlaceResult.VerdictOf(Worst.MaxRatio, Bound, IsWithinReach);
        Warn(peaks, close);
    }

    /// <summary>The worst first.</summary>
    public IReadOnlyList<PlaceResult> Places { get; }

    public PlaceResult Worst => Places[0];

    public double Bound { get; }

    public bool IsWithinReach { get; }

    /// <summary>Whether a mean over a body is judged anywhere.</summary>
    public bool IsAveraged => Places.Any(place => place.Peaks.Any(peak => peak.Region.Measure == Measure.BodyMean));

    /// <summary>What metal roofs would make of the verdict, if they would change it.</summary>
    public IEnumerable<Notice> IfRoofsAreMetal => findings.Warnings.Where(warning => warning.Code == MetalRoofs.Code);

    public Verdict VerdictAsRead { get; }

    /// <summary>A site complies only if it does under the other reading of each guess too, and nothing speaks against it.</summary>
    public Verdict Verdict => Objection?.Verdict ?? CalculatedVerdict;

    /// <summary>Why a given value, or a limit set's rule on uncertainty, makes the verdict graver than the calculation's. Else null.</summary>
    public (Verdict Verdict, Phrase Words)? Objection { get; private set; }

    public Comparison? Comparison { get; private set; }

    /// <summary>The proved bound, or a given value if one is higher.</summary>
    public double Ceiling => Math.Max(Bound, Comparison?.HighestRatio ?? 0);

    public UncertaintyBudget Uncertainty => field ??= new UncertaintyBudget(this, options);

    /// <summary>The highest ratio that complies. It is under 1 only where a limit set has a rule on uncertainty.</summary>
    public double AllowedRatio =>
        Worst.Field.Site.LimitSets.Any(limits => limits.AllowedUncertaintyDb is not null) ? Uncertainty.AllowedRatio : 1;

    /// <summary>Those that decide come first.</summary>
    public IReadOnlyList<Doubt> Doubts => [.. (weighing?.Doubts ?? []).Concat(OfValues).OrderByDescending(doubt => doubt.Decides)];

    /// <inheritdoc cref="Weighing.Binding"/>
    public IReadOnlyList<SiteVerdict?> Binding => weighing?.Binding ?? [];

    /// <summary>The doubts that decide, the search's warnings, and one line for the other doubts.</summary>
    public IReadOnlyList<Notice> Warnings =>
        [
            .. weighing?.Deciding ?? [],
            .. OfValues.Where(doubt => doubt.Decides).Select(doubt => new Notice(Weighing.DecidingCode, doubt.Words)),
            .. findings.Warnings,
            .. weighing?.Folded ?? [],
        ];

    private Verdict CalculatedVerdict =>
        VerdictAsRead == Verdict.Compliant && !Binding.All(Weighing.Complies) ? Verdict.Inconclusive : VerdictAsRead;

    private Doubt[] OfValues => Comparison?.FarPoints is { } doubt ? [doubt] : [];

    public static SiteVerdict Of(Site site, FieldOptions options, CancellationToken cancellation) =>
        Of(new SiteSearch(site, options), Goal.Prove, cancellation);

    public static SiteVerdict Of(SiteSearch search, Goal goal, CancellationToken cancellation, Action<double>? advance = null)
    {
        SiteVerdict siteVerdict = new(search, goal, cancellation, advance);
        siteVerdict.weighing = new Weighing(search.Site, search.Options, siteVerdict.VerdictAsRead, cancellation);
        siteVerdict.DoubtPlaces();
        siteVerdict.HearObjections(search);
        MetalRoofs.Warn(search, siteVerdict, cancellation);
        return siteVerdict;
    }

    /// <summary>Without weighing the site's doubts.</summary>
    public static SiteVerdict AsRead(Site site, FieldOptions options, CancellationToken cancellation) =>
        new(new SiteSearch(site, options), Goal.Prove, cancellation, null);

    public static Phrase NameOf(string placeId) =>
        placeId == PlaceRules.GroundId ? (Phrase)"the ground"
        : UnknownGround.IsId(placeId) ? (Phrase)"ground of unknown height"
        : Phrase.Of(Wording.OneLine(placeId));

    private void HearObjections(SiteSearch search)
    {
        Comparison = search.Site.Measurements.Count == 0 ? null : new Comparison(search, this);
        double allowed = AllowedRatio;
        (Verdict Verdict, Phrase Words)? objection = Comparison?.Objection;
        if (objection is null && allowed < 1 && Binding.OfType<SiteVerdict>().Append(this).Any(reading => reading.Bound > allowed))
        {
            objection = (
                Verdict.Inconclusive,
                $"Exposure may pass {Rounding.Down(100 * allowed, 1)}% of the limit, to which {Uncertainty.Rule!.Id} lowers it for the uncertainty."
            );
        }

        bool isGraver =
            CalculatedVerdict == Verdict.Compliant || (CalculatedVerdict, objection?.Verdict) is (Verdict.Inconclusive, Verdict.Exceeded);
        Objection = isGraver ? objection : null;
        if ((Objection ?? Comparison?.Objection) is var (_, words))
        {
            findings.Warn("objection", words);
        }

        HashSet<string> troubled = [.. Comparison?.TroubledPlaces ?? []];
        foreach (PlaceResult part in Places.SelectMany(place => place.Parts.Append(place)))
        {
            if (troubled.Contains(part.Id) || part.MaxRatioBound > allowed)
            {
                part.WithholdCompliance();
            }
        }
    }

    /// <summary>No place is called compliant that a guess could put over its limit.</summary>
    private void DoubtPlaces()
    {
        bool isUnknown = Binding.Contains(null);
        HashSet<(string, bool)> doubted =
        [
            .. from other in Binding.OfType<SiteVerdict>()
            from place in other.Places
            from part in place.Parts
            where part.Verdict != Verdict.Compliant
            select UnknownGround.IsId(part.Id) ? (PlaceRules.GroundId, false) : KeyOf(part),
        ];
        HashSet<string> onUnknownGround = [.. Binding.OfType<SiteVerdict>().SelectMany(other => other.OnTroubledUnknownGround())];
        bool IsDoubted(PlaceResult part) =>
            part.Verdict == Verdict.Compliant && (isUnknown || doubted.Contains(KeyOf(part)) || onUnknownGround.Contains(part.Id));
        PlaceResult[] places = [.. Places.Where(place => place.Parts.Any(IsDoubted))];
        foreach (PlaceResult place in places)
        {
            Array.ForEach([.. place.Parts.Where(IsDoubted), place], part => part.WithholdCompliance());
        }

        // A guess that decides the site's verdict is worded in full, and explains these too.
        if (places.Length > 0 && !Doubts.Any(doubt => doubt is { Decides: true, IsGuess: true }))
        {
            string guesses = Wording.Some(
                [.. Doubts.Where(doubt => doubt is { IsGuess: true, IsConfirmed: false }).Select(doubt => doubt.Id)],
                MostNamed
            );
            Phrase names = Phrase.Join(", ", places.Take(MostNamed).Select(place => NameOf(place.Id)));
            findings.Warn("doubt-places", $"Some places are inconclusive only because of a guess ({guesses}). Among them: {names}.");
        }

        static (string Id, bool IsRoof) KeyOf(PlaceResult part) => (part.Id, part.Part == PlacePart.Roof);
    }

    /// <summary>The buildings and places that stand on ground of unknown height which does not comply.</summary>
    private IEnumerable<string> OnTroubledUnknownGround()
    {
        Site site = Worst.Field.Site;
        return from unknown in site.Places
            where unknown.IsUnknownGround && Places.Any(result => result.Id == unknown.Id && result.Verdict != Verdict.Compliant)
            from each in site.Buildings.Select(b => (b.Id, b.Footprint)).Concat(site.Places.Select(p => (p.Id, p.Footprint)))
            where each.Footprint.Geometry.Intersects(unknown.Footprint.Geometry)
            select each.Id;
    }

    private void Warn(Peak[] peaks, (Region Region, Radiator Radiator)[] close)
    {
        foreach (IGrouping<Radiator, Region> near in close.GroupBy(each => each.Radiator, each => each.Region))
        {
            Phrase where = Phrase.Join(", ", near.Select(region => region.Id).Distinct().Take(MostNamed).Select(NameOf));
            findings.Warn(
                "within-reach",
                $"A person can come within a quarter wavelength ({Rounding.Up(near.Key.Body.Margin, 2):0.##} m) of {Wording.OneLine(near.Key.Antenna.Id)}, from: {where}. No model holds there: move the antenna, close the area, or measure."
            );
        }

        if (peaks.Any(peak => peak.RanOutOfBudget))
        {
            findings.Warn(
                "search-budget",
                "The search for the worst point ran out of its budget. Its bound holds, but may be higher than need be."
            );
        }

        if (Worst.MaxRatio <= 1 && Bound > 1)
        {
            findings.Warn(
                "too-close-to-call",
                $"The highest ratio lies between {Rounding.Down(Worst.MaxRatio, 4):0.0000} and {Rounding.Up(Bound, 4):0.0000}, which does not settle whether the limit is kept."
            );
        }
    }
}
