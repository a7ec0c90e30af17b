using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fieldbound.Fields.Kernel;

/// <summary>Sixteen floats, for AVX-512.</summary>
internal readonly unsafe struct Lanes512(Vector512<float> lanes) : ILanes<Lanes512>
{
    private readonly Vector512<float> lanes = lanes;

    public static int Count => Vector512<float>.Count;

    public static implicit operator Lanes512(float value) => new(Vector512.Create(value));

    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.lanes + b.lanes);

    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.lanes - b.lanes);

    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.lanes * b.lanes);

    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.lanes / b.lanes);

    public static Lanes512 Load(float* source) => new(Vector512.Load(source));

    public static void Store(Lanes512 value, float* target) => value.lanes.Store(target);

    public static Lanes512 MulAdd(Lanes512 a, Lanes512 b, Lanes512 c) => new(Vector512.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.lanes, b.lanes));

    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value.lanes));

    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value.lanes));

    public static Lanes512 Floor(Lanes512 value) => new(Vector512.Floor(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 IfLess(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.LessThan(a.lanes, b.lanes), then.lanes, otherwise.lanes));

    public static bool AnyLess(Lanes512 a, Lanes512 b) => Vector512.LessThanAny(a.lanes, b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Lanes512 value) => Lanes256.Least(Vector256.MinNative(value.lanes.GetLower(), value.lanes.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Exponent(Lanes512 value) =>
        new(Vector512.ConvertToSingle((value.lanes.AsInt32() >> 23) - Vector512.Create(127)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Mantissa(Lanes512 value) => new((value.lanes & Vector512.Create(0x7FFFFF).AsSingle()) | Vector512<float>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 PowerOfTwo(Lanes512 exponent) =>
        new(((Vector512.ConvertToInt32Native(exponent.lanes) + Vector512.Create(127)) << 23).AsSingle());

    public static void StoreWhole(Lanes512 value, float* target) => Vector512.ConvertToInt32Native(value.lanes).Store((int*)target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Between(float* pairs, Lanes512 weight)
    {
        Vector512<int> both = Vector512.Load((int*)pairs);
        Vector512<float> first = Vector512.ConvertToSingle(both & Vector512.Create(0xFFFF));
        return new(Vector512.MultiplyAddEstimate(Vector512.ConvertToSingle(both >>> 16) - first, weight.lanes, first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 First(float* pairs) => new(Vector512.ConvertToSingle(Vector512.Load((int*)pairs) & Vector512.Create(0xFFFF)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Second(float* pairs) => new(Vector512.ConvertToSingle(Vector512.Load((int*)pairs) >>> 16));
}
