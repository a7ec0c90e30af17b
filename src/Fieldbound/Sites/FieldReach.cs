using Fieldbound.Input;
using Fieldbound.Limits;

namespace Fieldbound.Sites;

/// <summary>How far from its antennas a site's surroundings can decide its verdict.</summary>
internal static class FieldReach
{
    /// <summary>The ground and walls that face four ways raise a power density a hundred times at most, so under this ratio nothing exceeds.</summary>
    public const double HarmlessRatio = 0.01;

    private const double FarthestMetres = 20_000;

    /// <summary>The metres at which all main beams together, in free space, have fallen to <see cref="HarmlessRatio"/> of the strictest limit.</summary>
    /// <exception cref="InputException">The site breaks a rule of <see cref="SiteRules"/>.</exception>
    public static double Of(Site site)
    {
        double atOneMetre = site.LimitSets.Distinct().Max(limits => RatioAtOneMetre(site with { Limits = limits }));
        return Math.Min(Math.Sqrt(atOneMetre / HarmlessRatio), FarthestMetres);
    }

    private static double RatioAtOneMetre(Site site)
    {
        List<Source> sources = SourceResolver.Resolve(site, ExposureGroup.Public, new Findings());
        double heating = sources.Sum(source => source.Eirp / source.Limit.Heating);
        double stimulation = sources.Sum(source => Math.Sqrt(source.Eirp * source.PeakFactor / source.Limit.Stimulation));
        return Math.Max(heating, stimulation * stimulation) / (4 * Math.PI);
    }
}
