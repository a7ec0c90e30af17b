using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Assessments.Measurements;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Methods;
using Fieldbound.Quantities;
using Fieldbound.Reports;
using Fieldbound.Sites;
using Fieldbound.Web.Schemas;

namespace Fieldbound.Web.Routes;

/// <summary>The commands, with the commands' JSON.</summary>
internal static class ResultRoutes
{
    private const string DocxType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

    public static void Map(RouteGroupBuilder api, Workbench bench)
    {
        api.MapPost("/assess", (Draft draft, CancellationToken cancellation) =>
                Json.Versioned(ResultFile.Of(bench.Assess(draft, cancellation)))
            )
            .Produces<AssessReply>()
            .WithSummary("As the assess command.");
        api.MapPost("/fix", (Draft draft, CancellationToken cancellation) => Fix(draft, bench.Read(draft), cancellation))
            .Produces<FixReply>()
            .WithSummary("As the fix command. Each option also has the changed site.");
        api.MapPost("/compare", (Draft draft, CancellationToken cancellation) => Compare(draft, bench.Read(draft), cancellation))
            .Produces<CompareReply>()
            .WithSummary("As the compare command, for the values that the site names under measurements.");
        api.MapPost("/method", (StudyRequest request, CancellationToken cancellation) =>
                Json.Versioned(JsonOf(StudyOf(bench, request.Draft, request.Method, cancellation), cancellation))
            )
            .Produces<MethodReply>()
            .WithSummary("As the method command.");
        api.MapPost("/distance", (DistanceRequest request) => Distance(request))
            .Produces<DistanceReply>()
            .WithSummary("As the distance command.");
        api.MapPost("/report", (ReportRequest request, CancellationToken cancellation) => ReportOf(bench, request, cancellation))
            .ProducesFile("application/pdf", DocxType, "text/html")
            .WithSummary("The report of the assessment, or of a method.");
        api.MapPost("/signs", (SignsRequest request, CancellationToken cancellation) =>
                Results.File(
                    SignFile.ToPdf(bench.Assess(request.Draft, cancellation), new ReportOptions { Language = request.Language }),
                    "application/pdf",
                    "signs.pdf"
                )
            )
            .ProducesFile("application/pdf")
            .WithSummary("The signs, ready to print.");
    }

    private static JsonObject Compare(Draft draft, Site site, CancellationToken cancellation) =>
        Json.Versioned(FilingJson.Of(site, Comparison.Of(site, draft.ToFieldOptions(), cancellation)));

    private static JsonObject Fix(Draft draft, Site site, CancellationToken cancellation)
    {
        Remedy remedy = Remedy.Of(site, draft.ToFieldOptions(), null, cancellation);
        JsonObject result = FixJson.Of(site, remedy);
        foreach ((FixOption option, JsonNode? json) in remedy.Options.Zip(result["options"]!.AsArray()))
        {
            json!["site"] = option.Change.Parts.Aggregate(SiteDocument.Of(option.Noted, draft.Site, MemoryStore.Tidy), (document, part) =>
                WithClosures(document, site, part)
            );
            json["site"]!.AsObject().Remove("measurements");
        }

        return Json.Versioned(result);
    }

    private static JsonObject WithClosures(JsonObject document, Site site, Change change)
    {
        string access = Names.Of(change.Access);
        JsonArray buildings = document["buildings"] as JsonArray ?? (document["buildings"] is { } one ? [one.DeepClone()] : []);
        JsonArray places = document["places"] as JsonArray ?? [];
        foreach (string id in change.Areas)
        {
            if (site.Places.Select(place => place.Id).ToList().IndexOf(id) is >= 0 and var index)
            {
                places[index]!["access"] = access;
                continue;
            }

            buildings.Add(new JsonObject { ["id"] = id, ["roof"] = access });
        }

        if (change.Fence is { } fence)
        {
            places.Add(
                new JsonObject
                {
                    ["id"] = fence.Id,
                    ["polygon"] = Json.Of(fence.Footprint.Polygons.First()[0][..^1]),
                    ["access"] = access,
                }
            );
        }

        foreach (Place enclosed in change.Enclosed)
        {
            places.Add(FixJson.Of(enclosed));
        }

        document["buildings"] = buildings.DeepClone();
        document["places"] = places.DeepClone();
        return SiteDocument.WithBuildingsOnce(document);
    }

