using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads the <c>report</c> section of a site file.</summary>
internal static class YamlReport
{
    private const int MaxLogoBytes = 2 << 20;

    public static ReportDetails Read(YamlValue? section, InputFile file, List<InputRecord> inputs, Findings findings) =>
        section?.AllowOnly(
            "author",
            "company",
            "contact",
            "operator",
            "reference",
            "address",
            "structure",
            "description",
            "remarks",
            "date",
            "logo"
        ) != true
            ? new()
            : new()
            {
                Author = section["author"]?.Text(),
                Company = section["company"]?.Text(),
                Contact = section["contact"]?.Text(),
                Operator = section["operator"]?.Text(),
                Reference = section["reference"]?.Text(),
                Address = section["address"]?.Text(),
                Structure = section["structure"]?.Text(),
                Description = section["description"]?.Text(),
                Remarks = section["remarks"]?.Text(),
                Date = section["date"]?.Date(),
                Logo =
                    section["logo"] is { } logo && logo.Text() is { } path
                        ? findings.Attempt(() => LogoOf(file.Store.Open(file.Beside(path), logo.Place, MaxLogoBytes), inputs))
                        : null,
            };

    private static Logo LogoOf(InputFile picture, List<InputRecord> inputs)
    {
        inputs.Add(picture.Record("logo"));
        try
        {
            return Logo.FromBytes(picture.Bytes);
        }
        catch (ArgumentException)
        {
            throw picture.Refusal("The logo is not a whole PNG or JPEG of at most 8,000 pixels a side.", "Save it as PNG.");
        }
    }
}
