namespace FleetCorrosion.Services.Tests.Architecture;

/// <summary>The projects share their internals, so these rules are what keeps the layers apart.</summary>
public sealed class DependencyTests
{
    private static readonly string[] Libraries =
        ["Engineering", "Fleet", "Contracts", "Binding", "Intake", "Platform", "Records"];
    private static readonly string[] Services = ["Gateway", "Assessment", "Planner"];

    // A project may use those named here, and whatever they may use. No service is named for another.
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Engineering"] = [],
        ["Contracts"] = [],
        ["Fleet"] = ["Engineering"],
        ["Binding"] = ["Contracts", "Fleet"],
        ["Intake"] = ["Contracts"],
        ["Platform"] = ["Contracts"],
        ["Records"] = ["Binding", "Platform"],
        ["Gateway"] = Libraries,
        ["Assessment"] = Libraries,
        ["Planner"] = Libraries,
        ["Cli"] = [.. Libraries, .. Services],
    };

    public static TheoryData<string> Projects => [.. MayUse.Keys];

    [Fact]
    public void Every_project_has_its_rule() => Assert.Equal(MayUse.Keys.Order(), Project.All.Keys.Order());

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_uses_only_the_layers_below_it(string name)
    {
        var project = Project.All[name];
        var compiled = project.UsedAssemblies.Where(IsOurs).Select(assembly => assembly[Project.AssemblyPrefix.Length..]);

        Assert.Empty(project.ReferencedProjects.Except(Below(name)));
        Assert.Empty(compiled.Except(Below(name)));
    }

    [Theory]
    [InlineData("Engineering", "MathNet.Numerics")]
    [InlineData("Fleet")]
    [InlineData("Contracts")]
    [InlineData("Binding")]
    public void The_inner_libraries_use_no_other_package(string name, params string[] allowed)
    {
        var project = Project.All[name];

        Assert.Equal(allowed, project.ReferencedPackages);
        Assert.Equal(allowed, project.UsedAssemblies.Where(assembly => !IsOurs(assembly) && !IsFramework(assembly)));
    }

    [Fact]
    public void Only_the_platform_knows_MassTransit()
    {
        static bool IsMassTransit(string name) => name.StartsWith("MassTransit", StringComparison.Ordinal);
        static IEnumerable<string> Those(Func<Project, bool> test) =>
            Project.All.Values.Where(test).Select(project => project.Name);

        Assert.Equal(["Platform"], Those(project => project.ReferencedPackages.Any(IsMassTransit)));
        Assert.Equal(["Platform"], Those(project => project.UsedAssemblies.Any(IsMassTransit)));
    }

    private static bool IsOurs(string assembly) => assembly.StartsWith(Project.AssemblyPrefix, StringComparison.Ordinal);

    private static bool IsFramework(string assembly) => assembly.StartsWith("System.", StringComparison.Ordinal);

    private static IEnumerable<string> Below(string name) => MayUse[name].SelectMany(used => Below(used).Append(used));
}
