using System.Text;
using System.Text.RegularExpressions;

namespace FleetCorrosion.Intake;

/// <summary>A file of text, and the encoding that it proved to have.</summary>
internal sealed partial record TextFile(InputFile File, Encoding Encoding)
{
    private const int BufferSize = 1 << 16;

    private static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    // UTF-32's mark begins with UTF-16's, so it comes first.
    private static readonly Encoding[] Marked = [Utf8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static TextFile Detect(InputFile file, ReadOptions options, ReadLog log)
    {
        var head = file.Head(512);
        var wide = Marked.FirstOrDefault(encoding => head.AsSpan().StartsWith(encoding.Preamble)) ?? UnmarkedUtf16(head);
        if (wide is not null && wide != Utf8)
        {
            return new TextFile(file, wide);
        }

        if (head.Count(b => b < '\t' && b != 0) > 4 || head.AsSpan().StartsWith("%PDF"u8) || head is [0x1F, 0x8B, ..])
        {
            throw file.Refusal("This is neither text nor a workbook. Unpack it, or save it as CSV or XLSX.");
        }

        if (Markup().IsMatch(Encoding.Latin1.GetString(head)))
        {
            throw file.Refusal(
                "This is a web page or XML, whatever its name says. Open it in a spreadsheet, and save it as XLSX.");
        }

        if (IsUtf8(file))
        {
            return new TextFile(file, Utf8);
        }

        if (options.Encoding is { } stated)
        {
            return new TextFile(file, Named(stated));
        }

        var (name, firstLine) = CodePages.Recognise(file);
        name ??= options.FallbackEncoding;
        if (name is null || wide is not null)
        {
            throw file.Refusal(
                "The text is not UTF-8, and does not show which code page it is in. "
                + "Save it as UTF-8, or pass --encoding, such as windows-1251 or windows-1252.",
                firstLine);
        }

        log.Note(file.Name, $"Read as {name}.");
        return new TextFile(file, Named(name));
    }

    public StreamReader OpenReader() => new(File.Open(), Encoding, detectEncodingFromByteOrderMarks: false, BufferSize);

    /// <summary>The first character that is not white space, if there is one.</summary>
    public char? FirstCharacter()
    {
        using var reader = OpenReader();
        while (reader.Read() is var next and >= 0)
        {
            if (!char.IsWhiteSpace((char)next))
            {
                return (char)next;
            }
        }

        return null;
    }

    public ReadOnlyMemory<byte> ReadAsUtf8()
    {
        if (Encoding != Utf8)
        {
            using var reader = OpenReader();
            return Utf8.GetBytes(reader.ReadToEnd());
        }

        using var stream = File.Open();
        var bytes = stream.Length <= Array.MaxLength
            ? new byte[stream.Length]
            : throw File.Refusal("A JSON file must be under 2 GB. Split it.");
        stream.ReadExactly(bytes);
        return bytes.AsMemory(bytes.AsSpan().StartsWith(Utf8.Preamble) ? Utf8.Preamble.Length : 0);
    }

    // Separators, digits and Latin letters leave every other byte zero.
    private static Encoding? UnmarkedUtf16(byte[] head)
    {
        var zeros = head.Index().Where(b => b.Item == 0).ToLookup(b => b.Index % 2);
        return (zeros[0].Count(), zeros[1].Count()) switch
        {
            (0, var odd) when odd > head.Length / 16 + 1 => Encoding.Unicode,
            (var even, 0) when even > head.Length / 16 + 1 => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    private static bool IsUtf8(InputFile file)
    {
        using var reader = new TextFile(file, Utf8).OpenReader();
        var buffer = new char[BufferSize];
        try
        {
            while (reader.Read(buffer) > 0)
            {
            }

            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^[^A-Za-z0-9]*<(\?xml|!doctype|html|table|div|style|meta)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(
                name.Replace("cp125", "windows-125", StringComparison.OrdinalIgnoreCase))
                ?? Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new BadInputException("encoding", $"'{Names.Printable(name)}' is unknown. Use a name such as windows-1251.");
        }
    }
}
