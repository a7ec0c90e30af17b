using Fieldbound.Antennas;
using Fieldbound.Exhibits;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>A side view along each sector, with the ground, a person, and the buildings that the view cuts.</summary>
internal static class SectorFigures
{
    public static IEnumerable<Figure> Of(Language say, SiteViews views) =>
        views
            .Zones.GroupBy(each =>
                (
                    Math.Round(each.Zones.Antenna.MiddleAzimuth.Degrees),
                    Math.Round(each.Frame.Origin.X / 10),
                    Math.Round(each.Frame.Origin.Y / 10)
                )
            )
            .Select(sector => Side(say, views.Assessment.Site, [.. sector]));

    private static Figure Side(Language say, Site site, OutlinedZones[] sector)
    {
        Frame view = sector[0].Frame;
        Interval along = new(
            sector.Min(each => Offset(each) - each.Zones.Public.BackMetres),
            sector.Max(each => Offset(each) + each.Zones.Public.FrontMetres)
        );
        Interval upward = new(
            sector.Min(each => each.Frame.Origin.Z - each.Zones.Public.BelowMetres),
            sector.Max(each => each.Frame.Origin.Z + each.Zones.Public.AboveMetres)
        );

        Section section = new(site, view);
        double clear = sector.Min(each => each.ClearanceMetres);

        // On a tall mast a small zone would shrink to a speck if the ground were shown too.
        bool showsGround = clear < 12 * Math.Max(1, Math.Max(along.Half, upward.Half));
        double footing = showsGround ? section.GroundAt(along.High * 0.6) : upward.Low - Place.PersonHeight - 0.5;
        double lowest = showsGround ? section.GroundOver(along).Low : footing;
        Plot plot = Plot.ToScale(
            say,
            new Axis(along, say[$"along azimuth {sector[0].Zones.Antenna.MiddleAzimuth}, m"]),
            new Axis(
                new(Math.Min(lowest, upward.Low), Math.Max(upward.High, footing + Place.PersonHeight)),
                site.Ground is null ? say["height, m"] : "z, m"
            ),
            showsGround ? 255 : 200
        );
        plot.ZoneLegend();
        section.Draw(say, plot);
        plot.Person(along.High * 0.6, section.RoofsAt(along.High * 0.6).Append(footing).Max());
        foreach (OutlinedZones each in sector)
        {
            double offset = Offset(each);
            plot.Draw(Pen.Mast, [(offset, each.Zones.Antenna.GroundZ), (offset, each.Frame.Origin.Z)]);
            plot.Draw(Pen.PublicZone, each.Public.Side.Select(Shifted));
            plot.Draw(Pen.OccupationalZone, each.Occupational.Side.Select(Shifted));
            plot.Draw(Pen.Solid, Shifted(Housing(each, plot.Dot)));

            (double X, double Y)[] Shifted((double X, double Y)[] ring) => Array.ConvertAll(ring, at => (at.X + offset, at.Y));
        }

        string names = Wording.Shortened(Wording.Some([.. sector.Select(each => each.Zones.Antenna.Id)], 6), 120);
        Phrase clearance =
            clear > 0
                ? (Phrase)$"The public zone stays at least {Rounding.Down(clear, 2):0.00} m above the ground."
                : "The public zone's box reaches the ground.";
        return new Figure(plot.Drawing, say[$"{names} from the side, to scale, with a person of 2 m. {clearance}"]);

        double Offset(OutlinedZones each) => view.ToLocal(each.Frame.Origin).Y;
    }

    private static (double X, double Y)[] Housing(OutlinedZones antenna, double dot)
    {
        double half = Math.Max(2 * dot, antenna.HalfHeight);
        Frame tilted = Frame.Facing(antenna.Frame.Origin with { X = 0, Y = 0 }, default, Tilt.Down(antenna.Zones.Antenna.Tilts.Middle));
        return
        [
            .. Plot.Rectangle(Interval.Around(0, dot), Interval.Around(0, half))
                .Select(corner => tilted.ToWorld(new Vector3D(0, corner.X, corner.Y)))
                .Select(at => (at.Y, at.Z)),
        ];
    }
}
