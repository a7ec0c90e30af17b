using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Methods.Greek;

/// <summary>Microwave links and earth stations. Section letters are those of the source.</summary>
internal sealed class GreekCalculation(GreekMethod method, Site site, MethodOptions options)
    : MethodCalculation(method, site, options, site.ChosenLimits ?? LimitSet.BuiltIn("greece"))
{
    private static readonly Phrase Document = "Greek model study";
    private const double NeighbourRange = 50;
    private const double Resolution = 1e-4;

    protected override Study Work()
    {
        List<Source[]> antennas = SourcesByAntenna(Options.Group);
        Source[][] dishes = [.. antennas.Where(bands => bands[0].Dish is not null)];
        foreach (Source source in antennas.Where(bands => bands[0].Dish is null).Select(bands => bands[0]))
        {
            Need(dishes.Length > 0, source, "diameter_m", "a dish, and the site has no dish", "Give it, or use another method for panels.");
            Findings.Warn(
                "greek-not-a-dish",
                $"{Wording.OneLine(source.Antenna.Id)} has no diameter_m, so it gets no result of its own. It is added, by auto, to each dish within 50 m."
            );
        }

        Array.ForEach(dishes, bands => NeedOneBeam(bands[0], allowsTiltRange: false));
        Findings.ThrowIfRefused();
        ExposureField field = new(Site, FieldOptionsFor(FieldModel.GreekDish, Options.Group));
        Findings.Warn(field.ModelWarnings.Where(warning => warning.Code != "model-not-applicable"));
        Assumptions.Add(
            new("greek-near-axis", $"Less than one diameter off the axis the source is silent, and the value on the axis is used.")
        );
        Assumptions.Add(
            new("greek-last-crossing", $"The model steps down at Rff, so a distance is the last point at which the limit is reached.")
        );
        if (Site.ChosenLimits?.Id == "greece")
        {
            Assumptions.Add(
                new(
                    "greek-limits",
                    "The limits are at 100%, as in force since 2025-12-08. For an earlier filing, choose greece-70 or greece-60."
                )
            );
        }

        Dictionary<string, Zone> auto = Zones(FieldModel.Auto, Options.Group);
        return new Study(this) { Antennas = [.. dishes.Select(bands => StudyOf(bands, field, auto[bands[0].Antenna.Id]))] };
    }

    /// <summary>The source does not say how its 50 m are measured. On the map they take in more stations than along a straight line.</summary>
    private static double OnTheMap(Radiator a, Radiator b) =>
        double.Hypot(a.Frame.Origin.X - b.Frame.Origin.X, a.Frame.Origin.Y - b.Frame.Origin.Y);

    /// <summary>The farthest point of the dish's axis at which the sum may pass 1. Bounds over stretches of the axis let no lobe slip through.</summary>
    private static double LastCrossing(Radiator dish, Radiator[] summed)
    {
        double farthest = summed.Max(each => Vector3D.Between(dish.Frame.Origin, each.Frame.Origin).Length);
        double end = 2 * Math.Max(NeighbourRange, farthest);
        while (summed.Aggregate(default(ExposureSums), (sum, each) => sum + each.BoundBeyond(end - farthest)).Ratio > 1)
        {
            end *= 2;
        }

        return Within(0, end) ?? 0;

        double? Within(double from, double to)
        {
            Box stretch = new(new Vector3D(0, 0, (from + to) / 2), new Vector3D(0, 0, (to - from) / 2));
            if (summed.Aggregate(default(ExposureSums), (sum, each) => sum + each.UpperBound(stretch, dish.Frame)).Ratio <= 1)
            {
                return null;
            }

            if (to - from < Resolution)
            {
                return to;
            }

            return Within((from + to) / 2, to) ?? Within(from, (from + to) / 2);
        }
    }

    private AntennaStudy StudyOf(Source[] bands, ExposureField field, Zone auto)
    {
        Radiator own = field.Radiators.Single(radiator => radiator.Antenna.Id == bands[0].Antenna.Id);
        ILookup<bool, Radiator> others = field
            .Radiators.Where(other => other != own)
            .ToLookup(other => OnTheMap(own, other) <= NeighbourRange);
        Working working = new();
        AddRegions(working, bands);
        double alone = AddDistances(working, bands, own);
        working.From($"{Document}, section Γ", "On the axis. Dishes by this model, other antennas by auto.");
        string[] added = [.. others[true].Select(other => other.Antenna.Id)];
        double distance = working.Add(
            new("distance_m", "R", "distance on the axis, with the stations within 50 m"),
            "the last R at which Σ S/Slim = 1",
            added.Length == 0 ? (Phrase)"no other station" : $"searched along the axis, adding {string.Join(", ", added)}",
            added.Length == 0 ? alone : Math.Max(alone, LastCrossing(own, [own, .. others[true]]))
        );
        if (Options.DistanceMetres is { } range)
        {
            AddPoint(working, bands, own, range);
        }

        return new AntennaStudy(own.Antenna.Id, working)
        {
            Added = added,
            Omitted = [.. others[false].Select(other => (other.Antenna.Id, (Phrase)"over 50 m away"))],
            SecondOpinions = [SecondOpinion.AlongBeam("along the beam", distance, auto)],
        };
    }

    private double NearDensity(Source source) => Reflection * Reflection * source.Dish!.NearFieldDensity(source.InputPower!.Value);

    private double FarDensity(Source source, double range) => Reflection * Reflection * source.Eirp / (4 * Math.PI * range * range);

    private void AddRegions(Working working, Source[] bands)
    {
        Dish dish = bands.Select(source => source.Dish!).MaxBy(each => each.FarFieldStart)!;
        working.From($"{Document}, section B.1", "Within the cylinder of the dish, with an efficiency of 1.");
        working.Add(
            new("near_field_end_m", "Rnf", "end of the near field"),
            "D²/(4λ)",
            $"{dish.Diameter}²/(4·{dish.Wavelength})",
            dish.NearFieldEnd
        );
        double near = working.Add(
            new("near_field_w_m2", "Snf", "in the near field", "W/m²"),
            "u²·Σ 16·P/(π·D²)",
            $"{Reflection}²·({Working.Sum(bands, source => $"16·{source.InputPower}/(π·{source.Dish!.Diameter}²)")})",
            bands.Sum(NearDensity)
        );
        working.From($"{Document}, section B.2", "On the axis, from Rnf to Rff.");
        working.Add(
            new("far_field_start_m", "Rff", "start of the far field"),
            "2·D²/λ",
            $"2·{dish.Diameter}²/{dish.Wavelength}",
            dish.FarFieldStart
        );
        working.Add(
            new("transition_end_w_m2", "St(Rff)", "where a band's transition region ends", "W/m²"),
            "Snf·Rnf/Rff",
            $"{near}·{dish.NearFieldEnd}/{dish.FarFieldStart}",
            near / 8
        );
        working.From($"{Document}, section B.3", "On the axis, beyond Rff. Without a stated gain, G = η·(πD/λ)².");
        working.Add(
            new("far_field_start_w_m2", "Sff(Rff)", "where the far field starts", "W/m²"),
            "u²·Σ P·G/(4π·Rff²)",
            $"{Reflection}²·({Working.Sum(bands, source => $"{source.InputPower}·{source.Gain!.Value.Linear}")})/(4π·{dish.FarFieldStart}²)",
            bands.Sum(source => FarDensity(source, dish.FarFieldStart))
        );
        working.From($"{Document}, section B, off the axis", "One diameter or more from the axis, up to Rff.");
        working.Add(new("off_axis_w_m2", "Snf/100", "in the near field, off the axis", "W/m²"), "Snf/100", $"{near}/100", near / 100);
    }

    private double AddDistances(Working working, Source[] bands, Radiator own)
    {
        working.From($"{Document}, sections B.1 to B.3", "On the axis, this dish alone.");
        Term term = new("distance_alone_m", "R alone", "distance on the axis, this dish alone");
        if (bands is not [{ Dish: { } dish } source])
        {
            return working.Add(
                term,
                "the last R at which Σ S/Slim = 1",
                $"searched along the axis, over {bands.Length} bands",
                LastCrossing(own, [own])
            );
        }

        double near = NearDensity(source);
        double limit = LimitOf(source);
        if (FarDensity(source, dish.FarFieldStart) > limit)
        {
            return working.Add(
                term,
                "u·√(P·G/(4π·Slim))",
                $"{Reflection}·√({source.InputPower}·{dish.Gain.Linear}/(4π·{limit}))",
                Math.Sqrt(FarDensity(source, 1) / limit)
            );
        }

        if (near > limit)
        {
            return working.Add(
                term,
                "min(Snf·Rnf/Slim, Rff)",
                $"min({near}·{dish.NearFieldEnd}/{limit}, {dish.FarFieldStart})",
                Math.Min(near * dish.NearFieldEnd / limit, dish.FarFieldStart)
            );
        }

        return working.Add(term, "0, since Snf ≤ Slim", $"{near} ≤ {limit}", 0);
    }

    private void AddPoint(Working working, Source[] bands, Radiator own, double range)
    {
        double angle = Math.Abs(Cut.Wrap(Options.OffAxis.Degrees));
        (double sin, double cos) = double.SinCosPi(angle / 180);
        ExposureSums sums = own.At(own.Frame.ToWorld(new Vector3D(range * sin, 0, range * cos)));
        working.From(
            $"{Document}, section B",
            "This dish alone. G(θ) is the maker's pattern, or 32 − 25·log θ dBi, from −10 dBi up to the peak gain."
        );
        working.Add(
            new("at_point_w_m2", $"S({range:G6} m, {angle:G6}°)", "at the given point", "W/m²"),
            "to Rff: Snf·min(1, Rnf/R), divided by 100 from one diameter off the axis; beyond: u²·P·G(θ)/(4π·R²)",
            $"{Working.Sum(bands, Substitution)}",
            sums.Density
        );
        working.Add(
            new("at_point_ratio", "S/Slim", "of the limit there", ""),
            "Σ S/Slim",
            $"with Slim = {Phrase.Join("; ", bands.Select(LimitOf))}",
            sums.Ratio
        );

        Phrase Substitution(Source source)
        {
            Dish dish = source.Dish!;
            if (range > dish.FarFieldStart)
            {
                return $"{Reflection}²·{source.InputPower}·10^(0.1·{dish.Gain.Dbi - DishPattern.Regulatory(dish).Loss(angle)})/(4π·{range}²)";
            }

            double offAxis = angle > 90 ? range : range * sin;
            string relief = offAxis >= dish.Diameter ? "/100" : "";
            return $"{NearDensity(source)}·min(1, {dish.NearFieldEnd}/{range}){relief}";
        }
    }
}
