namespace Fieldbound.Assessments.Search;

/// <summary>When a search may stop halving a box.</summary>
internal sealed record Goal
{
    private const double Gap = 0.015;

    /// <summary>The gap that is tried for when the wider one would straddle the limit.</summary>
    private const double FinestGap = 0.003;

    /// <summary>1 dB. Enough for a building that cannot hold the site's worst point.</summary>
    private const double MinorGap = 0.25;

    /// <summary>Find each region's worst point, and bound it closely.</summary>
    public static Goal Prove { get; } = new();

    /// <summary>If set, only find out whether any point is above this ratio.</summary>
    public double? Ceiling { get; init; }

    /// <summary>The most boxes for one group of regions.</summary>
    public int Budget { get; init; } = 4_000_000;

    /// <summary>Whether the region is over the <see cref="Ceiling"/>, or so close under it that a proof would be costly.</summary>
    public bool IsMissedBy(Peak peak) => peak.Ratio > Ceiling / (1 + (2 * FinestGap));

    /// <summary>A box whose bound is not above this needs no more work.</summary>
    /// <param name="peak">The box's region.</param>
    /// <param name="siteRatio">A ratio that is reached somewhere on the site.</param>
    public double Enough(Peak peak, double siteRatio)
    {
        double own = Math.Max(peak.Ratio, 0);
        double wanted = own * (1 + Gap);
        if (peak.Region.IsOfBuilding)
        {
            wanted = Math.Max(wanted, Math.Min(own * (1 + MinorGap), siteRatio * (1 + Gap)));
        }

        return Ceiling ?? (own > 1 ? wanted : Math.Clamp(1, own * (1 + FinestGap), wanted));
    }
}
