namespace Fieldbound.Formats.Buildings;

/// <summary>What a site file says about how to read one file of buildings.</summary>
internal sealed record BuildingsEntry
{
    /// <summary>Four storeys, taken where the user states nothing.</summary>
    public const double UsualHeightMetres = 12;

    /// <summary>For a building with neither height nor levels. It is the user's word, and raises no doubt.</summary>
    public double? DefaultHeightMetres { get; init; }

    /// <summary>The property with the height, in place of the usual ones.</summary>
    public string? HeightFrom { get; init; }

    public string? LevelsFrom { get; init; }

    public string? IdFrom { get; init; }

    /// <summary>The coordinate system, in place of the one that the file names.</summary>
    public string? Crs { get; init; }

    /// <summary>Gives a height to each outline that states none.</summary>
    public HeightRaster? Heights { get; init; }

    /// <summary>Whether the site has terrain or an altitude, against which a file's own altitudes can be used.</summary>
    public bool KnowsAltitude { get; init; }

    /// <summary>Of a GeoPackage, or of a ZIP of shapefiles.</summary>
    public string? Layer { get; init; }
}
