using System.Text;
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

namespace Fieldbound.Web.Routes;

/// <summary>Getting a site in and out.</summary>
internal static class FileRoutes
{
    public static void Map(RouteGroupBuilder api, Workbench bench, SiteOnDisk? opened)
    {
        api.MapGet("/catalogue", () => Catalogue(opened is not null))
            .WithSummary("The examples, limit sets, models, materials, methods, languages and columns.");
        api.MapGet("/examples/{name}", (string name) => Example(name)).WithSummary("An example as a draft.");
        api.MapPost("/import", (ImportRequest request) => new Importer(request).Run())
            .WithSummary("Works dropped files into a draft, and says how each was understood.");
        api.MapGet("/site", () => Served().Open()).WithSummary("The site that the server was started with, as a draft.");
        api.MapPut("/site", (SaveRequest request) =>
                new JsonObject { ["revision"] = Served().Save(bench.FilesOf(request.Draft), request.Revision, request.Overwrite) }
            )
            .WithSummary("Saves that site.")
            .ProducesProblem(StatusCodes.Status409Conflict);
        api.MapPost("/exports/{name}", (string name, Draft draft, CancellationToken cancellation) =>
                Export(name, draft, bench, cancellation)
            )
            .WithSummary(
                "One of site, result.json, plan.dxf, zones.geojson, zones.kml and zones.glb. A site that needs other files comes as a ZIP."
            );

        SiteOnDisk Served() =>
            opened ?? throw new BadHttpRequestException("The server was started without a site.", StatusCodes.Status404NotFound);
    }

    private static JsonObject Catalogue(bool hasSite) =>
        new()
        {
            ["program"] = Product.NameAndVersion,
            ["has_site"] = hasSite,
            ["examples"] = Json.Array(
                Resources.Examples.Keys.Where(path => path.EndsWith("/" + Workbench.SiteName, StringComparison.Ordinal)).Order(),
                path => path.Split('/')[0]
            ),
            ["limits"] = Json.Array(LimitSet.BuiltInIds.Select(LimitSet.BuiltIn), set => Json.Of(set, ExposureGroup.Public)),
            ["models"] = Json.Array(Names.All<FieldModel>(), name => name),
            ["materials"] = new JsonObject
            {
                ["ground"] = Json.Array(Materials.OfGround, material => Names.Of(material)),
                ["roof"] = Json.Array(Materials.OfRoof, material => Names.Of(material)),
                ["wall"] = Json.Array(Materials.OfWall, material => Names.Of(material)),
            },
            ["methods"] = Json.Array(Study.MethodNames, name => name),
            ["method_settings"] = MethodSettings(),
            ["languages"] = Json.Array(Language.Codes, code => new JsonObject { ["code"] = code, ["name"] = Language.Of(code).Name }),
            ["columns"] = Json.Array(Field.OfAntennas.Except([Field.SiteId]), field => field.Column),
        };

    /// <summary>What the page asks for, by the method's name.</summary>
    private static JsonObject MethodSettings()
    {
        JsonObject byMethod = [];
        foreach (NationalMethod method in NationalMethod.All)
        {
            byMethod[method.Name] = Json.Array(method.Settings, setting => new JsonObject
            {
                ["key"] = setting.Key,
                ["label"] = setting.Label,
                ["is_file"] = setting is not NumberSetting,
            });
        }

        return byMethod;
    }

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
