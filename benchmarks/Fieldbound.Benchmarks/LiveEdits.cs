using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Fieldbound.Benchmarks;

/// <summary>Edits a site, or else the town, through a running <c>serve</c>, as the client does, and times the answers.</summary>
internal static class LiveEdits
{
    private const int Edits = 1000;
    private const int ProofEvery = 10;

    /// <param name="command">The built or published command.</param>
    /// <param name="sitePath">The site to edit.</param>
    public static async Task Run(string command, string? sitePath)
    {
        string[] arguments = sitePath is null ? ["serve", "--port", "0"] : ["serve", sitePath, "--port", "0"];
        using Process server = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
        try
        {
            using HttpClient client = new()
            {
                BaseAddress = new Uri(Regex.Match((await server.StandardOutput.ReadLineAsync())!, @"http:\S+").Value),
            };
            JsonObject draft = sitePath is null ? TownDraft() : await ServedDraft(client);
            JsonArray original = draft["site"]!["antennas"]!.DeepClone().AsArray();
            (Random random, List<double> zones, List<double> verdicts) = (new(1), [], []);
            for (int edit = 1; edit <= Edits; edit++)
            {
                Edit(draft["site"]!["antennas"]!.AsArray(), original, random);
                zones.Add(await Timed(client, "envelope", draft));
                verdicts.AddRange(edit % ProofEvery == 0 ? [zones[^1] + await Timed(client, "assess", draft)] : []);
                if (edit % 100 == 0)
                {
                    server.Refresh();
                    Console.WriteLine(Invariant($"after {edit} edits: {server.WorkingSet64 >> 20} MB"));
                }
            }

            Console.WriteLine($"zones: {Summary(zones)}\nzones and then the verdict: {Summary(verdicts)}");
        }
        finally
        {
            server.Kill();
        }
    }

    private static JsonObject TownDraft()
    {
        (JsonObject site, string buildings) = Town.Files(500);
        return new JsonObject
        {
            ["site"] = site,
            ["files"] = new JsonObject { [Town.BuildingsName] = Convert.ToBase64String(Encoding.UTF8.GetBytes(buildings)) },
        };
    }

    private static async Task<JsonObject> ServedDraft(HttpClient client)
    {
        JsonNode opened = JsonNode.Parse(await client.GetStringAsync(new Uri("api/v1/site", UriKind.Relative)))!;
        return new JsonObject { ["site"] = opened["site"]!.DeepClone(), ["files"] = opened["files"]!.DeepClone() };
    }

    /// <summary>Moves one of the page's sliders for one antenna, from where the site has it.</summary>
    private static void Edit(JsonArray rows, JsonArray original, Random random)
    {
        string? id = rows[random.Next(rows.Count)]!["id"]?.ToString();
        double part = random.NextDouble();
        (string Column, Func<double, double> Moved)[] sliders =
        [
            ("azimuth_deg", _ => 360 * part),
            ("mechanical_tilt_deg", _ => 6 * part),
            ("height_m", metres => metres + (3 * part)),
            ("power_w", watts => watts * (0.5 + part)),
        ];
        (string column, Func<double, double> moved) = sliders[random.Next(sliders.Length)];
        foreach ((JsonNode? row, JsonNode? before) in rows.Zip(original).Where(pair => pair.First!["id"]?.ToString() == id))
        {
            // A range, such as 290..410, moves as a whole.
            string[] cell = (before![column]?.ToString() ?? "0").Split("..");
            double[] ends = Array.ConvertAll(cell, end => double.Parse(end, CultureInfo.InvariantCulture));
            row![column] = string.Join("..", ends.Select(end => Invariant($"{moved(ends[0]) + end - ends[0]:0.0}")));
        }
    }

    private static string Summary(List<double> times) =>
        times.Order().ToArray() is var sorted
            ? Invariant(
                $"first {times[0]:0} ms, median {sorted[sorted.Length / 2]:0} ms, 99th percentile {sorted[(sorted.Length * 99 / 100) - 1]:0} ms"
            )
            : "";

    private static async Task<double> Timed(HttpClient client, string route, JsonObject draft)
    {
        long start = Stopwatch.GetTimestamp();
        using StringContent body = new(draft.ToJsonString(), Encoding.UTF8, "application/json");
        using HttpResponseMessage answer = await client.PostAsync(new Uri($"api/v1/{route}", UriKind.Relative), body);
        answer.EnsureSuccessStatusCode();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
