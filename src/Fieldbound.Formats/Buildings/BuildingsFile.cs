using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads buildings from a file of outlines. docs/places.md lists what it understands.</summary>
internal sealed class BuildingsFile
{
    private const int MostNamed = 5;

    private readonly string name;
    private readonly BuildingsEntry entry;
    private readonly Findings findings;
    private readonly Georeference reference;
    private readonly HashSet<string> takenIds;
    private readonly FeatureSolids solids;
    private readonly List<(string Id, Footprint Part)> unseen = [];

    /// <param name="file">The outlines.</param>
    /// <param name="site">The site so far: its antennas, location, and the ids that are taken.</param>
    /// <param name="entry">How to read it.</param>
    /// <param name="findings">Where problems go.</param>
    public BuildingsFile(InputFile file, Site site, BuildingsEntry entry, Findings findings)
    {
        this.entry = entry;
        this.findings = findings;
        name = Path.GetFileName(file.Path);
        FeatureFile read = FeatureFile.Read(file, entry, findings);
        List<GeoFeature> all = read.Features;
        all.ForEach(feature => feature.CompleteProperties());
        List<GeoFeature> outlined = all.FindAll(feature => feature.Polygons.Count > 0);
        if (outlined.Count == 0)
        {
            throw file.Refusal("The file holds no polygon.", "Export the buildings' outlines.");
        }

        RequireProperties(file, all);
        reference = Georeference.Of(file, entry.Crs ?? read.Crs, outlined, site.Location, findings);
        reference = read.IsCityModel ? reference.InNearerOrder(outlined[0].Corners.First()) : reference;
        if (entry.Crs is not null && read.Crs is not null && site.Location is { } origin)
        {
            Placement.WarnIfReplaced(file, read.Crs, reference, outlined, origin, findings);
        }

        takenIds =
        [
            PlaceRules.GroundId,
            .. site.Buildings.Concat(site.PossibleBuildings).Select(each => each.Id),
            .. site.Places.Select(each => each.Id),
        ];
        solids = new FeatureSolids(file, outlined, reference, entry, site, findings);
        Buildings = BuildingsOf(outlined);
        IsCityModel = read.IsCityModel;
        DoubtedBuildings doubted = new(name, reference, entry, site, findings);
        PossibleBuildings =
        [
            .. doubted.OfOddFeatures(
                all.FindAll(feature => !feature.IsStructure && (feature.Polygons.Count == 0 || feature.IsDamaged)),
                NameOf,
                IdOf
            ),
            .. doubted.OfStructures(all.FindAll(feature => feature.IsStructure), Buildings, IdOf),
            .. doubted.OfUnseenParts(unseen),
        ];
        MappedMaterials.Warn(name, outlined, findings);
        Placement.CheckNearness(file, site, Buildings, outlined[0].Corners.First());
        WarnOfUnused(read, outlined);
        Readings =
        [
            file.Record($"{read.Format} in {reference.Name}; buildings: {Buildings.Length}"),
            .. read.Companions.Select(part => part.Record($"part of {name}")),
            .. entry.Heights?.Mosaic.Readings ?? [],
        ];
    }

    public Building[] Buildings { get; }

    /// <inheritdoc cref="Site.PossibleBuildings"/>
    public Building[] PossibleBuildings { get; }

    public InputRecord[] Readings { get; }

    /// <inheritdoc cref="FeatureFile.IsCityModel"/>
    public bool IsCityModel { get; }

    private double DefaultHeight => entry.DefaultHeightMetres ?? BuildingsEntry.UsualHeightMetres;

    private static string Some(IEnumerable<string> names) => Wording.Some([.. names], MostNamed);

