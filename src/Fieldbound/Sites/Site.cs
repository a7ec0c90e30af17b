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

    /// <summary>Soil, wet soil, concrete or metal. Null reflects as soil.</summary>
    public SurfaceMaterial? GroundMaterial
    {
        get;
        init => field = Materials.OneOf(Materials.OfGround, value);
    }

    /// <summary>What is held against the limits, unless the options of a calculation say otherwise.</summary>
    public Averaging Averaging { get; init; }

    /// <summary>The buildings around, and under, the antennas.</summary>
    public IReadOnlyList<Building> Buildings { get; init; } = [];

    /// <summary>Named spaces, each with its own access and limits.</summary>
    public IReadOnlyList<Place> Places { get; init; } = [];

    /// <summary>Who makes the report, and for what.</summary>
    public ReportDetails Report { get; init; } = new();

    /// <summary>The ids of the doubts for which the user vouches that the reading taken is right.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>Warnings that arose while the site's files were read. Every result repeats them.</summary>
    public IReadOnlyList<Notice> Warnings { get; internal init; } = [];

    internal LimitSet? ChosenLimits { get; init; }

    /// <summary>Features of a file that have no outline, and may be buildings. They count only under the other reading of their doubt.</summary>
    internal IReadOnlyList<Building> PossibleBuildings { get; init; } = [];

    /// <summary>The files that the site was read from.</summary>
    internal IReadOnlyList<InputRecord> Inputs { get; init; } = [];
}
