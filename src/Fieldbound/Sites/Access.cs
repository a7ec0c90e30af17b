namespace Fieldbound.Sites;

/// <summary>Who can be in some space.</summary>
public enum Access
{
    /// <summary>Anyone.</summary>
    Public,

    /// <summary>Only trained workers.</summary>
    Occupational,

    /// <summary>Nobody, while the antennas transmit.</summary>
    Closed,
}
