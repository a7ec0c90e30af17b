namespace Fieldbound.Fields.Kernel;

/// <summary>Where each quantity starts in a <see cref="PointBlock"/>'s memory.</summary>
internal static class Column
{
    /// <summary>A coordinate rounded to single precision; its Rest is what the rounding left.</summary>
    public const int X = 0;
    public const int Y = X + Stride;
    public const int Z = Y + Stride;
    public const int XRest = Z + Stride;
    public const int YRest = XRest + Stride;
    public const int ZRest = YRest + Stride;

    /// <summary>The point in the antenna's frame.</summary>
    public const int Right = ZRest + Stride;
    public const int Forward = Right + Stride;
    public const int Up = Forward + Stride;

    /// <summary>φ + 180° and θ + 90°.</summary>
    public const int FromBack = Up + Stride;
    public const int FromZenith = FromBack + Stride;
    public const int Log2R = FromZenith + Stride;
    public const int Rho = Log2R + Stride;

    /// <summary>A band's path loss, and in the end its field.</summary>
    public const int Value = Rho + Stride;

    /// <summary>A box's half-edges.</summary>
    public const int HalfX = Value + Stride;
    public const int HalfY = HalfX + Stride;
    public const int HalfZ = HalfY + Stride;

    /// <summary>The sine and the cosine of the bearing by which it is turned about the upright: see <see cref="PointBlock.IsFan"/>.</summary>
    public const int TurnSine = HalfZ + Stride;
    public const int TurnCosine = TurnSine + Stride;

    /// <summary>The direction of its centre: sin φ, cos φ, z/r and ρ/r.</summary>
    public const int SinPhi = TurnCosine + Stride;
    public const int CosPhi = SinPhi + Stride;
    public const int Rise = CosPhi + Stride;
    public const int Level = Rise + Stride;

    /// <summary>How far it reaches from its centre along ρ, φ, r and θ, each with a pad for the rounding.</summary>
    public const int Pad = Level + Stride;
    public const int Outward = Pad + Stride;
    public const int Sideways = Outward + Stride;
    public const int Radial = Sideways + Stride;
    public const int Across = Radial + Stride;

    /// <summary>The squares of its least and its greatest range.</summary>
    public const int Nearest2 = Across + Stride;
    public const int Farthest2 = Nearest2 + Stride;

    /// <summary>What it spans. Log2R and Rho then hold its nearest point's.</summary>
    public const int HalfPhi = Farthest2 + Stride;
    public const int HalfTheta = HalfPhi + Stride;
    public const int Log2Farthest = HalfTheta + Stride;

    /// <summary>Where it lies in one band's near tables, and how far toward the back at the least.</summary>
    public const int Row = Log2Farthest + Stride;
    public const int FirstColumn = Row + Stride;
    public const int LastColumn = FirstColumn + Stride;
    public const int Behind = LastColumn + Stride;

    /// <summary>The ρ at which that share is read.</summary>
    public const int ShareRho = Behind + Stride;

    /// <summary>How far it reaches past the column before it; 0 beyond the near tables. And the least loss of its far-field pattern.</summary>
    public const int Span = ShareRho + Stride;
    public const int PatternLoss = Span + Stride;

    /// <summary>What <see cref="WideSpans"/> fetches from each near table.</summary>
    public const int WideFront = PatternLoss + Stride;
    public const int WideBack = WideFront + (3 * Stride);

    /// <summary>For a planar array: the columns that a box spans in the table across it. FirstColumn and LastColumn then span the table down it.</summary>
    public const int FirstAcross = WideBack + (3 * Stride);
    public const int LastAcross = FirstAcross + Stride;

    /// <summary>Slots for <see cref="Lookup{T}"/>.</summary>
    public const int SlotA = LastAcross + Stride;
    public const int SlotB = SlotA + Slot;

    /// <summary>For the ray off flat ground: its weight, and where its grazing angle lies in a band's table of |Γ|.</summary>
    public const int GroundWeight = SlotB + Slot;
    public const int GroundSlot = GroundWeight + Stride;
    public const int End = GroundSlot + Slot;

    /// <summary>One cache line more than a power of two, so that the columns do not compete for the same cache sets.</summary>
    public const int Stride = PointBlock.Capacity + 16;

    private const int Slot = 7 * Stride;
}
