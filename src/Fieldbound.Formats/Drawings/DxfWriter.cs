using System.Text;
using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Plans;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Formats.Drawings;

/// <summary>plan.dxf: ASCII of release 12, which every CAD program reads. It counts in the site's metres, and each thing lies at its surface's z.</summary>
internal sealed class DxfWriter
{
    private const double LetterMetres = 0.3;
    private const double ArrowMetres = 1;

    /// <summary>Each with its AutoCAD colour.</summary>
    private static readonly (string Name, int Colour)[] Layers =
    [
        ("UNDERLAY", 9),
        ("BUILDING", 7),
        ("PLACE", 6),
        ("WORK_AREA", 4),
        ("ANTENNA", 7),
        ("ENTRY", 3),
        ("OVER_PUBLIC", 5),
        ("OVER_OCCUPATIONAL", 2),
        ("OVER_TENFOLD", 1),
        ("BARRIER_PUBLIC", 5),
        ("BARRIER_OCCUPATIONAL", 1),
        ("SIGN", 30),
        ("LABEL", 7),
    ];

    private readonly StringBuilder text = new();

    public static string Write(Assessment assessment)
    {
        DxfWriter dxf = new();
        dxf.Add((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, 6), (0, "ENDSEC"));
        dxf.Add((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LAYER"), (70, Layers.Length));
        Array.ForEach(Layers, layer => dxf.Add((0, "LAYER"), (2, layer.Name), (70, 0), (62, layer.Colour), (6, "CONTINUOUS")));
        dxf.Add((0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
        dxf.AddSite(assessment.Site);
        foreach (SurfacePlan plan in assessment.Surfaces)
        {
            dxf.AddPlan(plan);
        }

        dxf.Add((0, "ENDSEC"), (0, "EOF"));
        return dxf.text.ToString();
    }

    /// <summary>Whatever is not plain ASCII, or could start one of DXF's own codes, is written by its number.</summary>
    private static string Escaped(string words) =>
        string.Concat(
            Wording
                .Shortened(Wording.OneLine(words), 36)
                .Select(c => c is < ' ' or > '~' or '\\' or '%' or '^' ? Invariant($"\\U+{(int)c:X4}") : $"{c}")
        );

    private void AddSite(Site site)
    {
        foreach ((double X, double Y)[] line in site.Underlay?.Lines ?? [])
        {
            Line("UNDERLAY", line, 0);
        }

        foreach (UnderlayText note in site.Underlay?.Texts ?? [])
        {
            Add(
                (0, "TEXT"),
                (8, "UNDERLAY"),
                (10, note.X),
                (20, note.Y),
                (30, 0.0),
                (40, note.Height),
                (1, Escaped(note.Text)),
                (50, note.Degrees)
            );
        }

        foreach (Building building in site.Buildings)
        {
            Area("BUILDING", building.Footprint.Geometry, building.TopZ, building.Id);
        }

        foreach (
            (string layer, Place place) in site
                .Places.Select(each => ("PLACE", each))
                .Concat(site.WorkAreas.Select(each => ("WORK_AREA", each)))
        )
        {
            Area(layer, place.Footprint.Geometry, WalkingSurface.Of(place, site).Level, place.Id);
        }

        foreach (Antenna antenna in site.Antennas)
        {
            Pointer("ANTENNA", antenna.Centre.X, antenna.Centre.Y, antenna.Centre.Z, antenna.MiddleAzimuth.Degrees, antenna.Id);
        }
    }

    private void AddPlan(SurfacePlan plan)
    {
        double z = plan.LevelMetres;
        Area("OVER_PUBLIC", plan.Public.Hot, z);
        Area("OVER_OCCUPATIONAL", plan.Occupational.Hot, z);
        Area("OVER_TENFOLD", plan.Tenfold, z);
        foreach (
            (PlanBarrier barrier, PlanShape.Edge run) in plan.Barriers.SelectMany(barrier => barrier.Runs.Select(run => (barrier, run)))
        )
        {
            Line($"BARRIER_{Names.Of(barrier.Group).ToUpperInvariant()}", [(run.X, run.Y), (run.EndX, run.EndY)], z);
        }

        foreach (Entry entry in plan.Surface.Entries)
        {
            Add((0, "CIRCLE"), (8, "ENTRY"), (10, entry.X), (20, entry.Y), (30, z), (40, LetterMetres));
            Label(entry.X, entry.Y - (2 * LetterMetres), z, entry.Id);
        }

        foreach (Sign sign in plan.Signs)
        {
            Pointer("SIGN", sign.X, sign.Y, z, sign.FacingDegrees, Names.Of(sign.Word).ToUpperInvariant());
        }
    }

    private void Area(string layer, Geometry area, double z, string? name = null)
    {
        foreach ((double X, double Y)[] ring in Footprint.RingsOf(area))
        {
            Line(layer, ring, z);
        }

        if (area is Point spot)
        {
            Add((0, "CIRCLE"), (8, layer), (10, spot.X), (20, spot.Y), (30, z), (40, LetterMetres));
        }

        if (name is not null)
        {
            Label(area.InteriorPoint.X, area.InteriorPoint.Y, z, name);
        }
    }

    /// <summary>A short line from a spot along an azimuth, with a name at its end.</summary>
    private void Pointer(string layer, double x, double y, double z, double degrees, string name)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Line(layer, [(x, y), (x + (ArrowMetres * sin), y + (ArrowMetres * cos))], z);
        Label(x + (ArrowMetres * sin), y + (ArrowMetres * cos), z, name);
    }

    private void Label(double x, double y, double z, string name) =>
        Add((0, "TEXT"), (8, "LABEL"), (10, x), (20, y), (30, z), (40, LetterMetres), (1, Escaped(name)));

    private void Line(string layer, (double X, double Y)[] points, double z)
    {
        if (points is [var from, var to])
        {
            Add((0, "LINE"), (8, layer), (10, from.X), (20, from.Y), (30, z), (11, to.X), (21, to.Y), (31, z));
            return;
        }

        bool isClosed = points[0] == points[^1];
        Add((0, "POLYLINE"), (8, layer), (66, 1), (10, 0.0), (20, 0.0), (30, z), (70, isClosed ? 1 : 0));
        Array.ForEach(isClosed ? points[..^1] : points, at => Add((0, "VERTEX"), (8, layer), (10, at.X), (20, at.Y), (30, z)));
        Add((0, "SEQEND"), (8, layer));
    }

    private void Add(params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach ((int code, object value) in groups)
        {
            text.Append(value is double metres ? Invariant($"{code, 3}\r\n{metres:0.0###}\r\n") : Invariant($"{code, 3}\r\n{value}\r\n"));
        }
    }
}
