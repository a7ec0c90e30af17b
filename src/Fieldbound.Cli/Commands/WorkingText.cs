using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Cli.Commands;

/// <summary>What <c>field --explain</c> prints: for each point its sum, and then each band's terms.</summary>
internal static class WorkingText
{
    public static void Write(Terminal terminal, ExposureField field, Position[] points)
    {
        foreach (Position point in points)
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            Exposure sum = field.At(point);
            terminal.Output.Write(
                Invariant($"At x = {point.X}, y = {point.Y}, z = {point.Z} m: {sum.Density.WattsPerSquareMetre:G5} W/m², ")
                    + Invariant($"{sum.Density.VoltsPerMetre:G5} V/m, ratio {sum.Ratio:G5}\n")
            );
            if (!field.IsModelled(point))
            {
                terminal.Output.Write("No model holds so close to an antenna: treat the point as over the limit.\n");
            }

            if (field.Bodies?.Deciding(point) is ({ Measure: Measure.LocalPeak }, var highest))
            {
                terminal.Output.Write(
                    Invariant(
                        $"The ratio is that of the peak at z = {highest.Z:0.##} m against the local levels. The field and the terms are of the mean.\n"
                    )
                );
            }

            foreach (SourceWorking working in field.Explain(point))
            {
                Write(terminal.Output, working);
            }

            terminal.Output.Write('\n');
        }
    }

    private static void Write(TextWriter output, SourceWorking working)
    {
        string kind = working.Kind is { } known ? Names.Of(known) + (working.IsKindInferred ? ", inferred" : "") : "kind unknown";
        output.Write($"\n  {working.Source.Label} ({kind})\n");
        int symbolWidth = working.Terms.Max(term => term.Symbol.Length);
        foreach (FieldTerm term in working.Terms)
        {
            string value = Invariant($"{term.Value + 0.0, 11:G5} {term.Unit, -4}");
            string formula = term.Formula.Length > 0 ? $": {term.Formula}" : "";
            output.Write($"    {term.Symbol.PadRight(symbolWidth)} {value}  {term.Meaning}{formula}\n");
        }
    }
}
