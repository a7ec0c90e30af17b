namespace Fieldbound.Plans;

/// <summary>The four categories of 47 CFR 1.1307(b)(4), by the word on their signs.</summary>
public enum SignWord
{
    /// <summary>Within the public's limit.</summary>
    Information,

    /// <summary>Over the public's limit, and within the workers'.</summary>
    Notice,

    /// <summary>Over the workers' limit, up to ten times.</summary>
    Caution,

    /// <summary>Over ten times the workers' limit.</summary>
    Warning,
}

/// <summary>A sign at an entry, or on a side of a barrier.</summary>
public sealed class Sign
{
    internal Sign(SignWord word, double x, double y, double towardX, double towardY)
    {
        Word = word;
        X = x;
        Y = y;
        FacingDegrees = Math.Round(double.RadiansToDegrees(Math.Atan2(towardX, towardY)) + 360) % 360;
    }

    /// <summary>The category of what lies behind it.</summary>
    public SignWord Word { get; internal set; }

    /// <summary>Metres east of the site's origin.</summary>
    public double X { get; }

    /// <summary>Metres north of it.</summary>
    public double Y { get; }

    /// <summary>Where its face looks, toward the reader: clockwise from north, and under 360.</summary>
    public double FacingDegrees { get; }

    /// <summary>True where workers who pass it are over their limit at once, with no barrier to stop them.</summary>
    internal bool ForbidsEntry { get; init; }

    /// <summary>Null for one on a barrier.</summary>
    internal string? EntryId { get; init; }
}
