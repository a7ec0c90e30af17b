using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fieldbound.Fields.Kernel;

/// <summary>Eight floats, for AVX2.</summary>
internal readonly unsafe struct Lanes256(Vector256<float> lanes) : ILanes<Lanes256>
{
    private readonly Vector256<float> lanes = lanes;

    public static int Count => Vector256<float>.Count;

    public static implicit operator Lanes256(float value) => new(Vector256.Create(value));

    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.lanes + b.lanes);

    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.lanes - b.lanes);

    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.lanes * b.lanes);

    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.lanes / b.lanes);

    public static Lanes256 Load(float* source) => new(Vector256.Load(source));

    public static void Store(Lanes256 value, float* target) => value.lanes.Store(target);

    public static Lanes256 MulAdd(Lanes256 a, Lanes256 b, Lanes256 c) => new(Vector256.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.lanes, b.lanes));

    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.lanes, b.lanes));

    public static Lanes256 Abs(Lanes256 value) => new(Vector256.Abs(value.lanes));

    public static Lanes256 Sqrt(Lanes256 value) => new(Vector256.Sqrt(value.lanes));

    public static Lanes256 Floor(Lanes256 value) => new(Vector256.Floor(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 IfLess(Lanes256 a, Lanes256 b, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.lanes, b.lanes), then.lanes, otherwise.lanes));

    public static bool AnyLess(Lanes256 a, Lanes256 b) => Vector256.LessThanAny(a.lanes, b.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Lanes256 value) => Least(value.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Least(Vector256<float> eight) => Lanes128.Least(Vector128.MinNative(eight.GetLower(), eight.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Exponent(Lanes256 value) =>
        new(Vector256.ConvertToSingle((value.lanes.AsInt32() >> 23) - Vector256.Create(127)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Mantissa(Lanes256 value) => new((value.lanes & Vector256.Create(0x7FFFFF).AsSingle()) | Vector256<float>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 PowerOfTwo(Lanes256 exponent) =>
        new(((Vector256.ConvertToInt32Native(exponent.lanes) + Vector256.Create(127)) << 23).AsSingle());

    public static void StoreWhole(Lanes256 value, float* target) => Vector256.ConvertToInt32Native(value.lanes).Store((int*)target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Between(float* pairs, Lanes256 weight)
    {
        Vector256<int> both = Vector256.Load((int*)pairs);
        Vector256<float> first = Vector256.ConvertToSingle(both & Vector256.Create(0xFFFF));
        return new(Vector256.MultiplyAddEstimate(Vector256.ConvertToSingle(both >>> 16) - first, weight.lanes, first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 First(float* pairs) => new(Vector256.ConvertToSingle(Vector256.Load((int*)pairs) & Vector256.Create(0xFFFF)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Second(float* pairs) => new(Vector256.ConvertToSingle(Vector256.Load((int*)pairs) >>> 16));
}
