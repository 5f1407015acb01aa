namespace FleetCorrosion.Application;

/// <summary>What a file is, going by its first bytes alone. Whatever could run in a browser is just bytes.</summary>
internal static class FileTypes
{
    public const int SignatureBytes = 12;
    public const string Unknown = "application/octet-stream";
    public const string Pdf = "application/pdf";

    private const string Jpeg = "image/jpeg";
    private const string Png = "image/png";
    private const string Gif = "image/gif";
    private const string WebP = "image/webp";

    /// <summary>The raster images that every browser draws. Nothing else is ever shown in place.</summary>
    public static bool IsPhotograph(string mediaType) => mediaType is Jpeg or Png or Gif or WebP;

    public static string Of(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xD8, 0xFF, ..] => Jpeg,
        [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A, ..] => Png,
        _ when start.StartsWith("GIF87a"u8) || start.StartsWith("GIF89a"u8) => Gif,
        { Length: >= SignatureBytes } when start.StartsWith("RIFF"u8) && start[8..].StartsWith("WEBP"u8) => WebP,
        _ when start.StartsWith("%PDF-"u8) => Pdf,
        _ => Unknown,
    };

    /// <summary>The type to send. An imported archive may state any, so only those above are believed.</summary>
    public static string Served(string mediaType) => IsPhotograph(mediaType) || mediaType == Pdf ? mediaType : Unknown;
}
