using Fieldbound.Input;
using Fieldbound.Limits;

namespace Fieldbound.Sites;

/// <summary>Antennas over flat ground at z = 0.</summary>
public sealed record Site
{
    /// <summary>What reports call the site.</summary>
    public string Name { get; init; } = "Site";

    /// <summary>Where the origin lies on the earth, if that is known.</summary>
    public GeoLocation? Location { get; init; }

    /// <summary>The limits that the site is held to. Unless they are set, ICNIRP 1998 applies, and a national method takes its country's.</summary>
    public LimitSet Limits
    {
        get => ChosenLimits ?? LimitSet.Default;
        init => ChosenLimits = value;
    }

    /// <summary>The antennas, each with an id of its own.</summary>
    public required IReadOnlyList<Antenna> Antennas { get; init; }

    /// <summary>The buildings around, and under, the antennas.</summary>
    public IReadOnlyList<Building> Buildings { get; init; } = [];

    /// <summary>Named spaces, each with its own access and limits.</summary>
    public IReadOnlyList<Place> Places { get; init; } = [];

    /// <summary>Who makes the report, and for what.</summary>
    public ReportDetails Report { get; init; } = new();

    /// <summary>Doubts that arose while the site's files were read. Every result repeats them.</summary>
    public IReadOnlyList<Notice> Warnings { get; internal init; } = [];

    internal LimitSet? ChosenLimits { get; init; }

    /// <summary>The files that the site was read from.</summary>
    internal IReadOnlyList<InputRecord> Inputs { get; init; } = [];
}
