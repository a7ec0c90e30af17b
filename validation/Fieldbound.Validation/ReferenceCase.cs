using System.Globalization;
using Fieldbound.Antennas;
using Fieldbound.Formats;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Validation;

/// <summary>One antenna, and its field in W/m² at some points by an outside calculation.</summary>
internal sealed record ReferenceCase(string Name, Site Site, Position[] Points, double[] Densities)
{
    public Band Band => Site.Antennas[0].Bands[0];

    /// <summary>ICNIRP 1998 for the public, in W/m².</summary>
    public double Limit => Site.Limits.LevelsAt(Band.Frequency, ExposureGroup.Public).Governing.WattsPerSquareMetre;

    public static IEnumerable<string> StemsIn(string folder) =>
        Directory.GetFiles(folder, "*.points.csv").Select(path => path[..^".points.csv".Length]).Order(StringComparer.Ordinal);

    /// <summary>STEM.yaml is the site, or else STEM.csv its antenna table. STEM.points.csv holds the values.</summary>
    public static ReferenceCase Read(string stem)
    {
        double[][] rows = RowsOf(stem);
        Position[] points = Array.ConvertAll(rows, row => new Position(row[0], row[1], row[2]));
        Site site = SiteFile.Read(File.Exists(stem + ".yaml") ? stem + ".yaml" : stem + ".csv");
        return new ReferenceCase(Path.GetFileName(stem), site, points, Array.ConvertAll(rows, row => row[3]));
    }

    public static double[][] RowsOf(string stem) =>
        [
            .. from line in File.ReadLines(stem + ".points.csv").Skip(1)
            select Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)),
        ];

    public ReferenceCase With(Band band) => this with { Site = Site with { Antennas = [Site.Antennas[0] with { Bands = [band] }] } };

    /// <summary>Only what a data sheet gives: in place of a pattern file its gain, widths, tilt and front-to-back ratio; no rows and columns.</summary>
    public ReferenceCase FromDataSheet()
    {
        if (Band.Pattern is not { } pattern)
        {
            return With(Band with { ArrayColumns = null, ArrayRows = null });
        }

        const double rearSectorDegrees = 30;
        Beam beam = pattern.Beam;
        return With(
            Band with
            {
                Pattern = null,
                Gain = pattern.Gain,
                HorizontalBeamwidth = pattern.HorizontalBeamwidth,
                VerticalBeamwidth = pattern.VerticalBeamwidth,
                ElectricalTilt = pattern.ElectricalTilt,
                FrontToBack = beam.IsOmni ? null : Attenuation.FromDb(beam.Horizontal.LeastAround(180, rearSectorDegrees)),
            }
        );
    }
}
