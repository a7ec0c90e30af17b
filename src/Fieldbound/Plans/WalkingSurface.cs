using Fieldbound.Assessments;
using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Plans;

/// <summary>A roof, a named place or the ground, whole and whoever may enter it.</summary>
/// <param name="Id">The building's or the place's, or <c>ground</c>.</param>
/// <param name="Part">Which of the three it is.</param>
/// <param name="Floors">Its parts. A roof has one for each face.</param>
/// <param name="Limits">The limits that hold on it.</param>
/// <param name="Level">Its z. Of a roof, that of its top.</param>
internal sealed record WalkingSurface(string Id, PlacePart Part, IReadOnlyList<WalkingSurface.Floor> Floors, LimitSet Limits, double Level)
{
    /// <summary>Our judgement: people step across a gap of so many metres.</summary>
    public const double WidestGapMetres = 0.3;

    /// <summary>The z of its lowest part.</summary>
    public double LowestLevel { get; init; } = Level;

    /// <summary>True for a restricted place that lies flush on a roof or the ground, under the same limits. That one's plan covers it.</summary>
    public bool IsFencedOff { get; init; }

    /// <summary>Null for the ground, which has no end.</summary>
    public Footprint? Outline { get; init; }

    public IReadOnlyList<Entry> Entries { get; init; } = [];

    /// <summary>False for a space such as a window, in which no body is averaged.</summary>
    public bool IsStoodOn { get; init; } = true;

    /// <summary>The ground, each roof and each place of a site that has been through <see cref="Grounding"/>.</summary>
    public static IEnumerable<WalkingSurface> AllOf(Site site)
    {
        Interval standing = new(0, Place.PersonHeight);
        yield return new(PlaceRules.GroundId, PlacePart.Ground, [new Floor(null, site.Ground, standing)], site.Limits, 0);
        foreach (Building building in site.Buildings)
        {
            Floor[] faces = [.. building.Faces.Select(face => Floor.On(face, face.Outline, standing))];
            yield return new(building.Id, PlacePart.Roof, faces, building.Limits ?? site.Limits, building.TopZ)
            {
                Outline = building.Footprint,
                LowestLevel = building.BaseZ + building.LowestRoofMetres,
                Entries = building.Entries,
            };
        }

        foreach (Place place in site.Places.Where(place => !place.IsUnknownGround))
        {
            yield return Of(place, site);
        }
    }

    public static WalkingSurface Of(Place place, Site site)
    {
        Floor[] floors = place.RoofIn(site) is { } roof
            ? [.. place.PartsOn(roof).Select(part => Floor.On(part.Face, part.Outline, place.Heights))]
            : [new Floor(place.Footprint, place.Base, place.Heights)];
        Point middle = place.Footprint.Geometry.InteriorPoint;
        return new(place.Id, PlacePart.Place, floors, place.LimitsIn(site), place.FloorMetres + (place.Base?.At(middle.X, middle.Y) ?? 0))
        {
            Outline = place.Footprint,
            IsStoodOn = place.IsStoodIn,
            IsFencedOff =
                place
                    is {
                        Access: not Access.Public,
                        FloorMetres: 0,
                        TopMetres: null or Place.PersonHeight,
                        Limits: null,
                        HasExactHeights: false
                    }
                && (
                    place.RoofIn(site) is { } host
                        ? host.Footprint.Geometry.Buffer(WidestGapMetres).Covers(place.Footprint.Geometry)
                        : place.Base == site.Ground
                ),
        };
    }

