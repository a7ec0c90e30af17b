using Fieldbound.Antennas;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Assessments;

/// <summary>One antenna's two zones, under the summed field of the whole site.</summary>
public sealed class AntennaZones
{
    internal AntennaZones(Antenna antenna, Zone publicZone, Zone occupational)
    {
        Antenna = antenna;
        Public = publicZone;
        Occupational = occupational;
    }

    /// <summary>The antenna.</summary>
    public Antenna Antenna { get; }

    /// <summary>Its centre, with the site's z in place of its height over the ground. On flat ground they are the same.</summary>
    public Quantities.Position Centre => Antenna.Centre;

    /// <summary>Where the public's limit is passed.</summary>
    public Zone Public { get; }

    /// <summary>Where the workers' limit is passed.</summary>
    public Zone Occupational { get; }

    /// <summary>The kind of antenna that its strongest band is computed for. Null if nothing tells it.</summary>
    public AntennaKind? Kind => Strongest.Kind;

    /// <summary>Whether that kind follows from the band's other values, and was not stated.</summary>
    public bool IsKindInferred => Strongest.IsKindInferred;

    private Source Strongest => Public.Space.Own.Emissions.MaxBy(emission => emission.HeatingWeight)!.Source;
}
