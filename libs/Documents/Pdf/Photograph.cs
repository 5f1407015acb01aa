using Sdcb.SimdCodecs;
using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Jpeg;

namespace FleetCorrosion.Documents;

/// <summary>A photograph as a PDF takes it.</summary>
/// <param name="FileName">What it is called if it cannot be drawn.</param>
/// <param name="Caption">What stands under it.</param>
/// <param name="Jpeg">Upright, small, and without the camera's data. Null if the file cannot be drawn.</param>
internal sealed record Photograph(string FileName, string Caption, byte[]? Jpeg)
{
    private const int LongestSidePixels = 1400;
    private const long MostPixels = 110_000_000;

    public static Photograph Of(string fileName, string caption, byte[] file)
    {
        try
        {
            return new(fileName, caption, Reduced(file));
        }
        catch (Exception unreadable) when (unreadable is not OutOfMemoryException)
        {
            // The bytes are a user's, and no fault in reading them may cost the whole document.
            return new(fileName, caption, Jpeg: null);
        }
    }

    private static byte[]? Reduced(byte[] file)
    {
        // A small file can claim a huge picture, so the header is asked before any memory is taken.
        if (!ImageCodecs.TryReadInfo(file, out var info) || (long)info.Width * info.Height > MostPixels)
        {
            return null;
        }

        var divisor = 1;
        while (Math.Max(info.Width, info.Height) / divisor > LongestSidePixels)
        {
            divisor *= 2;
        }

        using var image = ImageCodecs.Decode(
            file, PixelFormat.Rgba32, new DecodeOptions { ApplyOrientation = true, ScaleDenominator = divisor });
        using var jpeg = new MemoryStream();
        ImageCodecs.Encode(
            OnWhite(image), image.Width, image.Height, PixelFormat.Rgb24, ImageFormat.Jpeg, jpeg,
            options: new JpegEncodeOptions { Quality = 80 });
        return jpeg.ToArray();
    }

    // JPEG has no transparency, and a sketch in black on a clear ground would otherwise be black all over.
    private static byte[] OnWhite(PixelBuffer image)
    {
        var rgb = new byte[image.Width * image.Height * 3];
        for (var pixel = 0; pixel < image.Width * image.Height; pixel++)
        {
            var rgba = image.Pixels.Slice((pixel / image.Width * image.Stride) + (pixel % image.Width * 4), 4);
            for (var colour = 0; colour < 3; colour++)
            {
                rgb[(pixel * 3) + colour] = (byte)(255 - ((255 - rgba[colour]) * rgba[3] / 255));
            }
        }

        return rgb;
    }
}
