using System.CommandLine;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;

namespace Fieldbound.Cli;

/// <summary>Makes the kinds of option that several commands have.</summary>
internal static class Options
{
    public static Option<string> Limits() =>
        new("--limits")
        {
            HelpName = "ID|FILE",
            Description = "A built-in limit set, or your own YAML file. Default: the site's, or icnirp-1998.",
        };

    public static Option<string> Columns() =>
        new("--columns") { HelpName = "FILE", Description = "A column map, for a table with headers of its own." };

    public static Option<string> Sheet() =>
        new("--sheet") { HelpName = "NAME", Description = "The sheet of a workbook that holds the antennas." };

    public static Option<string[]> Terrain() =>
        new("--terrain")
        {
            HelpName = "FILE",
            Description = "The ground, as GeoTIFF, an Esri ASCII grid or SRTM .hgt. For tiles, repeat it or quote a wildcard.",
        };

    public static Option<string[]> Confirm() =>
        new("--confirm") { HelpName = "ID", Description = "Vouch for the reading taken of a doubt. Repeat it for several." };

    public static Option<OutputFormat?> Format() => Choice<OutputFormat>("--format", "How to print the result. Default: text.");

    public static Option<Limits.ExposureGroup?> Group() => Choice<Limits.ExposureGroup>("--group", "Whose limits apply. Default: public.");

    public static Option<double?> Reflection(string fallback = "1") =>
        Quantity(
            "--reflection",
            $"Field factor: 1 free space, 1.6 ground, 2 full reflection. Default: {fallback}.",
            Dimension.Count,
            1,
            2,
            "1.6"
        );

    public static Option<double?> Frequency() =>
        Quantity("--frequency", "Frequency, such as 900MHz or 3.5GHz.", Dimension.Frequency, 1e-6, 3e6, "900MHz");

    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum =>
        new(name)
        {
            Description = description,
            HelpName = string.Join('|', Names.All<T>()),
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                T? choice = Names.Parse<T>(text);
                if (choice is null)
                {
                    result.AddError($"{name}: {Wording.Quote(text)} is unknown. {Wording.Suggest(text, Names.All<T>())}");
                }

                return choice;
            },
        };

    /// <summary>An option whose value carries its unit. It is returned in the dimension's base unit.</summary>
    public static Option<double?> Quantity(string name, string description, Dimension dimension, double low, double high, string example) =>
        new(name)
        {
            Description = description,
            HelpName = example,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                string? fault = Fault(text, dimension, low, high, out double value);
                if (fault is not null)
                {
                    result.AddError($"{name}: {Wording.Quote(text)} {fault} For example: {name} {example}");
                }

                return value;
            },
        };

    private static string? Fault(string text, Dimension dimension, double low, double high, out double value)
    {
        value = low;
        if (Numeral.Parse(text) is not { } numeral)
        {
            return "is not a number.";
        }

        // Only an angle may go without its unit: nobody means radians by a bare number.
        if (dimension.Find(numeral.Suffix.Length == 0 && dimension == Dimension.Angle ? "deg" : numeral.Suffix) is not { } unit)
        {
            return $"is ambiguous: its unit is missing or unknown. Use one of {dimension.UnitList}.";
        }

        if (numeral is { MayBeGrouped: true, Mark: ',' })
        {
            return "is ambiguous: the comma could be a decimal mark or group thousands.";
        }

        value = dimension.ToBase(numeral.Value, unit);
        return value >= low && value <= high ? null : Invariant($"is not from {low:G6} to {high:G6} {dimension.BaseUnit}").TrimEnd() + ".";
    }
}
