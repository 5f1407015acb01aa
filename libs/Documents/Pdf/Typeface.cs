using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace FleetCorrosion.Documents;

/// <summary>A font at one size, which breaks text into lines.</summary>
internal sealed class Typeface(double points, bool bold = false)
{
    static Typeface() => GlobalFontSettings.FontResolver = new Resolver();

    public XFont Font { get; } = new("Inter", points, bold ? XFontStyleEx.Bold : XFontStyleEx.Regular);

    public double LineHeight => points * 1.35;

    /// <summary>Breaks at spaces, and inside a word only where the word alone is too wide. Nothing is cut off.</summary>
    public List<string> Lines(string text, double width, XGraphics canvas)
    {
        bool Fits(string line) => canvas.MeasureString(line, Font).Width <= width;

        List<string> lines = [];
        foreach (var paragraph in text.Split('\n'))
        {
            var line = "";
            foreach (var word in Printable(paragraph).Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                var longer = line.Length == 0 ? word : $"{line} {word}";
                if (Fits(longer))
                {
                    line = longer;
                    continue;
                }

                lines.AddRange(line.Length == 0 ? [] : [line]);
                line = "";
                foreach (var letter in word.EnumerateRunes())
                {
                    if (line.Length > 0 && !Fits(line + letter))
                    {
                        lines.Add(line);
                        line = "";
                    }

                    line += letter;
                }
            }

            lines.Add(line);
        }

        return lines;
    }

    // A letter that the font lacks is printed as its code, so that two names can never look alike.
    private string Printable(string text) => string.Concat(text.EnumerateRunes().Select(letter =>
        Rune.IsWhiteSpace(letter) || Rune.IsControl(letter) ? " "
        : letter.IsAscii || GlyphHelper.GlyphIndexFromCodePoint(letter.Value, Font) != 0 ? letter.ToString()
        : $"[U+{letter.Value:X4}]"));

    private sealed class Resolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(bold ? "Inter-Bold.ttf" : "Inter-Regular.ttf");

        public byte[] GetFont(string faceName) => InterFonts.Read(faceName);
    }
}
