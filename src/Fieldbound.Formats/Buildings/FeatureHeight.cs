using System.Text.RegularExpressions;
using Fieldbound.Formats.Tables;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>What one feature's properties say about its height, and what they may say besides.</summary>
internal sealed partial class FeatureHeight
{
    private const double MostLevels = 300;

    /// <summary>A second height counts as another only if it is this many metres more.</summary>
    private const double NoticeableMetres = 0.5;

    private static readonly string[] HeightKeys =
    [
        "height",
        "heightm",
        "buildingheight",
        "measuredheight",
        "renderheight",
        "hauteur",
        "estheight",
        "heightft",
        "heightfeet",
    ];

    private static readonly string[] LevelKeys =
    [
        "buildinglevels",
        "levels",
        "floors",
        "numfloors",
        "buildinglevelsaboveground",
        "storeysaboveground",
        "storeys",
        "stories",
    ];

    /// <summary>Altitudes, as France's BD TOPO and the Dutch 3DBAG name them. BD TOPO's own height ends at the gutter.</summary>
    private static readonly string[] TopKeys = ["zmaxtoit", "altitudemaximaletoit", "b3hmax", "b3hdakmax"];
    private static readonly string[] GroundKeys = ["zminsol", "altitudeminimalesol", "b3hmaaiveld"];

    private readonly GeoFeature feature;
    private readonly HashSet<string> used = [];

    public FeatureHeight(GeoFeature feature, BuildingsEntry entry)
    {
        this.feature = feature;
        Unreadable = feature.CutTags;
        Stated = First(entry.HeightFrom is null ? HeightKeys : [TextKey.Of(entry.HeightFrom)], HeightIn);
        Stated ??= entry.HeightFrom is null ? FromAltitudes()?.Metres : null;
        Levels = First(entry.LevelsFrom is null ? LevelKeys : [TextKey.Of(entry.LevelsFrom)], LevelsIn);
        double roof = Math.Max(First(["roofheight"], HeightIn) ?? 0, Building.StoreyMetres * First(["rooflevels"], LevelsIn) ?? 0);
        Metres = Stated ?? (Building.StoreyMetres * Levels) + roof;
        Metres = Metres > PlaceRules.TallestMetres ? PlaceRules.TallestMetres : Metres;
        if (entry.HeightFrom is null && entry.LevelsFrom is null)
        {
            Rival = FindRival(Metres ?? entry.DefaultHeightMetres ?? 0);
        }
    }

    /// <summary>For a feature whose height is measured, whatever its properties say.</summary>
    public FeatureHeight(GeoFeature feature, double metres)
    {
        this.feature = feature;
        Stated = metres;
        Metres = metres;
    }

    /// <summary>The height that a property gives.</summary>
    public double? Stated { get; }

    public double? Levels { get; }

    /// <summary>The stated height, or else that of the levels and the roof.</summary>
    public double? Metres { get; }

    /// <summary>A height or number of levels that could not be read.</summary>
    public string? Unreadable { get; private set; }

    /// <summary>The property that may give the greatest height beyond the one taken.</summary>
    public (string Name, double Metres)? Rival { get; }

    /// <summary>Whether the feature says in any way that it is a building.</summary>
    public bool IsOfBuilding =>
        Metres is not null || Unreadable is not null || feature.Property("building", "buildingpart") is not (null or "no");

    /// <summary>Of the ground at its foot, if a property gives one that land can have.</summary>
    public static double? GroundAltitudeOf(GeoFeature feature) =>
        Numeral.Parse(feature.Property(GroundKeys) ?? "")?.Value is { } altitude && Terrain.LandAltitudes.Contains(altitude)
            ? altitude
            : null;

    private static double? HeightIn(string key, string text) =>
        BuildingMeasures.Metres(text, UnitOf(key)) is <= PlaceRules.TallestMetres and var metres ? metres : null;

    private static double? LevelsIn(string key, string text) =>
        BuildingMeasures.Levels(text) is <= MostLevels and var levels ? levels : null;

