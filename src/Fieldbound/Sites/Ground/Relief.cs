using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>A surface that people stand on, as the site's z over the plan.</summary>
internal abstract record Relief
{
    public abstract double At(double x, double y);

    /// <summary>Holds every z over a rectangle, and closes in on the surface as the rectangle shrinks.</summary>
    public abstract Interval Over(Interval east, Interval north);

    /// <summary>Holds every z under an outline.</summary>
    public virtual Interval Under(Footprint outline) => Over(outline.Shape.East, outline.Shape.North);
}
