using System.Globalization;
using Fieldbound.Formats;
using Fieldbound.Methods;
using Fieldbound.Methods.Swiss;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Validation;

/// <summary>Swiss site data sheets, whose field strengths were computed under the cap of 15 dB.</summary>
internal static class SwissSite
{
    private const string Pattern = "kathrein_80010664_0821_m45_02t.msi";
    private const double CapDb = 15;

    public static Dictionary<string, double> Filed(string corpus, string name) =>
        PlacesOf(corpus, name).ToDictionary(row => row[0], row => double.Parse(row[4], CultureInfo.InvariantCulture));

    /// <summary>Writes a sheet as a user would keep it, with the shipped column map. Returns the site file's path.</summary>
    public static string WriteSite(string corpus, string name, string folder, string morePlaces = "")
    {
        File.WriteAllBytes(Path.Combine(folder, Pattern), File.ReadAllBytes(Path.Combine(corpus, "patterns", Pattern)));
        File.WriteAllBytes(Path.Combine(folder, "antennas.csv"), File.ReadAllBytes(Path.Combine(corpus, "swiss", $"{name}_Antennes.csv")));
        File.Copy(Repository.At("examples", "maps", "swiss.yaml"), Path.Combine(folder, "map.yaml"));

        // Place 15 in Zurich lies right under an antenna. The table does not say so, but its value is that under a concrete roof.
        IEnumerable<string> places = PlacesOf(corpus, name)
            .Select(row =>
                $"  - {{ id: '{row[0]}', x_m: {row[1]}, y_m: {row[2]}, z_m: {row[3]}, wall_loss_db: {((name, row[0]) is ("ZH_0050A", "15") ? 15 : 0)} }}"
            );
        string path = Path.Combine(folder, "site.yaml");
        File.WriteAllLines(path, ["version: 1", "antennas: antennas.csv", "columns: map.yaml", "places:", .. places, morePlaces]);
        return path;
    }

    public static Row[] Compare(string corpus, string name)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("swiss");
        Site site = SiteFile.Read(WriteSite(corpus, name, scratch.FullName));
        scratch.Delete(recursive: true);
        Dictionary<string, double> filed = Filed(corpus, name);
        MethodCalculation calculation = new SwissMethod().CalculationFor(
            site,
            new MethodOptions { MaxAttenuation = Attenuation.FromDb(CapDb) }
        );
        Installation installation = new(site, calculation.FieldOptionsFor(Fields.FieldModel.FarField, default), CancellationToken.None);
        return
        [
            .. installation
                .SensitivePlaces()
                .Select(place => new Row(
                    filed[place.Id],
                    place.VoltsPerMetre,
                    place.Contributions.All(each => each.DirectionalDb == CapDb)
                )),
        ];
    }

    public static string Table(string corpus)
    {
        Row[] zurich = Compare(corpus, "ZH_0050A");
        return ValidationPage.Table(
            ["Site", "Places", "Lowest difference", "Highest difference"],
            [
                Line("GE_0002A", Compare(corpus, "GE_0002A")),
                Line("ZH_0050A, every sector at the cap", Array.FindAll(zurich, row => row.IsCapped)),
                Line("ZH_0050A, the others", Array.FindAll(zurich, row => !row.IsCapped)),
            ]
        );

        static string[] Line(string name, Row[] rows) =>
            [
                name,
                $"{rows.Length}",
                Percent(rows.Min(row => row.Computed / row.Published)),
                Percent(rows.Max(row => row.Computed / row.Published)),
            ];

        static string Percent(double ratio) => $"{ratio - 1:+0.00%;−0.00%;0.00%}";
    }

    private static IEnumerable<string[]> PlacesOf(string corpus, string name) =>
        File.ReadLines(Path.Combine(corpus, "swiss", $"{name}_Omens.csv")).Skip(1).Select(line => line.Split(';'));

    /// <summary>One place, in V/m. It is capped if every sector's directional loss is.</summary>
    internal sealed record Row(double Published, double Computed, bool IsCapped);
}
