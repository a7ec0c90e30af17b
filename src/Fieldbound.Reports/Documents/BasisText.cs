using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;

namespace Fieldbound.Reports.Documents;

/// <summary>The surfaces and the averaging in words, for the report and the terminal alike.</summary>
internal sealed class BasisText(Language say)
{
    private const int MostNamed = 6;

    public static Phrase Of(Measure measure) =>
        measure switch
        {
            Measure.BodyMean => (Phrase)"mean over the body",
            Measure.LocalPeak => "local peak",
            _ => "spatial peak",
        };

    public IEnumerable<(string Label, string Value)> Lines(Assessment assessment)
    {
        if (assessment.Options.HasSurfaces)
        {
            yield return (say["Reflecting surfaces"], say[Phrase.Some([.. assessment.Reflectors.Select(each => each.Words)], MostNamed)]);
        }

        Phrase averaging = assessment.SiteVerdict.IsAveraged
            ? (Phrase)"the mean over a standing body, and its peak against the local levels"
            : Of(Measure.Peak);
        yield return (say["Averaging in space"], say[averaging]);
    }

    /// <summary>What is measured at a worst point, and how its field divides.</summary>
    public IEnumerable<(string Label, string Value)> AtWorstPoint(PlaceResult worst)
    {
        if (worst.Measure != Measure.Peak)
        {
            Phrase measure =
                worst.Measure == Measure.BodyMean
                    ? (Phrase)"the mean over a person whose feet are at that point"
                    : "the peak over a body, against the local levels";
            yield return (say["Measure"], say[measure]);
        }

        if (worst.ReflectedBy is [_, ..] surfaces)
        {
            Phrase names = Phrase.Some([.. surfaces.Select(each => each.Words)], MostNamed);
            yield return (say["Direct part"], say[$"{Rounding.Significant(worst.DirectDensity.WattsPerSquareMetre)} W/m²"]);
            yield return (
                say["Reflected part"],
                say[$"{Rounding.Significant(worst.ReflectedDensity.WattsPerSquareMetre)} W/m², from {names}"]
            );
        }
    }
}
