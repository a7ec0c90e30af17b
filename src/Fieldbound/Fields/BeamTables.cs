using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.NearField;

namespace Fieldbound.Fields;

/// <summary>The tables that belong to one <see cref="Beam"/>. They are built once, and live as long as it does.</summary>
internal sealed class BeamTables
{
    private const int MostRemembered = 32;
    private static readonly ConditionalWeakTable<Beam, BeamTables> Known = [];

    private readonly ConcurrentDictionary<ArrayShape, Lazy<NearTables>> near = new();

    private BeamTables(Beam beam) => (Beam, Horizontal, Vertical) = (beam, CutTable.Of(beam.Horizontal), CutTable.Of(beam.Vertical));

    public Beam Beam { get; }

    public CutTable Horizontal { get; }

    public CutTable Vertical { get; }

    public static BeamTables Of(Beam beam) => Known.GetValue(beam, static beam => new BeamTables(beam));

    public NearTables Near(ArrayShape shape)
    {
        if (near.Count > MostRemembered)
        {
            near.Clear();
        }

        return near.GetOrAdd(shape, static shape => new Lazy<NearTables>(() => new NearTables(shape))).Value;
    }

    /// <summary>A far-field loss that the beam does not fall below within the range.</summary>
    public double LeastLoss(in PolarRange range)
    {
        double vertical = Vertical.Least(range.Theta);
        double least = Beam.Combine(Horizontal.Least(range.Phi), vertical, Beam.Coupling);

        // Where the vertical floor is deeper than the back lobe, the sum falls toward the back instead of rising.
        return Beam.Coupling * vertical > 1 ? 1 / Beam.Coupling : least;
    }
}
