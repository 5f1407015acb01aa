using Sdcb.SimdCodecs;
using Sdcb.SimdCodecs.Abstractions;

namespace FleetCorrosion.Services.Tests;

/// <summary>Synthetic photographs. The plain ones are red on the left, and blue on the right.</summary>
internal static class Pictures
{
    public static byte[] Jpeg(int width, int height) => Encode(width, height, ImageFormat.Jpeg, opacity: 255);

    public static byte[] ClearPng(int width, int height) => Encode(width, height, ImageFormat.Png, opacity: 0);

    /// <summary>A dark pit in grey metal.</summary>
    public static byte[] Pit(int width, int height)
    {
        var pixels = new byte[width * height * 3];
        for (var pixel = 0; pixel < width * height; pixel++)
        {
            var fromMiddle = double.Hypot((pixel % width) - (width / 2), 1.4 * ((pixel / width) - (height / 2))) / height;
            pixels.AsSpan(pixel * 3, 3).Fill((byte)(190 - (150 * Math.Exp(-Math.Pow(5 * fromMiddle, 4)))));
        }

        using var file = new MemoryStream();
        ImageCodecs.Encode(pixels, width, height, PixelFormat.Rgb24, ImageFormat.Jpeg, file);
        return file.ToArray();
    }

    /// <summary>As a camera that is held upright stores it: on its side, with Exif's word to turn it clockwise.</summary>
    public static byte[] OnItsSide(byte[] jpeg) =>
    [
        .. jpeg[..2], 0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*"u8, 0, 0, 0, 8,
        0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0, 0, 0, 0, 0, .. jpeg[2..],
    ];

    private static byte[] Encode(int width, int height, ImageFormat format, byte opacity)
    {
        var pixels = new byte[width * height * 4];
        for (var pixel = 0; pixel < width * height; pixel++)
        {
            pixels[(pixel * 4) + (pixel % width < width / 2 ? 0 : 2)] = 255;
            pixels[(pixel * 4) + 3] = opacity;
        }

        using var file = new MemoryStream();
        ImageCodecs.Encode(pixels, width, height, PixelFormat.Rgba32, format, file);
        return file.ToArray();
    }
}
