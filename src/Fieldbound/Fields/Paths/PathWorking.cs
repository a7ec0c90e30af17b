using Fieldbound.Fields.Models;
using Fieldbound.Input;

namespace Fieldbound.Fields.Paths;

/// <summary>Writes the terms of one band's reflected rays.</summary>
internal static class PathWorking
{
    /// <summary>Numbers the rays that count, from the strongest, and gives the formula of their sum.</summary>
    public static string Write(BandPaths paths, Worksheet sheet)
    {
        List<string> straight = ["√S_d"];
        List<string> bounced = [];
        List<string> coherent = [];
        foreach ((int index, BandPaths.Reflected each) in paths.Counted.Index())
        {
            string n = Invariant($"{index + 1}");
            Write(each, n, sheet);
            string field = $"√S_r{n}";
            (each.Ray.Level is null ? straight : bounced).Add(field);
            if (each.Ray.Level is not null)
            {
                coherent.Add(each.Coherence < 1 ? $"c{n}·{field}" : field);
            }
        }

        return coherent.SequenceEqual(bounced)
            ? $"{Sum([.. straight, .. bounced])}²"
            : $"{Sum(straight)}² + {Sum(bounced)}² + 2·{Sum(straight)}·{Sum(coherent)}";

        static string Sum(List<string> terms) => $"({string.Join(" + ", terms)})";
    }

    private static void Write(BandPaths.Reflected each, string n, Worksheet sheet)
    {
        Ray ray = each.Ray;
        Phrase surfaces = Phrase.Join(" + ", ray.Mirrors.Select(mirror => mirror.Surface.Words));
        sheet.DensityPerWatt($"S_i{n}", $"The free-space field at the mirror point in {surfaces}", "", each.AtImage);
        if (ray.Level is not null)
        {
            sheet.Add($"α{n}", "The grazing angle at the level surface", "", Degrees(ray.LevelSine), "°");
        }

        if (ray.Wall is not null)
        {
            sheet.Add($"β{n}", "The grazing angle at the wall", "", Degrees(ray.WallSine), "°");
        }

        sheet.Add($"Γ{n}", "The reflection coefficient, for the worse polarisation", "", each.Coefficient, "");
        sheet.Add($"w{n}", "What the surface's edges leave of it", "", ray.Weight, "");
        sheet.DensityPerWatt($"S_r{n}", "The reflected ray alone", $"(w{n}·Γ{n})²·S_i{n}", each.Field * each.Field);
        if (each.Coherence < 1)
        {
            sheet.Add($"c{n}", "What a mean over the body leaves of the standing wave", "", each.Coherence, "");
        }

        static double Degrees(double sine) => double.RadiansToDegrees(Math.Asin(Math.Min(1, sine)));
    }
}
