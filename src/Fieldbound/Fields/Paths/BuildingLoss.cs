using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>What a building's roof and walls take from the field in its rooms.</summary>
/// <param name="UnderRoof">For a ray that comes through the roof.</param>
/// <param name="BehindWall">For one that comes through a wall.</param>
internal readonly record struct BuildingLoss(Attenuation UnderRoof, Attenuation BehindWall)
{
    /// <summary>Brussels gives concrete less loss under this frequency.</summary>
    private const double LowBandsBelowMhz = 1000;

    /// <summary>The tables are for mobile networks. Longer waves than theirs get in through any opening, and are given no loss.</summary>
    private const double LowestMhz = 380;

    public bool IsAny => UnderRoof.Db + BehindWall.Db > 0;

    /// <summary>A loss that the user states holds for the whole building. Otherwise the materials give it, where they are used.</summary>
    public static BuildingLoss Of(Building building, Site site, FieldOptions options)
    {
        if (building.StatedWallLoss is not null || !options.HasSurfaces || (building.RoofMaterial ?? building.WallMaterial) is null)
        {
            return new BuildingLoss(building.WallLoss, building.WallLoss);
        }

        double lowestMhz = site.Antennas.SelectMany(antenna => antenna.Bands).Min(band => band.Frequency.Megahertz);
        return new BuildingLoss(Of(building.RoofMaterial, lowestMhz), Of(building.WallMaterial, lowestMhz));
    }

    /// <summary>
    /// The lower of two tables: the Swiss recommendation for base stations, as changed on 2024-11-22, and the Brussels circular of
    /// 2012-07-23.
    /// </summary>
    public static Attenuation Of(SurfaceMaterial? material, double megahertz) =>
        Attenuation.FromDb(
            material switch
            {
                _ when megahertz < LowestMhz => 0,
                SurfaceMaterial.Metal => 20,
                SurfaceMaterial.Concrete => megahertz < LowBandsBelowMhz ? 13 : 15,
                SurfaceMaterial.Brick => 4,
                SurfaceMaterial.Wood or SurfaceMaterial.Tiles => 1,
                _ => 0,
            }
        );
}
