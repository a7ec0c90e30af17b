using Fieldbound.Input;
using Fieldbound.Limits;

namespace Fieldbound.Sites;

/// <summary>Antennas, and the ground, buildings and places around them. z is 0 at the ground of the origin.</summary>
public sealed record Site
{
    /// <summary>Follows the id of a removed antenna, where it stands among the others.</summary>
    internal const string RemovedMark = " (removed)";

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

    /// <summary>The antennas and bands that a change takes away. They count only before it, and may share an id with one that stays.</summary>
    public IReadOnlyList<Antenna> Removed { get; init; } = [];

    /// <summary>Values that were measured here. One that is over the limit keeps the site from complying.</summary>
    public IReadOnlyList<Measurement> Measurements { get; init; } = [];

    /// <summary>How far the data may be off, for the uncertainty budget.</summary>
    public Tolerances Tolerances { get; init; } = new();

    /// <summary>The shape of the ground, which people and buildings stand on. Null is flat ground.</summary>
    public Terrain? Terrain { get; init; }

    /// <summary>
    /// The altitude at which z is 0, in metres above the sea. Null takes that of the <see cref="Terrain"/> at the origin, or on a site with no
    /// <see cref="Location"/>, under the antenna whose id sorts first.
    /// </summary>
    public double? GroundAltitudeMetres { get; init; }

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

    /// <summary>Where work is planned. The result says which antennas have to be turned down for each, and they do not change the verdict.</summary>
    public IReadOnlyList<Place> WorkAreas { get; init; } = [];

    /// <summary>Who makes the report, and for what.</summary>
    public ReportDetails Report { get; init; } = new();

    /// <summary>The ids of the doubts for which the user vouches that the reading taken is right.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>Warnings that arose while the site's files were read. Every result repeats them.</summary>
    public IReadOnlyList<Notice> Warnings { get; internal init; } = [];

    internal bool HasStages => Removed.Count > 0 || Antennas.Any(antenna => antenna.Bands.Any(band => band.Stage is not null));

    internal Underlay? Underlay { get; init; }

    internal LimitSet? ChosenLimits { get; init; }

    /// <summary>Features of a file that have no outline, and may be buildings. They count only under the other reading of their doubt.</summary>
    internal IReadOnlyList<Building> PossibleBuildings { get; init; } = [];

    /// <summary>The files that the site was read from.</summary>
    internal IReadOnlyList<InputRecord> Inputs { get; init; } = [];

    /// <summary>Its own limit set, and that of each building and place that has one.</summary>
    internal IEnumerable<LimitSet> LimitSets =>
        Buildings
            .Select(building => building.Limits)
            .Concat(Places.Concat(WorkAreas).Select(place => place.Limits))
            .OfType<LimitSet>()
            .Prepend(Limits);

    /// <summary>Whether a building under antennas counts from its highest ground as any other does, and lifts them with it.</summary>
    internal bool HostsStandHigh { get; init; }

    /// <summary>Whether buildings keep their own altitudes even where the terrain contradicts them.</summary>
    internal bool KeepsAltitudes { get; init; }

    /// <summary>The terrain in the site's z. <see cref="Grounding"/> sets it.</summary>
    internal Ground? Ground { get; init; }

    /// <summary>The z of the ground, once the site has been through <see cref="Grounding"/>.</summary>
    internal double GroundAt(double x, double y) => Ground?.At(x, y) ?? 0;

    /// <summary>How far a point lies over that ground.</summary>
    internal double HeightOf(Quantities.Position point) => point.Z - GroundAt(point.X, point.Y);
}
