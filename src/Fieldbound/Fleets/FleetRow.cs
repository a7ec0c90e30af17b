using Fieldbound.Assessments;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>The result for one station. Journals store it as JSON, so its properties keep their names.</summary>
/// <param name="SiteId">The station.</param>
/// <param name="Rows">How many of the register's rows are its own.</param>
/// <param name="Finding">Its verdict, with what that rests on.</param>
public sealed record FleetRow(string SiteId, int Rows, Finding Finding)
{
    /// <summary>Those that its rows name, with semicolons between them.</summary>
    public string Operators { get; init; } = "";

    /// <summary>In degrees. Null if it has no position.</summary>
    public double? Latitude { get; init; }

    /// <summary>In degrees.</summary>
    public double? Longitude { get; init; }

    /// <summary>The other stations that are in the sum.</summary>
    public IReadOnlyList<string> Neighbours { get; init; } = [];

    /// <summary>Null if there was nothing to compute.</summary>
    public FleetPeak? Peak { get; init; }

    /// <summary>The ratio on the rows with no filled blank, where that was needed to tell the two kinds of excess apart.</summary>
    public double? StatedRatio { get; init; }

    /// <summary>Set if the station would comply without the rows that have a caveat. The verdict counts them all.</summary>
    public Caveat Caveat { get; init; }

    /// <summary>The ratio without those rows. Null if there are none, or if the station complies with them.</summary>
    public double? RatioWithoutCaveats { get; init; }

    /// <summary>No zone of the station's antennas reaches further than this from its antenna.</summary>
    public double? ZoneMetres { get; init; }

    /// <summary>What was filled in, and the kinds of warning.</summary>
    public string Assumed { get; init; } = "";

    /// <summary>The rows that could not be used, each with its cause and remedy.</summary>
    public string Problems { get; init; } = "";

    /// <summary>Each doubt that decides, and one line for the others.</summary>
    public string Doubts { get; init; } = "";

    /// <summary>For the ground alone.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Verdict Verdict =>
        Finding switch
        {
            Finding.ExceedsOnStatedData or Finding.ExceedsOnAssumptions => Verdict.Exceeded,
            Finding.Compliant => Verdict.Compliant,
            _ => Verdict.Inconclusive,
        };

    /// <summary>Its value in each of the <see cref="FleetColumns"/>.</summary>
    internal object?[] Cells => FleetColumns.Values(this);
}

/// <summary>The worst point around a station, and the band that adds most there.</summary>
/// <param name="Ratio">The ratio that is reached.</param>
/// <param name="Bound">A ratio that is passed nowhere.</param>
/// <param name="Point">Where, from the origin of its neighbourhood.</param>
/// <param name="OwnShare">The station's own fraction of the ratio.</param>
/// <param name="TopAntenna">The antenna of the largest share.</param>
/// <param name="TopOperator">Its operator.</param>
/// <param name="TopMegahertz">Its frequency.</param>
/// <param name="TopShare">Its fraction of the ratio.</param>
public sealed record FleetPeak(
    double Ratio,
    double Bound,
    Position Point,
    double OwnShare,
    string TopAntenna,
    string? TopOperator,
    double TopMegahertz,
    double TopShare
)
{
    /// <summary>Of the worst point. Null if the station has no position.</summary>
    public double? Latitude { get; init; }

    /// <summary>Of the worst point.</summary>
    public double? Longitude { get; init; }
}
