namespace Fieldbound.Tests.Surfaces;

/// <summary>Sites with surfaces, for tests.</summary>
internal static class Scenery
{
    public static FieldOptions Default { get; } = new();

    public static FieldOptions OverBody { get; } = new() { Averaging = Averaging.Body };

    /// <summary>An isotropic source that gives 1/r² W/m² for each unit of its strength.</summary>
    public static Site Beacon(double height, double megahertz = 2100, double strength = 1) =>
        Make.Site(Make.Eirp(megahertz, 4 * Math.PI * strength), height);

    /// <summary>A square building 20 m high, centred on the origin.</summary>
    public static Building Host(double half, SurfaceMaterial? roof = null, SurfaceMaterial? walls = null) =>
        Towns.Block("host", -half, -half, 2 * half, 20) with
        {
            RoofMaterial = roof,
            WallMaterial = walls,
        };

    public static Site With(this Site site, params Building[] buildings) => site with { Buildings = buildings };

    /// <summary>A random town of random materials, with an L-shaped roof under the antennas.</summary>
    public static Site Reflecting(this Dice dice)
    {
        Site town = dice.Town();
        Building host = new()
        {
            Id = "host",
            Footprint = Footprint.FromCorners([(-5, -6), (5.5, -6), (5.5, 1), (1, 1), (1, 7), (-5, 7)]),
            HeightMetres = town.Antennas.Min(antenna => antenna.Position.Z) - dice.Between(0.5, 4),
        };
        return town with
        {
            GroundMaterial = dice.OneOf([.. Materials.OfGround]),
            Buildings =
            [
                .. town
                    .Buildings.Append(host)
                    .Select(building =>
                        building with
                        {
                            RoofMaterial = dice.OneOf([.. Materials.OfRoof]),
                            WallMaterial = dice.OneOf<SurfaceMaterial?>(null, dice.OneOf([.. Materials.OfWall])),
                        }
                    ),
            ],
        };
    }

    /// <summary>No point, and no body that stands in a box, beats the bound of random boxes around these centres.</summary>
    public static void AssertBoxesHold(this Dice dice, Site site, Frame axes, Func<Position> centre)
    {
        ExposureField whole = new(site, OverBody);
        Box[] boxes = [.. Enumerable.Range(0, 120).Select(_ => new Box(axes.ToLocal(centre()), Half()))];
        foreach (ExposureField field in (ExposureField[])[whole.Of(Measure.Peak), whole.Of(Measure.BodyMean)])
        {
            using BoxLevel level = new(field.Radiators, axes);
            Array.ForEach(boxes, box => level.Add(box, default));
            for (int antenna = 0; antenna < field.Radiators.Length; antenna++)
            {
                level.KeepThoseReached([.. Enumerable.Range(0, boxes.Length)], antenna, threshold: 0);
            }

            Assert.All(boxes, (box, i) => Assert.InRange(field.Evaluate(PointsOf(box)).Max(value => value.Ratio), 0, level.Bound(i)));
        }

        Vector3D Half() =>
            new Vector3D(dice.LogUniform(0.05, 1), dice.LogUniform(0.05, 1), dice.LogUniform(0.05, 1)) * dice.LogUniform(0.01, 20);

        Position[] PointsOf(Box box) =>
            [
                .. Enumerable
                    .Range(0, 32)
                    .Select(_ => axes.ToWorld(box.Centre + new Vector3D(Along(box.Half.X), Along(box.Half.Y), Along(box.Half.Z)))),
            ];

        double Along(double half) => Math.Clamp(dice.Between(-2 * half, 2 * half), -half, half);
    }
}
