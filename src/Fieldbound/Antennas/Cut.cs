using System.Runtime.CompilerServices;

namespace Fieldbound.Antennas;

/// <summary>Loss in dB against an angle in degrees, linear between its samples.</summary>
internal sealed class Cut
{
    public const double HalfPowerDb = 3;

    /// <summary>Cuts with the same even steps share their angles, which halves their size.</summary>
    private static readonly Memo<(double From, double To, int Steps), double[]> EvenAngles = new(16);

    private readonly double[] angles;
    private readonly double[] losses;
    private readonly double samplesPerDegree;

    // Worked out when first asked for. Two threads would only write the same value.
    private double peakAngle = double.NaN;
    private double width = double.NaN;
    private double greatestLoss = double.NaN;

    private Cut(double[] angles, double[] losses)
    {
        this.angles = angles;
        this.losses = losses;
        samplesPerDegree = (angles.Length - 1) / (To - From);
    }

    public ReadOnlySpan<double> Angles => angles;

    /// <summary>The loss at each of the angles.</summary>
    public ReadOnlySpan<double> Losses => losses;

    public double From => angles[0];

    public double To => angles[^1];

    public double LeastLoss => losses.Min();

    public double GreatestLoss => double.IsNaN(greatestLoss) ? greatestLoss = losses.Max() : greatestLoss;

    /// <summary>The angle of the least loss: of several, the nearest to 0° and then the positive one, moved to the middle of its flat top.</summary>
    public double PeakAngle => double.IsNaN(peakAngle) ? peakAngle = FindPeak() : peakAngle;

    /// <summary>The width between the half-power points of a cut that goes all the way round; 360° if it has none.</summary>
    public double FullCircleWidth => double.IsNaN(width) ? width = MeasureWidth() : width;

    public static Cut Flat(double from, double to, double loss = 0) => new([from, to], [loss, loss]);

    public static Cut Sample(double from, double to, double step, Func<double, double> loss)
    {
        int steps = (int)Math.Round((to - from) / step);
        double[] at = EvenAngles.Get((from, to, steps), _ =>
            [.. Enumerable.Range(0, steps + 1).Select(i => from + ((to - from) * i / steps))]
        );
        return new Cut(at, LossesAt(at, loss));
    }

    /// <summary>A cut from −180° to 180° out of samples at any angles. Of two samples at one angle, the lower loss counts.</summary>
    public static Cut FullCircle(IEnumerable<(double Angle, double Loss)> samples)
    {
        List<(double Angle, double Loss)> sorted = [.. samples.Select(sample => (Wrap(sample.Angle), sample.Loss))];
        sorted.Sort();
        List<(double Angle, double Loss)> ring = [.. sorted.Where((sample, i) => i == 0 || sample.Angle != sorted[i - 1].Angle)];
        ring = [(ring[^1].Angle - 360, ring[^1].Loss), .. ring, (ring[0].Angle + 360, ring[0].Loss)];
        return new Cut([.. ring.Select(sample => sample.Angle)], [.. ring.Select(sample => sample.Loss)]).Slice(-180, 180);
    }

    /// <summary>The same direction as an angle from −180° up to, but not including, 180°.</summary>
    public static double Wrap(double angle) => angle - (360 * Math.Floor((angle + 180) / 360));

    /// <summary>The loss at an angle. Past an end, the loss at that end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double angle)
    {
        int found = Find(
            angle < From ? From
            : angle > To ? To
            : angle
        );
        if (found >= 0)
        {
            return losses[found];
        }

        int next = ~found;
        return double.Lerp(losses[next - 1], losses[next], (angle - angles[next - 1]) / (angles[next] - angles[next - 1]));
    }

    /// <summary>The least loss between two angles.</summary>
    public double LeastIn(double from, double to)
    {
        double least = Math.Min(At(from), At(to));
        int found = Array.BinarySearch(angles, from);
        for (int i = found >= 0 ? found : ~found; i < angles.Length && angles[i] <= to; i++)
        {
            least = Math.Min(least, losses[i]);
        }

        return least;
    }

