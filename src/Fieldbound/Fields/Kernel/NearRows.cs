using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>The path loss in dB from some row on. Rows run by log₂ r, and columns by θ.</summary>
/// <param name="Front">Straight in front. The loss never falls from one row to the next.</param>
/// <param name="Back">The same straight behind, and nowhere with less loss.</param>
internal sealed record NearRows(SampleGrid Front, SampleGrid Back)
{
    public int FirstRow { get; } = Front.FirstRow;
}
