using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Assessments;

/// <summary>Puts an <see cref="Assessment"/> together.</summary>
internal static class Assessor
{
    public static Assessment Assess(Site site, FieldOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options);
        ExposureField forPublic = new(site, options with { Group = ExposureGroup.Public });
        ExposureField forWorkers = new(site, options with { Group = ExposureGroup.Occupational });
        ExposureField field = options.Group == ExposureGroup.Public ? forPublic : forWorkers;
        Findings findings = new();
        findings.Warn(field.Warnings);
        findings.Warn((field == forPublic ? forWorkers : forPublic).Warnings.Where(warning => warning.Code.StartsWith("limits-", StringComparison.Ordinal)));

        WorstPoint worst = WorstPointSearch.OnGround(field, cancellation);
        Verdict verdict = Decide(field, worst, findings);
        return new Assessment(site, options, field)
        {
            Verdict = verdict,
            MaxRatio = worst.Ratio,
            MaxRatioBound = worst.Bound,
            WorstPoint = worst.Position,
            WorstDensity = field.At(worst.Position).Density,
            Shares = SharesAt(field, worst.Position),
            Antennas = ZonesOf(site, forPublic, forWorkers, findings, cancellation),
            Warnings = findings.Warnings,
            Assumptions = Assumptions.Of(site, options),
        };
    }

    /// <summary>The twin gives the proportions, and the kernel the total, so that the parts add up to the reported ratio.</summary>
    public static SourceShare[] SharesAt(ExposureField field, Position point)
    {
        Load total = field.TwinAt(point);
        double ratio = field.At(point).Ratio;
        return
        [
            .. from radiator in field.Radiators
               from emission in radiator.Emissions
               let load = emission.LoadOf(emission.Field.At(radiator.See(point)))
               let share = total.Ratio == 0 ? 0 : total.Heating == total.Ratio ? load.Heating / total.Heating : load.Stimulation / total.Stimulation
               orderby share descending
               select new SourceShare(radiator.Antenna.Id)
               {
                   Operator = emission.Source.Band.Operator,
                   Frequency = emission.Source.Frequency,
                   Density = PowerDensity.FromWattsPerSquareMetre(load.Density),
                   Ratio = share * ratio,
                   Share = share,
               },
        ];
    }

    private static Verdict Decide(ExposureField field, WorstPoint worst, Findings findings)
    {
        Radiator[] withinReach =
            [.. field.Radiators.Where(radiator => radiator.Frame.Origin.Z - radiator.Body.ReachAlong(Frame.World.Up, radiator.Frame) < WorstPointSearch.PersonHeight)];
        foreach (Radiator radiator in withinReach)
        {
            findings.Warn("within-reach", $"A person on the ground can come within a quarter wavelength ({Rounding.Up(radiator.Body.Margin, 2):0.##} m) of {Wording.OneLine(radiator.Antenna.Id)}. No model holds there: raise the antenna, or measure.");
        }

        if (worst.Ratio <= 1 && worst.Bound > 1)
        {
            findings.Warn("too-close-to-call", $"The highest ratio lies between {Rounding.Down(worst.Ratio, 4):0.0000} and {Rounding.Up(worst.Bound, 4):0.0000}, which does not settle whether the limit is kept.");
        }

        return worst.Ratio > 1 ? Verdict.Exceeded : worst.Bound > 1 || withinReach.Length > 0 ? Verdict.Inconclusive : Verdict.Compliant;
    }

    private static AntennaZones[] ZonesOf(Site site, ExposureField forPublic, ExposureField forWorkers, Findings findings, CancellationToken cancellation)
    {
        Dictionary<string, AntennaZones> byId = ZoneSearch.FindAll(forPublic, cancellation)
            .Zip(ZoneSearch.FindAll(forWorkers, cancellation), (publicZone, occupational) => new AntennaZones(publicZone.Space.Own.Antenna, publicZone, occupational))
            .ToDictionary(zones => zones.Antenna.Id);
        foreach (AntennaZones zones in byId.Values.Where(zones => !zones.Public.IsTight || !zones.Occupational.IsTight))
        {
            findings.Warn("zone-loose", $"The search for the zone of {Wording.OneLine(zones.Antenna.Id)} ran out of its budget. The sizes enclose the zone, but may be larger than need be.");
        }

        return [.. site.Antennas.Select(antenna => byId[antenna.Id])];
    }
}
