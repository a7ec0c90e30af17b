using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Models.Apertures;

/// <summary>
/// <c>far-field</c> for a dish, and with <paramref name="hasNearField"/> also <c>auto</c>. It needs no tables. The polar axis is the beam,
/// so ψ = 90° + θ. Metres, and W/m² for each watt of EIRP.
/// </summary>
internal sealed class DishField(Dish dish, bool hasNearField) : SourceField
{
    /// <summary>Fitted to the integrated apertures of docs/validation.md: a uniform one passes the Greek model by 0.6 dB just beyond R_nf.</summary>
    private const double MarginDb = 1;

    /// <summary>The near-field terms are gone at this multiple of R_ff, as a panel's are. A strongly tapered dish needs them that long.</summary>
    public const double HandoverEnd = 6;

    /// <summary>R_ff/R_nf = 2D²/(D²/4). The Greek axis has fallen by this factor when it reaches the far field.</summary>
    public const double FarOverNear = 8;

    /// <summary>Our judgement: the Greek axis steps down at R_ff, and here falls with this power of the range instead.</summary>
    public const double StepExponent = 8;

    /// <summary>The Greek model study, section B, and OET Bulletin 65: off the beam the field is at least 20 dB down.</summary>
    public const double SpillOver = 0.01;

    /// <summary>Our judgement: that holds within so many diameters, and falls with this power of the range beyond.</summary>
    public const double SpillDiameters = 2;
    public const double SpillExponent = 4;

    /// <summary>Single precision follows the beam of a dish up to so many wavelengths across, to 0.002 dB.</summary>
    private const double WidestForKernel = 300;

    /// <summary>Covers the kernel's single-precision arithmetic.</summary>
    public const double BoundRounding = 1 + 5e-5;

    private readonly double farFieldStart = dish.FarFieldStart;

    public Dish Dish => dish;

    public bool HasNearField => hasNearField;

    public DishPattern Pattern { get; } = DishPattern.Realistic(dish);

    /// <summary>On the axis up to R_nf, with the margin.</summary>
    public double NearDensity { get; } = Decibels.ToRatio(MarginDb) * dish.NearFieldDensity(1 / dish.Gain.Linear);

    private bool HasVectorForm => dish.InWavelengths <= WidestForKernel;

    public override double At(in Polar point) => Plain(point, null);

    public override double Plain(in Polar point, Worksheet? sheet)
    {
        double offBeam = Math.Max(0, 90 + point.Theta - RimAngle(point.R));
        sheet?.Add("ψ′", "Angle from the beam, which close by is a tube", "", offBeam, "°");
        return Density(point.R, Pattern.Loss(offBeam), sheet);
    }

    public override double UpperBound(in PolarRange range)
    {
        double nearest = Math.Max(0, 90 + range.Theta.Low - RimAngle(range.R.Low));
        double farthest = Math.Max(0, 90 + range.Theta.High - RimAngle(range.R.High));
        return Density(range.R.Low, Pattern.LeastLoss(nearest, farthest), null) * BoundRounding;
    }

    public override void Fill(PointBlock block)
    {
        if (HasVectorForm)
        {
            block.Kernel.Fill(block, this);
        }
        else
        {
            base.Fill(block);
        }
    }

    public override void FillBounds(PointBlock block)
    {
        if (HasVectorForm)
        {
            block.Kernel.Fill(block, this);
        }
        else
        {
            base.FillBounds(block);
        }
    }

    /// <summary>Falls as the range or the loss grows.</summary>
    private double Density(double r, double patternLoss, Worksheet? sheet)
    {
        r = Math.Max(r, ShortestRange);
        double far = Spherical(r);
        double shape = Decibels.ToRatio(-patternLoss);
        double share = NearShare(r);
        sheet?.Add("A", "The pattern's loss in this direction", "", patternLoss, "dB");
        if (share == 0)
        {
            sheet?.DensityPerWatt("S_model", "The model's field", "EIRP·10^(−A/10)/(4π·r²)", far * shape);
            return far * shape;
        }

        double axis = OnAxis(r, share);
        double spill = Spill(r, share);
        double ceiling = Math.Max(axis, Math.Min(NearDensity, far));
        double density = Math.Max(spill, Math.Min(ceiling, shape * Math.Max(axis, far)));
        if (sheet is not null)
        {
            sheet.DensityPerWatt("S_nf", "The near field", Invariant($"{Decibels.ToRatio(MarginDb):0.###}·16P/(π·D²)"), NearDensity);
            sheet.DensityPerWatt("S_axis", "On the axis, at this range", "", axis);
            sheet.DensityPerWatt("S_far", "The far field", "EIRP/(4π·r²)", far);
            sheet.DensityPerWatt("S_spill", "What spills round the reflector's edge", "", spill);
            sheet.DensityPerWatt("S_model", "The model's field", "max(S_spill, min(S_nf, 10^(−A/10)·max(S_axis, S_far)))", density);
        }

        return density;
    }

    /// <summary>The Greek model: constant to R_nf, and falling as 1/R to R_ff.</summary>
    private double OnAxis(double r, double share)
    {
        if (r <= farFieldStart)
        {
            return NearDensity * Math.Min(1, dish.NearFieldEnd / r);
        }

        return Math.Max(Spherical(r), share * NearDensity / FarOverNear * Math.Pow(farFieldStart / r, StepExponent));
    }

    /// <summary>The feed spills past the rim.</summary>
    private double Spill(double r, double share) =>
        share * NearDensity * SpillOver * Math.Min(1, Math.Pow(SpillDiameters * dish.Diameter / r, SpillExponent));

    /// <summary>Near the dish the beam is a tube: angles count from a cylinder one diameter off the axis.</summary>
    private double RimAngle(double r)
    {
        double share = NearShare(r);
        return share > 0 ? share * double.RadiansToDegrees(Math.Asin(Math.Min(1, dish.Diameter / r))) : 0;
    }

    private double NearShare(double r) => hasNearField ? 1 - new Interval(1, HandoverEnd).FractionAt(r / farFieldStart) : 0;
}
