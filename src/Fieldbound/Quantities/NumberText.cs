namespace Fieldbound.Quantities;

/// <summary>Numbers written with decimal points. Unlike a string, which may be the user's text, it takes a report's decimal mark.</summary>
internal readonly record struct NumberText(string Text)
{
    public override string ToString() => Text;
}
