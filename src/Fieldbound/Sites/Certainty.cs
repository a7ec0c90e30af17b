namespace Fieldbound.Sites;

/// <summary>How much of a register's row had to be filled in.</summary>
internal enum Certainty
{
    Stated,

    /// <summary>Where the beam points, or its shape.</summary>
    ShapeFilled,

    /// <summary>Its power, gain, height or anything else that sets the level.</summary>
    LevelFilled,
}
