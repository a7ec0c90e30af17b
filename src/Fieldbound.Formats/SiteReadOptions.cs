using Fieldbound.Limits;

namespace Fieldbound.Formats;

/// <summary>Choices that override a site's own file.</summary>
public sealed record SiteReadOptions
{
    /// <summary>The limits to use in place of those that the file names.</summary>
    public LimitSet? Limits { get; init; }

    /// <summary>The path of a column map for the antenna table.</summary>
    public string? ColumnMap { get; init; }

    /// <summary>The sheet of a workbook that holds the antenna table.</summary>
    public string? Sheet { get; init; }

    /// <summary>The path of a file of buildings, in any format of docs/places.md. They are added to the site's own.</summary>
    public string? Buildings { get; init; }

    /// <summary>The paths of a terrain model or of its tiles, in place of the site's own: GeoTIFF, Esri ASCII grids or SRTM .hgt.</summary>
    public IReadOnlyList<string> Terrain { get; init; } = [];

    /// <summary>Ids of doubts whose reading the user vouches for, beside those that the site's files confirm.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    internal Files.FileStore Store { get; init; } = Files.FileStore.Disk;

    /// <summary>Lets a table without heights through, with its antennas at 0 m, for a method that gives only distances.</summary>
    internal bool HeightIsOptional { get; init; }
}
