using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Formats;

/// <summary>Reads a table of points: x_m, y_m and z_m. Other columns are ignored.</summary>
internal static class PointsFile
{
    public static Position[] Read(string path, Findings findings) =>
        [.. new Table(FileStore.Disk.Open(path), Field.OfPoints, findings).Numbers().Select(row => new Position(row[0], row[1], row[2]))];
}
