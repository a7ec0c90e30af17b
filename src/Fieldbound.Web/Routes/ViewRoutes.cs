using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Results;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Reports.Renderers;
using Fieldbound.Sites;
using Fieldbound.Web.Schemas;
using Fieldbound.Zones;

namespace Fieldbound.Web.Routes;

/// <summary>What the view draws. Long arrays travel as base 64 of little-endian 32-bit numbers.</summary>
internal static class ViewRoutes
{
    private const int QuickCells = 9;
    private const int EnvelopeCells = 1600;

    /// <summary>The zones that follow an edit count the reflections of so many buildings, the nearest. The scene's count all.</summary>
    private const int QuickBuildings = 3;
    private const int FineCells = 22;

    public static void Map(RouteGroupBuilder api, Workbench bench)
    {
        api.MapPost("/zones", (Draft draft, CancellationToken cancellation) => QuickZones(bench, draft, cancellation))
            .Produces<ZonesReply>()
            .WithSummary("A coarse mesh around each zone of each antenna.");
        api.MapPost("/envelope", (Draft draft, CancellationToken cancellation) => Envelope(bench, draft, cancellation))
            .Produces<EnvelopeReply>()
            .WithSummary("One coarse mesh around all the zones of each group, to follow an edit.");
        api.MapPost("/scene", (Draft draft, CancellationToken cancellation) => Scene(bench.Assess(draft, cancellation), cancellation))
            .Produces<SceneReply>()
            .WithSummary("Fine meshes, and the ground, buildings and places with their heat maps.");
        api.MapPost("/slice", (SliceRequest request) =>
                new JsonObject
                {
                    ["ratios"] = Packed(
                        HeatSurfaces.Sheet(
                            new ExposureField(bench.Read(request.Draft), request.Draft.ToFieldOptions()),
                            default(Position) + Vector(request.Corner),
                            Vector(request.Across),
                            Vector(request.Up)
                        )
                    ),
                }
            )
            .Produces<SliceReply>()
            .WithSummary("The ratio on a square grid over a plane, row by row.");
        api.MapPost("/point", (PointRequest request) => Point(SiteAt(bench, request.Draft, request.Place), request))
            .Produces<PointReply>()
            .WithSummary("The field, the ratio and the shares at a point.");
        api.MapPost("/figures", (Draft draft, CancellationToken cancellation) => Figures(bench.Assess(draft, cancellation), cancellation))
            .Produces<DrawnFigure[]>()
            .WithSummary("The plans and side views as SVG.");
    }

    private static string Packed<T>(T[] numbers)
        where T : struct => Convert.ToBase64String(MemoryMarshal.AsBytes(numbers.AsSpan()));

    private static string Packed(IEnumerable<Position> points) =>
        Packed([.. points.Select(at => new System.Numerics.Vector3((float)at.X, (float)at.Y, (float)at.Z))]);

    private static Vector3D Vector(double[] numbers) =>
        numbers is [var x, var y, var z]
            ? new Vector3D(Require.Between(x, -3e7, 3e7), Require.Between(y, -3e7, 3e7), Require.Between(z, -3e7, 3e7))
            : throw new BadHttpRequestException("A point is three numbers.");

    /// <summary>The site under the limits of one of its buildings or places.</summary>
    private static Site SiteAt(Workbench bench, Draft draft, string? place)
    {
        Site site = bench.Read(draft);
        LimitSet? own = site.Buildings.FirstOrDefault(building => building.Id == place)?.Limits
            ?? site.Places.FirstOrDefault(each => each.Id == place)?.Limits;
        return site with { Limits = own ?? site.Limits };
    }

    private static Site WithNearestBuildings(Site site) =>
        site with
        {
            Buildings = [.. site.Buildings.OrderBy(each => PlaceRules.Distance(site, each.Footprint)).Take(QuickBuildings)],
        };

