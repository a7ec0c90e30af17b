using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Limits;

/// <summary>Reads version 1 of the limit format, which docs/limits.md describes.</summary>
internal sealed class LimitSetParser
{
    private const double HighestMhz = 3e6;
    private const double MicroteslaPerAmperePerMetre = 0.4 * Math.PI;

    private readonly Findings findings = new();

    public static LimitSet Parse(string yaml, string file) => new LimitSetParser().Set(yaml, file);

    private LimitSet Set(string yaml, string file)
    {
        YamlValue root = YamlValue.ParseVersioned(yaml, file, findings);
        root.AllowOnly(
            "version",
            "id",
            "name",
            "citation",
            "dates",
            "status",
            "kind",
            "ended",
            "notes",
            "caution",
            "max_attenuation_db",
            "allowed_uncertainty_db",
            "public",
            "occupational"
        );
        string id = root.Required("id")?.Text() ?? "";
        string? name = root["name"]?.Text();
        string? citation = root["citation"]?.Text();
        string? dates = root["dates"]?.Text();
        string? caution = root["caution"]?.Text();
        LimitStatus? status = Names.Parse<LimitStatus>(root["status"]?.Choice(Names.All<LimitStatus>()));
        string[] notes = [.. root["notes"]?.Items().Select(note => note.Text() ?? "") ?? []];
        LimitKind? kind = Names.Parse<LimitKind>(root["kind"]?.Choice(Names.All<LimitKind>()));
        YamlValue? ended = root["ended"] is { } end && end.AllowOnly("on", "replaced_by") ? end : null;
        DateOnly? endedOn = ended?.Required("on")?.Date();
        string? replacedBy = ended?["replaced_by"]?.Text();
        double? allowedUncertainty = root["allowed_uncertainty_db"]?.Number(0, 20);
        double? cap = root["max_attenuation_db"]?.Number(0, 100);
        LimitTable? publicTable = Table(root.Required("public"), ExposureGroup.Public);
        LimitTable? occupationalTable = Table(root["occupational"], ExposureGroup.Occupational);
        if (root["occupational"] is null)
        {
            findings.Refuse(
                root.Place.At("occupational"),
                "The set has no table for workers.",
                "Add one, or name the set it borrows: \"occupational: { borrow: icnirp-1998 }\"."
            );
        }

        findings.ThrowIfRefused();
        return new LimitSet(publicTable!, occupationalTable!)
        {
            Id = id,
            Name = name ?? id,
            Citation = citation ?? "not stated",
            Dates = dates ?? "not stated",
            Status = status ?? LimitStatus.Unverified,
            IsGuideline = kind == LimitKind.Guideline,
            EndedOn = endedOn,
            ReplacedBy = replacedBy,
            Notes = notes,
            Caution = caution,
            AllowedUncertaintyDb = allowedUncertainty,
            MaxAttenuation = cap is { } db ? Attenuation.FromDb(db) : null,
        };
    }

    private LimitTable? Table(YamlValue? table, ExposureGroup group)
    {
        if (table is null)
        {
            return null;
        }

        if (table["borrow"] is { } lender)
        {
            table.AllowOnly("borrow");
            return lender.Choice(LimitCatalogue.Ids) is { } id ? LimitCatalogue.Get(id).Table(group) with { BorrowedFrom = id } : null;
        }

        if (table["same_as"] is { } original)
        {
            table.AllowOnly("same_as", "scale", "body");
            double scale = table["scale"]?.Number(1e-6, 1e3) ?? 1;
            LimitTable? same = original.Choice(LimitCatalogue.Ids) is { } id ? LimitCatalogue.Get(id).Table(group).Scaled(scale) : null;
            return same is null ? null : same with { Body = Body(table["body"], group) ?? same.Body };
        }

        if (
            !table.AllowOnly(
                "averaging",
                "levels",
                "stimulation",
                "mixed_e_v_m",
                "pulse",
                "least_power_reduction",
                "dishes",
                "body",
                "borrow",
                "same_as"
            )
        )
        {
            return null;
        }

        return new LimitTable(Rows(table.Required("levels")), table["averaging"]?.Text() ?? "not stated")
        {
            Stimulation = table["stimulation"] is { } stimulation ? Row(stimulation) : null,
            MixedE = table["mixed_e_v_m"]?.Number(1e-6, 1e6),
            Pulse = Pulse(table["pulse"]),
            Body = Body(table["body"], group),
            LeastPowerReduction = table["least_power_reduction"]?.Number(1e-6, 1),
            ForDishes =
                table["dishes"] is { } dishes && dishes.AllowOnly("borrow") && dishes.Required("borrow") is not null
                    ? Table(dishes, group)
                    : null,
        };
    }

