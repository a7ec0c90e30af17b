using Fieldbound.Formats.Drawings;
using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads the <c>underlay</c> of a site file, and puts it on the site's plan. docs/plans.md describes its keys.</summary>
internal static class YamlUnderlay
{
    private const int MaxBytes = 32 << 20;

    public static Underlay? Read(YamlValue? value, InputFile site, List<InputRecord> inputs, Findings findings)
    {
        if (value is null || (!value.IsText && !value.AllowOnly("file", "unit", "scale", "width_m", "x_m", "y_m", "rotation_deg")))
        {
            return null;
        }

        return (value.IsText ? value : value.Required("file"))?.Text() is { } path
            ? findings.Attempt(() => Of(site.Store.Open(site.Beside(path), value.Place, MaxBytes), value, inputs, findings))
            : null;
    }

    private static Underlay Of(InputFile file, YamlValue value, List<InputRecord> inputs, Findings findings)
    {
        double x = value["x_m"]?.Number(-1e8, 1e8) ?? 0;
        double y = value["y_m"]?.Number(-1e8, 1e8) ?? 0;
        double degrees = value["rotation_deg"]?.Number(-360, 360) ?? 0;
        inputs.Add(file.Record("underlay"));
        if (file.Bytes is [0x89, (byte)'P', ..] or [0xFF, 0xD8, ..])
        {
            Logo image = PictureOf(file);
            double perPixel = StatedScale(value, image.Width)
                ?? throw new InputException(
                    value.Place,
                    "The picture has no scale.",
                    "Give width_m, the metres from its left edge to its right, or scale, the metres for each pixel."
                );
            return new Underlay { Picture = new UnderlayPicture(image, x, y, perPixel * image.Width, perPixel * image.Height, degrees) };
        }

        DxfDrawing drawing = file.Store.Remember((nameof(DxfDrawing), file.Path), () => new DxfDrawing(file));
        if (drawing.Skipped.Count > 0)
        {
            findings.Warn(
                "underlay-skipped",
                $"{Path.GetFileName(file.Path)}: these kinds of entity are not drawn: {Wording.Some([.. drawing.Skipped], 5)}."
            );
        }

        double scale = StatedScale(value, drawing.Width) ?? UnitOf(drawing, value);
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new Underlay
        {
            Lines = [.. drawing.Lines.Select(line => Array.ConvertAll(line, OnSite))],
            Texts =
            [
                .. drawing.Texts.Select(text => new UnderlayText(
                    OnSite((text.X, text.Y)).X,
                    OnSite((text.X, text.Y)).Y,
                    scale * text.Height,
                    text.Degrees - degrees,
                    text.Text
                )),
            ],
        };

        (double X, double Y) OnSite((double X, double Y) at) =>
            (x + (scale * ((at.X * cos) + (at.Y * sin))), y + (scale * ((at.Y * cos) - (at.X * sin))));
    }

    private static Logo PictureOf(InputFile file)
    {
        try
        {
            return Logo.FromBytes(file.Bytes);
        }
        catch (ArgumentException)
        {
            throw file.Refusal(
                "The underlay is not a whole PNG or JPEG of at most 8,000 pixels a side.",
                "Save it again, smaller if need be."
            );
        }
    }

    /// <summary>The metres for each unit or pixel.</summary>
    private static double? StatedScale(YamlValue value, double width)
    {
        if (new[] { value["unit"], value["scale"], value["width_m"] }.Count(each => each is not null) > 1)
        {
            throw new InputException(value.Place, "The underlay's scale is given twice.", "Keep one of unit, scale and width_m.");
        }

        string? unit = value["unit"]?.Choice([.. DxfDrawing.Units.Select(each => each.Name)]);
        return unit is not null
            ? Array.Find(DxfDrawing.Units, each => each.Name == unit).Metres
            : value["scale"]?.Number(1e-9, 1e6) ?? (value["width_m"]?.Number(1e-3, 1e6) / width);
    }

    private static double UnitOf(DxfDrawing drawing, YamlValue value)
    {
        if (drawing.Unit is { } stated && drawing.IsLikelyIn(stated.Metres))
        {
            return stated.Metres;
        }

        IEnumerable<string> likely = DxfDrawing
            .Units.Where(unit => drawing.IsLikelyIn(unit.Metres))
            .Select(unit => Invariant($"{unit.Name} ({unit.Metres * drawing.Size:0.#} m)"));
        throw new InputException(
            value.Place,
            drawing.Unit is { } wrong
                ? Invariant($"The drawing says that its unit is {wrong.Name}, which makes it {wrong.Metres * drawing.Size:0.##} m across.")
                : "The drawing has no scale: it does not name its unit.",
            $"Write underlay: {{ file: NAME, unit: UNIT }}, or give width_m. Its size would be, in {string.Join(", ", likely.DefaultIfEmpty("no usual unit, likely"))}."
        );
    }
}
