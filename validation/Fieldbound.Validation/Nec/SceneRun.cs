using System.Text;

namespace Fieldbound.Validation.Nec;

/// <summary>Runs nec2c on a scene at 100 W, with its surfaces and without, and writes a case: a site file, its antenna, and the points.</summary>
internal static class SceneRun
{
    /// <summary>Each spot has this many heights, from 0.2 to 2 m.</summary>
    public const int HeightsPerSpot = 31;

    private const int Spots = 48;

    /// <summary>NEC-2 has one plane. The site file lifts a roof or a wall's scene so high that the ground under it adds little.</summary>
    private const double RoofLevel = 20;
    private const double WallLevel = 300;

    private const double RoofSouth = -1;

    /// <summary>The side of a wire grid's cells, in wavelengths.</summary>
    private const double GridStep = 0.125;

    public static void WriteCase(Scene scene, string folder, Random random)
    {
        (double X, double Y, double Z)[] points =
        [
            .. from spot in Enumerable.Range(0, Spots).Select(_ => Spot(scene, random))
            from step in Enumerable.Range(0, HeightsPerSpot)
            select (spot.X, spot.Y, Math.Round(0.2 + (0.06 * step), 2)),
        ];
        string stem = Path.Combine(folder, scene.Name);
        NearField[] free = NecRun.WritePattern(scene.Design, stem, points.Select(point => FromAntenna(scene, point)));
        NearField[] fields = NearField.Read(
            Nec2c.Run(Cards(scene) + NearField.Cards(points.Select(point => InModel(scene, point)))),
            scene.Setting == Setting.Corner ? 2 * NecRun.Watts : NecRun.Watts
        );
        double level = scene.Setting switch
        {
            Setting.Roof or Setting.SmallRoof => RoofLevel,
            Setting.Wall => WallLevel,
            _ => 0,
        };
        NecRun.WriteTable(scene.Design, stem, level + scene.Height, scene.Azimuth);
        File.WriteAllText(stem + ".yaml", $"version: 1\nantennas: {scene.Name}.csv\n{Surfaces(scene)}\n");
        IEnumerable<string> rows = points.Select(
            (point, i) =>
                Invariant($"{point.X},{point.Y},{point.Z + level:0.##},{fields[i].Larger:G4},{fields[i].Electric:G4},{free[i].Larger:G4}\n")
        );
        File.WriteAllText(stem + ".points.csv", "x_m,y_m,z_m,reference_w_m2,electric_w_m2,free_space_w_m2\n" + string.Concat(rows));
    }

    /// <summary>From 0.8 to 20 m away, mostly in front. Around a small roof, from its middle to 4 m past its edges.</summary>
    private static (double X, double Y) Spot(Scene scene, Random random)
    {
        if (scene.Setting == Setting.SmallRoof)
        {
            double east = random.Next(2) == 0 ? 0 : (scene.RoofHalfWidth + 2) * random.NextDouble();
            return (Math.Round(east, 2), Math.Round(double.Lerp(scene.RoofNorth / 2, scene.RoofNorth + 4, random.NextDouble()), 2));
        }

        double range = 0.8 * Math.Pow(20 / 0.8, random.NextDouble());
        double aside = (random.Next(4) == 0 ? 360 : 120) * (random.NextDouble() - 0.5);
        (double sin, double cos) = double.SinCosPi((scene.Azimuth + aside) / 180);
        (double x, double y) = (Math.Round(range * sin, 2) + 0.0, Math.Round(range * cos, 2) + 0.0);
        bool isBehindWall = scene.Setting is Setting.Wall or Setting.Corner && y < 0.1 - scene.WallDistance;
        return isBehindWall ? Spot(scene, random) : (x, y);
    }

    private static (double X, double Y, double Z) FromAntenna(Scene scene, (double X, double Y, double Z) point)
    {
        (double sin, double cos) = double.SinCosPi(scene.Azimuth / 180);
        return ((point.X * cos) - (point.Y * sin), (point.X * sin) + (point.Y * cos), point.Z - scene.Height);
    }

