using Fieldbound.Antennas;
using Fieldbound.Fields.Models;
using Fieldbound.Fields.Models.Columns;
using Fieldbound.Fields.Models.Planar;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Kernel;

/// <summary>Puts together the tables and the plain model of anything but a dish, for <c>auto</c> or <c>far-field</c>.</summary>
internal static class TabledFields
{
    /// <summary>Within one part of a range of frequency, a column moves by at most so many wavelengths.</summary>
    private const double LongestChange = 0.1;
    private const int MostHousingParts = 64;

    private static readonly Memo<(ColumnShape Shape, Interval Wavelengths, PointingRange Pointing), NearTables> Covering = new(
        CacheSizes.NearTables,
        near => near.Bytes
    );

    public static SourceField Of(Source source, bool hasNearField, double capDb)
    {
        if (source.Planar is not { } array)
        {
            return Highest([.. source.Beams.Select(choice => ((SourceField)ColumnOf(source, choice, hasNearField, capDb), choice.Weight))]);
        }

        if (source.Band.Pattern is null)
        {
            return PlanarOf(source, array, hasNearField, capDb);
        }

        // Closer in than this, an envelope's far field would pass what the aperture can give.
        double nearest = hasNearField ? PlanarModel.PlateauEnd(array) * source.ShortestWavelength : SourceField.ShortestRange;
        List<(SourceField, double)> members =
        [
            .. source.Beams.Select(choice => ((SourceField)FarFieldOf(source, choice, nearest, capDb), choice.Weight)),
        ];
        if (hasNearField)
        {
            members.Add((PlanarOf(source, array, hasNearField, capDb), 1));
        }

        return Highest([.. members]);
    }

    private static SourceField Highest((SourceField Field, double Weight)[] members) =>
        members is [var only] ? only.Field : new EnvelopeField(members);

    private static Interval WavelengthsOf(Source source) => new(source.ShortestWavelength, source.LongestWavelength);

    private static BeamField ColumnOf(Source source, BeamChoice choice, bool hasNearField, double capDb)
    {
        if (!hasNearField)
        {
            return FarFieldOf(source, choice, SourceField.ShortestRange, capDb);
        }

        PointingRange pointing = source.Antenna.PointingRange with { Steering = choice.Steering };
        ColumnShape shape = ColumnShape.Of(source, choice, WavelengthsOf(source));
        NearTables near = Covering.Get((shape, WavelengthsOf(source), pointing), key => NearOf(shape, choice, key.Wavelengths, pointing));
        PlainRange plain = new(
            new(() => PlainFields.OfColumn(source, choice, capDb, Fitted.Values)),
            source.Antenna.PointingRange,
            choice.Beam
        );
        return new BeamField(BeamTables.Of(choice.Beam).Covering(pointing), near, capDb, plain);
    }

    private static NearTables NearOf(ColumnShape shape, BeamChoice choice, Interval wavelengths, PointingRange pointing)
    {
        double allowanceDb = shape.IsPointSource ? 0 : Allowances.ColumnDb + Allowances.ForRanges(wavelengths, pointing);
        IEnumerable<ColumnShape> tilts = [shape];
        if (choice.Steered.Count > 0)
        {
            tilts = choice.Steered.Select(shape.For);
            pointing = pointing with { Steering = pointing.Steering / (choice.Steered.Count - 1) };
        }

        return new NearTables([.. tilts.SelectMany(Housings)], wavelengths, pointing, allowanceDb);
    }

    /// <summary>One model covers a range of lengths in wavelengths, unless the length moves its lobes. Then that range is taken in parts.</summary>
    private static IEnumerable<ColumnShape> Housings(ColumnShape shape)
    {
        double change = ElementColumn.ChangeOverRange(shape, Fitted.Values);
        int parts = (int)Math.Min(Math.Ceiling(change / LongestChange), MostHousingParts);
        return parts <= 1 ? [shape] : Enumerable.Range(0, parts).Select(i => shape.In(new Interval(EndOf(i), EndOf(i + 1))));

        double EndOf(int part) => double.Lerp(shape.Housing.Low, shape.Housing.High, (double)part / parts);
    }

    /// <summary>The far field, held constant within so many metres.</summary>
    private static BeamField FarFieldOf(Source source, BeamChoice choice, double nearest, double capDb)
    {
        PointingRange pointing = source.Antenna.PointingRange with { Steering = choice.Steering };
        PlainRange plain = new(new(() => PlainFields.OfPattern(choice, nearest, capDb)), source.Antenna.PointingRange, choice.Beam);
        return new BeamField(BeamTables.Of(choice.Beam).Covering(pointing), null, capDb, plain) { NearestLog2R = Math.Log2(nearest) };
    }

    private static PlanarField PlanarOf(Source source, PlanarArray array, bool hasNearField, double capDb)
    {
        PointingRange pointing = source.Antenna.PointingRange;
        PlainRange plain = new(new(() => PlainFields.OfPlanar(source, array, hasNearField, capDb, Fitted.Values)), pointing, source.Beam);
        return new PlanarField(PlanarTables.Of(array, WavelengthsOf(source), pointing, hasNearField), capDb, plain);
    }
}
