using Fieldbound.Fields.Kernel;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>A source, its field, and the weights that turn the field's value into terms of the sums.</summary>
internal sealed class Emission
{
    private readonly double reflection;

    public Emission(Source source, SourceField field, double reflection)
    {
        this.reflection = reflection;
        Source = source;
        Field = field;
        DensityWeight = source.Eirp * reflection * reflection;
        HeatingWeight = DensityWeight / source.Limit.Heating;
        StimulationWeight = DensityWeight * source.PeakFactor / source.Limit.Stimulation;
    }

    public Source Source { get; }

    public SourceField Field { get; }

    public double DensityWeight { get; }

    public double HeatingWeight { get; }

    /// <summary>Applied under the square root; 0 above the range of the stimulation sum.</summary>
    public double StimulationWeight { get; }

    /// <summary>Whether a body takes its mean, and not its peak.</summary>
    public bool IsAveraged { get; private init; }

    public FresnelTable Fresnel => field ??= FresnelTable.Of(Source.Band);

    /// <summary>The same field, held to another limit.</summary>
    public Emission Against(SourceLimit limit, bool isAveraged) =>
        new(Source with { Limit = limit }, Field, reflection) { IsAveraged = isAveraged };

    public ExposureSums SumsOf(double value) =>
        new(value * DensityWeight, value * HeatingWeight, StimulationWeight > 0 ? Math.Sqrt(value * StimulationWeight) : 0);
}
