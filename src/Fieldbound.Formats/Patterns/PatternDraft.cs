using Fieldbound.Quantities;

namespace Fieldbound.Formats.Patterns;

/// <summary>One pattern as a reader found it, in the angles and losses of the MSI format, before it is checked.</summary>
internal sealed class PatternDraft
{
    public string? Name { get; set; }

    public Gain? Gain { get; set; }

    public Frequency? Frequency { get; set; }

    /// <summary>Clockwise from the front, with the loss in dB below the peak.</summary>
    public List<(double Angle, double Loss)> Horizontal { get; } = [];

    /// <summary>0° is the front horizon, 90° down, 180° the back horizon.</summary>
    public List<(double Angle, double Loss)> Vertical { get; } = [];

    /// <summary>What the reader had to assume.</summary>
    public List<(string Code, FormattableString Message)> Doubts { get; } = [];
}