    private BodyScheme? Body(YamlValue? body, ExposureGroup group)
    {
        // No rule has a step above 0.4 m, or a line under 0.6 m.
        const double longestStep = 0.4;
        const double highestStart = 1.1;
        const double lowestEnd = 1.7;
        if (body is null)
        {
            return null;
        }

        if (body.IsText)
        {
            return body.Choice("none", "line") == "line" ? BodyScheme.Usual : BodyScheme.None;
        }

        body.AllowOnly("from_m", "to_m", "step_m", "below_mhz", "local");
        return new BodyScheme(
            body["from_m"]?.Number(0, highestStart) ?? BodyScheme.Usual.FromMetres,
            body["to_m"]?.Number(lowestEnd, BodyScheme.Usual.ToMetres) ?? BodyScheme.Usual.ToMetres,
            body["step_m"]?.Number(0.02, longestStep) ?? BodyScheme.Usual.StepMetres
        )
        {
            BelowMhz = body["below_mhz"]?.Number(0, HighestMhz) ?? BodyScheme.Usual.BelowMhz,
            Local = Table(body["local"], group),
        };
    }

    private static (Interval Megahertz, double Factor)? Pulse(YamlValue? pulse)
    {
        if (pulse?.AllowOnly("from_mhz", "to_mhz", "factor") != true)
        {
            return null;
        }

        Interval megahertz = Interval.Between(
            pulse["from_mhz"]?.Number(0, HighestMhz) ?? 0,
            pulse["to_mhz"]?.Number(0, HighestMhz) ?? HighestMhz
        );
        return (megahertz, pulse.Required("factor")?.Number(1, 1e9) ?? 1);
    }

    private List<LimitRow> Rows(YamlValue? levels)
    {
        List<LimitRow> rows = [];
        IReadOnlyList<YamlValue> items = levels?.Items() ?? [];
        if (levels is { IsList: true } && items.Count == 0)
        {
            findings.Refuse(levels.Place, "The table has no rows.", "Add at least one.");
        }

        LimitRow? previous = null;
        foreach (YamlValue item in items)
        {
            LimitRow? row = Row(item);
            if (row is not null && previous is not null && row.FromMhz != previous.ToMhz)
            {
                string fault = row.FromMhz > previous.ToMhz ? "a gap" : "an overlap";
                findings.Refuse(
                    item.Place.At("from_mhz"),
                    Invariant($"There is {fault}: the row before ends at {previous.ToMhz} MHz and this one starts at {row.FromMhz} MHz."),
                    "Start each row where the one before it ends."
                );
            }

            rows.AddRange(row is null ? [] : [row]);
            previous = row;
        }

        return rows;
    }

    private LimitRow? Row(YamlValue item)
    {
        if (!item.AllowOnly("from_mhz", "to_mhz", "e_v_m", "h_a_m", "b_ut", "s_w_m2", "heating_e_v_m", "heating_h_a_m", "sum", "status"))
        {
            return null;
        }

        double? from = item.Required("from_mhz")?.Number(1e-6, HighestMhz);
        double? to = item.Required("to_mhz")?.Number(1e-6, HighestMhz);
        if (from >= to)
        {
            findings.Refuse(item.Place.At("to_mhz"), "The row does not end above its start.", "Make to_mhz larger than from_mhz.");
        }

        if ((item["e_v_m"] ?? item["h_a_m"] ?? item["b_ut"] ?? item["s_w_m2"]) is null)
        {
            findings.Refuse(item.Place, "The row has no level.", "Give e_v_m, h_a_m, b_ut or s_w_m2.");
        }

        if (item["h_a_m"] is not null && item["b_ut"] is { } both)
        {
            findings.Refuse(both.Place, "The row gives the magnetic level twice.", "Keep h_a_m or b_ut.");
        }

        LimitRow row = new(from ?? 1, to ?? 1);
        row = row with
        {
            E = Formula(item["e_v_m"], row),
            H = Formula(item["h_a_m"], row) ?? Formula(item["b_ut"], row)?.Times(1 / MicroteslaPerAmperePerMetre),
            S = Formula(item["s_w_m2"], row),
            HeatingE = Formula(item["heating_e_v_m"], row),
            HeatingH = Formula(item["heating_h_a_m"], row),
            AddsEAndH = item["sum"]?.Choice("larger", "e-plus-h") == "e-plus-h",
            IsUnverified = Names.Parse<LimitStatus>(item["status"]?.Choice(Names.All<LimitStatus>())) == LimitStatus.Unverified,
        };
        return from < to ? row : null;
    }

    private PowerLaw? Formula(YamlValue? value, LimitRow row)
    {
        if (value?.Text() is not { } text)
        {
            return null;
        }

        if (PowerLaw.Parse(text) is { } law && law.At(row.FromMhz) is > 1e-12 and < 1e12 && law.At(row.ToMhz) is > 1e-12 and < 1e12)
        {
            return law;
        }

        findings.Refuse(
            value.Place,
            $"{Wording.Quote(text)} is not a formula that gives a positive level over the row.",
            "Use numbers, f (MHz), f_ghz, *, /, ^ and sqrt(), as in 1.375*sqrt(f) or 300/f^0.7."
        );
        return null;
    }
}
