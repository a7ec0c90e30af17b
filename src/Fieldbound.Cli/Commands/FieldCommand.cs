using System.CommandLine;
using System.Globalization;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Cli.Commands;

internal static class FieldCommand
{
    /// <summary>A point less deep than this is on the ground, for rounding.</summary>
    private const double BuriedMetres = 0.05;

    public static Command Create(Terminal terminal)
    {
        Command command = new(
            "field",
            """
            Writes the exposure at given points as CSV: x_m,y_m,z_m,s_w_m2,e_v_m,ratio.

            Example:
              fieldbound field site.yaml --points points.csv > exposure.csv
              fieldbound field site.yaml --points points.csv --explain
            """
        );
        SiteOptions siteOptions = new(command);
        Option<string> pointsFile = new("--points")
        {
            HelpName = "FILE",
            Description = "A table with the columns x_m, y_m and z_m.",
            Required = true,
        };
        Option<bool> explain = new("--explain")
        {
            Description = "Writes each term of each band's field at each point, as text, in place of the CSV.",
        };
        command.Add(pointsFile);
        command.Add(explain);
        command.SetAction(parsed =>
        {
            Findings findings = new();
            Site? site = findings.Attempt(() => siteOptions.ReadSite(parsed));
            Position[]? points = findings.Attempt(() => PointsFile.Read(parsed.GetRequiredValue(pointsFile), findings));
            findings.ThrowIfRefused();
            ExposureField field = new(site!, siteOptions.FieldOptionsOf(parsed));
            if (parsed.GetValue(explain))
            {
                WorkingText.Write(terminal, field, points!);
            }
            else
            {
                Write(terminal, points!, field.Evaluate(points!));
            }

            findings.Warn(field.Warnings);
            if (Array.FindAll(points!, point => !field.IsModelled(point)) is [var first, ..] tooClose)
            {
                findings.Warn(
                    "within-reach",
                    $"{tooClose.Length} of the points, the first at {first}, lie within a quarter wavelength of an antenna. No model holds there: treat them as over the limit, whatever their value."
                );
            }

            if (site!.Ground is not null && Array.FindAll(points!, point => site.HeightOf(point) < -BuriedMetres) is [var buried, ..] under)
            {
                findings.Warn(
                    "points-under-ground",
                    $"{under.Length} of the points, the first at {buried}, lie under the terrain. z_m counts from the ground at the origin, and not from the ground under each point."
                );
            }

            if (site.Places.Any(place => place.Limits is not null) || site.Buildings.Any(building => building.Limits is not null))
            {
                findings.Warn(
                    "own-limits",
                    $"Every ratio is against {site.Limits.Id}. Some places have limits of their own: give such a set with --limits, or use assess."
                );
            }

            terminal.Warn(findings.Warnings);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Write(Terminal terminal, Position[] points, Exposure[] results)
    {
        terminal.Output.Write("x_m,y_m,z_m,s_w_m2,e_v_m,ratio\n");
        Span<char> line = stackalloc char[200];
        for (int i = 0; i < points.Length; i++)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            (double x, double y, double z) = points[i];
            PowerDensity density = results[i].Density;
            line.TryWrite(
                CultureInfo.InvariantCulture,
                $"{x},{y},{z},{density.WattsPerSquareMetre},{density.VoltsPerMetre},{results[i].Ratio}\n",
                out int length
            );
            terminal.Output.Write(line[..length]);
        }
    }
}
