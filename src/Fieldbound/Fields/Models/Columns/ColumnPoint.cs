namespace Fieldbound.Fields.Models.Columns;

/// <summary>A point in a vertical plane through a column's axis. Lengths in wavelengths.</summary>
/// <param name="Rho">Its distance from the axis.</param>
/// <param name="Drop">How far it lies below the antenna's centre.</param>
internal readonly record struct ColumnPoint(double Rho, double Drop)
{
    /// <summary>No model holds closer to the antenna than a quarter wavelength. The terms stay as they are there.</summary>
    private const double LeastClearance = 0.25;

    public double RangeSquared => (Rho * Rho) + (Drop * Drop);

    /// <summary>1/(d²·(1 + d²)): how the field of one part of the antenna falls away, from the square of the distance d to it.</summary>
    public static double LocalFall(double clearanceSquared) => 1 / (clearanceSquared * (1 + clearanceSquared));

    /// <summary>The square of the distance from the nearest part of an upright cylinder about the axis.</summary>
    /// <param name="length">The cylinder's length.</param>
    /// <param name="radius">Its radius.</param>
    /// <param name="endSharpness">See <see cref="ColumnShape.EndSharpness"/>.</param>
    public double ClearanceSquared(double length, double radius = 0, double endSharpness = 1)
    {
        double aside = double.MaxNative(Rho - radius, LeastClearance);
        double pastEnd = endSharpness * double.MaxNative(0, Math.Abs(Drop) - (length / 2));
        return (aside * aside) + (pastEnd * pastEnd);
    }

    /// <summary>The point as elements see it that stand so far toward it from the axis.</summary>
    public ColumnPoint SeenFrom(double overhang) => new(double.MaxNative(Rho - overhang, LineSource.NearestRho), Drop);
}
