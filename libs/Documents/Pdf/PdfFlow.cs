using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace FleetCorrosion.Documents;

/// <summary>A table's row. A stressed one is bold, so that it stands out in black and white too.</summary>
internal sealed record PdfRow(IReadOnlyList<string> Cells, bool Stressed = false);

/// <summary>Sets paragraphs and tables down landscape A4 pages. Lengths are in points.</summary>
/// <remarks>MigraDoc would neither break a long word nor continue a long row on the next page, so text could be lost.</remarks>
internal sealed partial class PdfFlow : IDisposable
{
    private const double Margin = 36;
    private const double Width = 842 - (2 * Margin);
    private const double Bottom = 595 - Margin - 14;
    private const double Padding = 3;

    // PDFsharp keeps its fonts in caches that the whole process shares.
    private static readonly Lock OneAtATime = new();

    private readonly Typeface plain = new(8.5);
    private readonly Typeface bold = new(8.5, bold: true);
    private readonly PdfDocument document = new();
    private XGraphics canvas;
    private double top = Margin;

    private PdfFlow(string title)
    {
        document.Info.Title = title;
        document.Info.Creator = "FleetCorrosion";
        canvas = NewCanvas();
    }

    /// <summary>A whole document. Each page gets the footer and its number, so that a missing page shows.</summary>
    public static byte[] Print(string title, string footer, Action<PdfFlow> write)
    {
        lock (OneAtATime)
        {
            using var pdf = new PdfFlow(title);
            pdf.Heading(title, 18);
            write(pdf);
            return pdf.Finish(footer);
        }
    }

    /// <summary>It moves to the next page unless some of what follows fits under it.</summary>
    public void Heading(string text, double points)
    {
        top += top > Margin ? points * 0.8 : 0;
        if (top + points + 70 > Bottom)
        {
            TurnPage();
        }

        Write(text, new Typeface(points, bold: true));
    }

    public void Paragraph(string text, bool stressed = false) => Write(text, stressed ? bold : plain);

    /// <summary>The header is repeated on each page. Widths are relative.</summary>
    public void Table(IReadOnlyList<(string Title, double Width)> columns, IEnumerable<PdfRow> rows)
    {
        double[] widths = [.. columns.Select(column => Width * column.Width / columns.Sum(other => other.Width))];
        List<string>[] Broken(IEnumerable<string> cells, Typeface face) =>
            [.. cells.Select((cell, index) => face.Lines(cell, widths[index] - (2 * Padding), canvas))];

        var header = Broken(columns.Select(column => column.Title), bold);
        var needsHeader = true;
        foreach (var row in rows)
        {
            var face = row.Stressed ? bold : plain;

            // A row moves whole to the next page, unless it is so long that it must be cut.
            const int MostLines = 20;
            var cells = Broken(row.Cells, face);
            for (var done = 0; done < cells.Max(lines => lines.Count); done += MostLines)
            {
                List<string>[] part = [.. cells.Select(lines => lines.Skip(done).Take(MostLines).ToList())];
                if (top + HeightOf(part) + (needsHeader ? HeightOf(header) : 0) > Bottom)
                {
                    TurnPage();
                    needsHeader = true;
                }

                if (needsHeader)
                {
                    canvas.DrawRectangle(XBrushes.Gainsboro, Margin, top, Width, HeightOf(header));
                    Draw(header, widths, bold);
                    needsHeader = false;
                }

                Draw(part, widths, face);
            }
        }

        top += 2 * Padding;
    }

    public void Dispose()
    {
        canvas.Dispose();
        document.Dispose();
    }

    private byte[] Finish(string footer)
    {
        foreach (var number in Enumerable.Range(1, document.PageCount))
        {
            canvas.Dispose();
            canvas = XGraphics.FromPdfPage(document.Pages[number - 1]);
            var line = new XRect(Margin, Bottom + 8, Width, plain.LineHeight);
            canvas.DrawString(
                plain.Lines(footer, Width - 90, canvas)[0], plain.Font, XBrushes.DimGray, line, XStringFormats.TopLeft);
            canvas.DrawString(
                $"Page {number} of {document.PageCount}", plain.Font, XBrushes.DimGray, line, XStringFormats.TopRight);
        }

        canvas.Dispose();
        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    private double HeightOf(List<string>[] cells) => (cells.Max(lines => lines.Count) * plain.LineHeight) + (2 * Padding);

    private void Draw(List<string>[] cells, double[] widths, Typeface face)
    {
        var left = Margin;
        foreach (var (lines, width) in cells.Zip(widths))
        {
            foreach (var (index, line) in lines.Index())
            {
                Draw(line, face, left + Padding, top + Padding + (index * face.LineHeight));
            }

            left += width;
        }

        top += HeightOf(cells);
        canvas.DrawLine(new XPen(XColors.DarkGray, 0.4), Margin, top, Margin + Width, top);
    }

    private void Draw(string line, Typeface face, double x, double y) =>
        canvas.DrawString(line, face.Font, XBrushes.Black, x, y, XStringFormats.TopLeft);

    private void Write(string text, Typeface face)
    {
        foreach (var line in face.Lines(text, Width, canvas))
        {
            if (top + face.LineHeight > Bottom)
            {
                TurnPage();
            }

            Draw(line, face, Margin, top);
            top += face.LineHeight;
        }

        top += Padding;
    }

    private void TurnPage()
    {
        canvas.Dispose();
        (canvas, top) = (NewCanvas(), Margin);
    }

    private XGraphics NewCanvas()
    {
        var page = document.AddPage();
        (page.Size, page.Orientation) = (PageSize.A4, PageOrientation.Landscape);
        return XGraphics.FromPdfPage(page);
    }
}
