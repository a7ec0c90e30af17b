using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using static Fieldbound.Formats.Sites.YamlParts;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads the named places of a site. docs/places.md describes their keys.</summary>
/// <param name="readLimits">Finds the limit set that a value names.</param>
/// <param name="findings">Where problems go.</param>
internal sealed class YamlPlaces(Func<YamlValue, LimitSet?> readLimits, Findings findings)
{
    private static readonly Field[] Numbers = [Field.X, Field.Y, Field.Z, Field.Height, Field.Latitude, Field.Longitude];

    public Place[] Read(YamlValue? list, GeoLocation? origin) =>
        [.. (list?.Items() ?? []).Select(item => PlaceOf(item, origin)).OfType<Place>()];

    private Place? PlaceOf(YamlValue item, GeoLocation? origin)
    {
        string[] numbers = Field.Documented(Numbers);
        if (!item.AllowOnly(["id", "name", "polygon", "access", "limits", "on_roof_of", "wall_loss_db", .. numbers]))
        {
            return null;
        }

        Record record = YamlAntennas.RecordOf(
            [.. item.Entries().Where(entry => numbers.Contains(entry.Key))],
            item.Place,
            findings,
            Numbers
        );
        if (record.Has(Field.Height) && record.Has(Field.Z))
        {
            record.Refuse(
                Field.Z,
                "Both height_m and z_m are given.",
                "Keep height_m for the level that people stand on, or z_m for the exact heights."
            );
        }

        if (record.Has(Field.Z) && item["on_roof_of"] is not null)
        {
            record.Refuse(Field.Z, "Both z_m and on_roof_of are given.", "Keep z_m, or give height_m over that roof.");
        }

        Interval heights =
            record.Range(Field.Z) is var (low, high) ? Interval.Between(low, high)
            : record.Range(Field.Height) is var (first, last) ? new(Math.Min(first, last), Math.Max(first, last) + Place.PersonHeight)
            : new(0, Place.PersonHeight);
        (Access access, LimitSet? limits) = (
            AccessOf(item["access"]) ?? Access.Public,
            item["limits"] is { } named ? readLimits(named) : null
        );
        return FootprintOf(item, record, origin) is { } footprint
            ? new Place
            {
                Id = IdOf(item, "place"),
                Footprint = footprint,
                FloorMetres = heights.Low,
                TopMetres = heights.High,
                HasExactHeights = record.Has(Field.Z),
                OnRoofOf = item["on_roof_of"]?.Text(),
                WallLoss = Attenuation.FromDb(item["wall_loss_db"]?.Number(0, 60) ?? 0),
                Access = access,
                Limits = limits,
            }
            : null;
    }

    private Footprint? FootprintOf(YamlValue item, Record record, GeoLocation? origin)
    {
        switch (item["polygon"], record.Has(Field.X), record.Has(Field.Y), record.Has(Field.Latitude), record.Has(Field.Longitude))
        {
            case ({ } polygon, false, false, false, false):
                return OutlineOf(polygon, findings);
            case (null, true, true, false, false):
                return Footprint.FromPoint(record.Number(Field.X) ?? 0, record.Number(Field.Y) ?? 0);
            case (null, false, false, true, true) when origin is { } from:
                (double east, double north) = from.OffsetTo(
                    GeoLocation.FromDegrees(
                        record.Coordinate(Field.Latitude) ?? from.Latitude,
                        record.Coordinate(Field.Longitude) ?? from.Longitude
                    )
                );
                return Footprint.FromPoint(east, north);
            default:
                findings.Refuse(
                    item.Place,
                    "It is not clear where the place is.",
                    "Give one of: a polygon; x_m and y_m; latitude and longitude, on a site with a location."
                );
                return null;
        }
    }
}
