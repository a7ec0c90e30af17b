using System.Globalization;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Patterns;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Validation;

/// <summary>Swiss site data sheets, whose field strengths were computed with the far-field formula and a 15 dB cap.</summary>
internal static class SwissSite
{
    public static (string Place, double Published, double Computed)[] Compare(string corpus, string name)
    {
        InputFile file = InputFile.Open(Path.Combine(corpus, "patterns", "kathrein_80010664_0821_m45_02t.msi"));
        AntennaPattern pattern = PatternChecks.Accept(MsiFormat.Read(file)[0], file, new Findings());
        Site site = new()
        {
            Antennas =
            [
                .. Rows("Antennes").Select(row => new Antenna
                {
                    Id = row[2],
                    Position = new Position(Number(row[7]), Number(row[8]), Number(row[9])),
                    Azimuth = Angle.FromDegrees(Number(row[4])),
                    MechanicalTilt = Tilt.Up(Number(row[10])),
                    Bands = [new Band { Frequency = Frequency.FromMegahertz(Number(row[5])), RadiatedPower = RadiatedPower.FromErp(Power.FromWatts(Number(row[6]))), Pattern = pattern }],
                }),
            ],
        };
        ExposureField field = new(site, new FieldOptions { Model = FieldModel.FarField, MaxAttenuation = Attenuation.FromDb(15) });
        return [.. Rows("Omens").Select(row => (row[0], Number(row[4]), field.At(new Position(Number(row[1]), Number(row[2]), Number(row[3]))).Density.VoltsPerMetre))];

        IEnumerable<string[]> Rows(string table) => File.ReadLines(Path.Combine(corpus, "swiss", $"{name}_{table}.csv")).Skip(1).Select(line => line.Split(';'));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    public static string Table(string corpus) => ValidationPage.Table(
        ["Site", "Place", "Published, V/m", "`far-field`, V/m", "Difference"],
        [
            .. Compare(corpus, "GE_0002A").Select(row => Row("GE_0002A", row)),
            Row("ZH_0050A", Compare(corpus, "ZH_0050A").Where(row => row.Place != "15").MaxBy(row => Math.Abs((row.Computed / row.Published) - 1))),
        ]);

    private static string[] Row(string site, (string Place, double Published, double Computed) row) =>
        [site, row.Place, $"{row.Published}", $"{row.Computed:0.0000}", $"{(row.Computed / row.Published) - 1:+0.00%;−0.00%;0.00%}"];
}
