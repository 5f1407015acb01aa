using PdfSharp.Drawing;

namespace FleetCorrosion.Documents;

// What a person fills in with a pen.
internal sealed partial class PdfFlow
{
    private const double HandwritingHeight = 22;

    private static XPen BoxPen => new(XColors.Black, 0.6);

    public void NewPage() => TurnPage();

    /// <summary>Turns the page unless a heading, a line of ticks and some rows of boxes, each with a header, fit on it.</summary>
    public void KeepRoomFor(int rowsOfBoxes, int headers)
    {
        var height = ((2 + rowsOfBoxes) * HandwritingHeight) + (headers * (plain.LineHeight + (4 * Padding)));
        if (top > Margin && top + height > Bottom)
        {
            TurnPage();
        }
    }

    /// <summary>One line of short choices.</summary>
    public void TickBoxes(IEnumerable<string> choices)
    {
        const double Side = 11;
        const double Step = 150;
        foreach (var (index, choice) in choices.Index())
        {
            canvas.DrawRectangle(BoxPen, Margin + (index * Step), top, Side, Side);
            Draw(choice, bold, Margin + (index * Step) + Side + (2 * Padding), top);
        }

        top += Side + (2 * Padding);
    }

    /// <summary>A grid to write in, with a row for each text of its first column. Widths are relative.</summary>
    public void WriteInBoxes(IReadOnlyList<(string Title, double Width)> columns, IEnumerable<string> firstCells)
    {
        double[] widths = [.. columns.Select(column => Width * column.Width / columns.Sum(other => other.Width))];
        List<string>[] header = [.. columns.Select((column, at) => bold.Lines(column.Title, widths[at] - (2 * Padding), canvas))];
        var needsHeader = true;
        foreach (var text in firstCells)
        {
            List<string>[] first = [plain.Lines(text, widths[0] - (2 * Padding), canvas)];
            var height = Math.Max(HandwritingHeight, HeightOf(first));
            if (top + height + (needsHeader ? HeightOf(header) : 0) > Bottom)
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

            foreach (var (index, width) in widths.Index())
            {
                canvas.DrawRectangle(BoxPen, Margin + widths.Take(index).Sum(), top, width, height);
            }

            foreach (var (index, line) in first[0].Index())
            {
                Draw(line, plain, Margin + Padding, top + Padding + (index * plain.LineHeight));
            }

            top += height;
        }

        top += 2 * Padding;
    }
}
