namespace Fieldbound.Sites;

/// <summary>How much of a register's row had to be filled in, from least to most.</summary>
internal enum Certainty
{
    Stated,

    /// <summary>The level of the side or back lobes.</summary>
    LobesFilled,

    /// <summary>Where the beam points, or how wide it is.</summary>
    DirectionFilled,

    /// <summary>Its power, gain, height or anything else that sets the level.</summary>
    LevelFilled,
}
