using System.Globalization;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>What a <see cref="RowChange"/> acts on. Site files store these names. Lengths are in metres, angles in degrees.</summary>
internal enum RowQuantity
{
    Power,
    Height,
    X,
    Y,
    Azimuth,
    MechanicalTilt,
    ElectricalTilt,
    SteeringTilt,
    HorizontalWidth,
    VerticalWidth,

    /// <summary>A panel's length or a dish's diameter.</summary>
    Size,

    /// <summary>In MHz.</summary>
    Frequency,

    /// <summary>The height counts from the roof under the antenna. It has no amount.</summary>
    OnRoof,

    /// <summary>No power reduction applies. It has no amount.</summary>
    NoPowerReduction,

    /// <summary>The beam may point anywhere. It has no amount.</summary>
    AnyDirection,

    /// <summary>Nothing says what the row would be. It has no amount.</summary>
    Unknown,
}

/// <summary>
/// How one value of a row differs under another reading. It is relative where it can be, so that it still holds after an edit.
/// </summary>
/// <param name="Quantity">The value.</param>
/// <param name="Operation">One of * + and =.</param>
/// <param name="Amount">The factor, the step or the new value. A range widens a direction or a frequency.</param>
internal sealed record RowChange(RowQuantity Quantity, char Operation = '=', Interval Amount = default)
{
    private const double LargestAmount = 1e15;

    public static RowChange Unknown { get; } = new(RowQuantity.Unknown);

    public static RowChange AnyDirection { get; } = new(RowQuantity.AnyDirection);

    /// <summary>Whether the field is nowhere lower than before.</summary>
    public bool OnlyRaises =>
        Quantity switch
        {
            RowQuantity.Power => Operation == '*' && Amount.Low >= 1,
            RowQuantity.Azimuth when Amount.High - Amount.Low >= 360 => true,
            RowQuantity.Azimuth or RowQuantity.MechanicalTilt => Operation == '+' && Amount.Nearest == 0,
            _ => Quantity is RowQuantity.NoPowerReduction or RowQuantity.AnyDirection or RowQuantity.Unknown,
        };

    public static RowChange Times(RowQuantity quantity, double factor) =>
        new(quantity, '*', Interval.Around(Math.Min(factor, LargestAmount), 0));

    public static RowChange Plus(RowQuantity quantity, double step) => new(quantity, '+', Interval.Around(step, 0));

    public static RowChange Set(RowQuantity quantity, double value) => new(quantity, '=', Interval.Around(value, 0));

