using Fieldbound.Assessments;
using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Plans;

/// <summary>Works out the plan of each surface of a site. docs/plans.md describes the steps.</summary>
internal sealed class SurfacePlanner
{
    /// <summary>Barriers are laid at this part of the limit, so that the search outside them has room to prove it.</summary>
    private const double FencedRatio = 0.985;

    private const double TenfoldRatio = 10;

    /// <summary>A bound is narrow up to this many times its value.</summary>
    private const double WidestGap = 1.03;

    private const int BarrierCells = 224;
    private const int DrawnCells = 80;

    private static readonly ExposureGroup[] Groups = [ExposureGroup.Public, ExposureGroup.Occupational];

    private readonly SiteSearch search;
    private readonly SiteSearch[] otherReadings;
    private readonly CancellationToken cancellation;

    /// <param name="search">The site under the readings taken.</param>
    /// <param name="otherReadings">The sites under which barriers must hold too.</param>
    /// <param name="cancellation">Stops the work.</param>
    public SurfacePlanner(SiteSearch search, IEnumerable<Site> otherReadings, CancellationToken cancellation)
    {
        this.search = search;
        this.cancellation = cancellation;
        this.otherReadings = [.. otherReadings.Select(site => new SiteSearch(site, search.Options))];

        // A search makes its fields on one thread only.
        foreach (
            (SiteSearch each, LimitSet limits) in this
                .otherReadings.Prepend(search)
                .SelectMany(each => each.Site.LimitSets.Distinct().Select(limits => (each, limits)))
        )
        {
            Array.ForEach(Groups, whose => each.FieldOf(whose, limits));
        }
    }

    /// <summary>Every surface, those with the largest area over the limit first.</summary>
    public static SurfacePlan[] AllOf(SiteSearch search, SiteVerdict verdict, CancellationToken cancellation)
    {
        SiteVerdict[] others = [.. verdict.Binding.OfType<SiteVerdict>().Where(other => other.Bound > SurfacePlan.ApproachedRatio / 5)];
        HashSet<string> doubted = [.. others.SelectMany(other => other.Places).Where(MayExceedForPublic).Select(place => place.Id)];
        SurfacePlanner planner = new(search, doubted.Count == 0 ? [] : others.Select(other => other.Worst.Field.Site), cancellation);
        ILookup<(string, PlacePart), Peak> searched = verdict
            .Places.SelectMany(place => place.Peaks)
            .ToLookup(peak => (peak.Region.Id, peak.Region.Part));
        Place[] restricted = [.. search.Site.Places.Where(place => place.Access != Access.Public)];
        SurfacePlan[] plans = Cores.Map(
            [.. WalkingSurface.AllOf(search.Site)],
            surface =>
                planner.Plan(
                    surface,
                    IsSearchedWhole(surface) && !doubted.Contains(surface.Id) ? [.. searched[(surface.Id, surface.Part)]] : []
                ),
            cancellation
        );
        SignLayout.WarnOfWhatLiesBeyond(plans);
        return [.. plans.OrderByDescending(plan => (plan.Public.Hot.Area, plan.Public.MaxRatio))];

        bool IsSearchedWhole(WalkingSurface surface) =>
            surface.Part == PlacePart.Place
            || Array.TrueForAll(restricted, place =>
                surface.Outline?.Geometry.EnvelopeInternal.Intersects(place.Footprint.Geometry.EnvelopeInternal) == false
            );
    }

    /// <summary>No set lets workers have a hundred times what the public may.</summary>
    public static bool MayExceedForPublic(PlaceResult place) =>
        place.Parts.Any(part =>
            part.Verdict != Verdict.Compliant || (part.Group == ExposureGroup.Occupational && part.MaxRatioBound > 0.01)
        );

    /// <summary>What is over a level with only some of the sources, such as one operator's, with cells fine enough to draw.</summary>
    public static Geometry Over(
        double level,
        SurfacePlan plan,
        ExposureField field,
        Func<Source, double> scaleOf,
        CancellationToken cancellation
    ) =>
        Over(
            level,
            [.. SpacesOf(plan.Surface, field, ExposureGroup.Public).Select(space => (space.Region, space.Field.Scaled(scaleOf)))],
            plan.Walkable,
            cancellation
        );

    /// <summary>The barriers of one surface for some groups, with no search of its worst point.</summary>
    public PlanBarrier[] BarriersOf(WalkingSurface surface, IEnumerable<ExposureGroup> groups) =>
        [.. groups.SelectMany(whose => Fenced(surface, whose).Barriers)];

