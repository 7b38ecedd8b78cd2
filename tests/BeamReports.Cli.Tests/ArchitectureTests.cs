using System.Reflection;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using BeamReports.Core.Checks;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Detailing;
using Assembly = System.Reflection.Assembly;
using Type = System.Type;

namespace BeamReports.Cli.Tests;

/// <summary>Holds the compiled program to the layers of docs/architecture.md.</summary>
public sealed class ArchitectureTests
{
    private const string Root = "BeamReports.";

    private static readonly Assembly[] Assemblies =
    [
        typeof(Application).Assembly,
        .. "Core Excel Sheets Pdf Word Batch".Split(' ').Select(project => Assembly.Load(Root + project)),
    ];

    // The released API puts these in Model, although they hold a Results.Problem.
    private static readonly string[] Exempt = [Root + "Core.Model.Workbook", Root + "Core.Model.Entry"];

    private static readonly Lazy<Use[]> Uses = new(FindUses);

    [Fact]
    public void NoNamespacesFormACircle()
    {
        string[] circles = [.. Circles(Uses.Value).Select(use => $"{use.From} → {use.To} ({use.Example})")];
        Assert.True(circles.Length == 0, string.Join('\n', circles));
    }

    [Fact]
    public void ACircleOfThreeWouldBeFound()
    {
        Use[] uses = [new("A", "B", ""), new("B", "C", ""), new("C", "A", ""), new("C", "D", "")];
        Assert.Equal(uses[..3], Circles(uses));
    }

    [Theory]
    [InlineData("Pdf")]
    [InlineData("Word")]
    public void ARendererSeesBlocksAndNoBeam(string renderer)
    {
        bool IsOwn(string name) => name.StartsWith(renderer, StringComparison.Ordinal);
        IEnumerable<string> used = Uses.Value.Where(use => IsOwn(use.From) && !IsOwn(use.To)).Select(use => use.To);
        Assert.Equal(["Core", "Core.Report", "Sheets.Fonts"], used.Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void NoTwoTypesShareAName()
    {
        IEnumerable<Type> ours = Assemblies.SelectMany(assembly => assembly.GetTypes())
            .Where(type => !type.IsNested && type.FullName!.StartsWith(Root, StringComparison.Ordinal));
        IEnumerable<Type> twins = ours.GroupBy(type => type.Name).Where(name => name.Count() > 1).SelectMany(name => name);
        Assert.True(!twins.Any(), string.Join('\n', twins));
    }

    [Fact]
    public void EveryModuleIsInTheList()
    {
        IEnumerable<TypeInfo> written = typeof(CheckModule).Assembly.DefinedTypes
            .Where(type => type.IsSubclassOf(typeof(CheckModule)) && !type.IsAbstract);
        IEnumerable<Type> unlisted = written.Except(Modules.All.Select(module => module.GetType()));

        // It only bounds the design search, by a rule that DetailingModule checks.
        Assert.Equal([typeof(WebStirrupsModule)], unlisted);
    }

    /// <summary>The uses from which some chain of others leads back.</summary>
    private static IEnumerable<Use> Circles(Use[] uses)
    {
        ILookup<string, string> next = uses.ToLookup(use => use.From, use => use.To);
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(step => Leads(step, to, seen)));
        return uses.Where(use => Leads(use.To, use.From, []));
    }

    private static Use[] FindUses()
    {
        static bool IsOurs(IType type) =>
            type.Namespace?.FullName.StartsWith(Root, StringComparison.Ordinal) == true;
        static string Place(IType type) => type.Namespace.FullName[Root.Length..];
        Architecture architecture = new ArchLoader().LoadAssemblies(Assemblies).Build();
        IEnumerable<Use> uses =
            from type in architecture.Types
            where IsOurs(type) && !Exempt.Contains(type.FullName)
            from target in type.Dependencies.Select(dependency => dependency.Target)
            where IsOurs(target) && Place(target) != Place(type)
            select new Use(Place(type), Place(target), $"{type.Name} uses {target.Name}");
        return [.. uses.DistinctBy(use => (use.From, use.To))];
    }

    private sealed record Use(string From, string To, string Example);
}
