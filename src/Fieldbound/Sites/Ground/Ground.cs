using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>A terrain in the site's z.</summary>
/// <param name="Terrain">Its altitudes.</param>
/// <param name="ZeroAltitude">The altitude at which z is 0.</param>
internal sealed record Ground(Terrain Terrain, double ZeroAltitude) : Relief
{
    /// <summary>An outline is followed in steps of a cell, but in no more than this many for each side.</summary>
    private const int MostStepsPerSide = 64;

    public override double At(double x, double y) => Terrain.AltitudeAt(x, y) - ZeroAltitude;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Interval Over(Interval east, Interval north) => Terrain.AltitudesOver(east, north) - ZeroAltitude;

    /// <summary>The lowest and the highest ground along the walls of a building. What a terrain shows inside them is not ground.</summary>
    public Interval Around(Footprint outline) =>
        Interval.Of(
            outline.Shape.Edges.SelectMany(edge =>
            {
                int steps = (int)Math.Clamp(Math.Ceiling(double.Hypot(edge.Dx, edge.Dy) / Terrain.CellMetres), 1, MostStepsPerSide);
                return Enumerable.Range(0, steps).Select(step => edge.At((double)step / steps)).Select(at => At(at.X, at.Y));
            })
        );
}