    /// <summary>Where people can be on it, under each measure that judges them.</summary>
    /// <param name="field">The whole field under its limits.</param>
    /// <param name="whose">Whose those are.</param>
    /// <param name="without">What to leave out, seen from above.</param>
    public Region[] RegionsUnder(ExposureField field, ExposureGroup whose, Geometry? without = null)
    {
        // As places, they are all searched to the narrow gap.
        Region[] spaces =
        [
            .. from floor in Floors
            let shape = floor.ShapeWithout(without)
            where shape is not null
            select new Region(Id, PlacePart.Place, shape, floor.Heights, Limits, whose) { Base = floor.Base },
        ];
        return field.Bodies?.Mean is null || !IsStoodOn
            ? spaces
            :
            [
                .. spaces.Select(space => space with { Measure = Measure.LocalPeak }),
                .. spaces.Select(space =>
                    space with
                    {
                        Measure = Measure.BodyMean,
                        Heights = new(space.Heights.Low, Math.Max(space.Heights.Low, space.Heights.High - Place.PersonHeight)),
                    }
                ),
            ];
    }

    /// <summary>The buildings that stand on it and rise over a person's head, within a rectangle.</summary>
    public Geometry WallsIn(Site site, Envelope area) =>
        Overlays.Union(
            from building in site.Buildings
            where building.Id != Id && Part != PlacePart.Place && building.Footprint.Geometry.EnvelopeInternal.Intersects(area)
            where Part == PlacePart.Ground || building.BaseZ + building.LowestRoofMetres >= Level + Place.PersonHeight
            select building.Footprint.Geometry
        );

    /// <summary>Whether people can get from one to the other: they touch, and the step is lower than a person.</summary>
    public bool Adjoins(WalkingSurface other) =>
        other.Id != Id
        && other.LowestLevel < Level + Place.PersonHeight
        && LowestLevel < other.Level + Place.PersonHeight
        && Touches(other);

    public bool Touches(WalkingSurface other) =>
        Outline is not null && other.Outline is not null && Outline.Geometry.IsWithinDistance(other.Outline.Geometry, WidestGapMetres);

    /// <summary>What lies past its edges and is no drop: other roofs and places, and the ground if that is near enough.</summary>
    public Geometry ApproachesIn(Site site)
    {
        if (Outline?.Geometry is not { } own)
        {
            return Polygon.Empty;
        }

        bool isOnGround = Array.Exists(own.Coordinates, corner =>
            LowestLevel < (site.Ground?.At(corner.X, corner.Y) ?? 0) + Place.PersonHeight
        );
        IEnumerable<Geometry> beside = isOnGround
            ? [own]
            : AllOf(site).Where(other => !other.IsFencedOff && Adjoins(other)).Select(other => other.Outline!.Geometry);
        return Overlays.Without(Overlays.Union(beside.Select(area => area.Buffer(WidestGapMetres, 2))), own);
    }

    /// <summary>What can be walked on. Of the ground, only within a rectangle.</summary>
    public Geometry WalkableIn(Site site, Envelope area) =>
        Overlays.Without(
            Outline?.Geometry ?? GeometryFactory.Default.ToGeometry(area),
            WallsIn(site, Outline?.Geometry.EnvelopeInternal ?? area)
        );

    /// <param name="Outline">Null has no end.</param>
    /// <param name="Base">Null is z = 0.</param>
    /// <param name="Heights">Over that base.</param>
    internal sealed record Floor(Footprint? Outline, Relief? Base, Interval Heights)
    {
        public static Floor On(RoofFace face, Footprint outline, Interval heights) =>
            face.Plane.IsLevel ? new(outline, null, heights + face.Plane.Through.Z) : new(outline, face.Plane, heights);

        /// <summary>Null if nothing is left.</summary>
        public PlanShape? ShapeWithout(Geometry? taken)
        {
            if (taken is null or { IsEmpty: true })
            {
                return Outline?.Shape ?? PlanShape.Everywhere;
            }

            return Outline is null ? new PlanShape(taken, isInverted: true)
                : Outline.Geometry.Area == 0 ? Outline.Shape
                : Footprint.OfAreas(OverlayNGRobust.Overlay(Outline.Geometry, taken, SpatialFunction.Difference))?.Shape;
        }
    }
}
