using Fieldbound.Fleets;
using Fieldbound.Formats.Registers;
using Fieldbound.Input;

namespace Fieldbound.Formats;

/// <summary>Screens every station of a register, and stores the result.</summary>
public static class RegisterScreening
{
    /// <summary>Screens a table on all cores. A bad row does not stop it, and is named in the row of its station.</summary>
    /// <param name="path">CSV, TSV or a workbook.</param>
    /// <param name="options">How to read and to screen it.</param>
    /// <param name="progress">Is told the fraction that is done, from any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The options, or the table as a whole, cannot be used.</exception>
    public static ScreenedRegister Of(string path, ScreeningOptions options, IProgress<double>? progress, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new RegisterRun(path, options, cancellation).Screen(journal: null, _ => { }, progress);
    }

    /// <summary>A line for each station, in UTF-8.</summary>
    public static void WriteCsv(ScreenedRegister result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        FleetTable.WriteCsv(stream, result.Sites);
    }

    /// <summary>A point for each station.</summary>
    public static void WriteGeoJson(ScreenedRegister result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        FleetTable.WriteGeoJson(stream, result.Sites);
    }

    /// <summary>Stores one part of a register in a folder, for <see cref="Join"/>.</summary>
    /// <exception cref="InputException">The folder cannot be written.</exception>
    public static void WritePart(ScreenedRegister part, string folder)
    {
        ArgumentNullException.ThrowIfNull(part);
        Files.OutputFiles.Write(folder, [PartFile.Of(part)], overwrite: true);
    }

    /// <summary>The whole register, from the parts that a folder holds.</summary>
    /// <exception cref="InputException">A part is missing or damaged, or is of another table, other options or another release.</exception>
    public static ScreenedRegister Join(string folder) => PartFile.Join(folder);
}
