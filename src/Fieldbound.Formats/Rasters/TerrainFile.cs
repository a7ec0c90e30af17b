using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Formats.Rasters;

/// <summary>Gives a site the part of a terrain model that lies around it. Threads may share it, for the sites of a register.</summary>
internal sealed class TerrainFile(Mosaic mosaic)
{
    /// <summary>Terrain is read to so many times the field's reach, where all beams together are down to a thousandth of the limit.</summary>
    private const double ReachesRead = 3;

    /// <summary>It is read to whole multiples of this many metres, so that a small edit finds the same window.</summary>
    private const double StepMetres = 250;

    private const double LeastReadMetres = 500;

    /// <summary>Everest in feet. A higher value is a mark for no data.</summary>
    private const double HighestFeet = 29_100;
    private const double UsualMark = 9999;

    /// <summary>Our judgement: among ground that is all higher than this many metres, a cell of exactly 0 has no data.</summary>
    private const double FarOverSeaMetres = 150;

    private Tuple<RasterWindow, Terrain>? last;

    public IReadOnlyList<InputRecord> Readings => mosaic.Readings;

    public string Name => mosaic.Name;

    public static TerrainFile Open(FileStore store, RasterEntry entry)
    {
        Mosaic mosaic = Mosaic.Open(store, entry);
        return store.Remember((nameof(TerrainFile), mosaic), () => new TerrainFile(mosaic));
    }

    /// <summary>The site on the terrain around its antennas, buildings and places.</summary>
    /// <exception cref="InputException">The terrain lies elsewhere, or cannot be the ground.</exception>
    public Site Under(Site site, Findings findings)
    {
        Envelope wanted = RasterWindow.AntennasOf(site);
        wanted.ExpandBy(Math.Max(LeastReadMetres, ReachesRead * FieldReach.Of(site)));
        (double x, double y) = Grounding.ZeroSpot(site);
        wanted.ExpandToInclude(x, y);
        foreach (Footprint outline in site.Buildings.Select(each => each.Footprint).Concat(site.Places.Select(each => each.Footprint)))
        {
            wanted.ExpandToInclude(outline.Geometry.EnvelopeInternal);
        }

        Terrain terrain = Over(site, wanted, findings);
        Site onTerrain = site with { Terrain = terrain, GroundAltitudeMetres = terrain.AltitudeAt(x, y) };
        if (
            site.Antennas.All(antenna => terrain.Covers(Footprint.FromPoint(antenna.Position.X, antenna.Position.Y)))
            && !terrain.Covers(Footprint.FromPoint(x, y))
        )
        {
            throw mosaic.File.Refusal("The terrain does not cover the site's origin, where z is 0.", "Move the location to an antenna.");
        }

        return onTerrain;
    }

    /// <summary>The terrain over a rectangle of the site's plan.</summary>
    public Terrain Over(Site site, Envelope wanted, Findings findings)
    {
        Envelope stepped = new(Down(wanted.MinX), Up(wanted.MaxX), Down(wanted.MinY), Up(wanted.MaxY));
        RasterWindow window = RasterWindow.Of(mosaic, site, stepped, findings);
        Findings ofCells = new();
        TerrainRules.CheckCells(mosaic.File.Path, window.Map.CellMetres, ofCells);
        ofCells.ThrowIfRefused();
        if (mosaic.HeightUnit != 1)
        {
            findings.Warn("terrain-unit", $"The heights of {Name} are converted to metres, at {mosaic.HeightUnit:0.####} m each.");
        }

        if (last is not { } known || known.Item1 != window)
        {
            last = known = Tuple.Create(window, Read(window));
        }

        return known.Item2;

        static double Down(double metres) => StepMetres * Math.Floor(metres / StepMetres);

        static double Up(double metres) => StepMetres * Math.Ceiling(metres / StepMetres);
    }

    private Terrain Read(RasterWindow window)
    {
        float[] altitudes = mosaic.Read(window.Range);
        float lowestOffZero = float.PositiveInfinity;
        foreach (ref float altitude in altitudes.AsSpan())
        {
            if (altitude > Terrain.LandAltitudes.High && altitude <= HighestFeet && altitude != UsualMark)
            {
                throw mosaic.File.Refusal(
                    Invariant($"The terrain reaches {altitude:0} m, which no land does. Its heights seem to be feet or decimetres."),
                    "Name it in the site file as terrain: { file: NAME, unit: ft }."
                );
            }

            altitude = Terrain.LandAltitudes.Contains(altitude) ? altitude : float.NaN;
            lowestOffZero = altitude != 0 && altitude < lowestOffZero ? altitude : lowestOffZero;
        }

        if (float.IsFinite(lowestOffZero) && lowestOffZero > FarOverSeaMetres)
        {
            altitudes.AsSpan().Replace(0, float.NaN);
        }

        return Array.TrueForAll(altitudes, float.IsNaN)
            ? throw mosaic.File.Refusal(
                "The terrain has no data around the site.",
                "Check the site's position, or add the tile that is missing."
            )
            : new Terrain(altitudes, window.Range.Columns, window.Map)
            {
                Name = Name,
                MayBePicture = mosaic.MayBePicture,
                OtherUnit = mosaic.IsUnitGuessed ? 1 / mosaic.HeightUnit : null,
            };
    }
}
