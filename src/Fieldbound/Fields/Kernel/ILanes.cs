namespace Fieldbound.Fields.Kernel;

/// <summary>A vector of floats. The kernel is written once against this, and compiled for each width.</summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract implicit operator TSelf(float value);

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator /(TSelf a, TSelf b);

    static abstract TSelf Load(float* source);

    static abstract void Store(TSelf value, float* target);

    /// <summary>a·b + c.</summary>
    static abstract TSelf MulAdd(TSelf a, TSelf b, TSelf c);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    static abstract TSelf Abs(TSelf value);

    static abstract TSelf Sqrt(TSelf value);

    static abstract TSelf Floor(TSelf value);

    /// <summary>Lane by lane: a &lt; b ? then : otherwise.</summary>
    static abstract TSelf IfLess(TSelf a, TSelf b, TSelf then, TSelf otherwise);

    static abstract bool AnyLess(TSelf a, TSelf b);

    /// <summary>The least of the lanes.</summary>
    static abstract float Least(TSelf value);

    /// <summary>The whole number e of a positive value m·2^e, with m in [1, 2).</summary>
    static abstract TSelf Exponent(TSelf value);

    /// <summary>The m of that value.</summary>
    static abstract TSelf Mantissa(TSelf value);

    /// <summary>2 to a whole power from −126 to 127.</summary>
    static abstract TSelf PowerOfTwo(TSelf exponent);

    /// <summary>Stores whole numbers as 32-bit integers.</summary>
    static abstract void StoreWhole(TSelf value, float* target);

    /// <summary>Each lane of the memory holds two 16-bit samples. Interpolates from the first to the second.</summary>
    static abstract TSelf Between(float* pairs, TSelf weight);

    /// <summary>The first sample of each such pair.</summary>
    static abstract TSelf First(float* pairs);

    /// <summary>The second.</summary>
    static abstract TSelf Second(float* pairs);
}
