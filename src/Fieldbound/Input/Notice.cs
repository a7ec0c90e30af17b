namespace Fieldbound.Input;

/// <summary>A warning or an assumption that the reader of a result must know about.</summary>
public sealed class Notice
{
    internal Notice(string code, FormattableString message) => (Code, Message) = (code, Invariant(message));

    /// <summary>A stable name for the kind of notice, such as <c>length-estimated</c>.</summary>
    public string Code { get; }

    /// <summary>The notice in English.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
