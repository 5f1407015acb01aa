using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace FleetCorrosion.Intake;

/// <summary>
/// What ExcelDataReader does not tell of an XLSX sheet: hidden rows and columns, struck text, and cells that hold an error such
/// as #REF! or a formula that was never calculated, which it gives as empty. Rows and columns count from 0.
/// </summary>
internal sealed class SheetMarks
{
    public const string Error = "#ERROR, or a formula not yet calculated";

    private const int LastColumn = 16_384;

    private readonly List<bool> styleIsStruck;
    private readonly List<bool> conditionalStyleIsStruck;
    private readonly Dictionary<int, XElement> richStrings;

    private SheetMarks(ZipArchive archive, ZipArchiveEntry sheet)
    {
        var styles = Elements(Related(archive, "Type", "/styles"), "styleSheet").FirstOrDefault();
        IEnumerable<XElement> Listed(string list) => Children(styles, list).Elements();

        var fonts = Listed("fonts").Select(IsStruck).ToList();
        styleIsStruck = [.. Listed("cellXfs").Select(style => fonts.ElementAtOrDefault((int?)style.Attribute("fontId") ?? 0))];
        conditionalStyleIsStruck = [.. Listed("dxfs").Select(style => Children(style, "font").Any(IsStruck))];
        richStrings = Elements(Related(archive, "Type", "/sharedStrings"), "si").Index()
            .Where(text => Children(text.Item, "r").Any()).ToDictionary(text => text.Index, text => text.Item);
        Read(sheet);
    }

    /// <summary>The cells that are faulty if they have no value.</summary>
    public HashSet<(int Row, int Column)> Errors { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    /// <summary>By row and column, the text that is left of each cell in which any is struck out.</summary>
    public Dictionary<int, Dictionary<int, object?>> Struck { get; } = [];

    public bool StrikesByCondition { get; private set; }

    /// <summary>Null for a workbook in one of the binary formats.</summary>
    public static SheetMarks? Of(InputFile file, string sheetName)
    {
        using var archive = file.Head(1) is [0x50] ? new ZipArchive(file.Open()) : null;
        var id = Elements(archive?.GetEntry("xl/workbook.xml"), "sheet")
            .FirstOrDefault(sheet => sheet.Attribute("name")?.Value == sheetName)
            ?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        return id is not null && Related(archive!, "Id", id) is { } part ? new SheetMarks(archive!, part) : null;
    }

    private static ZipArchiveEntry? Related(ZipArchive archive, string attribute, string value)
    {
        bool IsMeant(string? text) =>
            text == value || (value[0] == '/' && text?.EndsWith(value, StringComparison.Ordinal) is true);

        var target = Elements(archive.GetEntry("xl/_rels/workbook.xml.rels"), "Relationship")
            .FirstOrDefault(relation => IsMeant(relation.Attribute(attribute)?.Value))?.Attribute("Target")?.Value;
        return target is null ? null : archive.GetEntry(target.StartsWith('/') ? target[1..] : "xl/" + target);
    }

    private static IEnumerable<XElement> Elements(ZipArchiveEntry? part, string name)
    {
        if (part is null)
        {
            yield break;
        }

        using var stream = part.Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return Subtree(xml);
            }
        }
    }

    private static XElement Subtree(XmlReader xml)
    {
        using var subtree = xml.ReadSubtree();
        return XElement.Load(subtree, LoadOptions.PreserveWhitespace);
    }

    private static IEnumerable<XElement> Children(XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    private static bool IsStruck(XElement font) =>
        Children(font, "strike").Any(strike => strike.Attribute("val")?.Value is null or "1" or "true");

    private static int? Number(XmlReader xml, string attribute) =>
        int.TryParse(xml.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number) ? number : null;

    private static bool IsHidden(XmlReader xml, string size) =>
        xml.GetAttribute("hidden") is "1" or "true" || xml.GetAttribute(size) is "0" or "0.0";

    private static int? ColumnOf(string? address) =>
        address?.TakeWhile(char.IsAsciiLetter).Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1;

    private void Read(ZipArchiveEntry sheet)
    {
        using var stream = sheet.Open();
        using var xml = XmlReader.Create(stream);
        var (row, column, type, isStruck) = (-1, -1, (string?)null, false);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "col" when IsHidden(xml, "width") && (Number(xml, "min"), Number(xml, "max")) is ({ } min, { } max):
                    HiddenColumns.UnionWith(Enumerable.Range(min - 1, Math.Clamp(max - min + 1, 0, LastColumn)));
                    break;
                case "row":
                    (row, column) = (Number(xml, "r") - 1 ?? row + 1, -1);
                    HiddenRows.UnionWith(IsHidden(xml, "ht") ? [row] : []);
                    break;
                case "c":
                    (column, type) = (ColumnOf(xml.GetAttribute("r")) ?? column + 1, xml.GetAttribute("t"));
                    isStruck = styleIsStruck.ElementAtOrDefault(Number(xml, "s") ?? 0);
                    Errors.UnionWith(type == "e" ? [(row, column)] : []);
                    break;

                // A formula of the type "str" may rightly give empty text.
                case "f" when type != "str" && column >= 0 && xml.Depth == 4:
                    Errors.Add((row, column));
                    break;
                case "v" when type == "s" && richStrings.Count > 0:
                    Strike(row, column, isStruck, richStrings.GetValueOrDefault((int)Subtree(xml)));
                    break;
                case "v":
                    Strike(row, column, isStruck, text: null);
                    break;
                case "is":
                    Strike(row, column, isStruck, Subtree(xml));
                    break;
                case "cfRule":
                    StrikesByCondition |= conditionalStyleIsStruck.ElementAtOrDefault(Number(xml, "dxfId") ?? -1);
                    break;
            }
        }
    }

    // A run of text with no font of its own has the cell's.
    private void Strike(int row, int column, bool cellIsStruck, XElement? text)
    {
        if (!cellIsStruck && text is null)
        {
            return;
        }

        var runs = Children(text, "r").ToLookup(
            run => Children(run, "rPr").Select(IsStruck).DefaultIfEmpty(cellIsStruck).First(),
            run => string.Concat(Children(run, "t").Select(part => part.Value)));
        if (runs.Count == 0 ? cellIsStruck : runs[true].Any(run => !string.IsNullOrWhiteSpace(run)))
        {
            Struck.TryAdd(row, []);
            Struck[row][column] = string.Concat(runs[false]);
        }
    }
}
