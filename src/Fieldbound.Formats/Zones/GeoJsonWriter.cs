using System.Text.Json.Nodes;
using Fieldbound.Formats.Results;
using Fieldbound.Input;
using Fieldbound.Plans;
using Fieldbound.Sites;
using Fieldbound.Zones;
using NetTopologySuite.Geometries;

namespace Fieldbound.Formats.Zones;

/// <summary>zones.geojson.</summary>
internal static class GeoJsonWriter
{
    public static string Write(ZoneShapes shapes)
    {
        (GeoLocation origin, Assessments.Assessment assessment) = (shapes.Origin, shapes.Assessment);
        JsonArray features = [];
        foreach (
            (string antenna, string group, Zone zone, (Geometry shadow, ZoneFootprint[] footprints)) in shapes.Each(zone =>
                (ZoneFootprint.Shadow(zone), ZoneFootprint.Of(zone, assessment.Site.Buildings).ToArray())
            )
        )
        {
            JsonObject sizes = ResultFile.SizesOf(zone);
            (sizes["kind"], sizes["antenna"], sizes["group"], sizes["height_m"]) = (
                "zone",
                antenna,
                group,
                zone.Space.Own.Antenna.Position.Z
            );
            sizes["z_m"] = zone.Space.Frame.Origin.Z;
            features.Add(Feature(Polygons(shadow), sizes));
            foreach (ZoneFootprint footprint in footprints)
            {
                features.Add(
                    Feature(
                        Polygons(footprint.Outline),
                        new JsonObject
                        {
                            ["kind"] = "footprint",
                            ["antenna"] = antenna,
                            ["group"] = group,
                            ["surface"] = footprint.Surface,
                            ["height_m"] = footprint.Height,
                            ["z_m"] = footprint.Level,
                        }
                    )
                );
            }
        }

        foreach (SurfacePlan plan in assessment.Surfaces)
        {
            AddPlan(plan);
        }

        foreach (Antenna antenna in assessment.Site.Antennas)
        {
            features.Add(
                Feature(
                    Point(origin.At(antenna.Position.X, antenna.Position.Y)),
                    new JsonObject
                    {
                        ["kind"] = "antenna",
                        ["antenna"] = antenna.Id,
                        ["height_m"] = antenna.Position.Z,
                        ["z_m"] = antenna.Centre.Z,
                        ["azimuth_deg"] = antenna.MiddleAzimuth.Degrees,
                    }
                )
            );
        }

        features.Add(
            Feature(
                Point(origin.At(assessment.WorstPoint.X, assessment.WorstPoint.Y)),
                new JsonObject
                {
                    ["kind"] = "worst_point",
                    ["surface"] = assessment.Places[0].Id,
                    ["height_m"] = assessment.Places[0].HeightMetres,
                    ["z_m"] = assessment.WorstPoint.Z,
                    ["ratio"] = assessment.MaxRatio,
                    ["verdict"] = Names.Of(assessment.Verdict),
                }
            )
        );
        return Json.Compact(
            new JsonObject
            {
                ["type"] = "FeatureCollection",
                ["version"] = Json.FormatVersion,
                ["features"] = features,
            }
        );

        void AddPlan(SurfacePlan plan)
        {
            (string Name, Geometry Area)[] bands =
            [
                ("public", plan.Public.Hot),
                ("occupational", plan.Occupational.Hot),
                ("tenfold", plan.Tenfold),
            ];
            foreach ((string name, Geometry area) in bands.Where(band => !band.Area.IsEmpty))
            {
                Add(Polygons(area), "over_limit", new JsonObject { ["band"] = name });
            }

            foreach (PlanBarrier barrier in plan.Barriers)
            {
                Add(
                    Polygons(barrier.Area),
                    "barrier",
                    new JsonObject { ["group"] = Names.Of(barrier.Group), ["length_m"] = barrier.LengthMetres }
                );
            }

            foreach (Sign sign in plan.Signs)
            {
                Add(
                    Point(origin.At(sign.X, sign.Y)),
                    "sign",
                    new JsonObject { ["word"] = Names.Of(sign.Word), ["facing_deg"] = sign.FacingDegrees }
                );
            }

            foreach (Entry entry in plan.Surface.Entries)
            {
                Add(Point(origin.At(entry.X, entry.Y)), "entry", new JsonObject { ["entry"] = entry.Id });
            }

            void Add(JsonObject geometry, string kind, JsonObject properties)
            {
                properties["kind"] = kind;
                properties["surface"] = plan.Id;
                properties["z_m"] = plan.LevelMetres;
                features.Add(Feature(geometry, properties));
            }
        }

        // RFC 7946 has outer rings anticlockwise, and holes clockwise.
        JsonObject Polygons(Geometry geometry) =>
            new()
            {
                ["type"] = "MultiPolygon",
                ["coordinates"] = Json.Array(Footprint.PolygonsOf(geometry), rings =>
                    Json.Array(rings.Index(), ring =>
                        Json.Array(Prisms.Wound(ring.Item, isAnticlockwise: ring.Index == 0), corner => Pair(origin.At(corner.X, corner.Y)))
                    )
                ),
            };
    }

    public static JsonObject Feature(JsonObject? geometry, JsonObject properties) =>
        new()
        {
            ["type"] = "Feature",
            ["properties"] = properties,
            ["geometry"] = geometry,
        };

    public static JsonObject Point((double Longitude, double Latitude) at) => new() { ["type"] = "Point", ["coordinates"] = Pair(at) };

    /// <summary>Nine decimals are 0.1 mm.</summary>
    private static JsonArray Pair((double Longitude, double Latitude) at) => [Math.Round(at.Longitude, 9), Math.Round(at.Latitude, 9)];
}
