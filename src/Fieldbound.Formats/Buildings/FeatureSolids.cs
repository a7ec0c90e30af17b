using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Formats.Buildings;

/// <summary>Gives each feature of a file its outline on the site's plan, and its solid where a city model or a raster has one.</summary>
internal sealed class FeatureSolids
{
    private readonly Georeference reference;
    private readonly BuildingsEntry entry;
    private readonly Dictionary<GeoFeature, (Footprint Outline, Solid? Solid)> shapes;
    private readonly RasterRoofs? roofs;

    public FeatureSolids(
        InputFile file,
        List<GeoFeature> features,
        Georeference reference,
        BuildingsEntry entry,
        Site site,
        Findings findings
    )
    {
        this.reference = reference;
        this.entry = entry;

        // The page reads the site again after each edit, and a city model's roofs are slow to work out.
        (Footprint, Solid?)[] inOrder =
            features[0].Surfaces.Count == 0
                ? Shapes()
                : file.Store.Remember((nameof(FeatureSolids), file.Path, site.Location, entry.Crs), Shapes);
        shapes = features.Zip(inOrder).ToDictionary();
        if (entry.Heights is { } raster)
        {
            Envelope all = shapes.Values.Aggregate(new Envelope(), (area, each) => area.ExpandedBy(each.Outline.Geometry.EnvelopeInternal));
            roofs = new RasterRoofs(raster, site, all, findings);
        }

        (Footprint, Solid?)[] Shapes() => [.. features.Select(ShapeOf)];
    }

    /// <summary>A raster serves only where no property states a height.</summary>
    public (Footprint Outline, Solid? Solid) Of(GeoFeature feature)
    {
        (Footprint outline, Solid? solid) = shapes[feature];
        return (outline, solid ?? (roofs is not null && new FeatureHeight(feature, entry).Stated is null ? roofs.Over(outline) : null));
    }

    /// <summary>The height that the raster shows over an outline. Null if there is none.</summary>
    public double? ShownOver(Footprint outline) => roofs?.Over(outline)?.HighestCellMetres;

    private (Footprint, Solid?) ShapeOf(GeoFeature feature)
    {
        if (feature.Surfaces.Count == 0)
        {
            return (Footprint.FromPolygons(feature.Polygons.Select(rings => rings.Select(ring => ring.Select(reference.ToSite)))), null);
        }

        CitySurface[] surfaces =
        [
            .. feature.Surfaces.Select(surface =>
                surface with
                {
                    Rings = Array.ConvertAll(surface.Rings, ring => Array.ConvertAll(ring, OnSite)),
                }
            ),
        ];
        Solid? solid = CityRoofs.Of(surfaces);
        return (solid?.Outline ?? CityRoofs.OutlineOf(surfaces), solid);
    }

    /// <summary>A model in feet has its altitudes in feet too.</summary>
    private Position OnSite(Position corner)
    {
        (double x, double y) = reference.ToSite((corner.X, corner.Y));
        return new Position(x, y, corner.Z * reference.GridUnit);
    }
}