    private void WarnOfUnused(FeatureFile read, List<GeoFeature> outlined)
    {
        if (
            !entry.KnowsAltitude
            && !read.IsCityModel
            && outlined.Exists(feature => (feature.HighestZ ?? FeatureHeight.GroundAltitudeOf(feature)) is not null)
        )
        {
            findings.Warn(
                "z-ignored",
                $"{name}: the site has no terrain, so the file's altitudes are not used. Every building stands on flat ground, and one that stands uphill is more exposed than is shown."
            );
        }

        if (reference.GridUnit != 1 && !read.IsCityModel)
        {
            findings.Warn(
                "grid-feet",
                $"{name}: {reference.Name} does not count in metres, but a height with no unit is taken as metres. If it is in feet, name its property height_ft."
            );
        }

        if (read.OtherTypes.Count > 0)
        {
            string types = Some(
                read.OtherTypes.CountBy(type => type).Select(each => Invariant($"{Wording.OneLine(each.Key)} ({each.Value})"))
            );
            findings.Warn("objects-skipped", $"{name}: these objects are no buildings, and are not used, nor as terrain: {types}.");
        }
    }

    private void RequireProperties(InputFile file, List<GeoFeature> features)
    {
        foreach (string wanted in new[] { entry.HeightFrom, entry.LevelsFrom, entry.IdFrom }.OfType<string>())
        {
            if (!features.Exists(feature => feature.Properties.ContainsKey(TextKey.Of(wanted))))
            {
                string[] known = [.. features[0].Properties.Values.Select(property => Wording.OneLine(property.Name))];
                throw file.Refusal($"No feature has the property {Wording.Quote(wanted)}.", Wording.Suggest(wanted, known));
            }
        }
    }

    private Building[] BuildingsOf(List<GeoFeature> features)
    {
        (Building Building, FeatureHeight Height)[] read = [.. features.Select(BuildingOf)];
        ILookup<Unclear?, int> unclear = Enumerable.Range(0, read.Length).ToLookup(i => WhatIsUnclear(read[i].Height));
        foreach (IGrouping<Unclear?, int> alike in unclear.Where(alike => alike.Key is not null))
        {
            Question question = QuestionOf(alike.Key!.Value, [.. alike.Select(i => read[i])]);
            foreach (int i in alike)
            {
                HeightDoubt doubt = new(question, read[i].Building.HeightMetres, OtherHeight(alike.Key.Value, read[i].Height));
                read[i].Building = read[i].Building with { Doubt = doubt };
            }
        }

        DoubtStatedHeights(read);
        if (IdsWhere(height => height.Metres is null) is [_, ..] defaulted)
        {
            findings.Warn(
                "height-assumed",
                $"{name}: a height of {DefaultHeight} m is taken where none is given: {Some(defaulted)}. A taller building would be more exposed."
            );
        }

        if (IdsWhere(height => height is { Stated: null, Levels: not null }) is [_, ..] fromLevels)
        {
            findings.Warn(
                "height-from-levels",
                $"{name}: the height is taken as 3 m for each level, where only levels are given: {Some(fromLevels)}."
            );
        }

        if (IdsWhere(height => HeightDoubt.Contradicts(height.Stated, height.Levels)) is [_, ..] low)
        {
            findings.Warn(
                "height-against-levels",
                $"{name}: these buildings are too low for their levels: {Some(low)}. The height is used; a taller building would be more exposed."
            );
        }

        return Array.ConvertAll(read, each => each.Building);

        string[] IdsWhere(Func<FeatureHeight, bool> applies) =>
            [.. read.Where(each => applies(each.Height)).Select(each => each.Building.Id)];
    }

    /// <summary>A raster that shows a building a storey higher than it is said to be may be right. That reading covers any lower one.</summary>
    private void DoubtStatedHeights((Building Building, FeatureHeight Height)[] read)
    {
        (int Index, double Metres)[] higher =
        [
            .. from i in Enumerable.Range(0, entry.Heights is null ? 0 : read.Length)
            let building = read[i].Building
            where building.Doubt is null or { OtherMetres: not null }
            let shown = solids.ShownOver(building.Footprint)
            where shown > (building.Doubt?.OtherMetres ?? building.HeightMetres + RasterRoofs.LowestMetres)
            select (i, shown.Value),
        ];
        Question question = new(Question.IdOf("higher-in-raster", name), Footing.Guess)
        {
            Cause =
                $"{entry.Heights?.Mosaic.Name} shows these buildings higher than they are said to be: {Some(higher.Select(each => read[each.Index].Building.Id))}.",
            Taken = "the lower height",
            Otherwise = "the greater height",
            Remedy = "Give each its height_m in the site file.",
        };
        foreach ((int i, double metres) in higher)
        {
            read[i].Building = read[i].Building with { Doubt = new HeightDoubt(question, read[i].Building.HeightMetres, metres) };
        }
    }