    private static Geometry Over(double level, (Region, ExposureField)[] spaces, Geometry walkable, CancellationToken cancellation) =>
        HotCells.Of(spaces, level, DrawnCells, cancellation) is { } cells ? Overlays.Within(cells.Outline, walkable) : Polygon.Empty;

    /// <summary>A surface's regions, each with the field of its measure.</summary>
    public static (Region Region, ExposureField Field)[] SpacesOf(
        WalkingSurface surface,
        ExposureField field,
        ExposureGroup whose,
        Geometry? without = null
    ) => Array.ConvertAll(surface.RegionsUnder(field, whose, without), region => (region, field.Of(region.Measure)));

    /// <summary>The most by which a ratio under one field passes that under another, which differs only in its limits.</summary>
    private static double MostRatio(ExposureField field, ExposureField other) =>
        field
            .Radiators.Zip(other.Radiators, (one, same) => one.Emissions.Zip(same.Emissions))
            .SelectMany(bands => bands)
            .Max(band =>
                Math.Max(
                    band.First.HeatingWeight == 0 ? 0 : band.First.HeatingWeight / band.Second.HeatingWeight,
                    band.First.StimulationWeight == 0 ? 0 : band.First.StimulationWeight / band.Second.StimulationWeight
                )
            );

    /// <summary>The verdict's own search serves a group if it leaves the surface far under the limit, or its gap is narrow. Else null.</summary>
    private SurfaceExposure? FromVerdict(WalkingSurface surface, ExposureGroup whose, Peak[] peaks)
    {
        if (peaks.Length == 0 || peaks.Any(peak => peak.Ratio < 0))
        {
            return null;
        }

        (double Ratio, double Bound, Position At)[] parts = Array.ConvertAll(peaks, peak =>
            search.FieldOf(whose, surface.Limits).Of(peak.Region.Measure) is var field && field == peak.Field
                ? (peak.Ratio, peak.Bound, peak.Position)
                : (field.At(peak.Position).Ratio, peak.Bound * MostRatio(field, peak.Field), peak.Position)
        );
        SurfaceExposure exposure = new(parts.Max(part => part.Ratio), parts.Max(part => part.Bound))
        {
            WorstPoint = parts.MaxBy(part => part.Ratio).At,
            IsWithinReach = Array.Exists(peaks, peak => peak.IsWithinReach),
        };
        return exposure.MaxRatioBound < Math.Max(SurfacePlan.ApproachedRatio, WidestGap * exposure.MaxRatio) ? exposure : null;
    }

    /// <param name="surface">The surface.</param>
    /// <param name="searched">The verdict's search of all of it, if there is one that holds under every reading.</param>
    private SurfacePlan Plan(WalkingSurface surface, Peak[] searched)
    {
        (SurfaceExposure Exposure, PlanBarrier[] Barriers)[] byGroup = Cores.Map(
            Groups,
            whose => Judged(surface, whose, searched),
            cancellation
        );
        (SurfaceExposure forPublic, SurfaceExposure forWorkers) = (byGroup[0].Exposure, byGroup[1].Exposure);
        PlanBarrier[] barriers = [.. byGroup.SelectMany(each => each.Barriers)];
        bool isDrawn = barriers.Length > 0 || forPublic.MaxRatio >= SurfacePlan.ApproachedRatio || surface.Entries.Count > 0;
        Geometry walkable =
            isDrawn && !surface.IsFencedOff && surface.Outline?.Geometry.Area is not 0
                ? WalkableAround(surface, [.. barriers.Select(each => each.Area), AroundWorst(surface)])
                : Polygon.Empty;
        bool mayPassTenfold =
            forWorkers.MaxRatioBound > TenfoldRatio || forWorkers.IsWithinReach || (otherReadings.Length > 0 && barriers.Length > 0);
        Geometry tenfold =
            !walkable.IsEmpty && mayPassTenfold
                ? Over(TenfoldRatio, SpacesUnderEachReading(surface, ExposureGroup.Occupational), walkable, cancellation)
                : Polygon.Empty;
        return new SurfacePlan(surface, forPublic, forWorkers)
        {
            Barriers = barriers,
            Signs = SignLayout.Of(surface, barriers, tenfold),
            Walkable = walkable,
            Tenfold = tenfold,
        };
    }

    /// <summary>The antennas, and for the ground what is over half the limit.</summary>
    private Geometry AroundWorst(WalkingSurface surface) =>
        surface.Outline?.Geometry
        ?? HotCells
            .Of(
                SpacesOf(surface, search.FieldOf(ExposureGroup.Public), ExposureGroup.Public),
                SurfacePlan.ApproachedRatio,
                across: 16,
                cancellation
            )
            ?.Outline
        ?? Polygon.Empty;

