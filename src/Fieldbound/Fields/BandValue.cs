using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;

namespace Fieldbound.Fields;

/// <summary>What one band adds at a point or over a body, in W/m² for each watt of EIRP.</summary>
/// <param name="Direct">In free space.</param>
/// <param name="Total">With the reflections.</param>
/// <param name="Lift">For a body, the height over the feet at which the band is strongest. 0 for a point.</param>
/// <param name="Paths">The paths at that height.</param>
internal readonly record struct BandValue(double Direct, double Total, double Lift, BandPaths Paths)
{
    /// <summary>For each band of an antenna, from the kernel's tables.</summary>
    public static BandValue[] At(Radiator radiator, Position point) =>
        Of(radiator, Box.At(point), (field, antenna, image) => field.At(Polar.Of(antenna.ToLocal(image?.Middle ?? point))));

    /// <summary>For each band of an antenna.</summary>
    public static BandValue[] Of(Radiator radiator, Box box, BandPaths.Reader read, bool isPlain = false)
    {
        BandValue[] values = new BandValue[radiator.Emissions.Length];
        foreach ((double lift, double share) in radiator.Stance?.Steps ?? [(0, 1)])
        {
            BandPaths[] paths = BandPaths.Of(radiator, box, lift, read, isPlain);
            for (int band = 0; band < values.Length; band++)
            {
                values[band] = values[band].Including(paths[band], lift, share, radiator.Emissions[band].IsAveraged);
            }
        }

        return values;
    }

    private BandValue Including(BandPaths here, double lift, double share, bool isAveraged)
    {
        double total = here.Total;
        bool isStrongest = Paths is null || total > Paths.Total;
        return new BandValue(
            Stance.Including(Direct, here.Direct, share, isAveraged),
            Stance.Including(Total, total, share, isAveraged),
            isStrongest ? lift : Lift,
            isStrongest ? here : Paths!
        );
    }
}
