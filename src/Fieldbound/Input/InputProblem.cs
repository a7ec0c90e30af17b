namespace Fieldbound.Input;

/// <summary>One thing wrong with the input: where it is, why, and what to do.</summary>
public sealed class InputProblem
{
    internal InputProblem(InputPlace place, string cause, string remedy)
    {
        (File, Row, Column) = (place.File, place.Row, place.Column);
        Place = place;
        Cause = cause;
        Remedy = remedy;
    }

    /// <summary>The file, or null when the input came from code or the command line.</summary>
    public string? File { get; }

    /// <summary>The row of a table or the line of a text file, counted from 1 as an editor shows it.</summary>
    public int? Row { get; }

    /// <summary>The column, key or option.</summary>
    public string? Column { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>What would put it right.</summary>
    public string Remedy { get; }

    /// <summary>Lines that the remedy refers to, such as a draft of a file.</summary>
    public string? Attachment { get; internal init; }

    internal InputPlace Place { get; }

    /// <inheritdoc/>
    public override string ToString() => Place == default ? $"{Cause} {Remedy}" : $"{Place}: {Cause} {Remedy}";
}
