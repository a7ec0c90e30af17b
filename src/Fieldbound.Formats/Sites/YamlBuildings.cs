using Fieldbound.Formats.Buildings;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Rasters;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using static Fieldbound.Formats.Sites.YamlParts;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads the buildings of a site. docs/places.md describes their keys.</summary>
/// <param name="file">The site's file.</param>
/// <param name="readLimits">Finds the limit set that a value names.</param>
/// <param name="inputs">Where each file that is read is recorded.</param>
/// <param name="terrain">The site's terrain, if it has any.</param>
/// <param name="findings">Where problems go.</param>
internal sealed class YamlBuildings(
    InputFile file,
    Func<YamlValue, LimitSet?> readLimits,
    List<InputRecord> inputs,
    TerrainFile? terrain,
    Findings findings
)
{
    private static readonly string[] Rules = ["access", "roof", "roof_material", "wall_material", "wall_loss_db", "limits"];

    /// <summary>Whether <see cref="AddTo"/> has read one.</summary>
    public bool HasCityModel { get; private set; }

    /// <param name="site">The site with its antennas, location and places.</param>
    /// <param name="root">Its YAML, if it has any.</param>
    /// <param name="extraFile">A file of buildings that the user names beside the site.</param>
    public Site AddTo(Site site, YamlValue? root, string? extraFile)
    {
        IReadOnlyList<YamlValue> items = root?["buildings"] switch
        {
            null => [],
            { IsList: true } list => list.Items(),
            var one => [one],
        };
        ILookup<string, YamlValue> kinds = items.ToLookup(item =>
            item.IsText || (item["file"] ?? item["surface"] ?? item["heights"]) is not null ? "file"
            : item["polygon"] is not null ? "polygon"
            : "change"
        );
        site = site with { Buildings = [.. kinds["polygon"].Select(BuildingOf).OfType<Building>()] };
        foreach (
            YamlValue item in kinds["file"]
                .Where(item =>
                    item.IsText
                    || item.AllowOnly([
                        "file",
                        "default_height_m",
                        "height_from",
                        "levels_from",
                        "id_from",
                        "crs",
                        "layer",
                        "surface",
                        "heights",
                        .. Rules,
                    ])
                )
        )
        {
            YamlValue? named = item.IsText ? item : item["file"];
            site =
                named is null ? WithFile(site, null, item.Place, item)
                : named.Text() is { } path ? WithFile(site, file.Beside(path), named.Place, item)
                : site;
        }

        site = extraFile is null ? site : WithFile(site, extraFile, default, null);
        return kinds["change"].Aggregate(site, Changed);
    }

    /// <summary>Adds the buildings of a file of outlines, of a raster, or of both.</summary>
    private Site WithFile(Site site, string? path, InputPlace namedAt, YamlValue? item) =>
        findings.Attempt(() =>
        {
            BuildingsEntry entry = EntryOf(item, site);
            InputFile? outlines = path is null ? null : file.Store.Open(path, namedAt);
            if (outlines is null || (!FeatureFile.Knows(outlines) && RasterFile.Knows(outlines)))
            {
                HeightRaster raster = outlines is null
                    ? entry.Heights!
                    : new(Mosaic.Open(file.Store, new RasterEntry([path!], namedAt) { Crs = entry.Crs }), IsSurface: false, terrain);
                inputs.AddRange(raster.Mosaic.Readings);
                (Building[] blocks, Building[] unseen) = site.Antennas.Count == 0 ? ([], []) : RasterBuildings.Read(raster, site, findings);
                return WithBuildings(site, blocks, unseen, item);
            }

            BuildingsFile read = new(outlines, site, site.Antennas.Count == 0 ? entry with { Heights = null } : entry, findings);
            inputs.AddRange(read.Readings);
            HasCityModel |= read.IsCityModel;
            return WithBuildings(site, read.Buildings, read.PossibleBuildings, item);
        }) ?? site;

    private BuildingsEntry EntryOf(YamlValue? item, Site site)
    {
        if (item?["surface"] is not null && item["heights"] is { } second)
        {
            throw new InputException(
                second.Place,
                "Both surface and heights are given.",
                "Keep surface for altitudes, or heights for metres over the ground."
            );
        }

        YamlValue? raster = item?["surface"] ?? item?["heights"];
        return new BuildingsEntry
        {
            DefaultHeightMetres = item?["default_height_m"]?.Number(0, PlaceRules.TallestMetres),
            HeightFrom = item?["height_from"]?.Text(),
            LevelsFrom = item?["levels_from"]?.Text(),
            IdFrom = item?["id_from"]?.Text(),
            Crs = item?["crs"]?.Text(),
            Layer = item?["layer"]?.Text(),
            Heights = raster is null
                ? null
                : new(Mosaic.Open(file.Store, RasterEntry.Of(raster, file)), item!["surface"] is not null, terrain),
            KnowsAltitude = terrain is not null || site.GroundAltitudeMetres is not null,
        };
    }

    private Site WithBuildings(Site site, Building[] buildings, Building[] possible, YamlValue? item)
    {
        if (buildings.Concat(possible).FirstOrDefault() is not { } first)
        {
            return site;
        }

        Building like = item is null ? first : WithRules(first, item);
        return site with
        {
            Buildings = [.. site.Buildings, .. buildings.Select(UnderRules)],
            PossibleBuildings = [.. site.PossibleBuildings, .. possible.Select(UnderRules)],
        };

        Building UnderRules(Building own) =>
            own with
            {
                Access = like.Access,
                RoofAccess = like.RoofAccess,
                StatedWallLoss = like.StatedWallLoss,
                RoofMaterial = like.RoofMaterial,
                WallMaterial = like.WallMaterial,
                Limits = like.Limits,
            };
    }

    private Site Changed(Site site, YamlValue item)
    {
        if (!item.AllowOnly(["id", "polygon", "height_m", "levels", "entries", .. Rules]) || item.Required("id")?.Text() is not { } id)
        {
            return site;
        }

        if (site.Buildings.All(building => building.Id != id) && findings.ProblemCount == 0)
        {
            findings.Refuse(
                item.Place.At("id"),
                $"The building {Wording.Quote(id)} has no polygon, and no file has a building with that id.",
                "Give its polygon, or correct the id."
            );
        }

        return site with
        {
            Buildings = [.. site.Buildings.Select(building => building.Id == id ? WithRules(building, item) : building)],
            PossibleBuildings =
            [
                .. site.PossibleBuildings.Where(part => item["height_m"] is null || part.Id != DoubtedBuildings.UnseenPartOf(id)),
            ],
        };
    }

    private Building? BuildingOf(YamlValue item)
    {
        item.AllowOnly(["id", "name", "polygon", "height_m", "levels", "entries", .. Rules]);
        string id = IdOf(item, "building");
        double height = Building.StoreyMetres * item["levels"]?.Number(1, 300) ?? BuildingsEntry.UsualHeightMetres;
        if (item["height_m"] is null)
        {
            findings.Warn("height-assumed", $"The building {Wording.OneLine(id)} has no height_m, so {height} m is taken.");
        }

        HeightDoubt doubt = new(
            HeightDoubt.NoHeight(id, Wording.OneLine(id), height, "Give each its height_m in the site file."),
            height,
            null
        );
        return OutlineOf(item["polygon"]!, findings) is { } outline
            ? WithRules(
                new Building
                {
                    Id = id,
                    Footprint = outline,
                    HeightMetres = height,
                    Doubt = doubt,
                },
                item
            )
            : null;
    }

    /// <summary>A height or levels that the user gives settle any doubt about the height. Levels raise a height that only stood in.</summary>
    private Building WithRules(Building building, YamlValue item) =>
        building with
        {
            HeightMetres = item["height_m"]?.Number(0, PlaceRules.TallestMetres)
                ?? Math.Max(
                    building.HeightMetres,
                    building.Doubt is null ? 0 : Building.StoreyMetres * item["levels"]?.Number(1, 300) ?? 0
                ),
            Doubt = (item["height_m"] ?? item["levels"]) is null ? building.Doubt : null,
            Levels = item["levels"]?.Number(1, 300) is { } levels ? (int)Math.Ceiling(levels) : building.Levels,
            Entries = item["entries"] is { } entries ? [.. entries.Items().Select(EntryOf)] : building.Entries,
            Access = AccessOf(item["access"]) ?? building.Access,
            RoofAccess = AccessOf(item["roof"]) ?? building.RoofAccess,
            StatedWallLoss = item["wall_loss_db"]?.Number(0, 60) is { } db ? Attenuation.FromDb(db) : building.StatedWallLoss,
            RoofMaterial = MaterialOf(item["roof_material"], Materials.OfRoof, findings) ?? building.RoofMaterial,
            WallMaterial = MaterialOf(item["wall_material"], Materials.OfWall, findings) ?? building.WallMaterial,
            Limits = item["limits"] is { } named ? readLimits(named) : building.Limits,
        };

    private static Entry EntryOf(YamlValue item)
    {
        item.AllowOnly("id", "name", "x_m", "y_m");
        return new Entry(IdOf(item, "entry"), item.Required("x_m")?.Number(-1e8, 1e8) ?? 0, item.Required("y_m")?.Number(-1e8, 1e8) ?? 0);
    }
}
