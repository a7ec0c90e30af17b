using Fieldbound.Antennas;
using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Patterns;

/// <summary>Catches patterns that parse cleanly and would give a wrong exposure.</summary>
internal static class PatternChecks
{
    private const double NoticeableDb = 0.5;

    public static AntennaPattern Accept(PatternDraft draft, InputFile file, Findings findings)
    {
        if (draft.Horizontal.Count == 0 && draft.Vertical.Count == 0)
        {
            throw file.Refusal("The file holds no pattern data.", "Fetch it again.");
        }

        AntennaPattern pattern = new(draft.Name ?? Path.GetFileNameWithoutExtension(file.Path), CutOf(draft.Horizontal, "horizontal"), CutOf(draft.Vertical, "vertical"))
        {
            Gain = draft.Gain,
            Frequency = draft.Frequency,
        };
        foreach ((string code, FormattableString message) in draft.Doubts)
        {
            findings.Warn(code, $"{Path.GetFileName(file.Path)}: {message}");
        }

        return pattern;

        Cut CutOf(List<(double Angle, double Loss)> samples, string name)
        {
            if (samples.Count == 0 || CutGaps.Find(samples).Count > 0)
            {
                draft.Doubts.Add(("cut-incomplete", $"the {name} cut is missing or incomplete; the peak gain is taken where it has no values."));
            }

            Cut cut = samples.Count == 0 ? Cut.Flat(-180, 180) : Cut.FullCircle(CutGaps.Fill(samples));
            if (cut.LeastLoss < -1)
            {
                throw file.Refusal(Invariant($"The {name} cut has a loss of {cut.LeastLoss} dB; losses below the peak must be positive."), "Correct the signs.");
            }

            if (cut.LeastLoss > NoticeableDb)
            {
                draft.Doubts.Add(("cut-misses-peak", $"the {name} cut misses the main lobe by {cut.LeastLoss:0.#} dB, and is raised to reach the peak gain."));
            }

            return cut;
        }
    }
}