    private static JsonObject Envelope(Workbench bench, Draft draft, CancellationToken cancellation)
    {
        Site site = WithNearestBuildings(bench.Read(draft));
        (Radiator[] Radiators, ZoneMesh Mesh)[] groups = Cores.Map(
            [ExposureGroup.Public, ExposureGroup.Occupational],
            whose =>
            {
                ExposureField field = new(site, draft.ToFieldOptions() with { Group = whose });
                return (field.Radiators, ZoneEnvelope.Of(field, EnvelopeCells));
            },
            cancellation
        );
        return new JsonObject
        {
            ["antennas"] = Json.Array(groups[0].Radiators, BodyOf),
            ["public"] = MeshOf(groups[0].Mesh),
            ["occupational"] = MeshOf(groups[1].Mesh),
        };
    }

    private static JsonObject QuickZones(Workbench bench, Draft draft, CancellationToken cancellation)
    {
        Site site = WithNearestBuildings(bench.Read(draft));
        ZoneSpace[] spaces =
        [
            .. from kind in Enum.GetValues<ExposureGroup>()
            let field = new ExposureField(site, draft.ToFieldOptions() with { Group = kind })
            from space in ZoneSpace.AllOf(field)
            select space,
        ];
        return new JsonObject { ["antennas"] = Antennas(spaces, Cores.Map(spaces, space => ZoneMesh.Of(space, QuickCells), cancellation)) };
    }

    /// <summary>The public zones come first, and then the occupational ones in the same order.</summary>
    private static JsonArray Antennas(ZoneSpace[] spaces, ZoneMesh[] meshes) => Json.Array(Enumerable.Range(0, spaces.Length / 2), i =>
        {
            JsonObject antenna = BodyOf(spaces[i].Own);
            antenna["public"] = MeshOf(meshes[i]);
            antenna["occupational"] = MeshOf(meshes[i + (spaces.Length / 2)]);
            return antenna;
        });

    private static JsonObject BodyOf(Radiator own) =>
        new()
        {
            ["id"] = own.Antenna.Id,
            ["position"] = Json.Of(own.Antenna.Centre),
            ["ground_m"] = own.Antenna.GroundZ,
            ["azimuth_deg"] = own.Antenna.MiddleAzimuth.Degrees,
            ["tilt_deg"] = own.Antenna.Tilts.Middle,
            ["length_m"] = 2 * own.Body.HalfLength,
            ["diameter_m"] = own.Emissions[0].Source.Dish?.Diameter,
        };

    private static JsonObject MeshOf(ZoneMesh mesh) =>
        new() { ["vertices"] = Packed(mesh.Vertices.AsEnumerable()), ["triangles"] = Packed(mesh.Triangles) };

    private static JsonObject Scene(Assessment assessment, CancellationToken cancellation)
    {
        Zone[] zones = [.. assessment.Antennas.Select(each => each.Public), .. assessment.Antennas.Select(each => each.Occupational)];
        HeatSurfaces surfaces = new(assessment);
        GroundSheet ground = new(assessment);
        (Position[] Corners, float[] Ratios)[] buildings = Cores.Map(assessment.Site.Buildings, surfaces.Of, cancellation);
        return new JsonObject
        {
            ["antennas"] = Antennas(
                [.. zones.Select(zone => zone.Space)],
                Cores.Map(zones, zone => ZoneMesh.Of(zone, FineCells), cancellation)
            ),
            ["scale"] = Json.Array(new HeatScale(assessment.MaxRatio).Classes, each => new JsonObject
            {
                ["colour"] = each.Colour,
                ["from"] = each.From,
            }),
            ["ground"] = new JsonObject
            {
                ["x_m"] = ground.Centre.X,
                ["y_m"] = ground.Centre.Y,
                ["half_m"] = ground.Reach,
                ["ratios"] = Packed(surfaces.Of(ground)),
                ["heights"] = assessment.Site.Ground is null ? null : Packed(Array.ConvertAll(ground.Points, at => (float)at.Z)),
            },
            ["buildings"] = Json.Array(assessment.Site.Buildings.Zip(buildings), each => new JsonObject
            {
                ["id"] = each.First.Id,
                ["height_m"] = each.First.HeightMetres,
                ["base_m"] = each.First.BaseZ,
                ["rings"] = Rings(each.First.Footprint),
                ["edges"] = Packed(Prisms.Edges(each.First)),
                ["corners"] = Packed(each.Second.Corners.AsEnumerable()),
                ["ratios"] = Packed(each.Second.Ratios),
            }),
            ["places"] = Json.Array(assessment.Site.Places, place => new JsonObject
            {
                ["id"] = place.Id,
                ["from_m"] = place.Heights.Low,
                ["to_m"] = place.Heights.High,
                ["base_m"] = place.Base is Ground ? null : place.Base?.At(0, 0) ?? 0,
                ["rings"] = Rings(place.Footprint),
            }),
        };

        static JsonArray Rings(Footprint footprint) =>
            Json.Array(
                footprint.Shape.Edges is [var point]
                    ?
                    [
                        [(point.X, point.Y)],
                    ]
                    : footprint.Rings,
                Json.Of
            );
    }

