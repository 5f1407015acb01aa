namespace FleetCorrosion.Services.Tests.Architecture;

/// <summary>The rules that keep the layers apart.</summary>
public sealed class DependencyTests
{
    private static readonly string[] Services = ["Gateway", "Assessment", "Planner"];

    // A project may use those named here, and whatever they may use. No service is named for another.
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Engineering"] = [],
        ["Contracts"] = [],
        ["Domain"] = ["Contracts", "Engineering"],
        ["Application"] = ["Domain"],
        ["Analysis"] = ["Application"],
        ["Documents"] = ["Application"],
        ["Intake"] = ["Contracts"],
        ["Platform"] = ["Contracts"],
        ["LocalPostgres"] = ["Contracts"],
        ["Store"] = ["Application", "Platform"],
        ["Assessment"] = ["Store"],
        ["Planner"] = ["Store", "Analysis"],
        ["Gateway"] = ["Store", "Analysis", "Documents", "Intake"],
        ["Cli"] = [.. Services, "LocalPostgres"],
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
    [MemberData(nameof(Projects))]
    public void A_project_shows_its_internals_only_to_those_that_may_and_do_use_it(string name) =>
        Assert.All(Project.All[name].Friends.Where(Project.All.ContainsKey), friend =>
        {
            Assert.Contains(name, Below(friend));
            Assert.Contains(Project.AssemblyPrefix + name, Project.All[friend].UsedAssemblies);
        });

    [Theory]
    [InlineData("Engineering", "MathNet.Numerics")]
    [InlineData("Domain")]
    [InlineData("Contracts")]
    [InlineData("Application")]
    [InlineData("Analysis")]
    public void The_inner_libraries_use_no_other_package(string name, params string[] allowed)
    {
        var project = Project.All[name];

        Assert.Equal(allowed, project.ReferencedPackages);
        Assert.Equal(allowed, project.UsedAssemblies.Where(assembly => !IsOurs(assembly) && !IsFramework(assembly)));
    }

    [Theory]
    [InlineData("MassTransit")]
    [InlineData("Marten")]
    public void Only_the_platform_knows(string library)
    {
        bool IsLibrary(string name) => name.StartsWith(library, StringComparison.Ordinal);

        Assert.Equal(["Platform"], Those(project => project.ReferencedPackages.Any(IsLibrary)));
        Assert.Equal(["Platform"], Those(project => project.UsedAssemblies.Any(IsLibrary)));
    }

    [Fact]
    public void Only_the_platform_names_the_tables_of_Marten() =>
        Assert.Equal(["Platform"], Those(project => project.Texts.Any(text => text.Contains("mt_", StringComparison.Ordinal))));

    private static IEnumerable<string> Those(Func<Project, bool> test) =>
        Project.All.Values.Where(test).Select(project => project.Name);

    private static bool IsOurs(string assembly) => assembly.StartsWith(Project.AssemblyPrefix, StringComparison.Ordinal);

    private static bool IsFramework(string assembly) => assembly.StartsWith("System.", StringComparison.Ordinal);

    private static IEnumerable<string> Below(string name) => MayUse[name].SelectMany(used => Below(used).Append(used));
}
