using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>A <see cref="Cut"/> at even steps, for the kernel and the bounds: the coarsest step that reproduces it.</summary>
internal sealed class CutTable
{
    /// <summary>Holds a file's two decimals exactly, up to 131 dB.</summary>
    public const double ResolutionDb = 0.002;

    /// <summary>A table may have this much less loss than its cut, but only a tenth of it more.</summary>
    private const double WantedErrorDb = 0.01;
    private const double DeepestDb = 130;

    /// <summary>Angles this many degrees apart differ only by their rounding.</summary>
    private const double SameAngle = 1e-12;

    /// <summary>The errors of a table that has the cut's own samples: those of <see cref="SampleGrid.Set"/>.</summary>
    private static readonly Interval RoundingDb = new(-ResolutionDb, 2e-6 * ResolutionDb);

    private static readonly ConditionalWeakTable<Cut, CutTable> Known = [];
    private static readonly int[] StepsPerDegree = [1, 2, 4, 10, 20, 100];

    private CutTable(Cut cut, int perDegree, SampleGrid grid, Interval errorsDb)
    {
        From = cut.From;
        PerDegree = perDegree;
        Grid = grid;
        ExcessDb = errorsDb.High;
        ErrorDb = errorsDb.Farthest;
        Valley = ValleyOf(grid.Row(0));
    }

    public SampleGrid Grid { get; }

    public double From { get; }

    public int PerDegree { get; }

    /// <summary>The sample from which the loss never falls toward either end, as in every reference pattern; −1 if there is none.</summary>
    public int Valley { get; }

    /// <summary>Whether it has such a valley, and is the same on both sides of its middle.</summary>
    public bool IsEven => Valley >= 0 && Grid.IsEven(0);

    /// <summary>The most by which the table has more loss than the cut.</summary>
    public double ExcessDb { get; }

    /// <summary>The most by which they differ.</summary>
    public double ErrorDb { get; }

    public static CutTable Of(Cut cut) => Known.GetValue(cut, Coarsest);

    /// <summary>A loss that neither the table nor its cut falls below between two angles. Only a full circle takes angles past its ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Least(Interval angles)
    {
        double low = (angles.Low - From) * PerDegree;
        double high = (angles.High - From) * PerDegree;
        int last = Grid.Columns - 1;
        if (Valley < 0)
        {
            return Grid.LeastAround(default, new Interval(low, high)) - ExcessDb;
        }

        double least = Nearest(low, high);
        least = low < 0 ? double.MinNative(least, Nearest(low + last, last)) : least;
        least = high > last ? double.MinNative(least, Nearest(0, high - last)) : least;
        return (least * ResolutionDb) - ExcessDb;
    }

    /// <summary>A cut too jagged even for the finest step gets a table that lies wholly on the safe side of it.</summary>
    private static CutTable Coarsest(Cut cut)
    {
        int sharpest = SharpestBend(cut.Losses);
        foreach (int perDegree in StepsPerDegree)
        {
            if (MissesAt(cut, perDegree, sharpest))
            {
                continue;
            }

            SampleGrid grid = Sampled(cut, perDegree, reach: 0);
            Interval errors = IsSampledAt(cut, perDegree) ? RoundingDb : Errors(cut, perDegree, grid);
            if (IsWanted(errors))
            {
                return new CutTable(cut, perDegree, grid, errors);
            }
        }

        int finest = StepsPerDegree[^1];
        SampleGrid safe = Sampled(cut, finest, reach: 1.0 / finest);
        return new CutTable(cut, finest, safe, Errors(cut, finest, safe));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsSampledAt(Cut cut, int perDegree)
    {
        ReadOnlySpan<double> angles = cut.Angles;
        ReadOnlySpan<double> losses = cut.Losses;
        double step = 1.0 / perDegree;
        int i = 0;
        for (; i < angles.Length && Math.Abs(angles[i] - (angles[0] + (i * step))) < SameAngle && losses[i] >= 0; i++) { }

        return i == angles.Length && angles.Length == ColumnsOf(cut, perDegree);
    }

    private static int ColumnsOf(Cut cut, int perDegree) => (int)((cut.To - cut.From) * perDegree) + 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SharpestBend(ReadOnlySpan<double> losses)
    {
        (int sharpest, double most) = (0, 0);
        for (int i = 1; i + 1 < losses.Length; i++)
        {
            if (losses[i - 1] + losses[i + 1] - (2 * losses[i]) is var bend && Math.Abs(bend) > most)
            {
                (sharpest, most) = (i, Math.Abs(bend));
            }
        }

        return sharpest;
    }

    /// <summary>Whether a step would miss one of the cut's samples however the table is rounded. That spares building most of the coarser ones.</summary>
    private static bool MissesAt(Cut cut, int perDegree, int sample)
    {
        double column = (cut.Angles[sample] - cut.From) * perDegree;
        double left = Math.Floor(column);
        double error = double.Lerp(At(left), At(left + 1), column - left) - Math.Min(cut.Losses[sample], DeepestDb);
        return error < -WantedErrorDb - ResolutionDb || error > (WantedErrorDb / 10) + (2 * ResolutionDb);

        double At(double whole) => Math.Clamp(cut.At(cut.From + (whole / perDegree)), 0, DeepestDb);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWanted(Interval errorsDb) => errorsDb.Low >= -WantedErrorDb && errorsDb.High <= WantedErrorDb / 10;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SampleGrid Sampled(Cut cut, int perDegree, double reach)
    {
        SampleGrid grid = new(1, ColumnsOf(cut, perDegree), 0, ResolutionDb);
        ReadOnlySpan<double> angles = cut.Angles;
        ReadOnlySpan<double> losses = cut.Losses;
        double step = 1.0 / perDegree;
        for (int i = 0; i < grid.Columns; i++)
        {
            double angle = angles[0] + (i * step);
            double loss =
                reach > 0 ? cut.LeastIn(angle - reach, angle + reach)
                : i < angles.Length && Math.Abs(angles[i] - angle) < SameAngle ? losses[i]
                : cut.At(angle);
            grid.Set(0, i, double.ClampNative(loss, 0, DeepestDb));
        }

        return grid;
    }

    /// <summary>The table's loss less the cut's. Both are straight between their own samples, so they differ most at one of those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Interval Errors(Cut cut, int perDegree, SampleGrid grid)
    {
        ReadOnlySpan<double> angles = cut.Angles;
        ReadOnlySpan<double> losses = cut.Losses;
        double least = 0;
        double most = 0;
        for (int i = 0; i < angles.Length; i++)
        {
            double error = grid.InRow(0, (angles[i] - angles[0]) * perDegree) - double.MinNative(losses[i], DeepestDb);
            least = double.MinNative(least, error);
            most = double.MaxNative(most, error);
        }

        return new Interval(least, most);
    }

    private static int ValleyOf(ReadOnlySpan<ushort> samples)
    {
        int bottom = 0;
        for (; bottom + 1 < samples.Length && samples[bottom + 1] <= samples[bottom]; bottom++) { }

        int top = bottom;
        for (; top + 1 < samples.Length && samples[top + 1] >= samples[top]; top++) { }

        return top == samples.Length - 1 ? bottom : -1;
    }

    /// <summary>The count at the column of a range that is nearest to the valley.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Nearest(double low, double high)
    {
        double column = double.ClampNative(double.MinNative(double.MaxNative(Valley, low), high), 0, Grid.Columns - 1);
        int whole = double.ConvertToIntegerNative<int>(column);
        ushort[] samples = Grid.Samples;
        return samples[whole] + ((samples[whole + 1] - samples[whole]) * (column - whole));
    }
}
