using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Rasters;

/// <summary>What a site says about one raster, which may come as several tiles.</summary>
/// <param name="Paths">Each may have a wildcard in its file's name.</param>
/// <param name="NamedAt">Where a file names them.</param>
internal sealed record RasterEntry(IReadOnlyList<string> Paths, InputPlace NamedAt = default)
{
    /// <summary>The coordinate system, in place of the one that the files name.</summary>
    public string? Crs { get; init; }

    /// <summary>The metres in the unit of the heights, in place of the one that the files name.</summary>
    public double? HeightUnit { get; init; }

    /// <summary>A file's name or a list of them, alone or as the <c>file</c> of a map with <c>crs</c> and <c>unit</c>.</summary>
    public static RasterEntry Of(YamlValue value, InputFile site)
    {
        bool isMap = !value.IsText && !value.IsList && value.AllowOnly("file", "crs", "unit");
        YamlValue? files =
            isMap ? value.Required("file")
            : value.IsText || value.IsList ? value
            : null;
        IEnumerable<YamlValue> names = files switch
        {
            null => [],
            { IsList: true } => files.Items(),
            _ => [files],
        };
        return new RasterEntry([.. names.Select(name => name.Text()).OfType<string>().Select(site.Beside)], value.Place)
        {
            Crs = isMap ? value["crs"]?.Text() : null,
            HeightUnit = isMap ? HeightUnits.OfName(value["unit"]?.Choice("m", "ft", "dm", "cm")) : null,
        };
    }

    /// <summary>Each file once, in the order of their names.</summary>
    public string[] FilesIn(FileStore store) =>
        [.. Paths.SelectMany(path => Matching(store, path)).Distinct().Order(StringComparer.Ordinal)];

    private string[] Matching(FileStore store, string path)
    {
        if (store.Exists(path) || !Path.GetFileName(path).AsSpan().ContainsAny('*', '?'))
        {
            return [path];
        }

        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        return store.Match(folder, Path.GetFileName(path)) is [_, ..] found
            ? found
            : throw new InputException(NamedAt, $"No file matches {Wording.OneLine(path)}.", "Check the path.");
    }
}
