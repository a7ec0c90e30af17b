namespace Fieldbound.Validation.Nec;

/// <summary>Seeded random antennas of each build, run through NEC-2 once and then kept under artifacts/nec.</summary>
/// <param name="firstSeeds">Each gives 200 antennas.</param>
/// <param name="planarSeeds">Each gives one planar array.</param>
internal sealed class NecSet(int[] firstSeeds, IEnumerable<int> planarSeeds)
{
    private static readonly string Folder = Repository.At("artifacts", "nec");

    public static IReadOnlyList<(Build Build, string Name, int Count)> Families { get; } =
    [
        (Build.Collinear, "collinear", 40),
        (Build.Panel, "panel", 80),
        (Build.SlantPanel, "45° panel", 40),
        (Build.TwoColumns, "two-column panel", 20),
        (Build.Yagi, "Yagi", 20),
    ];

    /// <summary>The antennas that the constants of the model were fitted on.</summary>
    public static NecSet Tuning { get; } = new([0, 100, 200, 300, 400, 2000], [.. Enumerable.Range(0, 12), .. Enumerable.Range(3000, 10)]);

    /// <summary>Drawn after the last change to the model of their kind. A change that is made with these in view needs new seeds.</summary>
    public static NecSet HeldOut { get; } = new([3000], Enumerable.Range(4000, 12));

    /// <summary>The cases of one build.</summary>
    public string[] Stems(Build build) =>
        Run(
            SeedsOf(build),
            seed => Design.Random(build, seed).Name,
            seed => NecRun.WriteCase(Design.Random(build, seed), Folder, new Random(seed))
        );

    /// <summary>The same antennas, with points under them.</summary>
    public string[] StemsBelow(Build build)
    {
        return Run(SeedsOf(build), seed => Named(seed).Name, seed => NecRun.WriteCaseBelow(Named(seed), Folder, new Random(seed)));

        Design Named(int seed) => Design.Random(build, seed) with { Name = Invariant($"{build}-below-{seed}") };
    }

    public string[] PlanarStems() =>
        Run(
            planarSeeds,
            seed => PlanarDesign.Random(seed).Name,
            seed => PlanarRun.WriteCase(PlanarDesign.Random(seed), Folder, new Random(seed))
        );

    /// <summary>The cases of some scenes.</summary>
    public static string[] SceneStems(IReadOnlyList<Scene> scenes) =>
        Run(Enumerable.Range(0, scenes.Count), i => scenes[i].Name, i => SceneRun.WriteCase(scenes[i], Folder, new Random(i)));

    private IEnumerable<int> SeedsOf(Build build) =>
        firstSeeds.SelectMany(first => Enumerable.Range(first, Families.Single(family => family.Build == build).Count));

    private static string[] Run(IEnumerable<int> seeds, Func<int, string> nameOf, Action<int> write)
    {
        Directory.CreateDirectory(Folder);
        return Cores.Map([.. seeds], StemOf, CancellationToken.None);

        string StemOf(int seed)
        {
            string stem = Path.Combine(Folder, nameOf(seed));
            if (!File.Exists(stem + ".points.csv"))
            {
                write(seed);
            }

            return stem;
        }
    }
}