    private static string UnitOf(string key) =>
        key.EndsWith("ft", StringComparison.Ordinal) || key.EndsWith("feet", StringComparison.Ordinal) ? "ft" : "m";

    [GeneratedRegex(
        "heig|hgt|hght|hohe|hoehe|haut|altura|altez|hoogte|vysk|visin|wysok|korkeus|hojd|υψοσ|lartes|^buildingh$|^(?:bld|bldg|max|rel)?ht?(?:max|m|ft)?$"
    )]
    private static partial Regex HeightLike();

    [GeneratedRegex(
        "level|lvl|floor|flr|store?y|stories|etage|geschoss|stockwerk|niveau|piani|planta|piso|andar|paviment|podlaz|bouwla|verdiep|kondygn|οροφ|etaz|^buildingl$"
    )]
    private static partial Regex LevelsLike();

    /// <summary>A level above the sea, the foot of a part, what lies under the ground, or an area.</summary>
    [GeneratedRegex(
        "^min|min$|minheight|minlevel|base|ground(?<!aboveground)|below|under|sea|msl|abs|elev|nap$|nhn|area|source|accura|type|date|^roofheight|^rooflevels"
    )]
    private static partial Regex OfSomethingElse();

    private double? First(string[] keys, Func<string, string, double?> read)
    {
        foreach (string key in keys)
        {
            if (feature.Property(key) is not { } text || BuildingMeasures.IsUnknown(text))
            {
                continue;
            }

            used.Add(key);
            if (read(key, text) is > 0 and var value)
            {
                return value;
            }

            Unreadable ??= text;
        }

        return null;
    }

    private (string Name, double Metres)? FindRival(double taken)
    {
        (string Name, double Metres)? highest =
            FromAltitudes() is { } top && top.Metres > taken + NoticeableMetres ? top : OnItsBase(taken);
        foreach ((string key, (string name, string text)) in feature.Properties)
        {
            double? metres = used.Contains(key) || TopKeys.Contains(key) ? AsList(key, text) : MayGive(key, text);
            if (metres > Math.Max(taken + NoticeableMetres, highest?.Metres ?? 0))
            {
                highest = (name, metres.Value);
            }
        }

        return highest;

        double? AsList(string key, string text) => HeightKeys.Contains(key) ? BuildingMeasures.MetresAsList(text, UnitOf(key)) : null;
    }

    /// <summary>From the lowest ground to the top of the roof, with the property that gives that top.</summary>
    private (string Name, double Metres)? FromAltitudes() =>
        Array.Find(TopKeys, key => feature.Property(key) is not null) is { } top
        && Numeral.Parse(feature.Property(top)!)?.Value - Numeral.Parse(feature.Property(GroundKeys) ?? "")?.Value
            is > 0
                and <= PlaceRules.TallestMetres
                and var metres
            ? (feature.Properties[top].Name, Math.Round(metres, 3))
            : null;

    /// <summary>OpenStreetMap counts a raised part's height from the ground. One that ends below its own base was counted from there.</summary>
    private (string Name, double Metres)? OnItsBase(double taken)
    {
        foreach ((string key, double unit) in ((string, double)[])[("minheight", 1), ("buildingminlevel", Building.StoreyMetres)])
        {
            if (feature.Property(key) is { } text && HeightIn(key, text) * unit is { } bottom && bottom >= taken && taken > 0)
            {
                return (feature.Properties[key].Name, Math.Min(bottom + taken, PlaceRules.TallestMetres));
            }
        }

        return null;
    }

    private double? MayGive(string key, string text)
    {
        if (OfSomethingElse().IsMatch(key))
        {
            return null;
        }

        if (HeightLike().IsMatch(key))
        {
            return HeightIn(key, text);
        }

        // Storeys may be lower than 3 m, so levels contradict a stated height only if they cannot fit in it.
        double? levels = LevelsLike().IsMatch(key) ? LevelsIn(key, text) : null;
        return Stated is null || HeightDoubt.Contradicts(Stated, levels) ? Building.StoreyMetres * levels : null;
    }
}
