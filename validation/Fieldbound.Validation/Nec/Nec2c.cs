using System.Diagnostics;
using System.Globalization;
using System.Numerics;

namespace Fieldbound.Validation.Nec;

/// <summary>Runs the nec2c program, and reads the tables that it prints.</summary>
internal static class Nec2c
{
    /// <summary>Z₀ in ohms.</summary>
    public const double Impedance = 120 * Math.PI;

    public static string[] Run(string cards)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("nec");
        try
        {
            File.WriteAllText(Path.Combine(scratch.FullName, "in"), cards + "EN\n");
            using Process nec = Process.Start(new ProcessStartInfo("nec2c", "-i in -o out") { WorkingDirectory = scratch.FullName })!;
            nec.WaitForExit();
            return nec.ExitCode == 0
                ? File.ReadAllLines(Path.Combine(scratch.FullName, "out"))
                : throw new InvalidOperationException("nec2c failed.");
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>The cards that ask for E and H at one point.</summary>
    public static string NearFieldCards(double x, double y, double z) =>
        Invariant($"NE 0 1 1 1 {x:0.######} {y:0.######} {z:0.######} 0 0 0\nNH 0 1 1 1 {x:0.######} {y:0.######} {z:0.######} 0 0 0\n");

    /// <summary>The rows of numbers after each line that holds the title.</summary>
    public static IEnumerable<IEnumerable<string[]>> Tables(string[] output, string title) =>
        from line in output.Index()
        where line.Item.Contains(title, StringComparison.Ordinal)
        select RowsAfter(output, line.Index);

    /// <summary>The three components, as peak amplitudes, of each near field with this title.</summary>
    public static Complex[][] Fields(string[] output, string title) =>
        [
            .. from table in Tables(output, title)
            let cells = table.First()
            select (Complex[])[Phasor(cells[3], cells[4]), Phasor(cells[5], cells[6]), Phasor(cells[7], cells[8])],
        ];

    /// <summary>The larger of E²/Z₀ and Z₀H² in W/m², from peak amplitudes.</summary>
    public static double Density(Complex[] electric, Complex[] magnetic) =>
        Math.Max(ElectricDensity(electric), Square(magnetic) * Impedance / 2);

    /// <summary>E²/Z₀ in W/m², from peak amplitudes.</summary>
    public static double ElectricDensity(Complex[] electric) => Square(electric) / Impedance / 2;

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Square(Complex[] field) => field.Sum(part => (part.Real * part.Real) + (part.Imaginary * part.Imaginary));

    private static Complex Phasor(string magnitude, string degrees) =>
        Complex.FromPolarCoordinates(Number(magnitude), double.DegreesToRadians(Number(degrees)));

    private static IEnumerable<string[]> RowsAfter(string[] output, int line) =>
        output
            .Skip(line + 1)
            .Select(text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(cells => cells.Length >= 9 && double.TryParse(cells[0], CultureInfo.InvariantCulture, out _));
}
