using Fieldbound.Quantities;

namespace Fieldbound.Antennas;

/// <summary>A maker's radiation pattern: the peak gain and two cuts. It already holds the antenna's electrical tilt.</summary>
public sealed class AntennaPattern
{
    private readonly Lazy<Beam> beam;

    internal AntennaPattern(string name, Cut horizontal, Cut vertical)
    {
        (Name, Horizontal, Vertical) = (name, horizontal, vertical);
        beam = new Lazy<Beam>(() => Beam.FromCuts(horizontal, vertical));
    }

    /// <summary>The name that the file gives the pattern.</summary>
    public string Name { get; }

    /// <summary>The peak gain, if the file states it.</summary>
    public Gain? Gain { get; internal init; }

    /// <summary>The frequency that the pattern was measured at, if the file states it.</summary>
    public Frequency? Frequency { get; internal init; }

    /// <summary>The horizontal half-power width; 360° for an omni.</summary>
    public Angle HorizontalBeamwidth => Angle.FromDegrees(Beam.HorizontalWidth);

    /// <summary>The vertical half-power width.</summary>
    public Angle VerticalBeamwidth => Angle.FromDegrees(Beam.VerticalWidth);

    /// <summary>The direction of the vertical cut's peak.</summary>
    public Tilt ElectricalTilt => Tilt.Down(Beam.Tilt);

    /// <summary>The horizontal cut as it was read, clockwise from the front.</summary>
    internal Cut Horizontal { get; }

    /// <summary>The vertical cut as it was read: 0° is the front horizon, 90° down, ±180° the back horizon.</summary>
    internal Cut Vertical { get; }

    internal Beam Beam => beam.Value;

    /// <summary>A pattern from two cuts, each all the way round, in dB below the peak. Each cut is shifted so that it reaches the peak.</summary>
    /// <param name="name">What reports call the pattern.</param>
    /// <param name="gain">The peak gain.</param>
    /// <param name="horizontal">Samples clockwise from the front, seen from above.</param>
    /// <param name="vertical">Samples from the front horizon: 90° is down and 180° the back horizon.</param>
    public static AntennaPattern FromCuts(
        string name, Gain gain, IEnumerable<(Angle Angle, Attenuation Loss)> horizontal, IEnumerable<(Angle Angle, Attenuation Loss)> vertical) =>
        new(name, ToCut(horizontal, nameof(horizontal)), ToCut(vertical, nameof(vertical))) { Gain = gain };

    private static Cut ToCut(IEnumerable<(Angle Angle, Attenuation Loss)> samples, string argument)
    {
        (double Angle, double Loss)[] list = [.. samples.Select(sample => (sample.Angle.Degrees, sample.Loss.Db))];
        return list.Length > 0 ? Cut.FullCircle(CutGaps.Fill(list)) : throw new ArgumentException("A cut needs at least one sample.", argument);
    }
}
