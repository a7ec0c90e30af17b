using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Assessments.Search;

/// <summary>Turns the ground, the buildings and the places into the regions where people can be.</summary>
internal sealed class Regions
{
    private const double ThinnestSlab = 1e-6;
    private const int MostNamed = 10;

    /// <summary>Rooms end this far under a roof that reflects, so that they do not touch its upper side.</summary>
    private const double UnderRoof = 10 * Mirror.Skin;

    private readonly Site site;
    private readonly FieldOptions options;
    private readonly Radiator[] radiators;
    private readonly double bodyHeight;
    private readonly Findings findings;
    private readonly List<Region> regions = [];
    private readonly (Footprint Footprint, Interval Heights)[] restricted;

    private Regions(Site site, FieldOptions options, Radiator[] radiators, double bodyHeight, Findings findings)
    {
        this.site = site;
        this.options = options;
        this.radiators = radiators;
        this.bodyHeight = bodyHeight;
        this.findings = findings;
        restricted =
        [
            .. from place in site.Places
            where place.Access != Access.Public && place.Footprint.Shape.Edges.Length > 1
            from heights in Fitted(place.Heights)
            select (place.Footprint, heights),
        ];
    }

    /// <param name="site">A site that has passed its rules.</param>
    /// <param name="options">Whose limits hold in public space, and whether materials count.</param>
    /// <param name="radiators">The site's antennas.</param>
    /// <param name="bodyHeight">0 gives every point where a person can be. A person's height gives those where the feet can be.</param>
    /// <param name="findings">Where warnings go.</param>
    public static List<Region> Of(Site site, FieldOptions options, Radiator[] radiators, double bodyHeight, Findings findings)
    {
        Regions all = new(site, options, radiators, bodyHeight, findings);
        Interval heights = new(0, Place.PersonHeight - bodyHeight);
        Region ground = new(PlaceRules.GroundId, PlacePart.Ground, PlanShape.Everywhere, heights, site.Limits, options.Group);
        if (site.Buildings.Count + site.Places.Count == 0)
        {
            return [ground];
        }

        all.AddGround(ground);
        foreach (Building building in site.Buildings)
        {
            all.Add(building);
        }

        all.regions.AddRange(
            from place in site.Places
            where place.Access != Access.Closed && (bodyHeight == 0 || place.IsStoodIn)
            from fitted in all.Fitted(place.Heights)
            select new Region(
                place.Id,
                PlacePart.Place,
                place.Footprint.Shape,
                fitted,
                place.Limits ?? site.Limits,
                all.GroupOf(place.Access)
            )
        );
        string[] repaired =
        [
            .. site.Buildings.Where(each => each.Footprint.WasRepaired).Select(each => each.Id),
            .. site.Places.Where(each => each.Footprint.WasRepaired).Select(each => each.Id),
        ];
        if (repaired.Length > 0)
        {
            findings.Warn(
                "outline-repaired",
                $"These outlines cross themselves or have no area, and are repaired to cover all that they enclose: {Wording.Some(repaired, MostNamed)}."
            );
        }

        return all.regions;
    }

    private ExposureGroup GroupOf(Access access) => access == Access.Occupational ? ExposureGroup.Occupational : options.Group;

    /// <summary>The heights of a space at which a body's foot can be. None if the body does not fit.</summary>
    private Interval[] Fitted(Interval space) =>
        space.High - space.Low >= bodyHeight - ThinnestSlab ? [new(space.Low, Math.Max(space.Low, space.High - bodyHeight))] : [];

    /// <summary>The ground runs on under an ordinary building. Only one with rules of its own is taken out.</summary>
    private void AddGround(Region ground)
    {
        IEnumerable<(Footprint, Interval)> buildings = site
            .Buildings.Where(building => building.Access != Access.Public || BuildingLoss.Of(building, site, options).IsAny)
            .Select(building => (building.Footprint, ground.Heights));
        regions.AddRange(
            Slabs(ground.Heights, [.. restricted, .. buildings])
                .Select(slab =>
                    ground with
                    {
                        Heights = slab.Heights,
                        Shape = slab.Taken is null ? ground.Shape : new PlanShape(slab.Taken, isInverted: true),
                    }
                )
        );
    }