    private static JsonObject JsonOf(Study study, CancellationToken cancellation) =>
        AssessedStudy.IsNeededFor(study) ? StudyJson.Of(AssessedStudy.Of(study, cancellation)) : StudyJson.Of(study);

    private static Study StudyOf(Workbench bench, Draft draft, StudyOptions asked, CancellationToken cancellation)
    {
        NationalMethod method = NationalMethod.Named(asked.Name);
        Findings findings = new();
        MemoryStore store = bench.StoreOf(draft);
        FieldOptions field = draft.ToFieldOptions();
        InputFile? sar = asked.SarTable is null ? null : store.Open(asked.SarTable);
        MethodOptions options = new()
        {
            Group = method.ReadsGroup ? field.Group : ExposureGroup.Public,
            Reflection = draft.Options?.Reflection,
            MaxAttenuation = field.MaxAttenuation,
            MainLobeWidth = asked.MainLobeWidthDeg is { } width ? Angle.FromDegrees(MethodSetting.MainLobeWidth.InRange(width)) : null,
            StandingLevelMetres = MethodSetting.StandingLevel.InRange(asked.StandingLevelM ?? 0),
            DistanceMetres = asked.DistanceM is { } range ? MethodSetting.Distance.InRange(range) : null,
            OffAxis = Angle.FromDegrees(asked.AngleDeg ?? 0),
            SarTable = sar is null ? null : SarTableFile.Read(sar, findings),
        };
        findings.ThrowIfRefused();
        Site site = Workbench.Read(draft.Site, store, heightIsOptional: !method.NeedsHeights);
        return Study.Of(method.Name, SarTableFile.Noted(site, sar, findings), options, cancellation);
    }

    private static IResult ReportOf(Workbench bench, ReportRequest request, CancellationToken cancellation)
    {
        ReportOptions wording = request.Language is { } code
            ? new() { Language = code, Date = request.Date }
            : new() { Date = request.Date };
        Report report = request.Method is { } method
            ? Report.Of(StudyOf(bench, request.Draft, method, cancellation), wording, cancellation)
            : Report.Of(bench.Assess(request.Draft, cancellation), wording, cancellation);
        string type = request.Format switch
        {
            ReportFormat.Pdf => "application/pdf",
            ReportFormat.Docx => DocxType,
            _ => "text/html; charset=utf-8",
        };
        return Results.File(report.As(request.Format), type, $"report.{Names.Of(request.Format)}");
    }

    private static JsonObject Distance(DistanceRequest request)
    {
        Gain? gain = request.GainDbi is { } dbi ? Gain.FromDbi(Require.Between(dbi, -50, 90)) : null;
        RadiatedPower radiated = (request.PowerW, gain, request.EirpW, request.ErpW, request.LossDb) switch
        {
            ({ } watts, { } known, null, null, var loss) => RadiatedPower.FromTransmitter(Watts(watts), known, Attenuation.FromDb(loss)),
            (null, null, { } eirp, null, 0) => RadiatedPower.FromEirp(Watts(eirp)),
            (null, null, null, { } erp, 0) => RadiatedPower.FromErp(Watts(erp)),
            _ => throw new InputException(
                default,
                "It is not clear what is radiated.",
                "Give a power with a gain, or an EIRP or ERP with no gain and no loss."
            ),
        };
        BeamDistance.Query query = new(
            Frequency.FromMegahertz(request.FrequencyMhz),
            radiated,
            request.Limits is null ? LimitSet.Default : LimitSet.BuiltIn(request.Limits)
        )
        {
            Gain = gain,
            SizeMetres = request.SizeM is { } size ? Require.Between(size, 1e-3, 1e3) : null,
            Duty = Require.Between(request.Duty, 1e-9, 1),
            Reflection = Require.Between(request.Reflection, 1, 2),
            Group = request.Group,
            OwnLimit = request.LimitVM is { } level ? PowerDensity.FromVoltsPerMetre(Require.Between(level, 1e-6, 1e6)) : null,
        };
        BeamDistance distance = BeamDistance.Of(query);
        return Json.Versioned(DistanceJson.Of(query, distance, distance.Warnings));

        static Power Watts(double watts) => Power.FromWatts(Require.Between(watts, 0, 1e12));
    }
}
