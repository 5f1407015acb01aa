namespace FleetCorrosion.Support;

/// <summary>A folder that only its owner can enter, deleted afterwards.</summary>
public sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("fleetcorrosion-test-").FullName;

    /// <summary>The path of something inside it.</summary>
    public string this[string name] => Path.Combine(Root, name);

    /// <summary>Writes a file inside it, with its folders, and returns its path.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
