using NetTopologySuite.Geometries;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Tests.Zones;

public class ZoneShapeTests
{
    public static TheoryData<int> Seeds => [2, 3, 4, 5, 6, 7, 8];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_point_over_the_limit_lies_within_a_mesh_and_a_shadow(int seed)
    {
        Dice dice = new(seed);
        Site site = dice.Site();
        ExposureField field = new(site, new FieldOptions());
        Zone[] zones = ZoneSearch.FindAll(field, CancellationToken.None);
        (ZoneMesh[] meshes, Geometry[] shadows) = (
            Array.ConvertAll(zones, zone => ZoneMesh.Of(zone, 10)),
            Array.ConvertAll(zones, ZoneFootprint.Shadow)
        );

        // The points just over the limit are the ones that a shape could lose.
        Position[] over =
        [
            .. Enumerable
                .Range(0, 6000)
                .Select(_ => dice.Near(site, 100))
                .Select(point => (point, field.At(point).Ratio))
                .Where(each => each.Ratio > 1)
                .OrderBy(each => each.Ratio)
                .Take(150)
                .Select(each => each.point),
        ];

        Assert.NotEmpty(over);
        Assert.All(over, point => Assert.Contains(meshes, mesh => Winding(mesh, point) > 0.5));
        ZoneMesh envelope = ZoneEnvelope.Of(field, enoughCells: 1000);
        Assert.All(over, point => Assert.True(Winding(envelope, point) > 0.5));
        Assert.All(over, point => Assert.Contains(shadows, shadow => shadow.Covers(new Point(point.X, point.Y))));
    }

    [Fact]
    public void The_envelope_lies_close_around_a_ball_of_10_m()
    {
        ExposureField field = new(Make.Site(Make.Eirp(900, 5654.87), 80), Make.FarField);

        Assert.All(ZoneEnvelope.Of(field, enoughCells: 1000).Vertices, vertex =>
            Assert.InRange(Vector3D.Between(new Position(0, 0, 80), vertex).Length, 10, 14)
        );
    }

    [Fact]
    public void A_footprint_is_the_circle_that_the_zone_cuts_at_head_height()
    {
        // The zone is a ball of 10 m about a point 8 m up. The ground's heads cut it 6 m under its centre, and the roof's 2 m under it.
        Building building = Towns.Block("B", 0, 0, 30, 4);
        Zone zone = Make.Site(Make.Eirp(900, 5654.87), 8).Assess(Make.FarField).Antennas[0].Public;

        Dictionary<string, double> areas = ZoneFootprint
            .Of(zone, [building])
            .ToDictionary(footprint => footprint.Surface, footprint => footprint.Outline.Area);

        Assert.InRange(areas["ground"] / (Math.PI * 64), 1, 1.25);
        Assert.InRange(areas["B"] / (Math.PI * 96 / 4), 1, 1.2);
    }

    /// <summary>The solid angle of the mesh about the point, in turns (Van Oosterom and Strackee): 1 inside a closed mesh that faces out.</summary>
    private static double Winding(ZoneMesh mesh, Position point) =>
        mesh
            .Triangles.Chunk(3)
            .Sum(corners =>
            {
                (Vector3D a, Vector3D b, Vector3D c) = (Ray(corners[0]), Ray(corners[1]), Ray(corners[2]));
                double triple =
                    (a.X * ((b.Y * c.Z) - (b.Z * c.Y))) + (a.Y * ((b.Z * c.X) - (b.X * c.Z))) + (a.Z * ((b.X * c.Y) - (b.Y * c.X)));
                return Math.Atan2(
                        triple,
                        (a.Length * b.Length * c.Length) + (a.Dot(b) * c.Length) + (b.Dot(c) * a.Length) + (c.Dot(a) * b.Length)
                    ) / Math.Tau;

                Vector3D Ray(int vertex) => Vector3D.Between(point, mesh.Vertices[vertex]);
            });
}
