using Fieldbound.Antennas;
using Fieldbound.Exhibits;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>An upright cut along each kind of sector, with the surface that people stand on, a person, and the buildings that it meets.</summary>
internal static class SectorFigures
{
    /// <summary>Antennas that face one way share a cut if they lie within so many metres of it, and ten times that along it.</summary>
    private const double AsideMetres = 1;

    /// <summary>Of like sectors, the one that adds most at the worst point is drawn.</summary>
    public static IEnumerable<Figure> Of(Language say, SiteViews views)
    {
        ILookup<string, double> shares = views.Assessment.Shares.ToLookup(share => share.AntennaId, share => share.Ratio);
        return from sector in Sectors(views.Zones)
            group sector by KindOf(sector) into alike
            let shown = alike.MaxBy(sector => sector.Sum(each => shares[each.Zones.Antenna.Id].Sum()))!
            select Side(say, views.Assessment.Site, [.. shown], [.. alike.SelectMany(sector => sector).Except(shown)]);
    }

    private static List<List<OutlinedZones>> Sectors(IEnumerable<OutlinedZones> antennas)
    {
        List<List<OutlinedZones>> sectors = [];
        foreach (OutlinedZones antenna in antennas)
        {
            List<OutlinedZones>? own = sectors.Find(sector =>
                Math.Round(sector[0].Zones.Antenna.MiddleAzimuth.Degrees) == Math.Round(antenna.Zones.Antenna.MiddleAzimuth.Degrees)
                && sector[0].Frame.ToLocal(antenna.Frame.Origin)
                    is { X: >= -AsideMetres and <= AsideMetres, Y: >= -10 * AsideMetres and <= 10 * AsideMetres }
            );
            sectors.AddRange(
                own is null
                    ?
                    [
                        [antenna],
                    ]
                    : []
            );
            own?.Add(antenna);
        }

        return sectors;
    }

    /// <summary>Like sectors have the same bands and powers, at the same heights over the same surface.</summary>
    private static string KindOf(List<OutlinedZones> sector) =>
        string.Join(
            '|',
            from each in sector
            from band in each.Zones.Antenna.Bands
            select Invariant(
                $"{each.RoofBelow?.Id} {each.Frame.Origin.Z:0.0} {band.Frequency} {band.Power} {band.RadiatedPower} {band.Carriers} {band.Gain}"
            )
        );

    private static Figure Side(Language say, Site site, OutlinedZones[] sector, OutlinedZones[] alike)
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
        (string Id, double Z)? roof = sector[0].RoofBelow;
        double clear = upward.Low - roof?.Z ?? sector.Min(each => each.ClearanceMetres);

        // On a tall mast a small zone would shrink to a speck if the surface were shown too.
        bool showsSurface = clear < 12 * Math.Max(1, Math.Max(along.Half, upward.Half));
        double wanted = along.High * 0.6;
        (double Along, double Z) feet = roof is { } host
            ? section.StandingOn(host.Id, along, wanted) ?? (0, host.Z)
            : (wanted, section.RoofsAt(wanted).Append(section.GroundAt(wanted)).Max());
        Interval shown = showsSurface
            ? upward.With(new Interval(roof?.Z ?? section.GroundOver(along).Low, feet.Z + Place.PersonHeight))
            : upward;
        Phrase heights =
            roof is not null ? (Phrase)"height over the roof, m"
            : site.Ground is null ? "height, m"
            : Phrase.Of("z, m");
        Plot plot = Plot.ToScale(
            say,
            new Axis(along, say[$"along azimuth {sector[0].Zones.Antenna.MiddleAzimuth}, m"]),
            new Axis(shown, say[heights]) { Zero = roof?.Z ?? 0 },
            showsSurface ? 255 : 200
        );
        plot.ZoneLegend();
        section.Draw(say, plot);
        foreach (OutlinedZones each in sector)
        {
            double offset = Offset(each);
            plot.Draw(Pen.Mast, [(offset, each.RoofBelow?.Z ?? each.Zones.Antenna.GroundZ), (offset, each.Frame.Origin.Z)]);
            plot.Draw(Pen.PublicZone, each.Public.Cut.Select(Shifted));
            plot.Draw(Pen.OccupationalZone, each.Occupational.Cut.Select(Shifted));
            plot.Draw(Pen.Solid, Shifted(Housing(each, plot.Dot)));

            (double X, double Y)[] Shifted((double X, double Y)[] ring) => Array.ConvertAll(ring, at => (at.X + offset, at.Y));
        }

        plot.Person(feet.Along, feet.Z);
        Phrase caption = showsSurface
            ? (Phrase)$"{NamesOf(sector)} in section, to scale, with a person of 2 m. {Clearance(clear, roof?.Id)}"
            : $"{NamesOf(sector)} in section, to scale. {Clearance(clear, roof?.Id)}";
        return new Figure(
            plot.Drawing,
            say[alike.Length == 0 ? caption : $"{caption} Like antennas, whose zones are in the table: {NamesOf(alike)}."]
        );

        double Offset(OutlinedZones each) => view.ToLocal(each.Frame.Origin).Y;
    }

    private static string NamesOf(OutlinedZones[] antennas) =>
        Wording.Shortened(Wording.Some([.. antennas.Select(each => each.Zones.Antenna.Id)], 6), 120);

    private static Phrase Clearance(double metres, string? roof) =>
        (metres > 0, roof) switch
        {
            (true, null) => (Phrase)$"The public zone stays at least {Rounding.Down(metres, 2):0.00} m above the ground.",
            (true, _) => $"The public zone stays at least {Rounding.Down(metres, 2):0.00} m above the roof of {roof}.",
            (false, null) => "The public zone's box reaches the ground.",
            _ => $"The public zone's box reaches down to the roof of {roof}.",
        };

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
