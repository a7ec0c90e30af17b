namespace Fieldbound.Assessments.Fixes;

/// <summary>What a <see cref="FixOption"/> changes, and what its amount means.</summary>
public enum FixKind
{
    /// <summary>The power of every band is multiplied by the amount.</summary>
    Power,

    /// <summary>The mechanical tilt is lessened by so many degrees.</summary>
    Tilt,

    /// <summary>The azimuth is turned by so many degrees, clockwise if positive.</summary>
    Turn,

    /// <summary>The height grows by so many metres.</summary>
    Raise,

    /// <summary>Some areas are left to trained workers.</summary>
    Restrict,

    /// <summary>Some areas are closed to everyone.</summary>
    Close,

    /// <summary>The power of one operator's bands is multiplied by the amount.</summary>
    OperatorPower,

    /// <summary>Barriers close parts of roofs or of the ground.</summary>
    Barriers,

    /// <summary>Several of the others together.</summary>
    Combined,
}
