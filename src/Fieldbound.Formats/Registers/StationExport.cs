using System.Text.Json.Nodes;
using Fieldbound.Fleets;
using Fieldbound.Formats.Sites;
using Fieldbound.Input;

namespace Fieldbound.Formats.Registers;

/// <summary>Writes a station and its neighbours as a site file, exactly as they were screened.</summary>
internal static class StationExport
{
    /// <param name="register">The register.</param>
    /// <param name="id">The station.</param>
    /// <param name="limits">The limit set's id, or its file.</param>
    /// <param name="advice">More lines for the comment at the top.</param>
    /// <exception cref="InputException">There is no such station.</exception>
    public static string ToYaml(Register register, string id, string limits, string[] advice)
    {
        Fleet fleet = register.Fleet;
        InputPlace option = new(null, null, "--export");
        int station = register.IndexOf(id) is >= 0 and var found
            ? found
            : throw new InputException(
                option,
                $"The register has no site {Wording.Quote(id)}.",
                "Give a site_id as fleet prints it, with any leading zeros."
            );
        Neighbourhood all = fleet.Around(station) ?? throw new InputException(option, fleet.Crowded(station), "");
        JsonObject document = SiteDocument.Of(all.ToSite(id, fleet.Limits), new JsonObject { ["limits"] = limits }, Path.GetFullPath);

        document["terrain"] = new JsonArray([.. register.TerrainPaths.Select(path => (JsonNode)Path.GetFullPath(path))]);

        // Left out, a bad row would let the rest pass as compliant. As a row with nothing but an id, it is refused until someone mends it.
        string[] problems = [.. all.Members.SelectMany(member => member.Problems.Select(problem => $"{member.Id}: {problem}"))];
        foreach (string problem in problems)
        {
            document[SiteDocument.Antennas]!.AsArray().Add(new JsonObject { ["id"] = $"TO MEND {problem}" });
        }

        string[] comments =
        [
            Invariant($"The site {id} of {register.Inputs[0].Name}, with the stations within {fleet.Within} m."),
            .. advice,
            .. all.Members.SelectMany(member => member.Assumed.Select(note => $"Assumed for {member.Id}: {note}")),
            .. problems.Length > 0 ? ["Rows marked TO MEND could not be read. Complete or remove each."] : Array.Empty<string>(),
        ];
        return string.Concat(comments.Select(comment => $"# {Wording.OneLine(comment).Replace('\u2028', ' ').Replace('\u2029', ' ')}\n"))
            + SiteDocument.ToYaml(document);
    }
}
