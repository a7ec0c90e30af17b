using System.Reflection;
using System.Runtime.CompilerServices;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The innermost loops are compiled for the processor at hand when they are first called. A short run can have that done on an idle core
/// while it reads its files.
/// </summary>
internal static class WarmUp
{
    private const BindingFlags Own =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <param name="afterward">Anything else that is slow only the first time.</param>
    public static void Start(Action afterward)
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(new ThreadStart(CompileLoops) + afterward.Invoke) { IsBackground = true }.Start();
        }
    }

    internal static void CompileLoops()
    {
        Type[] lanes = FieldKernel.Available[0].GetType().GenericTypeArguments;
        IEnumerable<Type> types =
            from type in typeof(WarmUp).Assembly.GetTypes()
            where !type.IsGenericTypeDefinition || (type.Namespace == typeof(WarmUp).Namespace && !type.IsNested && !type.IsInterface)
            select type.IsGenericTypeDefinition ? type.MakeGenericType(lanes) : type;
        foreach (Type type in types)
        {
            RuntimeTypeHandle[] arguments = Array.ConvertAll(type.GenericTypeArguments, argument => argument.TypeHandle);
            foreach (MethodInfo method in type.GetMethods(Own).Where(IsLoop))
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle, arguments);
            }
        }
    }

    private static bool IsLoop(MethodInfo method) =>
        method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization) && !method.IsGenericMethodDefinition;
}
