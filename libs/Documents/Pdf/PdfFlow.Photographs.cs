using PdfSharp.Drawing;

namespace FleetCorrosion.Documents;

internal sealed partial class PdfFlow
{
    /// <summary>The same under a heading, which stays with the first of them.</summary>
    public void Photographs(string heading, IReadOnlyList<Photograph> photographs, double height)
    {
        const double HeadingAndCaption = 70;
        if (photographs.Count > 0 && top + height + HeadingAndCaption > Bottom)
        {
            TurnPage();
        }

        Heading(heading, 13);
        if (photographs.Count == 0)
        {
            Paragraph("None is attached.");
        }

        Photographs(photographs, height: height);
    }

    /// <summary>Sets photographs side by side, each above its caption. One that cannot be drawn is named instead.</summary>
    public void Photographs(IEnumerable<Photograph> photographs, int across = 3, double height = 170)
    {
        const double Gap = 12;
        var width = (Width - ((across - 1) * Gap)) / across;
        var byState = photographs.ToLookup(photograph => photograph.Jpeg is not null);
        foreach (var row in byState[true].Chunk(across))
        {
            var captions = row.Select(photograph => plain.Lines(photograph.Caption, width, canvas)).ToList();
            var rowHeight = height + HeightOf([.. captions]);
            if (top + rowHeight > Bottom)
            {
                TurnPage();
            }

            foreach (var (place, photograph) in row.Index())
            {
                var left = Margin + (place * (width + Gap));
                using var jpeg = new MemoryStream(photograph.Jpeg!);
                using var image = XImage.FromStream(jpeg);
                var scale = Math.Min(width / image.PixelWidth, height / image.PixelHeight);
                canvas.DrawImage(image, left, top, image.PixelWidth * scale, image.PixelHeight * scale);
                foreach (var (index, line) in captions[place].Index())
                {
                    Draw(line, plain, left, top + (image.PixelHeight * scale) + Padding + (index * plain.LineHeight));
                }
            }

            top += rowHeight + Padding;
        }

        foreach (var photograph in byState[false])
        {
            Paragraph($"{photograph.FileName} ({photograph.Caption}) cannot be drawn here. Open it from its record.");
        }
    }
}
