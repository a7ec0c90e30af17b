using System.Globalization;
using Fieldbound.Formats.Files;

namespace Fieldbound.Formats.Drawings;

/// <summary>One record of an ASCII DXF: its kind, and each group code with its value, up to the next code 0.</summary>
internal sealed record DxfEntity(string Kind, List<(int Code, string Value)> Groups)
{
    public (double X, double Y) Start => Point(10);

    /// <summary>The file's records in their order.</summary>
    public static List<DxfEntity> AllOf(InputFile file)
    {
        if (file.Bytes.AsSpan().StartsWith("AutoCAD Binary DXF"u8) || file.Bytes.AsSpan().StartsWith("AC1"u8))
        {
            throw file.Refusal(
                file.Bytes[1] == 'C' ? "This is a DWG, which is not read." : "This is a binary DXF, which is not read.",
                "Save it as an ASCII DXF, or as a PNG."
            );
        }

        string[] lines = file.IsText ? file.Text.ReplaceLineEndings("\n").TrimStart().Split('\n') : [];
        List<DxfEntity> all = [];
        for (int i = 0; i + 1 < lines.Length && all is not [.., { Kind: "EOF" }]; i += 2)
        {
            if (!int.TryParse(lines[i], CultureInfo.InvariantCulture, out int code))
            {
                throw all.Count == 0
                    ? NoDrawing()
                    : file.Refusal("The DXF is damaged: this line should be a group code.", "Export it again.", i + 1);
            }

            all.AddRange(code == 0 ? [new DxfEntity(lines[i + 1].Trim().ToUpperInvariant(), [])] : []);
            all.LastOrDefault()?.Groups.Add((code, lines[i + 1]));
        }

        return all switch
        {
            [] => throw NoDrawing(),
            [.., { Kind: "EOF" }] => all,
            _ => throw file.Refusal("The DXF is cut short.", "Export it again."),
        };

        Input.InputException NoDrawing() =>
            file.Refusal("This is not a drawing that can be an underlay.", "Give a PNG, a JPEG or an ASCII DXF.");
    }

    public string? Text(int code) => Groups.Find(group => group.Code == code).Value;

    public double Number(int code, double usual = 0) => Numbers(code).DefaultIfEmpty(usual).First();

    public IEnumerable<double> Numbers(int code) => Groups.Where(group => group.Code == code).Select(group => NumberOf(group.Value));

    /// <summary>By the code of its x. That of its y is 10 more.</summary>
    public (double X, double Y) Point(int code) => (Number(code), Number(code + 10));

    public (double X, double Y)[] Points(int code) => [.. Numbers(code).Zip(Numbers(code + 10))];

    public static double NumberOf(string text) =>
        double.TryParse(text.Replace(',', '.'), CultureInfo.InvariantCulture, out double value) && Math.Abs(value) < 1e15 ? value : 0;
}
