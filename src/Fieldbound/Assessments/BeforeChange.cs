using Fieldbound.Fields;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>The verdict on a site as it is before its change: without the proposed bands, and with the removed ones.</summary>
public sealed class BeforeChange
{
    private readonly SiteVerdict? siteVerdict;

    private BeforeChange(SiteVerdict? siteVerdict, IEnumerable<PlaceResult> after)
    {
        this.siteVerdict = siteVerdict;
        Pairs = Beside(after);
    }

    /// <summary>A site that had no antennas complies.</summary>
    public Verdict Verdict => siteVerdict?.Verdict ?? Verdict.Compliant;

    /// <inheritdoc cref="Assessment.MaxRatio"/>
    public double MaxRatio => siteVerdict?.Worst.MaxRatio ?? 0;

    /// <inheritdoc cref="Assessment.MaxRatioBound"/>
    public double MaxRatioBound => siteVerdict?.Bound ?? 0;

    /// <summary>The worst first. None, if the site had no antennas.</summary>
    public IReadOnlyList<PlaceResult> Places => siteVerdict?.Places ?? [];

    /// <summary>Each part of each place after the change, with the same part before it. The worse of the two decides the order.</summary>
    internal (PlaceResult? Before, PlaceResult After)[] Pairs { get; }

    /// <summary>Null if no band has a stage.</summary>
    internal static BeforeChange? Of(Site site, IEnumerable<PlaceResult> after, FieldOptions options, CancellationToken cancellation)
    {
        if (!site.HasStages)
        {
            return null;
        }

        IEnumerable<Antenna> staying = site
            .Antennas.Select(antenna => antenna with { Bands = [.. antenna.Bands.Where(band => band.Stage != Stage.Proposed)] })
            .Where(antenna => antenna.Bands.Count > 0);
        Antenna[] antennas = [.. staying, .. site.Removed.Select(antenna => antenna with { Id = antenna.Id + Site.RemovedMark })];
        Site before = site with { Antennas = antennas, Removed = [], Measurements = [] };
        return new BeforeChange(antennas.Length == 0 ? null : SiteVerdict.Of(before, options, cancellation), after);
    }

    private (PlaceResult? Before, PlaceResult After)[] Beside(IEnumerable<PlaceResult> places)
    {
        Dictionary<(string, bool), PlaceResult> before = Places.SelectMany(place => place.Parts).ToDictionary(KeyOf);
        return
        [
            .. from after in places.SelectMany(place => place.Parts)
            let earlier = before.GetValueOrDefault(KeyOf(after))
            orderby Math.Max(after.MaxRatio, earlier?.MaxRatio ?? 0) descending
            select (earlier, after),
        ];

        static (string, bool) KeyOf(PlaceResult part) => (part.Id, part.Part == PlacePart.Roof);
    }
}
