namespace Fieldbound.Benchmarks;

/// <summary>Writes tables of sector panels in which each row has an electrical tilt and beamwidths of its own, and so shares no near field.</summary>
internal sealed class Crowd
{
    private const string Header = "frequency_mhz,power_w,gain_dbi,azimuth_deg,height_m,electrical_tilt_deg,h_beamwidth_deg,v_beamwidth_deg";

    private const int Sectors = 3;
    private const int BandsOnMast = 4;
    private static readonly double[] Bands = [800, 900, 1800, 2100, 2600, 3500];

    private readonly Random random = new(1);

    /// <summary>One site, with its antennas scattered over a square of this side.</summary>
    public static void WriteSite(int antennas, double sideMetres, string path)
    {
        Crowd crowd = new();
        IEnumerable<string> rows =
            from i in Enumerable.Range(0, antennas)
            let x = sideMetres * crowd.Between(-0.5, 0.5)
            let y = sideMetres * crowd.Between(-0.5, 0.5)
            let panel = crowd.Panel(Bands[i % Bands.Length], crowd.Between(0, 360), crowd.Between(20, 40), areAlike: false)
            select Invariant($"A{i},{x:0.00},{y:0.00},{panel}");
        File.WriteAllLines(path, rows.Prepend($"id,x_m,y_m,{Header}"));
    }

    /// <summary>A register of masts far apart. With <paramref name="areAlike"/> it is the same register, with one kind of panel.</summary>
    public static void WriteRegister(int rows, bool areAlike, string path) =>
        File.WriteAllLines(path, new Crowd().Masts(areAlike).Take(rows).Prepend($"site_id,latitude,longitude,{Header}"));

    private IEnumerable<string> Masts(bool areAlike)
    {
        for (int mast = 0; ; mast++)
        {
            string where = Invariant($"{mast:000000},{Between(45, 50):0.000000},{Between(10, 18):0.000000}");
            double height = Between(15, 50);
            double turn = Between(0, 120);
            foreach (double megahertz in random.GetItems(Bands, BandsOnMast))
            {
                for (int sector = 0; sector < Sectors; sector++)
                {
                    yield return $"{where},{Panel(megahertz, turn + (120 * sector), height, areAlike)}";
                }
            }
        }
    }

    private string Panel(double megahertz, double azimuth, double height, bool areAlike)
    {
        string own = Invariant($"{Between(0, 10):0.00},{Between(55, 75):0.00},{Between(5, 12):0.00}");
        return Invariant($"{megahertz},{Between(20, 60):0.0},17,{azimuth:0.0},{height:0.0},{(areAlike ? "5,65,8" : own)}");
    }

    private double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
}
