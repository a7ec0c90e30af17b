using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>How far the site's data may be off, either way, for its uncertainty budget. Null takes the default in docs/filing.md.</summary>
public sealed record Tolerances
{
    internal const double MostDb = 20;
    internal const double MostMetres = 20;
    internal const double MostDegrees = 20;

    /// <summary>Of a transmitter's power, at the most.</summary>
    public double? PowerDb
    {
        get;
        init => field = UpTo(MostDb, value);
    }

    /// <summary>Of a feeder's loss, at 95%.</summary>
    public double? LossDb
    {
        get;
        init => field = UpTo(MostDb, value);
    }

    /// <summary>Of an antenna's gain and pattern, at 95%.</summary>
    public double? GainDb
    {
        get;
        init => field = UpTo(MostDb, value);
    }

    /// <summary>Of an antenna's position, at the most.</summary>
    public double? PositionMetres
    {
        get;
        init => field = UpTo(MostMetres, value);
    }

    /// <summary>Of its tilt, at the most.</summary>
    public double? TiltDegrees
    {
        get;
        init => field = UpTo(MostDegrees, value);
    }

    /// <summary>Of the field model about its own median, at 95%.</summary>
    public double? ModelDb
    {
        get;
        init => field = UpTo(MostDb, value);
    }

    private static double? UpTo(double most, double? value) => value is { } given ? Require.Between(given, 0, most) : null;
}