    /// <summary>Levels beside a height may leave out the attic, so they are not kept: they do not say where the top floor is.</summary>
    private (Building Building, FeatureHeight Height) BuildingOf(GeoFeature feature)
    {
        (Footprint outline, Solid? solid) = solids.Of(feature);
        FeatureHeight height = solid is null ? new(feature, entry) : new(feature, solid.HeightMetres);
        string id = IdOf(feature);
        unseen.AddRange(solid?.Unseen is { } part ? [(id, part)] : []);
        Building building = solid?.As(id)
            ?? new Building
            {
                Id = id,
                Footprint = outline,
                HeightMetres = height.Metres ?? DefaultHeight,
                BaseAltitude = FeatureHeight.GroundAltitudeOf(feature),
                LeastTopAltitude = feature.HighestZ * reference.GridUnit,
            };
        return (building with { ReflectsAsMetal = MappedMaterials.HasMetalRoof(feature) }, height);
    }

    private string NameOf(GeoFeature feature) =>
        feature.Property(entry.IdFrom is null ? ["id", "osmid", "osmwayid", "fid", "gmlid", "name"] : [TextKey.Of(entry.IdFrom)])
        ?? Invariant($"building {feature.Number}");

    private string IdOf(GeoFeature feature)
    {
        string wanted = NameOf(feature);
        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(i => i == 1 ? wanted : Invariant($"{wanted} ({feature.Number + i - 2})"))
            .First(takenIds.Add);
    }

    private Unclear? WhatIsUnclear(FeatureHeight height)
    {
        if (height is { Unreadable: not null, Stated: null })
        {
            return Unclear.Unreadable;
        }

        if (height.Metres is null && entry.DefaultHeightMetres is null)
        {
            return Unclear.NoHeight;
        }

        if (HeightDoubt.Contradicts(height.Stated, height.Levels))
        {
            return Unclear.AgainstLevels;
        }

        return height.Rival is null ? null : Unclear.OtherProperty;
    }

    private static double? OtherHeight(Unclear unclear, FeatureHeight height) =>
        unclear switch
        {
            Unclear.AgainstLevels => Math.Max(Building.StoreyMetres * height.Levels!.Value, height.Rival?.Metres ?? 0),
            Unclear.OtherProperty => height.Rival!.Value.Metres,
            _ => null,
        };

    private Question QuestionOf(Unclear unclear, (Building Building, FeatureHeight Height)[] buildings)
    {
        string ids = Some(buildings.Select(each => each.Building.Id));
        string rivals = Some(buildings.Select(each => each.Height.Rival?.Name).OfType<string>().Distinct());
        Phrase nameOne =
            $"To read one of the properties {rivals}, give height_from or levels_from beside the file's name in the site file.";
        Phrase giveOne = "Give default_height_m beside the file's name in the site file, or give each its height_m.";
        return unclear switch
        {
            Unclear.NoHeight => HeightDoubt.NoHeight(name, ids, DefaultHeight, rivals.Length > 0 ? nameOne : giveOne),
            Unclear.AgainstLevels => HeightDoubt.AgainstLevels(name, ids),
            Unclear.Unreadable => HeightDoubt.NoHeight(name, ids, DefaultHeight, "Give each its height_m in the site file.") with
            {
                Id = Question.IdOf("unreadable-height", name),
                Cause =
                    $"{name}: the height or the levels of these buildings cannot be read, as in {Wording.Quote(buildings[0].Height.Unreadable!)}: {ids}.",
                Taken = "the height of their levels, or else the default",
            },
            _ => new Question(Question.IdOf("other-height", name), Footing.Guess)
            {
                Cause = $"{name}: a property may give these buildings a greater height: {ids}.",
                Taken = "the lower height",
                Otherwise = "the greater height",
                Remedy = nameOne,
            },
        };
    }

    private enum Unclear
    {
        NoHeight,
        Unreadable,
        AgainstLevels,
        OtherProperty,
    }
}
