namespace Fieldbound.Sites;

/// <summary>A door, a hatch or a ladder by which people reach a roof.</summary>
/// <param name="Id">Its name on the plan.</param>
/// <param name="X">Metres east of the site's origin.</param>
/// <param name="Y">Metres north of it.</param>
public sealed record Entry(string Id, double X, double Y);
