using System.Diagnostics;

namespace Fieldbound.Benchmarks;

/// <summary>Times two builds of the command on the same jobs. They take turns, so that a machine whose speed drifts treats both alike.</summary>
internal static class Versus
{
    private const int ShortRegister = 2400;
    private const int LongRegister = 12_000;
    private const string OneGigabyte = "0x40000000";

    /// <summary>Is run in the repository's root.</summary>
    public static void Print(string older, string newer)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("fieldbound");
        try
        {
            foreach (Job job in Jobs(folder.FullName))
            {
                (double? Older, double? Newer)[] rounds =
                [
                    .. Enumerable
                        .Range(0, job.Rounds)
                        .Select(_ => (Seconds(older, job with { Arguments = job.OlderArguments ?? job.Arguments }), Seconds(newer, job))),
                ];
                Console.WriteLine(
                    $"{job.Name}: {Spread(rounds.Select(round => round.Older))}, and now {Spread(rounds.Select(round => round.Newer))}"
                );
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<Job> Jobs(string folder)
    {
        yield return new Job("The busy roof", 7, Assess("tests/Fieldbound.Tests/Data/busy-roof/site.yaml"));
        yield return new Job("20 antennas within 50 m", 7, Assess(Site(20, 50)));
        yield return new Job("200 antennas within 50 m", 3, Assess(Site(200, 50)));
        yield return new Job("A register of like panels", 5, Fleet(ShortRegister, areAlike: true));
        yield return new Job("A register of unlike panels", 3, Fleet(ShortRegister, areAlike: false));
        foreach ((int rows, int rounds) in ((int, int)[])[(ShortRegister, 7), (LongRegister, 3)])
        {
            yield return new Job(Invariant($"{rows} like panels, and now unlike ones"), rounds, Fleet(rows, areAlike: false))
            {
                OlderArguments = Fleet(rows, areAlike: true),
            };
        }

        if (Environment.GetEnvironmentVariable("FIELDBOUND_CORPUS") is { } corpus)
        {
            yield return new Job(
                "Natal",
                5,
                ["fleet", Path.Combine(corpus, "registers", "br_anatel_natal_2024.csv"), "--register", "anatel"]
            );
        }

        yield return new Job("2,000 antennas over 1 km², in 1 GB", 1, Assess(Site(2000, 1000))) { HeapLimit = OneGigabyte };

        static string[] Assess(string site) => ["assess", site, "--format", "json"];

        string Site(int antennas, double sideMetres)
        {
            string path = Path.Combine(folder, Invariant($"{antennas}.csv"));
            Crowd.WriteSite(antennas, sideMetres, path);
            return path;
        }

        string[] Fleet(int rows, bool areAlike)
        {
            string path = Path.Combine(folder, Invariant($"{(areAlike ? "alike" : "own")}-{rows}.csv"));
            Crowd.WriteRegister(rows, areAlike, path);
            return ["fleet", path];
        }
    }

    /// <summary>Null if the command gave no result.</summary>
    private static double? Seconds(string command, Job job)
    {
        ProcessStartInfo start = new(command, job.Arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["DOTNET_GCHeapHardLimit"] = job.HeapLimit;
        long began = Stopwatch.GetTimestamp();
        using Process run = Process.Start(start)!;
        Task errors = run.StandardError.BaseStream.CopyToAsync(Stream.Null);
        run.StandardOutput.BaseStream.CopyTo(Stream.Null);
        errors.Wait();
        run.WaitForExit();
        bool hasVerdict = run.ExitCode is 0 or 1 or 3;
        return hasVerdict ? Stopwatch.GetElapsedTime(began).TotalSeconds : null;
    }

    private static string Spread(IEnumerable<double?> times) =>
        times.Order().ToArray() is [not null, ..] sorted
            ? Invariant($"{sorted[sorted.Length / 2]:0.00} s ({sorted[0]:0.00} to {sorted[^1]:0.00})")
            : "no result";

    private sealed record Job(string Name, int Rounds, string[] Arguments)
    {
        /// <summary>If the older command is given another job.</summary>
        public string[]? OlderArguments { get; init; }

        public string? HeapLimit { get; init; }
    }
}
