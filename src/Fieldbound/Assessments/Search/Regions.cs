using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Assessments.Search;

/// <summary>Turns the ground, the buildings and the places into the regions where people can be.</summary>
internal sealed class Regions
{
    private const int MostNamed = 10;

    /// <summary>Rooms end this far under a roof that reflects, so that they do not touch its upper side.</summary>
    private const double UnderRoof = 10 * Mirror.Skin;

    /// <summary>Our judgement: no pitched roof is thinner than this, in metres, measured upright.</summary>
    private const double ThinnestPitchedRoof = 0.05;

    private readonly Site site;
    private readonly FieldOptions options;
    private readonly Radiator[] radiators;
    private readonly double bodyHeight;
    private readonly Findings findings;
    private readonly List<Region> regions = [];
    private readonly Cutout[] restricted;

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
            select new Cutout(place.Footprint, heights, place.Base) { OnRoofOf = place.OnRoofOf },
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
        Region ground = new(PlaceRules.GroundId, PlacePart.Ground, PlanShape.Everywhere, heights, site.Limits, options.Group)
        {
            Base = site.Ground,
        };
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
            from floor in WalkingSurface.Of(place, site).Floors
            from fitted in all.Fitted(floor.Heights)
            select new Region(place.Id, PlacePart.Place, floor.Outline!.Shape, fitted, place.LimitsIn(site), all.GroupOf(place.Access))
            {
                Base = floor.Base,
                Transmission = place.IsUnknownGround && options.HasSurfaces ? PathSum.MostGain(facings: 0) : place.WallLoss.Transmission,
            }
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
        space.High - space.Low >= bodyHeight - Cutout.ThinnestSlab ? [new(space.Low, Math.Max(space.Low, space.High - bodyHeight))] : [];

    /// <summary>The ground runs on under an ordinary building. Only one with rules of its own is taken out.</summary>
    private void AddGround(Region ground)
    {
        IEnumerable<Cutout> buildings = site
            .Buildings.Where(building => building.Access != Access.Public || BuildingLoss.Of(building, site, options).IsAny)
            .Select(building => new Cutout(building.Footprint, ground.Heights, ground.Base));
        regions.AddRange(
            Cutout
                .Slabs(ground.Heights, ground.Base, [.. restricted.Where(each => each.OnRoofOf is null), .. buildings])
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
        string[] indoors = [.. site.Antennas.Where(building.Holds).Select(antenna => antenna.Id)];
        if (indoors.Length > 0)
        {
            findings.Warn(
                "antenna-indoors",
                $"The building {Wording.OneLine(building.Id)} has antennas inside it, so no wall loss is applied: {Wording.Some(indoors, MostNamed)}. If they stand on its roof, give height_m over the ground, or name the building in on_roof_of."
            );
        }

        BuildingLoss loss = BuildingLoss.Of(building, site, options);
        Rooms[] rooms = [.. Rooms.Of(building, indoors.Length > 0 ? default : loss, radiators)];
        ILookup<Footprint, PlanShape.Edge>? walls = loss.IsAny
            ? building.Walls.ToLookup(wall => wall.Face.Outline, wall => wall.Side)
            : null;
        foreach (RoofFace face in building.Faces)
        {
            AddRoof(building, face);
            foreach (Rooms part in rooms)
            {
                AddFloors(building, face, PlacePart.Inside, building.Shape is null ? part.Outline : face.Outline.Geometry, part.Loss);
            }

            if (walls is not null)
            {
                Geometry facade = building.Shape is null ? face.Outline.Geometry.Boundary : LinesOf(walls[face.Outline]);
                AddFloors(building, face, PlacePart.Facade, facade, default);
            }
        }

        static Geometry LinesOf(IEnumerable<PlanShape.Edge> sides) =>
            new MultiLineString([.. sides.Select(side => new LineString([new(side.X, side.Y), new(side.EndX, side.EndY)]))]);
    }

    private void AddRoof(Building building, RoofFace face)
    {
        double level = face.Plane.IsLevel ? face.Plane.Through.Z : 0;
        Region roof = PartOf(building, face, PlacePart.Roof, new(level, level + Place.PersonHeight));
        AddUnlessClosed(roof with { Base = face.Plane.IsLevel ? null : face.Plane }, face, building.RoofAccess ?? building.Access);
    }

    /// <summary>The rooms under one face of the roof, or their facade.</summary>
    private void AddFloors(Building building, RoofFace face, PlacePart part, Geometry outline, Attenuation loss)
    {
        double roof = face.Heights.High;
        double ceiling = roof - (options.HasSurfaces ? UnderRoof : 0);
        double top = building is { Levels: not null, Shape: null }
            ? Math.Min(ceiling, roof - building.FloorHeight + Place.PersonHeight)
            : ceiling;
        Region floors = PartOf(building, face, part, new(building.FootZ, Math.Max(building.FootZ, top))) with
        {
            Transmission = loss.Transmission,
            Ceiling = face.Plane.IsLevel ? null : face.Plane.Raised(-ThinnestPitchedRoof),
            Headroom = bodyHeight,
        };
        AddUnlessClosed(floors, face, building.Access, outline);
    }

    private Region PartOf(Building building, RoofFace face, PlacePart part, Interval space) =>
        new(building.Id, part, face.Outline.Shape, space, building.Limits ?? site.Limits, options.Group);

    /// <summary>Adds what the restricted places leave of a space over or under a face.</summary>
    private void AddUnlessClosed(Region space, RoofFace face, Access access, Geometry? outline = null)
    {
        if (access == Access.Closed)
        {
            return;
        }

        Geometry whole = outline ?? face.Outline.Geometry;
        Cutout[] near =
        [
            .. from cutout in restricted
            where cutout.Footprint.Geometry.EnvelopeInternal.Intersects(whole.EnvelopeInternal)
            where cutout.OnRoofOf is null || (space.Part == PlacePart.Roof && cutout.OnRoofOf == space.Id)
            select cutout.OnRoofOf is null ? cutout : cutout with { Base = face.Plane },
        ];
        foreach ((Interval slab, Geometry? taken) in Fitted(space.Heights).SelectMany(heights => Cutout.Slabs(heights, space.Base, near)))
        {
            Geometry left = space.Ceiling?.Above(slab.Low + bodyHeight, whole) ?? whole;
            left = taken is null || left.IsEmpty ? left : OverlayNGRobust.Overlay(Plain(left), taken, SpatialFunction.Difference);
            if (!left.IsEmpty)
            {
                PlanShape shape = ReferenceEquals(left, face.Outline.Geometry) ? face.Outline.Shape : new PlanShape(Plain(left));
                regions.Add(space with { Shape = shape, Heights = slab, Group = GroupOf(access) });
            }
        }

        // An overlay can leave a stray line beside its polygons, where two outlines touch.
        static Geometry Plain(Geometry figure) =>
            figure.OgcGeometryType == OgcGeometryType.GeometryCollection
                ? figure.Factory.BuildGeometry(((GeometryCollection)figure).Geometries.Where(part => part.Dimension == figure.Dimension))
                : figure;
    }
}
