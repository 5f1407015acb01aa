using FleetCorrosion.Support;

namespace FleetCorrosion.Benchmarks.Speed;

/// <summary>The programs that are measured: another checkout's, or with null those built beside the benchmark.</summary>
internal sealed class Build(DirectoryInfo? checkout)
{
    public static Build Own { get; } = new(checkout: null);

    public ServiceProcess Start(string project, string[] arguments, IReadOnlyDictionary<string, string?> environment) =>
        ServiceProcess.StartAssembly(AssemblyOf(project), arguments, environment);

    private string AssemblyOf(string project)
    {
        if (checkout is null)
        {
            return ServiceProcess.AssemblyOf(project);
        }

        var path = Path.Combine(checkout.FullName, "artifacts", "bin", project, "release", $"FleetCorrosion.{project}.dll");
        return File.Exists(path)
            ? path
            : throw new FileNotFoundException($"Run 'dotnet build -c Release services/Cli' in {checkout.FullName} first.", path);
    }
}