    private Geometry WalkableAround(WalkingSurface surface, IEnumerable<Geometry> subjects)
    {
        const double marginMetres = 3;
        Envelope area = new(search.Site.Antennas.Select(antenna => new Coordinate(antenna.Position.X, antenna.Position.Y)));
        area = subjects.Aggregate(area, (all, subject) => all.ExpandedBy(subject.EnvelopeInternal));
        area.ExpandBy(marginMetres + (area.Diameter / 4));
        return surface.WalkableIn(search.Site, area);
    }

    private (SurfaceExposure, PlanBarrier[]) Judged(WalkingSurface surface, ExposureGroup whose, Peak[] searched)
    {
        SurfaceExposure exposure = FromVerdict(surface, whose, searched) ?? Searched(surface, whose, without: null);
        bool mayExceed = exposure.MaxRatioBound > 1 || exposure.IsWithinReach || (searched.Length == 0 && otherReadings.Length > 0);
        if (!mayExceed || surface.IsFencedOff || surface.Outline?.Geometry.Area is 0)
        {
            return (exposure, []);
        }

        (Geometry hot, PlanBarrier[] barriers) = Fenced(surface, whose);
        exposure.Hot = hot;
        if (barriers.Length > 0)
        {
            Geometry closed = Overlays.Union(barriers.Select(barrier => barrier.Area));
            exposure.ClosedSquareMetres = Overlays.Within(closed, WalkableAround(surface, [closed])).Area;
            Geometry walls = surface.WallsIn(
                search.Site,
                surface.Outline?.Geometry.EnvelopeInternal ?? WalkableAround(surface, [closed]).EnvelopeInternal
            );
            exposure.BoundOutsideBarriers = Searched(
                surface,
                whose,
                Overlays.Union([closed, walls]).Buffer(PlanBarrier.ClearMetres, 1)
            ).MaxRatioBound;
        }

        return (exposure, barriers);
    }

    private SurfaceExposure Searched(WalkingSurface surface, ExposureGroup whose, Geometry? without)
    {
        Peak[] peaks =
        [
            .. SpacesOf(surface, search.FieldOf(whose, surface.Limits), whose, without)
                .Select(space => new Peak(space.Region, space.Field)),
        ];
        SiteSearch.Run(peaks, Goal.Prove, cancellation);
        return new SurfaceExposure(peaks.Select(peak => peak.Ratio).Append(0).Max(), peaks.Select(peak => peak.Bound).Append(0).Max())
        {
            WorstPoint = peaks.MaxBy(peak => peak.Ratio)?.Position,
            IsWithinReach = Array.Exists(peaks, peak => peak.IsWithinReach),
        };
    }

    /// <summary>Under the readings taken, and under each other one that leaves the surface where it is.</summary>
    private (Region, ExposureField)[] SpacesUnderEachReading(WalkingSurface surface, ExposureGroup whose) =>
        [
            .. SpacesOf(surface, search.FieldOf(whose, surface.Limits), whose),
            .. from other in otherReadings
            from same in WalkingSurface.AllOf(other.Site).Where(each => each.Id == surface.Id && each.Level == surface.Level)
            from space in SpacesOf(same, other.FieldOf(whose, surface.Limits), whose)
            select space,
        ];

    private (Geometry Hot, PlanBarrier[] Barriers) Fenced(WalkingSurface surface, ExposureGroup whose)
    {
        (Region, ExposureField)[] spaces = SpacesUnderEachReading(surface, whose);
        if (HotCells.Of(spaces, FencedRatio, BarrierCells, cancellation, isTight: true) is not { } cells)
        {
            return (Polygon.Empty, []);
        }

        Geometry outline = cells.Outline;
        Geometry walkable = WalkableAround(surface, [outline]);
        Geometry hot = Overlays.Within(outline, walkable);
        if (hot.IsEmpty)
        {
            return (hot, []);
        }

        Polygon[] areas = BarrierLayout.Of(
            hot,
            cells.SampledArea * hot.Area / Overlays.Within(outline, surface.Outline?.Geometry ?? outline).Area,
            walkable
        );
        Geometry open = Overlays.Union([
            Overlays.Without(WalkableAround(surface, areas), Overlays.Union(areas)),
            surface.ApproachesIn(search.Site),
        ]);
        return (hot, [.. areas.OrderByDescending(area => area.Area).Select(area => new PlanBarrier(whose, area, open))]);
    }
}
