namespace Fieldbound.Limits;

/// <summary>Whom a limit protects.</summary>
public enum ExposureGroup
{
    /// <summary>Anyone, including people who do not know that they are exposed.</summary>
    Public,

    /// <summary>Trained workers.</summary>
    Occupational,
}