    /// <summary>The least loss of a full circle within <paramref name="reach"/> of an angle, either way.</summary>
    public double LeastAround(double angle, double reach)
    {
        double from = angle - reach;
        double to = angle + reach;
        double least = LeastIn(from, to);
        if (from < From)
        {
            least = Math.Min(least, LeastIn(from + 360, To));
        }

        return to > To ? Math.Min(least, LeastIn(From, to - 360)) : least;
    }

    /// <summary>The angles on either side of the peak at which the loss first grows by 3 dB, or the cut's ends.</summary>
    public (double Low, double High) HalfPowerSpan()
    {
        double peak = PeakAngle;
        double level = At(peak) + HalfPowerDb;
        int found = Array.BinarySearch(angles, peak);
        int start = found >= 0 ? found : ~found;
        return (Crossing(-1), Crossing(1));

        double Crossing(int direction)
        {
            for (int i = start; i + direction >= 0 && i + direction < angles.Length; i += direction)
            {
                int next = i + direction;
                if (losses[next] > level)
                {
                    return double.Lerp(angles[i], angles[next], (level - losses[i]) / (losses[next] - losses[i]));
                }
            }

            return direction < 0 ? From : To;
        }
    }

    public Cut Slice(double from, double to) => Over([from, .. angles.Where(angle => angle > from && angle < to), to], At);

    public Cut Map(Func<double, double> change) => new(angles, [.. losses.Select(change)]);

    /// <summary>A full circle with every feature moved by <paramref name="degrees"/>.</summary>
    public Cut Turned(double degrees) => FullCircle(angles.Zip(losses, (angle, loss) => (angle + degrees, loss)));

    /// <summary>A full circle read in the other sense.</summary>
    public Cut Mirrored() => FullCircle(angles.Zip(losses, (angle, loss) => (-angle, loss)));

    /// <summary>A cut that nowhere has more loss than this one or <paramref name="other"/>, which spans the same angles.</summary>
    public Cut Covering(Cut other) => Over(angles.Union(other.angles).Order(), angle => Math.Min(At(angle), other.At(angle)));

    /// <summary>As <see cref="Array.BinarySearch(Array, object)"/>. Most cuts are evenly spaced, so a guess comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(double angle)
    {
        int guess = Math.Clamp(double.ConvertToIntegerNative<int>(((angle - From) * samplesPerDegree) + 1e-9), 0, angles.Length - 1);
        if (angles[guess] == angle)
        {
            return guess;
        }

        bool isJustAfter = angles[guess] < angle && guess + 1 < angles.Length && angle < angles[guess + 1];
        return isJustAfter ? ~(guess + 1) : Array.BinarySearch(angles, angle);
    }

    private double FindPeak()
    {
        double least = LeastLoss;
        int first = Array.IndexOf(losses, least);
        for (int i = first + 1; i < angles.Length; i++)
        {
            first = losses[i] <= least && Math.Abs(angles[i]) <= Math.Abs(angles[first]) ? i : first;
        }

        int last = first;
        while (first > 0 && losses[first - 1] <= least)
        {
            first--;
        }

        while (last < angles.Length - 1 && losses[last + 1] <= least)
        {
            last++;
        }

        return (angles[first] + angles[last]) / 2;
    }

    private double MeasureWidth()
    {
        (double low, double high) = (PeakAngle == 0 ? this : Turned(-PeakAngle)).HalfPowerSpan();
        if (low > -180 == high < 180)
        {
            return high - low;
        }

        // The lobe runs on past the back: measure from its other edge instead.
        (low, high) = Turned(-PeakAngle - ((low + high) / 2)).HalfPowerSpan();
        return high - low;
    }

    private static Cut Over(IEnumerable<double> angles, Func<double, double> loss)
    {
        double[] at = [.. angles];
        return new Cut(at, LossesAt(at, loss));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] LossesAt(double[] angles, Func<double, double> loss)
    {
        double[] losses = new double[angles.Length];
        for (int i = 0; i < angles.Length; i++)
        {
            losses[i] = loss(angles[i]);
        }

        return losses;
    }
}