    private static JsonObject Point(Site site, PointRequest request)
    {
        FieldOptions options = request.Draft.ToFieldOptions();
        (ExposureField field, Position at) = Probed(
            new ExposureField(site, options),
            default(Position) + Vector(request.At),
            request.Standing
        );
        (Exposure there, Shares shares) = (field.At(at), new(field, at));
        return new JsonObject
        {
            ["at"] = Json.Of(at),
            ["is_modelled"] = field.IsModelled(at),
            ["s_w_m2"] = there.Density.WattsPerSquareMetre,
            ["e_v_m"] = there.Density.VoltsPerMetre,
            ["ratio"] = there.Ratio,
            ["measure"] = Names.Of(field.Measure),
            ["direct_w_m2"] = shares.Direct.WattsPerSquareMetre,
            ["reflected_w_m2"] = shares.Reflected.WattsPerSquareMetre,
            ["limits"] = site.Limits.Id,
            ["group"] = Names.Of(options.Group),
            ["shares"] = Json.Array(shares.BySource, ResultFile.ShareOf),
            ["operators"] = ResultFile.OperatorsOf(shares),
        };
    }

    /// <summary>The measure that decides for a person who stands on a point, and where it is taken. Any other point has its peak.</summary>
    private static (ExposureField Field, Position At) Probed(ExposureField whole, Position foot, bool isStanding)
    {
        const int steps = 40;
        if (isStanding && whole.Bodies is { } bodies && whole.IsModelled(foot))
        {
            return bodies.Deciding(foot);
        }

        ExposureField peak = whole.Of(Measure.Peak);
        Position highest = Enumerable
            .Range(0, isStanding ? steps + 1 : 1)
            .Select(i => foot with { Z = foot.Z + (Place.PersonHeight * i / steps) })
            .MaxBy(point => peak.IsModelled(point) ? peak.At(point).Ratio : double.MaxValue);
        return (peak, highest);
    }

    private static JsonArray Figures(Assessment assessment, CancellationToken cancellation)
    {
        Language say = Language.English;
        SiteViews views = SiteViews.Of(assessment, PlanFigures.WindowAround, cancellation);
        Figure[] figures =
        [
            .. views.Sheets.Select(sheet => SurfaceFigure.Of(say, assessment.Site, sheet)),
            .. assessment.Comparison is { } comparison ? [ComparisonFigure.Of(say, comparison)] : Array.Empty<Figure>(),
            PlanFigures.Surroundings(say, views),
            .. ProfileFigure.Of(say, assessment),
            .. PlanFigures.Zones(say, views),
            .. SectorFigures.Of(say, views),
            .. views.Sheets.SelectMany(sheet => sheet.Operators.Select(area => SurfaceFigure.Of(say, assessment.Site, sheet, area))),
        ];
        return Json.Array(figures, figure => new JsonObject { ["caption"] = figure.Caption, ["svg"] = HtmlRenderer.RenderSvg(figure) });
    }
}
