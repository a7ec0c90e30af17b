namespace Fieldbound.Fields.Paths;

/// <summary>
/// Adds one band's rays to its direct field, in phase. Of each group only the strongest ray counts. The level surfaces are one group,
/// because a roof that holds the specular point stands in the way of every lower one. So are the walls that face one way.
/// </summary>
internal static class PathSum
{
    /// <summary>The directions that walls are sorted into.</summary>
    public const int Facings = 4;

    /// <summary>The first group. Those off a wall alone follow, and then those off both.</summary>
    public const int OffLevel = 0;

    public const int Groups = 1 + (2 * Facings);

    public static int GroupOf(IMirror? level, Mirror? wall) => wall is null ? OffLevel : 1 + wall.Facing + (level is null ? 0 : Facings);

    public static bool IsOffWallAlone(int group) => group is > OffLevel and <= Facings;

    /// <summary>The most by which the rays can raise a power density, if walls face this many ways.</summary>
    public static double MostGain(int facings) => 4.0 * (1 + facings) * (1 + facings);

    /// <summary>The whole power density. A wall's standing waves run sideways, so a body averages only those of the level surfaces.</summary>
    public static double Of(double direct, IEnumerable<BandPaths.Reflected> rays)
    {
        double straight = Math.Sqrt(direct);
        double bounced = 0;
        double inPhase = 0;
        foreach (IGrouping<int, BandPaths.Reflected> group in rays.GroupBy(each => each.Ray.Group))
        {
            if (IsOffWallAlone(group.Key))
            {
                straight += group.Max(each => each.Field);
            }
            else
            {
                bounced += group.Max(each => each.Field);
                inPhase += group.Max(each => each.Field * each.Coherence);
            }
        }

        return (straight * straight) + (bounced * bounced) + (2 * straight * inPhase);
    }
}
