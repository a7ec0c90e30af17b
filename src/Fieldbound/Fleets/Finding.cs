namespace Fieldbound.Fleets;

/// <summary>A station's verdict with what it rests on, in the order in which a regulator would follow them up.</summary>
public enum Finding
{
    /// <summary>Over the limit even without the rows whose blanks were filled.</summary>
    ExceedsOnStatedData,

    /// <summary>Over the limit only with those rows.</summary>
    ExceedsOnAssumptions,

    /// <summary>Not shown to be over the limit, but a row of its own or of a neighbour could not be used.</summary>
    BadData,

    /// <summary>A person can come too near an antenna for any model, the bound straddles the limit, or the verdict hangs on a guess.</summary>
    Inconclusive,

    /// <summary>Under the limit on the ground, with any blanks filled.</summary>
    Compliant,
}
