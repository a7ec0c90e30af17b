using System.Text.Json.Nodes;
using Fieldbound.Formats.Results;
using Fieldbound.Input;
using Fieldbound.Reports.Documents;
using Fieldbound.Reports.Renderers;

namespace Fieldbound.Cli;

/// <summary>Where a command writes: results to <paramref name="Output"/>, everything else to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, CancellationToken Cancellation)
{
    /// <summary>Whether someone watches <see cref="Error"/>. A log gets no progress bar.</summary>
    public bool IsWatched { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public T WithProgress<T>(string title, Func<IProgress<double>?, T> work)
    {
        using ProgressBar? bar = IsWatched ? new ProgressBar(Error, title, Clock) : null;
        return work(bar);
    }

    public void Print(params IEnumerable<Block> blocks) => Output.Write(TextRenderer.Render(blocks));

    public void Print(JsonObject result) => Output.Write(Json.Text(result));

    /// <summary>Warnings come after the result, where the eye ends up.</summary>
    public void Warn(IEnumerable<Notice> warnings)
    {
        Output.Flush();
        foreach (Notice warning in warnings)
        {
            Warn(warning.Message);
        }
    }

    /// <summary>For a warning about the run itself, which no report holds.</summary>
    public void Warn(string message) => Error.WriteLine($"warning: {Wording.OneLine(message)}");
}
