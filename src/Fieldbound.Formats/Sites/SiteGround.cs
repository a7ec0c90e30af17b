using Fieldbound.Formats.Files;
using Fieldbound.Formats.Rasters;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads a site's terrain, and the altitude and material of its ground. docs/terrain.md describes their keys.</summary>
internal sealed class SiteGround
{
    /// <summary>A stated altitude may differ from the terrain's by so many metres, and by what its cells can miss.</summary>
    private const double AgreeingMetres = 3;

    private readonly YamlValue? altitude;
    private readonly Findings findings;
    private readonly bool isTerrainNamed;

    /// <param name="file">The site's file.</param>
    /// <param name="root">Its YAML, if it has any.</param>
    /// <param name="chosen">The files of terrain that the user names in place of the site's own.</param>
    /// <param name="findings">Where problems go.</param>
    public SiteGround(InputFile file, YamlValue? root, IReadOnlyList<string> chosen, Findings findings)
    {
        this.findings = findings;
        Material = MaterialOf(root?["ground"]);
        altitude = root?["ground"]?["altitude_m"];
        StatedAltitude = altitude?.Number(Fieldbound.Sites.Terrain.LandAltitudes.Low, Fieldbound.Sites.Terrain.LandAltitudes.High);
        RasterEntry? entry =
            chosen.Count > 0 ? new RasterEntry(chosen)
            : root?["terrain"] is { } named ? RasterEntry.Of(named, file)
            : null;
        isTerrainNamed = entry is not null;
        Terrain = entry is null ? null : findings.Attempt(() => TerrainFile.Open(file.Store, entry));
    }

    public TerrainFile? Terrain { get; }

    public SurfaceMaterial? Material { get; }

    public double? StatedAltitude { get; }

    /// <summary>The site on its terrain. Without any, a city model gives the altitude at which z is 0.</summary>
    public Site AddTo(Site site, bool hasCityModel)
    {
        if (Terrain is null || findings.ProblemCount > 0)
        {
            return hasCityModel ? site with { GroundAltitudeMetres = StatedAltitude ?? UnevenGround.ZeroAltitudeOf(site) } : site;
        }

        site = findings.Attempt(() => Terrain.Under(site, findings)) ?? site;
        if (
            site.Terrain is { } terrain
            && Math.Abs(site.GroundAltitudeMetres - StatedAltitude ?? 0) > AgreeingMetres + GroundDoubts.MissedMetres(terrain)
        )
        {
            findings.Refuse(
                altitude!.Place,
                Invariant($"The terrain has the ground there at {site.GroundAltitudeMetres:0.#} m."),
                "Check the terrain's unit and the site's position. If the terrain is right, leave altitude_m out."
            );
        }

        return site;
    }

    /// <summary>Turns the altitude of each antenna that has one into its height.</summary>
    public Site WithHeights(Site site, IReadOnlyList<AntennaRow> rows)
    {
        Dictionary<string, AntennaRow> given = rows.Where(row => row.Altitude is not null)
            .DistinctBy(row => row.Antenna.Id)
            .ToDictionary(row => row.Antenna.Id);
        return given.Count == 0 || (isTerrainNamed && site.Terrain is null)
            ? site
            : site with
            {
                Antennas =
                [
                    .. site.Antennas.Select(each => given.TryGetValue(each.Id, out AntennaRow? row) ? WithHeight(each, row) : each),
                ],
            };

        Antenna WithHeight(Antenna antenna, AntennaRow row)
        {
            double? height = row.Altitude - HeightsZero(site, antenna);
            if (height is not (>= 0 and <= PlaceRules.TallestMetres))
            {
                row.Record.Refuse(
                    Field.Altitude,
                    height is null ? "The antenna has an altitude, but the ground's is not known."
                        : height < 0 ? Invariant($"The antenna lies {-height:0.#} m under the ground.")
                        : Invariant($"The antenna lies {height:0} m over the ground."),
                    height is null
                        ? "Give the site terrain or ground: { altitude_m: … }, or give height_m."
                        : "Check its position, and that both altitudes count in metres from the same sea level."
                );
                return antenna;
            }

            return antenna with
            {
                Position = antenna.Position with { Z = Math.Round(height.Value, 9) },
            };
        }
    }

    /// <summary>The material may stand alone, in place of the map that holds it.</summary>
    private SurfaceMaterial? MaterialOf(YamlValue? ground) =>
        ground switch
        {
            null => null,
            { IsText: true } => YamlParts.MaterialOf(ground, Materials.OfGround, findings),
            _ => ground.AllowOnly("material", "altitude_m") ? YamlParts.MaterialOf(ground["material"], Materials.OfGround, findings) : null,
        };

    /// <summary>The altitude that an antenna's height counts from.</summary>
    private static double? HeightsZero(Site site, Antenna antenna) =>
        site.GroundAltitudeMetres + Grounding.Of(site).Antennas.First(each => each.Id == antenna.Id).GroundZ;
}
