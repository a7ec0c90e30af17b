using Fieldbound.Antennas;
using Fieldbound.Assessments;
using Fieldbound.Quantities;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Figures;

/// <summary>The terrain from the antenna that adds most to the worst point.</summary>
internal static class ProfileFigure
{
    private const double ShortestMetres = 40;

    /// <summary>The figure runs on by this part of its length at each end.</summary>
    private const double Margin = 0.25;

    /// <summary>None on flat ground.</summary>
    public static IEnumerable<Figure> Of(Language say, Assessment assessment)
    {
        if (assessment.Site.Ground is null)
        {
            yield break;
        }

        Antenna antenna = assessment.Site.Antennas.First(each => each.Id == assessment.Shares[0].AntennaId);
        Position mast = antenna.Centre;
        Position worst = assessment.WorstPoint;
        double distance = double.Hypot(worst.X - mast.X, worst.Y - mast.Y);
        double degrees =
            distance < 1 ? antenna.MiddleAzimuth.Degrees : double.RadiansToDegrees(Math.Atan2(worst.X - mast.X, worst.Y - mast.Y));
        Section section = new(assessment.Site, Frame.Facing(mast, Angle.FromDegrees(degrees), default));
        double length = Math.Max(distance, ShortestMetres);
        Interval along = new(-Margin * length, (1 + Margin) * length);
        Interval upward = section.GroundOver(along).With(Interval.Between(mast.Z, worst.Z));
        Plot plot = Plot.ToScale(
            say,
            new Axis(along, say[$"along azimuth {Angle.FromDegrees(Math.Round(degrees + 360) % 360)}, m"]),
            new Axis(upward + Interval.Around(0, 2 * Place.PersonHeight), "z, m"),
            255
        );
        section.Draw(say, plot);
        plot.Draw(Pen.Mast, [(0, section.GroundAt(0)), (0, mast.Z)]);
        plot.Draw(Pen.Guide, [(0, mast.Z), (distance, worst.Z)]);
        plot.Draw(Pen.Solid, Plot.Rectangle(Interval.Around(0, 1.5 * plot.Dot), Interval.Around(mast.Z, 5 * plot.Dot)));
        plot.Name(0, mast.Z + (14 * plot.Dot), antenna.Id);
        plot.Cross(distance, worst.Z);
        plot.Legend(Pen.Marker, say["worst point"]);
        yield return new Figure(plot.Drawing, say["The terrain from the antenna that adds most to the worst point, to scale."]);
    }
}
