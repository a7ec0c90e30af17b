using Fieldbound.Input;
using Fieldbound.Plans;
using Fieldbound.Reports.Figures;

namespace Fieldbound.Reports.Signs;

/// <summary>What a category's sign says, and how it is shown on a plan.</summary>
/// <param name="Word">Its signal word.</param>
/// <param name="Colour">Of its head: the safety colours of ANSI Z535.1, as they are usually printed.</param>
/// <param name="Ink">Of the word on that.</param>
/// <param name="Corners">Of its symbol on a plan, by which it is known in grey.</param>
/// <param name="Hazard">What lies behind it.</param>
/// <param name="Conduct">How to behave.</param>
internal sealed record SignStyle(Phrase Word, string Colour, string Ink, int Corners, Phrase Hazard, Phrase Conduct)
{
    private const double SymbolRadius = 7;

    private static readonly Dictionary<SignWord, SignStyle> All = new()
    {
        [SignWord.Information] = new(
            "INFORMATION",
            "#007b5f",
            "#ffffff",
            6,
            "Radio antennas transmit here. The fields on this surface are within the limit for the public.",
            "Do not touch the antennas, and do not climb up to them."
        ),
        [SignWord.Notice] = new(
            "NOTICE",
            "#005eb8",
            "#ffffff",
            5,
            "Radio antennas transmit here. Beyond this point the fields may exceed the limit for the public.",
            "Only trained workers may pass. Obey all signs and barriers."
        ),
        [SignWord.Caution] = new(
            "CAUTION",
            "#ffd100",
            "#000000",
            3,
            "Radio antennas transmit here. Beyond this point the fields may exceed the limit for workers.",
            "Trained workers only. Do not cross a barrier for workers until the power has been reduced."
        ),
        [SignWord.Warning] = new(
            "WARNING",
            "#ff8200",
            "#000000",
            4,
            "Radio antennas transmit here. Beyond this point the fields may exceed ten times the limit for workers.",
            "Trained workers only. Do not cross a barrier for workers until the antennas are switched off and locked out."
        ),
    };

    /// <summary>For an entry that leads straight into an area over the workers' limit.</summary>
    public SignStyle ForbiddingEntry =>
        this with
        {
            Conduct = "No entry, for workers too, until the antennas have been turned down or switched off.",
        };

    public static SignStyle Of(SignWord word) => All[word];

    /// <summary>A regular one in page units, with a corner at its top.</summary>
    public static (double X, double Y)[] Polygon((double X, double Y) centre, double radius, int corners) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(i => double.SinCosPi(2.0 * i / corners))
                .Select(turn => (centre.X + (radius * turn.SinPi), centre.Y - (radius * turn.CosPi))),
        ];

    public Shape SymbolAt((double X, double Y) centre) => new([Polygon(centre, SymbolRadius, Corners)], new Pen("#000000", 1, Colour));
}
