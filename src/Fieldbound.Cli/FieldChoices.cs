using System.CommandLine;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;

namespace Fieldbound.Cli;

/// <summary>The options of every command that computes a field.</summary>
internal sealed class FieldChoices
{
    private readonly Option<string> limits = Options.Limits();
    private readonly Option<ExposureGroup?> group = Options.Group();
    private readonly Option<FieldModel?> model = Options.Choice<FieldModel>(
        "--model",
        "The field model. Default: auto, the only one that is safe near an antenna."
    );
    private readonly Option<double?> reflection;
    private readonly Option<Averaging?> averaging = Options.Choice<Averaging>(
        "--averaging",
        "Judge the spatial peak, or the mean over a standing body. Default: the site's, or peak."
    );
    private readonly Option<double?> cap = Options.Quantity(
        "--max-attenuation",
        "Cap on a pattern's attenuation. Default: the limit set's, or 30dB.",
        Dimension.Loss,
        0,
        120,
        "15dB"
    );

    /// <param name="command">The command to add them to.</param>
    /// <param name="usualReflection">A national method's own factor. Such a method has no surfaces and no averaging.</param>
    public FieldChoices(Command command, string? usualReflection = null)
    {
        reflection = Options.Reflection(usualReflection ?? "none; under auto, each surface reflects by its material");
        Array.ForEach<Option>([limits, group, model, reflection, cap], command.Add);
        if (usualReflection is null)
        {
            command.Add(averaging);
        }
    }

    /// <summary>The set that is named, if one is, and the file that it came from.</summary>
    public (LimitSet? Set, InputFile? File) LimitsOf(ParseResult parsed) =>
        parsed.GetValue(limits) is { } name
            ? (LimitFile.Read(FileStore.Disk, name, name, new InputPlace(null, null, limits.Name), out InputFile? file), file)
            : default;

    public double? ReflectionOf(ParseResult parsed) => parsed.GetValue(reflection);

    /// <summary>The options that were given and that a site file cannot hold, as they were typed.</summary>
    public string[] BesideSite(ParseResult parsed) =>
        [
            .. new Option[] { group, model, reflection, averaging, cap }.SelectMany(option =>
                parsed.GetResult(option)?.Tokens.Select(token => $"{option.Name} {token.Value.Replace(" ", "", StringComparison.Ordinal)}")
                ?? []
            ),
        ];

    public FieldOptions OptionsOf(ParseResult parsed) =>
        new()
        {
            Group = parsed.GetValue(group) ?? ExposureGroup.Public,
            Model = parsed.GetValue(model) ?? FieldModel.Auto,
            StatedReflection = parsed.GetValue(reflection),
            Averaging = parsed.GetValue(averaging),
            MaxAttenuation = parsed.GetValue(cap) is { } db ? Attenuation.FromDb(db) : null,
        };
}
