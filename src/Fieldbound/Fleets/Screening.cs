using Fieldbound.Assessments;
using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Fleets;

/// <summary>The verdict on a neighbourhood. Stations that have the same one share it, and each gets its own row.</summary>
internal sealed class Screening
{
    private const int MostNamed = 5;

    private readonly Neighbourhood all;
    private readonly ExposureField? field;
    private readonly SiteVerdict? siteVerdict;
    private readonly double? statedRatio;
    private readonly (Caveat Caveat, double? Ratio) withoutCaveats;
    private readonly string[] warnings = [];
    private readonly string? refusal;

    public Screening(Neighbourhood all, LimitSet limits, FieldOptions options, CancellationToken cancellation)
    {
        this.all = all;
        Site site = all.ToSite("", limits);
        if (site.Antennas.Count == 0)
        {
            return;
        }

        try
        {
            site = all.OnTerrain?.Invoke(site) ?? site;
            SiteSearch search = new(site, options);
            siteVerdict = SiteVerdict.Of(search, Goal.Prove, cancellation);
            field = search.FieldOf(options.Group);
            warnings = [.. search.Findings.Warnings.Select(warning => warning.Code.Replace('-', ' ')).Distinct()];
            if (siteVerdict.Verdict == Verdict.Exceeded && field.Sources.Any(source => source.Band.Certainty != Certainty.Stated))
            {
                Site stated = site with { Antennas = [.. site.Antennas.Select(AsStated).Where(antenna => antenna.Bands.Count > 0)] };
                statedRatio = stated.Antennas.Count == 0 ? 0 : SiteVerdict.AsRead(stated, options, cancellation).Worst.MaxRatio;
            }

            if (siteVerdict.VerdictAsRead != Verdict.Compliant && field.Sources.Any(source => source.Band.Caveat != Caveat.None))
            {
                withoutCaveats = WithoutCaveats(site, siteVerdict, options, cancellation);
            }
        }
        catch (InputException refused)
        {
            siteVerdict = null;
            refusal = string.Join(" | ", refused.Problems.Take(MostNamed));
        }
    }

    public FleetRow RowOf(Station station, CancellationToken cancellation)
    {
        Station[] neighbours = [.. all.Members.Where(member => member.Id != station.Id)];
        string[] problems =
        [
            .. station.Problems.Take(MostNamed),
            .. station.Problems.Count > MostNamed ? [Invariant($"and {station.Problems.Count - MostNamed} more")] : Array.Empty<string>(),
            .. Listed("The sum lacks bad rows of its neighbours", neighbours.Where(neighbour => neighbour.Problems.Count > 0)),
            .. refusal is null ? [] : new[] { refusal },
        ];
        HashSet<string> own = [.. station.Antennas.Select(antenna => antenna.Id)];
        return new FleetRow(station.Id, station.Rows, FindingOf(problems.Length > 0))
        {
            Operators = station.Operators,
            Latitude = station.Location?.Latitude,
            Longitude = station.Location?.Longitude,
            Neighbours = [.. neighbours.Select(neighbour => neighbour.Id)],
            Peak = siteVerdict is null ? null : PeakOf(siteVerdict, own),
            StatedRatio = statedRatio,
            Caveat = withoutCaveats.Caveat,
            RatioWithoutCaveats = withoutCaveats.Ratio,
            ZoneMetres =
                siteVerdict is null || own.Count == 0
                    ? null
                    : ZoneRadius.Of(field!, field!.Radiators.Where(radiator => own.Contains(radiator.Antenna.Id)), cancellation),
            Assumed = string.Join(
                "; ",
                [.. station.Assumed, .. Listed("blanks filled for its neighbours", neighbours.Where(HasFilledBlanks)), .. warnings]
            ),
            Problems = string.Join(" | ", problems),
            Doubts = string.Join(
                " | ",
                siteVerdict?.Warnings.Where(warning => warning.Code.StartsWith("doubt", StringComparison.Ordinal)) ?? []
            ),
        };
    }

    /// <summary>
    /// Blank lobes take the reference pattern's own. An antenna among people reaches them whichever way it points, so there a blank
    /// direction decides nothing. Any other row with a blank is left out.
    /// </summary>
    private static Antenna AsStated(Antenna antenna) =>
        antenna with
        {
            Bands =
            [
                .. antenna
                    .Bands.Where(band =>
                        band.Certainty <= (antenna.Position.Z <= Place.PersonHeight ? Certainty.DirectionFilled : Certainty.LobesFilled)
                    )
                    .Select(band => band.Certainty == Certainty.LobesFilled ? band with { FrontToBack = null, SideLobeGain = null } : band),
            ],
        };

    /// <summary>If leaving out the rows with a caveat makes the site comply, the caveat of the one that adds most at the worst point.</summary>
    private static (Caveat, double?) WithoutCaveats(Site site, SiteVerdict whole, FieldOptions options, CancellationToken cancellation)
    {
        Antenna[] others =
        [
            .. site
                .Antennas.Select(antenna => antenna with { Bands = [.. antenna.Bands.Where(band => band.Caveat == Caveat.None)] })
                .Where(antenna => antenna.Bands.Count > 0),
        ];
        SiteVerdict? rest = others.Length == 0 ? null : SiteVerdict.AsRead(site with { Antennas = others }, options, cancellation);
        bool complies = rest?.VerdictAsRead is null or Verdict.Compliant;
        Caveat largest = whole.Worst.Shares.Select(share => share.Source.Band.Caveat).FirstOrDefault(caveat => caveat != Caveat.None);
        return (complies ? largest : Caveat.None, rest?.Worst.MaxRatio ?? 0);
    }

    private static bool HasFilledBlanks(Station station) =>
        station.Antennas.Any(antenna => antenna.Bands.Any(band => band.Certainty != Certainty.Stated));

    private static string[] Listed(string lead, IEnumerable<Station> stations) =>
        stations.Select(station => station.Id).ToArray() is [_, ..] ids ? [$"{lead}: {Wording.Some(ids, MostNamed)}"] : [];

    private FleetPeak PeakOf(SiteVerdict siteVerdict, HashSet<string> own)
    {
        PlaceResult worst = siteVerdict.Worst;
        SourceShare top = worst.Shares[0];
        double ownShare = Math.Min(1, worst.Shares.Where(share => own.Contains(share.AntennaId)).Sum(share => share.Share));
        (double Longitude, double Latitude)? at = all.Origin?.At(worst.WorstPoint.X, worst.WorstPoint.Y);
        return new FleetPeak(
            worst.MaxRatio,
            siteVerdict.Bound,
            worst.WorstPoint,
            ownShare,
            top.AntennaId,
            top.Operator,
            top.Frequency.Megahertz,
            top.Share
        )
        {
            Latitude = at?.Latitude,
            Longitude = at?.Longitude,
        };
    }

    private Finding FindingOf(bool hasProblems) =>
        siteVerdict?.Verdict switch
        {
            Verdict.Exceeded => statedRatio <= 1 ? Finding.ExceedsOnAssumptions : Finding.ExceedsOnStatedData,
            Verdict.Compliant when !hasProblems => Finding.Compliant,
            Verdict.Inconclusive when !hasProblems => Finding.Inconclusive,
            _ => Finding.BadData,
        };
}
