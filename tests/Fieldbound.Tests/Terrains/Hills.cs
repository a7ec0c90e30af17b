using System.Text;

namespace Fieldbound.Tests.Terrains;

/// <summary>Terrain and pitched roofs for tests.</summary>
internal static class Hills
{
    /// <summary>Around the origin, to so many metres.</summary>
    public static Terrain Of(Func<double, double, double> altitude, double reach = 400, double cell = 4) =>
        Terrain.FromGrid(Rows(altitude, reach, cell), -reach, -reach, cell);

    /// <summary>The same as an Esri ASCII grid.</summary>
    public static string Grid(Func<double, double, double> altitude, double reach = 200, double cell = 4, double east = 0, double north = 0)
    {
        double[][] rows = Rows(altitude, reach, cell);
        StringBuilder text = new(
            Invariant($"ncols {rows.Length}\nnrows {rows.Length}\nxllcenter {east - reach}\nyllcenter {north - reach}\ncellsize {cell}\n")
        );
        foreach (double[] row in Enumerable.Reverse(rows))
        {
            text.AppendJoin(' ', row.Select(each => double.IsNaN(each) ? "-9999" : Invariant($"{each:0.###}"))).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>A slope with swells and a bank, and up to half a metre of noise in each cell.</summary>
    public static Terrain Rough(this Dice dice)
    {
        (double East, double North) rise = (dice.Between(-0.2, 0.2), dice.Between(-0.2, 0.2));
        (double Height, double Length) swell = (dice.Between(1, 8), dice.Between(8, 40));
        double bank = dice.Between(10, 60);
        double noise = dice.Between(0.05, 0.5);
        return Of(
            (x, y) =>
                500
                + (rise.East * x)
                + (rise.North * y)
                + (swell.Height * Math.Sin(x / swell.Length) * Math.Cos(y / swell.Length))
                + (x + y > bank ? 4 : 0)
                + dice.Between(0, noise),
            reach: 300,
            cell: dice.OneOf(1.5, 4)
        );
    }

    /// <summary>A house whose ridge runs along its Forward, 12 m long and 10 m wide.</summary>
    public static Building Gabled(string id, Frame at, double eaves, double ridge)
    {
        Footprint outline = Part(-5, 5);
        return new Building
        {
            Id = id,
            Footprint = outline,
            HeightMetres = ridge,
            Shape = new RoofShape([Face(-5), Face(5)], outline, ridge),
        };

        RoofFace Face(double side) =>
            new(
                Part(0, side),
                new RoofPlane(at.Origin with { Z = ridge }, (eaves - ridge) / side * at.Right.X, (eaves - ridge) / side * at.Right.Y)
            );

        Footprint Part(double from, double to) =>
            Footprint.FromCorners(
                new Vector3D[] { new(from, -6, 0), new(to, -6, 0), new(to, 6, 0), new(from, 6, 0) }
                    .Select(corner => at.ToWorld(corner))
                    .Select(each => (each.X, each.Y))
            );
    }

    /// <summary>A random site on rough ground, among gabled houses of random materials.</summary>
    public static Site Village(this Dice dice) =>
        Grounding.Of(
            dice.Site() with
            {
                Terrain = dice.Rough(),
                Buildings =
                [
                    .. Enumerable
                        .Range(0, 5)
                        .Select(i =>
                        {
                            Position middle = Frame
                                .Facing(default, Angle.FromDegrees(72 * i), default)
                                .ToWorld(new Vector3D(0, dice.LogUniform(18, 80), 0));
                            double eaves = dice.Between(3, 15);
                            return Gabled(
                                Invariant($"H{i}"),
                                Frame.Facing(middle, Angle.FromDegrees(dice.Between(0, 180)), default),
                                eaves,
                                eaves + dice.Between(1, 7)
                            ) with
                            {
                                RoofAccess = dice.OneOf(Access.Public, Access.Closed),
                                RoofMaterial = dice.OneOf<SurfaceMaterial?>(null, SurfaceMaterial.Metal),
                                WallMaterial = i == 0 ? SurfaceMaterial.Glass : null,
                            };
                        }),
                ],
            }
        );

    private static double[][] Rows(Func<double, double, double> altitude, double reach, double cell)
    {
        double[] steps = [.. Enumerable.Range(0, (int)Math.Round(2 * reach / cell) + 1).Select(i => (i * cell) - reach)];
        return [.. steps.Select(y => steps.Select(x => altitude(x, y)).ToArray())];
    }
}
