using Fieldbound.Antennas;

namespace Fieldbound.Sites;

/// <summary>One beam that a source may radiate.</summary>
/// <param name="Beam">Its shape.</param>
/// <param name="Weight">Its peak gain, as a fraction of the source's.</param>
/// <param name="Steering">How many degrees its electrical tilt may be off, either way.</param>
internal readonly record struct BeamChoice(Beam Beam, double Weight = 1, double Steering = 0)
{
    /// <summary>The same beam at tilts all over that range, if they are known. Close to an array the field does not just shift with the tilt.</summary>
    public IReadOnlyList<Beam> Steered { get; init; } = [];
}
