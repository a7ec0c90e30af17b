using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields;

/// <summary>A <see cref="Cut"/> at even steps, for the kernel and the bounds: the coarsest step that reproduces it.</summary>
internal sealed class CutTable
{
    /// <summary>Holds a file's two decimals exactly, up to 131 dB.</summary>
    public const double ResolutionDb = 0.002;

    private const double WantedErrorDb = 0.01;
    private const double DeepestDb = 130;

    private static readonly ConditionalWeakTable<Cut, CutTable> Known = [];
    private static readonly int[] StepsPerDegree = [1, 2, 4, 10, 20, 100];

    private CutTable(Cut cut, int perDegree, double reach)
    {
        (From, PerDegree) = (cut.From, perDegree);
        Grid = new SampleGrid(1, (int)((cut.To - cut.From) * perDegree) + 1, 0, ResolutionDb);
        for (int i = 0; i < Grid.Columns; i++)
        {
            double angle = From + ((double)i / perDegree);
            Grid.Set(0, i, Math.Clamp(reach > 0 ? cut.LeastIn(angle - reach, angle + reach) : cut.At(angle), 0, DeepestDb));
        }

        // Both curves are straight between their own samples, so they differ most at one of those.
        double[] errors = [.. cut.Angles.Select(angle => Grid.At(0, (angle - From) * perDegree) - Math.Min(cut.At(angle), DeepestDb))];
        ExcessDb = Math.Max(0, errors.Max());
        ErrorDb = Math.Max(ExcessDb, -errors.Min());
    }

    public SampleGrid Grid { get; }

    public double From { get; }

    public int PerDegree { get; }

    /// <summary>The most by which the table has more loss than the cut.</summary>
    private double ExcessDb { get; }

    private double ErrorDb { get; }

    /// <summary>A cut too jagged even for the finest step gets a table that lies wholly on the safe side of it.</summary>
    public static CutTable Of(Cut cut) => Known.GetValue(cut, static cut =>
        StepsPerDegree.Select(perDegree => new CutTable(cut, perDegree, 0)).FirstOrDefault(table => table.ErrorDb <= WantedErrorDb)
        ?? new CutTable(cut, StepsPerDegree[^1], 1.0 / StepsPerDegree[^1]));

    /// <summary>A loss that neither the table nor its cut falls below between two angles. Only a full circle takes angles past its ends.</summary>
    public double Least(Interval angles) =>
        Grid.LeastAround(default, new Interval((angles.Low - From) * PerDegree, (angles.High - From) * PerDegree)) - ExcessDb;
}
