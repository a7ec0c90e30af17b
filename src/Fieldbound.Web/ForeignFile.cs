using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Web;

/// <summary>Tells the user what a file is that the page has no use for.</summary>
internal static class ForeignFile
{
    private const string Taken =
        "We take antenna tables (XLSX, XLS, CSV), drawings (DXF, PDF, PNG, JPEG), pattern files, terrain, files of buildings, measured values and saved sites.";
    private const string AsTable = "Save its table as XLSX or CSV. ";
    private const string Unpack = "Unpack it, and drop its files. ";

    /// <summary>By how a file starts.</summary>
    private static readonly (byte[] Start, string Kind, string Remedy)[] Signatures =
    [
        ([.. "%PDF"u8], "a PDF", "The page makes an underlay of one; over the API, send it as a PNG. "),
        ([.. "{\\rtf"u8], "a text document (RTF)", AsTable),
        ([.. "Rar!"u8], "a RAR archive", Unpack),
        ([0x37, 0x7A, 0xBC, 0xAF], "a 7-Zip archive", Unpack),
        ([0x1F, 0x8B], "a gzip archive", Unpack),
        ([.. "ISO-10303"u8], "a building model (IFC or STEP)", "Export its roof plan as DXF or PDF. "),
        ([0x7F, .. "ELF"u8], "a program", ""),
        ([.. "MZ"u8, 0x90], "a program", ""),
    ];

    /// <summary>By the start of the name of an entry in a ZIP.</summary>
    private static readonly (string Entry, string Kind, string Remedy)[] Packages =
    [
        ("word/", "a Word document", AsTable),
        ("ppt/", "a PowerPoint presentation", "Save the slide with the drawing as a PDF. "),
        ("content.xml", "an OpenDocument file", AsTable),
        ("Index/Document.iwa", "a Numbers or Pages file", AsTable),
        ("doc.kml", "a Google Earth file (KMZ)", "Export its buildings as GeoJSON. "),
    ];

    /// <summary>Refuses a file that is known for nothing else, unless it may be a table or a saved site.</summary>
    public static void Check(InputFile file)
    {
        if (KindOf(file) is var (kind, remedy))
        {
            throw Refusal(file, kind, remedy);
        }
    }

    public static InputException Refusal(InputFile file, string kind, string remedy = "") =>
        file.Refusal($"This seems to be {kind}.", remedy + Taken);

    private static (string Kind, string Remedy)? KindOf(InputFile file)
    {
        if (file.IsZip)
        {
            string[] entries = Archive.Read(file, zip => zip.Entries.Select(entry => entry.FullName).ToArray());
            (_, string? packed, string advice) = Array.Find(Packages, each =>
                entries.Any(entry => entry.StartsWith(each.Entry, StringComparison.Ordinal))
            );
            return packed is null ? null : (packed, advice);
        }

        if (Array.Find(Signatures, each => file.Bytes.AsSpan().StartsWith(each.Start)) is (_, { } kind, var remedy))
        {
            return (kind, remedy);
        }

        if (file.IsCompoundFile)
        {
            return file.Bytes.AsSpan().IndexOf(System.Text.Encoding.Unicode.GetBytes("WordDocument")) >= 0
                ? ("a Word document", AsTable)
                : null;
        }

        return file.IsText ? OfText(file.Text.TrimStart()) : ("neither text nor a format that we know", "");
    }

    private static (string Kind, string Remedy)? OfText(string text)
    {
        string start = text[..Math.Min(text.Length, 1000)];
        return text switch
        {
            "" => ("an empty file", ""),
            ['<', ..] when Has("<svg") => ("an SVG drawing", "Save it as a PDF or a PNG. "),
            ['<', ..] when Has("<kml") => ("a Google Earth file (KML)", "Export its buildings as GeoJSON. "),
            ['<', ..] when Has("<html") || Has("<table") => ("a web page", AsTable),
            ['<', ..] => ("an XML file", ""),
            ['{', ..] when Has("\"max_ratio\"") || Has("\"verdict\"") => ("a result of Fieldbound", "Drop the saved site in its place. "),
            _ => null,
        };

        bool Has(string word) => start.Contains(word, StringComparison.OrdinalIgnoreCase);
    }
}
