using System.Runtime.Loader;
using PdfSharp.Fonts;

namespace FleetCorrosion.Gateway;

/// <summary>Gives PDFsharp the Inter typeface, which has Latin, Cyrillic and Greek, so that no font need be installed.</summary>
internal sealed class InterFonts : IFontResolver
{
    public const string Family = "Inter";

    private readonly Dictionary<string, byte[]> files = Unpack();

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? "Inter-Bold.ttf" : "Inter-Regular.ttf");

    public byte[] GetFont(string faceName) => files[faceName];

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
