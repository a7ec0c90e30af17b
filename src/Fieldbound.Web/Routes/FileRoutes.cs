using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Results;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Methods;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;
using Fieldbound.Web.Schemas;

namespace Fieldbound.Web.Routes;

/// <summary>Getting a site in and out.</summary>
internal static class FileRoutes
{
    public static void Map(RouteGroupBuilder api, Workbench bench, SiteOnDisk? opened)
    {
        api.MapGet("/catalogue", () => CatalogueOf(opened is not null))
            .WithSummary("The examples, limit sets, models, materials, methods, languages and columns.");
        api.MapGet("/examples/{name}", (string name) => Example(name)).Produces<Imported>().WithSummary("An example as a draft.");
        api.MapPost("/import", (ImportRequest request) => new Importer(request).Run())
            .Produces<Imported>()
            .WithSummary("Works dropped files into a draft, and says how each was understood.");
        api.MapGet("/site", () => Served().Open()).Produces<Opened>().WithSummary("The site that the server was started with, as a draft.");
        api.MapPut("/site", (SaveRequest request) =>
                new Saved(Served().Save(bench.FilesOf(request.Draft), request.Revision, request.Overwrite))
            )
            .WithSummary("Saves that site.")
            .Produces<Refusal>(StatusCodes.Status409Conflict, Guard.ProblemType);
        api.MapPost("/exports/{name}", (string name, Draft draft, CancellationToken cancellation) =>
                Export(name, draft, bench, cancellation)
            )
            .ProducesFile(
                "application/yaml",
                "application/zip",
                "application/json",
                "image/vnd.dxf",
                "application/geo+json",
                "application/vnd.google-earth.kml+xml",
                "model/gltf-binary"
            )
            .WithSummary(
                "One of site, result.json, plan.dxf, zones.geojson, zones.kml and zones.glb. A site that needs other files comes as a ZIP."
            );

        SiteOnDisk Served() =>
            opened ?? throw new BadHttpRequestException("The server was started without a site.", StatusCodes.Status404NotFound);
    }

    private static Catalogue CatalogueOf(bool hasSite) =>
        new(
            Program: Product.NameAndVersion,
            HasSite: hasSite,
            Examples:
            [
                .. Resources
                    .Examples.Keys.Where(path => path.EndsWith("/" + Workbench.SiteName, StringComparison.Ordinal))
                    .Order()
                    .Select(path => path.Split('/')[0]),
            ],
            Limits:
            [
                .. LimitSet.BuiltInIds.Select(id =>
                    Json.Of(LimitSet.BuiltIn(id), ExposureGroup.Public).Deserialize<LimitsInfo>(Server.Json)!
                ),
            ],
            DefaultLimits: LimitSet.Default.Id,
            Models: Names.All<FieldModel>(),
            Materials: new MaterialNames(NamesOf(Materials.OfGround), NamesOf(Materials.OfRoof), NamesOf(Materials.OfWall)),
            Methods: [.. Study.MethodNames],
            MethodSettings: NationalMethod.All.ToDictionary(method => method.Name, SettingsOf),
            Languages: [.. Language.Codes.Select(code => new LanguageInfo(code, Language.Of(code).Name))],
            Columns: [.. Field.OfAntennas.Except([Field.SiteId]).Select(field => field.Column)],
            Meanings: ColumnMeanings.All
        );

    private static string[] NamesOf(IEnumerable<SurfaceMaterial> materials) => [.. materials.Select(material => Names.Of(material))];

    private static SettingInfo[] SettingsOf(NationalMethod method) =>
        [.. method.Settings.Select(setting => new SettingInfo(setting.Key, setting.Label, IsFile: setting is not NumberSetting))];

    private static JsonObject Example(string name) =>
        Resources
            .Examples.Where(file => file.Key.StartsWith(name + "/", StringComparison.Ordinal))
            .ToDictionary(file => file.Key[(name.Length + 1)..], file => file.Value)
            is { Count: > 0 } files
            ? Importer.Open(files, Workbench.SiteName)
            : throw new BadHttpRequestException($"There is no example {Wording.Quote(name)}.", StatusCodes.Status404NotFound);

    private static IResult Export(string name, Draft draft, Workbench bench, CancellationToken cancellation)
    {
        return name switch
        {
            "site" => Packed(bench.FilesOf(draft)),
            "result.json" => Text(ResultFile.ToJson(bench.Assess(draft, cancellation)), "application/json"),
            "zones.geojson" => Text(ZoneFiles.ToGeoJson(Located(), cancellation), "application/geo+json"),
            "zones.kml" => Text(ZoneFiles.ToKml(Located(), cancellation), "application/vnd.google-earth.kml+xml"),
            "plan.dxf" => Text(PlanFile.ToDxf(bench.Assess(draft, cancellation)), "image/vnd.dxf"),
            "zones.glb" => Results.File(ZoneFiles.ToGlb(bench.Assess(draft, cancellation), cancellation), "model/gltf-binary", name),
            _ => Results.NotFound(),
        };

        IResult Text(string text, string type) => Results.File(Encoding.UTF8.GetBytes(text), type, name);

        Assessment Located() =>
            bench.Assess(draft, cancellation) is { Site.Location: not null } assessment
                ? assessment
                : throw new InputException(
                    default,
                    "The site has no location, so it cannot be put on a map.",
                    "Give its latitude and longitude."
                );
    }

    private static IResult Packed(Dictionary<string, byte[]> files) =>
        files.Count == 1
            ? Results.File(files[Workbench.SiteName], "application/yaml", Workbench.SiteName)
            : Results.File(SiteArchive.Pack(files), "application/zip", "site.zip");
}
