using Fieldbound.Antennas;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Patterns;

/// <summary>The patterns that one site names. Each file is read once, so that its rows share the pattern and its tables.</summary>
internal sealed class PatternLibrary(List<InputRecord> inputs, Findings findings)
{
    private readonly Dictionary<string, AntennaPattern> known = [];

    public AntennaPattern? For(Record record, InputFile namedIn)
    {
        if (record.Text(Field.Pattern) is not { } name)
        {
            return null;
        }

        string path = namedIn.Beside(name);
        return known.GetValueOrDefault(path) ?? findings.Attempt(() =>
        {
            InputFile file = InputFile.Open(path, record.PlaceOf(Field.Pattern));
            List<AntennaPattern> all = [.. MsiFormat.Read(file).Select(draft => PatternChecks.Accept(draft, file, findings))];
            if (all.Count > 1)
            {
                throw file.Refusal(Invariant($"The file holds {all.Count} patterns."), "Keep one.");
            }

            inputs.Add(file.Record("MSI pattern"));
            return known[path] = all[0];
        });
    }
}
