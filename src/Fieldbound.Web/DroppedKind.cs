using System.IO.Compression;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Buildings;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Patterns;
using Fieldbound.Formats.Rasters;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;

namespace Fieldbound.Web;

internal enum DroppedKind
{
    Site,

    /// <summary>A site file with the files that it needs, as the page saves them.</summary>
    Archive,
    Table,
    ColumnMap,
    LimitSet,
    Buildings,

    /// <summary>Terrain, a surface model or the heights of buildings.</summary>
    Raster,

    /// <summary>Is kept for the .shp or the raster that it belongs to.</summary>
    PartOfShapefile,
    Image,
    Drawing,
    Pattern,
    SarTable,

    /// <summary>Values at points, measured or filed.</summary>
    Measurements,
}

/// <summary>Finds out what a dropped file is.</summary>
internal static partial class DroppedKinds
{
    /// <exception cref="InputException">It is of a kind that the page has no use for.</exception>
    public static DroppedKind Of(InputFile file)
    {
        DroppedKind kind = Likeliest(file);
        if (kind is DroppedKind.Table or DroppedKind.Archive)
        {
            ForeignFile.Check(file);
        }

        return kind;
    }

    private static DroppedKind Likeliest(InputFile file)
    {
        if (file.IsZip)
        {
            DroppedKind kind = Archive.Read(file, zip => OfZip(zip)) ?? OfTable(file);
            return kind != DroppedKind.Archive || Archive.Read(file, HoldsSite) ? kind
                : ShapeFile.Knows(file) ? DroppedKind.Buildings
                : RasterFile.Knows(file) ? DroppedKind.Raster
                : kind;
        }

        if (
            ShapeFile.Companions.Append(".tfw").Contains(Path.GetExtension(file.Path), StringComparer.OrdinalIgnoreCase)
            || file.Path.EndsWith(Sidecar.Extension, StringComparison.OrdinalIgnoreCase)
        )
        {
            return DroppedKind.PartOfShapefile;
        }

        if (RasterFile.Knows(file))
        {
            return DroppedKind.Raster;
        }

        string? text = !file.IsCompoundFile && file.IsText ? file.Text : null;
        return Path.GetExtension(file.Path).ToUpperInvariant() switch
        {
            ".PNG" or ".JPG" or ".JPEG" => DroppedKind.Image,
            ".DXF" or ".DWG" => DroppedKind.Drawing,
            ".YAML" or ".YML" => OfYaml(text ?? ""),
            ".GEOJSON" => DroppedKind.Buildings,
            _ when FeatureFile.Knows(file) => DroppedKind.Buildings,
            _ when text?.Contains("\"coordinates\"", StringComparison.Ordinal) == true => DroppedKind.Buildings,
            _ => OfTable(file),
        };
    }

    /// <summary>Null for a workbook.</summary>
    private static DroppedKind? OfZip(ZipArchive zip)
    {
        if (zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        return zip.Entries.Any(entry => entry.Name.EndsWith(".paf", StringComparison.OrdinalIgnoreCase))
            ? DroppedKind.Pattern
            : DroppedKind.Archive;
    }

    private static bool HoldsSite(ZipArchive zip) => zip.Entries.Any(entry => entry.Name == Workbench.SiteName);

    private static DroppedKind OfYaml(string text)
    {
        string[] keys = [.. TellingKey().Matches(text).Select(match => match.Groups[1].Value)];
        if (keys.Contains("antennas") || keys.Length == 0)
        {
            return DroppedKind.Site;
        }

        return keys.Contains("columns") ? DroppedKind.ColumnMap : DroppedKind.LimitSet;
    }

    /// <summary>A table that starts with "Frequency (MHz)" also looks like a pattern's header, so a table with a power comes first.</summary>
    private static DroppedKind OfTable(InputFile file)
    {
        Table? table = new Findings().Attempt(() => new Table(file, Field.All, new Findings()));
        bool hasPower = table?.Uses.Any(use => use.Field.IsPower) == true;
        if (!(hasPower && table!.HasColumn(Field.Height)) && !file.IsZip && PatternReader.Knows(file))
        {
            return DroppedKind.Pattern;
        }

        Table? values = hasPower ? null : new Findings().Attempt(() => new Table(file, Field.OfValues, new Findings()));
        if (values is not null && Field.OfPoints.Append(Field.Value).All(values.HasColumn))
        {
            return DroppedKind.Measurements;
        }

        return table?.HasColumn(Field.Distance) == true && !table.HasColumn(Field.Frequency) ? DroppedKind.SarTable : DroppedKind.Table;
    }

    [GeneratedRegex(@"^(antennas|columns|public):", RegexOptions.Multiline)]
    private static partial Regex TellingKey();
}
