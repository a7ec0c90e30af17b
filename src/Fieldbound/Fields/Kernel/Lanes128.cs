using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fieldbound.Fields.Kernel;

/// <summary>Four floats with no instruction of any one processor: the path for Arm.</summary>
internal readonly unsafe struct Lanes128(Vector128<float> lanes) : ILanes<Lanes128>
{
    private readonly Vector128<float> lanes = lanes;

    public static int Count => Vector128<float>.Count;

    public static implicit operator Lanes128(float value) => new(Vector128.Create(value));

    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.lanes + b.lanes);

    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.lanes - b.lanes);

    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.lanes * b.lanes);

    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.lanes / b.lanes);

    public static Lanes128 Load(float* source) => new(Vector128.Load(source));

    public static void Store(Lanes128 value, float* target) => value.lanes.Store(target);

    public static Lanes128 MulAdd(Lanes128 a, Lanes128 b, Lanes128 c) => new(Vector128.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.lanes, b.lanes));

    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.lanes, b.lanes));

    public static Lanes128 Abs(Lanes128 value) => new(Vector128.Abs(value.lanes));

    public static Lanes128 Sqrt(Lanes128 value) => new(Vector128.Sqrt(value.lanes));

    public static Lanes128 Floor(Lanes128 value) => new(Vector128.Floor(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 IfLess(Lanes128 a, Lanes128 b, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.lanes, b.lanes), then.lanes, otherwise.lanes));

    public static bool AnyLess(Lanes128 a, Lanes128 b) => Vector128.LessThanAny(a.lanes, b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Lanes128 value) => Least(value.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Vector128<float> four)
    {
        four = Vector128.MinNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MinNative(four, Vector128.Shuffle(four, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Exponent(Lanes128 value) =>
        new(Vector128.ConvertToSingle((value.lanes.AsInt32() >> 23) - Vector128.Create(127)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Mantissa(Lanes128 value) => new((value.lanes & Vector128.Create(0x7FFFFF).AsSingle()) | Vector128<float>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 PowerOfTwo(Lanes128 exponent) =>
        new(((Vector128.ConvertToInt32Native(exponent.lanes) + Vector128.Create(127)) << 23).AsSingle());

    public static void StoreWhole(Lanes128 value, float* target) => Vector128.ConvertToInt32Native(value.lanes).Store((int*)target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Between(float* pairs, Lanes128 weight)
    {
        Vector128<int> both = Vector128.Load((int*)pairs);
        Vector128<float> first = Vector128.ConvertToSingle(both & Vector128.Create(0xFFFF));
        return new(Vector128.MultiplyAddEstimate(Vector128.ConvertToSingle(both >>> 16) - first, weight.lanes, first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 First(float* pairs) => new(Vector128.ConvertToSingle(Vector128.Load((int*)pairs) & Vector128.Create(0xFFFF)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Second(float* pairs) => new(Vector128.ConvertToSingle(Vector128.Load((int*)pairs) >>> 16));
}