    private void Add(Building building)
    {
        double height = building.HeightMetres;
        double ceiling = Math.Max(0, height - (options.HasSurfaces ? UnderRoof : 0));
        Interval floors = new(0, building.Levels is null ? ceiling : Math.Min(ceiling, height - building.FloorHeight + Place.PersonHeight));
        string[] indoors = [.. site.Antennas.Where(building.Holds).Select(antenna => antenna.Id)];
        if (indoors.Length > 0)
        {
            findings.Warn(
                "antenna-indoors",
                $"The building {Wording.OneLine(building.Id)} has antennas inside it, so no wall loss is applied: {Wording.Some(indoors, MostNamed)}. If they stand on its roof, give height_m over the ground, or name the building in on_roof_of."
            );
        }

        Geometry outline = building.Footprint.Geometry;
        BuildingLoss loss = BuildingLoss.Of(building, site, options);
        AddPart(building, PlacePart.Roof, outline, new(height, height + Place.PersonHeight), default);
        foreach (Rooms rooms in Rooms.Of(building, indoors.Length > 0 ? default : loss, radiators))
        {
            AddPart(building, PlacePart.Inside, rooms.Outline, floors, rooms.Loss);
        }

        if (loss.IsAny)
        {
            AddPart(building, PlacePart.Facade, outline.Boundary, floors, default);
        }
    }

    private void AddPart(Building building, PlacePart part, Geometry whole, Interval space, Attenuation loss)
    {
        Access access = part == PlacePart.Roof ? building.RoofAccess ?? building.Access : building.Access;
        if (access == Access.Closed)
        {
            return;
        }

        (Footprint, Interval)[] near = Array.FindAll(restricted, each =>
            each.Footprint.Geometry.EnvelopeInternal.Intersects(whole.EnvelopeInternal)
        );
        foreach ((Interval slab, Geometry? taken) in Fitted(space).SelectMany(heights => Slabs(heights, near)))
        {
            Geometry left = taken is null ? whole : OverlayNGRobust.Overlay(whole, taken, SpatialFunction.Difference);
            if (!left.IsEmpty)
            {
                PlanShape shape = ReferenceEquals(left, building.Footprint.Geometry) ? building.Footprint.Shape : new PlanShape(left);
                regions.Add(
                    new Region(building.Id, part, shape, slab, building.Limits ?? site.Limits, GroupOf(access))
                    {
                        Transmission = loss.Transmission,
                    }
                );
            }
        }
    }

    /// <summary>Cuts a range of height wherever one of the spaces starts or ends, and gives what is taken out of each slab.</summary>
    private static IEnumerable<(Interval Heights, Geometry? Taken)> Slabs(
        Interval heights,
        (Footprint Footprint, Interval Heights)[] spaces
    )
    {
        if (spaces.Length == 0)
        {
            return [(heights, null)];
        }

        double[] cuts =
        [
            heights.Low,
            .. spaces
                .SelectMany(space => new[] { space.Heights.Low, space.Heights.High })
                .Where(z => z > heights.Low + ThinnestSlab && z < heights.High - ThinnestSlab)
                .Distinct()
                .Order(),
            heights.High,
        ];
        return from slab in cuts.Zip(cuts.Skip(1), (low, high) => new Interval(low, high))
            let over = spaces
                .Where(space => space.Heights.Low <= slab.Low + ThinnestSlab && space.Heights.High >= slab.High - ThinnestSlab)
                .Select(space => space.Footprint.Geometry)
                .ToArray()
            select (slab, over.Length == 0 ? null : OverlayNGRobust.Union(over));
    }
}
