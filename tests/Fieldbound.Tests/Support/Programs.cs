using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Fieldbound.Tests.Support;

/// <summary>Compiles and runs a user's program, which sees only the public API.</summary>
internal static class Programs
{
    /// <param name="code">Its source.</param>
    /// <param name="name">Of its assembly.</param>
    /// <param name="examples">This folder is copied to where it runs.</param>
    public static string OutputOf(string code, string name, string examples)
    {
        using Scratch scratch = new();
        foreach (string file in Directory.GetFiles(examples, "*", SearchOption.AllDirectories))
        {
            scratch.Write(Path.Combine("examples", Path.GetRelativePath(examples, file)), File.ReadAllBytes(file));
        }

        string command = Path.ChangeExtension(typeof(Cli.App).Assembly.Location, null);
        ProcessStartInfo start = new("dotnet", ["exec", "--runtimeconfig", command + ".runtimeconfig.json", Compile(code, name)])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
        };
        using Process run = Process.Start(start);
        return run.StandardOutput.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>The program goes beside the libraries, where it finds them.</summary>
    private static string Compile(string code, string name)
    {
        const string usings = "global using System; global using System.IO; global using System.Linq; global using System.Threading;";
        string path = Path.Combine(AppContext.BaseDirectory, name + ".dll");
        CSharpCompilation program = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(usings)],
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
                .Split(Path.PathSeparator)
                .Select(each => MetadataReference.CreateFromFile(each)),
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable)
        );
        Assert.DoesNotContain(program.Emit(path).Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return path;
    }
}
