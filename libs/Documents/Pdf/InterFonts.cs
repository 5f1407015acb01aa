using System.Runtime.Loader;

namespace FleetCorrosion.Documents;

/// <summary>The Inter typeface, which has Latin, Cyrillic and Greek, so that no font need be installed.</summary>
internal static class InterFonts
{
    private static readonly Lazy<Dictionary<string, byte[]>> Files = new(Unpack);

    public static byte[] Read(string file) => Files.Value[file];

    // The package holds the files in one resource: the length of an index, the index, and then their bytes.
    private static Dictionary<string, byte[]> Unpack()
    {
        using var package = typeof(InterFonts).Assembly.GetManifestResourceStream(nameof(InterFonts))!;
        var carrier = new AssemblyLoadContext(nameof(InterFonts)).LoadFromStream(package);
        using var resource = new BinaryReader(carrier.GetManifestResourceStream("!AvaloniaResources")!);
        var (indexLength, _, count) = (resource.ReadInt32(), resource.ReadInt32(), resource.ReadInt32());
        var index = Enumerable.Range(0, count)
            .Select(_ => (Path: resource.ReadString(), Offset: resource.ReadInt32(), Length: resource.ReadInt32()))
            .ToList();
        return index.ToDictionary(file => Path.GetFileName(file.Path), file =>
        {
            resource.BaseStream.Position = sizeof(int) + indexLength + file.Offset;
            return resource.ReadBytes(file.Length);
        });
    }
}
