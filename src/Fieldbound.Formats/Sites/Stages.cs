using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads a row's stage, and takes the removed rows out of a site.</summary>
internal static class Stages
{
    /// <summary>Version 0.1 passed the column over, and it may mean something else. So a word that is not known leaves the row counting.</summary>
    public static Stage? Of(Record record, Findings findings)
    {
        string? text = record.Text(Field.Stage);
        Stage? stage = TextKey.Of(text ?? "") switch
        {
            "existing" => Stage.Existing,
            "proposed" or "new" or "planned" => Stage.Proposed,
            "removed" or "remove" => Stage.Removed,
            _ => null,
        };
        if (text is not null && stage is null)
        {
            findings.WarnOfTable(
                "stage-unknown",
                $"The stage {Wording.Quote(text)} is none of existing, proposed and removed. Its rows count before and after the change."
            );
        }

        return stage;
    }

    /// <summary>A removed row may stand elsewhere than the row that takes its place. So it is an antenna of its own while the site is read.</summary>
    public static AntennaRow Marked(AntennaRow row) =>
        row.Antenna.Bands[0].Stage == Stage.Removed
            ? row with
            {
                Antenna = row.Antenna with { Id = row.Antenna.Id + Site.RemovedMark },
            }
            : row;

    public static Site Split(Site site, InputPlace place, Findings findings)
    {
        ILookup<bool, Antenna> removed = site.Antennas.ToLookup(antenna => antenna.Bands[0].Stage == Stage.Removed);
        if (!removed[false].Any())
        {
            findings.Refuse(
                place,
                "Every row is removed, so nothing is left to assess.",
                "Leave the stage out to assess the site as it is."
            );
        }

        return site with
        {
            Antennas = [.. removed[false]],
            Removed = [.. removed[true].Select(antenna => antenna with { Id = antenna.Id[..^Site.RemovedMark.Length] })],
        };
    }
}
