namespace FleetCorrosion;

/// <summary>Where the tests find their files.</summary>
internal static class RepositoryPaths
{
    public static string Root { get; } = FindRoot();

    /// <summary>A file of the reference fleets, such as <c>small/fleet.json</c>.</summary>
    public static string Case(string name) => Path.Combine(Root, "samples", "cases", name);

    /// <summary>A public data file, which the repository does not hold. The test is skipped, visibly, without it.</summary>
    public static string PublicData(string name)
    {
        var folder = Environment.GetEnvironmentVariable("FLEETCORROSION_PUBLIC_DATA")
            ?? Path.Combine(Root, "..", "shared", "data");
        var path = Path.Combine(folder, name);
        Assert.SkipUnless(File.Exists(path), $"{name} is absent; point FLEETCORROSION_PUBLIC_DATA at the public data files.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "FleetCorrosion.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
