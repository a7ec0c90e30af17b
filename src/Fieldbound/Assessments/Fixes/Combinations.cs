using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Fixes;

/// <summary>
/// Puts measures together. Rooms cannot be closed, so antennas are changed until the rooms comply, by one party if one can do it.
/// Barriers, or a locked door, then deal with what is left on the roofs and the ground.
/// </summary>
/// <param name="search">The site.</param>
/// <param name="troubled">The regions that do not comply, under any reading.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class Combinations(SiteSearch search, Peak[] troubled, CancellationToken cancellation)
{
    /// <summary>An antenna is raised by no more than this many metres, in steps of a twentieth of it.</summary>
    private const double HighestRaiseMetres = 10;
    private const int RaiseSteps = 20;

    private readonly Site site = search.Site;
    private readonly Peak[] rooms = Array.FindAll(troubled, peak => peak.Region.Part is PlacePart.Inside or PlacePart.Facade);

    /// <summary>Whether there is a door to lock.</summary>
    public bool HasPublicRoof => Array.Exists(troubled, peak => peak.Region is { Part: PlacePart.Roof, Group: ExposureGroup.Public });

    /// <summary>Each operator's power alone, where there are several.</summary>
    public IEnumerable<Change> ByOneOperator() => OperatorCuts(troubled);

    /// <summary>Each way to clear the rooms, the lightest first. With no rooms to clear, that is to do nothing.</summary>
    public IEnumerable<Change[]> ForRooms(Trials trials)
    {
        if (rooms.Length == 0)
        {
            return
            [
                [],
            ];
        }

        string culprit = new Shares(rooms.MaxBy(peak => peak.Ratio)!.Field, rooms.MaxBy(peak => peak.Ratio)!.Position)
            .ByAntenna.First()
            .Key;
        Change? raise = Enumerable
            .Range(1, site.Antennas.Any(antenna => antenna.Id == culprit) ? RaiseSteps : 0)
            .Select(step => new Change(FixKind.Raise, culprit, HighestRaiseMetres * step / RaiseSteps))
            .FirstOrDefault(change => trials.MayClear(change, rooms.Select(peak => peak.Region)));
        Change[][] byOneParty =
        [
            .. OperatorCuts(rooms).Append(raise).OfType<Change>().OrderBy(change => change.Burden).Select(change => new[] { change }),
        ];
        return byOneParty.Concat(AntennaCuts());
    }

    /// <summary>Some changes with the barriers that are needed after them. Null if there is nothing to combine.</summary>
    /// <param name="first">The changes to antennas.</param>
    /// <param name="locksDoors">Whether roofs are left to trained workers, in place of barriers for the public.</param>
    public Change? WithAccess(Change[] first, bool locksDoors)
    {
        Region[] outdoors = [.. troubled.Except(rooms).Select(peak => peak.Region).DistinctBy(region => region.Id)];
        Region[] locked = Array.FindAll(outdoors, region => locksDoors && region is { Part: PlacePart.Roof, Group: ExposureGroup.Public });
        Site changed = first.Aggregate(site, (each, change) => change.ApplyTo(each));
        SiteSearch after = new(changed, search.Options);
        SurfacePlanner planner = new(after, new Readings(changed).Binding.OfType<Site>(), cancellation);
        WalkingSurface[] surfaces =
        [
            .. WalkingSurface
                .AllOf(after.Site)
                .Where(surface => surface.Part != PlacePart.Place && outdoors.Any(region => region.Id == surface.Id)),
        ];
        (WalkingSurface, PlanBarrier[])[] fenced = Cores.Map(
            surfaces,
            surface => (surface, planner.BarriersOf(surface, GroupsOn(surface))),
            cancellation
        );
        Change[] steps =
        [
            .. first,
            .. Closures.Whole(FixKind.Restrict, locked),
            .. Closures.Whole(FixKind.Close, Array.FindAll(outdoors, region => region.Part == PlacePart.Place)),
            .. Closures.Barriers(site, fenced),
        ];
        return steps switch
        {
            [] => null,
            [var only] => only.Kind is FixKind.Barriers or FixKind.Power or FixKind.OperatorPower or FixKind.Raise ? only : null,
            _ => new Change(FixKind.Combined, null, 0) { Steps = steps },
        };

        IEnumerable<ExposureGroup> GroupsOn(WalkingSurface surface) =>
            search.Regions.Any(region => region.Id == surface.Id && region.Part == surface.Part && region.Group == ExposureGroup.Public)
            && locked.All(region => region.Id != surface.Id)
                ? [ExposureGroup.Public, ExposureGroup.Occupational]
                : [ExposureGroup.Occupational];
    }

    private static (Region, ExposureField)[] SpacesOf(Peak[] peaks) => Array.ConvertAll(peaks, peak => (peak.Region, peak.Field));

    /// <summary>Two digits, rounded down.</summary>
    private static double ScaleOf(int db) => Rounding.Down(Decibels.ToRatio(-db), db > 10 ? 3 : 2);

    private IEnumerable<Change> OperatorCuts(Peak[] peaks)
    {
        string?[] operators = [.. site.Antennas.SelectMany(antenna => antenna.Bands).Select(band => band.Operator).Distinct()];
        return from name in operators.OfType<string>()
            where operators.Length > 1 && Array.TrueForAll(peaks, peak => CouldClear(name, peak))
            let db = PowerCuts
                .For(SpacesOf(peaks), source => source.Band.Operator == name ? name : null, cancellation)
                ?.GetValueOrDefault(name)
            where db is > 0 and <= PowerCuts.DeepestDb
            select new Change(FixKind.OperatorPower, null, ScaleOf(db.Value)) { Operator = name };

        static bool CouldClear(string name, Peak peak) =>
            new Shares(peak.Field, peak.Position, peak.Region.Transmission).ByOperator.Where(sum => sum.Key != name).Sum(sum => sum.Ratio)
            < 1;
    }

    private IEnumerable<Change[]> AntennaCuts()
    {
        HashSet<string> ids = [.. site.Antennas.Select(antenna => antenna.Id)];
        Dictionary<string, int>? cuts = PowerCuts.For(
            SpacesOf(rooms),
            source => ids.Contains(source.Antenna.Id) ? source.Antenna.Id : null,
            cancellation
        );
        if (cuts is { Count: > 0 } && cuts.Values.All(db => db <= PowerCuts.DeepestDb))
        {
            yield return
            [
                .. cuts.OrderBy(cut => cut.Key, StringComparer.Ordinal)
                    .Select(cut => new Change(FixKind.Power, cut.Key, ScaleOf(cut.Value))),
            ];
        }
    }
}
