using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Fieldbound.Benchmarks;

switch (args)
{
    case ["register", var rows, var path]:
        Country.Write(int.Parse(rows, CultureInfo.InvariantCulture), path);
        break;
    case ["crowd", var antennas, var side, var path]:
        Crowd.WriteSite(int.Parse(antennas, CultureInfo.InvariantCulture), double.Parse(side, CultureInfo.InvariantCulture), path);
        break;
    case ["masts", var rows, ("alike" or "own") and var panels, var path]:
        Crowd.WriteRegister(int.Parse(rows, CultureInfo.InvariantCulture), panels == "alike", path);
        break;
    case ["town", var buildings, var folder]:
        Town.Write(int.Parse(buildings, CultureInfo.InvariantCulture), folder);
        break;
    case ["terrain", var side, var path]:
        Uplands.Write(int.Parse(side, CultureInfo.InvariantCulture), path);
        break;
    case ["versus", var older, var newer]:
        Versus.Print(older, newer);
        break;
    case ["ratios"]:
        KernelRatios.Print();
        break;
    case ["live", var command, .. var site]:
        await LiveEdits.Run(command, site.FirstOrDefault());
        break;
    default:
        // In process, because the project that BenchmarkDotNet would generate does not pass this repository's analyzers.
        IConfig config = DefaultConfig
            .Instance.AddJob(Job.Default.WithWarmupCount(2).WithIterationCount(5).WithToolchain(InProcessEmitToolchain.Instance))
            .AddDiagnoser(MemoryDiagnoser.Default);
        BenchmarkSwitcher.FromAssembly(typeof(KernelBenchmarks).Assembly).Run(args, config);
        break;
}
