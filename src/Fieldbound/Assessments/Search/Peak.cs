using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Assessments.Search;

/// <summary>What a search knows of one region: the highest ratio found, where it is, and a ratio that nothing in the region passes.</summary>
internal sealed class Peak(Region region, ExposureField field)
{
    public Region Region => region;

    public ExposureField Field { get; } = field;

    /// <summary>Whether part of the region lies where no model holds.</summary>
    public bool IsWithinReach { get; } = Array.Exists(field.Radiators, region.Reaches);

    public Position Position { get; set; }

    /// <summary>Negative until a point is found where a model holds.</summary>
    public double Ratio { get; set; } = -1;

    public double Bound { get; set; }

    /// <summary>The length of the next steps around <see cref="Position"/>; 0 once there is nothing more to gain.</summary>
    public double Step { get; set; }

    public bool RanOutOfBudget { get; set; }

    /// <summary>Keeps the point if it is the worst so far.</summary>
    /// <param name="point">A point of the region.</param>
    /// <param name="freeRatio">The ratio there, before any wall.</param>
    public bool Offer(Position point, double freeRatio)
    {
        bool isWorse = freeRatio * region.Transmission > Ratio && (!IsWithinReach || Field.IsModelled(point));
        if (isWorse)
        {
            (Position, Ratio) = (point, freeRatio * region.Transmission);
        }

        return isWorse;
    }
}
