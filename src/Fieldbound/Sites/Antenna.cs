using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>One housing, pointing one way, that radiates one or more bands.</summary>
public sealed record Antenna
{
    /// <summary>A name that no other antenna of the site has.</summary>
    public required string Id { get; init; }

    /// <summary>The antenna's centre. Z is its height over the ground.</summary>
    public required Position Position { get; init; }

    /// <summary>Where the front faces, clockwise from north.</summary>
    public Angle Azimuth { get; init; }

    /// <summary>The tilt of the whole housing. An earth station's elevation is <see cref="Tilt.Up"/>.</summary>
    public Tilt MechanicalTilt { get; init; }

    /// <summary>What the antenna radiates.</summary>
    public required IReadOnlyList<Band> Bands { get; init; }
}
