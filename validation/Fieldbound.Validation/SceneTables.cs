using Fieldbound.Validation.Nec;
using static Fieldbound.Validation.ValidationPage;

namespace Fieldbound.Validation;

/// <summary>The tables that hold the default model against NEC-2 beside a surface.</summary>
internal static class SceneTables
{
    private static readonly string[] Headers =
    [
        "Points",
        "Free space is below",
        "Default is below",
        "Of those, not in free space",
        "Median, dB",
        "Lowest, dB",
        "Body: median, dB",
        "Lowest, dB",
        "Antenna alone: median, dB",
    ];

    public static string Stored(string folder) =>
        Table(["Scene", .. Headers], ReferenceCase.StemsIn(folder).Select(stem => (string[])[Path.GetFileName(stem), .. Cells(stem)]));

    public static string Each(IReadOnlyList<Scene> scenes) =>
        Table(
            ["Antenna", "MHz", "Surface", .. Headers],
            scenes
                .Zip(NecSet.SceneStems(scenes))
                .OrderBy(each => (each.First.Setting is Setting.Wall or Setting.Corner, each.First.Material, each.First.Design.Megahertz))
                .Select(each =>
                    (string[])[AntennaOf(each.First), $"{each.First.Design.Megahertz}", SurfaceOf(each.First), .. Cells(each.Second)]
                )
                .Append(["**All**", "", "", .. Cells(NecSet.SceneStems(scenes))])
        );

    private static string[] Cells(params string[] stems)
    {
        SceneComparison[] scenes = Array.ConvertAll(stems, stem => new SceneComparison(stem));
        Comparison atPoints = Comparison.Pooled(scenes.Select(scene => scene.AtPoints));
        return
        [
            $"{atPoints.Counted}",
            $"{scenes.Sum(scene => scene.InFreeSpace.Below)}",
            $"{atPoints.Below}",
            $"{scenes.Sum(scene => scene.BelowOnlyBesideSurface)}",
            .. Excess(atPoints),
            .. Excess(Comparison.Pooled(scenes.Select(scene => scene.OverBodies))),
            Excess(Comparison.Pooled(scenes.Select(scene => scene.BothInFreeSpace)))[0],
        ];

        static string[] Excess(Comparison each) => each.Counted == 0 ? ["", ""] : [Db(each.MedianDb), Db(each.LowestDb)];
    }

    private static string AntennaOf(Scene scene) =>
        scene.Design.Build switch
        {
            Build.Collinear => "vertical collinear",
            Build.Panel => "vertical panel",
            Build.Yagi => "vertical Yagi",
            Build.SlantPanel => "45° panel",
            Build.HorizontalPanel => "horizontal panel",
            _ => "horizontal dipoles",
        };

    private static string SurfaceOf(Scene scene) =>
        scene.Setting switch
        {
            Setting.Wall => $"{scene.Material} wall",
            Setting.Corner => $"metal wall, {scene.Material}",
            _ => scene.Material,
        };
}
