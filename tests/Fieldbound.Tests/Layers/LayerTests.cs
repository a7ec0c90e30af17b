using System.Reflection;
using Fieldbound.Assessments.Fixes;
using Fieldbound.Exhibits;
using Fieldbound.Fleets;
using Fieldbound.Methods;
using Fieldbound.Methods.Czech;
using Fieldbound.Methods.Parts;

namespace Fieldbound.Tests.Layers;

public class LayerTests
{
    private static readonly Assembly Core = typeof(Site).Assembly;

    /// <summary>The namespaces of the library that hold words, units and limits, and compute no exposure.</summary>
    private static readonly string[] Vocabulary = ["Fieldbound.Input", "Fieldbound.Quantities", "Fieldbound.Limits"];

    /// <summary>The other types whose methods a report may call: geometry for drawing, and look-ups in what it is handed.</summary>
    private static readonly Type[] Drawing =
    [
        typeof(AxisRange),
        typeof(BandLimits),
        typeof(Contours),
        typeof(Cut),
        typeof(Frame),
        typeof(InputRecord),
        typeof(PlanShape),
        typeof(PlanShape.Edge),
        typeof(PlanWindow),
        typeof(Relief),
        typeof(ReportPart),
        typeof(UnderlayPicture),
        typeof(UnderlayText),
        typeof(ZoneReach),
    ];

    private static readonly string[] Conversions = ["OutlinedZones.OnPlan", "SettingOut.OnPlan", "SiteVerdict.NameOf"];

    [Fact]
    public void Documents_and_figures_read_results_and_compute_none()
    {
        IEnumerable<Type> layout = Instructions.TypesOf(typeof(Report).Assembly).Except([typeof(Report)]);

        Assert.Empty(layout.SelectMany(type => Computations(type).Select(call => $"{type.Name} calls {call}")));
    }

    [Fact]
    public void The_report_asks_the_library_for_its_exhibits_and_nothing_else() =>
        Assert.Equal(["AssessedStudy.Of", "AssessmentExhibits..ctor", "StudyExhibits..ctor"], Computations(typeof(Report)));

    [Fact]
    public void No_layer_but_the_library_tells_one_national_method_from_another()
    {
        Assembly[] layers =
        [
            typeof(Report).Assembly,
            typeof(SiteFile).Assembly,
            typeof(Cli.App).Assembly,
            typeof(Fieldbound.Web.Server).Assembly,
        ];

        Assert.Empty(
            layers.SelectMany(Instructions.TypesOf).SelectMany(type => MethodsNamed(type).Select(name => $"{type.Name} names {name}"))
        );
    }

    [Fact]
    public void Each_national_method_is_registered_under_a_name_of_its_own()
    {
        Assert.Equivalent(
            Core.GetTypes().Where(type => type.IsSubclassOf(typeof(NationalMethod))).Select(type => type.Name),
            NationalMethod.All.Select(method => method.GetType().Name),
            strict: true
        );
        Assert.Distinct(Study.MethodNames);
    }

    [Fact]
    public void The_formats_schedule_no_screening() =>
        Assert.DoesNotContain(Instructions.TypesOf(typeof(SiteFile).Assembly).SelectMany(Instructions.Calls), call =>
            call.DeclaringType == typeof(Screening) || call.DeclaringType == typeof(FleetRun)
        );

    [Fact]
    public void The_library_touches_no_file_and_no_console() =>
        Assert.Empty(Instructions.TypesOf(Core).SelectMany(type => OutsideAccess(type).Select(call => $"{type.Name} calls {call}")));

    [Fact]
    public void A_breach_of_these_rules_is_found()
    {
        Assert.Equal(["ExposureField.At", "Remedy.Of"], Computations(typeof(Breaches)));
        Assert.Equal(["greek", "CzechMethod"], MethodsNamed(typeof(Breaches)));
        Assert.Equal(["File.Exists"], OutsideAccess(typeof(Breaches)));
    }

    /// <summary>Its calls into the library, other than to read a property or to compare.</summary>
    private static IEnumerable<string> Computations(Type type) =>
        Instructions
            .Calls(type)
            .Where(call => call.DeclaringType.Assembly == Core && (call.IsConstructor || !call.IsSpecialName))
            .Where(call => !Vocabulary.Contains(call.DeclaringType.Namespace) && !Drawing.Contains(call.DeclaringType))
            .Select(NameOf)
            .Except(Conversions)
            .Order(StringComparer.Ordinal);

    private static IEnumerable<string> MethodsNamed(Type type)
    {
        string[] folders = [.. NationalMethod.All.Select(method => method.GetType().Namespace)];
        IEnumerable<Type> used = Instructions.NamedTypes(type).Concat(Instructions.Calls(type).Select(call => call.DeclaringType));
        return Instructions
            .Texts(type)
            .Intersect(Study.MethodNames)
            .Union(used.Where(each => folders.Contains(each.Namespace)).Select(each => each.Name));
    }

    private static IEnumerable<string> OutsideAccess(Type type)
    {
        Type[] outside = [typeof(File), typeof(FileInfo), typeof(FileStream), typeof(Directory), typeof(DirectoryInfo), typeof(Console)];
        return Instructions.Calls(type).Where(call => outside.Contains(call.DeclaringType)).Select(NameOf);
    }

    private static string NameOf(MethodBase call) => $"{call.DeclaringType.Name}.{call.Name}";

    /// <summary>Is read, and never run.</summary>
    private static class Breaches
    {
        public static Remedy Search(Assessment assessment) => Remedy.Of(assessment.Site, assessment.Options, null, CancellationToken.None);

        public static Func<Position, double> FieldInALambda(Assessment assessment) => point => assessment.Field.At(point).Ratio;

        public static bool Switch(Study study) => study.Method is CzechMethod || study.Method.Name == "greek";

        public static bool Look(string path) => File.Exists(path);
    }
}
