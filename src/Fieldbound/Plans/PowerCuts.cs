using Fieldbound.Assessments;
using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Plans;

/// <summary>Finds by how much some sources have to be turned down for some regions to comply. It starts with whatever adds most.</summary>
internal static class PowerCuts
{
    /// <summary>A deeper cut than this many decibels is a switch-off.</summary>
    public const int DeepestDb = 20;

    /// <summary>Cuts aim at this part of the limit.</summary>
    private const double AimedRatio = 0.95;

    /// <summary>Where one party cannot clear a point alone, it is cut by so many decibels, and the largest is looked for again.</summary>
    private const int StepDb = 3;

    private const int MostRounds = 200;

    /// <param name="spaces">The regions, each with the field of its limits and its measure.</param>
    /// <param name="partyOf">Names what is turned down together, such as an antenna. Null for a source that may not be touched.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The whole decibels for each party that is cut; over <see cref="DeepestDb"/> is off. Null if no cuts will do.</returns>
    public static Dictionary<string, int>? For(
        IReadOnlyList<(Region Region, ExposureField Field)> spaces,
        Func<Source, string?> partyOf,
        CancellationToken cancellation
    )
    {
        Dictionary<string, int> cuts = [];
        foreach (
            Emission near in spaces
                .SelectMany(space => space.Field.Radiators.Where(space.Region.Reaches))
                .SelectMany(each => each.Emissions)
        )
        {
            if (partyOf(near.Source) is not { } party)
            {
                return null;
            }

            cuts[party] = DeepestDb + 1;
        }

        for (int round = 0; round < MostRounds; round++)
        {
            Dictionary<ExposureField, ExposureField> lowered = spaces
                .Select(space => space.Field)
                .Distinct()
                .ToDictionary(field => field, field => field.Scaled(ScaleOf));
            Peak[] peaks =
            [
                .. spaces
                    .Where(space => lowered[space.Field].Radiators.Length > 0)
                    .Select(space => new Peak(space.Region, lowered[space.Field])),
            ];
            Goal decide = new() { Ceiling = 0.99, Budget = 400_000 };
            SiteSearch.Run(peaks, decide, cancellation);
            if (peaks.Where(peak => decide.IsMissedBy(peak) || peak.Bound > decide.Ceiling).MaxBy(peak => peak.Ratio) is not { } worst)
            {
                return cuts;
            }

            if (!CutAt(worst))
            {
                return null;
            }
        }

        return null;

        double ScaleOf(Source source) =>
            cuts.GetValueOrDefault(partyOf(source) ?? "") is var db && db > DeepestDb ? 0 : Decibels.ToRatio(-db);

        bool CutAt(Peak worst)
        {
            IGrouping<string?, SourceShare>? largest = new Shares(worst.Field, worst.Position, worst.Region.Transmission)
                .BySource.GroupBy(share => partyOf(share.Source))
                .Where(party => party.Key is not null)
                .MaxBy(party => party.Sum(share => share.Ratio));
            if (largest is null)
            {
                return false;
            }

            double own = largest.Sum(share => share.Ratio);
            double room = AimedRatio - (worst.Ratio - own);
            int db = room > own / Decibels.ToRatio(2 * StepDb) ? (int)Math.Ceiling(Decibels.FromRatio(own / room)) : StepDb;
            cuts[largest.Key!] = cuts.GetValueOrDefault(largest.Key!) + Math.Max(1, db);
            return true;
        }
    }
}
