using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace FleetCorrosion.Documents;

/// <summary>
/// HTML or SVG, written as an interpolated string. The literal parts are markup, and every value is encoded unless it is
/// markup itself. A string does not convert to this type, so users' text has no way to become markup.
/// </summary>
/// <remarks>Razor would do the same, but its classes are public, and so would be every type that a page shows.</remarks>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder markup = new(literalLength + (8 * formattedCount));

    public static Html None => new(0, 0);

    public static Html If(bool condition, Html markup) => condition ? markup : None;

    /// <summary>Markup for a value, or none if it is null.</summary>
    public static Html With<T>(T? value, Func<T, Html> show)
        where T : class => value is null ? None : show(value);

    public static Html With<T>(T? value, Func<T, Html> show)
        where T : struct => value is { } known ? show(known) : None;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> show, string separator = "")
    {
        var all = None;
        foreach (var (index, item) in items.Index())
        {
            all.AppendFormatted(index == 0 ? null : separator);
            all.AppendFormatted(show(item));
        }

        return all;
    }

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(Html other) => markup.Append(other.markup);

    public void AppendFormatted(string? text) => markup.Append(Encoder.Encode(text ?? ""));

    public void AppendFormatted<T>(T value, string? format = null)
        where T : IFormattable => AppendFormatted(value.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => markup.ToString();
}
