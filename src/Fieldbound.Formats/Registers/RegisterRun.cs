using System.Security.Cryptography;
using System.Text;
using Fieldbound.Fields;
using Fieldbound.Fleets;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Registers;

/// <summary>A register that has been read, with the options that it is to be screened under.</summary>
internal sealed class RegisterRun
{
    public const double FarthestNeighbourMetres = 5000;

    private readonly ScreeningOptions choices;
    private readonly CancellationToken cancellation;
    private readonly InputRecord[] inputs;
    private readonly string run;

    /// <exception cref="InputException">The options, or the table as a whole, cannot be used.</exception>
    public RegisterRun(string path, ScreeningOptions options, CancellationToken cancellation)
    {
        Check(options);
        choices = options;
        this.cancellation = cancellation;
        Register = new Register(
            path,
            MapOf(options),
            options.Sheet,
            options.Limits,
            options.WithinMetres,
            options.Confirmed,
            cancellation,
            options.Terrain
        );
        inputs = [.. Register.Inputs, .. options.LimitFile is { } limits ? [limits] : Array.Empty<InputRecord>()];
        string[] identity =
        [
            Product.NameAndVersion,
            options.Limits.Id,
            .. BasisLines().Select(fact => fact.Value),
            .. inputs.Select(input => $"{input.Sha256} {input.Reading}"),
        ];
        run = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', identity))));
    }

    public Register Register { get; }

    /// <inheritdoc cref="ScreenedRegister.FileName"/>
    public string FileName => ScreenedRegister.FileNameOf((choices.Part, choices.Parts));

    /// <exception cref="InputException">The file is something else, or is in use.</exception>
    public Journal OpenJournal(string path) => new(path, $"{run} {FileName}");

    /// <param name="journal">Keeps each finished row, and has those of earlier starts.</param>
    /// <param name="take">Is given the rows in their order, as they are finished.</param>
    /// <param name="progress">Is told the fraction that is done.</param>
    public ScreenedRegister Screen(Journal? journal, Action<FleetRow> take, IProgress<double>? progress)
    {
        List<FleetRow> rows = [];
        foreach (FleetRow row in Register.Fleet.Screen((choices.Part, choices.Parts), choices.Field, journal, progress, cancellation))
        {
            take(row);
            rows.Add(row);
        }

        return new ScreenedRegister
        {
            Sites = rows,
            Warnings = Register.Warnings,
            Part = (choices.Part, choices.Parts),
            Run = run,
            Options = [.. BasisLines()],
            Inputs = inputs,
            PassedOver = choices.Part == 1 ? Register.PassedOver : 0,
            IsOnTerrain = Register.Terrain is not null,
        };
    }

    private static void Check(ScreeningOptions options)
    {
        if (options.Part < 1 || options.Part > options.Parts)
        {
            throw new InputException(default, Invariant($"There is no part {options.Part} of {options.Parts}."), "Count the parts from 1.");
        }

        if (options.WithinMetres is not (>= 0 and <= FarthestNeighbourMetres))
        {
            throw new InputException(
                default,
                "The distance between neighbours is out of range.",
                Invariant($"Give one from 0 to {FarthestNeighbourMetres} m.")
            );
        }
    }

    private static ColumnMap? MapOf(ScreeningOptions options)
    {
        InputPlace option = new(null, null, "--register");
        return (options.Register, options.ColumnMap) switch
        {
            (null, null) => null,
            ({ } name, null) => RegisterFile.MapOf(name, option),
            (null, { } path) => ColumnMap.Read(FileStore.Disk, path, default, Field.OfAntennas, isForRegister: true),
            _ => throw new InputException(
                option,
                "A register has its own column map, and another is named.",
                "Keep --register or --columns."
            ),
        };
    }

    private IEnumerable<(string Label, string Value)> BasisLines()
    {
        Fleet fleet = Register.Fleet;
        FieldOptions options = choices.Field;
        yield return ("Limits", $"{fleet.Limits.Name}, {Names.Of(options.Group)} (status: {fleet.Limits.Standing})");
        yield return ("Model", options.Describe(fleet.Limits));
        if (options.HasSurfaces)
        {
            yield return ("Reflecting surfaces", "the ground (soil, assumed)");
        }

        if (options.Averaging == Averaging.Body)
        {
            yield return ("Averaging", "the mean over a standing body, where the limits allow it; the zones are those of the peak");
        }

        if (Register.Terrain is { } terrain)
        {
            yield return ("Terrain", terrain.Name);
        }

        yield return ("Neighbours", Invariant($"summed within {fleet.Within} m"));
        if (fleet.Unplaced > 0)
        {
            yield return (
                "No position",
                Invariant($"{fleet.Unplaced} of the sites. They are in nobody's sum, so their true neighbours may be understated")
            );
        }

        if (fleet.Confirmed.Count > 0)
        {
            yield return ("Confirmed", $"the user vouches for the reading taken of {string.Join(", ", fleet.Confirmed)}");
        }
    }
}
