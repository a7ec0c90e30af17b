using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>One row of an antenna table: an antenna with a single band, before rows with the same id are joined.</summary>
internal sealed record AntennaRow(Record Record, Antenna Antenna, GeoLocation? Location, string? SiteId)
{
    /// <summary>Metres above the sea, if the row gives that in place of a height.</summary>
    public double? Altitude { get; private init; }

    /// <summary>Null if the row has a problem, which is then among the findings.</summary>
    public static AntennaRow? Read(Record record, LimitSet? limits, bool heightIsOptional, Func<Band, Band> withPatterns, Findings findings)
    {
        int before = findings.ProblemCount;
        if (record.Has(Field.Altitude) && (record.Has(Field.Height) || record.Has(Field.Roof)))
        {
            record.Refuse(Field.Altitude, "The antenna's height is given twice.", "Keep altitude_m, or height_m with any on_roof_of.");
        }
        else if (!record.Has(Field.Altitude) && (!heightIsOptional || record.HasColumn(Field.Height)))
        {
            record.Require(record.HasColumn(Field.Altitude) && !record.HasColumn(Field.Height) ? Field.Altitude : Field.Height);
        }

        double? altitude = record.Number(Field.Altitude);
        record.Require(Field.Frequency);
        (double From, double To)? azimuths = record.Range(Field.Azimuth);
        (Tilt tilt, Tilt? tiltTo) = TiltOf(record);
        Antenna antenna = new()
        {
            Id = IdOf(record),
            Model = record.Text(Field.Model),
            Mount = record.Text(Field.Mount),
            Position = new Position(record.Number(Field.X) ?? 0, record.Number(Field.Y) ?? 0, record.Number(Field.Height) ?? 0),
            Azimuth = Angle.FromDegrees(azimuths?.From ?? 0),
            AzimuthTo = azimuths is var (from, to) && to != from ? Angle.FromDegrees(to) : null,
            HasNoAzimuth = azimuths is null,
            MechanicalTilt = tilt,
            MechanicalTiltTo = tiltTo,
            Bands = [withPatterns(new ArrayCells(record, findings).AddTo(BandOf(record, limits, findings)))],
        };
        GeoLocation? location = LocationOf(record);
        bool isComplete = record.Has(Field.Frequency) && (antenna.Bands[0].Power is not null || antenna.Bands[0].RadiatedPower is not null);
        if (findings.ProblemCount > before || !isComplete)
        {
            return null;
        }

        SiteRules.Check(antenna, antenna.Bands[0], findings);
        if (findings.ProblemCount > before)
        {
            return null;
        }

        RowDoubt[] doubts = [.. new ColumnDoubts(record, antenna).Find(), .. new SpareDoubts(record, antenna).Find()];
        return new AntennaRow(record, antenna.WithDoubts(doubts), location, record.Text(Field.SiteId)) { Altitude = altitude };
    }

    /// <summary>Without an id column each row is an antenna of its own. An empty id might mean "as above", so it is refused.</summary>
    private static string IdOf(Record record)
    {
        if (record.HasColumn(Field.Id))
        {
            record.Require(Field.Id);
        }

        return record.Text(Field.Id) ?? Invariant($"{(record.Place.IsTable ? "row" : "line")} {record.Place.Row}");
    }

    private static (Tilt From, Tilt? To) TiltOf(Record record)
    {
        (double Low, double High) down = record.Range(Field.MechanicalTilt) ?? default,
            up = record.Range(Field.Elevation) ?? default;
        if (down != default && up != default)
        {
            record.Refuse(
                Field.Elevation,
                "Both an elevation and a mechanical tilt are given.",
                "Keep one: an elevation of 30° is a tilt of −30°."
            );
        }

        // A bare "Elevation" is often the ground's height over the sea, and would turn a panel toward the sky.
        if (
            up != default
            && !record.Has(Field.Diameter)
            && Header.Parse(record.PlaceOf(Field.Elevation).Column ?? "") is { Name: "elevation", Unit: null }
        )
        {
            record.Refuse(
                Field.Elevation,
                "The elevation has no unit, so it could be an angle or a height.",
                "Name the column elevation_deg if it is the beam's angle, or rename it."
            );
        }

        return TiltRange(up != default ? (-up.Low, -up.High) : down);
    }

