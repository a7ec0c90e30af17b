using Fieldbound.Formats.Files;

namespace Fieldbound.Formats.Rasters;

/// <summary>A raster's file, on its own or in a ZIP.</summary>
/// <param name="File">Names it in errors. It holds no bytes.</param>
/// <param name="Length">In bytes.</param>
/// <param name="Open">Gives its bytes from the start. The stream can seek.</param>
/// <param name="TextBeside">Gives the text of the file of its name with another extension, if there is one.</param>
internal sealed record RasterSource(InputFile File, long Length, Func<Stream> Open, Func<string, string?> TextBeside);