    /// <summary>Reads "power * 4", "azimuth + -20..20" or "any-direction". Null if the text is anything else.</summary>
    public static RowChange? Parse(string text)
    {
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        RowQuantity? quantity = Names.Parse<RowQuantity>(words.FirstOrDefault());
        if (quantity >= RowQuantity.OnRoof)
        {
            return words.Length == 1 ? new RowChange(quantity.Value) : null;
        }

        if (quantity is null || words is not [_, "*" or "+" or "=", string amount])
        {
            return null;
        }

        double[] ends = Array.ConvertAll(amount.Split("..", 2), NumberIn);
        bool isValid = Array.TrueForAll(ends, end => Math.Abs(end) <= LargestAmount);
        return isValid ? new RowChange(quantity.Value, words[1][0], new Interval(ends[0], ends[^1])) : null;

        static double NumberIn(string end) =>
            double.TryParse(end, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }

    /// <param name="row">An antenna with one band.</param>
    /// <param name="site">Its site.</param>
    /// <returns>Null if nothing says what the row would be.</returns>
    public Antenna? ApplyTo(Antenna row, Site site) =>
        Quantity switch
        {
            RowQuantity.Unknown => null,
            RowQuantity.OnRoof => OnRoof(row, site),
            RowQuantity.AnyDirection => row.InAnyDirection(),
            RowQuantity.X => row with { Position = row.Position with { X = Changed(row.Position.X) } },
            RowQuantity.Y => row with { Position = row.Position with { Y = Changed(row.Position.Y) } },
            RowQuantity.Height => WithHeight(row),
            RowQuantity.Azimuth => WithAzimuth(row),
            RowQuantity.MechanicalTilt => WithMechanicalTilt(row),
            RowQuantity.ElectricalTilt when row.Bands[0].DiameterMetres is not null => row,
            _ => row with { Bands = [ApplyTo(row.Bands[0])] },
        };

    public override string ToString()
    {
        string amount = Amount.Half == 0 ? Invariant($"{Amount.Low:R}") : Invariant($"{Amount.Low:R}..{Amount.High:R}");
        return Quantity >= RowQuantity.OnRoof ? Names.Of(Quantity) : $"{Names.Of(Quantity)} {Operation} {amount}";
    }

    /// <summary>With nothing else around, the ground stands for the roof. Among other things, the roof's level has to be known.</summary>
    private static Antenna? OnRoof(Antenna row, Site site)
    {
        if (row.Roof is not null || site.Buildings.Count + site.Places.Count == 0)
        {
            return row;
        }

        Building? under = site
            .Buildings.Where(building => building.Footprint.Shape.Contains(row.Position.X, row.Position.Y))
            .MaxBy(building => building.HeightMetres);
        return under is null ? null : row.OnRoofOf(under);
    }

    private static Tilt Limited(double degreesDown) => Tilt.Down(Math.Clamp(degreesDown, -90, 90));

    private double Changed(double value) => Changed(Interval.Around(value, 0)).High;

    private Interval Changed(Interval value) =>
        Operation switch
        {
            '*' => Interval.Between(value.Low * Amount.Low, value.High * Amount.High),
            '+' => new Interval(value.Low + Amount.Low, value.High + Amount.High),
            _ => Amount,
        };

    private Antenna WithHeight(Antenna row)
    {
        double roof = row.RoofMetres;
        return row with { Position = row.Position with { Z = roof + Math.Max(0, Changed(row.Position.Z - roof)) } };
    }

    private Antenna WithAzimuth(Antenna row)
    {
        Interval azimuths = Changed(new Interval(row.Azimuth.Degrees, row.Azimuth.Degrees + row.AzimuthSpan));
        return row with
        {
            Azimuth = Angle.FromDegrees(azimuths.Low),
            AzimuthTo = azimuths.Half == 0 ? null : Angle.FromDegrees(azimuths.High),
        };
    }

    private Antenna WithMechanicalTilt(Antenna row)
    {
        Interval tilts = Changed(row.Tilts);
        return row with { MechanicalTilt = Limited(tilts.Low), MechanicalTiltTo = tilts.Half == 0 ? null : Limited(tilts.High) };
    }

    private Band ApplyTo(Band band)
    {
        switch (Quantity)
        {
            case RowQuantity.Power:
                return band with
                {
                    Power = band.Power is { } fed ? Changed(fed) : null,
                    RadiatedPower = band.RadiatedPower is { } radiated ? RadiatedPower.FromEirp(Changed(radiated.Eirp)) : null,
                };
            case RowQuantity.ElectricalTilt:
                Interval tilts = Changed(band.ElectricalTilts);
                return band with { ElectricalTilt = Limited(tilts.Low), ElectricalTiltTo = tilts.Half == 0 ? null : Limited(tilts.High) };
            case RowQuantity.SteeringTilt:
                Interval beams = Changed(band.SteeringTilts ?? default);
                return band with { SteeringTilt = (Limited(beams.Low), Limited(beams.High)) };
            case RowQuantity.HorizontalWidth:
                return band with { HorizontalBeamwidth = ChangedWidth(band.HorizontalBeamwidth, widest: 360) };
            case RowQuantity.VerticalWidth:
                return band with { VerticalBeamwidth = ChangedWidth(band.VerticalBeamwidth, widest: 180) };
            case RowQuantity.NoPowerReduction:
                return band with { PowerReduction = 1 };
            case RowQuantity.Size:
                return WithSize(band);
            default:
                Interval megahertz = Changed(new Interval(band.Frequency.Megahertz, band.HighestFrequency.Megahertz));
                return band with
                {
                    Frequency = Frequency.FromMegahertz(Math.Max(megahertz.Low, double.Epsilon)),
                    UpperFrequency = megahertz.Half > 0 && megahertz.High > 0 ? Frequency.FromMegahertz(megahertz.High) : null,
                };
        }
    }

    private Power Changed(Power power) => Power.FromWatts(Math.Clamp(Changed(power.Watts), 0, SiteRules.MostWatts));

    private Angle ChangedWidth(Angle? width, double widest) =>
        Angle.FromDegrees(Math.Clamp(Changed(width?.Degrees ?? widest), SiteRules.NarrowestBeam, widest));

    /// <summary>A dish cannot be smaller than its gain needs: G = (πD/λ)² at an efficiency of 1.</summary>
    private Band WithSize(Band band)
    {
        const double roundingRoom = 1.001;
        if (band.DiameterMetres is { } diameter)
        {
            double smallest = roundingRoom * band.HighestFrequency.WavelengthMetres * Math.Sqrt(band.PeakGain?.Linear ?? 1) / Math.PI;
            return band with { DiameterMetres = Math.Max(smallest, Changed(diameter)) };
        }

        return band.LengthMetres is null && Operation != '=' ? band : band with { LengthMetres = Changed(band.LengthMetres ?? 0) };
    }
}