    private static (Tilt From, Tilt? To) TiltRange((double Low, double High) down) =>
        (Tilt.Down(Math.Min(down.Low, down.High)), down.Low == down.High ? null : Tilt.Down(Math.Max(down.Low, down.High)));

    private static GeoLocation? LocationOf(Record record)
    {
        if (!record.Has(Field.Latitude) && !record.Has(Field.Longitude))
        {
            return null;
        }

        if (!record.Has(Field.Latitude) || !record.Has(Field.Longitude))
        {
            record.Refuse(
                record.Has(Field.Latitude) ? Field.Longitude : Field.Latitude,
                "Only one of latitude and longitude is given.",
                "Give both."
            );
        }

        if (record.Has(Field.X) || record.Has(Field.Y))
        {
            record.Refuse(Field.Latitude, "The position is given twice.", "Keep x_m and y_m, or latitude and longitude.");
        }

        return (record.Coordinate(Field.Latitude), record.Coordinate(Field.Longitude)) is ({ } latitude, { } longitude)
            ? GeoLocation.FromDegrees(latitude, longitude)
            : null;
    }

    private static Band BandOf(Record record, LimitSet? limits, Findings findings)
    {
        (double Low, double High)? megahertz = record.Range(Field.Frequency);
        Frequency frequency = Frequency.FromMegahertz(megahertz?.Low ?? 1);
        Frequency? upper = megahertz is var (low, high) && high != low ? Frequency.FromMegahertz(high) : null;
        if (megahertz is not null && limits is not null)
        {
            SiteRules.CheckFrequency(frequency, upper, limits, record.PlaceOf(Field.Frequency), findings);
        }

        Field[] powers = [Field.Power, Field.Eirp, Field.Erp];
        int given = powers.Count(record.Has);
        if (given > 1 || (given == 0 && (powers.Any(record.HasColumn) || !record.Place.IsTable)))
        {
            record.Refuse(
                powers.LastOrDefault(given > 1 ? record.Has : record.HasColumn) ?? Field.Power,
                given > 1 ? "More than one power is given." : "No power is given.",
                "Give exactly one of power_w, power_dbm, eirp_w and erp_w."
            );
        }

        double carriers = record.Number(Field.Carriers) ?? 1;
        if (!double.IsInteger(carriers))
        {
            record.Refuse(Field.Carriers, "The number of carriers is not whole.", "Give a whole number from 1.");
        }

        (Tilt From, Tilt? To)? electrical = record.Range(Field.ElectricalTilt) is { } tilts ? TiltRange(tilts) : null;
        return new Band
        {
            Origin = record.Place,
            Stage = Stages.Of(record, findings),
            Operator = record.Text(Field.Operator),
            Frequency = frequency,
            UpperFrequency = upper,
            Power = Get(Field.Power, Power.FromWatts),
            RadiatedPower = Get(Field.Eirp, watts => RadiatedPower.FromEirp(Power.FromWatts(watts)))
                ?? Get(Field.Erp, watts => RadiatedPower.FromErp(Power.FromWatts(watts))),
            Carriers = (int)carriers,
            Loss = Get(Field.Loss, Attenuation.FromDb) ?? default,
            Duty = record.Number(Field.Duty) ?? 1,
            PowerReduction = record.Number(Field.PowerReduction) ?? 1,
            Gain = Get(Field.Gain, Gain.FromDbi),
            ElectricalTilt = electrical?.From,
            ElectricalTiltTo = electrical?.To,
            HorizontalBeamwidth = Get(Field.HorizontalWidth, Angle.FromDegrees),
            VerticalBeamwidth = Get(Field.VerticalWidth, Angle.FromDegrees),
            SideLobeGain = Get(Field.SideLobeGain, Gain.FromDbi),
            FrontToBack = Get(Field.FrontToBack, Attenuation.FromDb),
            LengthMetres = record.Number(Field.Length),
            DiameterMetres = record.Number(Field.Diameter),
            Efficiency = record.Number(Field.Efficiency),
        };

        T? Get<T>(Field field, Func<double, T> make)
            where T : struct => record.Number(field) is { } value ? make(value) : null;
    }
}
