using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Plans;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Assessments;

/// <summary>Puts an <see cref="Assessment"/> together.</summary>
internal static class AssessmentBuilder
{
    public static Assessment Build(Site site, FieldOptions options, Goal goal, IProgress<double>? progress, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        Tally tally = new(progress);
        SiteSearch search = new(site, options);
        site = search.Site;
        ExposureField[] fields = [search.FieldOf(ExposureGroup.Public), search.FieldOf(ExposureGroup.Occupational)];
        fields[0].CompleteTables(cancellation);
        tally.Add(0.25);
        SiteVerdict? siteVerdict = null;
        SurfacePlan[] surfaces = [];
        Zone[][] zones = [];

        // Side by side, each fills the cores that the other leaves idle.
        Action[] parts =
        [
            () =>
            {
                siteVerdict = SiteVerdict.Of(search, goal, cancellation, part => tally.Add(0.35 * part));
                surfaces = SurfacePlanner.AllOf(search, siteVerdict, cancellation);
            },
            () => zones = Cores.Map(fields, field => ZoneSearch.FindAll(field, cancellation, part => tally.Add(0.2 * part)), cancellation),
        ];
        Cores.ForEach(parts, part => part(), cancellation);
        PlanWarnings.Warn(surfaces, siteVerdict!, search.Findings);
        return new Assessment(site, options, search.FieldOf(options.Group), siteVerdict!)
        {
            Antennas = ByAntenna(site, zones[0], zones[1], search.Findings),
            Before = BeforeChange.Of(site, siteVerdict!.Places, options, cancellation),
            Surfaces = surfaces,
            Work = WorkOf(search, siteVerdict!, cancellation),
            Warnings = siteVerdict!.Warnings,
            Assumptions = [.. Assumptions.Confirmations(siteVerdict.Doubts), .. Assumptions.Of(search)],
        };
    }

    private static WorkPlan[] WorkOf(SiteSearch search, SiteVerdict verdict, CancellationToken cancellation)
    {
        if (search.Site.WorkAreas.Count == 0)
        {
            return [];
        }

        SiteSearch?[] readings =
        [
            search,
            .. verdict.Binding.Select(other => other is null ? null : new SiteSearch(other.Worst.Field.Site, search.Options)),
        ];
        return [.. search.Site.WorkAreas.Select(area => WorkPlan.Of(area, readings, cancellation))];
    }

    private static AntennaZones[] ByAntenna(Site site, Zone[] forPublic, Zone[] forWorkers, Findings findings)
    {
        Dictionary<string, AntennaZones> byId = forPublic
            .Zip(forWorkers, (publicZone, occupational) => new AntennaZones(publicZone.Space.Own.Antenna, publicZone, occupational))
            .ToDictionary(zones => zones.Antenna.Id);
        foreach (AntennaZones zones in byId.Values.Where(zones => !zones.Public.IsTight || !zones.Occupational.IsTight))
        {
            findings.Warn(
                "zone-loose",
                $"The search for the zone of {Wording.OneLine(zones.Antenna.Id)} ran out of its budget. The sizes enclose the zone, but may be larger than need be."
            );
        }

        return [.. site.Antennas.Select(antenna => byId[antenna.Id])];
    }
}
