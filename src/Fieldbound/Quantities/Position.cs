namespace Fieldbound.Quantities;

/// <summary>A place, in metres from the site's origin on the ground.</summary>
/// <param name="X">Metres east.</param>
/// <param name="Y">Metres north.</param>
/// <param name="Z">Metres up.</param>
public readonly record struct Position(double X, double Y, double Z)
{
    /// <summary>No coordinate may be larger: it covers every map grid and keeps squares within single precision.</summary>
    internal const double MaxCoordinate = 1e8;

    internal bool IsInRange => Math.Abs(X) <= MaxCoordinate && Math.Abs(Y) <= MaxCoordinate && Math.Abs(Z) <= MaxCoordinate;

    /// <inheritdoc/>
    public override string ToString() => Invariant($"({X:0.##}, {Y:0.##}, {Z:0.##}) m");
}
