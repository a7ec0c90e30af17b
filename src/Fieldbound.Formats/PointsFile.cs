using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Formats;

/// <summary>Reads a table of points: x_m, y_m and z_m. Other columns are ignored.</summary>
internal static class PointsFile
{
    public static Position[] Read(string path, Findings findings)
    {
        int before = findings.ProblemCount;
        Table table = Table.Open(InputFile.Open(path), Field.OfPoints, findings);
        foreach (Field field in Field.OfPoints)
        {
            table.RequireColumn($"a column {field.Column}", field);
        }

        return findings.ProblemCount > before ? [] : [.. table.Records().Select(record => new Position(Get(record, Field.X), Get(record, Field.Y), Get(record, Field.Z)))];

        static double Get(Record record, Field field)
        {
            record.Require(field);
            return record.Number(field) ?? 0;
        }
    }
}
