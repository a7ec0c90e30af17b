using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Methods.Swiss;

/// <summary>The figures of the Swiss ordinance on non-ionising radiation (NISV), and of BAFU's recommendation as changed on 2024-11-22.</summary>
internal static class Ordinance
{
    /// <summary>E = 7·√ERP/d on the sheet. It is √(30·1.64), rounded.</summary>
    public const double FieldConstant = 7;

    /// <summary>The objection radius is where the field falls to a tenth of the limit.</summary>
    public const double ObjectionConstant = 10 * FieldConstant;

    /// <summary>From this part of the installation limit, a place is normally measured after the start.</summary>
    public const double MeasuredPart = 0.8;

    public const double SectorDegrees = 90;

    /// <summary>The sheet has to show so many of the most exposed places of sensitive use: article 11.</summary>
    public const int PlacesShown = 3;

    /// <summary>No mobile network is below this.</summary>
    private const double LowestMegahertz = 380;

    public static LimitSet ExposureLimits => LimitSet.BuiltIn("switzerland");

    public static LimitSet InstallationLimits => LimitSet.BuiltIn("switzerland-installation");

    /// <summary>The least K_AA from so many sub-arrays on: annex 1, number 63.</summary>
    public static IReadOnlyList<(int SubArrays, double LeastFactor)> CorrectionFactors { get; } =
    [(64, 0.10), (32, 0.13), (16, 0.20), (8, 0.40)];

    /// <summary>Dishes and other services are no part of a mobile installation.</summary>
    public static bool IsMobile(Band band) => band.DiameterMetres is null && band.Frequency.Megahertz >= LowestMegahertz;

    /// <summary>F, by the installation limit in V/m: annex 1, number 62.</summary>
    public static double PerimeterFactor(double limit) =>
        limit switch
        {
            4 => 2.63,
            6 => 1.76,
            _ => 2.10,
        };

    /// <summary>In V/m, at the band's lowest frequency: annex 2, number 11.</summary>
    public static double ExposureLimit(Band band) =>
        band.Frequency.Megahertz switch
        {
            < 400 => 28,
            <= 2000 and var megahertz => Math.Min(61, 1.375 * Math.Sqrt(megahertz)),
            _ => 61,
        };

    /// <summary>What a roof takes, in dB.</summary>
    public static double RoofLoss(SurfaceMaterial? material) =>
        material switch
        {
            SurfaceMaterial.Metal => 20,
            SurfaceMaterial.Concrete => 15,
            SurfaceMaterial.Wood or SurfaceMaterial.Tiles => 1,
            _ => 0,
        };

    /// <summary>An array has no more sub-arrays than elements. Where its size is not given, the band's own factor stands, down to the least of all.</summary>
    public static double CorrectionFactor(Band band)
    {
        int mostSubArrays = band.ArrayColumns * band.ArrayRows ?? int.MaxValue;
        double least = CorrectionFactors
            .Where(each => each.SubArrays <= mostSubArrays)
            .Select(each => each.LeastFactor)
            .DefaultIfEmpty(1)
            .Min();
        return Math.Max(band.PowerReduction, least);
    }
}
