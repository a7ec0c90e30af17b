using System.ComponentModel;
using Fieldbound.Validation;
using Fieldbound.Validation.Nec;

// Computes tables of docs/validation.md again, prints them, and writes them in their places. The arguments name them; none means all.
string fullWave = Repository.At("validation", "fullwave");
string planar = Repository.At("validation", "planar");
string scenes = Repository.At("validation", "scenes");
(string Name, Func<string> Compute)[] tables =
[
    ("fullwave", () => FullWaveTables.Stored(fullWave)),
    ("planar", () => FullWaveTables.Planar(ReferenceCase.StemsIn(planar))),
    ("held-out", () => FullWaveTables.Summary(NecSet.HeldOut)),
    ("held-out-planar", () => FullWaveTables.Planar(NecSet.HeldOut.PlanarStems())),
    ("tuning", () => FullWaveTables.Summary(NecSet.Tuning)),
    ("below", () => FullWaveTables.Below(NecSet.HeldOut)),
    ("scenes", () => SceneTables.Stored(scenes)),
    ("held-out-scenes", () => SceneTables.Each(Scene.HeldOut)),
    ("terms", Ablation.Table),
    ("kernel", KernelCase.Table),
    ("feko", () => FullWaveTables.Feko(Corpus())),
    ("iec", FullWaveTables.Iec),
    ("aperture", ApertureCase.Table),
    ("ranges", RangeCase.Table),
    ("published", PublishedValue.Table),
    ("spread", () => FullWaveTables.SpreadTable(ReferenceCase.StemsIn(fullWave))),
    ("measured", () => MeasuredCells.Table(Corpus())),
    ("swiss", () => SwissSite.Table(Corpus())),
];

if (args is ["stored-scenes"])
{
    Parallel.ForEach(Scene.Stored, scene => SceneRun.WriteCase(scene, scenes, new Random(1)));
    return 0;
}

if (args is ["stored-cases"])
{
    Parallel.ForEach(Design.Named, design => NecRun.WriteCase(design, fullWave, scatter: null));
    Parallel.ForEach(PlanarDesign.Named, design => PlanarRun.WriteCase(design, planar, new Random(1)));
    return 0;
}

if (args.Except(tables.Select(table => table.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no table {unknown}. Name stored-cases or stored-scenes alone, or any of: {string.Join(", ", tables.Select(table => table.Name))}."
    );
    return 2;
}

ValidationPage page = new(Repository.At("docs", "validation.md"));
foreach ((string name, Func<string> compute) in tables.Where(table => args.Length == 0 || args.Contains(table.Name)))
{
    try
    {
        page.Replace(name, compute());
        page.Save();
    }
    catch (Win32Exception)
    {
        Console.Error.WriteLine($"nec2c is not installed: the table {name} is left as it is.");
    }
    catch (DirectoryNotFoundException missing)
    {
        Console.Error.WriteLine($"The table {name} is left as it is: {missing.Message}");
    }
}

return 0;

static string Corpus() => Repository.Corpus ?? throw new DirectoryNotFoundException("FIELDBOUND_CORPUS is not set.");
