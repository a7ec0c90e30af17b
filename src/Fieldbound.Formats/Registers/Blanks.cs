using Fieldbound.Formats.Tables;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Registers;

/// <summary>Fills the gaps of one row of a register on the safe side, and keeps a note of each.</summary>
internal sealed class Blanks
{
    private readonly List<Field> open = [];
    private readonly List<(Field Field, string Value)> filled = [];

    /// <param name="row">Its cells are changed.</param>
    /// <param name="uses">Its columns.</param>
    public Blanks(Row row, IReadOnlyList<ColumnUse> uses)
    {
        foreach (ColumnUse use in uses)
        {
            if (use.Rule is not { } rule)
            {
                continue;
            }

            if (rule.IsBlank(use.TextIn(row)))
            {
                row.Cells[use.Index] = rule.Fill is null or BlankRule.AnyDirection ? "" : rule.Fill;
                Note(use, rule.Fill);
            }
            else if (rule.IsAlwaysDown && row[use.Index] is ['-' or '−', .. var size] && Numeral.Parse(size) is { } tilt)
            {
                row.Cells[use.Index] = size;
                Notes.AddRange(tilt.Value > 0 ? ["negative tilt taken as down"] : []);
            }
        }
    }

    public List<string> Notes { get; } = [];

    public bool LacksHeight => filled.Exists(each => each.Field == Field.Height);

    /// <summary>Makes the row's antenna cover every direction that its blanks leave open.</summary>
    public Antenna Widen(Antenna antenna)
    {
        Band band = antenna.Bands[0];
        bool isOmni = !band.IsDirectional;
        if (isOmni && antenna.Tilts == default)
        {
            open.Remove(Field.Azimuth);
        }
        else if (!isOmni && antenna.HasNoAzimuth && !open.Contains(Field.Azimuth))
        {
            open.Add(Field.Azimuth);
        }

        open.RemoveAll(field =>
            (band.Pattern is not null || band.IsPlanar) && (field == Field.HorizontalWidth || field == Field.VerticalWidth)
        );
        if (open.Count > 0)
        {
            Notes.Add($"no {string.Join(" or ", open.Select(field => field.Name))}: peak gain in every direction");
            antenna = band.DiameterMetres is null
                ? antenna with
                {
                    MechanicalTilt = default,
                    MechanicalTiltTo = null,
                    Azimuth = default,
                    AzimuthTo = null,
                }
                : Swept(antenna);
            band = band.DiameterMetres is null ? band.WithoutShape() : band;
        }

        // Without a direction there is no back.
        if (
            band is { DiameterMetres: null, IsPlanar: false, HorizontalBeamwidth: null or { Degrees: >= 360 } }
            && filled.RemoveAll(each => each.Field == Field.FrontToBack) > 0
        )
        {
            band = band with { FrontToBack = null };
        }

        Notes.AddRange(filled.Select(each => $"no {each.Field.Name}: {each.Value}"));
        return antenna with
        {
            Bands =
            [
                band with
                {
                    Certainty = filled
                        .Select(each => CertaintyOf(each.Field))
                        .Append(open.Count > 0 ? Certainty.DirectionFilled : Certainty.Stated)
                        .Max(),
                },
            ],
        };
    }

    private static Certainty CertaintyOf(Field field) =>
        field == Field.FrontToBack || field == Field.SideLobeGain ? Certainty.LobesFilled
        : BlankRule.Directions.Contains(field) ? Certainty.DirectionFilled
        : Certainty.LevelFilled;

    private Antenna Swept(Antenna dish)
    {
        dish = open.Contains(Field.Azimuth)
            ? dish with
            {
                Azimuth = default,
                AzimuthTo = Angle.FromDegrees(360),
                HasNoAzimuth = false,
            }
            : dish;
        return open.Contains(Field.MechanicalTilt) || open.Contains(Field.Elevation)
            ? dish with
            {
                MechanicalTilt = Tilt.Down(-90),
                MechanicalTiltTo = Tilt.Down(90),
            }
            : dish;
    }

    private void Note(ColumnUse use, string? fill)
    {
        // A gain that is made up would also give a made-up narrow beam, which spares the ground.
        if (fill == BlankRule.AnyDirection || (fill is not null && use.Field == Field.Gain))
        {
            open.Add(use.Field);
        }

        if (fill is not (null or BlankRule.AnyDirection))
        {
            filled.Add((use.Field, $"{fill} {use.Unit}".TrimEnd()));
        }
    }
}
