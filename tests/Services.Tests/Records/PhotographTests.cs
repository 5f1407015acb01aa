using FleetCorrosion.Documents;
using Sdcb.SimdCodecs;
using Sdcb.SimdCodecs.Abstractions;
using UglyToad.PdfPig;

namespace FleetCorrosion.Services.Tests;

public class PhotographTests
{
    [Fact]
    public void A_cameras_photograph_is_turned_upright_and_made_small()
    {
        var photograph = Photograph.Of("pit.jpg", "A pit", Pictures.OnItsSide(Pictures.Jpeg(3200, 1600)));

        using var image = ImageCodecs.Decode(photograph.Jpeg!, PixelFormat.Rgb24);
        Assert.Equal((400, 800), (image.Width, image.Height));
        Assert.True(image.Pixels[0] > 200 && image.Pixels[799 * image.Stride] < 50, "The red half is not at the top.");
    }

    [Fact]
    public void A_clear_ground_prints_white()
    {
        using var image = ImageCodecs.Decode(Photograph.Of("sketch.png", "", Pictures.ClearPng(8, 8)).Jpeg!, PixelFormat.Rgb24);

        Assert.All(image.Pixels[..3].ToArray(), colour => Assert.True(colour > 250));
    }

    [Fact]
    public void A_photograph_that_cannot_be_drawn_is_named_and_the_others_are_printed()
    {
        Photograph[] photographs =
        [
            Photograph.Of("cut.jpg", "Before the blend", Pictures.Jpeg(64, 48)[..40]),
            Photograph.Of("whole.jpg", "After the blend", Pictures.Jpeg(64, 48)),
        ];

        using var pdf = PdfDocument.Open(PdfFlow.Print("Title", "Footer", flow => flow.Photographs(photographs)));

        Assert.Single(pdf.GetPage(1).GetImages());
        Assert.Contains("After the blend", pdf.GetPage(1).Text);
        Assert.Contains("cut.jpg (Before the blend) cannot be drawn", pdf.GetPage(1).Text);
    }
}