    /// <summary>A wall lies in the model's plane y = 0. Alone it is NEC's ground, so the scene is laid on its side.</summary>
    private static (double X, double Y, double Z) InModel(Scene scene, (double X, double Y, double Z) point) =>
        scene.Setting == Setting.Wall
            ? (point.X, -point.Z, point.Y + scene.WallDistance)
            : (point.X, point.Y + scene.WallDistance, point.Z);

    private static string Cards(Scene scene)
    {
        WireModel model = new(scene.Design);
        string placed = Invariant($"CE\n{model.Wires}GM 0 0 0 0 {-scene.Azimuth} 0 {scene.WallDistance} {scene.Height} 0\n");
        string plane = $"GE -1\n{GroundCard(scene)}";
        string frequency = Invariant($"FR 0 1 0 0 {scene.Design.Megahertz} 0\n");
        return scene.Setting switch
        {
            Setting.Wall => $"{placed}GM 0 0 90 0 0 0 0 0 0\n{plane}{frequency}{model.Sources()}",
            Setting.Corner => Invariant(
                $"{placed}GX {model.WireCount} 010\n{plane}{frequency}{model.Sources()}{model.Sources(model.WireCount, -1)}"
            ),
            Setting.SmallRoof => $"{placed}{Grid(scene)}GE 0\n{frequency}{model.Sources()}",
            _ => $"{placed}{plane}{frequency}{model.Sources()}",
        };
    }

    /// <summary>ITU-R P.2040, table 3, carried on below 1 GHz. Soil is its medium dry ground.</summary>
    private static string GroundCard(Scene scene)
    {
        double f = scene.Design.Megahertz / 1000;
        return scene.Material switch
        {
            "metal" => "GN 1\n",
            "concrete" => Invariant($"GN 0 0 0 0 5.24 {0.0462 * Math.Pow(f, 0.7822):0.######}\n"),
            _ => Invariant($"GN 0 0 0 0 {15 * Math.Pow(f, -0.1):0.###} {0.035 * Math.Pow(f, 1.63):0.######}\n"),
        };
    }

    /// <summary>Wires as thick as the equal-area rule asks: the side of a cell over 2π.</summary>
    private static string Grid(Scene scene)
    {
        double step = GridStep * 299.792458 / scene.Design.Megahertz;
        int across = (int)Math.Ceiling(2 * scene.RoofHalfWidth / step);
        int along = (int)Math.Ceiling((scene.RoofNorth - RoofSouth) / step);
        double radius = step / Math.Tau;
        StringBuilder cards = new();
        for (int i = 0; i <= across; i++)
        {
            double x = scene.RoofHalfWidth * ((2.0 * i / across) - 1);
            cards.Append(Invariant($"GW 0 {along} {x:0.######} {RoofSouth} 0 {x:0.######} {scene.RoofNorth} 0 {radius:0.####}\n"));
        }

        for (int j = 0; j <= along; j++)
        {
            double y = double.Lerp(RoofSouth, scene.RoofNorth, (double)j / along);
            cards.Append(
                Invariant($"GW 0 {across} {-scene.RoofHalfWidth} {y:0.######} 0 {scene.RoofHalfWidth} {y:0.######} 0 {radius:0.####}\n")
            );
        }

        return cards.ToString();
    }

    private static string Surfaces(Scene scene) =>
        scene.Setting switch
        {
            Setting.Ground => $"ground: {{ material: {scene.Material} }}",
            Setting.Roof => Block(500, -500, 500, RoofLevel, $"roof_material: {scene.Material}"),
            Setting.SmallRoof => Block(scene.RoofHalfWidth, RoofSouth, scene.RoofNorth, RoofLevel, "roof_material: metal"),
            Setting.Wall => Block(500, -100, -scene.WallDistance, 2 * WallLevel, $"wall_material: {scene.Material}"),
            _ => $"ground: {{ material: {scene.Material} }}\n" + Block(500, -100, -scene.WallDistance, WallLevel, "wall_material: metal"),
        };

    private static string Block(double east, double south, double north, double height, string material) =>
        Invariant(
            $"buildings:\n  - {{ id: B, polygon: [[{-east}, {south}], [{east}, {south}], [{east}, {north}], [{-east}, {north}]], height_m: {height}, {material} }}"
        );
}
